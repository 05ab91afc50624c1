"""A fix in words, and the document that it leaves."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

from pi_engine import Deletions, InternalError, bitsets
from pi_engine.analysis.fixes import Change, Fix, as_order_fix
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject

_UNBROKEN_DASH = "–\N{WORD JOINER}"
_ON_GRAPHS = {
    Change.DELETE_VERTEX: ("Delete", "vertex"),
    Change.DELETE_EDGE: ("Delete", "edge"),
    Change.ADD_EDGE: ("Add", "edge"),
}
_ON_ORDERS = {
    Change.DELETE_VERTEX: ("Delete", "element"),
    Change.DELETE_EDGE: ("Add", "relation"),
    Change.ADD_EDGE: ("Drop", "relation"),
}


def ends(fix: Fix) -> tuple[int, ...]:
    """The vertices of a fix, typed as what they are in a `Subject`."""
    return cast(tuple[int, ...], fix.vertices)


def offered(subject: Subject, fixes: Iterable[Fix]) -> list[Fix]:
    """Kind by kind. In order mode, only those that leave an order."""
    usable = (as_order_fix(subject.order, fix) if subject.is_order else fix for fix in fixes)
    return sorted(filter(None, usable), key=lambda fix: list(Change).index(fix.change))


def describe(subject: Subject, fix: Fix) -> str:
    """Such as "Add the edge a–b", in prose."""
    verb, noun = (_ON_ORDERS if subject.is_order else _ON_GRAPHS)[fix.change]
    if fix.change is Change.DELETE_VERTEX and len(fix.vertices) > 1:
        return f"{verb} the {prose.count(len(fix.vertices), noun)} {subject.listing(fix.vertices, 12)}"
    return f"{verb} the {noun} {_target(subject, fix)}"


def as_fix(found: Deletions) -> Fix:
    """All the deletions as one change."""
    return Fix(Change.DELETE_VERTEX, tuple(sorted(cast(frozenset[int], found.vertices))))


def deletions_in_words(subject: Subject, found: Deletions) -> str:
    """What to delete, and whether fewer could do."""
    good = "linear-interval" if subject.is_order else "PI"
    what = f"{describe(subject, as_fix(found))}, and the rest is {good}."
    if found.optimal:
        return f"{what} No fewer will do."
    return f"{what} The search did not finish: fewer may do, but at least {found.lower_bound:,} must go."


def summary(subject: Subject, fixes: Sequence[Fix], finished: bool) -> list[str]:
    """A sentence for each kind of change."""
    sentences = []
    for change, (verb, noun) in (_ON_ORDERS if subject.is_order else _ON_GRAPHS).items():
        targets = [_target(subject, fix, 12, _UNBROKEN_DASH) for fix in fixes if fix.change is change]
        listed = prose.listing(targets, 24) or ("that is never enough" if finished else "none so far")
        which = f"{noun}, any of these {len(targets):,}" if len(targets) > 1 else noun
        sentences.append(f"{verb} one {which}: {listed}.")
    return sentences


def fixed(subject: Subject, fix: Fix) -> Subject:
    """The graph or order after the change, with its checked triangles. No vertex of a graph moves."""
    document = subject.document if subject.is_order else replace(subject.document, places=subject.places)
    if fix.change is Change.DELETE_VERTEX:
        document = Subject(document, subject.result).induced(set(range(subject.n)) - set(ends(fix)))
    else:
        (x, y), rows = ends(fix), list(subject.order.up if subject.is_order else document.rows)
        rows[x] ^= 1 << y
        if subject.is_order:
            rows = bitsets.covers(rows)
        else:
            rows[y] ^= 1 << x
        document = replace(document, rows=tuple(rows))
    after = Subject.of(document)
    if not after.result.is_pi:
        raise InternalError("A listed fix does not give triangles.")
    return after


def _target(subject: Subject, fix: Fix, room: int = 40, dash: str = "–") -> str:
    sign = "\N{NO-BREAK SPACE}<\N{NO-BREAK SPACE}" if subject.is_order else dash
    return sign.join(prose.name(subject.labels(room)[i]) for i in ends(fix))
