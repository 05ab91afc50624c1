"""The three proofs of a "no", played step by step in words that need no H."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, pairwise

from pi_engine import InternalError
from pi_engine.bitsets import Pair
from pi_engine.certificates.proofs import ForcingChain, OddCycle, Triangles
from pi_explorer._features.stages.lesson import Lesson, capped
from pi_explorer._features.stages.order import forcing_highlight
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.bipartite import ROWS, committed_h
from pi_explorer._pictures.scenes.conflicts import Stop, in_conflict, walk_scene
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene, whole_or_part
from pi_explorer._pictures.scenes.sketches import close_up
from pi_explorer._pictures.scenes.topics import anchors_of, conflict_highlight, cycle_in_h, linked
from pi_explorer._pictures.styles import ACCENT, BELOW, BLUE, EDGE, NON_EDGE, POSITIVE, RED

_COLORS = (("red", RED), ("blue", BLUE))
_ARC = replace(BELOW, width=3)
_MEETING = "If x and y meet, then on at least one line y starts before x ends."


def proof_of_no(subject: Subject) -> Lesson:
    """The certificate of a "no". The first sentence sums it up, and `proof` has every step."""
    certificate = subject.result.certificate
    if isinstance(certificate, Triangles):
        raise InternalError("A PI graph has no refusal to show.")
    walk = keys.positions(certificate.walk)
    if isinstance(certificate, ForcingChain):
        return _forcing_chain(subject, walk)
    return _odd_cycle(subject, walk) if isinstance(certificate, OddCycle) else _contradiction(subject, walk)


def _lesson(
    subject: Subject, sentences: tuple[str, ...], scenes: Sequence[Scene], steps: Sequence[Highlight]
) -> Lesson:
    """A proof that names more vertices than its pictures hold gets a close-up of each step."""
    played = capped(steps[:-1], steps[-1])
    named = {end for step in played for stroke in step.strokes for end in (stroke.start, stroke.end)}
    if any(all(end not in scene.anchors for scene in scenes) for end in named):
        scenes = [close_up(subject, played), *scenes]
    figure = linked(subject, scenes, steps=played, start=0)
    return Lesson(sentences, figure, tuple(step.sentence for step in steps))


def _forcing_chain(subject: Subject, walk: list[Pair]) -> Lesson:
    x, y = map(subject.name, walk[0])

    def arrows(*arcs: Pair) -> tuple[Stroke, ...]:
        return tuple(Stroke(keys.in_g(a), keys.in_g(b), _ARC, arrow=True) for a, b in arcs)

    intro = "If two triangles do not meet, one lies left of the other. Write x → y when x lies left of y."
    start = f"{x} and {y} are not adjacent. Suppose that {x} → {y}; the other case is its mirror image."
    steps = [Highlight(intro), Highlight(start, ("w:0", *anchors_of(walk[0])), arrows(walk[0]))]
    for k, (cause, arc) in enumerate(pairwise(walk), start=1):
        step = forcing_highlight(subject, cause, arc)
        lit = (*step.lit, f"w:{k - 1}", f"w:{k}", f"to:{k}")
        steps.append(replace(step, lit=lit, strokes=step.strokes + arrows(cause, arc)))
    end = (
        f"So {x} → {y} forces {y} → {x}, which is absurd. No order fits the non-edges, and so no triangles "
        "do."
    )
    steps.append(
        Highlight(end, ("w:0", f"w:{len(walk) - 1}", *anchors_of(walk[0])), arrows(walk[0], walk[-1]))
    )
    sentences = (
        "The non-edges of G cannot be directed transitively, so G is not a cocomparability graph.",
        f"The proof is a chain of {len(walk):,} arcs, each of which forces the next. It starts with {x} → "
        f"{y} and ends with {y} → {x}.",
    )
    stops = [Stop(arc, POSITIVE, EDGE) for arc in walk]
    legend = (Entry("arrow", EDGE, "forces"),)
    graph = graph_scene(subject, whole_or_part(subject, list(chain(*walk))))
    graph = replace(graph, legend=(*graph.legend, Entry("arrow", _ARC, "lies left of")))
    return _lesson(
        subject,
        sentences,
        [graph, walk_scene(subject, "The chain of forcings", stops, legend, closed=False, sign="→")],
        steps,
    )


def _odd_cycle(subject: Subject, walk: list[Pair]) -> Lesson:
    first = subject.pair(walk[0])
    steps = _round_trip(subject, walk, "; the other case is the same upside down")
    end = (
        f"So {first} is both red and blue, which a pair in conflict cannot be. No trapezoids exist, let "
        "alone triangles."
    )
    steps.append(Highlight(end, _whole(walk)))
    sentences = (
        f"{'P is not a trapezoid order' if subject.is_order else 'G is not a trapezoid graph'}, because "
        f"{len(walk):,} pairs, an odd number, would have to alternate between two colors around a cycle.",
        _supposition(subject, "trapezoids", "as interval dimension is a comparability invariant"),
        f"{_MEETING} Call the ordered pair (x, y) red if that happens on the upper line, and blue if on the "
        "lower.",
    )
    return _lesson(subject, sentences, _scenes(subject, walk, "An odd cycle of H*"), steps)


def _contradiction(subject: Subject, walk: list[Pair]) -> Lesson:
    blue = set(walk[1::2])
    start = next(k for k in range(0, len(walk), 2) if walk[k] in blue)
    walk = walk[start:] + walk[:start]
    turn = next(k for k in range(1, len(walk), 2) if walk[k] == walk[0])
    first = subject.pair(walk[0])
    steps = _round_trip(subject, walk)
    halfway = f"As {first} has only one color, it was not red. Suppose that it is blue."
    steps[turn + 1] = replace(steps[turn + 1], sentence=f"{steps[turn + 1].sentence} {halfway}")
    end = (
        f"If {first} is red it must be blue, and if it is blue it must be red. But it has exactly one color, "
        "so no triangles exist."
    )
    steps.append(Highlight(end, _whole(walk)))
    sentences = (
        f"Trapezoids exist, but with triangles the pair {first} could be neither red nor blue.",
        _supposition(subject, "triangles", "by Theorem 4 of Mertzios’s paper"),
        f"{_MEETING} Call the ordered pair (x, y) red if that happens on the upper line, where a triangle "
        "starts and ends at its apex, and blue if on the lower.",
    )
    return _lesson(subject, sentences, _scenes(subject, walk, "Red forces blue, and blue forces red"), steps)


def _supposition(subject: Subject, shapes: str, theorem: str) -> str:
    opening = f"Suppose that there are {shapes} with distinct corners"
    if subject.is_order:
        return f"{opening}, in which x lies left of y exactly when x < y."
    return f"{opening}. P directs the non-edges transitively, and {theorem} we may take < to mean “left of”."


def _round_trip(subject: Subject, walk: Sequence[Pair], aside: str = "") -> list[Highlight]:
    """Why the first stop has one color, the supposition that this is red, and all that follows from it."""
    first, last = walk[0], walk[-1]
    drawn = conflict_highlight(subject, first, last)
    i, j, p, q = map(subject.name, (*first, *last))
    conflict = (
        f"{subject.pair(first)} and {subject.pair(last)} conflict: {_four_cycle(subject, first, last)}. If "
        f"they shared a color, then on that line {i} would end before {q} starts, which is before {p} ends, "
        f"which is before {j} starts, which is before {i} ends. So pairs in conflict have one color each, "
        "and not the same."
    )
    lit = ("w:0", keys.pair(first), keys.in_u(first[0]), keys.in_v(first[1]), *anchors_of(first))
    strokes = tuple(Stroke(keys.anchor(u, first[0]), keys.anchor(v, first[1]), RED) for u, v in ("UV", "GG"))
    return [
        Highlight(conflict, (*drawn.lit, "w:0", f"w:{len(walk) - 1}", "to:0"), drawn.strokes),
        Highlight(f"Suppose that {subject.pair(first)} is red{aside}.", lit, strokes),
        *(_consequence(subject, walk, k) for k in range(1, len(walk) + 1)),
    ]


def _four_cycle(subject: Subject, one: Pair, other: Pair) -> str:
    i, j, p, q = map(subject.name, (*one, *other))
    return f"in the 4-cycle {i}–{j}–{q}–{p}, {i} lies left of {q} and {p} left of {j}"


def _consequence(subject: Subject, walk: Sequence[Pair], k: int) -> Highlight:
    """Why stop k has the other color than the stop before it."""
    cause, edge, name = walk[k - 1], walk[k % len(walk)], subject.name
    (was, old), (color, new) = _COLORS[(k - 1) % 2], _COLORS[k % 2]
    stops = (f"w:{k - 1}", f"w:{k % len(walk)}", f"to:{k % len(walk)}")
    opening = f"{subject.pair(cause)} is {was}, so {subject.pair(edge)} is {color}"
    if in_conflict(subject, cause, edge):
        drawn = conflict_highlight(subject, cause, edge, (old, new))
        sentence = f"{opening}. They conflict: {_four_cycle(subject, cause, edge)}."
        return Highlight(sentence, (*drawn.lit, *stops), drawn.strokes)
    forward = cause[1] == edge[0] and (cause[0] == edge[1] or subject.order.less(cause[0], edge[1]))
    (i, t), (_, j) = pair = (cause, edge) if forward else (edge, cause)
    lit, strokes = cycle_in_h(pair, (old, new) if forward else (new, old))
    strokes += [Stroke(keys.in_g(a), keys.in_g(b), style) for (a, b), style in ((cause, old), (edge, new))]
    if i != j:
        strokes.append(Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True))
    end = "which is absurd" if i == j else f"but {name(i)} lies left of {name(j)}"
    reason = f"were both red, the apexes would come in the order {name(j)}, {name(t)}, {name(i)}, {end}"
    return Highlight(f"{opening}: {reason}.", (*lit, *stops), tuple(strokes))


def _whole(walk: Sequence[Pair]) -> tuple[str, ...]:
    stops = (f"{tag}:{k}" for k in range(len(walk)) for tag in ("w", "to"))
    ends = (
        key for i, j in walk for key in (keys.pair((i, j)), keys.graph_edge(i, j), keys.in_u(i), keys.in_v(j))
    )
    return (*stops, *ends, *anchors_of(sorted(set(chain(*walk)))))


def _scenes(subject: Subject, walk: Sequence[Pair], title: str) -> list[Scene]:
    arrivals = [EDGE if in_conflict(subject, walk[k - 1], edge) else POSITIVE for k, edge in enumerate(walk)]
    stops = [Stop(edge, _COLORS[k % 2][1], arrivals[k]) for k, edge in enumerate(walk)]
    legend: tuple[Entry, ...] = (
        Entry("dot", RED, "red"),
        Entry("dot", BLUE, "blue"),
        Entry("arrow", EDGE, "conflict"),
    )
    if POSITIVE in arrivals:
        legend += (Entry("arrow", POSITIVE, "clause"),)
    support = list(dict.fromkeys(chain(*walk)))
    only = subject.window(min(ROWS, len(support)) if subject.n > ROWS else ROWS, support)
    h = committed_h(subject, only)
    return [
        walk_scene(subject, title, stops, legend, closed=True),
        graph_scene(subject, only),
        hasse_scene(subject, only),
        replace(h, legend=(*h.legend, Entry("line", NON_EDGE, "non-edge"))),
    ]
