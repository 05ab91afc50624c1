"""The witness of one class of the ladder, in words and pictures."""

from collections.abc import Mapping
from typing import cast

from pi_engine import Proof, ProofKind, UpsideDown, Verdict, bitsets
from pi_engine.analysis._obstructions import argued_obstruction
from pi_engine.analysis._rungs import ALTERNATING, AT_FREE
from pi_engine.analysis.ladder import Membership, Obstruction
from pi_engine.analysis.witnesses import (
    AlternatingSquare,
    ChordlessSquare,
    EdgeForcingChain,
    Intervals,
    Model,
    Orientation,
    Segments,
    Trapezoids,
    Weights,
)
from pi_engine.certificates._models import Alternation, Pieces
from pi_engine.certificates.proofs import ForcingChain, OddCycle, Triangles
from pi_engine.vocabulary import Edge
from pi_explorer._features.atlas.model_scenes import alternation_scene, intervals_scene, weights_scene
from pi_explorer._features.atlas.names import TRIANGLE, full_name
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._model import prose
from pi_explorer._model.argument import argument, paths, staged
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.graphs import WHOLE, graph_scene, hasse_scene, in_colors
from pi_explorer._pictures.scenes.obstruction import EXCERPT, obstruction_figure
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import model_scene
from pi_explorer._pictures.scenes.upside_down import upside_down_scene

DEFINITIONS = {
    "threshold": "A threshold graph joins two vertices when their weights add up to more than some bound.",
    "interval": "An interval graph records which intervals of a line meet.",
    "permutation": "A permutation graph records which segments cross, where each joins two parallel lines.",
    "simple-triangle": "A simple-triangle graph records which triangles meet, each with its apex on one "
    "line and its base on a parallel line.",
    "trapezoid": "A trapezoid graph records which trapezoids meet, where each spans two parallel lines.",
    "cocomparability": "A cocomparability graph joins the incomparable elements of a partial order.",
    ALTERNATING: "An alternately orientable cocomparability graph is a cocomparability graph whose edges can "
    "be directed so that they alternate round every induced 4-cycle.",
    AT_FREE: "An AT-free graph has no asteroidal triple: three non-adjacent vertices, of which every two are "
    "joined by a path that avoids the third and its neighbors.",
    TRIANGLE: "A triangle (PI*) graph records which triangles meet, where each may have its apex on either "
    "line. Recognizing these is NP-complete, while simple-triangle graphs take polynomial time: that "
    "contrast is the point of Mertzios’s paper.",
}
_EFFORT = 50_000
_ARROW = "\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}"


def witness_lesson(subject: Subject, name: str, answer: Membership) -> Lesson:
    """A model beside G, or an obstruction inside G and alone."""
    witness = answer.witness
    if isinstance(witness, Obstruction):
        vertices = cast(tuple[int, ...], witness.vertices)
        called = (
            full_name(bitsets.restrict(subject.result.adjacency, vertices)) or "a graph outside the class"
        )
        sentences = (
            f"The vertices {subject.listing(vertices, 12)} induce {called}.",
            _gist(subject, witness) if name == "simple-triangle" else _reason(subject, witness),
            *(["It is minimal: without any one vertex, it is in the class."] if witness.minimal else []),
        )
        return Lesson(sentences, obstruction_figure(subject, vertices))
    only = subject.window(WHOLE if subject.n <= WHOLE else EXCERPT)
    sentence, scene = _model(subject, witness, only)
    if name == AT_FREE and isinstance(witness, Orientation):
        sentence = "Three non-adjacent vertices form a chain in P, and the middle one parts the other two."
    # Beside a model that needs zooming, a small part of G would only push it off the screen.
    scenes = (
        [scene]
        if scene.zoom or isinstance(witness, Alternation | Pieces)
        else [in_colors(graph_scene(subject, only)), scene]
    )
    return Lesson((sentence,), linked(subject, scenes))


def triangle_status(subject: Subject, drawing: UpsideDown | None) -> bool | None:
    """Whether it is a triangle (PI*) graph, given what the search for a drawing found. None if unknown."""
    if subject.result.is_pi or drawing:
        return True
    return None if subject.result.verdict is Verdict.TRAPEZOID_NOT_PI else False


