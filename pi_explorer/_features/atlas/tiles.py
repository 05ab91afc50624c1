"""The minimal non-PI graphs as tiles, each with the heart of its simplest proof lit."""

from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

from pi_engine import Proof, ProofKind, bitsets, simplest_proof
from pi_engine.analysis._connectivity import shortest_path
from pi_engine.bitsets import Pair
from pi_engine.formats import graph6_rows
from pi_explorer._features.atlas.data import Entry, graph_of
from pi_explorer._features.atlas.names import LISTED, short_name
from pi_explorer._features.atlas.sketch import FRAME, fit, sketch
from pi_explorer._model.argument import corners, is_triple, paths
from pi_explorer._model.subject import reached
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Polygon, Scene, Text

DRAWINGS = {"graph": "graph", "complement": "complement", "hasse": "Hasse diagram"}
GROUPS = {
    ProofKind.PATHS: (
        "Refuted by paths",
        "A path that avoids a vertex and its neighbors stays on one side of it, and an odd number of such "
        "paths turn left into right. The avoided vertices are lit. Three are an asteroidal triple.",
    ),
    ProofKind.FOUR_CYCLES: (
        "Refuted by 4-cycles",
        "Arrows from earlier apexes to later ones alternate round every induced 4-cycle, and the arrow "
        "between the two lit vertices comes back reversed. The 4-cycles are lit. In the complement each is "
        "two edges, and in a Hasse diagram two chains.",
    ),
    ProofKind.APEXES: (
        "Refuted by apexes",
        "These pass both tests. But the two lit pairs must cross like an X, and whichever has its apexes "
        "first, some apex ends up left of itself.",
    ),
}
"""For each kind of proof, a heading and what its tiles show."""
_WIDTH, _HEIGHT = 160, 146


@cache
def proof_of_code(graph6: str) -> Proof:
    """The simplest proof for an entry."""
    return reached(simplest_proof(graph_of(graph6)))


def lines_of(entry: Entry, drawn_as: str) -> list[Pair]:
    """The edges, the non-edges, or the lines of the Hasse diagram."""
    rows = graph6_rows(entry.graph6.encode())
    if drawn_as == "hasse":
        return list(bitsets.pairs(bitsets.covers(_order(entry))))
    return list(bitsets.edges(rows if drawn_as == "graph" else bitsets.complement(rows)))


def clearest(entry: Entry) -> str:
    """The graph itself, unless it has no triple and another drawing saves over a third of its lines."""
    other = "hasse" if entry.line else "complement"
    saves = 3 * len(lines_of(entry, other)) < 2 * entry.edges
    return other if saves and not is_triple(proof_of_code(entry.graph6)) else "graph"


def tile(entry: Entry, drawn_as: str = "") -> Scene:
    """A graph that has no order is drawn in its clearest way in place of a Hasse diagram."""
    if drawn_as not in DRAWINGS or (drawn_as == "hasse" and not entry.line):
        drawn_as = clearest(entry)
    proof, key = proof_of_code(entry.graph6), f"debug:{entry.graph6}"
    places = {"graph": entry.places, "complement": entry.complement_places, "hasse": entry.hasse_places}
    at = fit(places[drawn_as], (15, 12), (_WIDTH - 30, 104))
    shapes = (
        Polygon(box(0, 0, _WIDTH, _HEIGHT), style=replace(FRAME, width=0), key=key),
        *sketch(lines_of(entry, drawn_as), at, key, 3.4, *_lit(entry, proof, drawn_as)),
        Text((_WIDTH / 2, 135), f"{DRAWINGS[drawn_as]}, {len(proof.steps)} steps", 14, key=key),
    )
    names = dict.fromkeys(
        filter(None, [short_name(graph6_rows(entry.graph6.encode())), LISTED.get(entry.number)])
    )
    alt = (
        f"Entry {entry.number}, drawn as its {DRAWINGS[drawn_as]}: {entry.vertices} vertices, "
        f"{entry.edges} edges, graph6 {entry.graph6}."
    )
    title = f"{entry.number}: {', '.join(names)}".strip(": ")
    return Scene(f"entry-{entry.number}", title, _WIDTH, _HEIGHT, shapes, alt)


def _order(entry: Entry) -> list[int]:
    rows, up = graph6_rows(entry.graph6.encode()), [0] * entry.vertices
    for x, y in combinations(entry.line, 2):
        up[x] |= 1 << y & ~rows[x]
    return up


def _lit(entry: Entry, proof: Proof, drawn_as: str) -> tuple[set[frozenset[int]], set[int]]:
    """The lines and the dots."""
    if proof.kind == ProofKind.PATHS:
        return set(), {x for x, _ in paths(proof)}
    if proof.kind == ProofKind.FOUR_CYCLES:
        cycles = list(map(corners, proof.steps))
        dots = set(cycles[0][:2])
    else:
        a, b, c, d = corners(proof.steps[0])
        cycles, dots = [(a, c, b, d)], {a, b, c, d}
    if drawn_as == "graph":
        return {frozenset(side) for cycle in cycles for side in pairwise((*cycle, cycle[0]))}, dots
    chains = [sorted(cycle[k::2], key=entry.line.index) for cycle in cycles for k in (0, 1)]
    if drawn_as == "hasse":
        covers = bitsets.covers(_order(entry))
        chains = [
            shortest_path(covers, low, high, bitsets.everything(entry.vertices)) for low, high in chains
        ]
    return {frozenset(line) for chain in chains for line in pairwise(chain)}, dots
