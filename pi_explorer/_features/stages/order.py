"""Stage 1: G, its oriented complement, and the Hasse diagram."""

from dataclasses import replace

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_engine.stages.orientation import Causes, orient_complement
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model.layout import hasse_levels
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.scenes.graphs import (
    WHOLE,
    complement_scene,
    graph_scene,
    hasse_scene,
    whole_or_part,
)
from pi_explorer._pictures.scenes.topics import anchors_of, linked
from pi_explorer._pictures.styles import ACCENT

QUESTION = "Which triangle lies left of which?"
WHY = (
    "Each vertex is to become a triangle, with its apex on an upper line and its base on a lower one. Two "
    "triangles must meet exactly when their vertices are adjacent. Of two that do not meet, one lies left "
    "of the other, written x ≺ y. And if x ≺ y and y ≺ z, then x ≺ z."
)
DEFINITION = (
    "If two triangles do not meet, one lies left of the other, and “left of” is transitive. So the "
    "complement of G needs a transitive orientation: a direction for each non-edge such that x → y and y → "
    "z give x → z. That is a partial order P, and a graph that has one is a cocomparability graph. The arc "
    "x → y forces x → z when y and z are adjacent in G, and z → y when x and z are. The Hasse diagram "
    "draws x < y only when nothing lies between them."
)
PSEUDOCODE = (
    "while some non-edge has no direction:",
    "  give one of them a direction at will",
    "  direct every arc that this forces",
    "  if an arc forces its reverse, say no",
    "  from now on, count these pairs as edges",
    "the arcs are the order P",
)
ARCS = 12
"""The most vertices on which all arcs of the complement can be told apart."""


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The order that was found, or the user's own."""
    order, few = subject.order, subject.window(ARCS, focus.vertices)
    only = whole_or_part(subject, focus.vertices) if subject.is_order or subject.n <= WHOLE else few
    relations, levels = bitsets.size(order.up), hasse_levels(order.up)
    vertices, edges = count(subject.n, "vertex"), bitsets.edge_count(subject.result.adjacency)
    if not relations:
        shape = "No element of P is below another, so its Hasse diagram has no lines."
    else:
        lowest = subject.listing(levels[0], 5) if len(only) == subject.n else count(len(levels[0]), "element")
        shape = f"P has {lowest} at the bottom, and its longest chain has {count(len(levels), 'element')}."
    graph, hasse = graph_scene(subject, only), hasse_scene(subject, only, title="P, as a Hasse diagram")
    if subject.is_order:
        given = f"Your order P has {count(subject.n, 'element')} and {count(relations, 'comparable pair')}."
        joined = (
            "Joining every two elements that are not comparable gives the graph G, with "
            f"{count(edges, 'edge')}. P is a linear-interval order exactly when G is a simple-triangle "
            "graph."
        )
        return Lesson((given, shape, joined), linked(subject, [hasse, graph]))
    steps, since = _forcing(subject, few)
    sentences = (
        f"G has {vertices}, {count(edges, 'edge')} and {count(relations, 'non-edge')}.",
        "The non-edges can be directed transitively, and that gives an order P: x < y will mean that the "
        "triangle of x lies left of that of y. Any such order leads to the same verdict."
        if relations
        else "So there is nothing to direct, and the order P is an antichain.",
        shape,
    )
    scenes = [graph, complement_scene(subject, few, since), hasse]
    return Lesson(sentences, linked(subject, scenes, steps=steps, pseudocode=PSEUDOCODE))


def forcing_highlight(subject: Subject, cause: Pair, arc: Pair) -> Highlight:
    """Why one arc forces the next."""
    name, side = subject.name, int(cause[0] == arc[0])
    y, z = cause[side], arc[side]
    reversed_chain = " → ".join(map(name, (z, *cause) if side else (*cause, z)))
    lit = (keys.pair(cause), keys.pair(arc), *anchors_of(sorted({*cause, *arc})))
    before, after = (" → ".join(map(name, ends)) for ends in (cause, arc))
    if not subject.result.adjacency[y] >> z & 1:
        sentence = (
            f"The pair {name(y)}, {name(z)} was set aside in an earlier round, and now counts as an edge. "
            f"So after {before}, the rule picks {after}."
        )
        return Highlight(sentence, lit)
    sentence = (
        f"{before} forces {after}: the other way round, {reversed_chain} would need an arc between "
        f"{name(y)} and {name(z)}, but they are adjacent."
    )
    return Highlight(sentence, lit, (Stroke(keys.in_g(y), keys.in_g(z), ACCENT),))


def _forcing(subject: Subject, only: list[int]) -> tuple[tuple[Highlight, ...], dict[Pair, int]]:
    causes: Causes = {}
    orient_complement(subject.result.vertices, subject.result.adjacency, causes)
    steps, since, shown = [Highlight("No non-edge has a direction yet.", line=0)], {}, set(only)
    for arc, cause in causes.items():
        if arc[0] in shown and arc[1] in shown:
            since[arc] = len(steps)
            if cause is None:
                x, y = map(subject.name, arc)
                sentence = f"Nothing is forced now, so choose {x} → {y}."
                steps.append(Highlight(sentence, (keys.pair(arc), *anchors_of(arc)), line=1))
            else:
                steps.append(replace(forcing_highlight(subject, cause, arc), line=2))
    choices = count(sum(cause is None for cause in causes.values()), "free choice")
    last = Highlight(
        f"With {choices}, every non-edge has a direction, and no arc forced its reverse.", line=5
    )
    return capped(steps, last) if causes else (), since
