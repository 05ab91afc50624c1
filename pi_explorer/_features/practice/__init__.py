"""Exercises: the student does one step of the algorithm, and a judge checks it against the definition."""
