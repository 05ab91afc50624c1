"""Version 1 of the generator: the exercise of each kind, level and seed.

Users store links to these exercises, so **no throw of the dice here may ever change**. Better exercises go
in a version 2 beside this one. Each maker draws candidates until one needs the idea that it is about. It
asks the engine only which classes hold a graph, which is a fact, and never for an order or a coloring.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, permutations
from typing import TypeAlias

from pi_engine import bitsets
from pi_engine.analysis._rungs import ALTERNATING
from pi_engine.bitsets import Bitset, Pair, Relation
from pi_engine.certificates.proofs import Triangle
from pi_engine.formats import graph6_rows
from pi_engine.recognition import recognize_rows
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice.classes import lowest_classes
from pi_explorer._features.practice.definitions import has, incomparable, is_connected, rows_of
from pi_explorer._features.practice.dice import Dice
from pi_explorer._features.practice.exercise import Exercise

Rows: TypeAlias = tuple[Bitset, ...]
_NAMES = "abcdefghi"

# Orders whose H* has an odd cycle, by their covers: of length 3, then of length 5.
_CROWN = "04 05 13 15 23 24"
_PENTAGONS = (
    "01 02 06 13 17 42 43 48 52 56",
    "01 02 14 17 23 26 53 54 58",
    "01 04 05 31 32 38 42 61 65 71 78",
    "02 03 06 21 41 43 48 52 73 76",
    "02 03 21 34 37 51 54 58 62",
    "02 04 06 23 31 51 54 58 74 76",
)
# The smallest orders with clauses in φ₁ and in φ₂″.
_THREE_CHAINS, _SHORT_CIRCLE = "01 23 45", "01 20 23 41 45 53"
# Minimal graphs that are not PI, in graph6, for each level: holes, asteroidal triples, and the rest.
_OBSTRUCTIONS = (
    ("DqK", "DqK", "EoSo"),
    ("ECSw", "EDZW", "EElw"),
    ("E{Sw", "E{Sw", "E{Sw", "G?ltjs", "GHdi|k", "G`iZY{"),
)
# Small graphs for each place on the ladder, under the first of its lowest classes. "both" is interval
# and permutation.
_PLACES = {
    "threshold": ("DJ{", "DB{", "DF{"),
    "both": ("Ch",),
    "interval": ("FjsG_", "Fju@?", "F^eH?", "FpNDW"),
    "permutation": ("Cl",),
    "simple-triangle": ("EKSw",),
    ALTERNATING: ("H?qdPju",),
    "trapezoid": ("G?ltjs", "GHdi|k", "G`iZY{"),
    "cocomparability": ("E{Sw",),
    "at-free": ("DqK",),
    "none": ("EoSo", "ECSw", "EElw"),
}
_PLACES_BY_LEVEL = (
    ("both", "permutation", "permutation", "simple-triangle", "at-free", "none"),
    ("threshold", "both", "interval", "permutation", "simple-triangle", "cocomparability", "none"),
    ("interval", "simple-triangle", ALTERNATING, "trapezoid", "cocomparability", "at-free", "none"),
)


def generate(kind: str, level: int, seed: int) -> Exercise:
    """The exercise that a link names."""
    return next(_MAKERS[kind](Dice(f"1/{kind}/{level}/{seed}"), level))


def _read(dice: Dice, level: int) -> Iterator[Exercise]:
    """Each of the three things that two triangles can do happens: part, overlap at the base, cross."""
    n = (4, 6, 7)[level - 1]
    while True:
        triangles = _triangles(dice, n)
        up = facts.left_of(triangles)
        apart = sum(s.right < t.left for s, t in permutations(triangles, 2))
        parted, pairs = bitsets.size(up), n * (n - 1) // 2
        enough = parted >= pairs // 3 and apart - parted >= level and pairs - apart >= level
        if enough and is_connected(incomparable(up)):
            yield Exercise("read", level, _names(n), incomparable(up), triangles=triangles)


def _direct(dice: Dice, level: int) -> Iterator[Exercise]:
    """The alphabet is no answer. Past level 1 some chain has three elements, so zigzags are none either."""
    n, fewest, most = ((5, 4, 5), (6, 7, 8), (7, 10, 12))[level - 1]
    while True:
        up = _order(dice, n, 35)
        adjacency = incomparable(up)
        apart = bitsets.complement(adjacency)
        forced = any(
            has(apart, a, b) and has(apart, b, c) and has(adjacency, a, c) for a, b, c in _triples(n)
        )
        tall = bitsets.size(up) > bitsets.size(bitsets.covers(up))
        if (
            fewest <= bitsets.size(up) <= most
            and forced
            and is_connected(apart)
            and (level == 1 or (tall and is_connected(adjacency)))
        ):
            yield Exercise("direct", level, _names(n), adjacency)


def _crossing(dice: Dice, level: int) -> Iterator[Exercise]:
    """There are one or two. In G they hide among 4-cycles that have a chord."""
    n, fewest, most = ((7, 9, 11), (8, 11, 16), (5, 3, 6))[level - 1]
    while True:
        up = _order(dice, n, 40)
        adjacency = incomparable(up)
        if not (fewest <= bitsets.size(up) <= most and 1 <= len(facts.crossings(up)) <= 2):
            continue
        chords = sum((adjacency[i] & adjacency[j]).bit_count() > 1 for i, j in bitsets.edges(adjacency))
        if is_connected(adjacency) and (chords >= 2 or level > 1):
            yield Exercise("crossing", level, _names(n), adjacency, up if level > 1 else ())


def _color(dice: Dice, level: int) -> Iterator[Exercise]:
    """Half have an odd cycle. The others have an even one, so that the look of H* gives nothing away."""
    n, fewest, most = ((7, 5, 8), (8, 8, 11), (9, 10, 13))[level - 1]
    odd = dice.chance(50)
    core = _CROWN if level < 3 else dice.pick(_PENTAGONS)
    while True:
        up = _grown_order(dice, core, n) if odd else _order(dice, n, 30)
        rivals = facts.conflict_graph(up)
        if fewest <= len(rivals) <= most and len(facts.crossings(up)) <= len(rivals) + level:
            components = list(facts.spanning_forest(rivals).values()).count(None)
            cyclic = len(facts.crossings(up)) > len(rivals) - components
            if cyclic and components <= 2 and bool(facts.shortest_odd_cycle(rivals)) == odd:
                yield Exercise("color", level, _names(n), incomparable(up), up)


def _apexes(dice: Dice, level: int) -> Iterator[Exercise]:
    """There are crossings to keep apart, and the alphabet, in which the apexes start, is no answer."""
    n, fewest, most = ((5, 1, 2), (6, 2, 4), (8, 6, 10))[level - 1]
    while True:
        up = _order(dice, n, 35)
        if fewest <= len(facts.crossings(up)) <= most and facts.with_bases(up, range(n)) is None:
            adjacency = incomparable(up)
            apart = bitsets.complement(adjacency)
            tangled = is_connected(adjacency) and is_connected(apart) if level > 1 else all(apart)
            if tangled and recognize_rows(tuple(range(n)), adjacency).is_pi:
                yield Exercise("apexes", level, _names(n), adjacency, up)


def _cycle(dice: Dice, level: int) -> Iterator[Exercise]:
    """H* is colored properly, so H has no cycle of length 4.

    Level 1 has a circle of three chains, and level 2 only cycles that need E₀. Level 3 has either.
    """
    n, fewest, most = ((8, 7, 10), (8, 5, 8), (8, 10, 15))[level - 1]
    in_h = level == 1 or (level == 3 and dice.chance(50))
    while True:
        up = _grown_order(dice, _THREE_CHAINS if in_h else _SHORT_CIRCLE, n)
        rivals = facts.conflict_graph(up)
        if not fewest <= len(rivals) <= most or bitsets.size(up) > 14:
            continue
        if red := _proper_red(dice, rivals):
            blue = [pair for pair in rivals if pair not in red]
            circle = any(facts.alternating_cycle(up, color, diagonal=False) for color in (red, blue))
            if circle == in_h and (circle or facts.alternating_cycle(up, red, diagonal=True)):
                yield Exercise("cycle", level, _names(n), incomparable(up), up, red=red)


def _prove(dice: Dice, level: int) -> Iterator[Exercise]:
    """Half are PI. None of those is an interval graph, and at level 3 none is a permutation graph."""
    n, is_pi, core = level + 5, dice.chance(50), dice.pick(_OBSTRUCTIONS[level - 1])
    wanted = [("simple-triangle",), ("permutation",)][: 1 + (level < 3)]
    while True:
        adjacency = incomparable(facts.left_of(_triangles(dice, n))) if is_pi else _grown(dice, core, n)
        if _is_tidy(adjacency) and (not is_pi or lowest_classes(adjacency) in wanted):
            yield Exercise("prove", level, _names(n), adjacency)


def _ladder(dice: Dice, level: int) -> Iterator[Exercise]:
    """The place on the ladder is drawn first, so that the rare ones come up as often as the others."""
    place = dice.pick(_PLACES_BY_LEVEL[level - 1])
    core = dice.pick(_PLACES[place])
    wanted = {"both": ("interval", "permutation"), "none": ()}.get(place, (place,))
    while True:
        adjacency = _grown(dice, core, level + 5)
        if _is_tidy(adjacency) and lowest_classes(adjacency) == wanted:
            yield Exercise("ladder", level, _names(len(adjacency)), adjacency)


_MAKERS: dict[str, Callable[[Dice, int], Iterator[Exercise]]] = {
    "read": _read,
    "direct": _direct,
    "crossing": _crossing,
    "color": _color,
    "apexes": _apexes,
    "cycle": _cycle,
    "prove": _prove,
    "ladder": _ladder,
}


def _names(n: int) -> tuple[str, ...]:
    return tuple(_NAMES[:n])


def _triples(n: int) -> Iterator[tuple[int, int, int]]:
    return combinations(range(n), 3)


def _is_tidy(adjacency: Relation) -> bool:
    """Connected, and sparse enough to be read."""
    return is_connected(adjacency) and bitsets.edge_count(adjacency) <= 3 * len(adjacency) - 8


def _triangles(dice: Dice, n: int) -> tuple[Triangle, ...]:
    """No two corners coincide. Short bases are favored, since long ones meet everything."""
    apexes, free, bases = dice.shuffled(range(n)), list(range(2 * n)), []
    while free:
        left = free.pop(0)
        bases.append((left, free.pop(dice.below(min(3, len(free))))))
    # An apex stays near its base, but for a few leaps.
    drift = [2 * k + dice.below(n + 3) for k in range(n)]
    line = sorted(range(n), key=lambda k: (drift[k], apexes[k]))
    return tuple(dice.shuffled(Triangle(line.index(k), *bases[k]) for k in range(n)))


def _order(dice: Dice, n: int, percent: int) -> Rows:
    return _closed(dice, n, [pair for pair in combinations(range(n), 2) if dice.chance(percent)])


def _grown_order(dice: Dice, covers: str, n: int) -> Rows:
    """New elements, each above or below some of the old ones."""
    arcs = [(int(cover[0]), int(cover[1])) for cover in covers.split()]
    for new in range(1 + max(map(max, arcs)), n):
        above = dice.chance(50)
        arcs += [(old, new) if above else (new, old) for old in range(new) if dice.chance(35)]
    return _closed(dice, n, arcs)


def _closed(dice: Dice, n: int, arcs: Sequence[Pair]) -> Rows:
    """The order that acyclic arcs generate, with its elements shuffled."""
    label = dice.shuffled(range(n))
    up = list(rows_of(n, ((label[i], label[j]) for i, j in arcs)))
    for middle in range(n):
        up = [row | up[middle] if row >> middle & 1 else row for row in up]
    return tuple(up)


def _grown(dice: Dice, graph6: str, size: int) -> Rows:
    """A graph that has this one inside it, and at least `size` vertices, which are shuffled."""
    core = graph6_rows(graph6.encode(), len(_NAMES))
    n = max(size, len(core))
    edges = [
        *bitsets.edges(core),
        *((i, j) for j in range(len(core), n) for i in range(j) if dice.chance(40)),
    ]
    label = dice.shuffled(range(n))
    return rows_of(n, (pair for i, j in edges for pair in permutations((label[i], label[j]))))


def _proper_red(dice: Dice, rivals: dict[Pair, list[Pair]]) -> tuple[Pair, ...]:
    """The red side of a proper coloring, or nothing. The least pair of each component gets a throw."""
    colors = facts.two_coloring(rivals, lambda: dice.below(2))
    if any(colors[pair] == colors[other] for pair in rivals for other in rivals[pair]):
        return ()
    return tuple(pair for pair in rivals if colors[pair] == 0)
