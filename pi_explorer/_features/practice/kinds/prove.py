"""Yes or no? Prove it, with triangles or with an obstruction.

Picking all of G would be no more than saying no, so an obstruction must be minimal.
"""

from collections.abc import Sequence
from dataclasses import replace

from pi_engine import bitsets
from pi_engine.analysis.drawings import spread_out
from pi_engine.certificates.proofs import Triangle
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import has, incomparable, left_of
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way, picking, singles
from pi_explorer._features.sandbox.board import WIDTH
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._model.prose import term
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scenes.graphs import in_colors


def pose(exercise: Exercise) -> Task:
    """G, with a board for a yes."""
    scene, edges = pictures.graph(exercise), tuple(bitsets.edges(exercise.adjacency))
    pick = "Tap the vertices of the obstruction. Tap one again to let it go."
    return Task(
        f"Is this a {term('simple-triangle graph')}? If so, draw its triangles. If not, pick out an "
        f"{term('obstruction')}.",
        "An obstruction is a set of vertices that cannot be drawn. Take any one away, and the rest can.",
        "First look for a ring of five or more vertices with no diagonal, for an "
        f"{term('asteroidal triple')}, and for {term('4-cycle', '4-cycles')} whose X’s cannot agree. "
        "If there are none, draw one 4-cycle as an X, and add the other triangles one at a time.",
        (
            Way("board", scene, (), "", "Yes: draw it"),
            Way("pick", scene, pictures.in_g(exercise), pick, "No: show why", edges),
        ),
        opening=None,
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """Any drawing is right, and so is any obstruction."""
    if answer.way:
        return _judge_obstruction(exercise, sorted(singles(answer.marks)))
    return _judge_drawing(exercise, [Triangle(*mark) for mark in answer.marks])


def solve(exercise: Exercise) -> Answer:
    """The engine's triangles, or what is left when every vertex that can be spared has gone."""
    if triangles := pictures.triangles_of(exercise.graph):
        return Answer(tuple(spread_out(dict(enumerate(triangles)), WIDTH).values()))
    kept = list(range(exercise.n))
    while (spare := _spare(exercise, kept)) is not None:
        kept.remove(spare)
    return picking(*kept, way=1)


def explain(exercise: Exercise) -> Figure:
    """One triangle at a time, or the proof that the obstruction cannot be drawn."""
    who = exercise.graph
    triangles = pictures.triangles_of(who)
    if triangles is None:
        kept = singles(solve(exercise).marks)
        gist, proof = refutation(exercise, kept)
        last = Highlight(f"No. {who.listing(kept)} are an obstruction. {gist}")
        return replace(proof, steps=(*proof.steps, last))
    line, steps = sorted(range(exercise.n), key=triangles.__getitem__), []
    for k, i in enumerate(line):
        met = [j for j in line[:k] if has(exercise.adjacency, i, j)]
        duty = f"It must meet {who.listing(met)}, and no other so far." if met else "It meets none so far."
        lit = (*map(keys.in_g, (i, *met)), *(keys.graph_edge(i, j) for j in met))
        steps.append(Highlight(f"Add {who.name(i)}. {duty}" if k else f"Start with {who.name(i)}.", lit))
    steps.append(Highlight("Yes. These triangles meet just where G has an edge."))
    drawn = pictures.drawing(who, triangles, {i: k for k, i in enumerate(line)})
    scenes = in_colors(pictures.graph(exercise)), drawn
    return Figure(scenes, steps=tuple(steps), start=0)


def _judge_drawing(exercise: Exercise, triangles: Sequence[Triangle]) -> Reply:
    who, drawn = exercise.graph, incomparable(left_of(triangles))
    wrong = list(bitsets.edges([a ^ b for a, b in zip(drawn, exercise.adjacency, strict=True)]))
    if not wrong:
        return Reply(
            "right", "Your triangles meet just where G has an edge, so it is a simple-triangle graph."
        )
    i, j = wrong[0]
    x, y = who.name(i), who.name(j)
    if has(drawn, i, j):
        sentence = f"Your triangles {x} and {y} meet, but G has no edge between them."
        caption = "To miss the other, one of them must come first on both lines."
    else:
        sentence = f"G joins {x} and {y}, but your triangles do not meet."
        caption = "Let their bases overlap, or swap their apexes."
    inset = in_triangles.from_coordinates(who, {i: triangles[i], j: triangles[j]}, caption, supposed=True)
    return Reply("wrong", sentence, pictures.alone(inset))


def _judge_obstruction(exercise: Exercise, picked: Sequence[int]) -> Reply:
    who = exercise.graph
    if not picked:
        return Reply("unfinished", "Tap the vertices of an obstruction.")
    if triangles := pictures.triangles_of(Subject.of(who.induced(picked))):
        caption = "They meet just as G says."
        inset = in_triangles.from_coordinates(who, dict(zip(picked, triangles, strict=True)), caption)
        return Reply(
            "wrong", f"That is no obstruction: {who.listing(picked)} can be drawn.", pictures.alone(inset)
        )
    if (spare := _spare(exercise, picked)) is not None:
        sentence = f"These rule out a drawing, but so do they without {who.name(spare)}. Leave it out."
        return Reply("unfinished", sentence, blamed=(spare,))
    gist, proof = refutation(exercise, picked)
    return Reply("right", f"{who.listing(picked)} are an obstruction. {gist}", proof)


def refutation(exercise: Exercise, vertices: Sequence[int]) -> tuple[str, Figure]:
    """The simplest proof that some vertices cannot be drawn: in one sentence, and step by step.

    They stand alone, since they may have the order P that a proof needs though G has none.
    """
    places, part = exercise.graph.places, exercise.graph.induced(vertices)
    culprit = Culprit.simplest(
        Subject.of(replace(part, places=places and tuple(places[i] for i in vertices)))
    )
    first, *rest = (figure := culprit.lesson.figure).steps
    first = replace(first, sentence=f"{culprit.argument.reason} {first.sentence}")
    return culprit.argument.gist, replace(figure, steps=(first, *rest), topics={})


def _spare(exercise: Exercise, vertices: Sequence[int]) -> int | None:
    """One without which the others still cannot be drawn."""
    others = ((i, exercise.graph.induced(j for j in vertices if j != i)) for i in vertices)
    return next((i for i, document in others if not document.analyze().is_pi), None)


KIND = Kind("Yes or no?", pose, judge, solve, explain)
