"""The triangles on the board: where they come from, and what the explorer makes of them."""

import json
from collections.abc import Iterable
from itertools import permutations
from typing import Any, TypeAlias

from pi_engine import InputError
from pi_engine.analysis.drawings import Obstacle, Placement, intersection_graph, judge_drawing, spread_out
from pi_engine.analysis.ladder import classify
from pi_engine.certificates.proofs import Triangle
from pi_engine.stages.order import close_transitively
from pi_explorer._model import layout, prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.triangles import shapes_scene
from pi_explorer._pictures.styles import PALETTE, hue

Board: TypeAlias = dict[str, Triangle]
WIDTH = 60
"""Every corner stands on one of the points 0 … WIDTH, so that a touch is never a near miss."""
LIMIT = 24
_EXAMPLE = "EEio"


def board_of(rows: Any) -> Board:
    """From `[[name, apex, left, right], …]`, as the browser or a link gives it."""
    try:
        board = {name: Triangle(apex, left, right) for name, apex, left, right in rows}
        fits = all(type(x) is int and 0 <= x <= WIDTH for triangle in board.values() for x in triangle)
        if fits and len(board) == len(rows) <= LIMIT and all(t.left <= t.right for t in board.values()):
            Document.of(list(board), ())
            return board
    except (TypeError, ValueError):
        pass
    raise InputError(
        f"The triangles cannot be read. There may be {LIMIT} of them, each with a name of its own "
        f"and with its corners between 0 and {WIDTH}."
    )


def to_option(board: Board) -> str:
    """The board as it stands in a link.

    >>> from_option(to_option({"a": Triangle(1, 0, 2)}))
    {'a': Triangle(apex=1, left=0, right=2)}
    """
    return json.dumps([[name, *t] for name, t in board.items()], separators=(",", ":"), ensure_ascii=False)


def from_option(text: str) -> Board:
    """The reverse of `to_option`."""
    try:
        return board_of(json.loads(text))
    except (ValueError, RecursionError) as error:
        raise InputError("The triangles in the link are damaged, so they are not shown.") from error


def starting_board(subject: Subject) -> tuple[Board, str]:
    """The triangles of the current graph, or of an example if it has none, and a remark on them."""
    if subject.result.representation is None:
        example, _ = starting_board(Subject.of(Document.from_graph6(_EXAMPLE)))
        kind = "order is not a linear-interval order" if subject.is_order else "graph is not a PI graph"
        return example, f"The current {kind}, so these triangles are an example instead."
    triangles = subject.result.representation.triangles
    # From left to right, neighbors get different colors and stand near each other in the graph's ring.
    kept = sorted(subject.window(LIMIT), key=triangles.__getitem__)
    remark = f"The board holds {LIMIT} triangles, so {subject.n - LIMIT:,} of the {subject.n:,} are left out."
    board = spread_out({subject.names[i]: triangles[i] for i in kept}, WIDTH)
    return board, remark if subject.n > LIMIT else ""


def in_a_row(names: Iterable[str]) -> Board:
    """Triangles of which no two meet."""
    bases = spread_out({name: (0, 2 * k, 2 * k + 1) for k, name in enumerate(names)}, WIDTH)
    return {name: Triangle((left + right) // 2, left, right) for name, (_, left, right) in bases.items()}


def document_of(board: Board, as_order: bool = False) -> Document:
    """The intersection graph, or the order "wholly left of"."""
    graph = intersection_graph(board)
    if not as_order:
        return Document.from_networkx(graph)
    names = list(board)
    arcs = [
        (i, j)
        for (i, x), (j, y) in permutations(enumerate(names), 2)
        if board[x].apex < board[y].apex and not graph.has_edge(x, y)
    ]
    order = close_transitively(tuple(names), Document.of(names, arcs, True).rows)
    return Document(tuple(names), tuple(order.covers()), True)


def board_data(
    board: Board,
    target: Subject | None = None,
    before: Board | None = None,
    hint: Placement | Obstacle | None = None,
) -> dict[str, Any]:
    """What `web/sandbox.js` draws: the triangles, and the graph with which they are compared."""
    names, drawn = list(board), Subject.of(document_of(board))
    compared = target.document if target else document_of(before) if before else None
    return {
        "drawing": {"names": names, "places": list(board.values())},
        "labels": list(zip(names, drawn.labels(7 if drawn.n <= 10 else 3), strict=True)),
        "compared": compared and list(compared.pairs()),
        "layout": target and target.places,
        "ghost": [names.index(str(hint.vertex)), hint.triangle] if isinstance(hint, Placement) else None,
        "suspects": [names.index(str(x)) for x in hint.vertices] if isinstance(hint, Obstacle) else [],
        "hues": [PALETTE[hue(k).color] for k in range(LIMIT)],
        "frame": [layout.WIDTH, layout.HEIGHT],
        "width": WIDTH,
        "limit": LIMIT,
    }


def board_figure(board: Board, drawn: Subject) -> Figure:
    """The triangles, for export."""
    corners = {i: (t.apex, t.apex, t.left, t.right) for i, t in enumerate(board.values())}
    return Figure((shapes_scene(drawn, corners, "triangle"),))


def pairs_text(pairs: Iterable[tuple[Any, Any]]) -> str:
    """Some pairs of names, in prose."""
    return prose.listing((f"{name_text(x)}–{name_text(y)}" for x, y in pairs), 6)


def name_text(name: Any) -> str:
    """A name in prose, cut if it is long."""
    return prose.name(name if len(name) <= 40 else f"{name[:39]}…")


def describe(board: Board) -> str:
    """The size of the graph, and which of the two smaller classes it lies in."""
    graph = intersection_graph(board)
    if not board:
        return "There are no triangles yet. Add one."
    classes = classify(graph)
    kind = {
        (True, True): "both an interval graph and a permutation graph",
        (True, False): "an interval graph, but not a permutation graph",
        (False, True): "a permutation graph, but not an interval graph",
        (False, False): "neither an interval graph nor a permutation graph",
    }[classes["interval"].member, classes["permutation"].member]
    size = f"{prose.count(len(graph), 'vertex')} and {prose.count(graph.number_of_edges(), 'edge')}"
    return f"This PI graph has {size}. It is {kind}."


def changes(before: Board, after: Board) -> str:
    """Which edges went, and which came."""
    difference = judge_drawing(after, intersection_graph(before))
    sentences = [
        f"{verb} {prose.count(len(pairs), 'edge')}: {pairs_text(pairs)}."
        for verb, pairs in (("Lost", difference.missing), ("Gained", difference.extra))
        if pairs
    ]
    return " ".join(sentences) or "The graph did not change."
