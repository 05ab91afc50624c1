"""Stage 6: the values, H in red and blue, and the drawing that they lead to."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

import networkx as nx

from pi_engine.sat.two_sat import implications
from pi_explorer._features.stages.lesson import MAX_STEPS, Focus, Lesson, More, capped, one_row
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._features.stages.solving import PSEUDOCODE, REPAIR, run
from pi_explorer._model import prose
from pi_explorer._model.prose import count, literal
from pi_explorer._model.recoloring import SEARCHED, broken_clauses, flipped_values
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.bipartite import PART, ROWS, Wire, enough_for, two_rows
from pi_explorer._pictures.scenes.crossings import settled
from pi_explorer._pictures.scenes.graphs import WHOLE, hasse_scene
from pi_explorer._pictures.scenes.logic import Spell, clause_text, implication_scene, spells
from pi_explorer._pictures.scenes.topics import circle_of_apexes, clause_highlight, linked
from pi_explorer._pictures.scenes.triangles import shapes_scene
from pi_explorer._pictures.scenes.voices import any_promise, corners
from pi_explorer._pictures.styles import BLUE, EDGE, NON_EDGE, RED

QUESTION = "Can every X be turned so that no circle closes?"
WHY = (
    "First avoid the short circles: try a value, and follow what it forces. Only this can fail. Then repair "
    "the circles of three, as quicksort would: take each chain in turn as the pivot, and put the chains "
    "before it (early) ahead of those after it (late). That opens every circle through the pivot and closes "
    "no new one, so the repair cannot fail."
)
DEFINITION = (
    "A clause (a ∨ b) of φ₂″ says that ¬a implies b and ¬b implies a. That is 2-SAT, which has a solution "
    "unless some variable implies its own negation and is implied by it. A solution may still leave an AC₆ "
    "in one color: a circle of three. The paper calls a pivot a base of the cycle, and the blue edge of a "
    "crossing that puts late before early a front. The repair visits each base once and flips the variables "
    "of all its fronts together. That it always works is proved, with the finite steps checked by a SAT "
    "solver; no mathematician has refereed the proof."
)
VARIABLES, BROKEN = 6, 8
_UNCOMMITTED = replace(BLUE, width=1.3)


def shown_variables(subject: Subject, first: int) -> list[int]:
    """`first`, the variables that share clauses of φ₂″ with it, and then the next ones by number."""
    clauses = reached(subject.result.clauses)
    total, implied = clauses.literals.variables, implications(clauses.binary)
    found = [first] if total else []
    for x in found:
        if len(found) < VARIABLES:
            found += dict.fromkeys(
                abs(y) for y in (*implied.get(x, ()), *implied.get(-x, ())) if abs(y) not in found
            )
    others = ((first + k) % total + 1 for k in range(min(total, VARIABLES)))
    return sorted(list(dict.fromkeys([*found, *others]))[:VARIABLES])


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The engine's run, or the clauses that the user's flips break."""
    shown = shown_variables(subject, focus.variable)
    if focus.flipped:
        return _broken(subject, focus, shown)
    coloring = reached(subject.result.coloring)
    steps = [Highlight("No variable has a value yet.", line=0)]
    changes: dict[int, list[tuple[int, bool | None]]] = {x: [] for x in shown}
    for step, values in run(subject, set(shown)):
        for x in changes.keys() & values.keys():
            changes[x].append((min(len(steps), MAX_STEPS), values[x]))
        steps.append(step)
    last = Highlight("No circle closes. Each X is settled, with one promise red and one blue.", line=5)
    played = capped(steps, last) if shown else ()
    repairs = [k for k, step in enumerate(played) if step.line == REPAIR]
    scenes, more = _scenes(subject, {x: spells(changes[x]) for x in shown}, focus, coloring.values)
    if shown:
        x = focus.turned or focus.variable
        inset: Inset | None = settled(subject, x if coloring.values[x - 1] else -x)
    else:
        inset = (
            in_triangles.blue(subject, *any_promise(subject, enough_for(subject, ()))) if subject.n else None
        )
    figure = linked(
        subject,
        scenes,
        "coloring",
        coloring.values,
        steps=played,
        start=repairs[-1] if focus.turned and coloring.flips and repairs else -1,
        pseudocode=PSEUDOCODE,
        inset=inset,
    )
    facts = f"{len(coloring.red):,} red", f"{len(coloring.blue):,} blue"
    invitation = "Flip a variable to turn its X over:" if shown else ""
    return Lesson(_answer(subject, focus.turned), figure, facts=facts, invitation=invitation, more=more)


def refuse(subject: Subject) -> Lesson:
    """The proof in promises, and beside it the same failure in the implication graph."""
    lesson, refutation = proof_of_no(subject), reached(subject.result.refutation)
    both = (refutation.forward, refutation.backward)
    shown = sorted(list(dict.fromkeys(map(abs, chain(*both))))[:VARIABLES])
    spelled = tuple(
        " ⇒ ".join(map(literal, c)) if len(c) < 9 else f"{literal(c[0])} ⇒ … ⇒ {literal(c[-1])}" for c in both
    )
    ring, graph, *rest = (*lesson.figure.scenes, *lesson.more(subject))
    scenes, more = one_row([ring, graph, _implications(subject, {x: [Spell(None)] for x in shown}), *rest])
    return replace(
        lesson,
        sentences=lesson.sentences[:-1],
        figure=linked(subject, scenes, "coloring", steps=lesson.figure.steps, start=0),
        facts=(*lesson.facts, f"φ₂″ has no solution: {prose.listing(spelled)}"),
        more=more,
    )


