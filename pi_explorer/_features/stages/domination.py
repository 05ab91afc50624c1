"""Stage 2: C(P) and G̃, as rows and as matrices."""

from dataclasses import replace
from functools import partial

from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.bipartite import Layer, enough_for, legend_of, matrix, two_rows, wires
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.voices import any_promise, red_or_blue
from pi_explorer._pictures.styles import BELOW, DIAGONAL, EDGE

QUESTION = "What keeps one triangle from lying left of another?"
WHY = (
    "For x ≺ y, both lines must agree. For every other pair (x, y) a line must object: call such a pair a "
    "promise. Red means that the upper line keeps it: the apex of y comes before that of x. Blue means that "
    "the lower line does: the base of y starts before that of x ends."
)
DEFINITION = (
    "Each element x gets two copies: one in the row U, for the right end of its triangle, and one in the "
    "row V, for the left end. The pair (x, y) joins x in U to y in V. The domination graph C(P) has (x, y) "
    "when x ≺ y. Its bipartite complement G̃ has all other pairs, the promises. Among them is the "
    "diagonal E₀, which is the pairs (x, x)."
)
_TITLES = {"domination": "C(P)", "complement": "G̃"}
_HEIGHT = 180
"""At which two rows of pictures fit on one screen."""
_PAIRED = 10
"""The most vertices at which a matrix of that height can be read."""


def complement_layers(subject: Subject) -> list[Layer]:
    """G̃, with E₀ marked."""
    domination = reached(subject.result.domination)
    return [
        Layer((domination.complement - domination.diagonal).rows, EDGE, "promise"),
        Layer(domination.diagonal.rows, DIAGONAL, "E₀, the promises (x, x)"),
    ]


def teach(subject: Subject, focus: Focus) -> Lesson:
    """Both graphs, with rows and columns from the bottom of P up."""
    domination, only = reached(subject.result.domination), enough_for(subject, focus.vertices)
    below, others = _rows(subject, "domination", only), _rows(subject, "complement", only)
    if subject.n <= _PAIRED:
        scenes = [below, _matrix(subject, "domination"), others, _matrix(subject, "complement")]
        grid = ("domination", "domination-matrix"), ("complement", "complement-matrix")
    else:
        scenes = [below, others, _matrix(subject, "complement")]
        grid = ("domination", "complement-matrix"), ("complement", "complement-matrix")
    figure = linked(
        subject,
        scenes,
        "domination",
        grid=() if scenes[-1].zoom else grid,
        inset=red_or_blue(subject, any_promise(subject, only)) if only else None,
    )
    facts = (
        f"{count(len(domination.graph), 'edge')} in C(P)",
        f"{count(len(domination.complement), 'promise')} in G̃",
    )
    return Lesson(_answer(subject, only), figure, facts=facts, more=partial(_more, only=only))


def _more(subject: Subject, only: list[int]) -> list[Scene]:
    return [hasse_scene(subject, only), *([_matrix(subject, "domination")] if subject.n > _PAIRED else [])]


def _layers(subject: Subject, name: str) -> list[Layer]:
    return [Layer(subject.order.up, BELOW, "x ≺ y")] if name == "domination" else complement_layers(subject)


def _rows(subject: Subject, name: str, only: list[int]) -> Scene:
    layers, gap = _layers(subject, name), min(80, 580 / max(len(only), 1))
    edges, legend = wires(layers, only), legend_of(layers)
    return two_rows(subject, name, _TITLES[name], only, edges, legend, gap=gap, height=_HEIGHT)


def _matrix(subject: Subject, name: str) -> Scene:
    line, paired, title = subject.order.extension, subject.n <= _PAIRED, f"{_TITLES[name]} as a matrix"
    layers, height = _layers(subject, name), _HEIGHT if paired else 2 * _HEIGHT
    scene = matrix(subject, f"{name}-matrix", title, layers, line, line, height=height)
    # A margin keeps a narrow matrix from being enlarged past the height of its row.
    return replace(scene, width=max(scene.width, 270))


def _answer(subject: Subject, only: list[int]) -> tuple[str, ...]:
    if not only:
        return "With no vertices there are no pairs.", "So there is no promise to keep."
    i, j = promise = any_promise(subject, only)
    if subject.result.adjacency[i] >> j & 1:
        reason = f"{subject.name(i)} meets {subject.name(j)}"
    else:
        reason = f"{subject.name(i)} does not lie left of {'itself' if i == j else subject.name(j)}"
    return (
        f"Here {reason}, so {subject.pair(promise)} is a promise, and needs a color.",
        "Draw each pair as a line from x in a row U to y in a row V. The pairs with x ≺ y make C(P), the "
        "domination graph, and the promises make G̃.",
    )
