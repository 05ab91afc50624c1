"""The three proofs of a "no", played step by step in words that need no H."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, pairwise

from pi_engine import InternalError
from pi_engine.bitsets import Pair
from pi_engine.certificates.proofs import ForcingChain, OddCycle, Triangles
from pi_explorer.lessons.lesson import Lesson, capped
from pi_explorer.lessons.order import forcing_highlight
from pi_explorer.scenes import keys
from pi_explorer.scenes.bipartite import ROWS, committed_h
from pi_explorer.scenes.conflicts import Stop, in_conflict, walk_scene
from pi_explorer.scenes.figure import Highlight, Stroke
from pi_explorer.scenes.graphs import graph_scene, hasse_scene, whole_or_part
from pi_explorer.scenes.scene import Entry, Scene
from pi_explorer.scenes.sketches import close_up
from pi_explorer.scenes.styles import ACCENT, BELOW, BLUE, EDGE, NON_EDGE, POSITIVE, RED
from pi_explorer.scenes.topics import anchors_of, conflict_highlight, cycle_in_h, linked
from pi_explorer.subject import Subject

_COLORS = (("red", RED), ("blue", BLUE))
_ARC = replace(BELOW, width=3)


def refusal(subject: Subject) -> Lesson:
    """The certificate of a subject that is not PI. `proof` has every step, however long the walk."""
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
        return tuple(Stroke(f"G{a}", f"G{b}", _ARC, arrow=True) for a, b in arcs)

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
    intro = (
        "Even with trapezoids, if x and y meet, then on one of the two lines y starts before x ends. Call "
        "the pair (x, y) red if that happens on the upper line, and blue if on the lower."
    )
    steps = _round_trip(subject, walk, intro, "; the other case is the same upside down")
    end = (
        f"So {first} is red and not red. The cycle has odd length, and no trapezoids exist, let alone "
        "triangles."
    )
    steps.append(Highlight(end, _whole(walk)))
    sentences = (
        f"{len(walk):,} pairs, {first} among them, form a cycle in the conflict graph H*. Pairs in conflict "
        "need different colors, and an odd cycle cannot alternate.",
        f"So {'P is not a trapezoid order' if subject.is_order else 'G is not a trapezoid graph'}, and "
        "triangles are a special case of trapezoids.",
    )
    return _lesson(subject, sentences, _scenes(subject, walk, "An odd cycle of H*"), steps)


def _contradiction(subject: Subject, walk: list[Pair]) -> Lesson:
    blue = set(walk[1::2])
    start = next(k for k in range(0, len(walk), 2) if walk[k] in blue)
    walk = walk[start:] + walk[:start]
    turn = next(k for k in range(1, len(walk), 2) if walk[k] == walk[0])
    first = subject.pair(walk[0])
    intro = (
        "If the triangles x and y meet, then the apex of y is left of that of x, or the base of y starts "
        "before that of x ends. Call the pair (x, y) red in the first case, and blue in the second."
    )
    steps = _round_trip(subject, walk, intro)
    again = steps[turn + 1]
    steps[turn + 1] = replace(
        again, sentence=f"{again.sentence} But we took it to be red. So suppose now that it is blue."
    )
    end = (
        f"If {first} is red it must be blue, and if it is blue it must be red. A pair on a 4-cycle cannot "
        "be both, so no triangles exist."
    )
    steps.append(Highlight(end, _whole(walk)))
    sentences = (
        f"Each pair that meets needs a color, red or blue, as the first step explains. But if {first} is "
        "red it must be blue, and if it is blue it must be red.",
        f"The proof is a closed walk of {len(walk):,} steps. Trapezoids exist, but triangles do not.",
    )
    return _lesson(subject, sentences, _scenes(subject, walk, "Red forces blue, and blue forces red"), steps)


def _round_trip(subject: Subject, walk: Sequence[Pair], intro: str, aside: str = "") -> list[Highlight]:
    """What the colors mean, the supposition that the first stop is red, and all that follows from it."""
    i, j = first = walk[0]
    lit = ("w:0", keys.pair(first), f"U{i}", f"V{j}", *anchors_of(first))
    strokes = (Stroke(f"U{i}", f"V{j}", RED), Stroke(f"G{i}", f"G{j}", RED))
    return [
        Highlight(f"{_fixed_order(subject)} {intro}"),
        Highlight(f"Suppose that {subject.pair(first)} is red{aside}.", lit, strokes),
        *(_consequence(subject, walk, k) for k in range(1, len(walk) + 1)),
    ]


def _fixed_order(subject: Subject) -> str:
    if subject.is_order:
        return "Read “below” in P as “left of”."
    return "Let P say who lies left of whom; by a theorem, if any order works then this one does."


def _consequence(subject: Subject, walk: Sequence[Pair], k: int) -> Highlight:
    """Why stop k has the other color than the stop before it."""
    cause, edge, name = walk[k - 1], walk[k % len(walk)], subject.name
    (was, old), (color, new) = _COLORS[(k - 1) % 2], _COLORS[k % 2]
    stops = (f"w:{k - 1}", f"w:{k % len(walk)}", f"to:{k % len(walk)}")
    opening = f"{subject.pair(cause)} is {was}, so {subject.pair(edge)} is {color}"
    if in_conflict(subject, cause, edge):
        (i, j), (p, q) = cause, edge
        drawn = conflict_highlight(subject, cause, edge, (old, new))
        reason = (
            f"in the 4-cycle {'–'.join(map(name, (i, j, q, p)))}, {name(i)} lies left of {name(q)} and "
            f"{name(p)} left of {name(j)}, so one line cannot serve both pairs"
        )
        if not any(in_conflict(subject, *step) for step in pairwise(walk[:k])):
            reason += (
                f". On that line {name(i)} would end before {name(q)} starts, which is before {name(p)} "
                f"ends, which is before {name(j)} starts, which is before {name(i)} ends"
            )
        return Highlight(f"{opening}: {reason}.", (*drawn.lit, *stops), drawn.strokes)
    forward = cause[1] == edge[0] and (cause[0] == edge[1] or subject.order.less(cause[0], edge[1]))
    (i, t), (_, j) = pair = (cause, edge) if forward else (edge, cause)
    lit, strokes = cycle_in_h(pair, (old, new) if forward else (new, old))
    strokes += [Stroke(f"G{a}", f"G{b}", style) for (a, b), style in ((cause, old), (edge, new))]
    if i != j:
        strokes.append(Stroke(f"P{i}", f"P{j}", ACCENT, arrow=True))
    end = "which is absurd" if i == j else f"but {name(i)} lies left of {name(j)}"
    reason = f"were both red, the apexes would come in the order {name(j)}, {name(t)}, {name(i)}, {end}"
    return Highlight(f"{opening}: {reason}.", (*lit, *stops), tuple(strokes))


def _whole(walk: Sequence[Pair]) -> tuple[str, ...]:
    stops = (f"{tag}:{k}" for k in range(len(walk)) for tag in ("w", "to"))
    ends = (key for i, j in walk for key in (keys.pair((i, j)), keys.graph_edge(i, j), f"U{i}", f"V{j}"))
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
