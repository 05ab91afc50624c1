"""Stage 4: H*, by component."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice

from pi_engine.bitsets import Pair
from pi_engine.stages.conflict import Block, assign_literals
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model import prose
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.scenes.bipartite import ROWS, committed_h, enough_for
from pi_explorer._pictures.scenes.conflicts import conflict_scene, in_conflict
from pi_explorer._pictures.scenes.graphs import WHOLE, graph_scene, hasse_scene
from pi_explorer._pictures.scenes.topics import linked

QUESTION = "Which promises cannot have the same color?"
WHY = (
    "Call two triangles side by side a chain. A 4-cycle of G with no diagonal is two chains, and each "
    "triangle of one meets both of the other. So the chains must cross like an X. A crossing has one "
    "promise that only the upper line keeps, and one that only the lower line keeps: these two conflict."
)
DEFINITION = (
    "Two edges (i, j) and (p, q) of G̃ conflict when i < q and p < j. With these two non-edges they form "
    "an alternating 4-cycle AC₄ of H, so they need different colors. The conflict graph H* has the edges "
    "of H as its vertices, and joins those that conflict. An edge with a conflict is committed. H* is "
    "bipartite exactly when G is a trapezoid graph. Each component then gets a variable x, whose two sides "
    "are x and ¬x."
)
PSEUDOCODE = (
    "while some committed edge has no literal:",
    "  give it a new variable x",
    "  give its conflicts the opposite literal, and so on",
    "  if two edges in conflict agree, say no",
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
    notes = [f"Shows {len(components)} of {variables:,} components."] if len(components) < variables else []
    notes += [f"Draws only {len(components[x])} vertices of {prose.literal(x)}." for x in cut]
    hidden = len(lone) + reached(subject.result.split).clique_edge_count - len(isolated)
    if hidden:
        notes.append(f"Leaves out {count(hidden, 'isolated vertex')}.")
    rest = f"H* has {count(hidden + len(isolated), 'isolated vertex')}"
    rest += ", E₀ and the clique’s edges among them." if subject.n > 1 else "."
    if variables:
        one = shown[0]
        other = next(edge for edge in shown if in_conflict(subject, one, edge))
        i, j, p, q = map(subject.name, (*one, *other))
        sentences = (
            f"The edges {subject.pair(one)} and {subject.pair(other)} of H conflict, because {i} < {q} and "
            f"{p} < {j}: they cannot have the same color.",
            f"There {'is' if conflicts.edge_count() == 1 else 'are'} "
            f"{count(conflicts.edge_count(), 'conflict')} among {len(conflicts.committed):,} edges, in "
            f"{count(variables, 'component')}.",
            "No component has an odd cycle, so "
            f"{'P is a trapezoid order' if subject.is_order else 'G is a trapezoid graph'}, and each "
            "component becomes one variable.",
            rest,
        )
    else:
        kind = "order" if subject.is_order else "graph"
        sentences = (
            f"There are no conflicts, so this is an interval {kind}.",
            "A conflict would be a 2+2 in P, which is a 4-cycle without a chord in G.",
            "With no conflict there is no variable, and every edge will be blue.",
            rest,
        )
    steps, since = _two_coloring(subject, shown)
    scenes = [
        conflict_scene(subject, components, isolated, since, " ".join(notes)),
        committed_h(subject, only),
        hasse_scene(subject, only),
        graph_scene(subject, only),
    ]
    hint = "Point at a line of H* to see that conflict in H, in P and in G." if variables else ""
    return Lesson(sentences, linked(subject, scenes, steps=steps, pseudocode=PSEUDOCODE, hint=hint))


def fits_at_once(subject: Subject) -> bool:
    """Whether one picture can hold all components."""
    components, cut = _components(subject, Focus())
    return not cut and len(components) == reached(subject.result.literals).variables


def _components(subject: Subject, focus: Focus) -> tuple[dict[int, list[Pair]], list[int]]:
    """Whole components while they fit in one picture; of a large one, a neighborhood."""
    literals = reached(subject.result.literals)
    components: dict[int, list[Pair]] = {}
    for variable in islice(range(focus.variable, literals.variables + 1), COMPONENTS):
        edges, whole = _neighborhood(subject, variable, focus.vertices)
        together = [*chain(*components.values()), *edges]
        if components and not (whole and len(together) <= DOTS and len(set(chain(*together))) <= ROWS):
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
    side, room = (SIDE, ROWS) if subject.n <= WHOLE else (SIDE // 2, 12)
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
    steps = [Highlight("No edge has a literal yet.", line=0)]
    since: dict[Pair, int] = {}
    for block, edges, fresh in _visible(blocks, shown):
        since |= dict.fromkeys(edges, len(steps))
        named, literal = prose.listing(map(subject.pair, edges), 5), prose.literal(block.literal)
        if fresh:
            sentence = f"A new component starts: give {literal} to {named}."
        else:
            sentence = (
                f"Give {literal} to {named}: an odd path of conflicts leads from each to an edge that has "
                f"{prose.literal(-block.literal)}."
            )
        steps.append(Highlight(sentence, tuple(map(keys.pair, edges)), line=1 if fresh else 2))
    last = Highlight("Every conflict joins a literal to its negation.", line=4)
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
