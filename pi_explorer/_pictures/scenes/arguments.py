"""A proof in pictures: arrows that pile up on its vertices, and for each step a drawing in triangles."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, cast

from pi_engine import Proof, ProofKind
from pi_engine.bitsets import Pair
from pi_explorer._model.argument import cases, corners, in_line, is_triple, paths
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Dot, Entry, Line, Scene, Shape
from pi_explorer._pictures.scenes.graphs import vertex_dots
from pi_explorer._pictures.scenes.obstruction import alone_scene
from pi_explorer._pictures.styles import EDGE, Style, hue

_KNOWN = Style("ink", width=1.7)
_NEW = Style("green", width=3)
_SUPPOSED = Style("gold", width=3)
_CLASH = Style("red", width=3)
_PATH = Style("violet", width=4)
_HALO = Style("violet", width=0, fill=0.22)
_ORDER = Style("gray", width=1.6)
_GRAY = 7
"""The hue of a triangle that only joins others."""


def proof_scenes(subject: Subject, proof: Proof) -> list[Scene]:
    """On G alone, or on the Hasse diagram if the subject is an order or the proof speaks of one."""
    vertices = sorted(cast(tuple[int, ...], proof.vertices))
    hasse = subject.is_order or proof.kind == ProofKind.APEXES
    base = _backdrop(alone_scene(subject, vertices, True)) if hasse else alone_scene(subject, vertices)
    base = replace(base, name="proof", title=f"The proof{base.title}")
    if len(base.anchors) < len(vertices):
        return [_triple_in_outline(subject, proof) if is_triple(proof) else base]
    if proof.kind == ProofKind.APEXES:
        one, other = cases(proof)
        return [_case(base, one, 1, 0), _case(base, other, 2, len(one))]
    if proof.kind == ProofKind.FOUR_CYCLES:
        return [_four_cycles(base, proof, subject.is_order)]
    return [_triple(subject, base, proof) if is_triple(proof) else _odd_paths(base, proof)]


def proof_insets(subject: Subject, proof: Proof, most: int) -> list[Inset | None]:
    """For each of the first `most` steps."""
    if proof.kind == ProofKind.PATHS:
        steps = paths(proof)[:most]
        if is_triple(proof):
            groups = [*([x] for x, _ in steps), *[()] * (_GRAY - 3)]
            return [in_triangles.path_through(subject, x, path).grouped(*groups) for x, path in steps]
        return [
            in_triangles.path_beside(subject, x, path, "right" if k % 2 else "left").grouped(
                (), (), [x], *[()] * (_GRAY - 3)
            )
            for k, (x, path) in enumerate(steps)
        ]
    if proof.kind == ProofKind.FOUR_CYCLES:
        cycles = map(corners, proof.steps[:most])
        return [_x(subject, in_line(subject, a, c), in_line(subject, b, d)) for a, b, c, d in cycles]
    insets: list[Inset | None] = []
    for *crossings, circle in cases(proof):
        insets += [_x(subject, (a, b), (c, d)) for a, b, c, d in crossings]
        insets.append(in_triangles.apex_circle(subject, circle))
    return insets[:most]


def _x(subject: Subject, early: Pair, late: Pair) -> Inset:
    """A crossing, without the red and blue of the stages."""
    caption = (
        f"They cross like an X: {subject.listing(early)} have their apexes before {subject.listing(late)}."
    )
    drawn = in_triangles.crossing(subject, early, late).saying(caption).grouped(early, (), late)
    return replace(drawn, plan=replace(drawn.plan, arrows=()))


def _backdrop(hasse: Scene) -> Scene:
    """A Hasse diagram that leaves room for arrows: wider, and in gray."""
    stretch = max(1, 330 / hasse.width)
    dots = {name: replace(dot, at=(dot.at[0] * stretch, dot.at[1])) for name, dot in hasse.anchors.items()}
    by_key = {dot.key: dot for dot in dots.values()}
    lines = [
        join(*map(by_key.__getitem__, line.tags), around=dots.values(), style=_ORDER, tags=line.tags)
        for line in hasse.shapes
        if isinstance(line, Line)
    ]
    legend = (Entry("line", _ORDER, "x ≺ y, with y drawn higher"),)
    return replace(
        hasse, width=hasse.width * stretch, shapes=(*lines, *dots.values()), anchors=dots, legend=legend
    )


class _Sheet:
    """A scene to draw on."""

    def __init__(self, base: Scene) -> None:
        self.base = base
        self.dots = {keys.parse_anchor(name)[1]: dot for name, dot in base.anchors.items()}
        self.under: list[Shape] = []
        self.lines: list[Shape] = []

    def line(self, x: int, y: int, style: Style, bend: float = 0, arrow: bool = True, **steps: Any) -> None:
        # From the smaller end, as the edge itself is drawn, so that both bow round a dot on the same side.
        low, high = self.dots[min(x, y)], self.dots[max(x, y)]
        points = join(low, high, around=self.dots.values(), bend=bend if x < y else -bend).points
        self.lines.append(Line(points if x < y else points[::-1], arrow, style=style, **steps))

    def halo(self, vertices: Iterable[int], style: Style, step: int) -> None:
        for dot in map(self.dots.__getitem__, vertices):
            self.under.append(Dot(dot.at, "", dot.half_width + 5, style=style, since=step, until=step + 1))

    def scene(self, legend: Sequence[Entry], alt: str, **changes: Any) -> Scene:
        rest = [shape for shape in self.base.shapes if not isinstance(shape, Dot)]
        shapes = (*self.under, *rest, *self.lines, *self.dots.values())
        anchors = {name: self.dots[keys.parse_anchor(name)[1]] for name in self.base.anchors}
        own = [entry for entry in self.base.legend if entry.style is not EDGE]
        words = f"{self.base.alt} {alt}"
        return replace(
            self.base, shapes=shapes, anchors=anchors, legend=(*own, *legend), alt=words, **changes
        )


def _triple(subject: Subject, base: Scene, proof: Proof) -> Scene:
    sheet, used = _Sheet(base), Counter[Pair]()
    for k, (x, path) in enumerate(paths(proof)):
        sheet.dots[x] = replace(sheet.dots[x], style=hue(k, fill=0.4, width=2.4))
        neighbors = [y for y in sheet.dots if subject.result.adjacency[x] >> y & 1]
        sheet.halo([x, *neighbors], hue(k, fill=0.25, width=0), k)
        for edge in pairwise(path):
            used[edge] += 1
            sheet.line(*edge, hue(k, width=2.6), bend=-6 * used[edge] - 1, since=k)
    legend = (
        Entry("dot", hue(0, fill=0.4, width=2.4), "one of the three"),
        Entry("arrow", hue(0, width=2.6), "the path that avoids it and its neighbors"),
    )
    return sheet.scene(legend, "Three vertices are colored, each like the path that avoids it.")


def _triple_in_outline(subject: Subject, proof: Proof) -> Scene:
    """With one line for each path, since there are too many vertices to draw."""
    steps = paths(proof)
    places = dict(zip((x for x, _ in steps), ((165, 40), (280, 230), (50, 230)), strict=True))
    dots = vertex_dots(subject, places, 330)
    lines, legend = [], []
    for k, (x, path) in enumerate(steps):
        dots[x], style = replace(dots[x], style=hue(k, fill=0.4, width=2.4)), hue(k, width=2.6)
        lines.append(join(dots[path[0]], dots[path[-1]], bend=24, arrow=True, style=style, since=k))
        legend.append(Entry("arrow", style, f"a path of {len(path):,} vertices that avoids {dots[x].label}"))
    alt = "Three vertices, and between every two a path that avoids the third and its neighbors."
    note = "Shows only the ends of the paths."
    return Scene("proof", "The proof", 330, 270, (*lines, *dots.values()), alt, tuple(legend), note)


def _odd_paths(base: Scene, proof: Proof) -> Scene:
    sheet, steps = _Sheet(base), paths(proof)
    sheet.line(steps[-1][0], steps[0][0], _SUPPOSED, bend=9)
    for k, (x, path) in enumerate(steps):
        sheet.halo([x], _HALO, k)
        for edge in pairwise(path):
            sheet.line(*edge, _PATH, arrow=False, since=k, until=k + 1)
        learned = (x, path[-1]) if k % 2 else (path[-1], x)
        if k + 1 < len(steps):
            sheet.line(*learned, _NEW, since=k, until=k + 1)
            sheet.line(*learned, _KNOWN, since=k + 1)
        else:
            sheet.line(*learned, _CLASH, bend=9, since=k)
    legend = (Entry("arrow", _KNOWN, "is left of"), *_ROLES, Entry("line", _PATH, "the path"))
    return sheet.scene(legend, "Arrows on non-edges say which is left of which, and one points both ways.")


_ROLES = (
    Entry("arrow", _SUPPOSED, "supposed"),
    Entry("arrow", _NEW, "latest step"),
    Entry("arrow", _CLASH, "reversed"),
)


def _four_cycles(base: Scene, proof: Proof, is_order: bool) -> Scene:
    sheet, last = _Sheet(base), len(proof.steps) - 1
    born: dict[Pair, int] = {}
    for k, (a, b, c, d) in enumerate(map(corners, proof.steps)):
        sheet.halo((a, c), hue(0, fill=0.3, width=0), k)
        sheet.halo((b, d), hue(2, fill=0.3, width=0), k)
        for arrow in ((a, b), (c, b), (c, d), (a, d)):
            born.setdefault(arrow, k)
    supposed = next(iter(born))
    for arrow, k in born.items():
        bend = 9 if arrow[::-1] in born else 0
        if arrow == supposed:
            sheet.line(*arrow, _SUPPOSED, bend)
        elif arrow[::-1] == supposed:
            sheet.line(*arrow, _CLASH, bend, since=k)
        elif k == last:
            sheet.line(*arrow, _NEW, bend, since=k)
        else:
            sheet.line(*arrow, _NEW, bend, since=k, until=k + 1)
            sheet.line(*arrow, _KNOWN, bend, since=k + 1)
    legend = (Entry("arrow", _KNOWN, "has its apex before"), *_ROLES)
    where = "between incomparable elements" if is_order else "on edges"
    return sheet.scene(legend, f"Arrows {where} say which apex is earlier, and one points both ways.")


def _case(base: Scene, steps: Sequence[Sequence[int]], number: int, start: int) -> Scene:
    sheet, (*crossings, circle) = _Sheet(base), steps
    end, links = start + len(crossings), list(pairwise((*circle, circle[0])))
    for k, (a, b, c, d) in enumerate(crossings, start=start):
        sheet.halo((a, b), hue(0, fill=0.3, width=0), k)
        sheet.halo((c, d), hue(2, fill=0.3, width=0), k)
        style = _SUPPOSED if k == start else _KNOWN
        sheet.line(b, c, style, since=k, until=end if (b, c) in links else None)
    for link in links:
        sheet.line(*link, _CLASH, bend=9 * (len(circle) == 2), since=end)
    legend = (Entry("arrow", _KNOWN, "has its apex before"), _ROLES[0], Entry("arrow", _CLASH, "the circle"))
    alt = "Arrows say which apex is earlier, and run in a circle."
    return sheet.scene(legend, alt, name=f"proof-case-{number}", title=f"Case {number}")
