"""The three proofs of a "no", played step by step in words that need no H."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, pairwise

from pi_engine import InternalError
from pi_engine.bitsets import Pair
from pi_engine.certificates.proofs import ForcingChain, OddCycle, Triangles
from pi_explorer._features.stages.lesson import Lesson, capped, one_row
from pi_explorer._features.stages.order import ARC, forcing_highlight
from pi_explorer._model import outline
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.bipartite import ROWS, committed_h
from pi_explorer._pictures.scenes.conflicts import Stop, in_conflict, walk_scene
from pi_explorer._pictures.scenes.crossings import (
    ascending,
    chains,
    rival,
    unsettled,
)
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene, whole_or_part
from pi_explorer._pictures.scenes.topics import (
    anchors_of,
    circle_of_apexes,
    conflict_highlight,
    cycle_in_h,
    linked,
)
from pi_explorer._pictures.styles import ACCENT, BLUE, EDGE, NON_EDGE, POSITIVE, RED

_COLORS = (("red", RED), ("blue", BLUE))
_RED_AND_BLUE = (
    "If x and y meet, then on at least one line y starts before x ends; an apex starts and ends at one "
    "point. Call the promise (x, y) red if the upper line keeps it like that, and blue if the lower does."
)


def proof_of_no(subject: Subject) -> Lesson:
    """The certificate of a "no". The first sentence sums it up, and `proof` has every step.

    If the proof speaks of red and blue, the last sentence defines them.
    """
    certificate = subject.result.certificate
    if isinstance(certificate, Triangles):
        raise InternalError("A PI graph has no refusal to show.")
    walk = keys.positions(certificate.walk)
    if isinstance(certificate, ForcingChain):
        return _forcing_chain(subject, walk)
    return _odd_cycle(subject, walk) if isinstance(certificate, OddCycle) else _contradiction(subject, walk)


def _lesson(
    subject: Subject,
    sentences: tuple[str, ...],
    scenes: Sequence[Scene],
    steps: Sequence[Highlight],
    *facts: str,
) -> Lesson:
    shown, more = one_row(scenes)
    stage = outline.FAILS_AT[subject.result.verdict]
    figure = linked(subject, shown, stage, steps=capped(steps[:-1], steps[-1]), start=0)
    return Lesson(sentences, figure, tuple(step.sentence for step in steps), facts, more=more)


def _forcing_chain(subject: Subject, walk: list[Pair]) -> Lesson:
    x, y = map(subject.name, walk[0])
    one_way, other_way = ascending(subject, walk[0]), ascending(subject, walk[-1])
    drawn = in_triangles.left_of(subject, *walk[0]), in_triangles.left_of(subject, *walk[-1])

    def arrows(*arcs: Pair) -> tuple[Stroke, ...]:
        return tuple(Stroke(keys.in_g(a), keys.in_g(b), ARC, arrow=True) for a, b in arcs)

    intro = (
        f"{x} and {y} are not adjacent, so one of their triangles lies left of the other. Write ≺ for that."
    )
    start = f"Suppose that {one_way}. The other case is its mirror image."
    either = in_triangles.either(subject, *drawn, f"{x} misses {y}, on one side or the other.")
    steps = [
        Highlight(intro, anchors_of(walk[0]), inset=either),
        Highlight(start, ("w:0", *anchors_of(walk[0])), arrows(walk[0]), inset=drawn[0]),
    ]
    for k, (cause, arc) in enumerate(pairwise(walk), start=1):
        step = forcing_highlight(subject, cause, arc)
        lit = (*step.lit, f"w:{k - 1}", f"w:{k}", f"to:{k}")
        steps.append(replace(step, lit=lit, strokes=step.strokes + arrows(cause, arc)))
    end = (
        f"So {one_way} forces {other_way}, which is absurd. No order fits the non-edges, and so no "
        "triangles do."
    )
    lit = ("w:0", f"w:{len(walk) - 1}", *anchors_of(walk[0]))
    steps.append(
        Highlight(
            end, lit, arrows(walk[0], walk[-1]), inset=either.saying("Each of the two forces the other.")
        )
    )
    sentences = (
        f"Here neither of {x} and {y} can lie left of the other: step by step, {one_way} forces {other_way}.",
        "A graph whose non-edges can be ordered is a cocomparability graph, and G is none.",
    )
    stops = [Stop(arc, POSITIVE, EDGE) for arc in walk]
    legend = (Entry("arrow", EDGE, "forces"),)
    graph = graph_scene(subject, whole_or_part(subject, list(chain(*walk))))
    graph = replace(graph, legend=(*graph.legend, Entry("arrow", ARC, "lies left of")))
    ring = walk_scene(subject, "What forces what", stops, legend, closed=False, sign="≺")
    return _lesson(subject, sentences, [graph, ring], steps, count(len(walk) - 1, "forcing"))


def _odd_cycle(subject: Subject, walk: list[Pair]) -> Lesson:
    first = subject.pair(walk[0])
    steps = _round_trip(subject, walk, " The other case is the same with the colors exchanged.")
    end = (
        f"So {first} has both colors, which a promise in conflict cannot have. No triangles exist. Nor do "
        "trapezoids, for the circle of the first step closes on either line even if the apexes are widened."
    )
    steps.append(Highlight(end, _whole(walk), inset=_neither(subject, walk)))
    sentences = (
        f"Here {len(walk):,} promises form a ring in which each conflicts with the next. Red and blue would "
        "have to take turns, and round an odd ring they cannot.",
        _supposition(subject, "a known theorem"),
        _RED_AND_BLUE,
    )
    scenes = _scenes(subject, walk, "An odd cycle of H*")
    return _lesson(subject, sentences, scenes, steps, "H*, the graph of all conflicts, is not bipartite")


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
    steps.append(Highlight(end, _whole(walk), inset=_neither(subject, walk)))
    sentences = (
        f"Here the short circles cannot all be avoided: whichever color {first} has, it is forced to "
        "have the other.",
        _supposition(subject, "Theorem 4 of Mertzios’s paper"),
        _RED_AND_BLUE,
    )
    scenes = _scenes(subject, walk, "Red forces blue, and blue forces red")
    return _lesson(subject, sentences, scenes, steps)


def _supposition(subject: Subject, theorem: str) -> str:
    if subject.is_order:
        return "In the proof, x ≺ y means that x lies left of y."
    return f"The proof takes P as “left of”, written ≺. No other order would do better ({theorem})."


def _neither(subject: Subject, walk: Sequence[Pair]) -> Inset:
    both = unsettled(subject, walk[0], reached(rival(subject, walk[0])), with_variable=False)
    return both.saying("This X must go one way or the other, and each way forces the other.")


def _round_trip(subject: Subject, walk: Sequence[Pair], aside: str = "") -> list[Highlight]:
    """Why the first stop has one color, the supposition that this is red, and all that follows from it."""
    first, last = walk[0], walk[-1]
    drawn = conflict_highlight(subject, first, last)
    i, j, p, q = map(subject.name, (*first, *last))
    conflict = (
        f"{subject.pair(first)} and {subject.pair(last)} conflict: {_crossing(subject, first, last)}. If "
        f"they shared a color, then on that line {i} would end before {q} starts, before {p} ends, before "
        f"{j} starts, before {i} ends. So promises in conflict have one color each, and not the same."
    )
    supposed = f"Suppose that {subject.pair(first)} is red: the apex of {j} comes before that of {i}.{aside}"
    lit = ("w:0", keys.pair(first), keys.in_u(first[0]), keys.in_v(first[1]), *anchors_of(first))
    strokes = tuple(Stroke(keys.anchor(u, first[0]), keys.anchor(v, first[1]), RED) for u, v in ("UV", "GG"))
    return [
        Highlight(
            conflict,
            (*drawn.lit, "w:0", f"w:{len(walk) - 1}", "to:0"),
            drawn.strokes,
            inset=unsettled(subject, first, last, with_variable=False),
        ),
        Highlight(supposed, lit, strokes, inset=in_triangles.red(subject, *first)),
        *(_consequence(subject, walk, k) for k in range(1, len(walk) + 1)),
    ]


def _crossing(subject: Subject, one: Pair, other: Pair) -> str:
    first, second = (ascending(subject, pair) for pair in chains(one, other))
    return (
        f"the chains {first} and {second} cross, in the 4-cycle "
        f"{'–'.join(map(subject.name, (*one, other[1], other[0])))}"
    )


def _consequence(subject: Subject, walk: Sequence[Pair], k: int) -> Highlight:
    """Why stop k has the other color than the stop before it."""
    cause, edge = walk[k - 1], walk[k % len(walk)]
    (was, old), (color, new) = _COLORS[(k - 1) % 2], _COLORS[k % 2]
    stops = (f"w:{k - 1}", f"w:{k % len(walk)}", f"to:{k % len(walk)}")
    opening = f"{subject.pair(cause)} is {was}, so {subject.pair(edge)} is {color}"
    if in_conflict(subject, cause, edge):
        drawn = conflict_highlight(subject, cause, edge, (old, new))
        sentence = f"{opening}. They conflict: {_crossing(subject, cause, edge)}."
        inset = in_triangles.crossing(subject, *(chains(edge, cause) if old is RED else chains(cause, edge)))
        return Highlight(sentence, (*drawn.lit, *stops), drawn.strokes, inset=inset)
    forward = cause[1] == edge[0] and (cause[0] == edge[1] or subject.order.less(cause[0], edge[1]))
    (i, t), (_, j) = pair = (cause, edge) if forward else (edge, cause)
    lit, strokes = cycle_in_h(pair, (old, new) if forward else (new, old))
    strokes += [Stroke(keys.in_g(a), keys.in_g(b), style) for (a, b), style in ((cause, old), (edge, new))]
    if i != j:
        strokes.append(Stroke(keys.in_p(i), keys.in_p(j), ACCENT, arrow=True))
    sentence = f"{opening}. If both are red, {circle_of_apexes(subject, pair)}."
    return Highlight(
        sentence, (*lit, *stops), tuple(strokes), inset=in_triangles.short_circle(subject, j, t, i)
    )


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
        legend += (Entry("arrow", POSITIVE, "short circle"),)
    support = list(dict.fromkeys(chain(*walk)))
    only = subject.window(min(ROWS, len(support)) if subject.n > ROWS else ROWS, support)
    h = committed_h(subject, only)
    return [
        walk_scene(subject, title, stops, legend, closed=True),
        graph_scene(subject, only),
        hasse_scene(subject, only),
        replace(h, legend=(*h.legend, Entry("line", NON_EDGE, "non-edge"))),
    ]
