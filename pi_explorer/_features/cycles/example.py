"""The example on which the lab opens: one alternating cycle of H, whose edges the user paints.

Its state is a word with a letter for each edge, r or b. Two letters are the 4-cycle, three the octahedron.
"""

import re
from functools import cache
from itertools import combinations
from typing import NamedTuple

from pi_engine.bitsets import Pair
from pi_explorer._features.cycles import pictures
from pi_explorer._features.cycles.arena import Arena, View, cycle_name, pair_key
from pi_explorer._features.cycles.insets import cycle_inset
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.graphs import graph_scene, in_colors

FIRST, SECOND = "bb", "rrr"
QUESTION = "Can one line keep all the promises of one color?"
WHY = (
    "If triangle x is not left of triangle y, one of the two lines must show it. The graph H has an edge "
    "u(x)–v(y) for each such promise: red if the apexes keep it, blue if the bases do. Where x ≺ y, it has a "
    "non-edge."
)
_PLACES = {
    2: [(180, 100), (380, 300), (180, 300), (380, 100)],
    3: [(280, 40), (280, 310), (90, 360), (330, 220), (470, 360), (230, 220)],
}


class Example(NamedTuple):
    """Chains a ≺ b, c ≺ d, … that all cross. Edge k joins the top of chain k to the bottom of the next."""

    word: str

    @staticmethod
    def of(text: str) -> "Example":
        """From a link, which may hold any text."""
        return Example(text if re.fullmatch("[rb]{2,3}", text) else FIRST)

    @property
    def arena(self) -> Arena:
        """Its H."""
        return _arena(len(self.word))

    @property
    def chains(self) -> list[Pair]:
        """The non-edges of the cycle."""
        return [(2 * k, 2 * k + 1) for k in range(len(self.word))]

    @property
    def walk(self) -> list[int]:
        """The nodes of the cycle."""
        return [node for x, y in self.chains for node in (x, self.arena.subject.n + y)]

    @property
    def edges(self) -> list[Pair]:
        """The edges of the cycle."""
        walk = self.walk
        return list(zip((*walk[2::2], walk[0]), walk[1::2], strict=True))

    @property
    def painting(self) -> Painting:
        """Of the edges of the cycle alone."""
        blank, colors = (0,) * self.arena.size, ({"r": "red", "b": "blue"}[x] for x in self.word)
        return Painting(blank, blank).painted(zip(self.edges, colors, strict=True))

    @property
    def has_one_color(self) -> bool:
        """Whether one line would run in a circle."""
        return len(set(self.word)) == 1

    def after_click(self, key: str) -> "Example":
        """A click on an edge gives it the other color."""
        hits = [pair_key(*edge) == key for edge in self.edges]
        return Example("".join("rb"[x == "r"] if hit else x for x, hit in zip(self.word, hits, strict=True)))


@cache
def _arena(chains: int) -> Arena:
    names = "abcdef"[: 2 * chains]
    edges = [(x, y) for x, y in combinations(range(2 * chains), 2) if x // 2 != y // 2]
    return Arena(Subject.of(Document.of(names, edges, places=_PLACES[chains])), "h")


def introduce(example: Example) -> str:
    """The graph, and its cycle."""
    who, length = example.arena.subject, 2 * len(example.word)
    chains = prose.listing(f"{who.name(x)} ≺ {who.name(y)}" for x, y in example.chains)
    graph = "a 4-cycle" if length == 4 else "the octahedron"
    return (
        f"In {graph}, with {chains}, a walk in H takes non-edges and edges in turn, and comes back. That is "
        f"an alternating cycle, here an {cycle_name(length)}."
    )


@cache
def example_view(example: Example) -> View:
    """What the colors mean, and the pictures."""
    arena, walk, painting = example.arena, example.walk, example.painting
    who, labels = arena.subject, arena.subject.names
    captions = [
        caption
        for (x, y), color in zip(example.chains, example.word, strict=True)
        for caption in (f"{labels[x]} ≺ {labels[y]}", "red" if color == "r" else "blue")
    ]
    looks = pictures.cycle_looks(walk, painting)
    cycle = pictures.polygon_scene(arena, "cycle", "The cycle in H: click an edge", walk, looks, captions)
    scenes = cycle, in_colors(graph_scene(who, title="The graph G"))
    inset = cycle_inset(arena, walk, painting) if example.has_one_color else _triangles(example)
    figure = Figure(scenes, grid=((scenes[1].name, cycle.name, in_triangles.NAME),), inset=inset)
    return View(
        [(_circle(example), "info") if example.has_one_color else (_drawable(example), "yes")], figure
    )


def _circle(example: Example) -> str:
    names = [example.arena.subject.name(x) for chain in example.chains for x in chain]
    if example.word[0] == "r":
        story = (
            f"All red: the apex of {names[0]} would come before {', before '.join([*names[1:], names[0]])}"
        )
    else:
        ends = [f"{name} {('ends', 'starts')[k % 2]}" for k, name in enumerate([*names, names[0]])]
        story = f"All blue: on the lower line, {names[0]} would end before {', before '.join(ends[1:])}"
    return f"{story}. No line can do that. Click an edge to change its color."


def _drawable(example: Example) -> str:
    if len(example.word) == 2:
        return "One red, one blue: each line keeps one promise, and the triangles cross like an X."
    return "With both colors on the cycle, no line runs in a circle, and the triangles fit."


def _triangles(example: Example) -> in_triangles.Inset | None:
    """A red edge puts its chain before the next one, and a blue edge after it."""
    who, word = example.arena.subject, example.word
    if len(word) == 2:
        return cycle_inset(example.arena, example.walk, example.painting)
    line = sorted(range(3), key=lambda k: (word[k] == "b") + (word[k - 1] == "r"))
    chains = [example.chains[k] for k in line]
    caption = " before ".join(f"{who.name(x)}, {who.name(y)}" for x, y in chains) + "."
    return in_triangles.with_apexes(who, [x for chain in chains for x in chain], caption)
