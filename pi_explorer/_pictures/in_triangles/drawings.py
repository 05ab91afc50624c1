"""Drawings of any few vertices: from their coordinates, or fitted to the graph.

`red` and `blue` are pairs (x, y) whose reason gets an arrow, and `lit` and `muted` are vertices.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise, permutations
from typing import Literal

from pi_engine.bitsets import Pair
from pi_explorer._model.plane import spread
from pi_explorer._pictures.in_triangles.fitting import apex_order, fit, renumbered
from pi_explorer._pictures.in_triangles.inset import Cast, Inset, less, meet
from pi_explorer._pictures.in_triangles.plan import LEFT, RIGHT, Arrow, Piece, Plan, triangle

MOST_ON_A_PATH = 9
"""Of a longer path only the beginning is drawn."""


def from_coordinates(
    who: Cast,
    corners: Mapping[int, Sequence[float]],
    caption: str,
    *,
    red: Iterable[Pair] = (),
    blue: Iterable[Pair] = (),
    lit: Collection[int] = (),
    muted: Collection[int] = (),
    supposed: bool = False,
) -> Inset:
    """Each vertex has (apex, left, right), or two ends on the upper line and then two on the lower.

    So (1, 4, 2, 2) is upside down. Only the order on each line matters.
    """
    full = {i: (c[0], *c) if len(c) == 3 else tuple(c) for i, c in corners.items()}
    vertices = sorted(full, key=full.__getitem__)
    upper = _ruler(x for c in full.values() for x in c[:2])
    lower = _ruler(x for c in full.values() for x in c[2:])
    pieces = [
        Piece((upper[a], upper[b]), (lower[c], lower[d])) for a, b, c, d in map(full.__getitem__, vertices)
    ]
    return _marked(who, vertices, pieces, caption, red, blue, lit, muted, supposed)


def with_apexes(
    who: Cast,
    vertices: Sequence[int],
    caption: str,
    *,
    red: Iterable[Pair] = (),
    blue: Collection[Pair] = (),
    lit: Collection[int] = (),
    muted: Collection[int] = (),
) -> Inset | None:
    """Triangles that meet as the graph says, with their apexes in this order. None if there are none."""
    line = tuple(vertices)
    pieces = fit(len(line), _meets(who, line), renumbered(frozenset(blue), line)) if line else ()
    return None if pieces is None else _marked(who, line, pieces, caption, red, blue, lit, muted)


def among(
    who: Cast,
    vertices: Iterable[int],
    caption: str,
    *,
    before: Iterable[Pair] | None = None,
    red: Collection[Pair] = (),
    blue: Collection[Pair] = (),
    lit: Collection[int] = (),
    muted: Collection[int] = (),
) -> Inset | None:
    """Triangles for up to eight vertices that meet as the graph says. None if none are found.

    For (x, y) in `before`, the apex of x comes before that of y. By default these are the pairs of P.
    """
    few = tuple(dict.fromkeys(vertices))
    earlier = [(x, y) for x, y in permutations(few, 2) if less(who, x, y)] if before is None else before
    demands = renumbered(frozenset([*earlier, *((y, x) for x, y in red)]), few)
    line = apex_order(len(few), _meets(who, few), demands, renumbered(frozenset(blue), few))
    if line is None:
        return None
    return with_apexes(who, [few[k] for k in line], caption, red=red, blue=blue, lit=lit, muted=muted)


def line_up(
    who: Cast,
    apexes: Sequence[int],
    ends: Sequence[int],
    caption: str,
    *,
    red: Iterable[Pair] = (),
    blue: Iterable[Pair] = (),
    lit: Collection[int] = (),
) -> Inset:
    """The two lines as far as they are filled. `ends` has a vertex where it starts, and where it ends.

    A vertex with an apex and a whole base is a triangle. Of the others there is a dot or a bar on each line.
    """
    upper, lower = _ruler(range(len(apexes))), _ruler(range(len(ends)))
    tops = {i: upper[k] for k, i in enumerate(apexes)}
    vertices, pieces = [], []
    for i in dict.fromkeys((*apexes, *ends)):
        base = [lower[k] for k, j in enumerate(ends) if j == i]
        parts = [Piece((tops[i], tops[i]), None)] if i in tops else []
        parts += [Piece(None, (base[0], base[-1]))] if base else []
        if len(parts) == len(base) == 2:
            parts = [triangle(tops[i], base[0], base[1])]
        pieces += parts
        vertices += [i] * len(parts)
    return _marked(who, vertices, pieces, caption, red, blue, lit, ())


def path_beside(who: Cast, x: int, path: Sequence[int], side: Literal["left", "right"] = "left") -> Inset:
    """A path that avoids x and its neighbors, all on one side of x. Where it has a chord, it takes that."""
    walk = _chordless(who, path)[:MOST_ON_A_PATH]
    start, end, lone = map(who.name, (path[0], path[-1], x))
    caption = f"The path from {start} to {end} never meets {lone}, so all of it stays {side} of {lone}."
    line = (*walk, x) if side == "left" else (x, *walk)
    pieces = fit(len(line), _meets(who, line)) or ()
    return _marked(who, line, pieces, caption, (), (), (x,), walk[1:-1])


def path_through(who: Cast, x: int, path: Sequence[int]) -> Inset:
    """The supposition that x stands between the ends of a path that avoids its neighbors."""
    walk = _chordless(who, path)
    start, end, lone = map(who.name, (path[0], path[-1], x))
    if len(walk) > MOST_ON_A_PATH:
        walk = walk[: MOST_ON_A_PATH - 1] + walk[-1:]
    n, middle = len(walk), (len(walk) + 1) // 2
    line = (*walk[:middle], x, *walk[middle:])
    xs = spread(n + 1, LEFT + 10, RIGHT - 10, 120)
    reach = (xs[1] - xs[0]) / 4
    at = xs.pop(middle)
    joints = [(a + b) / 2 for a, b in pairwise(xs)]
    if n > 2:  # The ends stay clear of x, so it is a triangle between them that runs into it.
        joints[middle - 1] = at + 3 * reach
    lefts = [xs[0] - reach, *(joint - reach / 2 for joint in joints)]
    rights = [*(joint + reach / 2 for joint in joints), min(xs[-1] + 1.5 * reach, RIGHT + 20)]
    pieces = [triangle(*corners) for corners in zip(xs, lefts, rights, strict=True)]
    pieces.insert(middle, triangle(at, at - reach, at + reach))
    caption = f"If {lone} stood between {start} and {end}, the path would meet it, as here. In G it does not."
    return _marked(who, line, pieces, caption, (), (), (x,), walk[1:-1], supposed=True)


def _chordless(who: Cast, path: Sequence[int]) -> list[int]:
    walk, k = [path[0]], 0
    while walk[-1] != path[-1]:
        k = max(j for j in range(k + 1, len(path)) if path[j] != walk[-1] and meet(who, walk[-1], path[j]))
        walk.append(path[k])
    return walk


def _meets(who: Cast, line: Sequence[int]) -> frozenset[Pair]:
    return frozenset((j, k) for j, k in permutations(range(len(line)), 2) if meet(who, line[j], line[k]))


def _ruler(values: Iterable[float]) -> dict[float, float]:
    distinct = sorted(set(values))
    return dict(zip(distinct, spread(len(distinct), LEFT, RIGHT, 100), strict=True))


def _marked(
    who: Cast,
    vertices: Sequence[int],
    pieces: Sequence[Piece],
    caption: str,
    red: Iterable[Pair],
    blue: Iterable[Pair],
    lit: Collection[int],
    muted: Collection[int],
    supposed: bool = False,
) -> Inset:
    drawn = list(zip(vertices, pieces, strict=True))
    upper = {i: k for k, (i, piece) in enumerate(drawn) if piece.upper}
    lower = {i: k for k, (i, piece) in enumerate(drawn) if piece.lower}
    arrows = [Arrow("upper", upper[y], upper[x], "red") for x, y in red]
    arrows += [Arrow("lower", lower[y], lower[x], "blue") for x, y in blue]
    looks = (
        piece._replace(look="lit" if i in lit else "muted" if i in muted else "plain") for i, piece in drawn
    )
    return Inset.of(who, Plan(tuple(looks), tuple(arrows), supposed), vertices, caption)
