"""Each view from the options of a link alone, so that a worker process can make it for a large graph."""

from collections.abc import Sequence

from pi_explorer._features.cycles.arena import Arena, View
from pi_explorer._features.cycles.list_view import LAST, Filters, find, list_view
from pi_explorer._features.cycles.paint_view import paint_view
from pi_explorer._features.cycles.painting import painting_after


def painted(arena: Arena, moves: Sequence[str], near: Sequence[int], flips: bool) -> View:
    """The painting after these moves."""
    return paint_view(arena, painting_after(arena, moves), near, flips)


def listed(
    arena: Arena, moves: Sequence[str], near: Sequence[int], filters: Filters, wanted: int
) -> tuple[View, int, bool]:
    """The list at the cycle nearest to `wanted`, its number from 0, and whether it is the last."""
    painting = painting_after(arena, moves)
    survey = find(arena, painting, filters, wanted)
    last = len(survey.cycles) - 1
    chosen = max(0, min(wanted, last))
    at_end = chosen >= last and not (survey.more and last + 1 < LAST)
    return list_view(arena, painting, filters, survey, chosen, near), chosen, at_end
