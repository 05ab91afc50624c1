"""The graph in which the lab works. Its vertices are called nodes, and are positions in the host."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

from pi_engine import bitsets
from pi_engine.analysis.alternating import Cycle
from pi_engine.analysis.alternating_conflicts import committed_rows, conflict_components
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Bitset, Pair
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.bipartite import ROWS
from pi_explorer._pictures.scenes.graphs import WHOLE

TITLES = {"g": "G", "h": "H", "h0": "H − E₀"}
SMALL = 128
"""The most nodes at which the components of the conflict graph are searched."""


Finding: TypeAlias = tuple[str, prose.Tone]


class View(NamedTuple):
    """What one view shows: its findings, then its pictures, then the details."""

    findings: Sequence[Finding]
    figure: Figure
    details: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Arena:
    """G, H or H − E₀ of a subject. In the last two, u_i is the node i and v_j is the node n + j."""

    subject: Subject
    where: str
    """A key of `TITLES`."""

    @staticmethod
    def of(subject: Subject, where: str) -> "Arena":
        """The one that is kept with the subject."""
        return subject.memo(("arena", where), lambda: Arena(subject, where))

    @property
    def title(self) -> str:
        """Its name in mathematics."""
        return TITLES[self.where]

    @property
    def is_split(self) -> bool:
        """Whether it is H or H − E₀."""
        return self.where != "g"

    @property
    def whole(self) -> "Arena":
        """H for H − E₀, which shares its painting, and else itself."""
        return Arena.of(self.subject, "h") if self.where == "h0" else self

    @cached_property
    def host(self) -> Host:
        """With every edge usable."""
        if self.is_split:
            return Host.split(self.subject.order, diagonal=self.where == "h")
        result = self.subject.result
        return Host(result.vertices, result.adjacency, result.adjacency)

    @property
    def size(self) -> int:
        """The number of nodes."""
        return len(self.host.rows)

    @cached_property
    def clique(self) -> tuple[Bitset, ...]:
        """The edges within V. They lie on no alternating cycle, so the lab leaves them alone."""
        n, rows = self.subject.n, self.host.rows
        return tuple(row >> n << n if a >= n else 0 for a, row in enumerate(rows))

    @cached_property
    def committed(self) -> tuple[Bitset, ...]:
        """The edges that have a conflict."""
        return committed_rows(self.host)

    @cached_property
    def components(self) -> list[dict[Pair, bool]]:
        """Those of the conflict graph, with a side for each edge. Empty past `SMALL` nodes."""
        found = conflict_components(self.host) if self.size <= SMALL else ()
        return [{self.host.ends(edge): side for edge, side in part.items()} for part in found]

    @cached_property
    def component_of(self) -> dict[Pair, int]:
        """For each edge of `components`, the number of its own."""
        return {edge: k for k, part in enumerate(self.components) for edge in part}

    def has_edge(self, a: int, b: int) -> bool:
        """Whether these numbers, which may come from a link, are an edge outside the clique."""
        return 0 <= a < b < self.size and bool((self.host.rows[a] ^ self.clique[a]) >> b & 1)

    def edges(self, nodes: Iterable[int]) -> Iterator[Pair]:
        """The edges among some nodes, but not the clique's."""
        inside = bitsets.bitset(nodes)
        for a in bitsets.members(inside):
            row = (self.host.rows[a] ^ self.clique[a]) & inside
            yield from ((a, b) for b in bitsets.members(row >> a << a))

    def walk(self, cycle: Cycle) -> list[int]:
        """The nodes of a cycle."""
        return [self.host.position(vertex) for vertex in cycle.vertices]

    def nodes(self, vertices: Sequence[int]) -> list[int]:
        """The nodes that stand for some vertices of G."""
        return [*vertices, *(self.subject.n + j for j in vertices if self.is_split)]

    @property
    def room(self) -> int:
        """How many vertices of G one picture can show. A part of H is kept smaller than a whole H."""
        if not self.is_split:
            return WHOLE
        return ROWS if self.subject.n <= ROWS else 12

    def window(self, near: Sequence[int], needed: Iterable[int] = ()) -> list[int]:
        """The vertices of G to draw. They stay the same as long as they include the nodes needed."""
        usual, core = self.subject.window(self.room, near), [a % self.subject.n for a in needed]
        return usual if set(core) <= set(usual) else self.subject.window(self.room, [*near, *core])

    def label(self, node: int, room: int = 40) -> str:
        """A node, in plain text."""
        return self._copy(node, self.subject.labels(room)[node % self.subject.n])

    def name(self, node: int) -> str:
        """A node, in prose."""
        return self._copy(node, self.subject.name(node % self.subject.n))

    def path(self, nodes: Sequence[int], most: int = 12) -> str:
        """An edge, a non-edge or a walk, in prose."""
        return "–".join(map(self.name, nodes[:most])) + ("–…" if len(nodes) > most else "")

    def _copy(self, node: int, text: str) -> str:
        text = prose.in_order(text)
        return f"{'uv'[node >= self.subject.n]}({text})" if self.is_split else text


def node_key(node: int) -> str:
    """Unlike `keys.vertex`, this tells u_i from v_i."""
    return f"node:{node}"


def pair_key(a: int, b: int) -> str:
    """An edge or a non-edge."""
    return f"pair:{min(a, b)}:{max(a, b)}"


def cycle_name(length: int) -> str:
    """AC₄, AC₆, …"""
    return f"AC{prose.subscript(length)}"
