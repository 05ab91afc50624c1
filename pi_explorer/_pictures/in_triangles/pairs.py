"""The fixed drawings: one triangle, two, three, and chains that cross."""

from dataclasses import replace

from pi_engine.bitsets import Pair
from pi_explorer._pictures.in_triangles.inset import Cast, Inset, meet
from pi_explorer._pictures.in_triangles.plan import Arrow, Plan, side_by_side, triangle

_ONE = Plan((triangle(160, 110, 210),))
_APART = Plan((triangle(92, 44, 140), triangle(228, 180, 276)))
_LEANING = Plan((triangle(92, 44, 195), triangle(228, 125, 276)))
_CROSSED = Plan((triangle(228, 40, 130), triangle(92, 190, 280)))
_REVERSED = Plan((triangle(228, 180, 276), triangle(92, 44, 140)))
_RED, _BLUE = Arrow("upper", 1, 0, "red"), Arrow("lower", 1, 0, "blue")
"""The two reasons why the piece 0 is not left of the piece 1."""

_PAIR_ON_THE_RIGHT = Plan((triangle(62, 26, 98), triangle(180, 144, 238), triangle(258, 204, 294)))
_PAIR_ON_THE_LEFT = Plan((triangle(258, 222, 294), triangle(140, 82, 176), triangle(62, 26, 116)))
_X = Plan(
    (triangle(40, 182, 222), triangle(103, 256, 296), triangle(217, 24, 64), triangle(280, 98, 138)),
    (Arrow("upper", 1, 2, "red"), Arrow("lower", 3, 0, "blue")),
)
_THREE_CHAINS = Plan(
    (
        *(triangle(26, 232, 258), triangle(72, 274, 300)),
        *(triangle(136, 124, 148)._replace(look="lit"), triangle(184, 172, 196)._replace(look="lit")),
        *(triangle(248, 20, 46), triangle(294, 62, 88)),
    ),
    (Arrow("upper", 1, 2, "red"), Arrow("upper", 3, 4, "red")),
)


def single(who: Cast, x: int) -> Inset:
    """One triangle."""
    return Inset.of(
        who, _ONE, (x,), f"{who.name(x)} has its apex on the upper line, and its base on the lower."
    )


def left_of(who: Cast, x: int, y: int) -> Inset:
    """Two triangles side by side."""
    return Inset.of(who, _APART, (x, y), f"{who.name(x)} is left of {who.name(y)}: both lines agree.")


def meeting(who: Cast, x: int, y: int) -> Inset:
    """Two triangles that meet."""
    return Inset.of(
        who, _LEANING, (x, y), f"{who.name(x)} and {who.name(y)} meet: neither is left of the other."
    )


def forcing(who: Cast, arc: Pair, forced: Pair) -> Inset:
    """Two arcs with one start or one end, whose other two vertices meet."""
    (a, b), (c, d) = arc, forced
    plan, lone, one, other, side = (
        (_PAIR_ON_THE_RIGHT, a, b, d, "right") if a == c else (_PAIR_ON_THE_LEFT, b, a, c, "left")
    )
    x, y, z = map(who.name, (lone, one, other))
    caption = f"{z} meets {y} and misses {x}. So if {y} is {side} of {x}, then {z} is too."
    return Inset.of(who, plan, (lone, one, other), caption)


def red(who: Cast, x: int, y: int) -> Inset:
    """The pair (x, y) of different vertices is red. If they do not meet, y is drawn left of x."""
    plan = replace(_CROSSED if meet(who, x, y) else _REVERSED, arrows=(_RED,))
    return Inset.of(who, plan, (x, y), f"Red: the apex of {who.name(y)} comes before that of {who.name(x)}.")


def blue(who: Cast, x: int, y: int) -> Inset:
    """The pair (x, y) is blue. They may be one vertex. If they do not meet, y is drawn left of x."""
    if x == y:
        plan = replace(_ONE, arrows=(Arrow("lower", 0, 0, "blue"),))
        return Inset.of(who, plan, (x,), f"Blue: the base of {who.name(x)} starts before it ends.")
    plan = replace(_LEANING if meet(who, x, y) else _REVERSED, arrows=(_BLUE,))
    caption = f"Blue: the base of {who.name(y)} starts before that of {who.name(x)} ends."
    return Inset.of(who, plan, (x, y), caption)


def reasons(who: Cast, x: int, y: int) -> Inset:
    """Why x is not left of y. If they meet, the red reason stands beside the blue; else both hold at once."""
    if x == y:
        return blue(who, x, y)
    caption = f"Either arrow keeps {who.name(x)} from being left of {who.name(y)}: red above, or blue below."
    if meet(who, x, y):
        return either(who, red(who, x, y), blue(who, x, y), caption)
    return Inset.of(who, replace(_REVERSED, arrows=(_RED, _BLUE)), (x, y), caption)


def crossing(who: Cast, first: Pair, second: Pair) -> Inset:
    """The X in which the chain `first` = (a, b) has its apexes before those of (c, d)."""
    a, b, c, d = map(who.name, (*first, *second))
    caption = f"{a}, {b} before {c}, {d}: ({c}, {b}) is red, and ({a}, {d}) is blue."
    return Inset.of(who, _X, (*first, *second), caption)


def either(who: Cast, one: Inset, other: Inset, caption: str, chosen: int | None = None) -> Inset:
    """Two drawings of up to four vertices, with "or" between them. `chosen`, 0 or 1, mutes the other."""
    return Inset.of(who, side_by_side(one.plan, other.plan, chosen), one.vertices + other.vertices, caption)


def both_ways(who: Cast, one: Pair, other: Pair, chosen: int | None = None) -> Inset:
    """The two ways to settle a crossing, side by side. On the left, `one` is first."""
    a, b, c, d = map(who.name, (*one, *other))
    caption = f"{a}, {b} and {c}, {d} must cross like an X, one way or the other."
    return Inset.of(who, side_by_side(_X, _X, chosen), (*one, *other, *other, *one), caption)


def pivot(who: Cast, chain: Pair, early: Pair | None = None, late: Pair | None = None) -> Inset:
    """A pivot between an early and a late chain, of which one may be missing. All cross each other."""
    named = {"early": early, "the pivot": chain, "late": late}
    caption = "; ".join(f"{who.name(c[0])}, {who.name(c[1])}: {role}" for role, c in named.items() if c) + "."
    vertices = (*(early or ()), *chain, *(late or ()))
    pieces = _THREE_CHAINS.pieces[0 if early else 2 : 6 if late else 4]
    return Inset.of(who, Plan(pieces, _THREE_CHAINS.arrows[: len(pieces) // 2 - 1]), vertices, caption)
