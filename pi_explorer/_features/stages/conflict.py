"""Stage 4: H*, by component."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, islice

from pi_engine.bitsets import Pair
from pi_engine.stages.conflict import Block, assign_literals
from pi_explorer._features.stages.lesson import Focus, Lesson, capped, one_row
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._model import prose
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scenes.bipartite import PART, ROWS, committed_h, enough_for
from pi_explorer._pictures.scenes.conflicts import conflict_scene, in_conflict
from pi_explorer._pictures.scenes.crossings import (
    ascending,
    chains,
    unsettled,
    value,
)
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene
from pi_explorer._pictures.scenes.topics import anchors_of, linked
from pi_explorer._pictures.scenes.voices import any_promise

QUESTION = "Which promises cannot have the same color?"
WHY = (
    "Call two triangles side by side a chain. A 4-cycle of G with no diagonal is two chains, and each "
    "triangle of one meets both of the other. Two of its promises would close a circle if one line kept "
    "both, so they conflict. One goes to each line, and the chains cross like an X: a crossing."
)
DEFINITION = (
    "Two edges (i, j) and (p, q) of G̃ conflict when i ≺ q and p ≺ j. That is a 2+2 of P, and an "
    "alternating 4-cycle AC₄ of H. The conflict graph H* has the edges of H as its vertices, and joins those "
    "that conflict. An edge with a conflict is committed. H* is bipartite exactly when G is a trapezoid "
    "graph. Each component then gets a variable x, and its two sides get the literals x and ¬x. An edge is "
    "blue when its literal is true. The choice of P does not matter, because interval dimension is a "
    "comparability invariant."
)
PSEUDOCODE = (
    "while some promise in conflict has no label:",
    "  label it with a new variable x",
    "  label its conflicts ¬x, theirs x, and so on",
    "  if two in conflict get one label, say no",
    "H* is bipartite",
)
COMPONENTS, DOTS, SIDE, ISOLATED = 6, 36, 12, 36


def teach(subject: Subject, focus: Focus) -> Lesson:
    """As many components as can be read, from `focus.variable` on."""
    conflicts, variables = reached(subject.result.conflicts), reached(subject.result.literals).variables
    components, cut = _components(subject, focus)
    shown = list(chain(*components.values()))
    only = enough_for(subject, [*chain(*shown), *focus.vertices])
    lone = conflicts.uncommitted
    isolated = [(i, j) for i in only for j in only if (i, j) in lone][: ISOLATED * focus.isolated]
    notes = [f"Shows {len(components)} of {variables:,} pieces."] if len(components) < variables else []
    notes += [f"Draws only {len(components[x])} vertices of {prose.literal(x)}." for x in cut]
    hidden = len(lone) + reached(subject.result.split).clique_edge_count - len(isolated)
    if hidden:
        notes.append(f"Leaves out {count(hidden, 'edge')} of H with no conflict.")
    steps, since = _two_coloring(subject, shown)
    graph, hasse = graph_scene(subject, only), hasse_scene(subject, only)
    given, derived = (hasse, graph) if subject.is_order else (graph, hasse)
    scenes, more = one_row(
        [
            conflict_scene(subject, components, isolated, since, " ".join(notes)),
            committed_h(subject, only),
            given,
            derived,
        ],
    )
    kind = "order" if subject.is_order else "graph"
    if variables:
        one = shown[0]
        other = next(edge for edge in shown if in_conflict(subject, one, edge))
        first, second = (ascending(subject, pair) for pair in chains(one, other))
        x = prose.literal(next(iter(components)))
        sentences = (
            f"Here the chains {first} and {second} cross, so {subject.pair(one)} and {subject.pair(other)} "
            f"conflict. Which chain has its apexes first? That choice is the variable {x}.",
            "The graph H* joins the promises that conflict. X’s that share a promise turn together, so each "
            "connected piece of H* is one variable.",
        )
        inset: Inset | None = unsettled(subject, one, other)
        facts = count(conflicts.edge_count(), "crossing"), count(variables, "variable"), f"a trapezoid {kind}"
    else:
        sentences = (
            "Here no two chains cross, so there are no conflicts and nothing to choose.",
            f"Every promise can be blue: the bases alone do all the work. So this is an interval {kind}.",
        )
        inset = in_triangles.blue(subject, *any_promise(subject, only)) if only else None
        facts = "no crossings", "no variables", f"an interval {kind}"
    hint = "Point at a line of H* to see its X." if variables else ""
    figure = linked(subject, scenes, "conflict", steps=steps, pseudocode=PSEUDOCODE, hint=hint, inset=inset)
    return Lesson(sentences, figure, facts=facts, more=more)


def refuse(subject: Subject) -> Lesson:
    """The odd cycle, for a reader who knows red and blue."""
    lesson = proof_of_no(subject)
    return replace(lesson, sentences=lesson.sentences[:-1])


def fits_at_once(subject: Subject) -> bool:
    """Whether one picture can hold all components."""
    components, cut = _components(subject, Focus())
    return not cut and len(components) == reached(subject.result.literals).variables


def _components(subject: Subject, focus: Focus) -> tuple[dict[int, list[Pair]], list[int]]:
    """Whole components while they fit in one picture; of a large one, a neighborhood."""
    literals = reached(subject.result.literals)
    components: dict[int, list[Pair]] = {}
    room = ROWS if subject.n <= ROWS else PART
    for variable in islice(range(focus.variable, literals.variables + 1), COMPONENTS):
        edges, whole = _neighborhood(subject, variable, focus.vertices)
        together = [*chain(*components.values()), *edges]
        if components and not (whole and len(together) <= DOTS and len(set(chain(*together))) <= room):
            break
        components[variable] = edges
        if not whole:
            return components, [variable]
    return components, []


def _neighborhood(subject: Subject, variable: int, near: Sequence[int]) -> tuple[list[Pair], bool]:
    """Edges of a component, breadth first from one that touches `near`, and whether they are all of it."""
    literals, conflicts = reached(subject.result.literals), reached(subject.result.conflicts)
    table = literals.table
    touching = (e for i in near for j in (*near, *range(subject.n)) for e in ((i, j), (j, i)))
    start = next(
        (e for e in touching if abs(table[e[0]][e[1]]) == variable), literals.sample_conflict(variable)[0]
    )
    side, room = (SIDE, ROWS) if subject.n <= ROWS else (SIDE // 2, PART)
    found, vertices, sides, whole = [start], set(start), [table[start[0]][start[1]]], True
    for edge in found:
        for i, j in keys.positions(islice(conflicts.neighbors(edge), 4 * DOTS)):
            if (i, j) in found:
                continue
            if sides.count(table[i][j]) < side and len(vertices | {i, j}) <= room:
                found.append((i, j))
                sides.append(table[i][j])
                vertices |= {i, j}
            else:
                whole = False
    return found, whole


def _two_coloring(
    subject: Subject, shown: Sequence[Pair]
) -> tuple[tuple[Highlight, ...], Mapping[Pair, int]]:
    blocks: list[Block] = []
    assign_literals(subject.order, blocks)
    steps = [Highlight("No promise is tied to a variable yet.", line=0)]
    since: dict[Pair, int] = {}
    for block, edges, fresh in _visible(blocks, shown):
        since |= dict.fromkeys(edges, len(steps))
        one, tied = edges[0], prose.listing(map(subject.pair, edges[1:]), 3)
        other = next(edge for edge in shown if in_conflict(subject, one, edge))
        sentence = (
            f"{'Take a new variable. ' if fresh else ''}When {value(block.literal)}, {subject.pair(one)} is "
            f"blue and {subject.pair(other)} is red."
        )
        if tied:
            sentence += f" Conflicts tie {tied} to the color of {subject.pair(one)}."
        inset = in_triangles.crossing(subject, *chains(one, other))
        lit = (*map(keys.pair, edges), keys.conflict(one, other), *anchors_of((*one, *other)))
        steps.append(Highlight(sentence, lit, line=1 if fresh else 2, inset=inset))
    last = Highlight(
        "Each piece of H* splits into two sides, x and ¬x (“not x”). The side that is true will be blue, and "
        "the other side red.",
        line=4,
    )
    return capped(steps, last) if shown else (), since


def _visible(blocks: Sequence[Block], shown: Sequence[Pair]) -> Iterator[tuple[Block, list[Pair], bool]]:
    """The blocks that reach the picture, with their edges in it, and whether they open a component."""
    columns, opened = {j for _, j in shown}, 0
    for block in blocks:
        fresh, opened = block.literal > opened, max(opened, block.literal)
        if block.column in columns and (
            edges := [(i, j) for i, j in shown if j == block.column and block.rows >> i & 1]
        ):
            yield block, edges, fresh
