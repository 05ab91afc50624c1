"""The fewest steps of each kind of proof, and the two upper classes, straight from their definitions."""

from itertools import combinations, permutations
from math import inf

import networkx as nx

from pi_engine import is_simple_triangle


def fewest_reversing(forces):
    """The shortest way from some arrow to its reverse, in a graph on arrows."""
    lengths = (nx.single_source_shortest_path_length(forces, arrow).get(arrow[::-1]) for arrow in forces)
    return min(filter(None, lengths), default=None)


def fewest_paths(g):
    forces = nx.Graph()
    for x in g:
        for piece in nx.connected_components(g.subgraph(set(g) - {x} - set(g[x]))):
            for y, z in combinations(piece, 2):
                forces.add_edges_from([((x, y), (x, z)), ((y, x), (z, x))])
    return fewest_reversing(forces)


def squares(g):
    """Each induced 4-cycle a, c, b, d, as its two pairs of opposite corners, in both orders."""
    apart = list(nx.non_edges(g))
    return [(p, q) for p, q in permutations(apart, 2) if all(g.has_edge(x, y) for x in p for y in q)]


def fewest_four_cycles(g):
    forces = nx.Graph()
    for sources, sinks in squares(g):
        forces.add_edges_from(combinations([(x, y) for x in sources for y in sinks], 2))
    return fewest_reversing(forces)


def fewest_apex_steps(g, less):
    """Each case runs to some crossing, and on from there to one that closes a circle with it."""
    ways = [(*(p if less(*p) else p[::-1]), *(q if less(*q) else q[::-1])) for p, q in squares(g)]

    def at_most(x, y):
        return x == y or less(x, y)

    forces = nx.DiGraph((v, w) for v in ways for w in ways if at_most(w[0], v[1]) and at_most(v[2], w[3]))
    far = dict(nx.all_pairs_shortest_path_length(forces))
    to_circle = {
        v: min((d for w, d in far[v].items() if at_most(v[2], w[1]) and at_most(w[2], v[1])), default=inf)
        for v in ways
    }
    steps = {u: 2 + min(d + to_circle[v] for v, d in far[u].items()) for u in ways}
    return min(steps[a, b, c, d] + steps[c, d, a, b] for a, b, c, d in ways)


def fewest_to_delete(g):
    return next(
        size
        for size in range(len(g) + 1)
        if any(is_simple_triangle(g.subgraph(set(g) - set(gone))) for gone in combinations(g, size))
    )


def alternates(g, arrows):
    arrows = set(arrows)
    return all(len({(x, y) in arrows for x in p for y in q}) == 1 for p, q in squares(g))
