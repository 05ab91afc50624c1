"""Triangles placed by hand.

A drawing gives each vertex an apex on one line and a base on the other. Triangles that touch do meet.
"""

from pi_engine.analysis.drawings.hints import Obstacle, Placement, give_hint
from pi_engine.analysis.drawings.judging import Difference, Drawing, intersection_graph, judge_drawing
from pi_engine.analysis.drawings.spacing import align_apexes, collapse_bases, spread_out

__all__ = [
    "Difference",
    "Drawing",
    "Obstacle",
    "Placement",
    "align_apexes",
    "collapse_bases",
    "give_hint",
    "intersection_graph",
    "judge_drawing",
    "spread_out",
]
