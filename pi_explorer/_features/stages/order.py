"""Stage 1: G, its oriented complement, and the Hasse diagram."""

from dataclasses import replace
from functools import partial

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_engine.stages.orientation import Causes, orient_complement
from pi_explorer._features.stages.lesson import Focus, Lesson, capped, one_row
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.crossings import (
    ascending,
)
from pi_explorer._pictures.scenes.graphs import (
    WHOLE,
    complement_scene,
    graph_scene,
    hasse_scene,
    whole_or_part,
)
from pi_explorer._pictures.scenes.topics import anchors_of, linked
from pi_explorer._pictures.styles import ACCENT, BELOW

QUESTION = "Which triangle lies left of which?"
WHY = (
    "Each vertex is to become a triangle, with its apex on an upper line and its base on a lower one. Two "
    "triangles must meet exactly when their vertices are adjacent. Of two that do not meet, one lies left "
    "of the other, written x ≺ y. And if x ≺ y and y ≺ z, then x ≺ z."
)
DEFINITION = (
    "The complement of G joins the pairs that are not adjacent. It needs a transitive orientation: a "
    "direction for each edge such that x ≺ y and y ≺ z give x ≺ z. That is a partial order P, and a graph "
    "that has one is a cocomparability graph. All such orders give the same answer (Theorem 4 of the "
    "paper). The Hasse diagram draws x ≺ y only when nothing lies between them."
)
PSEUDOCODE = (
    "while some non-edge has no direction:",
    "  give one of them a direction at will",
    "  direct every non-edge that this forces",
    "  if one is forced both ways, say no",
    "  from here on, count these pairs as edges",
    "the directions are the order P",
)
ARCS = 12
"""The most vertices on which all arcs of the complement can be told apart."""
ARC = replace(BELOW, width=3)
FEW = 8
"""How many of them a larger graph shows."""


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The order that was found, or the user's own."""
    order, few = subject.order, subject.window(ARCS if subject.n <= ARCS else FEW, focus.vertices)
    only = whole_or_part(subject, focus.vertices) if subject.is_order or subject.n <= WHOLE else few
    relations, edges = bitsets.size(order.up), bitsets.edge_count(subject.result.adjacency)
    graph, hasse = graph_scene(subject, only), hasse_scene(subject, only, title="P, as a Hasse diagram")
    if subject.is_order:
        sentences = (
            "You gave the order P itself, so there is nothing to find.",
            "Its graph G joins every two elements of which neither lies left of the other.",
        )
        facts = (
            count(subject.n, "element"),
            f"{count(relations, 'pair')} x ≺ y",
            f"{count(edges, 'edge')} in G",
        )
        figure = linked(subject, [hasse, graph], "order", inset=_side_by_side(subject, only))
        return Lesson(sentences, figure, facts=facts)
    steps, since = _forcing(subject, few)
    sentences = (
        (
            "Here every non-edge can be directed from left to right with no clash. That is the order P.",
            "Any other such order would lead to the same verdict.",
        )
        if relations
        else (
            "Here there is no non-edge, so no triangle lies left of another.",
            "The order P relates nothing.",
        )
    )
    # A graph that is drawn whole needs the room of the arcs, so its steps draw them into G.
    scenes, more = one_row(
        [graph, complement_scene(subject, few, since), hasse] if only == few else [graph, hasse]
    )
    if only != few:
        more = partial(_arcs, only=few)
        arrows = {k: Stroke(keys.in_g(i), keys.in_g(j), ARC, arrow=True) for (i, j), k in since.items()}
        steps = tuple(
            replace(step, strokes=(*step.strokes, arrows[k])) if k in arrows else step
            for k, step in enumerate(steps)
        )
    figure = linked(
        subject,
        scenes,
        "order",
        steps=steps,
        pseudocode=PSEUDOCODE,
        inset=_side_by_side(subject, few),
        hint="Press Play to see how one direction forces the next." if len(steps) > 3 else "",
    )
    facts = count(subject.n, "vertex"), count(edges, "edge"), count(relations, "non-edge")
    return Lesson(sentences, figure, facts=facts, more=more)


def _arcs(subject: Subject, only: list[int]) -> list[Scene]:
    return [complement_scene(subject, only, {})]


def forcing_highlight(subject: Subject, cause: Pair, arc: Pair) -> Highlight:
    """Why one arc forces the next."""
    name, side = subject.name, int(cause[0] == arc[0])
    x, y, z = cause[1 - side], cause[side], arc[side]
    lit = (keys.pair(cause), keys.pair(arc), *anchors_of(sorted({*cause, *arc})))
    before, after = ascending(subject, cause), ascending(subject, arc)
    if not subject.result.adjacency[y] >> z & 1:
        sentence = (
            f"{name(y)} and {name(z)} got their direction in an earlier round, and stay on one side of "
            f"{name(x)}. So {before} brings {after}."
        )
        row = sorted((x, y, z), key=lambda i: subject.order.down[i].bit_count())
        inset = in_triangles.with_apexes(subject, row, f"Three side by side: {ascending(subject, row)}.")
        return Highlight(sentence, lit, inset=inset)
    sentence = (
        f"{before} forces {after}: {name(z)} meets {name(y)} and misses {name(x)}, so it cannot lie on the "
        f"other side of {name(x)}."
    )
    stroke = Stroke(keys.in_g(y), keys.in_g(z), ACCENT)
    return Highlight(sentence, lit, (stroke,), inset=in_triangles.forcing(subject, cause, arc))


def _side_by_side(subject: Subject, only: list[int]) -> Inset | None:
    """Two triangles that miss each other, or else what there is."""
    for pair in ((i, j) for i in only for j in only if subject.order.less(i, j)):
        return in_triangles.left_of(subject, *pair)
    if len(only) > 1:
        return in_triangles.meeting(subject, *only[:2])
    return in_triangles.single(subject, 0) if only else None


def _forcing(subject: Subject, only: list[int]) -> tuple[tuple[Highlight, ...], dict[Pair, int]]:
    causes: Causes = {}
    orient_complement(subject.result.vertices, subject.result.adjacency, causes)
    steps, since, shown = [Highlight("No non-edge has a direction yet.", line=0)], {}, set(only)
    for arc, cause in causes.items():
        if arc[0] in shown and arc[1] in shown:
            since[arc] = len(steps)
            if cause is None:
                sentence = f"Nothing is forced, so choose {ascending(subject, arc)}."
                lit, inset = (keys.pair(arc), *anchors_of(arc)), in_triangles.left_of(subject, *arc)
                steps.append(Highlight(sentence, lit, line=1, inset=inset))
            else:
                steps.append(replace(forcing_highlight(subject, cause, arc), line=2))
    choices = count(sum(cause is None for cause in causes.values()), "free choice")
    last = Highlight(
        f"After {choices}, every non-edge has a direction, and none was forced both ways.",
        line=5,
        inset=next((step.inset for step in steps if step.strokes), None),
    )
    return capped(steps, last) if causes else (), since
