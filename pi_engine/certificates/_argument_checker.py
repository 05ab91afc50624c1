"""The checker of a `Proof`. It shares no code with the search, and asks only which pairs are edges."""

import re
from collections.abc import Callable, Sequence
from itertools import combinations, pairwise
from typing import TypeAlias

from pi_engine.certificates._arguments import AvoidingPath, Circle, Crossing, FourCycle, Proof, ProofKind
from pi_engine.errors import CertificateError
from pi_engine.vocabulary import Edge, Vertex

PairTest: TypeAlias = Callable[[Vertex, Vertex], bool]


def check_proof(vertices: Sequence[Vertex], adjacency: Sequence[int], proof: Proof) -> None:
    """Raise `CertificateError` unless the proof shows that the graph is not PI.

    Bit j of `adjacency[i]` says that `vertices[i]` and `vertices[j]` are adjacent.
    """
    position = {vertex: k for k, vertex in enumerate(vertices)}
    _require(position.keys() >= set(proof.vertices), "The proof names an unknown vertex.")

    def adjacent(x: Vertex, y: Vertex) -> bool:
        return bool(adjacency[position[x]] >> position[y] & 1)

    checks = {ProofKind.PATHS: _paths, ProofKind.FOUR_CYCLES: _four_cycles, ProofKind.APEXES: _apexes}
    _require(proof.kind in checks, "The proof is of no known kind.")
    checks[proof.kind](proof, adjacent)


def _require(condition: bool, complaint: str) -> None:
    if not condition:
        raise CertificateError(complaint)


def _paths(proof: Proof, adjacent: PairTest) -> None:
    steps = [step for step in proof.steps if isinstance(step, AvoidingPath)]
    _require(len(steps) == len(proof.steps), "Every step must be a path.")
    _require(len(steps) % 2 == 1, "The number of paths must be odd.")
    for k, step in enumerate(steps):
        path, x, which = step.path, step.avoided, f"Path {k + 1}"
        _require(path[:1] == (steps[k - 1].avoided,), f"{which} starts at the wrong vertex.")
        _require(path[-1] == steps[(k + 1) % len(steps)].avoided, f"{which} ends at the wrong vertex.")
        _require(all(adjacent(*pair) for pair in pairwise(path)), f"{which} uses a non-edge.")
        _require(x not in path, f"{which} holds the vertex that it must avoid.")
        _require(not any(adjacent(x, y) for y in path), f"{which} holds a neighbor of {x}.")


def _four_cycles(proof: Proof, adjacent: PairTest) -> None:
    _require(all(isinstance(step, FourCycle) for step in proof.steps), "Every step must be a 4-cycle.")
    _require(bool(proof.steps), "The proof has no step.")
    assumed = proof.steps[0].vertices[:2]
    known: set[tuple[Vertex, ...]] = {assumed}
    for k, step in enumerate(proof.steps, start=1):
        _require(len(set(step.vertices)) == len(step.vertices) == 4, f"Step {k} needs four vertices.")
        a, b, c, d = step.vertices
        sides = {(a, b), (c, b), (c, d), (a, d)}
        _require(all(adjacent(*side) for side in sides), f"The 4-cycle of step {k} lacks a side.")
        _require(not (adjacent(a, c) or adjacent(b, d)), f"The 4-cycle of step {k} has a chord.")
        _require((a, b) in known, f"Step {k} starts from an arrow that the step before did not give.")
        known = set(sides)
    _require(assumed[::-1] in known, "The last 4-cycle does not reverse the first arrow.")


def _apexes(proof: Proof, adjacent: PairTest) -> None:
    below = _checked_order(proof, adjacent)
    shape = "".join({Crossing: "x", Circle: "o"}.get(type(step), "?") for step in proof.steps)
    _require(bool(re.fullmatch("x+ox+o", shape)), "There must be two cases, of crossings and then a circle.")
    one, other, *_ = (k + 1 for k, letter in enumerate(shape) if letter == "o")
    cases = proof.steps[:one], proof.steps[one:other]
    for *crossings, circle in cases:
        arrows = _settled([step.vertices for step in crossings], adjacent, below)
        ring = circle.vertices
        _require(bool(ring), "A circle is empty.")
        for x, y in pairwise((*ring, ring[0])):
            _require(below(x, y) or (x, y) in arrows, f"Nothing puts the apex of {x} left of that of {y}.")
    a, b, c, d = cases[0][0].vertices
    _require(cases[1][0].vertices == (c, d, a, b), "The cases must settle one crossing in its two ways.")


def _settled(crossings: Sequence[Sequence[Vertex]], adjacent: PairTest, below: PairTest) -> set[Edge]:
    """The arrows of one case."""
    arrows: set[Edge] = set()
    for corners in crossings:
        _require(len(corners) == 4, "A crossing needs four vertices.")
        a, b, c, d = corners
        across = {(a, c), (a, d), (b, c), (b, d)}
        _require(below(a, b) and below(c, d), f"{a}, {b} and {c}, {d} are not two chains.")
        _require(all(adjacent(*pair) for pair in across), f"The chains {a}, {b} and {c}, {d} do not cross.")
        arrows |= across
    for (_, b, c, _), (x, _, _, y) in pairwise(crossings):
        _require(x == b or below(x, b), f"The apex of {x} need not be at or left of that of {b}.")
        _require(y == c or below(c, y), f"The apex of {y} need not be at or right of that of {c}.")
    return arrows


def _checked_order(proof: Proof, adjacent: PairTest) -> PairTest:
    """≺ on the proof's vertices. One order is enough, since all of them give the same answer."""
    line = proof.order
    complete = len(line) == len(proof.vertices) and set(line) == set(proof.vertices)
    _require(complete, "The order must list each vertex of the proof once.")
    above: dict[Vertex, set[Vertex]] = {x: set() for x in line}
    for x, y in combinations(line, 2):
        if not adjacent(x, y):
            above[x].add(y)
    _require(all(above[y] <= above[x] for x in line for y in above[x]), "The order is not transitive.")
    return lambda x, y: y in above[x]
