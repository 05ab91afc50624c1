"""Records with exactly one thing wrong, and honest ones that between them use every kind of step.

Vertices are letters, and "ab" is an edge, an arc a < b, or a step of a walk.
"""

import networkx as nx

from pi_engine import recognize_order
from pi_engine.stages.triangles import place_trapezoids


def pairs(text):
    return [list(pair) for pair in text.split()]


def record(verdict, vertices, edges, order, **certificate):
    listed = None if order is None else list(order)
    graph = {"vertices": list(vertices), "edges": pairs(edges), "order": listed}
    return {"format": 1, "verdict": verdict, **graph, "certificate": certificate}


def triangles(edges, order="ab", **corners):
    return record("pi", "ab", edges, order, triangles=corners)


def forcing(vertices, edges, walk):
    return record("not-cocomparability", vertices, edges, None, walk=pairs(walk))


def on_order(arcs):
    return recognize_order(nx.DiGraph(arcs.split()))


def odd_cycle(arcs, walk):
    return on_order(arcs).to_dict() | {"verdict": "not-trapezoid", "certificate": {"walk": pairs(walk)}}


def contradiction(arcs, walk, **changed):
    result = on_order(arcs)
    shapes = {x: list(corners) for x, corners in place_trapezoids(result.literals).items()}
    certificate = {"walk": pairs(walk), "trapezoids": shapes | changed}
    return result.to_dict() | {"verdict": "trapezoid-not-pi", "certificate": certificate}


def with_edge(record, edge):
    return record | {"edges": record["edges"] + pairs(edge)}


PENTAGON = "abcde", "ab bc cd de ea"
PATH_AND_POINT = "abcd", "ad bd"
SQUARE, CROWN = "ab cd", "ab af cb cd ed ef"
TWO_VARIABLES = "ab ca cd eb ef fd"
NOT_PI, ITS_WALK = "ab bc da dh fe fg gc he", "dg fb ae hc ge dg fa ae hc fh"
APART = triangles("", a=[0, 0, 1], b=[1, 2, 3])
MEETING = triangles("ab", a=[0, 0, 2], b=[1, 1, 3])


def with_z(corners):
    """An honest "no", in which one more vertex z is above all others and has this trapezoid."""
    return contradiction(f"{NOT_PI} cz ez", ITS_WALK, z=corners)


HONEST = {
    "no vertices": record("pi", "", "", "", triangles={}),
    "triangles apart": APART,
    "bases that overlap": MEETING,
    "bases that touch": triangles("ab", a=[0, 0, 1], b=[1, 1, 2]),
    "apexes that touch": triangles("ab", a=[0, 0, 1], b=[0, 2, 3]),
    "segments that cross": triangles("ab", a=[1, 0, 0], b=[0, 1, 1]),
    "a forcing chain": forcing(*PENTAGON, "ac ad bd be ce ca"),
    "an odd cycle": odd_cycle(CROWN, "ad eb cf"),
    "a contradiction": contradiction(NOT_PI, ITS_WALK),
    "a trapezoid far to the right": with_z([90, 91, 90, 91]),
    "a step from (i, e) to (e, i)": contradiction(
        "ai ib bc da dh fe fg gc he ej", "ie ei aj hc ge dg fi ie hc fh dg fb"
    ),
}

