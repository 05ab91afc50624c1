"""Stage 5: φ₁, φ₂′ and φ₂″, a page at a time."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from pi_engine.stages.clauses import Clause
from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.scenes.bipartite import committed_h, enough_for
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.logic import clause_scene
from pi_explorer._pictures.scenes.topics import linked

QUESTION = "Which choices would send the apexes round in a circle?"
WHY = (
    "A red promise puts one apex before another, and so does ≺. Points on a line cannot run in a circle, "
    "and it is enough to forbid two kinds: a short circle, with two red promises, and a circle of three "
    "chains. Each gives a clause, which says that one of its promises must be blue."
)
DEFINITION = (
    "An edge is blue when its literal is true, and red when it is false. φ₁ has two clauses for every "
    "alternating 6-cycle AC₆ of H in which no two edges have opposite literals: its three edges may be "
    "neither all red nor all blue. φ₂ has a clause for the edges (i, t) and (t, j) of G̃ − E₀ whenever i < "
    "j or i = j: they may not both be red. Edges without a conflict will be blue, so their literal is "
    "written ⊤. φ₂′ is the clauses of φ₂ that contain ⊤ or both x and ¬x, and φ₂″ is the rest."
)
LISTED = 1200
"""The most clauses of one formula that can be paged through."""
VERTICES = 32


class Listing(NamedTuple):
    """The first clauses of a formula."""

    name: str
    title: str
    clauses: list[Clause]
    more: bool

    def size(self) -> str:
        """In words."""
        return ("more than " if self.more else "") + count(len(self.clauses), "clause")


def listings(subject: Subject) -> list[Listing]:
    """φ₁, φ₂′ and φ₂″."""
    clauses = reached(subject.result.clauses)

    def listing(name: str, title: str, formula: Iterator[Clause]) -> Listing:
        return Listing(name, title, list(islice(formula, LISTED)), next(formula, None) is not None)

    return subject.memo(
        "listings",
        lambda: [
            listing("phi1", "φ₁", clauses.phi1()),
            listing("phi2-prime", "φ₂′", clauses.phi2_prime()),
            listing("phi2-double-prime", "φ₂″", clauses.phi2_double_prime()),
        ],
    )


def page_size(subject: Subject) -> int:
    """Clauses of each formula on a page. Their witnesses must fit in one picture of H."""
    return 10 if subject.n <= VERTICES else 3


def page_count(subject: Subject) -> int:
    """Of the longest list."""
    return max(1, *(-(-len(listing.clauses) // page_size(subject)) for listing in listings(subject)))


def teach(subject: Subject, focus: Focus) -> Lesson:
    """One page of each list, beside H and P."""
    first, second, third = formulas = listings(subject)
    size, variables = page_size(subject), reached(subject.result.literals).variables
    scenes, witnessed = [], []
    for formula in formulas:
        start = min(focus.page - 1, max(0, len(formula.clauses) - 1) // size) * size
        page = formula.clauses[start : start + size]
        note = (
            f"{start + 1:,} to {start + len(page):,} of {formula.size()}."
            if len(formula.clauses) > size
            else ""
        )
        scenes.append(clause_scene(subject, formula.name, formula.title, page, note))
        witnessed += list(chain(*keys.positions(edge for clause in page for edge in clause.edges)))
    only = enough_for(subject, [*witnessed, *focus.vertices])
    sentences = (
        f"The colors depend on {count(variables, 'variable')}, and each clause forbids one bad red pattern."
        if variables
        else "There are no variables, so there is nothing to choose: every edge will be blue.",
        f"φ₁ has {first.size()}, against alternating 6-cycles of one color."
        if first.clauses
        else "φ₁ is empty, because no alternating 6-cycle can have one color once the conflicts are "
        "respected.",
        f"φ₂ keeps the apexes in the order of P: its part φ₂′, with {second.size()}, is true whatever we "
        "choose.",
        f"Only φ₂″, with {third.size()}, can make the answer no."
        if third.clauses
        else "The other part φ₂″ is empty, so the answer will be yes.",
    )
    scenes += [committed_h(subject, only), hasse_scene(subject, only)]
    hint = (
        "Point at a clause to see the red cycle that it forbids." if any(f.clauses for f in formulas) else ""
    )
    return Lesson(sentences, linked(subject, scenes, hint=hint))
