"""The lab on gradually mixed formulas: its examples, its findings and its pictures."""
