"""The certificate of each verdict, in the caller's own vertices."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, NamedTuple, TypeAlias

from pi_engine.vocabulary import Edge, Verdict, Vertex


class Triangle(NamedTuple):
    """An apex on the line L₁, and the ends of a base on L₂."""

    apex: int
    left: int
    right: int


class Trapezoid(NamedTuple):
    """An interval on each of the two lines."""

    top_left: int
    top_right: int
    bottom_left: int
    bottom_right: int


@dataclass(frozen=True)
class Triangles:
    """Yes: the triangle of x lies wholly left of that of y exactly when x < y."""

    verdict: ClassVar[Verdict] = Verdict.PI
    triangles: Mapping[Vertex, Triangle]


@dataclass(frozen=True)
class ForcingChain:
    """Not cocomparability: arcs of the complement, each forcing the next. The last reverses the first."""

    verdict: ClassVar[Verdict] = Verdict.NOT_COCOMPARABILITY
    walk: tuple[Edge, ...]


@dataclass(frozen=True)
class OddCycle:
    """Not trapezoid: an odd number of edges of G̃, each in conflict with the next, cyclically."""

    verdict: ClassVar[Verdict] = Verdict.NOT_TRAPEZOID
    walk: tuple[Edge, ...]


@dataclass(frozen=True)
class ColorContradiction:
    """Trapezoid but not PI: a closed walk, read red, blue, red, …, on which some edge has both colors."""

    verdict: ClassVar[Verdict] = Verdict.TRAPEZOID_NOT_PI
    walk: tuple[Edge, ...]
    trapezoids: Mapping[Vertex, Trapezoid]


Certificate: TypeAlias = Triangles | ForcingChain | OddCycle | ColorContradiction
