"""Stage 7: the two chain graphs, and their staircases."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pi_engine.bitsets import Pair, members
from pi_engine.stages.cover import Chain
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model import prose
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.scenes.bipartite import Layer, enough_for, legend_of, matrix, two_rows, wires
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.styles import ADDED, BLUE, RED

QUESTION = "In which order do the corners stand on the two lines?"
WHY = (
    "With no circle left, each line can be filled from left to right: put a corner down once all that must "
    "come before it are there. The upper line obeys ≺ and the red promises. The lower line obeys ≺ and the "
    "blue ones."
)
DEFINITION = (
    "In a chain graph the neighborhoods of the vertices in U are nested, so that its matrix can be sorted "
    "into a staircase. A set of edges with no alternating cycle can be completed to one. A linear-interval "
    "cover of G̃ is two chain graphs E₁ and E₂ inside G̃ that have all its edges between them, where E₁ "
    "has no edge of E₀. Such a cover exists exactly when P is a linear-interval order."
)
PSEUDOCODE = (
    "for red inside G̃ − E₀, then blue inside G̃:",
    "  line up U and V: y before x for an edge (x, y),",
    "    and x before y for a forbidden pair",
    "  join each x in U to all of V that stands before it",
    "E₁ and E₂ are chain graphs that cover G̃",
)


def teach(subject: Subject, focus: Focus) -> Lesson:
    """Both colors, each with what its completion added."""
    cover, only = reached(subject.result.cover), enough_for(subject, focus.vertices)
    steps = [Highlight("Each color starts with its own edges.", line=0)]
    scenes = []
    for chain, color, title, style in ((cover.red, "red", "E₁", RED), (cover.blue, "blue", "E₂", BLUE)):
        rows, columns = (
            sorted(range(subject.n), key=line.__getitem__) for line in (chain.u_places, chain.v_places)
        )
        us, vs = ([x for x in line if x in only] for line in (rows, columns))
        since: dict[Pair, int] = {}
        for step, added in _completion(subject, chain, color, us, vs):
            since |= dict.fromkeys(added, len(steps))
            steps.append(step)
        layers = [
            Layer(chain.required.rows, replace(style, width=1.8), color),
            Layer(chain.added.rows, ADDED, "added"),
        ]
        edges = wires(layers, us, since)
        scenes += [
            two_rows(subject, color, title, us, edges, legend_of(layers), gap=36, v_order=vs),
            matrix(subject, f"{color}-staircase", f"{title} as a staircase", layers, rows, columns, since),
        ]
    sentences = (
        "Neither color has an alternating cycle, so each can be completed to a chain graph, whose matrix "
        "is a staircase.",
        f"Red has {count(len(cover.red.required), 'edge')} and gains {_number(cover.red)} to become E₁, "
        "which avoids E₀."
        if len(cover.red.required)
        else "No edge is red, so E₁ is empty: the bases alone will do all the work.",
        f"Blue has {count(len(cover.blue.required), 'edge')} and gains {_number(cover.blue)} to become E₂.",
        "Together they cover G̃, and neither leaves it.",
    )
    # Of a large graph the staircases are whole, and the rows only a part.
    scenes.sort(key=lambda scene: not scene.zoom)
    last = Highlight("In each color, the neighborhoods are now nested.", line=4)
    return Lesson(sentences, linked(subject, scenes, steps=capped(steps, last), pseudocode=PSEUDOCODE))


def _number(chain: Chain) -> str:
    return f"{len(chain.added):,}" if len(chain.added) else "none"


def _completion(
    subject: Subject, chain: Chain, color: str, us: Sequence[int], vs: Sequence[int]
) -> Iterator[tuple[Highlight, list[Pair]]]:
    if not len(chain.edges):
        return
    line = sorted([(chain.u_places[i], "U", i) for i in us] + [(chain.v_places[j], "V", j) for j in vs])
    spelled = " ".join(f"{subject.name(x)}{'ᵤ' if side == 'U' else 'ᵥ'}" for _, side, x in line)
    among = ", among the vertices drawn," if len(us) < subject.n else ""
    yield Highlight(f"The line for {color}{among} is {spelled}.", line=1), []
    added_rows = chain.added.rows
    for i in us:
        if before := members(chain.edges.rows[i]):
            added = [(i, j) for j in members(added_rows[i])]
            news = prose.listing(map(subject.pair, added), 4) or "nothing"
            sentence = (
                f"In {color}, {subject.name(i)} stands after {subject.listing(before, 6)}. That adds {news}."
            )
            lit = [
                keys.in_u(i),
                *(key for j in vs if j in before for key in (keys.pair((i, j)), keys.in_v(j))),
            ]
            yield Highlight(sentence, tuple(lit), line=3, scenes=(color, f"{color}-staircase")), added
