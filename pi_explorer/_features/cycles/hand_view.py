"""A walk that the user clicks out, and the step at which it stops alternating."""

from collections.abc import Sequence
from dataclasses import replace

from pi_engine.analysis.alternating import Step, Trace, follow
from pi_explorer._features.cycles import pictures
from pi_explorer._features.cycles.arena import Arena, Finding, View
from pi_explorer._features.cycles.insets import cycle_inset, pair_inset, some_inset
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._features.cycles.pictures import Look
from pi_explorer._features.cycles.sentences import describe, edge_literals, full_name
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.styles import ACCENT

_LOOKS = {Step.EDGE: Look(pictures.on_cycle("").style, "edge"), Step.NON_EDGE: pictures.GAP}


def extended(arena: Arena, walk: Sequence[int], node: int) -> list[int]:
    """The walk after a click. It takes the place of a faulty step, and starts anew after a cycle."""
    trace = _trace(arena, walk)
    return [node] if trace.cycle else [*walk[: trace.fault], node]


def hand_view(arena: Arena, walk: Sequence[int], near: Sequence[int] = ()) -> View:
    """Only the nodes can be clicked. What follows a fault is not drawn."""
    trace = _trace(arena, walk)
    walk = walk[: len(trace.steps) + 1]
    steps = [_LOOKS[step] for step in trace.steps if step in _LOOKS]
    if trace.fault and len(steps) == trace.fault:
        steps[-1] = Look(replace(steps[-1].style, color="red", width=3.6), "does not alternate")
    only = arena.window(near, walk[::-1])
    looks = dict.fromkeys(arena.edges(arena.nodes(only)), pictures.OTHER)
    looks |= pictures.drawn_in(walk, steps)
    title, marked = f"{arena.title}: click the vertices", dict.fromkeys(walk[-1:], ACCENT)
    in_place = pictures.arena_scene(arena, "by-hand", title, only, looks, keyed=False, marked=marked)
    if cycle := trace.cycle:
        blank, title = Painting((0,) * arena.size, (0,) * arena.size), f"Unrolled: an {full_name(cycle)}"
        unrolled = pictures.cycle_scene(arena, "unrolled", title, cycle, blank, edge_literals(arena, cycle))
        finding = f"The walk alternates and is closed: you have found an {full_name(cycle)}."
        figure = Figure((in_place, unrolled), inset=cycle_inset(arena, arena.walk(cycle)))
        return View([(finding, "yes")], figure, [describe(arena, cycle)])
    captions = [f"step {k + 1}" for k in range(len(steps))]
    visits = walk[: len(steps) + 1]
    unrolled = pictures.polygon_scene(arena, "unrolled", "Unrolled", visits, steps, captions)
    inset = (pair_inset(arena, walk[-2], walk[-1]) if len(walk) > 1 else None) or some_inset(arena, only)
    return View([_progress(arena, walk, trace)], Figure((in_place, unrolled), inset=inset))


def _trace(arena: Arena, walk: Sequence[int]) -> Trace:
    return follow(arena.host, [arena.host.vertices[node] for node in walk])


def _progress(arena: Arena, walk: Sequence[int], trace: Trace) -> Finding:
    if not walk:
        return "Click a vertex to begin. Take edges and non-edges in turn, and come back to it.", "info"
    here = arena.name(walk[-1])
    if not trace.steps:
        return f"The walk begins at {here}. Its first step may be an edge or a non-edge.", "info"
    last, wanted = ("an edge", "a non-edge") if trace.steps[-1] is Step.EDGE else ("a non-edge", "an edge")
    if trace.fault:
        why = f"{arena.path(walk[-2:])} is {last}, and so was step {trace.fault - 1}"
        why = f"it stays at {here}" if trace.steps[-1] is Step.STAY else why
        return f"It stops alternating at step {trace.fault}: {why}. Click another vertex instead.", "no"
    odd = " It is back at its start, but after an odd number of steps." if walk[0] == walk[-1] else ""
    return f"It alternates so far.{odd} Step {len(walk)} must be {wanted} from {here}.", "info"
