"""Stage 7: the two chain graphs, and their staircases."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice

from pi_engine.bitsets import Pair
from pi_engine.stages.cover import Chain
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.bipartite import (
    PART,
    ROWS,
    Layer,
    legend_of,
    matrix,
    two_rows,
    wires,
)
from pi_explorer._pictures.scenes.crossings import (
    ascending,
)
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.voices import corners
from pi_explorer._pictures.styles import ADDED, BLUE, RED, Style

QUESTION = "In which order do the corners stand on the two lines?"
WHY = (
    "With no circle left, each line can be filled from left to right: put a corner down once all that must "
    "come before it are there. The upper line obeys ≺ and the red promises. The lower line obeys ≺ and the "
    "blue ones."
)
DEFINITION = (
    "In a chain graph the neighborhoods of the vertices in U are nested, so that its matrix can be sorted "
    "into a staircase. A set of edges with no alternating cycle can be completed to one. A linear-interval "
    "cover of G̃ is two chain graphs E₁ and E₂ inside G̃ that have all its edges between them, where E₁ "
    "has no edge of E₀. Such a cover exists exactly when P is a linear-interval order."
)
PSEUDOCODE = (
    "upper line: put down each apex",
    "  after those that ≺ or red put before it",
    "lower line: start and end each base",
    "  after what ≺ or blue put before it",
    "E₁ and E₂ cover G̃",
)
_FEW = 5
"""How many vertices a step draws."""


def teach(subject: Subject, focus: Focus) -> Lesson:
    """Both lines as they fill, and the chain graph of each as a staircase."""
    cover = reached(subject.result.cover)
    only = subject.window(ROWS if subject.n <= ROWS else PART, focus.vertices or _first_red(cover.red))
    triangles = corners(subject, range(subject.n))
    apexes = sorted(triangles, key=lambda i: triangles[i][0])
    drawn = [i for i in apexes if i in only]
    ends = sorted(drawn, key=cover.blue.u_places.__getitem__)
    steps = [_apex(subject, drawn, k) for k in range(len(drawn))] + [_base(subject, drawn, i) for i in ends]
    views = _views(subject, only, drawn, ends)
    scenes = [view.staircase() for view in views]
    grid: tuple[tuple[str, ...], ...] = ()
    if len(only) < subject.n:
        # A whole staircase is too fine to point at, so a part of it comes first.
        grid = () if scenes[0].zoom else (("red-part", "blue-part"), ("red-staircase", "blue-staircase"))
        scenes = [*(view.part() for view in views), *scenes]
    few = drawn[:_FEW]
    caption = "A few of them, with both lines filled." if len(few) < subject.n else "Both lines are filled."
    last = Highlight(
        "Both lines are full, and every promise is kept by at least one of them.",
        line=4,
        inset=in_triangles.from_coordinates(subject, corners(subject, few), caption) if few else None,
    )
    sentences = (
        f"Here the apexes come in the order {', '.join(map(subject.name, apexes[:8]))}"
        f"{', and so on' if subject.n > 8 else ''}."
        if apexes
        else "With no vertices both lines stay empty.",
        "With some promises added if need be, each color sorts into a staircase, called a chain graph: E₁ "
        "for red, and E₂ for blue. Together they cover G̃.",
    )
    figure = linked(
        subject,
        scenes,
        "cover",
        steps=capped(steps, last),
        pseudocode=PSEUDOCODE,
        grid=grid,
        hint="Press Play to watch them fill.",
    )
    facts = tuple(
        f"{view.title}: {len(view.chain.required):,} {view.color} and {len(view.chain.added):,} added"
        for view in views
    )
    return Lesson(sentences, figure, facts=facts, more=partial(_more, only=only))


def _more(subject: Subject, only: Sequence[int]) -> list[Scene]:
    return [view.rows() for view in _views(subject, only, (), ())]


def _first_red(chain: Chain) -> Sequence[int]:
    return [*keys.positions(islice(chain.required, 1)), ()][0]


def _views(subject: Subject, only: Sequence[int], apexes: Sequence[int], ends: Sequence[int]) -> list[_View]:
    cover = reached(subject.result.cover)
    return [
        _View(subject, cover.red, "red", "E₁", RED, only, {i: k for k, i in enumerate(apexes)}),
        _View(subject, cover.blue, "blue", "E₂", BLUE, only, {i: k for k, i in enumerate(ends, len(apexes))}),
    ]


@dataclass(frozen=True)
class _View:
    """The pictures of one chain graph. The edges added to the row i appear at the step `steps[i]`."""

    subject: Subject
    chain: Chain
    color: str
    title: str
    style: Style
    only: Sequence[int]
    steps: Mapping[int, int]

    def staircase(self) -> Scene:
        return self._matrix("staircase", *self._lines)

    def part(self) -> Scene:
        part = self._matrix("part", *self._lines_in_view)
        return replace(part, title=f"A part of {part.title}")

    def rows(self) -> Scene:
        us, vs = self._lines_in_view
        edges, legend = wires(self._layers, us), legend_of(self._layers)
        return two_rows(self.subject, self.color, self.title, us, edges, legend, gap=36, v_order=vs)

    def _matrix(self, name: str, us: Sequence[int], vs: Sequence[int]) -> Scene:
        title = f"{self.title}, the {'upper' if self.color == 'red' else 'lower'} line"
        return matrix(self.subject, f"{self.color}-{name}", title, self._layers, us, vs, self._since)

    @property
    def _lines_in_view(self) -> list[list[int]]:
        return [[x for x in line if x in self.only] for line in self._lines]

    @cached_property
    def _layers(self) -> list[Layer]:
        return [
            Layer(self.chain.required.rows, replace(self.style, width=1.8), self.color),
            Layer(self.chain.added.rows, ADDED, "added"),
        ]

    @property
    def _lines(self) -> tuple[list[int], list[int]]:
        places = self.chain.u_places, self.chain.v_places
        us, vs = (sorted(range(self.subject.n), key=line.__getitem__) for line in places)
        return us, vs

    @property
    def _since(self) -> dict[Pair, int]:
        added = self._layers[1].rows
        return {(i, j): step for i, step in self.steps.items() for j in self.only if added[i] >> j & 1}


def _apex(subject: Subject, line: Sequence[int], k: int) -> Highlight:
    """The step that puts down the apex `line[k]`, with the nearest ones that it had to wait for."""
    i, name, chain = line[k], subject.name, reached(subject.result.cover).red
    red = [(i, j) for j in line[:k] if (i, j) in chain.required][-2:]
    left = [j for j in line[:k] if subject.order.less(j, i)][-1:]
    reasons = [f"{subject.pair(pair)} is red" for pair in red] + [ascending(subject, (j, i)) for j in left]
    awaited = [*(j for _, j in red), *left]
    sentence = f"Put down the apex of {name(i)}."
    if reasons:
        sentence += f" It had to wait for {subject.listing(awaited)}, because {prose.listing(reasons)}."
    few = list(dict.fromkeys([i, *awaited, *reversed(line[:k])]))[:_FEW]
    caption = f"The upper line, filled as far as {name(i)}."
    inset = in_triangles.line_up(subject, [j for j in line if j in few], (), caption, red=red, lit=[i])
    return Highlight(
        sentence, _row(chain, i, line), line=1, scenes=("red-part", "red-staircase"), inset=inset
    )


def _base(subject: Subject, line: Sequence[int], i: int) -> Highlight:
    """The step that ends the base of i, with the bases that started last before that."""
    name, chain = subject.name, reached(subject.result.cover).blue
    started = sorted((j for j in line if j != i and (i, j) in chain.edges), key=chain.v_places.__getitem__)
    blue = [(i, j) for j in started if (i, j) in chain.required and not subject.order.less(j, i)][-1:]
    sentence = f"End the base of {name(i)}."
    for pair in blue:
        sentence += f" It had to wait for {name(pair[1])} to start, because {subject.pair(pair)} is blue."
    for j in [j for j in line if subject.order.less(i, j)][:1]:
        sentence += f" The base of {name(j)} may start only after that, because {ascending(subject, (i, j))}."
    few = list(dict.fromkeys([i, *(j for _, j in blue), *reversed(started)]))[: _FEW - 1]
    places = sorted((side[j], j) for j in few for side in (chain.v_places, chain.u_places))
    ends = [j for place, j in places if place <= chain.u_places[i]]
    caption = f"The lower line, filled as far as the end of {name(i)}."
    if len(ends) < 2 * len(few):
        caption += " A dot on it starts a base."
    inset = in_triangles.line_up(subject, [j for j in line if j in few], ends, caption, blue=blue, lit=[i])
    return Highlight(
        sentence, _row(chain, i, line), line=3, scenes=("blue-part", "blue-staircase"), inset=inset
    )


def _row(chain: Chain, i: int, shown: Sequence[int]) -> tuple[str, ...]:
    kept = [j for j in shown if (i, j) in chain.edges]
    return keys.in_u(i), *(key for j in kept for key in (keys.pair((i, j)), keys.in_v(j)))
