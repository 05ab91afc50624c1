"""What the lab says about one cycle: its name, its bases, and the clauses that it gives."""

import re
from dataclasses import replace

from pi_engine.analysis.alternating import Cycle, Kind, bases
from pi_engine.analysis.alternating_clauses import ClauseCase, clauses_of
from pi_explorer._features.cycles.arena import Arena, View, cycle_name, node_key, pair_key
from pi_explorer._model import prose
from pi_explorer._model.subject import reached
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.scenes.logic import literal_text

DEFINITIONS = (
    "An alternating cycle AC₂ₖ is a closed walk of 2k steps that are non-edges and edges in turn. It may "
    "visit a vertex more than once. Walks that differ by a rotation or a reflection count as one cycle.",
    "With its diagonals, an AC₄ is a 2K₂ (two separate edges), a P₄ (a path) or a C₄ (a 4-cycle). Its two "
    "edges conflict: they cannot have one color. An edge with a conflict is committed.",
    "The conflict graph joins the edges that conflict. It is bipartite exactly when the graph is a union of "
    "two threshold graphs (Raschle and Simon).",
    "An AC₆ is an AP₅ if two opposite corners coincide, and otherwise an AP₆. Each non-edge v₁v₂ of an AP₆ "
    "is a base, with the ceiling v₄v₅ and the front v₃v₆. The AP₆ is double if, for some base, v₁v₃ and v₂v₆ "
    "are edges.",
    "A threshold graph is built by adding one vertex at a time, each joined to all before it or to none.",
    "A threshold completion of a color is a threshold graph that has all edges of that color, and uses "
    "only edges of the graph. It exists exactly when no alternating cycle has all its edges in that color "
    "(Lemma 3).",
    "H has two copies u(x) and v(x) of each vertex x. The copies v form a clique, and u(x)–v(y) is an edge "
    "unless x ≺ y in P, that is, unless triangle x is left of triangle y. E₀ is the set of the edges "
    "u(x)–v(x).",
)
_GENERAL = re.compile(
    f"{prose.OPEN}.*?{prose.CLOSE}|(AC[₄₆]|AP[₅₆]|threshold completion|threshold graph|bipartite|odd cycle)"
)
_KINDS = {
    Kind.TWO_K2: "Neither diagonal is an edge, so it induces a 2K₂.",
    Kind.P4: "One diagonal is an edge, so it induces a P₄.",
    Kind.C4: "Both diagonals are edges, so it induces a C₄.",
    Kind.AP5: "Two opposite corners are one vertex, so it is an AP₅.",
    Kind.AP6: "Its six vertices differ, so it is an AP₆.",
    Kind.DOUBLE_AP6: "Two short chords cross beside a non-edge, so it is a double AP₆.",
}


def opening_words(arena: Arena) -> str:
    """What the whole lab is about, in this arena."""
    cycle = f"An {prose.term('alternating cycle')} takes edges and non-edges in turn."
    if arena.is_split:
        return prose.with_terms(
            f"{cycle} In H, one whose edges are all red or all blue is a line that would run in a circle. "
            "The painting here is yours, not the algorithm’s."
        )
    no_h = f"There is no H, because this is not a {prose.term('cocomparability graph')}."
    rule = f"A color with no such cycle has a {prose.term('threshold completion')}."
    return f"{cycle} {rule} {no_h if arena.subject.result.order is None else ''}".strip()


def explained(arena: Arena, view: View) -> View:
    """With the terms marked in its sentences. The glossary speaks of H, so in G only the general ones are."""

    def marked(sentence: str) -> str:
        if arena.is_split:
            return prose.with_terms(sentence)
        return _GENERAL.sub(lambda found: prose.term(found[1]) if found[1] else found[0], sentence)

    steps = tuple(replace(step, sentence=marked(step.sentence)) for step in view.figure.steps)
    findings = [(marked(sentence), tone) for sentence, tone in view.findings]
    return View(findings, replace(view.figure, steps=steps), [marked(detail) for detail in view.details])


def full_name(cycle: Cycle) -> str:
    """Such as "AC₆ (AP₅)"."""
    return cycle_name(len(cycle)) + (f" ({cycle.kind})" if cycle.kind else "")


def describe(arena: Arena, cycle: Cycle) -> str:
    """Its vertices, why it has its name, and what it gives in H."""
    walk = arena.walk(cycle)
    opening = f"{arena.path([*walk, walk[0]], 13)} is an {cycle_name(len(cycle))}."
    parts = [
        opening,
        _KINDS[cycle.kind] if cycle.kind else "",
        _gives(arena, cycle) if arena.is_split else "",
    ]
    return " ".join(filter(None, parts))


def edge_literals(arena: Arena, cycle: Cycle) -> list[str]:
    """The literal of each edge, if there are any."""
    result = arena.subject.result
    if not arena.is_split or result.literals is None:
        return []
    return [literal_text(arena.subject, x) for x in clauses_of(result, cycle).literals]


def _gives(arena: Arena, cycle: Cycle) -> str:
    given, walk = clauses_of(arena.subject.result, cycle), arena.walk(cycle)
    both = " and ".join(arena.path([*walk, walk[0]][2 * k + 1 : 2 * k + 3]) for k in given.culprits)
    clause = f"({' ∨ '.join(edge_literals(arena, cycle))})"
    match given.reason:
        case ClauseCase.PHI1:
            red, blue = map(prose.clause, given.clauses)
            return f"It gives φ₁ the clause {red}, “not all red”, and the clause {blue}, “not all blue”."
        case ClauseCase.PHI2_DOUBLE_PRIME:
            return f"It has a non-edge in E₀, and gives φ₂″ the clause {clause}, “not both red”."
        case ClauseCase.PHI2_PRIME:
            last = reached(arena.subject.result.literals).variables
            why = "⊤ is an uncommitted edge, which the algorithm makes blue"
            why = why if max(given.literals) > last else "it is a tautology"
            return f"It has a non-edge in E₀, and gives φ₂′ the clause {clause}. That always holds: {why}."
        case ClauseCase.CONFLICT:
            return f"It gives no clause: {both} conflict, so their literals are already opposite."
        case ClauseCase.OPPOSITE:
            return f"It gives no clause: a path in H* already gives {both} opposite literals."
        case ClauseCase.NOT_IN_H:
            return "It gives no clause: it has a non-edge in E₀, and φ₁ takes only the AC₆s of H itself."
        case ClauseCase.TOO_LONG:
            return "It gives no clause: only cycles of length 4 and 6 do."
        case ClauseCase.NO_LITERALS:
            return "It gives no clause: H* is not bipartite, so the edges have no literals."


def base_topics(arena: Arena, cycle: Cycle) -> dict[str, Highlight]:
    """Pointing at a base, a ceiling or a front lights all three."""
    topics: dict[str, Highlight] = {}
    for number, found in enumerate(bases(arena.host, cycle), start=1):
        base, ceiling, front = ([arena.host.position(x) for x in pair] for pair in found[:3])
        sentence = f"Base {number} is the non-edge {arena.path(base)}. "
        sentence += f"Its {prose.term('ceiling')} is {arena.path(ceiling)}"
        if found.has_front:
            sentence += (
                f", and its {prose.term('front')} is {arena.path(front)}, which conflicts with the ceiling."
            )
        else:
            sentence += (
                f". It has no front: {arena.path(front)} is a non-edge, so the other two edges conflict."
            )
        keys = [pair_key(*pair) for pair in (base, ceiling, front)[: 2 + found.has_front]]
        topics |= dict.fromkeys(keys, Highlight(sentence, (*keys, *map(node_key, arena.walk(cycle)))))
    return topics
