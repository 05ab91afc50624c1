"""Make the atlas: put every small graph through the engine, with every witness checked."""

from collections import Counter
from collections.abc import Iterable

from pi_engine import bitsets
from pi_engine.analysis._rungs import RUNGS, STEPS
from pi_engine.analysis.classes import decide
from pi_engine.analysis.obstruction import shrink_certificate
from pi_engine.analysis.witnesses import Model
from pi_engine.formats import graph6_rows
from pi_engine.recognition import recognize_rows
from pi_explorer._features.atlas.data import ALL, Atlas, Entry, Separator
from pi_explorer._model.layout import graph_layout, hasse_layout

NEIGHBORS = (*STEPS, (RUNGS[-1], ALL))


def take_census(codes: Iterable[str]) -> Atlas:
    """The atlas of these graph6 codes: one for each graph with 1 to n vertices, in any order."""
    counts: dict[str, Counter[int]] = {name: Counter() for name in (*RUNGS, ALL)}
    between: dict[tuple[str, str], list[tuple[int, int, str]]] = {pair: [] for pair in NEIGHBORS}
    minimal: list[tuple[int, int, str]] = []
    for code in codes:
        rows = graph6_rows(code.encode())
        n, edges = len(rows), bitsets.edge_count(rows)
        result = recognize_rows(tuple(range(n)), rows)
        inside = {ALL, *(name for name in RUNGS if isinstance(decide(result, name), Model))}
        for name in inside:
            counts[name][n] += 1
        for (lower, upper), found in between.items():
            if upper in inside and lower not in inside:
                found.append((n, edges, code))
        if not result.is_pi and all(state.suspects.bit_count() == n for state in shrink_certificate(result)):
            minimal.append((n, edges, code))

    separators = []
    for (lower, upper), found in between.items():
        if found:
            n, _, code = min(found)
            separators.append(Separator(lower, upper, code, n, sum(size == n for size, _, _ in found)))
    entries: list[Entry] = []
    for n, _, code in sorted(minimal):
        entries.append(entry_of(f"{n}.{1 + sum(entry.vertices == n for entry in entries)}", code))
    sizes = range(1, max(counts[ALL]) + 1)
    return Atlas({name: [tally[n] for n in sizes] for name, tally in counts.items()}, separators, entries)


def entry_of(number: str, code: str) -> Entry:
    """A minimal non-PI graph, laid out as a graph, as its complement, and as an order if it has one."""
    rows = tuple(graph6_rows(code.encode()))
    result = recognize_rows(tuple(range(len(rows))), rows)
    places = graph_layout(rows), graph_layout(tuple(bitsets.complement(rows)))
    order = result.order
    line, hasse = (order.extension, hasse_layout(order.up)) if order else ((), ())
    return Entry(number, code, len(rows), bitsets.edge_count(rows), result.verdict, *places, line, hasse)
