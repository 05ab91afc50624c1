"""What pointing at a shape says, what it lights up in every picture, and what it draws in triangles."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from pi_engine.bitsets import Pair
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.conflicts import in_conflict
from pi_explorer._pictures.scenes.crossings import (
    ascending,
    chains,
    chains_of,
    is_true,
    rival,
    settled,
    unsettled,
)
from pi_explorer._pictures.scenes.graphs import in_colors
from pi_explorer._pictures.scenes.voices import about_pair, about_vertex, around_vertex, knows
from pi_explorer._pictures.styles import ACCENT, BLUE, NON_EDGE, RED, Style


def linked(
    subject: Subject, scenes: Iterable[Scene], stage: str = "", values: Sequence[bool] = (), **more: Any
) -> Figure:
    """A figure of these scenes, with a topic for each key that `topic` knows. `more` are its other fields.

    On the page of a `stage`, each vertex has the color of its triangle, and each term its definition.
    """
    scenes = tuple(map(in_colors, scenes) if stage else scenes)
    used = dict.fromkeys(
        shape.key for scene in scenes if not scene.zoom for shape in scene.shapes if shape.key
    )
    known = {key: found for key in used if (found := topic(subject, key, stage, values))}
    figure = Figure(scenes, known | dict(more.pop("topics", {})), **more)
    if not stage:
        return figure
    topics = {key: with_terms(found) for key, found in figure.topics.items()}
    return replace(figure, topics=topics, steps=tuple(map(with_terms, figure.steps)))


def with_terms(highlight: Highlight) -> Highlight:
    """The terms of its sentence show their definitions."""
    return replace(highlight, sentence=prose.with_terms(highlight.sentence))


def topic(subject: Subject, key: str, stage: str = "", values: Sequence[bool] = ()) -> Highlight | None:
    """None if the key names nothing in this subject. It may come from a link, so any text is safe.

    It speaks in the terms of `stage`, and has a drawing at each stage that comes before the whole drawing.
    `values` are those of the variables, if they have any yet.
    """
    drawn = stage not in ("", "triangles")
    found = _topic(subject, key, stage, values, drawn)
    return replace(found, inset=None) if found and found.inset and not drawn else found


def _topic(subject: Subject, key: str, stage: str, values: Sequence[bool], drawn: bool) -> Highlight | None:
    kind, numbers = keys.parse(key)
    literals = subject.result.literals
    if kind == "x" and len(numbers) == 1 and literals and 1 <= numbers[0] <= literals.variables:
        return _variable(subject, numbers[0], values)
    if any(number >= subject.n for number in numbers):
        return None
    edges = list(zip(numbers[::2], numbers[1::2], strict=False))
    ordered = subject.result.order is not None
    match kind, numbers:
        case "v", [i]:
            inset = around_vertex(subject, i) if drawn else None
            return Highlight(about_vertex(subject, i), (keys.vertex(i),), inset=inset)
        case "g", [i, j] if subject.result.adjacency[i] >> j & 1:
            return _graph_edge(subject, i, j, stage)
        case "e", [i, j] if ordered:
            return _pair(subject, (i, j), stage, values)
        case "c", [_, _, _, _] if ordered and in_conflict(subject, *edges):
            return conflict_highlight(subject, edges[0], edges[1])
        case "k", [_, _, _, _] | [_, _, _, _, _, _] if ordered and _is_witness(subject, edges):
            return clause_highlight(subject, edges)
    return None


def vertices_of(subject: Subject, key: str) -> list[int]:
    """The vertices that a picture needs in order to show a topic."""
    kind, numbers = keys.parse(key)
    if topic(subject, key) is None:
        return []
    return _sample(subject, numbers[0]) if kind == "x" else numbers


def anchors_of(vertices: Iterable[int]) -> tuple[str, ...]:
    """The dots of these vertices in G and in P, and their triangles."""
    return tuple(keys.anchor(picture, i) for i in vertices for picture in "GPC")


def cycle_in_h(edges: Sequence[Pair], styles: Iterable[Style]) -> tuple[tuple[str, ...], list[Stroke]]:
    """The keys and strokes of the alternating cycle whose non-edges join each u to the next edge's v."""
    lit = [name for i, j in edges for name in (keys.pair((i, j)), keys.in_u(i), keys.in_v(j))]
    strokes = [
        Stroke(keys.in_u(i), keys.in_v(j), style) for (i, j), style in zip(edges, styles, strict=False)
    ]
    strokes += [Stroke(keys.in_u(i), keys.in_v(j), NON_EDGE) for i, j in _gaps(edges)]
    return (*lit, *anchors_of(set(chain(*edges)))), strokes


def conflict_highlight(
    subject: Subject, one: Pair, other: Pair, styles: tuple[Style, Style] = (ACCENT, ACCENT)
) -> Highlight:
    """An edge of H*, as an X of triangles, an AC₄ of H, a 2+2 of P and a 4-cycle of G."""
    (i, j), (p, q) = one, other
    lit, strokes = cycle_in_h([one, other], styles)
    strokes += [Stroke(keys.in_p(a), keys.in_p(b), ACCENT, arrow=True) for a, b in ((i, q), (p, j))]
    strokes += [Stroke(keys.in_g(a), keys.in_g(b), ACCENT) for a, b in ((j, q), (p, i))]
    strokes += [
        Stroke(keys.in_g(a), keys.in_g(b), style) for (a, b), style in zip((one, other), styles, strict=True)
    ]
    sentence = (
        f"{subject.pair(one)} and {subject.pair(other)} conflict: the chains {ascending(subject, (i, q))} "
        f"and {ascending(subject, (p, j))} cross, and either way the X has one of the two red and the "
        f"other blue. In G this is the 4-cycle {'–'.join(map(subject.name, (i, j, q, p)))}."
    )
    inset = unsettled(subject, one, other)
    return Highlight(sentence, (keys.conflict(one, other), *lit), tuple(strokes), inset=inset)


