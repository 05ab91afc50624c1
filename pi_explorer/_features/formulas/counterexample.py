"""K₂,₂,₂,₂ as a stepped figure: the breach, the single flips that fail, and the repair that works."""

from collections.abc import Sequence
from functools import cache
from itertools import chain

from pi_engine.analysis.lemma16 import CHAINS, Demonstration, demonstrate_lemma_16
from pi_engine.sat.formula import Assignment, holds
from pi_explorer._features.formulas.pictures import Row, cell_key, row_key, rows_scene
from pi_explorer._model.prose import listing, literal, numbered, term
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Entry, Scene, Shape, Text
from pi_explorer._pictures.scenes.logic import spells
from pi_explorer._pictures.styles import EDGE, RED, VERTEX

STATEMENTS = {
    "What fails": (
        "Lemma 16, in the text that we worked from, says that two clauses of φ₁ with a variable in common "
        "have all three in common. Four chains that all cross, the graph K₂,₂,₂,₂, refute it. Their formula "
        "is not gradually mixed, and flipping one variable at a time can fail."
    ),
    "What we do instead": (
        "We use the repair of Raschle and Simon. Each chain is the pivot once, and all its wrong crossings "
        "are turned round together. The paper’s main result stands."
    ),
    "Why that works": (
        "We have a proof, linked below. A SAT solver has checked its hardest steps, but no mathematician has "
        "refereed it. Each answer is also checked before it is shown, so a failed repair could not become a "
        "wrong verdict."
    ),
}
_PLACES = dict(zip(CHAINS, [(160, 142), (160, 16), (22, 208), (298, 208)], strict=True))
Timeline = list[tuple[int, Assignment]]


@cache
def counterexample() -> tuple[Demonstration, Figure]:
    """The engine's demonstration, and its figure."""
    shown = demonstrate_lemma_16()
    formula, breach = shown.formula, shown.breach
    pair, shared = (breach.first + 1, breach.second + 1), abs(breach.literal)

    def chains(position: int) -> str:
        return "".join(sorted(shown.arcs[x][0] for x in formula.clauses[position]))

    def clauses(positions: Sequence[int]) -> str:
        return numbered("clause", (f"{k + 1} ({chains(k)})" for k in positions))

    steps = [
        Highlight(
            f"{listing(CHAINS)} are {term('chain', 'chains')} that all cross each other. Each two have a "
            f"variable, and each three have two clauses. "
            f"Lemma 16 fails at {clauses([breach.first, breach.second])}: they "
            f"share {literal(shared)} and no other variable.",
            (*(cell_key(k, sign * shared) for k in pair for sign in (1, -1)), f"arc:{shared}"),
        ),
        Highlight(
            "Draw each variable as an arrow that says which chain comes first on the line of apexes. A false "
            f"clause is then a {term('circle of three')}. This start has "
            f"{clauses(_false(shown, shown.start))} false."
        ),
    ]
    single: Timeline = [(1, shown.start)]
    mended: list[int] = []
    for (position, x), values, broken in shown.moves:
        single.append((len(steps), values))
        again = ", which an earlier flip had mended" if any(k in mended for k in broken) else ""
        harm = f" That breaks {clauses(broken)}{again}." if broken else ""
        arcs = (f"arc:{abs(y)}" for y in chain([x], *(formula.clauses[k] for k in broken)))
        lit = (*(row_key(k + 1) for k in (position, *broken)), *arcs)
        sentence = f"Single flips: mend {clauses([position])} by making {literal(x)} true.{harm}"
        steps.append(Highlight(sentence, lit, scenes=("phi1", "single-flips")))
        mended.append(position)
    left = clauses(_false(shown, single[-1][1]))
    choice = "Other choices of literal succeed, but the paper’s solver allows any."
    steps.append(Highlight(f"The pass is over, and leaves {left} false. {choice}"))
    by_pivots: Timeline = [(1, shown.start)]
    restart = len(steps)
    steps.append(Highlight("Go back to the same start, and repair by pivots instead."))
    for name, variables, values in shown.repairs:
        by_pivots.append((len(steps), values))
        sentence = (
            f"Take {name} as the {term('pivot')}. In a circle of three through {name}, the arrow opposite "
            f"{name} is a {term('wrong crossing')}. Turn all of those round at once: "
            f"{listing(map(literal, variables))}."
        )
        steps.append(Highlight(sentence, tuple(f"arc:{x}" for x in variables), scenes=("repair",)))
    line = sorted(
        CHAINS, key=[shown.arcs[x if true else -x][1] for x, true in by_pivots[-1][1].items()].count
    )
    steps.append(
        Highlight(
            f"Every clause holds, and the arrows put the chains in the order {', '.join(line)}. "
            "The triangles built from these values have passed the checker."
        )
    )

    timeline = [*single, (restart, shown.start), *by_pivots[1:]]
    history = {x: spells((step, values[x]) for step, values in timeline) for x in shown.start}
    rows = [Row(str(k + 1), clause) for k, clause in enumerate(formula.clauses)]
    scenes = (
        rows_scene("phi1", "φ₁ of K₂,₂,₂,₂", formula, rows, history, len(rows)),
        _tournament(shown, "single-flips", "Single flips", single),
        _tournament(shown, "repair", "The repair by pivots", by_pivots),
    )
    topics = {
        keys.variable(x): Highlight(
            f"{literal(x)} says that the apexes of {' stand left of those of '.join(shown.arcs[x])}.",
            (keys.variable(x),),
        )
        for x in shown.start
    }
    return shown, Figure(scenes, topics, tuple(steps), start=0)


def _false(shown: Demonstration, values: Assignment) -> list[int]:
    return [k for k, clause in enumerate(shown.formula.clauses) if not holds(clause, values)]


def _tournament(shown: Demonstration, name: str, title: str, timeline: Timeline) -> Scene:
    dots = {c: Dot(at, c, 15, style=VERTEX) for c, at in _PLACES.items()}
    shapes: list[Shape] = []
    for x in shown.start:
        key, tags = keys.variable(x), (f"arc:{x}",)
        start, end = (dots[c] for c in sorted(shown.arcs[x]))
        shapes.append(join(start, end, style=EDGE, key=key, tags=tags, until=timeline[0][0]))
        for (since, values), until in zip(timeline, [*(step for step, _ in timeline[1:]), None], strict=True):
            true = x if values[x] else -x
            false = chain(*(shown.formula.clauses[k] for k in _false(shown, values)))
            tail, head = (dots[c] for c in shown.arcs[true])
            style = RED if -true in false else EDGE
            shapes.append(
                join(tail, head, arrow=True, style=style, key=key, tags=tags, since=since, until=until)
            )
        (x0, y0), (x1, y1) = start.at, end.at
        # Beside a side of the outer triangle or a spoke, on the flank that has room.
        dx, dy = (0, 14) if y0 == y1 else (14, 0) if x0 == x1 else (-12 if x1 < x0 else 12, -11)
        shapes.append(Text(((x0 + x1) / 2 + dx, (y0 + y1) / 2 + dy), literal(x), 14, key=key, tags=tags))
    last = timeline[-1][1]
    alt = (
        f"{title} end with the arrows {listing(' → '.join(shown.arcs[x if last[x] else -x]) for x in last)}."
    )
    legend = Entry("arrow", EDGE, "comes first"), Entry("arrow", RED, "in a circle of three")
    return Scene(name, title, 320, 230, (*shapes, *dots.values()), alt, legend)
