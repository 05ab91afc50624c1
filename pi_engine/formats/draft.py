"""The one place where graphs are built: limits, loops, repeats, labels and the summary."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import pairwise, product
from typing import Any
from unicodedata import normalize

import networkx as nx

from pi_engine.errors import RAISE_THE_LIMIT, InputError, check_size
from pi_engine.formats.names import check_name, distinct_names, is_integer, look_alikes, tidy_label
from pi_engine.formats.reading import Reading
from pi_engine.formats.text import is_count
from pi_engine.messages import counted, refusal, shown

GROUP_NOTE = "a vertex that holds others is a vertex too"
_ROW_TO_COLUMN = "the matrix is not symmetric: an entry is an arc from its row to its column"
_TURNED = "the higher element comes first, as the heading says"
_USE_A_DIRECTED_FORM = (
    "so it does not say which element is below which. Open it as a graph, or give the order "
    "as a < b < c, as a list of pairs, or as a directed file."
)
_CHANGES_THE_MEANING = re.compile(
    r"non-?(?:edge|adj|neighb)|incomparable|(?:incidence|distance|biadjacency) matrix|isolated|missing"
    r"|hyperedge|complement of:?$"
    r"|\b(?:complement(?! of \w*\d)|without|minus|plus|except|not|no|add(?:ed|ing)?|remov\w+|delet\w+"
    r"|hypergraph|cliques|intervals|antichains|extensions|realizer|permutation)\b.*:$",
    re.IGNORECASE,
)
_LISTS_OF_NEIGHBORS = ("adjacency list", "dictionary of neighbors", "lists of neighbors")
_DOWNWARD = re.compile(r"(?i)lower[-_ ]?covers|predecessors|\bin[-_ ]neighbo")


class Sense(Enum):
    """What the input says about the direction of a pair."""

    UNDIRECTED = auto()
    DIRECTED = auto()
    AS_WRITTEN = auto()

    # Each edge adds its sense to a set, and the hash of an Enum is computed in Python.
    __hash__ = object.__hash__

    @classmethod
    def of(cls, directed: bool) -> Sense:
        """The sense of a pair in a format that always states it."""
        return cls.DIRECTED if directed else cls.UNDIRECTED


class Draft:
    """A graph being read. Vertices are known by their keys in the file; labels only name them."""

    def __init__(self, format: str, kind: str, max_vertices: int, sense: Sense = Sense.AS_WRITTEN) -> None:
        self.format = format
        self.kind = kind
        self.max_vertices = max_vertices
        self.sense = sense
        self.title = ""
        self.is_order = False
        self.weighted = False
        self.keep_text_names = False
        self.notes: list[str] = []
        self.index: dict[str, int] = {}
        self.own_order: Iterable[tuple[int, int]] | None = None
        self.not_an_order = ""
        self.either: tuple[str, ...] = ()
        """The format of this reading, and others that are likely too."""
        self._doubt: InputError | None = None
        """Why to refuse this reading, unless the user chose its format."""
        self._labels: dict[str, str] = {}
        self._senses: set[Sense] = set()
        self._tails, self._heads = array("i"), array("i")
        self._room = 2 * max_vertices**2 + 10_000
        self.loops = 0

    def vertex(self, key: str, line: int | None = None) -> int:
        """The position of this vertex, which is added if it is new."""
        position = self.index.get(key)
        if position is None:
            check_name(key, line)
            position = self.index[key] = len(self.index)
            if position >= self.max_vertices:
                raise refusal(
                    line,
                    f"the graph has more than {self.max_vertices:,} vertices, which is the limit. "
                    + RAISE_THE_LIMIT,
                )
        return position

    def declare(self, key: str, label: str = "", line: int | None = None) -> None:
        """Add a vertex from a list that names each vertex once."""
        if key in self.index:
            raise refusal(line, f"the vertex {shown(key)} is declared twice. Give each its own id.")
        self.vertex(key, line)
        self.label(key, tidy_label(label))

    def declare_range(self, count: int, first: int = 0, line: int | None = None) -> None:
        """Add `count` numbered vertices, if a header may claim that many."""
        try:
            check_size(count, self.max_vertices)
        except InputError as error:
            raise refusal(line, str(error)) from None
        self.index = {str(first + position): position for position in range(count)}

    def declared(self, key: str, line: int | None = None) -> int:
        """The position of a vertex that must be there already."""
        if key not in self.index:
            raise refusal(line, f"{shown(key)} is not among the {len(self.index):,} declared vertices.")
        return self.index[key]

    def label(self, key: str, label: str) -> None:
        """Name a vertex by `label`, unless that is empty."""
        if label:
            self._labels[key] = label

    def link(self, tail: int, head: int, sense: Sense | None = None) -> None:
        """Join the vertices at two positions. `sense` overrides the sense of the whole graph."""
        if tail == head:
            self.loops += 1
            return
        self._tails.append(tail)
        self._heads.append(head)
        self._senses.add(sense or self.sense)

    def edge(self, tail: str, head: str, line: int | None = None, sense: Sense | None = None) -> None:
        """Join two vertices, adding them if they are new."""
        self.link(self.vertex(tail, line), self.vertex(head, line), sense)

    def _link_groups(
        self, tails: Sequence[int], heads: Sequence[int], line: int, sense: Sense | None = None
    ) -> None:
        """Join each tail to each head. A short text can ask for that again and again, so it is bounded."""
        self._room -= len(tails) * len(heads)
        if self._room < 0:
            raise refusal(line, "the same edges are given over and over. Remove the repeats.")
        for tail, head in product(tails, heads):
            self.link(tail, head, sense)

    def link_rows(self, rows: Sequence[Sequence[int]], one_sided: Sense) -> None:
        """Join each position to those in its row. Symmetric rows give each edge once, undirected."""
        sets = [set(row) for row in rows]
        symmetric = all(a in sets[b] for a, row in enumerate(rows) for b in row)
        if any(row - {a} for a, row in enumerate(sets)) and self.sense is Sense.AS_WRITTEN:
            self.sense = Sense.UNDIRECTED if symmetric else one_sided
        halve = symmetric and self.sense is not Sense.DIRECTED
        for a, row in enumerate(rows):
            for b in row:
                if a <= b or not halve:
                    self.link(a, b)

    def _turn(self) -> None:
        """Turn all arcs round, where the input names the higher element first."""
        if _TURNED not in self.notes:
            self._tails, self._heads = self._heads, self._tails
            self.notes = [*(note for note in self.notes if note != _ROW_TO_COLUMN), _TURNED]

    def note(self, text: str) -> None:
        """Add a remark to the summary, once."""
        if text not in self.notes:
            self.notes.append(text)

    def skip_title(self, line: int, title: str) -> None:
        """Pass over a line of words, with a remark."""
        self.check_title(line, title)
        self.note(f"line {line} skipped as a title")

    def check_title(self, line: int, title: str) -> None:
        """Accept words that hold no edge, unless they say that the graph is not just what is listed."""
        words = re.findall(r"[^\s,:]+", title[:400].replace(" and ", " "))
        lists_vertices = any(a in self.index and b in self.index for a, b in pairwise(words))
        # Under "chains", a third number is no weight.
        lists_paths = self.weighted and re.search(r"(?i)\b(?:chains|cycles|faces|triangles)\b", title[:400])
        if self.kind in _LISTS_OF_NEIGHBORS and _DOWNWARD.search(title[:400]):
            self._turn()
        if lists_vertices or lists_paths or _CHANGES_THE_MEANING.search(title[:400]):
            raise refusal(
                line,
                f"{shown(title.rstrip(' :'))} may change what the rest means. Give the edges of the graph "
                "itself, and start a title with #.",
            )
        size = re.search(r"(?<![\w+×])([0-9]{1,9})[ -](?:vert|node|element)", title)
        if size and int(size[1]) > len(self.index):
            self.fill_to(int(size[1]), line)

    def fill_to(self, size: int, line: int) -> None:
        """Add the numbered vertices that no edge has, from 1 unless there is a 0."""
        if size == len(self.index):
            return
        first = 0 if "0" in self.index else 1
        if not all(is_count(key) and int(key) < first + size for key in self.index) or size < len(self.index):
            raise refusal(line, f"there should be {size:,} vertices, but {len(self.index):,} are named.")
        for vertex in range(first, first + size):
            self.vertex(str(vertex), line)

    def is_undirected(self) -> bool:
        """Whether some edge is known to have no direction."""
        return Sense.UNDIRECTED in (self._senses or {self.sense})

    def is_clean(self) -> bool:
        """Whether no loop and no repeat was met."""
        return not self.loops and len({*map(frozenset, zip(self._tails, self._heads, strict=True))}) == len(
            self._tails
        )

    def finish(self) -> Reading:
        """The graph, and the account of it."""
        names = self._names()
        title = tidy_label(self.title)
        graph: nx.Graph[Any] = nx.Graph(name=title) if title else nx.Graph()
        graph.add_nodes_from(names)
        graph.add_edges_from((names[a], names[b]) for a, b in zip(self._tails, self._heads, strict=True))
        senses = self._senses or {self.sense}
        directed = Sense.DIRECTED in senses
        size = graph.number_of_edges()
        ignored = [word for word, met in (("weights", self.weighted), ("directions", directed)) if met]
        summary = self._account(
            f"{counted(len(names), 'vertex')}, {counted(size, 'edge')}",
            len(self._tails) - size,
            "repeated edge",
            ignored,
        )
        if self.own_order is not None:
            self._tails, self._heads = array("i"), array("i")
            for tail, head in self.own_order:
                self.link(tail, head)
        elif self.is_undirected() and not self.not_an_order:
            how = "has undirected edges" if directed else "is undirected"
            self.not_an_order = f"This input ({self.kind}) {how}, {_USE_A_DIRECTED_FORM}"
        facts = (graph, self.format, directed, self.is_order, title, summary)
        if self.not_an_order:
            return Reading(*facts, self.not_an_order, not_an_order=self.not_an_order)
        return Reading(*facts, self._order_account(), self._tails, self._heads)

    def _names(self) -> list[Any]:
        names, shared = distinct_names(list(self.index), self._labels)
        if shared:
            self.note(f"{shared:,} vertices share a label, and are told apart by their ids")
        if all(map(is_integer, names)):
            return names if self.keep_text_names else [int(name) for name in names]
        if pair := look_alikes(names):
            unseen = normalize("NFC", pair[0]) == normalize("NFC", pair[1])
            why = ", because their accents are encoded differently" if unseen else ""
            self.note(f"{shown(pair[0])} and {shown(pair[1])} are kept as two vertices{why}")
        return names

    def _order_account(self) -> str:
        n = len(self.index)
        size = len({a * n + b for a, b in zip(self._tails, self._heads, strict=True)})
        counts = f"{counted(n, 'element')}, {counted(size, 'arc')}"
        if size and not self.is_order and self.own_order is None:
            counts += " (each from the lower element to the higher)"
        ignored = ["weights"] if self.weighted else []
        return self._account(counts, len(self._tails) - size, "repeated arc", ignored)

    def _account(self, counts: str, repeats: int, repeat: str, ignored: list[str]) -> str:
        changes = []
        if self.loops:
            changes.append(f"{counted(self.loops, 'loop')} dropped")
        if repeats:
            changes.append(f"{counted(repeats, repeat)} merged")
        if ignored:
            changes.append(f"{' and '.join(ignored)} ignored")
        return "; ".join(filter(None, [f"{self.kind}, {counts}", ", ".join(changes), *self.notes]))
