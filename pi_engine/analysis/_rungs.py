"""The extended ladder: the six classes of `classify`, and the two that the simplest proofs decide."""

from itertools import pairwise

ALTERNATING = "alternately-orientable-cocomparability"
AT_FREE = "at-free"
RUNGS = (
    "threshold",
    "interval",
    "permutation",
    "simple-triangle",
    ALTERNATING,
    "trapezoid",
    "cocomparability",
    AT_FREE,
)
STEPS = (
    ("threshold", "interval"),
    ("threshold", "permutation"),
    ("interval", "simple-triangle"),
    *pairwise(RUNGS[2:]),
)
"""Each class, with one directly above it."""
