"""Positions at which an obstruction looks like its name."""

from functools import lru_cache

import networkx as nx
import numpy as np

from pi_engine import bitsets
from pi_engine.analysis.subgraphs import hole
from pi_explorer.scenes.geometry import ring
from pi_explorer.scenes.layout import HEIGHT, MARGIN, MAX_LAID_OUT, WIDTH, graph_layout
from pi_explorer.scenes.scene import Point


@lru_cache(maxsize=256)
def obstruction_layout(adjacency: tuple[int, ...]) -> tuple[Point, ...] | None:
    """On the editor's canvas; None if there are too many vertices."""
    n, middle, radius = len(adjacency), (WIDTH / 2, HEIGHT / 2), HEIGHT / 2 - MARGIN
    if n > MAX_LAID_OUT:
        return None
    # The complement of C₆ is better known as the prism.
    cycle = hole(adjacency, bitsets.everything(n)) or (
        n > 6 and hole(bitsets.complement(adjacency), bitsets.everything(n))
    )
    if cycle:
        points = np.array(ring(n, middle, radius, radius))[np.argsort(cycle)]
    else:
        points = np.array(graph_layout(adjacency), dtype=float)
        graph = nx.from_numpy_array(bitsets.to_matrix(adjacency))
        degrees = [row.bit_count() for row in adjacency]
        branching = min(degrees) == 1 and max(degrees) > 2 and nx.is_connected(graph)
        # The standard layout puts these on a circle, where a net looks like no net.
        if branching and n <= 12 and graph.size() <= n + 3:
            relaxed = nx.kamada_kawai_layout(graph, pos=dict(enumerate((points - middle) / radius)))
            points = np.array([relaxed[i] for i in range(n)]) * radius + middle
    return tuple((x, y) for x, y in points.round().astype(int).tolist())
