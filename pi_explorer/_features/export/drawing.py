"""One picture of a run, chosen by name: for notebooks and for `pi-explorer draw`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from pi_engine import InputError, Result
from pi_explorer._features.stages import STAGE, Stage, failing_stage, pictures, reached_stages
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer._pictures.geometry import side_by_side
from pi_explorer._pictures.scene import Scene

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MAIN_PICTURES = {"order": "hasse", "clauses": "phi2-double-prime"}
"""Of any other stage, it is the picture of the same name, or else the first."""


def draw(
    result: Result,
    stage: str | None = None,
    *,
    picture: str | None = None,
    monochrome: bool = False,
    order: bool = False,
) -> Figure:
    """A Matplotlib figure of a result, which a notebook displays and `savefig` writes.

    By default it shows the proof: the triangles of a "yes", or the graph and the walk of a "no".

    `stage` is one of order, domination, split, conflict, clauses, coloring, cover and triangles.
    `picture` chooses among the pictures of a stage, such as "graph" or "hasse". A wrong name, or a stage
    that the run did not reach, raises an `InputError` that lists the choices. `monochrome` is for print.
    `order` words the legends for a result of `recognize_order`. Vertices are labeled by `str`.

    >>> import networkx, pi_engine
    >>> figure = draw(pi_engine.recognize(networkx.cycle_graph("abcd")), "order")
    >>> sorted(text.get_text() for text in figure.axes[0].texts)[:4]
    ['a', 'b', 'c', 'd']
    """
    from pi_explorer._pictures.render.mpl import to_matplotlib

    if not isinstance(result, Result):
        raise InputError("draw needs a result. Call it as draw(pi_engine.recognize(graph)).")
    _, scene = choose(subject_of(result, order), stage, picture)
    return to_matplotlib(scene, monochrome=monochrome)


def subject_of(result: Result, order: bool) -> Subject:
    """The result with its vertices named by `str`, worded for an order if asked."""
    if order and result.order is None:
        raise InputError(
            "This result has no order: its graph is not a cocomparability graph. Leave out order=True."
        )
    return Subject.of_result(result, order)


def stage_named(name: str) -> Stage:
    """A wrong name lists the right ones."""
    if name not in STAGE:
        raise InputError(f"There is no stage {name!r}. Choose one of: {', '.join(STAGE)}.")
    return STAGE[name]


def choose(subject: Subject, stage: str | None = None, picture: str | None = None) -> tuple[Stage, Scene]:
    """With no stage given: the first that has the picture, or else the one that gives the verdict."""
    candidates = reached_stages(subject) if stage is None else (stage_named(stage),)
    if picture is None:
        last, offer = candidates[-1], pictures(subject, candidates[-1])
        main = "walk" if last is failing_stage(subject) else _MAIN_PICTURES.get(last.name, last.name)
        scene = next((scene for scene in offer if scene.name == main), offer[0])
        if stage is None and main == "walk":
            graph = next(scene for scene in offer if scene.name == "graph")
            scene = _with_verdict(subject, last, side_by_side(graph, scene))
        return last, scene
    offered = []
    for candidate in candidates:
        scenes = {scene.name: scene for scene in pictures(subject, candidate)}
        if picture in scenes:
            return candidate, scenes[picture]
        offered.append(f"{candidate.name} has {', '.join(scenes)}")
    raise InputError(f"There is no picture {picture!r}. The stage {'; '.join(offered)}.")


def _with_verdict(subject: Subject, stage: Stage, scene: Scene) -> Scene:
    """Away from its page, a proof must say what it proves."""
    reason = stage.lesson(subject).proof[-1].removeprefix("So ")
    words = headline(subject.result.verdict, subject.is_order), reason, scene.note
    return replace(scene, note=prose.plain(" ".join(words)).strip())
