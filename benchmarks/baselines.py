"""Two other ways to an answer: `python -m benchmarks.baselines`. Needs the extra `baselines`."""

from __future__ import annotations

from functools import partial
from itertools import combinations, permutations
from typing import Any

import networkx as nx
from pysat.formula import IDPool
from pysat.solvers import Cadical153

from benchmarks.inputs import FAMILIES, shuffled
from benchmarks.tools import header, row, seconds
from pi_engine import is_simple_triangle


def by_definition(graph: nx.Graph[int]) -> bool:
    """Ask CaDiCaL for a linear order and an interval order that agree on the non-edges and on no edge."""
    pool = IDPool()

    def apex(x: int, y: int) -> int:
        return int(pool.id(("apex", x, y)) if x < y else -pool.id(("apex", y, x)))

    base = {(x, y): pool.id(("base", x, y)) for x in graph for y in graph}
    with Cadical153() as solver:
        for x in graph:
            solver.add_clause([-base[x, x]])
        for x, y, z in permutations(graph, 3):
            solver.add_clause([-apex(x, y), -apex(y, z), apex(x, z)])
        for x, y in permutations(graph, 2):
            solver.add_clause([-apex(x, y), -base[x, y] if graph.has_edge(x, y) else base[x, y]])
        for (a, b), (c, d) in combinations(permutations(graph, 2), 2):
            if a != c and b != d:
                solver.add_clause([-base[a, b], -base[c, d], base[a, d], base[c, b]])
        return bool(solver.solve())


def against_sat() -> None:
    """At n = 40, on every family. The verdicts must agree."""
    ours = theirs = 0.0
    for name in FAMILIES:
        graph, answers = shuffled(name, 40), []
        ours += seconds(partial(is_simple_triangle, graph))
        theirs += seconds(lambda: answers.append(by_definition(graph)), repeats=1)  # noqa: B023
        if answers != [is_simple_triangle(graph)]:
            raise SystemExit(f"CaDiCaL disagrees on {name}.")
    row(["the definition, by CaDiCaL", "all ten families, n = 40", theirs, ours, theirs / ours])


def against_sage() -> None:
    """At n = 300, on the two families that are permutation graphs."""
    import sage.all__sagemath_graphs as sage

    for name in ("permutation", "K₂,…,₂"):
        graph = shuffled(name, 300)
        converted: Any = sage.Graph([list(graph), list(graph.edges)], format="vertices_and_edges")
        ours, theirs = (
            seconds(partial(is_simple_triangle, graph)),
            seconds(converted.is_permutation, repeats=2),
        )
        row(["SageMath's `is_permutation`", f"{name}, n = 300", theirs, ours, theirs / ours])


if __name__ == "__main__":
    header("baseline", "graphs", "theirs, s", "ours, s", "times as fast")
    against_sat()
    against_sage()
