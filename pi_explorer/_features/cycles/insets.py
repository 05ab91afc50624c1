"""What the edges and cycles of H say in triangles. G's own have no such meaning, so they get None."""

from collections.abc import Sequence

from pi_engine.bitsets import Pair
from pi_explorer._features.cycles.arena import Arena
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.in_triangles.plan import Reason


def chains_of(arena: Arena, walk: Sequence[int]) -> list[Pair]:
    """The non-edges u(x)–v(y) of a cycle in H, each as (x, y). An edge joins each y to the next x."""
    n = arena.subject.n
    nodes = list(walk if walk[0] < n else walk[::-1])
    return [(x, y - n) for x, y in zip(nodes[::2], nodes[1::2], strict=True)]


def cycle_inset(arena: Arena, walk: Sequence[int], painting: Painting | None = None) -> Inset | None:
    """The circle that a cycle of one color would be on its line, or the X that an AC₄ of two colors is."""
    if not arena.is_split:
        return None
    who, chains = arena.subject, chains_of(arena, walk)
    edges = [(chains[(k + 1) % len(chains)][0], who.n + y) for k, (_, y) in enumerate(chains)]
    colors = [painting.color(*edge) if painting else "" for edge in edges]
    # A non-edge of E₀ makes no demand on the bases, and so no crossing.
    proper = all(x != y for x, y in chains)
    if proper and set(colors) == {"blue"}:
        return in_triangles.base_circle(who, chains)
    if proper and len(chains) == 2 and set(colors) != {"red"}:
        first, second = chains if colors[0] == "red" else chains[::-1]
        if set(colors) == {"red", "blue"}:
            return in_triangles.crossing(who, first, second)
        return in_triangles.both_ways(who, first, second)
    corners = [x for chain in chains for x in chain]
    steps = [k for k, x in enumerate(corners) if x != corners[(k + 1) % len(corners)]]
    reasons: list[Reason] = ["red" if k % 2 else "order" for k in steps]
    circle = in_triangles.apex_circle(who, [corners[k] for k in steps], reasons)
    return circle if set(colors) == {"red"} else circle.saying(f"If all its edges were red: {circle.caption}")


def pair_inset(arena: Arena, a: int, b: int, color: str = "") -> Inset | None:
    """An edge or a non-edge between a copy u and a copy v."""
    who, (x, y) = arena.subject, (min(a, b), max(a, b) - arena.subject.n)
    if not arena.is_split or not (x < who.n and y >= 0):
        return None
    if x == y:
        return in_triangles.blue(who, x, x).saying(
            f"Only the lower line can keep this: the base of {who.name(x)} starts before it ends."
        )
    if who.order.less(x, y):
        return in_triangles.left_of(who, x, y)
    return {"red": in_triangles.red, "blue": in_triangles.blue}.get(color, in_triangles.reasons)(who, x, y)


def some_inset(arena: Arena, only: Sequence[int], painting: Painting | None = None) -> Inset | None:
    """For a view with no cycle in hand: a conflict among the vertices `only`, or else an edge."""
    edges, n = list(arena.edges(arena.nodes(only))) if arena.is_split else [], arena.subject.n
    for x, y in (edge for edge in edges if arena.whole.committed[edge[0]] >> edge[1] & 1):
        for z, w in edges:
            if arena.subject.order.less(x, w - n) and arena.subject.order.less(z, y - n):
                return cycle_inset(arena, (z, y, x, w), painting)
    for x, y in sorted(edges, key=lambda edge: edge[0] + n == edge[1])[:1]:
        return pair_inset(arena, x, y, painting.color(x, y) if painting else "")
    return in_triangles.single(arena.subject, only[0]) if arena.is_split and only else None
