"""DIMACS and PACE: numbered vertices under a problem line that gives the counts."""

import re
from collections.abc import Iterator, Sequence

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.text import Source, content_lines, is_count, whole_number
from pi_engine.messages import counted, refusal, shown

_NOT_GRAPHS = ("cnf", "wcnf", "sat", "hs", "htd")
# Weights, colors, coordinates and the parameters of generators.
_OTHER_LINES = ("n", "v", "d", "x", "t", "f")

# A line, and the two ends that it gives.
_Listed = tuple[int, int, int]


def is_dimacs(lines: Sequence[str]) -> bool:
    """Whether the first lines have a problem line, or lack only that."""
    rest = [line for line in lines if not re.match(r"[cC](?:\s|$)|[cC]\W", line)]
    if rest and re.match(r"p\s+[a-z]\S*\s+[0-9]+\s+[0-9]+", rest[0], re.IGNORECASE):
        return True
    edges = [line for at, line in enumerate(rest) if at > 1 or not re.fullmatch(r"[0-9\s]+", line)]
    return bool(edges) and all(re.fullmatch(r"e\s+[0-9]+\s+[0-9]+(?:\s+\S+)?", line) for line in edges)


def read(source: Source) -> Iterator[Draft]:
    """The graphs of a DIMACS or PACE file. Each problem line starts one."""
    lines = [(line, text.lower().split()) for line, text in content_lines(source.text, ("c", "C", "#", "%"))]
    starts = [at for at, (_, words) in enumerate(lines) if words[0] == "p" or at == 0]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        yield _read_problem(lines[start:end], source.max_vertices)


def _read_problem(lines: list[tuple[int, list[str]]], max_vertices: int) -> Draft:
    draft = Draft("dimacs", "DIMACS", max_vertices, Sense.UNDIRECTED)
    first, words = lines[0]
    counts = []
    if words[0] == "p":
        if len(words) < 4 or words[1] in _NOT_GRAPHS:
            raise refusal(first, "expected the problem line of a graph, such as p edge 5 7.")
        counts = [whole_number(word, first) for word in words[2:]]
        if words[1] == "ocr" and len(counts) == 3:
            counts = [counts[0] + counts[1], counts[2]]
        lines = lines[1:]
    else:
        start = next((at for at, (_, words) in enumerate(lines) if not is_count(words[0])), 0)
        if start and len(lines[start - 1][1]) == 2:
            first = lines[start - 1][0]
            counts = [whole_number(word, first) for word in lines[start - 1][1]]
        taken = f"line {first} gives the counts" if counts else "the largest number is the last vertex"
        draft.note(f"no problem line, so {taken}")
        lines = lines[start:]
    if counts:
        draft.declare_range(counts[0], 1, first)
    edges = []
    for line, words in lines:
        if words[0] in _OTHER_LINES:
            continue
        if words[0] == "a":
            draft.sense = Sense.DIRECTED
        if words[0] in ("a", "e"):
            words = words[1:]
        else:
            draft.kind = "PACE"
        if len(words) < 2 or (draft.kind == "PACE" and len(words) > 3):
            raise refusal(line, f"expected the two ends of an edge, found {shown(' '.join(words))}.")
        edges.append((line, whole_number(words[0], line), whole_number(words[1], line)))
        draft.weighted |= len(words) > 2
    if counts:
        check_edge_count(draft, counts[1], edges, first)
    return numbered(draft, counts[0] if counts else None, edges, first)


def check_edge_count(draft: Draft, stated: int, edges: Sequence[_Listed], line: int) -> None:
    """Refuse a file that seems cut short, and remark on any other count that does not fit."""
    # Some programs count each edge from both ends.
    if len(edges) < stated != 2 * len(edges):
        raise refusal(
            line,
            f"the header promises {counted(stated, 'edge')}, but the file has {len(edges):,}. "
            "It may have been cut short. If not, correct the header.",
        )
    if len(edges) != stated:
        draft.note(f"the header says {counted(stated, 'edge')}, but {len(edges):,} are listed")


def numbered(draft: Draft, order: int | None, edges: Sequence[_Listed], line: int) -> Draft:
    """Fill the draft with `order` vertices, numbered from 1 unless an edge has the end 0."""
    first = min([1, *(min(a, b) for _, a, b in edges)])
    if order is None:
        order = max((max(a, b) + 1 - first for _, a, b in edges), default=0)
    draft.declare_range(order, first, line)
    if first == 0:
        draft.note("vertices numbered from 0")
    for line, a, b in edges:
        if max(a, b) >= first + order:
            raise refusal(
                line, f"there is no vertex {max(a, b)}: the vertices run from {first} to {first + order - 1}."
            )
        draft.link(a - first, b - first)
    return draft