# Each forgery, with what the checker must say about it.
FORGED = {
    "a list": ([], "JSON object"),
    "format true": (APART | {"format": True}, "must be 1, not True"),
    "format 2": (APART | {"format": 2}, "must be 1, not 2"),
    "vertices in one string": (APART | {"vertices": "ab"}, '"vertices" must be a list of names'),
    "a number for a name": (forcing([*"abcde", 7], PENTAGON[1], "ac ad bd be ce ca"), "list of names"),
    "an order in one string": (APART | {"order": "ab"}, '"order" must be a list of names'),
    "a name twice": (forcing("abcdee", PENTAGON[1], "ac ad bd be ce ca"), "a name twice"),
    "edges in an object": (APART | {"edges": {}}, '"edges" must be a list of pairs'),
    "an edge in one string": (MEETING | {"edges": ["ab"]}, "list of pairs"),
    "an edge with three ends": (MEETING | {"edges": [list("aba")]}, "list of pairs"),
    "a loop": (APART | {"edges": pairs("aa")}, "(a, a) does not join"),
    "an edge from nowhere": (APART | {"edges": pairs("za")}, "(z, a) does not join"),
    "an edge to nowhere": (APART | {"edges": pairs("az")}, "(a, z) does not join"),
    "no certificate": (APART | {"certificate": None}, 'no "certificate"'),
    "an unknown verdict": (APART | {"verdict": "yes"}, "'yes' is none of pi, trapezoid-not-pi"),
    "no walk": (HONEST["an odd cycle"] | {"certificate": {}}, '"walk" must be a list of pairs'),
    "triangles in a list": (APART | {"certificate": {"triangles": []}}, "must give 3 integers"),
    "a corner that is no integer": (triangles("", a=[0, 0, 1], b=[1, 2, 3.5]), "must give 3 integers"),
    "a triangle with four corners": (triangles("", a=[0, 0, 1], b=[1, 1, 2, 3]), "must give 3 integers"),
    "a trapezoid with three": (with_z([90, 90, 91]), "must give 4 integers"),
    # The order
    "an order with a forcing chain": (HONEST["a forcing chain"] | {"order": list("abcde")}, "no order"),
    "no order": (APART | {"order": None}, "every vertex exactly once"),
    "an order that omits a vertex": (MEETING | {"order": ["a"]}, "every vertex exactly once"),
    "an order with a stranger": (APART | {"order": ["a", "z"]}, "every vertex exactly once"),
    "x < y < z, but x meets z": (
        with_edge(odd_cycle(f"{CROWN} xy yz", "ad eb cf"), "xz"),
        "x < y < z, but not x < z",
    ),
    # Triangles and trapezoids
    "a triangle too few": (triangles("", a=[0, 0, 1]), "one triangle for each vertex"),
    "a triangle too many": (triangles("", a=[0, 0, 1], b=[1, 2, 3], z=[2, 4, 5]), "and no other"),
    "a base inside out": (triangles("", a=[0, 1, 0], b=[1, 2, 3]), "triangle of a has a left end beyond"),
    "a top inside out": (with_z([91, 90, 90, 91]), "trapezoid of z has a left end beyond"),
    "a bottom inside out": (with_z([90, 91, 91, 90]), "trapezoid of z has a left end beyond"),
    "apexes in the wrong order": (
        triangles("", a=[1, 0, 1], b=[0, 2, 3]),
        "a must lie wholly left of that of b",
    ),
    "apexes that touch": (triangles("", a=[0, 0, 1], b=[0, 2, 3]), "a must lie wholly left of that of b"),
    "bases that overlap": (triangles("", a=[0, 0, 2], b=[1, 1, 3]), "a must lie wholly left of that of b"),
    "bases that touch": (triangles("", a=[0, 0, 1], b=[1, 1, 2]), "a must lie wholly left of that of b"),
    "neighbors apart": (APART | {"edges": pairs("ab")}, "a must not lie wholly left of that of b"),
    "neighbors apart, the later one left": (
        triangles("ab", b=[0, 0, 1], a=[1, 2, 3]),
        "b must not lie wholly left of that of a",
    ),
    "a trapezoid that reaches back": (with_z([-1, 91, 90, 91]), "must lie wholly left of that of z"),
    # Forcing chains. Every graph here but the pentagon is PI
    "a tail from nowhere": (forcing(*PENTAGON, "zc ca"), "Step 1 of the walk, (z, c), names an unknown"),
    "a head from nowhere": (forcing(*PENTAGON, "ac az"), "Step 2 of the walk, (a, z), names an unknown"),
    "no arcs": (forcing(*PATH_AND_POINT, ""), "first one reversed"),
    "a loop is its own reverse": (
        forcing(*PATH_AND_POINT, "aa"),
        "Step 1 of the walk, (a, a), is not an arc",
    ),
    "edges for arcs": (forcing("abc", "ab bc ca", "ab ac bc ba"), "(a, b), is not an arc"),
    "adjacent heads, but two tails": (forcing(*PATH_AND_POINT, "ab cd ba"), "(a, b), does not force (c, d)"),
    "adjacent tails, but two heads": (forcing(*PATH_AND_POINT, "ab dc ba"), "(a, b), does not force (d, c)"),
    "one tail, but heads apart": (
        forcing(*PATH_AND_POINT, "ab ac dc bc ba"),
        "Step 1 of the walk, (a, b), does",
    ),
    "one head, but tails apart": (
        forcing(*PATH_AND_POINT, "ab cb cd ca ba"),
        "Step 1 of the walk, (a, b), does",
    ),
    "a last arc with another head": (forcing(*PENTAGON, "ac ad bd be ce"), "first one reversed"),
    "a last arc with another tail": (forcing(*PENTAGON, "ac ad bd be ce ca da"), "first one reversed"),
    # Odd cycles, on orders that are PI
    "an even cycle": (odd_cycle(SQUARE, "ad cb"), "odd length, but has 2 edges"),
    "a chain in conflict with itself": (
        odd_cycle(SQUARE, "ab"),
        "Step 1 of the walk, (a, b), is not an edge",
    ),
    "a pair of E₀": (odd_cycle("ab bc", "bb ac bb"), "Step 2 of the walk, (a, c), is not an edge"),
    "only the first chain of each crossing": (odd_cycle("ab bc de", "ae bb dc"), "does not force"),
    "only the second chain of each crossing": (odd_cycle("ab bc de", "ae dc bb"), "does not force"),
    "a clause in an odd cycle": (odd_cycle("ab ag bc db de ec ef gf", "eb bf gc dg ae"), "does not force"),
    # Contradictions, on orders that are PI
    "an odd walk": (
        contradiction("ab ag bc db df fe ge", "eb be fc af dg gc be"),
        "even length, but has 7 edges",
    ),
    "no edge in both colors": (contradiction(SQUARE, "ad cb"), "both an even and an odd place"),
    "edges that come again in their own color": (contradiction(SQUARE, "ad cb " * 4), "an odd place"),
    "a clause from blue to red": (
        contradiction("ab ca cd ed ef fb", "ad db fd cf ea ad db fd cf ea"),
        "Step 2 of the walk, (d, b), does not force the other color on (f, d)",
    ),
    "arrows that do not join, tail to head": (
        contradiction(TWO_VARIABLES, "ad ea cf ad fb cf ea fb"),
        "does not force",
    ),
    "arrows that do not join, head to tail": (
        contradiction(TWO_VARIABLES, "ad cf ea ad fb ea cf fb"),
        "does not force",
    ),
    # True verdicts with false proofs: two arrows in a row are a clause only if they close a circle.
    "an arrow before, and no circle": (
        contradiction(NOT_PI, "ag ge hc ae fb ag fb ae hc fh dg fb"),
        "Step 1 of the walk, (a, g), does not force the other color on (g, e)",
    ),
    "an arrow after, and no circle": (
        contradiction(NOT_PI, "ge ag fb ae hc ge hc ae fb dg fh hc"),
        "Step 1 of the walk, (g, e), does not force the other color on (a, g)",
    ),
}
