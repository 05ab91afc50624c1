"""What a screen is made of.

A screen is a table of moments, all worked out here in advance. The browser only looks up the moment to
which a button, a click or a drag leads, so the page needs no server and holds no algorithm.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from pi_engine.certificates.proofs import Triangle
from pi_explorer._model import prose
from pi_explorer._model.plane import Point

WIDTH = 30
"""The last point of each line."""
START = "start"
"""The name of the moment on which a screen opens."""
CHAIN_HUES = dict(
    zip("abcdefgh", (hue for hue in ("green", "gold", "sky", "rose") for _ in "ab"), strict=True)
)
"""Every vertex is one letter, so that a chain or an edge is two."""

Drawing: TypeAlias = Mapping[str, Triangle]


class Arrow(NamedTuple):
    """The first apex of `pair` must come before the second, because of ≺ or because of an X."""

    pair: str
    reason: Literal["order", "x"]
    leads_to: str = ""


class Band(NamedTuple):
    """A marked stretch of the line."""

    left: float
    right: float
    label: str = ""
    leads_to: str = ""


class Link(NamedTuple):
    """A line of the graph. An "arrow" is an edge, directed from the earlier apex to the later."""

    pair: str
    kind: Literal["edge", "missing", "extra", "marked", "arrow", "clash"] = "edge"
    leads_to: str = ""


@dataclass(frozen=True)
class Moment:
    """All that is seen below the screen's text. Its words, like all here, are marked up for `to_html`."""

    drawing: Drawing | None = None
    """None leaves the triangles where the reader put them."""
    look: Literal["triangles", "intervals", "apexes"] = "triangles"
    movable: tuple[str, ...] = ()
    """Parts of a triangle, as the board names them."""
    arrows: tuple[Arrow, ...] = ()
    bands: tuple[Band, ...] = ()
    links: tuple[Link, ...] = ()
    face: str = ""
    """A cycle of the graph, to be shaded."""
    hues: Mapping[str, str] = field(default_factory=dict)
    """Where they are not `CHAIN_HUES`."""
    reply: str = ""
    task: str = ""
    """What to do next, once the screen's own task is done."""
    tone: Literal["", "right", "wrong"] = ""
    solved: bool = False
    buttons: tuple[tuple[str, str], ...] = ()
    """Each label, with the moment to which it leads."""


@dataclass(frozen=True)
class Screen:
    """One step of the story."""

    name: str
    """As it stands in a link."""
    title: str
    text: str
    task: str
    moments: Mapping[str, Moment]
    graph: Mapping[str, Point] = field(default_factory=dict)
    """Where the vertices stand, in a unit square. Without them, no graph is shown."""
    reads: Literal["", "meetings", "order", "backward"] = ""
    """What decides the moment after a drag: the pairs that meet, the pairs x ≺ y, or the arrows that do not
    point right. That moment has the name `dragged(pairs)`."""


def dragged(pairs: Sequence[str]) -> str:
    """The name of the moment that a drag leads to.

    >>> dragged(["bc", "ad"])
    'drag ad bc'
    """
    return " ".join(["drag", *sorted(pairs)])


def drawing(**corners: tuple[int, int, int]) -> Drawing:
    """From each name's apex, left end and right end."""
    return {name: Triangle(*place) for name, place in corners.items()}


def crossed(*chains: str) -> Drawing:
    """Chains that all cross, with their apexes in this order and their bases in the opposite one."""
    room = (WIDTH + 2) // (2 * len(chains))
    first = (WIDTH - room * (2 * len(chains) - 1)) // 2
    apexes = {name: first + room * k for k, name in enumerate("".join(chains))}
    middles = {name: first + room * k for k, name in enumerate("".join(reversed(chains)))}
    half = min(first, (room - 1) // 2, 2)
    return drawing(**{x: (apexes[x], middles[x] - half, middles[x] + half) for x in sorted(apexes)})


def x_arrow(first: str, second: str, leads_to: str = "") -> Arrow:
    """The arrow of an X in which the chain `first` is before the chain `second`."""
    return Arrow(first[1] + second[0], "x", leads_to)


def to_html(words: str) -> str:
    """`[ab]` is names, `*base*` a word being defined, and `{apex|apexes}` one that the glossary recalls.

    >>> to_html("[a] ≺ [b] is a *chain*")
    '<var>a</var>\\xa0≺\\xa0<var>b</var> is a <b>chain</b>'
    """
    words = re.sub(r"\[(\w+)\]", lambda found: prose.name(found[1]), words)
    words = re.sub(r"\{([^|}]+)\|?([^}]*)\}", lambda found: prose.term(found[1], found[2]), words)
    words = re.sub(f"{prose.CLOSE} ([≺→]) ", f"{prose.CLOSE}\xa0\\1\xa0", words)
    return re.sub(r"\*([\w -]+)\*", r"<b>\1</b>", prose.to_html(words))
