"""Definitions 6 and 7 and Algorithms 2 and 3, written out literally and slowly."""

from itertools import combinations, product

import networkx as nx


def split_graph(order):
    """H, from a transitive DiGraph."""
    h = nx.Graph()
    h.add_edges_from((("u", x), ("v", y)) for x, y in product(order, repeat=2) if not order.has_edge(x, y))
    h.add_edges_from((("v", x), ("v", y)) for x, y in combinations(order, 2))
    return h


def apart(h, x, y):
    return x != y and not h.has_edge(x, y)


def conflict_graph(h):
    star = nx.Graph()
    star.add_nodes_from(map(frozenset, h.edges))
    for (a, b), (c, d) in combinations(h.edges, 2):
        if (apart(h, b, c) and apart(h, d, a)) or (apart(h, b, d) and apart(h, c, a)):
            star.add_edge(frozenset((a, b)), frozenset((c, d)))
    return star


def literals(star):
    literal = {}
    for variable, component in enumerate(nx.connected_components(star), start=1):
        for edge, side in nx.bipartite.color(star.subgraph(component)).items():
            literal[edge] = variable if side else -variable
    return literal


def phi1(h, literal):
    away = {x: [y for y in h if apart(h, x, y)] for x in h}
    steps = {x: [(y, z) for y in away[x] for z in h[y]] for x in h}
    clauses = set()
    for v1 in h:
        for v2, v3 in steps[v1]:
            for v4, v5 in steps[v3]:
                for v6 in away[v5]:
                    if h.has_edge(v6, v1):
                        three = {literal[frozenset(edge)] for edge in ((v2, v3), (v4, v5), (v6, v1))}
                        if not any(-x in three for x in three):
                            clauses |= {frozenset(three), frozenset(-x for x in three)}
    return clauses


def phi2(order, h, star, literal):
    """φ₂′ and φ₂″."""

    def off_diagonal(i, j):
        return i != j and h.has_edge(("u", i), ("v", j))

    prime, double_prime = set(), set()
    for i, j, t in product(order, repeat=3):
        if not off_diagonal(i, j) and off_diagonal(i, t) and off_diagonal(t, j):
            e, f = as_set((i, t)), as_set((t, j))
            trivial = literal[e] == -literal[f] or not star[e] or not star[f]
            (prime if trivial else double_prime).add(frozenset((literal[e], literal[f])))
    return prime, double_prime


def as_set(edge):
    return frozenset((("u", edge[0]), ("v", edge[1])))
