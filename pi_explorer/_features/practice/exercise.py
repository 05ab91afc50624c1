"""What an exercise is, how it is put to the student, and what comes back."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Pair
from pi_engine.certificates.proofs import Triangle
from pi_explorer._features.practice.definitions import conflict_graph
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scene import Scene

Gesture: TypeAlias = Literal["join", "direct", "pick", "paint", "walk", "line", "climb", "board"]
Marks: TypeAlias = tuple[tuple[int, ...], ...]
"""An answer. With i and j for places in `Way.targets`, each mark is:

join, direct: (i, j), an edge or an arc.  pick, climb: (i,).  walk, line: (i,), in order.
paint: (i, 0) for red or (i, 1) for blue.  board: (apex, left, right), one for each vertex.
"""


@dataclass(frozen=True)
class Exercise:
    """All that the student is given, on the vertices 0 … n−1."""

    kind: str
    level: int
    names: tuple[str, ...]
    adjacency: tuple[Bitset, ...]
    up: tuple[Bitset, ...] = ()
    """P, if the exercise is about one order of the graph."""
    triangles: tuple[Triangle, ...] = ()
    """The drawing to read."""
    red: tuple[Pair, ...] = ()
    """The red edges of H. All others that have a conflict are blue."""

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.names)

    @cached_property
    def rivals(self) -> dict[Pair, list[Pair]]:
        """H*: each pair that has a conflict, with the pairs that it conflicts with."""
        return conflict_graph(self.up)

    @cached_property
    def graph(self) -> Subject:
        """G, to draw and to name its vertices."""
        return Subject.of(Document(self.names, self.adjacency))

    @cached_property
    def order(self) -> Subject:
        """P, to draw."""
        return Subject.of(Document(self.names, tuple(bitsets.covers(self.up)), is_order=True))


class Way(NamedTuple):
    """One way to answer: a picture, and what a tap in it does."""

    gesture: Gesture
    scene: Scene
    targets: tuple[str, ...]
    """The anchors that can be tapped."""
    how: str
    label: str = ""
    """What choosing this way claims, where there are two."""
    pairs: tuple[Pair, ...] = ()
    """Of targets. direct: those that take an arrow. pick: those whose line lights up when both ends are
    picked. climb: each class, with one directly above it."""


class Task(NamedTuple):
    """The words and pictures of an exercise. All words are prose."""

    question: str
    terms: str
    """What the question takes for known."""
    hint: str
    ways: tuple[Way, ...]
    given: tuple[Scene, ...] = ()
    opening: int | None = 0
    """The way that is chosen at first."""


class Answer(NamedTuple):
    """The marks made in `Task.ways[way]`."""

    marks: Marks
    way: int = 0


class Reply(NamedTuple):
    """The judge's word on an answer."""

    outcome: Literal["right", "wrong", "unfinished"]
    sentence: str
    figure: Figure | None = None
    """The counterexample, or what a right answer has achieved."""
    blamed: tuple[int, ...] = ()
    """The targets that the sentence speaks of."""


class Kind(NamedTuple):
    """One kind of exercise."""

    title: str
    pose: Callable[[Exercise], Task]
    judge: Callable[[Exercise, Answer], Reply]
    solve: Callable[[Exercise], Answer]
    explain: Callable[[Exercise], Figure]
    """The model answer. Its last step shows and states the whole of it."""


def singles(marks: Marks) -> list[int]:
    """The targets that were picked, in order."""
    return [mark[0] for mark in marks]


def closed_walk(marks: Marks) -> list[int]:
    """The stops of a cycle, whether or not the student came back to the first."""
    stops = singles(marks)
    return stops[:-1] if len(stops) > 1 and stops[0] == stops[-1] else stops


def picking(*targets: int, way: int = 0) -> Answer:
    """The answer that picks these targets, in this order."""
    return Answer(tuple((target,) for target in targets), way)
