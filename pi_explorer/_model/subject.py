"""A document with its result: what every lesson and picture is about."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from typing import Any, TypeVar, cast

from pi_engine import InternalError, Result, bitsets
from pi_engine.recognition import renamed
from pi_engine.stages.order import Order
from pi_explorer._model import prose
from pi_explorer._model.commons import COMMONS
from pi_explorer._model.document import Document
from pi_explorer._model.labels import shorten
from pi_explorer._model.layout import MAX_LAID_OUT, graph_layout, hasse_layout
from pi_explorer._model.plane import Point

T = TypeVar("T")
MEMO_SIZE = 24


@dataclass(frozen=True, eq=False)
class Subject:
    """The vertices of `result` are the numbers 0 … n−1, and `names` has what the user calls them."""

    document: Document
    result: Result
    _memo: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)
    _content: Hashable = field(default=None, init=False, repr=False)
    """Equal for two subjects only if their documents and results are. None shares nothing."""

    @classmethod
    def of(cls, document: Document) -> Subject:
        """Run the engine on a document."""
        return cls(document, document.analyze())

    @classmethod
    def in_common(cls, document: Document, result: Result) -> Subject:
        """One that shares values with all others of this document. `result` must be `document.analyze()`."""
        subject = cls(document, result)
        rows = [f"{row:x}" for row in document.rows]
        content = ascii((document.names, rows, document.is_order, document.places))
        object.__setattr__(subject, "_content", sha256(content.encode()).digest())
        return subject

    def __reduce__(self) -> tuple[type[Subject], tuple[Document, Result]]:
        """A worker process gets no memo."""
        return Subject, (self.document, self.result)

    @classmethod
    def of_result(cls, result: Result, is_order: bool = False) -> Subject:
        """For a result on any vertices. They are named by `str`."""
        names = [str(x) if str(x) and str(x).isprintable() else repr(str(x)) for x in result.vertices]
        if len(set(names)) < len(names):
            names = [f"{name} ({k})" for k, name in enumerate(names)]
        rows = result.order.covers() if is_order and result.order else result.adjacency
        return cls(Document(tuple(names), tuple(rows), is_order), renamed(result, range(len(names))))

    @property
    def names(self) -> tuple[str, ...]:
        """As the user wrote them."""
        return self.document.names

    @property
    def n(self) -> int:
        """The number of vertices."""
        return len(self.names)

    @property
    def is_order(self) -> bool:
        """Whether the user gave P, not G."""
        return self.document.is_order

    @property
    def order(self) -> Order:
        """P. Ask only when the Order stage has passed."""
        return reached(self.result.order)

    @cached_property
    def places(self) -> tuple[Point, ...] | None:
        """Where the document's vertices stand on the editor's canvas; None if there are too many."""
        if self.document.places is not None or self.n > MAX_LAID_OUT:
            return self.document.places
        if self.is_order:
            return self.shared("places", lambda: hasse_layout(self.order.up))
        return self.shared("places", lambda: graph_layout(self.document.rows))

    def name(self, vertex: Hashable) -> str:
        """A vertex, in prose."""
        return prose.name(self.labels(40)[cast(int, vertex)])

    def pair(self, edge: Sequence[Hashable]) -> str:
        """An edge of G̃, in prose."""
        return f"({self.name(edge[0])}, {self.name(edge[1])})"

    def listing(self, vertices: Iterable[Hashable], most: int = 8) -> str:
        """Some vertices, in prose."""
        return prose.listing(map(self.name, vertices), most)

    def labels(self, room: int) -> tuple[str, ...]:
        """Names cut to about `room` letters. No two are alike."""
        return self._labels.get(room) or self._labels.setdefault(room, shorten(self.names, room))

    @cached_property
    def _labels(self) -> dict[int, tuple[str, ...]]:
        return {}

    def window(self, size: int, core: Iterable[int] = ()) -> list[int]:
        """At most `size` vertices, from the bottom of P up: those of `core`, then those near its first."""
        line = range(self.n) if self.result.order is None else self.order.extension
        rank = {vertex: k for k, vertex in enumerate(line)}
        wanted = dict.fromkeys(core)
        center = next(iter(wanted), line[self.n // 2] if self.n else 0)
        if self.result.order is None:
            wanted |= dict.fromkeys(bitsets.members(self.result.adjacency[center]))
        # Where P is wide, neighbors in the line are all incomparable, so the window takes longer strides.
        degree = self.result.adjacency[center].bit_count() if self.n > 2 * size else 0
        stride = max(1, 3 * degree // (2 * size))
        offset = {x: abs(rank[x] - rank[center]) for x in line}
        wanted |= dict.fromkeys(sorted(line, key=lambda x: (offset[x] % stride > 0, offset[x])))
        return sorted(list(wanted)[:size], key=rank.__getitem__)

    def induced(self, vertices: Iterable[int]) -> Document:
        """The subgraph or suborder on some vertices, with their names and the user's positions."""
        kept = sorted(vertices)
        rows = bitsets.restrict(self.order.up if self.is_order else self.document.rows, kept)
        if self.is_order:
            rows = bitsets.covers(rows)
        places = self.document.places and tuple(self.document.places[i] for i in kept)
        return Document(tuple(self.names[i] for i in kept), tuple(rows), self.is_order, places)

    def memo(self, key: Hashable, compute: Callable[[], T]) -> T:
        """`compute()`, kept with this subject until `MEMO_SIZE` other keys have been asked for."""
        value: T = self._memo.pop(key, self)
        if value is self:
            value = compute()
        self._memo[key] = value
        while len(self._memo) > MEMO_SIZE:
            self._memo.pop(next(iter(self._memo)), None)
        return value

    def shared(self, key: Hashable, compute: Callable[[], T]) -> T:
        """As `memo`, but all users with this graph get the one value.

        So it must be frozen, must depend on the subject and the key alone, and must not hold the subject.
        """
        if self._content is None:
            return self.memo(key, compute)
        return self.memo(key, lambda: COMMONS.get((self._content, key), compute))

    def variant(self, key: Hashable, make: Callable[[], Subject]) -> Subject:
        """The same document with another result, which depends on this subject and the key alone."""

        def varied() -> Subject:
            subject = Subject(self.document, self.shared(("variant", key), lambda: make().result))
            object.__setattr__(subject, "_content", self._content and (self._content, key))
            return subject

        return self.memo(key, varied)


def reached(stage: T | None) -> T:
    """The value of a stage that the run is known to have reached."""
    if stage is None:
        raise InternalError("A picture asked for a stage that the run did not reach.")
    return stage
