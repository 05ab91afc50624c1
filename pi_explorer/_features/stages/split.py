"""Stage 3: the split graph H."""

from dataclasses import replace
from itertools import chain, islice

from pi_engine.bitsets import Pair, members
from pi_engine.certificates.proofs import OddCycle
from pi_explorer._features.stages.domination import complement_layers
from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.scene import Entry
from pi_explorer._pictures.scenes.bipartite import enough_for, legend_of, two_rows, wires
from pi_explorer._pictures.scenes.crossings import (
    ascending,
    rival,
)
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.topics import anchors_of, circle_highlight, cycle_in_h, linked
from pi_explorer._pictures.scenes.voices import any_promise
from pi_explorer._pictures.styles import BLUE, NON_EDGE, RED

QUESTION = "Can one line keep all the promises of one color?"
WHY = (
    "Not if they chase each other round in a circle. Between the rows of G̃ such a circle takes edges "
    "(promises) and non-edges (≺) in turn: it is an alternating cycle. Joining up all of V gives the split "
    "graph H, in which no alternating cycle can use a step within a row. So its alternating cycles are "
    "exactly these circles."
)
DEFINITION = (
    "A split graph is made of a clique, an independent set, and any edges between the two. H is G̃ with all "
    "vertices of V joined to each other. An alternating cycle AC₂ₖ is a closed walk of 2k steps that uses "
    "edges and non-edges in turn. Since V is a clique and U has no edge, every such cycle of H goes back and "
    "forth between U and V. Blue may have no such cycle in H. Red may have none in H − E₀, because an apex "
    "does not come before itself."
)
_TRIED = 200
"""How many neighbors of the vertex in focus are searched for a conflict."""


def teach(subject: Subject, focus: Focus) -> Lesson:
    """H, beside the order that it comes from."""
    split, example = reached(subject.result.split), _example(subject, focus)
    only = enough_for(subject, [*focus.vertices[:1], *chain(*example), *focus.vertices])
    layers, between = complement_layers(subject), len(split.domination.complement)
    legend = (*legend_of(layers), *[Entry("line", NON_EDGE, "non-edge, x ≺ y")] * bool(example))
    h = two_rows(subject, "split", "H", only, wires(layers, only), legend, clique=True, gap=72)
    scenes = [h, hasse_scene(subject, only)]
    facts = f"H has {count(2 * subject.n, 'vertex')}", count(between + split.clique_edge_count, "edge")
    if not example:
        sentences = (
            "Here H has no alternating cycle at all.",
            "So the lower line can keep every promise by itself, and all of them may be blue.",
        )
        inset = in_triangles.blue(subject, *any_promise(subject, only)) if only else None
        return Lesson(sentences, linked(subject, scenes, "split", inset=inset), facts=facts)
    sentences = (
        f"Here {circle_highlight(subject, *example).sentence}",
        "So the task is to color the promises with no alternating cycle in one color.",
    )
    figure = linked(subject, scenes, "split", steps=_walk(subject, *example), start=-2)
    return Lesson(sentences, figure, facts=facts)


def _example(subject: Subject, focus: Focus) -> list[Pair]:
    """Two promises in conflict, at the vertex in focus if it has any. None if H has no AC₄."""
    for i in focus.vertices[:1]:
        for j in islice(members(subject.result.adjacency[i]), _TRIED):
            if other := rival(subject, (i, j)):
                return [(i, j), other]
    if isinstance(proof := subject.result.certificate, OddCycle):
        return keys.positions(proof.walk[:2])
    literals = reached(subject.result.literals)
    return list(literals.sample_conflict(1)) if literals.variables else []


def _walk(subject: Subject, one: Pair, other: Pair) -> tuple[Highlight, ...]:
    """Round the alternating cycle of a conflict: one side at a time, and then all of it in each color."""
    (i, j), (p, q), name = one, other, subject.name
    steps: list[Highlight] = []
    lit: tuple[str, ...] = ()
    strokes: tuple[Stroke, ...] = ()
    for x, y in ((i, q), (p, q), (p, j), (i, j)):
        if subject.order.less(x, y):
            sentence = (
                f"{ascending(subject, (x, y))}, so the base of {name(x)} ends before that of {name(y)} "
                "starts. In H that is a non-edge."
            )
            style, inset = NON_EDGE, in_triangles.left_of(subject, x, y)
        else:
            sentence = (
                f"If {subject.pair((x, y))} is blue, the base of {name(y)} starts before that of {name(x)} "
                "ends. In H that is an edge."
            )
            style, inset = BLUE, in_triangles.blue(subject, x, y)
        lit += (keys.in_u(x), keys.in_v(y), *anchors_of((x, y)))
        strokes += (Stroke(keys.in_u(x), keys.in_v(y), style),)
        steps.append(Highlight(sentence, lit, strokes, inset=inset))
    closed = "Non-edge, edge, non-edge, edge, and the walk is back at its start: an alternating cycle."
    in_red = (
        f"{subject.pair(one)} and {subject.pair(other)} cannot both be red either: the apexes would come in "
        f"the order {', '.join(map(name, (i, q, p, j, i)))}."
    )
    _, red_strokes = cycle_in_h([one, other], [RED, RED])
    return (
        *steps,
        replace(circle_highlight(subject, one, other), sentence=closed),
        Highlight(in_red, lit, tuple(red_strokes), inset=in_triangles.apex_circle(subject, (i, q, p, j))),
    )
