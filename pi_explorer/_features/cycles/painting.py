"""The user's red and blue edges: a first coloring, and the moves made since.

A move is a word that fits in a link: "flip.2.9", "red.2.9", "blue.2.9" or "erase.2.9" for the edge
between two nodes, or "clear", or "solve" for the algorithm's own coloring.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pi_engine.analysis.alternating_clauses import careless_values, red_in_split
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Bitset, Pair
from pi_explorer._features.cycles.arena import Arena
from pi_explorer._model.subject import reached
from pi_explorer._pictures import keys

COLORS = ("red", "blue")


class Painting(NamedTuple):
    """Two symmetric relations on the nodes. An edge may be in neither."""

    red: tuple[Bitset, ...]
    blue: tuple[Bitset, ...]

    def color(self, a: int, b: int) -> str:
        """Of an edge: "red", "blue", or "" if it has none."""
        return "red" if self.red[a] >> b & 1 else "blue" if self.blue[a] >> b & 1 else ""

    def host(self, arena: Arena, color: str) -> Host:
        """The arena, with only the edges of one color usable."""
        return arena.host.only_rows(self[COLORS.index(color)])

    def painted(self, changes: Iterable[tuple[Pair, str]]) -> "Painting":
        """With new colors for some edges. Any other word than a color erases."""
        layers = {color: list(rows) for color, rows in zip(COLORS, self, strict=True)}
        for (a, b), new in changes:
            for color, rows in layers.items():
                rows[a] = rows[a] & ~(1 << b) | (color == new) << b
                rows[b] = rows[b] & ~(1 << a) | (color == new) << a
        return Painting(tuple(layers["red"]), tuple(layers["blue"]))


def painting_after(arena: Arena, moves: Sequence[str]) -> Painting:
    """A move that names nothing here is skipped, since it may come from a link."""
    whole = arena.whole
    painting = arena.subject.memo(("first painting", whole.where), lambda: _first(whole))
    for move in moves:
        painting = _after(whole, painting, move)
    return painting


def can_solve(arena: Arena) -> bool:
    """Whether the algorithm has a coloring of these edges."""
    return arena.is_split and arena.subject.result.coloring is not None


def _first(arena: Arena) -> Painting:
    """Edges in conflict differ where they can, and the rest is blue. In H, an AC₆ is red if one can be."""
    result = arena.subject.result
    if arena.is_split and result.literals is not None:
        values = careless_values(result) or (False,) * result.literals.variables
        return _rest_blue(arena, red_in_split(result.literals, values))
    red = ((edge, "red") for part in arena.components for edge, side in part.items() if side)
    return _rest_blue(arena, (0,) * arena.size).painted(red)


def _after(arena: Arena, painting: Painting, move: str) -> Painting:
    result = arena.subject.result
    match keys.parse(move.replace(".", ":")):
        case "clear", []:
            return Painting((0,) * arena.size, arena.clique)
        case "solve", [] if can_solve(arena):
            return _rest_blue(arena, red_in_split(reached(result.literals), reached(result.coloring).values))
        case "red" | "blue" | "erase" as brush, [a, b] if arena.has_edge(a, b):
            return painting.painted([((a, b), brush)])
        case "flip", [a, b] if arena.has_edge(a, b):
            number = arena.component_of.get((a, b))
            part = {(a, b): True} if number is None else arena.components[number]
            blue_side = part[a, b] == (painting.color(a, b) == "red")
            return painting.painted((edge, COLORS[side == blue_side]) for edge, side in part.items())
    return painting


def _rest_blue(arena: Arena, red: tuple[Bitset, ...]) -> Painting:
    return Painting(red, tuple(row ^ own for row, own in zip(arena.host.rows, red, strict=True)))
