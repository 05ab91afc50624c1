"""Stage 2: C(P) and G̃, as rows and as matrices."""

from pi_explorer.lessons.lesson import Focus, Lesson
from pi_explorer.prose import count
from pi_explorer.scenes.bipartite import ROWS, Layer, legend_of, matrix, two_rows, wires
from pi_explorer.scenes.graphs import hasse_scene
from pi_explorer.scenes.styles import BELOW, DIAGONAL, EDGE
from pi_explorer.scenes.topics import linked
from pi_explorer.subject import Subject, reached

DEFINITION = (
    "Each element x gets two copies: one in the row U, for the right end of its triangle, and one in the "
    "row V, for the left end. The pair (x, y) joins x in U to y in V. The domination graph C(P) has (x, y) "
    "when x < y. Its bipartite complement G̃ has all other pairs, and among them the diagonal E₀, which is "
    "the pairs (x, x)."
)


def complement_layers(subject: Subject) -> list[Layer]:
    """G̃, with E₀ marked."""
    domination = reached(subject.result.domination)
    return [
        Layer((domination.complement - domination.diagonal).rows, EDGE, "not below"),
        Layer(domination.diagonal.rows, DIAGONAL, "E₀"),
    ]


def teach(subject: Subject, focus: Focus) -> Lesson:
    """Both graphs, with rows and columns from the bottom of P up."""
    domination, only = reached(subject.result.domination), subject.window(ROWS, focus.vertices)
    line, below = subject.order.extension, [Layer(subject.order.up, BELOW, "below")]
    example = next(iter(domination.graph), None)
    sentences = (
        "Every element appears twice, once in the row U and once in the row V.",
        f"C(P) has {count(len(domination.graph), 'edge')}, one for each relation of P: "
        f"{' < '.join(map(subject.name, example))} gives {subject.pair(example)}."
        if example
        else "P has no relations, so C(P) has no edges.",
        f"G̃ has all the other pairs: {count(len(domination.complement), 'edge')}, including the diagonal E₀.",
        "An edge (x, y) of G̃ says that x must not lie wholly left of y, and the later stages ask whether "
        "triangles can keep all these promises at once.",
    )
    graphs = (("domination", "C(P)", below), ("complement", "G̃", complement_layers(subject)))
    scenes = [
        two_rows(subject, name, title, only, wires(layers, only), legend_of(layers), gap=31)
        for name, title, layers in graphs
    ]
    matrices = [
        matrix(subject, f"{name}-matrix", f"{title} as a matrix", layers, line, line)
        for name, title, layers in graphs
    ]
    hasse = hasse_scene(subject, only)
    small = [hasse, scenes[0], matrices[0], scenes[1], matrices[1]]
    return Lesson(sentences, linked(subject, small if subject.n <= 10 else [hasse, *matrices, *scenes]))
