"""Stage 5: the circles that φ₁ and φ₂″ forbid, a page at a time."""

from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from pi_engine.stages.clauses import Clause
from pi_explorer._features.stages.lesson import Focus, Lesson, one_row
from pi_explorer._model import prose
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.bipartite import committed_h, enough_for
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.logic import clause_scene, clause_text
from pi_explorer._pictures.scenes.topics import circle_of_apexes, clause_highlight, linked
from pi_explorer._pictures.scenes.voices import any_promise

QUESTION = "Which choices would send the apexes round in a circle?"
WHY = (
    "A red promise puts one apex before another, and so does ≺. Points on a line cannot run in a circle, "
    "and it is enough to forbid two kinds: a short circle, with two red promises, and a circle of three "
    "chains. Each gives a clause, which says that one of its promises must be blue."
)
DEFINITION = (
    "An edge is blue when its literal is true, and red when it is false. φ₁ has two clauses for every "
    "alternating 6-cycle AC₆ of H in which no two edges have opposite literals: its three edges may be "
    "neither all red nor all blue. φ₂ has a clause for the edges (i, t) and (t, j) of G̃ − E₀ whenever i ≺ "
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
    short, three = _lists(subject)
    return [three, _listing("phi2-prime", "φ₂′", reached(subject.result.clauses).phi2_prime()), short]


def _lists(subject: Subject) -> tuple[Listing, Listing]:
    """φ₂″ and φ₁, the formulas that can be false."""
    clauses = reached(subject.result.clauses)
    return subject.memo(
        "listings",
        lambda: (
            _listing("phi2-double-prime", "φ₂″", clauses.phi2_double_prime()),
            _listing("phi1", "φ₁", clauses.phi1()),
        ),
    )


def _listing(name: str, title: str, formula: Iterator[Clause]) -> Listing:
    return Listing(name, title, list(islice(formula, LISTED)), next(formula, None) is not None)


def page_size(subject: Subject) -> int:
    """Clauses of each formula on a page. Their witnesses must fit in one picture of H."""
    return 10 if subject.n <= VERTICES else 3


def page_count(subject: Subject) -> int:
    """Of the longest list."""
    return max(1, *(-(-len(listing.clauses) // page_size(subject)) for listing in _lists(subject)))


def teach(subject: Subject, focus: Focus) -> Lesson:
    """One page of each list, beside H."""
    short, three = _lists(subject)
    short_scene, short_page = _page(subject, short, "φ₂″: no short circle", focus.page)
    three_scene, three_page = _page(subject, three, "φ₁: no circle of three", focus.page)
    listed = [*short_page, *three_page]
    witnessed = chain(*keys.positions(edge for clause in listed for edge in clause.edges))
    only = enough_for(subject, [*witnessed, *focus.vertices])
    scenes, _ = one_row([short_scene, three_scene, committed_h(subject, only)])
    if listed:
        edges = keys.positions(listed[0].edges)
        answer = (
            f"Here, if the clause {clause_text(subject, listed[0])} is false, "
            f"{prose.listing(map(subject.pair, edges))} are red, and {circle_of_apexes(subject, edges)}."
        )
        inset = clause_highlight(subject, edges).inset
    else:
        answer = (
            "Here no choice closes a circle, so no clause is needed."
            if reached(subject.result.literals).variables
            else "Here there are no variables, so nothing is red, and no circle can close."
        )
        inset = _harmless_circle(subject, only)
    sentences = (
        answer,
        "Promises with no conflict will be blue, so the paper’s other clauses, φ₂′, hold whatever we choose.",
    )
    more = partial(_more, only=only, page=focus.page, with_h=len(scenes) < 3)
    hint = "Point at a clause to see the circle that it forbids. Read ∨ as “or”, and ¬ as “not”."
    figure = linked(subject, scenes, "clauses", hint=hint if listed else "", inset=inset)
    return Lesson(sentences, figure, facts=(f"{short.size()} in φ₂″", f"{three.size()} in φ₁"), more=more)


def _more(subject: Subject, only: list[int], page: int, with_h: bool) -> list[Scene]:
    always_true, _ = _page(subject, listings(subject)[1], "φ₂′", page)
    return [always_true, *([committed_h(subject, only)] if with_h else []), hasse_scene(subject, only)]


def _page(subject: Subject, formula: Listing, title: str, number: int) -> tuple[Scene, list[Clause]]:
    size = page_size(subject)
    start = min(number - 1, max(0, len(formula.clauses) - 1) // size) * size
    page = formula.clauses[start : start + size]
    note = (
        f"{start + 1:,} to {start + len(page):,} of {formula.size()}." if len(formula.clauses) > size else ""
    )
    return clause_scene(subject, formula.name, title, page, note), page


def _harmless_circle(subject: Subject, only: list[int]) -> Inset | None:
    """For a graph whose φ₂″ is empty: the shortest circle there is, which then belongs to φ₂′."""
    if not only:
        return None
    i, j = any_promise(subject, only)
    if not subject.result.adjacency[i] >> j & 1:
        return in_triangles.blue(subject, i, j)
    caption = (
        f"If {subject.pair((i, j))} and {subject.pair((j, i))} were both red, this circle would close. "
        "Here no choice does that."
    )
    return in_triangles.short_circle(subject, i, j, i).saying(caption)