def _answer(subject: Subject, turned: int) -> tuple[str, ...]:
    coloring = reached(subject.result.coloring)
    if not coloring.values:
        return "Here there are no variables, so there is nothing to choose.", "Every promise is blue."
    repaired = prose.listing(
        map(literal, sorted(set(chain(*(flip.variables for flip in coloring.flips))))), 4
    )
    return (
        "Here the short circles can all be avoided, so triangles exist.",
        *(_consequences(subject, coloring.true_literals[turned - 1]) if turned else ()),
        f"The repair then flipped {repaired}." if repaired else "No circle of three needed repair.",
    )


def _consequences(subject: Subject, chosen: int) -> tuple[str, ...]:
    """Why other variables may have changed with the one that the user flipped."""
    implied = nx.from_dict_of_lists(dict(implications(reached(subject.result.clauses).binary)), nx.DiGraph)
    forced = sorted(nx.descendants(implied, chosen), key=abs) if chosen in implied else []
    first, *others = (f"{literal(abs(x))} = {'true' if x > 0 else 'false'}" for x in (chosen, *forced))
    return (f"To avoid them, {first} forces {prose.listing(others, 4)}.",) if others else ()


def _broken(subject: Subject, focus: Focus, shown: Sequence[int]) -> Lesson:
    values = flipped_values(subject, focus.flipped)
    broken = broken_clauses(subject, values)
    listed = broken[: BROKEN if subject.n <= ROWS else 2]
    witnesses = [keys.positions(clause.edges) for clause in listed]
    steps = []
    for clause, edges in zip(listed, witnesses, strict=True):
        sentence = (
            f"{clause_text(subject, clause)} is false: {prose.listing(map(subject.pair, edges))} are red, "
            f"and {circle_of_apexes(subject, edges)}."
        )
        steps.append(replace(clause_highlight(subject, edges), sentence=sentence))
    flipped = prose.listing(map(literal, focus.flipped))
    formulas = sorted({"φ₁" if len(clause.literals) == 3 else "φ₂″" for clause in broken})
    sentences = (
        f"Flipping {flipped} breaks {count(len(broken), 'clause')} of {prose.listing(formulas)}."
        if broken
        else f"Flipping {flipped} breaks φ₁, but none of its first {SEARCHED:,} clauses.",
        "The apexes would run in a circle, so no triangles fit these values.",
    )
    focus = replace(focus, vertices=tuple(chain(*chain(*witnesses))))
    scenes, more = _scenes(subject, {x: [Spell(values[x - 1])] for x in shown}, focus, values)
    x = focus.flipped[-1]
    inset = settled(subject, x if values[x - 1] else -x)
    figure = linked(subject, scenes, "coloring", values, steps=tuple(steps), start=0, inset=inset)
    facts = (f"the first {len(listed)} are shown",) if len(listed) < len(broken) else ()
    return Lesson(sentences, figure, facts=facts, invitation="Flip more, or repair it:", more=more)


def _scenes(
    subject: Subject, history: Mapping[int, Sequence[Spell]], focus: Focus, values: Sequence[bool]
) -> tuple[list[Scene], More]:
    """Those of the page, and what makes the others."""
    literals = reached(subject.result.literals)
    needed = [*focus.vertices, *chain(*chain(*map(literals.sample_conflict, history)))]
    only = subject.window(ROWS if subject.n <= ROWS else PART, needed)
    edges = []
    for i, j in ((i, j) for i in only for j in only if not subject.order.less(i, j)):
        if x := literals.table[i][j]:
            for true, since, until in history.get(abs(x), [Spell(values[abs(x) - 1])]):
                edges.append(
                    Wire((i, j), EDGE if true is None else BLUE if true == (x > 0) else RED, since, until)
                )
        elif focus.isolated:
            edges.insert(0, Wire((i, j), _UNCOMMITTED))
    legend = [Entry("line", RED, "upper line"), Entry("line", BLUE, "lower line")] if history else []
    legend += [Entry("line", _UNCOMMITTED, "no conflict")] * focus.isolated
    legend += [Entry("line", NON_EDGE, "x ≺ y, or x = y")] * bool(focus.flipped)
    h = two_rows(
        subject,
        "coloring",
        "H in red and blue",
        only,
        edges,
        tuple(legend),
        gap=min(33, 400 / max(len(only), 1)),
        height=240,
    )
    if not focus.isolated:
        h = replace(h, note=f"Promises with no conflict are blue, and left out. {h.note}".strip())
    scenes = [_drawing(subject, only, bool(focus.flipped)), h]
    return [*scenes, *([_implications(subject, history)] if history else [])], partial(_more, only=only)


def _drawing(subject: Subject, only: Sequence[int], outdated: bool) -> Scene:
    """All triangles while they can be told apart at this size, and else those of the vertices in view."""
    drawn = range(subject.n) if subject.n <= WHOLE else only
    shapes = {i: (apex, apex, left, right) for i, (apex, left, right) in corners(subject, drawn).items()}
    scene = shapes_scene(subject, shapes, "triangle", min(440, 260 + 15 * len(drawn)))
    if len(drawn) < subject.n:
        note = f"{scene.note} {prose.shows(len(drawn), subject.n, 'triangles')} The last stage has all."
        scene = replace(scene, title="A part of the drawing", note=note)
    else:
        scene = replace(scene, title="The whole drawing")
    return replace(scene, title="The last drawing that worked") if outdated else scene


def _more(subject: Subject, only: Sequence[int]) -> list[Scene]:
    return [hasse_scene(subject, only)]


def _implications(subject: Subject, history: Mapping[int, Sequence[Spell]]) -> Scene:
    clauses = reached(subject.result.clauses)
    implied, total = implications(clauses.binary), clauses.literals.variables
    arrows = [(a, b) for x in history for a in (x, -x) for b in implied.get(a, ())]
    note = prose.shows(len(history), total, "variables")
    return implication_scene(history, arrows, note)
