"""Stage 2: C(P) and G̃, as rows and as matrices."""

from itertools import chain

from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures.scenes.bipartite import ROWS, Layer, enough_for, legend_of, matrix, two_rows, wires
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.styles import BELOW, DIAGONAL, EDGE

QUESTION = "What keeps one triangle from lying left of another?"
WHY = (
    "For x ≺ y, both lines must agree. So every other pair (x, y) is a promise that a line will object. Red "
    "means that the upper line objects: the apex of y comes before that of x. Blue means that the lower "
    "line does: the base of y starts before that of x ends."
)
DEFINITION = (
    "Each element x gets two copies: one in the row U, for the right end of its triangle, and one in the "
    "row V, for the left end. The pair (x, y) joins x in U to y in V. The domination graph C(P) has (x, y) "
    "when x < y. Its bipartite complement G̃ has all other pairs, and among them the diagonal E₀, which is "
    "the pairs (x, x)."
)
ONE_SCREEN = 10
"""The most vertices at which both graphs, each beside its matrix, fit on one screen."""
_GRID = (("hasse", "domination", "domination-matrix"), ("caption", "complement", "complement-matrix"))


def complement_layers(subject: Subject) -> list[Layer]:
    """G̃, with E₀ marked."""
    domination = reached(subject.result.domination)
    return [
        Layer((domination.complement - domination.diagonal).rows, EDGE, "not below"),
        Layer(domination.diagonal.rows, DIAGONAL, "E₀"),
    ]


def teach(subject: Subject, focus: Focus) -> Lesson:
    """Both graphs, with rows and columns from the bottom of P up."""
    domination, only = reached(subject.result.domination), enough_for(subject, focus.vertices)
    line, below = subject.order.extension, [Layer(subject.order.up, BELOW, "below")]
    in_view = ((i, j) for i in only for j in only if subject.order.less(i, j))
    example = next(chain(in_view, domination.graph), None)
    sentences = (
        "Every element appears twice, once in the row U and once in the row V.",
        f"C(P) has {count(len(domination.graph), 'edge')}, one for each relation of P: "
        f"{' < '.join(map(subject.name, example))} gives {subject.pair(example)}."
        if example
        else "P has no relations, so C(P) has no edges.",
        f"G̃ has all the other pairs: {count(len(domination.complement), 'edge')}, {subject.n:,} of "
        "them on the diagonal E₀.",
        "An edge (x, y) of G̃ says that x must not lie wholly left of y, and the later stages ask whether "
        "triangles can keep all these promises at once.",
    )
    graphs = (("domination", "C(P)", below), ("complement", "G̃", complement_layers(subject)))
    gap, height = min(90, 580 / max(len(only), 1)), 212 if subject.n <= ONE_SCREEN else 270
    rows = [
        two_rows(subject, name, title, only, wires(layers, only), legend_of(layers), gap=gap, height=height)
        for name, title, layers in graphs
    ]
    matrices = [
        matrix(subject, f"{name}-matrix", f"{title} as a matrix", layers, line, line, height=height)
        for name, title, layers in graphs
    ]
    hasse = hasse_scene(subject, only, height=height)
    if subject.n > ROWS:
        return Lesson(sentences, linked(subject, [hasse, *matrices, *rows]))
    return Lesson(sentences, linked(subject, [hasse, rows[0], matrices[0], rows[1], matrices[1]], grid=_GRID))
