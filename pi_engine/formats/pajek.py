"""Pajek networks and projects: sections of vertices, arcs, edges, lists and matrices."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.text import Source, content_lines, number, whole_number
from pi_engine.messages import refusal, shown

_WORD = re.compile(r'"[^"]*"|\S+')
_ABOUT_VERTICES = ("partition", "vector", "permutation", "cluster", "hierarchy")


class _Section(NamedTuple):
    line: int
    name: str
    rest: str
    rows: list[tuple[int, list[str]]]


def read(source: Source) -> Iterator[Draft]:
    """The networks of the file. All relations of a network make one graph."""
    draft: Draft | None = None
    title, skipping, first_mode = "", False, 0
    for section in _sections(source.text):
        if section.name == "network":
            title, skipping = section.rest.strip('"'), False
        elif section.name in _ABOUT_VERTICES:
            skipping = True
        elif skipping or section.name == "description":
            continue
        elif section.name == "vertices":
            if draft:
                yield draft
            draft = Draft("pajek", "Pajek", source.max_vertices)
            draft.title, title = title, ""
            first_mode = _read_vertices(draft, section)
        elif section.name not in ("arcs", "edges", "arcslist", "edgeslist", "matrix"):
            raise refusal(section.line, f"{shown('*' + section.name)} is not a section of a Pajek network.")
        elif draft is None:
            raise refusal(section.line, "a Pajek network starts with *Vertices and their number.")
        elif section.name == "matrix":
            _read_matrix(draft, section, first_mode)
        else:
            _read_lines(draft, section)
    if draft:
        yield draft


def _sections(text: str) -> list[_Section]:
    sections = []
    for line, content in content_lines(text):
        if heading := re.match(r"\*\s*(\w*)\s*(.*)", content):
            sections.append(_Section(line, heading[1].lower(), heading[2], []))
        elif sections:
            sections[-1].rows.append((line, _WORD.findall(content)))
        else:
            raise refusal(line, "a Pajek network starts with *Vertices and their number.")
    return sections


def _position(draft: Draft, word: str, line: int) -> int:
    return draft.declared(str(whole_number(word, line)), line)


def _read_vertices(draft: Draft, section: _Section) -> int:
    """Declare the vertices. Returns the size of the first mode of a two-mode network, or 0."""
    counts = [whole_number(word, section.line) for word in section.rest.split()[:2] or [""]]
    if counts[-1] > counts[0]:
        raise refusal(section.line, "the first mode has more vertices than the whole network.")
    draft.declare_range(counts[0], 1, section.line)
    seen = set()
    for line, words in section.rows:
        position = _position(draft, words[0], line)
        if position in seen:
            raise refusal(line, f"vertex {words[0]} is described twice. Is a line *Edges or *Arcs missing?")
        seen.add(position)
        if words[1:]:
            draft.label(str(position + 1), words[1].strip('"'))
    return counts[1] if counts[1:] else 0


def _read_lines(draft: Draft, section: _Section) -> None:
    sense, is_list = Sense.of(section.name.startswith("arcs")), section.name.endswith("list")
    for line, words in section.rows:
        # With several relations, a line may start with the number of its own, as in "2: 1 5".
        words = words[words[0].endswith(":") :]
        if len(words) < (1 if is_list else 2):
            raise refusal(line, f"expected the two ends of an edge, found {shown(' '.join(words))}.")
        tail = _position(draft, words[0], line)
        for word in words[1:] if is_list else words[1:2]:
            draft.link(tail, _position(draft, word, line), sense)
        draft.weighted |= not is_list and len(words) > 2 and number(words[2]) is not None


def _read_matrix(draft: Draft, section: _Section, first_mode: int) -> None:
    n = len(draft.index)
    height, width = first_mode or n, n - first_mode
    rows: list[list[int]] = [[] for _ in range(n)]
    found = sum(len(words) for _, words in section.rows)
    if found != height * width:
        raise refusal(section.line, f"this matrix needs {height * width:,} entries, but it has {found:,}.")
    entries = ((line, word) for line, words in section.rows for word in words)
    for place, (line, word) in enumerate(entries):
        if (value := number(word)) is None:
            raise refusal(line, f"{shown(word)} is not a number, so it cannot be an entry of a matrix.")
        if value:
            rows[place // width].append(first_mode + place % width)
            draft.weighted |= value != 1
    draft.sense = Sense.UNDIRECTED if first_mode else Sense.AS_WRITTEN
    draft.link_rows(rows, Sense.DIRECTED)
