"""Demands that one line cannot meet, because they run in a circle."""

from collections.abc import Sequence
from functools import lru_cache

from pi_engine.bitsets import Pair
from pi_explorer._model.plane import spread
from pi_explorer._pictures.in_triangles.inset import Cast, Inset, meet
from pi_explorer._pictures.in_triangles.plan import LEFT, RIGHT, Arrow, Piece, Plan, Reason, Side

MOST_POINTS = 8
"""A longer circle leaves out its middle."""


def apex_circle(who: Cast, vertices: Sequence[int], reasons: Sequence[Reason] = ()) -> Inset:
    """Each apex would come before the next, and the last before the first.

    `reasons` has one for each of these steps. By default it is red where the two meet, and else the order.
    """
    steps = zip(vertices, (*vertices[1:], vertices[0]), strict=True)
    reasons = reasons or ["red" if meet(who, x, y) else "order" for x, y in steps]
    names = [who.name(i) for i in (*vertices, vertices[0])]
    if len(names) > 7:
        names[3:-2] = ["…"]
    return _circle(who, "upper", vertices, reasons, f"{' before '.join(names)}: no line can do that.")


def short_circle(who: Cast, j: int, t: int, i: int) -> Inset:
    """The red arrows j → t → i, although i is left of j, or is j."""
    if i == j:
        return apex_circle(who, (j, t), ("red", "red"))
    a, b, c = map(who.name, (j, t, i))
    caption = f"{a} before {b} before {c}, yet {c} is left of {a}."
    return apex_circle(who, (j, t, i), ("red", "red", "order")).saying(caption)


def circle_of_three(who: Cast, first: Pair, second: Pair, third: Pair) -> Inset:
    """Three chains, each before the next, and the third before the first."""
    a, b, c = (f"{who.name(x)}, {who.name(y)}" for x, y in (first, second, third))
    circle = apex_circle(who, (*first, *second, *third), ("order", "red") * 3)
    return circle.saying(f"{a} before {b} before {c} before {a}: no line can do that.")


def base_circle(who: Cast, chains: Sequence[Pair]) -> Inset:
    """For the chains (a, b), (c, d), …: a ends before b starts, before c ends, …, before a ends."""
    vertices = [i for chain in chains for i in chain]
    caption = f"On the lower line, {who.name(vertices[0])} would have to end before it ends."
    return _circle(who, "lower", vertices, ("order", "blue") * len(chains), caption)


def _circle(who: Cast, line: Side, vertices: Sequence[int], reasons: Sequence[Reason], caption: str) -> Inset:
    n = len(vertices)
    kept = tuple(range(n)) if n <= MOST_POINTS else (0, 1, 2, 3, n - 2, n - 1)
    plan = _plan(line, tuple(reasons[k] for k in kept), n > MOST_POINTS)
    return Inset.of(who, plan, (vertices[k] for k in kept), caption)


@lru_cache(maxsize=256)
def _plan(line: Side, reasons: tuple[Reason, ...], cut: bool) -> Plan:
    n, xs = len(reasons), spread(len(reasons) + cut, LEFT, RIGHT, 104)
    gap = xs.pop(4) if cut else None
    pieces = [
        Piece((x, x), None) if line == "upper" else Piece(None, (x, x), ("ends", "starts")[k % 2])
        for k, x in enumerate(xs)
    ]
    arrows = [Arrow(line, k, (k + 1) % n, reason) for k, reason in enumerate(reasons) if not cut or k != 3]
    return Plan(tuple(pieces), tuple(arrows), supposed=True, gap=gap)
