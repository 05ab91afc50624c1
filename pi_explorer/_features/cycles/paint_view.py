"""Lemma 3 under the user's brush: for each color, a shortest alternating cycle or a threshold completion."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from pi_engine import bitsets
from pi_engine.analysis.alternating import Cycle
from pi_engine.analysis.completion import Completion, cycle_or_completion
from pi_engine.bitsets import Pair
from pi_explorer._features.cycles.arena import Arena, Finding, View, cycle_name, node_key, pair_key
from pi_explorer._features.cycles.insets import cycle_inset, pair_inset, some_inset
from pi_explorer._features.cycles.painting import COLORS, Painting
from pi_explorer._features.cycles.pictures import (
    OTHER,
    WIDTH,
    Look,
    arena_scene,
    cycle_looks,
    cycle_scene,
    drawn_in,
)
from pi_explorer._features.cycles.sentences import describe, edge_literals, full_name
from pi_explorer._model import prose
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.styles import BLUE, RED, Style

SPELLED = 32
"""The most nodes for which the order that builds a completion is written out."""
ARCS = 28
_PAINT = {"red": Look(replace(RED, width=1.6), "red"), "blue": Look(replace(BLUE, width=2), "blue")}
_ADDED = Look(Style("green", width=2), "added")


def paint_view(arena: Arena, painting: Painting, near: Sequence[int] = (), flips: bool = True) -> View:
    """The painted arena, and one picture for each color. With `flips`, a click takes a component."""
    answers = {color: _answer(arena, painting, color) for color in COLORS}
    walks = [arena.walk(answer) for answer in answers.values() if isinstance(answer, Cycle)]
    only = arena.window(near, [node for walk in walks for node in walk])
    edges = list(arena.edges(arena.nodes(only)))
    looks = {edge: _look(arena, painting, edge) for edge in edges}
    for walk in walks:
        looks |= drawn_in(walk, cycle_looks(walk, painting))
    scenes = [arena_scene(arena, "painting", f"{arena.title}: click an edge to paint it", only, looks)]
    if arena.is_split:
        scenes[0] = replace(scenes[0], note=f"The clique counts as blue. {scenes[0].note}".strip())
    findings, details = [], []
    for color, answer in answers.items():
        word = color.capitalize()
        if isinstance(answer, Cycle):
            title = f"{word}: a shortest cycle, an {full_name(answer)}"
            scenes.append(cycle_scene(arena, color, title, answer, painting, edge_literals(arena, answer)))
            findings.append(_cycle_finding(arena, color, answer))
            details.append(f"{word}: {describe(arena, answer)}")
        else:
            scenes.append(_completion_scene(arena, color, answer, only))
            findings.append(_completion_finding(arena, painting, color))
            details.append(f"{word}: {_recipe(arena, answer)}")
    if arena.where == "h0":
        details.append(
            "The algorithm completes only red in H − E₀. It completes blue in H, where E₀ are edges."
        )
    if walks or not edges:
        hint = ""
    elif findings[0][1] == "info":
        hint = "Switch to H − E₀ to see that cycle: the painting stays."
    else:
        hint = "Both colors are free of cycles. Click an edge to see whether they stay so."
    topics = {pair_key(*edge): _topic(arena, painting, edge, flips) for edge in edges}
    caption = Highlight("\n".join(details[:2]))
    inset = cycle_inset(arena, walks[0], painting) if walks else _inset_without_cycle(arena, only, painting)
    return View(findings, Figure(tuple(scenes), topics, (caption,), hint=hint, inset=inset), details[2:])


def _inset_without_cycle(arena: Arena, only: Sequence[int], painting: Painting) -> Inset | None:
    """Red may still have one in H − E₀."""
    if arena.where == "h":
        cut = Arena.of(arena.subject, "h0")
        if isinstance(cycle := _answer(cut, painting, "red"), Cycle):
            return cycle_inset(cut, cut.walk(cycle), painting)
    return some_inset(arena, only, painting)


def _answer(arena: Arena, painting: Painting, color: str) -> Cycle | Completion:
    host = painting.host(arena, color)
    return arena.subject.memo(("lemma 3", arena.where, host.usable), lambda: cycle_or_completion(host))


def _cycle_finding(arena: Arena, color: str, cycle: Cycle) -> Finding:
    found = f"{color.capitalize()} has a monochromatic {cycle_name(len(cycle))}"
    if (arena.where, color) == ("h0", "blue"):
        return f"{found} here, but needs a completion only in H.", "info"
    return f"{found}, so no threshold completion. Click one of its edges.", "no"


def _completion_finding(arena: Arena, painting: Painting, color: str) -> Finding:
    cut = Arena.of(arena.subject, "h0")
    if (arena.where, color) == ("h", "red") and isinstance(_answer(cut, painting, color), Cycle):
        return "Red has no alternating cycle in H, but one in H − E₀, which triangles forbid.", "info"
    return f"{color.capitalize()} has no alternating cycle, so it has a threshold completion.", "yes"


def _look(arena: Arena, painting: Painting, edge: Pair) -> Look:
    color = painting.color(*edge)
    if color == "blue" and not arena.whole.committed[edge[0]] >> edge[1] & 1:
        return Look(replace(BLUE, width=1.2), "blue, uncommitted")
    return _PAINT.get(color, Look(OTHER.style, "not painted"))


def _topic(arena: Arena, painting: Painting, edge: Pair, flips: bool) -> Highlight:
    whole, lit = arena.whole, [pair_key(*edge), *map(node_key, edge)]
    sentence = f"{arena.path(edge)} is {painting.color(*edge) or 'not painted'}."
    if flips and edge in whole.component_of:
        part = whole.components[whole.component_of[edge]]
        # A larger component would light most of the picture, and so point at nothing.
        if len(part) <= 40:
            lit += [pair_key(*other) for other in part]
        sentence += (
            f" A click gives it the other color, and repaints the {prose.count(len(part) - 1, 'other edge')} "
            f"that conflicts in {whole.title} tie to it."
        )
    elif not whole.committed[edge[0]] >> edge[1] & 1:
        sentence += f" It has no conflict in {whole.title}."
    inset = pair_inset(arena, *edge, painting.color(*edge))
    return Highlight(sentence, tuple(lit), scenes=("painting",), inset=inset)


def _completion_scene(arena: Arena, color: str, completion: Completion, only: Sequence[int]) -> Scene:
    required, own = completion.host.usable, Look(replace(_PAINT[color].style, width=1.3), color)
    edges = [(a, b) for a, b in combinations(sorted(arena.nodes(only)), 2) if completion.rows[a] >> b & 1]
    # The clique's edges all run along one row, where many of them cannot be told apart.
    inside = {(a, b) for a, b in edges if arena.clique[a] >> b & 1}
    hidden = inside if len(inside) > ARCS else set()
    looks = {(a, b): own if required[a] >> b & 1 else _ADDED for a, b in edges if (a, b) not in hidden}
    # As wide as a polygon, so that the picture being painted stays in place when a cycle goes.
    title, gap = f"{color.capitalize()}: its threshold completion", max(29, (WIDTH - 44) / max(len(only), 1))
    scene = arena_scene(arena, color, title, only, looks, keyed=False, gap=gap, clique=False)
    note = f"Leaves out its {len(hidden)} edges within V." if hidden else ""
    return replace(scene, note=f"{note} {scene.note}".strip())


def _recipe(arena: Arena, completion: Completion) -> str:
    had, added = (bitsets.edge_count(rows) for rows in (completion.host.usable, completion.added_rows))
    sentence = f"the completion adds {prose.count(added, 'edge')} to the {had:,} of this color."
    if not added:
        sentence = "this color is a threshold graph as it stands."
    if not had:
        return "no edge has this color, so the completion has none either."
    if arena.size > SPELLED:
        return sentence
    earlier, names = 0, []
    for node in completion.creation:
        names.append(("★" if completion.rows[node] & earlier else "") + arena.name(node))
        earlier |= 1 << node
    return f"{sentence} To build it, take {', '.join(names)} in turn, and join each ★ to all before it."
