"""Satisfiability: 2-SAT with refutations, and gradually mixed formulas."""