def triangle_lesson(
    subject: Subject, drawing: UpsideDown | None, answers: Mapping[str, Membership]
) -> Lesson:
    """The witness for the class PI*, as far as there is one."""
    if drawing:
        sentence = (
            f"It is enough that one triangle, that of {subject.name(drawing.vertex)}, stands upside down."
        )
        return Lesson((sentence,), linked(subject, [upside_down_scene(subject, drawing)]))
    name, opening = {
        True: ("simple-triangle", "No triangle has to stand upside down."),
        False: ("trapezoid", "Every triangle is a trapezoid, and it is not even a trapezoid graph."),
        None: ("trapezoid", "It has trapezoids. No drawing with just one triangle upside down was found."),
    }[triangle_status(subject, drawing)]
    lesson = witness_lesson(subject, name, answers[name])
    return Lesson((opening, *lesson.sentences[: 2 * (not answers[name].member)]), lesson.figure)


def _reason(subject: Subject, obstruction: Obstruction) -> str:
    match obstruction.reason:
        case Proof(kind=ProofKind.PATHS) as proof:
            three = subject.listing(x for x, _ in paths(proof))
            return f"Every two of {three} are joined by a path that avoids the third and its neighbors."
        case Proof(steps=steps):
            a, b, *_ = map(subject.name, steps[0].vertices)
            return (
                f"If arrows alternate round {len(steps):,} of its 4-cycles, {a}{_ARROW}{b} comes back as "
                f"{b}{_ARROW}{a}."
            )
        case AlternatingSquare(corners):
            a, b, c, d = map(subject.name, corners)
            return (
                f"The edges {a}–{b} and {c}–{d} would make the four weights add up to more than twice the "
                f"threshold, and the non-edges {b}–{c} and {d}–{a} to at most that."
            )
        case ChordlessSquare(corners):
            a, b, c, d = map(subject.name, corners)
            return f"The intervals {b} and {d} would both cover the gap between {a} and {c}, and so meet."
        case EdgeForcingChain(walk):
            return f"Segments would direct its edges transitively, but {_chain(subject, walk)}."
        case ForcingChain(walk):
            return f"Any model would direct its non-edges transitively, but {_chain(subject, walk)}."
        case OddCycle(walk):
            return (
                f"Its conflict graph H* has a cycle of odd length {len(walk):,}, which rules out trapezoids."
            )
    return _gist(subject, obstruction)


def _gist(subject: Subject, obstruction: Obstruction) -> str:
    mask = bitsets.bitset(cast(tuple[int, ...], obstruction.vertices))
    return argument(*staged(subject, argued_obstruction(subject.result, mask, _EFFORT)[1])).gist


def _chain(subject: Subject, walk: tuple[Edge, ...]) -> str:
    first, *middle, last = (_ARROW.join(map(subject.name, arc)) for arc in walk)
    return f"{first} forces in turn {prose.listing(middle, 8)}, and at last its own reverse {last}"


def _model(subject: Subject, model: Model, only: list[int]) -> tuple[str, Scene]:
    match model:
        case Weights():
            sentence = f"The edges are the pairs whose weights add up to more than {model.threshold:,}."
            return sentence, weights_scene(subject, model, only)
        case Intervals(intervals):
            spans = {cast(int, i): ends for i, ends in intervals.items()}
            return "Two intervals overlap exactly when their vertices are adjacent.", intervals_scene(
                subject, spans
            )
        case Alternation():
            sentence = "These arrows alternate round every induced 4-cycle, and its non-edges have an order."
            return sentence, alternation_scene(subject, model, only)
        case Pieces():
            sentence = (
                "Of any three non-adjacent vertices, one parts the other two: without it and its neighbors, "
                "no path joins them."
            )
            return sentence, graph_scene(subject, only)
        case Orientation():
            sentence = "Directing each non-edge from its lower end in P to its higher end is transitive."
            return sentence, hasse_scene(subject, only)
    noun = {Segments: "segment", Triangles: "triangle", Trapezoids: "trapezoid"}[type(model)]
    return f"Two {noun}s meet exactly when their vertices are adjacent.", model_scene(subject, model, noun)
