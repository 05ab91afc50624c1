"""What pointing at a shape says, and what it lights up in every picture."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

from pi_engine.bitsets import Pair, members
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.conflicts import in_conflict
from pi_explorer._pictures.styles import ACCENT, NON_EDGE, RED, Style


def linked(subject: Subject, scenes: Iterable[Scene], **more: Any) -> Figure:
    """A figure of these scenes, with a topic for each key that `topic` knows. `more` are its other fields."""
    scenes = tuple(scenes)
    used = dict.fromkeys(shape.key for scene in scenes for shape in scene.shapes if shape.key)
    known = {key: found for key in used if (found := topic(subject, key))}
    return Figure(scenes, known | dict(more.pop("topics", {})), **more)


def topic(subject: Subject, key: str) -> Highlight | None:
    """None if the key names nothing in this subject. It may come from a link, so any text is safe."""
    kind, numbers = keys.parse(key)
    literals = subject.result.literals
    if kind == "x" and len(numbers) == 1 and literals and 1 <= numbers[0] <= literals.variables:
        return _variable(subject, numbers[0])
    if any(number >= subject.n for number in numbers):
        return None
    edges = list(zip(numbers[::2], numbers[1::2], strict=False))
    ordered = subject.result.order is not None
    match kind, numbers:
        case "v", [i]:
            return _vertex(subject, i)
        case "g", [i, j] if subject.result.adjacency[i] >> j & 1:
            return _graph_edge(subject, i, j)
        case "e", [i, j] if ordered:
            return _pair(subject, i, j)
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
    """An edge of H*, as an AC₄ of H, a 2+2 of P and a 4-cycle of G."""
    (i, j), (p, q), name = one, other, subject.name
    lit, strokes = cycle_in_h([one, other], styles)
    strokes += [Stroke(keys.in_p(a), keys.in_p(b), ACCENT, arrow=True) for a, b in ((i, q), (p, j))]
    strokes += [Stroke(keys.in_g(a), keys.in_g(b), ACCENT) for a, b in ((j, q), (p, i))]
    strokes += [
        Stroke(keys.in_g(a), keys.in_g(b), style) for (a, b), style in zip((one, other), styles, strict=True)
    ]
    sentence = (
        f"{subject.pair(one)} and {subject.pair(other)} conflict: they form an AC₄ in H. In P that is a "
        f"2+2, with {name(i)} < {name(q)} and {name(p)} < {name(j)}, and in G the 4-cycle "
        f"{'–'.join(map(name, (i, j, q, p)))}."
    )
    return Highlight(sentence, (keys.conflict(one, other), *lit), tuple(strokes))


def clause_highlight(subject: Subject, edges: Sequence[Pair]) -> Highlight:
    """A clause, as the red alternating cycle that it forbids."""
    lit, strokes = cycle_in_h(edges, [RED] * 3)
    strokes += [Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True) for i, j in _gaps(edges) if i != j]
    strokes += [Stroke(keys.in_g(i), keys.in_g(j), RED) for i, j in edges]
    named, name = prose.listing(map(subject.pair, edges)), subject.name
    if len(edges) == 3:
        chains = ", ".join(f"{name(i)} < {name(j)}" for i, j in _gaps(edges))
        sentence = f"{named} may not all be red: they form an AC₆ in H, on the three chains {chains} of P."
    else:
        (i, t), (_, j) = edges
        end = "which is absurd" if i == j else f"although {name(i)} < {name(j)}"
        sentence = (
            f"{named} may not both be red: they form an AC₄ in H − E₀. The apex of {name(j)} would be left "
            f"of that of {name(t)}, and that one left of the apex of {name(i)}, {end}."
        )
    return Highlight(sentence, (keys.clause(edges), *lit), tuple(strokes))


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


def _vertex(subject: Subject, i: int) -> Highlight:
    result = subject.result
    beside = subject.listing(members(result.adjacency[i]), 6) or "no other"
    sentence = f"{subject.name(i)} is {'incomparable with' if subject.is_order else 'adjacent to'} {beside}."
    if result.order is not None:
        sides = (("above", result.order.down[i]), ("below", result.order.up[i]))
        where = ", and ".join(f"{word} {subject.listing(members(row), 6)}" for word, row in sides if row)
        sentence += f" In P it is {where or 'comparable with nothing'}."
    return Highlight(sentence, (keys.vertex(i),))


def _graph_edge(subject: Subject, i: int, j: int) -> Highlight:
    sentence = f"{subject.name(i)} and {subject.name(j)} are adjacent in G."
    if subject.result.order is not None:
        sentence += (
            f" Neither is below the other, so G̃ has both {subject.pair((i, j))} and {subject.pair((j, i))}."
        )
    return Highlight(
        sentence, (keys.graph_edge(i, j), keys.pair((i, j)), keys.pair((j, i)), *anchors_of((i, j)))
    )


def _pair(subject: Subject, i: int, j: int) -> Highlight:
    result, named, x, y = subject.result, subject.pair((i, j)), subject.name(i), subject.name(j)
    lit = (keys.pair((i, j)), keys.graph_edge(i, j), keys.in_u(i), keys.in_v(j), *anchors_of((i, j)))
    if subject.order.less(i, j):
        sentence = f"{x} < {y} in P, so they are not adjacent in G, and {named} is an edge of C(P), not of G̃."
        return Highlight(sentence, lit, (Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True),))
    if i == j:
        return Highlight(f"{named} belongs to E₀: it is in G̃ because {x} is not below itself.", lit)
    sentence = f"{named} is an edge of G̃, because {x} is not below {y}."
    if result.literals is not None:
        literal = result.literals.table[i][j]
        sentence += f" Its literal is {prose.literal(literal)}." if literal else " It has no conflict."
    return Highlight(sentence, lit)


def _variable(subject: Subject, variable: int) -> Highlight:
    x, (i, j, p, q) = prose.literal(variable), _sample(subject, variable)
    sentence = (
        f"{x} stands for one component of H*. It is the literal of {subject.pair((i, j))}, and ¬{x} is that "
        f"of {subject.pair((p, q))}: the color of one edge settles the whole component."
    )
    return Highlight(sentence, (keys.variable(variable),))


def _sample(subject: Subject, variable: int) -> list[int]:
    return list(chain(*reached(subject.result.literals).sample_conflict(variable)))
