"""The first four screens: from intervals to triangles, and from a 4-cycle to an X."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, permutations

from pi_explorer._features.idea.story import (
    START,
    Arrow,
    Band,
    Link,
    Moment,
    Screen,
    crossed,
    dragged,
    drawing,
    x_arrow,
)
from pi_explorer._model import prose

SQUARE = {"a": (0.0, 0.0), "c": (0.0, 1.0), "b": (1.0, 1.0), "d": (1.0, 0.0)}
CYCLE, DIAGONALS = ("ac", "bc", "bd", "ad"), ("ab", "cd")
_PATH = CYCLE[:3]
_STANDING = drawing(a=(6, 1, 9), c=(12, 7, 16), b=(18, 14, 23), d=(24, 21, 29))
_LEANING = drawing(a=(18, 1, 9), c=(6, 7, 16), b=(24, 14, 23), d=(12, 21, 29))


def intervals() -> Screen:
    """Intervals cannot make a 4-cycle."""
    base = Moment(
        look="intervals", movable=("left", "right", "base"), buttons=(("It cannot be done", "why"),)
    )
    moments = {dragged(met): _attempt(base, met) for met in _subsets((*CYCLE, *DIAGONALS)) if met != CYCLE}
    moments[START] = replace(base, drawing=_STANDING, links=_compared(_PATH))
    moments["why"] = replace(
        base,
        drawing=drawing(a=(0, 1, 11), c=(0, 7, 21), b=(0, 19, 29), d=(0, 9, 24)),
        bands=(Band(11, 19, "the gap"),),
        links=_compared((*CYCLE, "cd")),
        reply="Right. [a] and [b] must not meet, so there is a gap between them. Both [c] and [d] must reach "
        "across that gap, and there they meet.",
        tone="right",
        solved=True,
        buttons=(),
    )
    return Screen(
        "intervals",
        "Which graphs can triangles draw?",
        "Start with a simpler shape. Give each vertex an interval on a line, and join two vertices when "
        "their intervals meet. These four make a path.",
        "Drag the intervals to close the path into a *4-cycle*: a ring of four, with no diagonal.",
        moments,
        SQUARE,
        "meetings",
    )


def triangles() -> Screen:
    """Triangles can."""
    base = Moment(movable=("apex",), buttons=(("It cannot be done", "hint"),))
    # The bases stay, and with them the path.
    moments = {
        dragged(met): _attempt(base, met) for met in (_PATH + more for more in _subsets(("ad", *DIAGONALS)))
    }
    moments[START] = replace(base, drawing=_STANDING, links=_compared(_PATH))
    moments[dragged(CYCLE)] = solved = replace(
        base,
        links=_compared(CYCLE),
        reply="A 4-cycle! The graphs that such triangles can make are the *PI graphs*. How can we tell "
        "whether a graph is one?",
        tone="right",
        solved=True,
        buttons=(),
    )
    moments["hint"] = replace(
        moments[START],
        reply="This time it can. Drag the apex of [a] past that of [d]. Then undo the diagonal: [b] must "
        "stay right of [a].",
        tone="wrong",
        buttons=(("Show me", "shown"),),
    )
    moments["shown"] = replace(solved, drawing=_LEANING)
    return Screen(
        "triangles",
        "Add a second line",
        "Make each interval the *base* of a triangle, with its tip, the *apex*, on a second line. Triangles "
        "can lean, and so meet even when their bases do not.",
        "Drag the apexes to make the 4-cycle.",
        moments,
        SQUARE,
        "meetings",
    )


def _subsets(pairs: Sequence[str]) -> Iterator[tuple[str, ...]]:
    return (some for size in range(len(pairs) + 1) for some in combinations(pairs, size))


def _compared(met: Sequence[str]) -> tuple[Link, ...]:
    sides = (Link(pair, "edge" if pair in met else "missing") for pair in CYCLE)
    return (*sides, *(Link(pair, "extra") for pair in DIAGONALS if pair in met))


def _attempt(base: Moment, met: Sequence[str]) -> Moment:
    """What keeps these meetings from being the 4-cycle."""
    extra = [f"[{x}] meets [{y}]" for x, y in map(list, DIAGONALS) if x + y in met]
    missing = [f"[{x}] must meet [{y}]" for x, y in map(list, CYCLE) if x + y not in met]
    diagonals = f"Now {prose.listing(extra)}: that is {('a diagonal', 'both diagonals')[len(extra) > 1]}."
    sentences = [diagonals] * bool(extra) + [f"To close the ring, {prose.listing(missing)}."] * bool(missing)
    return replace(base, links=_compared(met), reply=" ".join(sentences), tone="wrong" if extra else "")


def left_of() -> Screen:
    """Left-of is an order."""
    base = Moment(
        movable=("apex", "left", "right", "base", "whole"),
        hues={"b": "sky"},
        buttons=(("It can", "can"), ("It cannot", "cannot")),
    )
    pairs = ["".join(pair) for pair in permutations("abc", 2)]
    moments = {dragged(order): _ordered(base, order) for order in _subsets(pairs) if _is_order(order)}
    apart = drawing(a=(5, 1, 8), b=(14, 12, 18), c=(26, 22, 29))
    moments[START] = replace(base, drawing=apart, arrows=(Arrow("ab", "order"), Arrow("bc", "order")))
    moments["can"] = replace(
        _ordered(base, ("bc",)),
        drawing=drawing(a=(5, 1, 24), b=(14, 12, 18), c=(26, 22, 29)),
        reply="Look: to reach [c], the base of [a] had to get past [b], and so [a] ≺ [b] is lost. On the "
        "upper line, [b] is in the way too.",
    )
    moments["cannot"] = replace(
        _ordered(base, ("ab", "ac", "bc")),
        drawing=apart,
        reply="Right: [a] ≺ [b] ≺ [c] forces [a] ≺ [c]. So ≺ is an *order*. Given a graph, we first look "
        "for such an order on its *non-edges*, the unjoined pairs. No order, no triangles.",
        tone="right",
        solved=True,
        buttons=(),
    )
    return Screen(
        "order",
        "Left and right",
        "Two triangles that do not meet stand side by side. When [a] is left of [b], we write [a] ≺ [b] and "
        "draw a thin violet arrow.",
        "While [a] ≺ [b] and [b] ≺ [c], can [a] meet [c]? Drag to try, then answer.",
        moments,
        reads="order",
    )


def _is_order(pairs: Sequence[str]) -> bool:
    return all(one[0] + two[1] in pairs for one in pairs for two in pairs if one[1] == two[0])


def _ordered(base: Moment, order: Sequence[str]) -> Moment:
    arrows = tuple(Arrow(pair, "order") for pair in order)
    lost = prose.listing(f"[{x}] ≺ [{y}]" for x, y in (("a", "b"), ("b", "c")) if x + y not in order)
    if not lost:
        return replace(base, arrows=arrows, reply="Still [a] ≺ [b] ≺ [c], and [a] does not meet [c].")
    opening = "You" if {"ac", "ca"} & set(order) else "Now [a] meets [c], but you"
    return replace(base, arrows=arrows, reply=f"{opening} have lost {lost}.", tone="wrong")


def the_x() -> Screen:
    """Every 4-cycle is an X."""
    links = tuple(Link(pair, leads_to=pair) for pair in CYCLE)
    moments = {START: Moment(_LEANING, links=links)}
    for x, y in map(list, _PATH):
        overlap = Band(max(_LEANING[x].left, _LEANING[y].left), min(_LEANING[x].right, _LEANING[y].right))
        moments[x + y] = Moment(
            _LEANING,
            bands=(overlap,),
            links=tuple(link._replace(kind="marked") if link.pair == x + y else link for link in links),
            reply=f"The bases of [{x}] and [{y}] overlap, so these two meet wherever their apexes are. Try "
            "another edge.",
            tone="wrong",
        )
    moments["ad"] = Moment(
        _LEANING,
        arrows=(Arrow("cd", "order"), x_arrow("cd", "ab"), Arrow("ab", "order")),
        links=tuple(Link(pair, "marked" if pair == "ad" else "edge") for pair in CYCLE),
        reply="Yes: to meet [a], the apex of [d] must come first (the thick red arrow). That puts [c] and "
        "[d] ahead of [a] and [b]. Some edge does this in every 4-cycle.",
        tone="right",
        buttons=(("Pull the bases apart", "crossed"),),
    )
    moments["crossed"] = Moment(
        crossed("cd", "ab"),
        arrows=moments["ad"].arrows,
        links=tuple(map(Link, CYCLE)),
        reply="The graph is the same, and the two chains cross like an *X*. As [cd] has its apexes first, we "
        "say that [cd] is *before* [ab].",
        tone="right",
        buttons=(("Turn the X over", "turned"),),
    )
    moments["turned"] = replace(
        moments["crossed"],
        drawing=crossed("ab", "cd"),
        arrows=(Arrow("ab", "order"), x_arrow("ab", "cd"), Arrow("cd", "order")),
        reply="Now [ab] is before [cd]. There is no third way. So every 4-cycle is an X, and one choice: "
        "which chain is before the other?",
        solved=True,
        buttons=(("Turn the X over", "crossed"),),
    )
    return Screen(
        "x",
        "Inside a 4-cycle",
        "Here [a] ≺ [b] and [c] ≺ [d]. We call such side-by-side pairs *chains*, and write [ab] and [cd]. "
        "The {base|bases} are intervals, so they cannot make all four edges.",
        "In the graph, click the edge that needs the {apex|apexes}.",
        moments,
        SQUARE,
    )
