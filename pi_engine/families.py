"""Seeded random members of the graph classes, and the usual named graphs, on the vertices 0 … n−1."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from random import Random

import networkx as nx
import numpy as np


def trapezoid_graph(corners: Sequence[Sequence[float]]) -> nx.Graph[int]:
    """The intersection graph of trapezoids (top left, top right, bottom left, bottom right).

    Shapes that only touch do intersect.
    """
    top_left, top_right, bottom_left, bottom_right = np.array(corners, dtype=float).reshape(-1, 4).T
    left_of = (top_right[:, None] < top_left) & (bottom_right[:, None] < bottom_left)
    graph: nx.Graph[int] = nx.empty_graph(len(corners))
    graph.add_edges_from((x, y) for x, y in np.argwhere(np.triu(~(left_of | left_of.T), 1)).tolist())
    return graph


def triangle_graph(triangles: Sequence[Sequence[float]]) -> nx.Graph[int]:
    """The intersection graph of triangles (apex, left, right).

    >>> list(triangle_graph([(0, 0, 2), (1, 1, 3), (2, 4, 5)]).edges)
    [(0, 1)]
    """
    return trapezoid_graph([(apex, apex, left, right) for apex, left, right in triangles])


def random_pi_graph(n: int, seed: int = 0, *, width: float = 0.3, lean: float = 1.0) -> nx.Graph[int]:
    """Random triangles: bases up to `width` long start in [0, 1], and apexes stray up to `lean` from them."""
    random = Random(seed)
    lefts = [random.random() for _ in range(n)]
    return triangle_graph([(x + lean * random.uniform(-1, 1), x, x + width * random.random()) for x in lefts])


def random_interval_graph(n: int, seed: int = 0) -> nx.Graph[int]:
    """Intervals with uniform ends."""
    random = Random(seed)
    return trapezoid_graph([sorted((random.random(), random.random())) * 2 for _ in range(n)])


def random_permutation_graph(n: int, seed: int = 0) -> nx.Graph[int]:
    """Segments with uniform ends."""
    random = Random(seed)
    return trapezoid_graph([[random.random()] * 2 + [random.random()] * 2 for _ in range(n)])


def random_trapezoid_graph(n: int, seed: int = 0, *, width: float = 0.3) -> nx.Graph[int]:
    """Trapezoids whose two sides, each up to `width` long, start anywhere in [0, 1]."""
    random = Random(seed)
    starts = [(random.random(), random.random()) for _ in range(n)]
    return trapezoid_graph(
        [(x, x + width * random.random(), y, y + width * random.random()) for x, y in starts]
    )


def cocktail_party_graph(n: int) -> nx.Graph[int]:
    """K₂,…,₂: all pairs but 0 1, 2 3, and so on."""
    graph: nx.Graph[int] = nx.complete_graph(n)
    graph.remove_edges_from((k, k + 1) for k in range(0, n - 1, 2))
    return graph


def _ring(n: int) -> nx.Graph[int]:
    graph: nx.Graph[int] = nx.cycle_graph(n) if n > 2 else nx.path_graph(n)
    return graph


RANDOM_FAMILIES: Mapping[str, Callable[[int, int], nx.Graph[int]]] = {
    "Random PI graph": random_pi_graph,
    "Random interval graph": random_interval_graph,
    "Random permutation graph": random_permutation_graph,
    "Random trapezoid graph": random_trapezoid_graph,
}
"""Each takes the number of vertices and a seed."""

NAMED_FAMILIES: Mapping[str, Callable[[int], nx.Graph[int]]] = {
    "Path": nx.path_graph,
    "Cycle": _ring,
    "Complement of a cycle": lambda n: nx.complement(_ring(n)),
    "Complete graph": nx.complete_graph,
    "No edges": nx.empty_graph,
    "Star": lambda n: nx.star_graph(range(n)),
    "Wheel": nx.wheel_graph,
    "Complete bipartite graph": lambda n: nx.complete_bipartite_graph(n // 2, n - n // 2),
    "Cocktail party graph K₂,…,₂": cocktail_party_graph,
    "Ladder": lambda n: nx.Graph(nx.ladder_graph((n + 1) // 2).subgraph(range(n))),
}
"""Each takes the number of vertices."""
