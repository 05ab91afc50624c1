"""The three arguments with which a person would show that a graph is not PI, in the caller's vertices."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from pi_engine.vocabulary import Edge, Vertex


class ProofKind(StrEnum):
    """The arguments, simplest first."""

    PATHS = "paths"
    FOUR_CYCLES = "four-cycles"
    APEXES = "apexes"


@dataclass(frozen=True)
class AvoidingPath:
    """A path that misses `avoided` and its neighbors, and so lies wholly on one side of it.

    It runs from the `avoided` of the step before to that of the step after, cyclically.
    """

    avoided: Vertex
    path: tuple[Vertex, ...]

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        """All that the step mentions."""
        return (self.avoided, *self.path)


@dataclass(frozen=True)
class FourCycle:
    """An induced 4-cycle a, b, c, d. The step before gave the arrow a → b, and the other three follow."""

    vertices: tuple[Vertex, ...]

    @property
    def arrows(self) -> tuple[Edge, ...]:
        """Each runs from the earlier apex to the later. The one that was given is first."""
        a, b, c, d = self.vertices
        return (a, b), (c, b), (c, d), (a, d)


@dataclass(frozen=True)
class Crossing:
    """Chains a ≺ b and c ≺ d that cross, with the apexes in the order a, b, c, d.

    The first crossing of a case is assumed. Each later one has its a at or below the b of the step
    before, and its d at or above that step's c. So its a has the earlier apex, which settles it.
    """

    vertices: tuple[Vertex, ...]


@dataclass(frozen=True)
class Circle:
    """Each apex is left of the next, and the last is left of the first. This ends a case."""

    vertices: tuple[Vertex, ...]


Step: TypeAlias = AvoidingPath | FourCycle | Crossing | Circle


@dataclass(frozen=True)
class Proof:
    """Why a graph has no triangles.

    - `paths`: an odd number of `AvoidingPath`s. Three are an asteroidal triple.
    - `four-cycles`: `FourCycle`s, of which the last reverses the arrow that the first assumed.
    - `apexes`: two cases, one for each way to settle a crossing. Each is `Crossing`s and then a `Circle`.
    """

    kind: ProofKind
    steps: tuple[Step, ...]
    order: tuple[Vertex, ...] = ()
    """For `apexes`, the proof's vertices in a line: x ≺ y when x is earlier and not adjacent to y."""
    shortest: bool = True
    """Whether no proof of this kind has fewer steps. False if the search for one was cut short."""

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        """All that the steps mention, once each. They induce a graph that is not PI."""
        return tuple(dict.fromkeys(x for step in self.steps for x in step.vertices))
