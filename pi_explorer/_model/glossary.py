"""The terms of the pages, each with a definition for someone who knows what a graph is and nothing more.

A definition is plain text. `prose.term` marks a term in a sentence, and `prose.with_terms` finds them.
"""

GLOSSARY = {
    # Triangles
    "simple-triangle graph": (
        "A graph that records which triangles meet, where each has its apex on one line and its base on a "
        "parallel line. Also called a PI graph, for point and interval."
    ),
    "apex": "The corner of a triangle that lies on the upper line.",
    "base": "The side of a triangle that lies on the lower line.",
    "meet": "Two triangles meet if they share a point. Their vertices are then adjacent.",
    "left of": (
        "x is left of y, written x ≺ y, if the apex of x comes before that of y, and the base of x ends "
        "before that of y starts. Two triangles that do not meet always stand like that, one way or the "
        "other."
    ),
    # Graphs and orders
    "G": "The graph: one vertex for each triangle, and an edge for each two that meet.",
    "complement": "The graph on the same vertices that joins just the pairs that are not adjacent.",
    "non-edge": "Two vertices that are not adjacent.",
    "induced": "An induced subgraph keeps some of the vertices, and every edge between them.",
    "4-cycle": "Four vertices joined in a ring, with neither diagonal.",
    "clique": "Vertices that are all adjacent to each other.",
    "independent set": "Vertices of which no two are adjacent.",
    "bipartite": (
        "A graph is bipartite if its vertices can take two colors so that every edge has one end of each. "
        "That fails exactly when it has a cycle of odd length."
    ),
    "component": "A largest part of a graph in which paths join every two vertices.",
    "odd cycle": (
        "A cycle with an odd number of vertices. Two colors cannot take turns all the way round it."
    ),
    "order": "A relation ≺ that is transitive and never holds both ways. Some pairs may be unrelated.",
    "P": (
        "The order that says which triangle is left of which. It relates just the pairs that are not "
        "adjacent in G."
    ),
    "transitive": "If x ≺ y and y ≺ z, then x ≺ z.",
    "transitive orientation": (
        "A direction for every edge, such that x → y and y → z always come with x → z."
    ),
    "incomparable": "Neither is before the other in the order. Their triangles meet.",
    "forcing": (
        "One choice forces another if it leaves only one way to make it. If y and z meet, and x meets "
        "neither, then the side of x on which y stands forces the side of z."
    ),
    "Hasse diagram": "A drawing of an order in which x ≺ y when a path leads upward from x to y.",
    "linear order": "An order in which every two elements are related, like points on a line.",
    "interval order": "The order of some intervals on a line: x ≺ y when x ends before y starts.",
    "linear-interval order": (
        "The left-to-right order of triangles between two lines: the pairs on which a linear order (the "
        "apexes) and an interval order (the bases) agree."
    ),
    # Crossings
    "chain": "Two triangles side by side: a pair a ≺ b.",
    "crossing": (
        "Two chains a ≺ b and c ≺ d in which each of a and b meets each of c and d. They must cross like "
        "an X. In G this is a 4-cycle."
    ),
    "2+2": (
        "Two chains a ≺ b and c ≺ d with no other relation among the four: a crossing, as the order sees it."
    ),
    "settle": "To settle a crossing is to say which of its two chains has its apexes first.",
    "arrow": "x → y says that the apex of x must come before the apex of y.",
    "pair": (
        "The pair (x, y) asks whether x is left of y. If it is not, one of the two lines must give a reason."
    ),
    "promise": (
        "A pair (x, y) in which x must not lie left of y. One of the two lines has to keep it: the upper "
        "(red) or the lower (blue)."
    ),
    "red": (
        "The pair (x, y) is red if the upper line keeps x from being left of y: the apex of y comes before "
        "that of x."
    ),
    "blue": (
        "The pair (x, y) is blue if the lower line keeps x from being left of y: the base of y starts "
        "before that of x ends."
    ),
    "circle": (
        "Demands that each point come before the next, and the last before the first. No line can meet "
        "them all."
    ),
    "short circle": "Arrows j → t → i between apexes, although i is left of j, or is j itself.",
    "circle of three": (
        "Three chains that cross each other, with the first before the second, the second before the "
        "third, and the third before the first."
    ),
    "pivot": (
        "The chain on which one step of the repair turns. All that is before it gets put before all that "
        "is after it, as in quicksort."
    ),
    "early": "A chain that crosses the pivot and has its apexes before the pivot's.",
    "late": "A chain that crosses the pivot and has its apexes after the pivot's.",
    "wrong crossing": (
        "A crossing that puts a late chain before an early one. With the pivot they make a circle of three."
    ),
    "repair": (
        "Take each chain as the pivot once, and turn its wrong crossings round. No circle of three is left "
        "after that."
    ),
    "quicksort": (
        "A way to sort: pick one item, the pivot, put all smaller items before it and all larger ones after "
        "it, and repeat."
    ),
    # The paper's objects
    "C(P)": (
        "The order written as a bipartite graph. Each vertex has a copy u and a copy v, and u of x is "
        "joined to v of y when x ≺ y."
    ),
    "G̃": (
        "The bipartite graph of all pairs (x, y) in which x is not left of y. Each of them needs a reason, "
        "red or blue."
    ),
    "E₀": "The pairs (x, x). Only the lower line can give their reason: a base starts before it ends.",
    "U": "The first copies of the vertices. In a pair (x, y), x stands in U.",
    "V": "The second copies of the vertices. In a pair (x, y), y stands in V.",
    "U and V": "Two copies of the vertices. The pair (x, y) is drawn as a line from x in U to y in V.",
    "split graph": "A graph whose vertices fall into a clique and an independent set.",
    "H": (
        "G̃ with all copies v joined to each other. A circle on one line shows in H as an alternating cycle."
    ),
    "alternating cycle": (
        "A closed walk that takes edges and non-edges in turn. If its edges had one color, the apexes or "
        "the bases would run in a circle."
    ),
    "AC₄": "An alternating cycle of two edges and two non-edges. In H it is a crossing.",
    "AC₆": "An alternating cycle of three edges and three non-edges.",
    "AP₆": "An AC₆ whose six vertices all differ.",
    "AP₅": "An AC₆ in which two opposite corners are one vertex.",
    "ceiling": "In an AP₆, the edge opposite a chosen non-edge, which the paper calls the base.",
    "front": "In an AP₆, the diagonal that touches neither the chosen non-edge nor its ceiling.",
    "threshold completion": (
        "A threshold graph that has all edges of one color, and uses only edges of the graph. In H it lines "
        "up all the points of one line."
    ),
    "conflict": (
        "Two pairs conflict if they cannot have the same color, because they are the red and the blue pair "
        "of one crossing."
    ),
    "H*": (
        "The conflict graph: one vertex for each edge of H, and a line between two that cannot have the "
        "same color."
    ),
    "committed": "A pair is committed if it has a conflict, and so lies in a crossing.",
    "variable": (
        "One choice, true or false, that settles a crossing and all the crossings that are tied to it."
    ),
    "literal": "A variable or its negation. Each pair in a crossing has one, and is red when it is false.",
    "¬": "Not: ¬x is true when x is false.",
    "∨": "Or: (x ∨ y) is true when at least one of the two is.",
    "clause": (
        "A demand that at least one of some literals be true. Here each clause forbids one circle of apexes."
    ),
    "φ₁": "The clauses of three literals. They forbid every circle of three.",
    "φ₂": "The clauses of two literals: φ₂′ and φ₂″ together.",
    "φ₂′": (
        "The clauses of φ₂ that speak of a pair with no conflict. Such a pair can be blue, which makes "
        "them true."
    ),
    "φ₂″": ("The clauses of two literals whose pairs both lie in crossings. They forbid every short circle."),
    "2-SAT": (
        "The problem of satisfying clauses that have two literals each. It can be solved in linear time."
    ),
    "implication": "A clause (a ∨ b), read as a rule: if a is false then b is true.",
    "chain graph": (
        "A bipartite graph in which the neighborhoods on one side are nested, each inside the next. It is "
        "what one line can do."
    ),
    "cover": (
        "Two chain graphs, a red one for the apexes and a blue one for the bases, that together have just "
        "the edges of G̃."
    ),
    "E₁": "The chain graph of the upper line: the red pairs, and those it takes on to make a staircase.",
    "E₂": "The chain graph of the lower line: the blue pairs, and those it takes on to make a staircase.",
    "P₁": "The order of the apexes on the upper line. It is a linear order.",
    "P₂": "The order of the bases: x is before y if the base of x ends before that of y starts.",
    # Classes, and proofs of a "no"
    "interval graph": "A graph that records which intervals of a line meet.",
    "threshold graph": (
        "A graph whose vertices have weights, with an edge just where two weights add up to more than some "
        "bound. These are the graphs with no alternating cycle."
    ),
    "permutation graph": "A graph that records which segments between two parallel lines cross.",
    "trapezoid graph": (
        "A graph that records which trapezoids meet, where each has one side on each of two parallel lines."
    ),
    "triangle graph": (
        "Like a simple-triangle graph, but a triangle may be upside down. Also called a PI* graph. "
        "Recognizing these is NP-complete."
    ),
    "cocomparability graph": "A graph whose non-edges can be directed so that they form an order.",
    "alternately orientable": (
        "A graph whose edges can be directed so that they alternate round every induced cycle of four or "
        "more vertices."
    ),
    "asteroidal triple": (
        "Three vertices, no two adjacent, of which every two are joined by a path that avoids the third "
        "and its neighbors."
    ),
    "AT-free": "A graph with no asteroidal triple.",
    "obstruction": (
        "A graph that is not a simple-triangle graph, but becomes one as soon as any one vertex is removed."
    ),
    "certificate": "Evidence for an answer that a short, separate program can check.",
}

OTHER_WORDINGS = {
    "apexes": "apex",
    "uncommitted": "committed",
    "forces": "forcing",
    "transitively": "transitive",
    "cocomparability": "cocomparability graph",
    "circles of three": "circle of three",
    "PI graph": "simple-triangle graph",
    "PI* graph": "triangle graph",
    "PI*": "triangle graph",
}
"""Beside a capital first letter and a plural in -s."""

EVERYDAY = frozenset(
    {"G", "meet", "order", "pair", "circle", "early", "late", "cover", "settle", "arrow", "∨", "¬"}
)
"""Entries that are too common, or too often meant otherwise, to be marked unless a sentence asks for it.

An underline would also turn a sign into another one.
"""
