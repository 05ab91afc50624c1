"""Stage 3: the split graph H, which is G̃ with V made a clique."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from pi_engine.stages.domination import Domination
from pi_engine.vocabulary import Vertex


@dataclass(frozen=True)
class SplitGraph:
    """H, on the nodes `("u", x)` and `("v", x)`."""

    domination: Domination

    @property
    def independent_set(self) -> list[tuple[str, Vertex]]:
        """U."""
        return [("u", x) for x in self.domination.order.vertices]

    @property
    def clique(self) -> list[tuple[str, Vertex]]:
        """V."""
        return [("v", x) for x in self.domination.order.vertices]

    @property
    def clique_edge_count(self) -> int:
        """How many edges H has beyond those of G̃."""
        n = len(self.domination.order.vertices)
        return n * (n - 1) // 2

    def to_networkx(self) -> nx.Graph[tuple[str, Vertex]]:
        """H, with all its edges."""
        graph = self.domination.complement.to_networkx()
        graph.add_edges_from(combinations(self.clique, 2))
        return graph