def circle_highlight(subject: Subject, one: Pair, other: Pair) -> Highlight:
    """Two promises in conflict, as the circle that they would make on the lower line."""
    i, j, p, q = map(subject.name, (*one, *other))
    sentence = (
        f"{subject.pair(one)} and {subject.pair(other)} cannot both be blue: {i} would end before {q} "
        f"starts, before {p} ends, before {j} starts, before {i} ends."
    )
    lit, strokes = cycle_in_h([one, other], [BLUE, BLUE])
    return Highlight(
        sentence, lit, tuple(strokes), inset=in_triangles.base_circle(subject, chains(one, other))
    )


def clause_highlight(subject: Subject, edges: Sequence[Pair]) -> Highlight:
    """A clause, as the circle of apexes that it forbids. In H that is a red alternating cycle."""
    lit, strokes = cycle_in_h(edges, [RED] * 3)
    strokes += [Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True) for i, j in _gaps(edges) if i != j]
    strokes += [Stroke(keys.in_g(i), keys.in_g(j), RED) for i, j in edges]
    sentence = (
        f"If {prose.listing(map(subject.pair, edges))} are {'all' if len(edges) == 3 else 'both'} red, "
        f"{circle_of_apexes(subject, edges)}."
    )
    if len(edges) == 3:
        inset = in_triangles.circle_of_three(subject, *_gaps(edges))
    else:
        inset = in_triangles.short_circle(subject, edges[1][1], edges[0][1], edges[0][0])
    return Highlight(sentence, (keys.clause(edges), *lit), tuple(strokes), inset=inset)


def circle_of_apexes(subject: Subject, edges: Sequence[Pair]) -> str:
    """What goes wrong if all the promises of a clause are red."""
    if len(edges) == 3:
        a, b, c = (ascending(subject, gap) for gap in _gaps(edges))
        return f"the chains run in a circle: {a} comes before {b}, before {c}, before {a}"
    (i, t), (_, j) = edges
    end = "which is absurd" if i == j else f"although {ascending(subject, (i, j))}"
    return f"the apexes come in the order {', '.join(map(subject.name, (j, t, i)))}, {end}"


def _gaps(edges: Sequence[Pair]) -> list[Pair]:
    return [(i, edges[(k + 1) % len(edges)][1]) for k, (i, _) in enumerate(edges)]


def _is_witness(subject: Subject, edges: Sequence[Pair]) -> bool:
    beside, less = subject.result.adjacency, subject.order.less
    if not all(beside[i] >> j & 1 for i, j in edges):
        return False
    if len(edges) == 2:
        (i, t), (s, j) = edges
        return s == t and (i == j or less(i, j))
    related = [(x, y) for x in chain(*edges) for y in chain(*edges) if less(x, y)]
    return sorted(related) == sorted(_gaps(edges))


def _graph_edge(subject: Subject, i: int, j: int, stage: str) -> Highlight:
    sentence = f"{subject.name(i)} and {subject.name(j)} are adjacent in G, so their triangles must meet."
    if knows(stage, "domination"):
        sentence += f" That takes two promises, {subject.pair((i, j))} and {subject.pair((j, i))}."
    lit = (keys.graph_edge(i, j), keys.pair((i, j)), keys.pair((j, i)), *anchors_of((i, j)))
    return Highlight(sentence, lit, inset=in_triangles.meeting(subject, i, j))


def _pair(subject: Subject, pair: Pair, stage: str, values: Sequence[bool]) -> Highlight:
    (i, j), less = pair, subject.order.less(*pair)
    if stage == "split" and not less and (other := rival(subject, pair)):
        return circle_highlight(subject, pair, other)
    sentence, inset = about_pair(subject, pair, stage, values)
    lit = (keys.pair(pair), keys.graph_edge(i, j), keys.in_u(i), keys.in_v(j), *anchors_of(pair))
    strokes = (Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True),) if less else ()
    return Highlight(sentence, lit, strokes, inset=inset)


def _variable(subject: Subject, variable: int, values: Sequence[bool]) -> Highlight:
    first, second = chains_of(subject, variable)
    sentence = (
        f"{prose.literal(variable)} chooses which way one X goes, and with it every X that is tied to it. "
        f"When it is true, the chain {ascending(subject, first)} comes before the chain "
        f"{ascending(subject, second)}."
    )
    if values:
        inset = settled(subject, variable if is_true(variable, values) else -variable)
    else:
        inset = unsettled(subject, *reached(subject.result.literals).sample_conflict(variable))
    return Highlight(sentence, (keys.variable(variable), *anchors_of((*first, *second))), inset=inset)


def _sample(subject: Subject, variable: int) -> list[int]:
    return list(chain(*reached(subject.result.literals).sample_conflict(variable)))
