"""A proof in words: in one sentence, in three, and step by step. The proof's vertices are the subject's."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple, cast

from pi_engine import Proof, ProofKind, bitsets
from pi_engine.analysis._proofs import proof_of
from pi_engine.bitsets import Pair
from pi_engine.certificates._arguments import AvoidingPath, Circle, Step
from pi_explorer._model.subject import Subject, reached

_LONGEST_PATH = 9
_NUMBERS = {3: "three", 4: "four", 5: "five", 6: "six", 7: "seven", 8: "eight", 9: "nine"}


class Argument(NamedTuple):
    """All prose."""

    gist: str
    """One sentence that can stand alone."""
    reason: str
    """What holds in every drawing."""
    verdict: str
    """How this graph breaks that."""
    steps: tuple[str, ...]
    """One for each step of the proof."""


def argument(subject: Subject, proof: Proof) -> Argument:
    """What a teacher would say."""
    if proof.kind == ProofKind.PATHS:
        return (_triple if is_triple(proof) else _odd_paths)(subject, paths(proof))
    if proof.kind == ProofKind.FOUR_CYCLES:
        return _four_cycles(subject, [corners(step) for step in proof.steps])
    return _apexes(subject, proof)


def staged(subject: Subject, proof: Proof) -> tuple[Subject, Proof]:
    """A subject on which the proof can be told, with the proof in its numbers.

    Only paths do without an order. If the whole has none, the proof's vertices have to stand alone.
    """
    if proof.kind == ProofKind.PATHS or subject.result.order is not None:
        return subject, proof
    alone = Subject.of(replace(subject.induced(cast(tuple[int, ...], proof.vertices)), places=None))
    return alone, reached(proof_of(alone.result))


def is_triple(proof: Proof) -> bool:
    """Whether it is an asteroidal triple."""
    return proof.kind == ProofKind.PATHS and len(proof.steps) == 3


def corners(step: Step) -> tuple[int, ...]:
    """The vertices of a step, typed as what they are in a `Subject`."""
    return cast(tuple[int, ...], step.vertices)


def paths(proof: Proof) -> list[tuple[int, tuple[int, ...]]]:
    """Each avoided vertex, with its path."""
    return [(corners(s)[0], corners(s)[1:]) for s in proof.steps if isinstance(s, AvoidingPath)]


def cases(proof: Proof) -> list[list[tuple[int, ...]]]:
    """The two cases of a proof by apexes: the crossings of each, and then its circle."""
    middle = 1 + next(k for k, step in enumerate(proof.steps) if isinstance(step, Circle))
    return [list(map(corners, steps)) for steps in (proof.steps[:middle], proof.steps[middle:])]


def _unbroken(subject: Subject, sign: str, pair: Sequence[int]) -> str:
    return f"\N{NO-BREAK SPACE}{sign}\N{NO-BREAK SPACE}".join(map(subject.name, pair))


def _arrow(subject: Subject, *pair: int) -> str:
    return _unbroken(subject, "→", pair)


def _chain(subject: Subject, *pair: int) -> str:
    return _unbroken(subject, "≺", pair)


def _spelled(number: int) -> str:
    """In a word where it is small, since the vertices are often numbers too."""
    return _NUMBERS.get(number, f"{number:,}")


def _route(subject: Subject, path: Sequence[int]) -> str:
    names = list(map(subject.name, path))
    if len(names) > _LONGEST_PATH:
        names[3:-3] = ["…"]
    return "–".join(names)


def _triple(subject: Subject, steps: Sequence[tuple[int, Sequence[int]]]) -> Argument:
    three = subject.listing(x for x, _ in steps)
    joined = "every two of them are joined by a path that avoids the third and its neighbors"
    sentences = [
        f"Could {subject.name(x)} be in the middle? No: the path {_route(subject, path)} would have to "
        f"cross it, but holds no neighbor of {subject.name(x)}."
        for x, path in steps
    ]
    sentences[-1] += " So none of the three is in the middle, and no drawing exists."
    return Argument(
        f"One of {three} would stand in the middle and block the way between the other two, yet {joined}.",
        "Of three triangles side by side, one is in the middle, and every path of triangles between the "
        "other two must meet it.",
        f"No two of {three} are adjacent, yet {joined}. So none can be in the middle: they are an "
        "asteroidal triple.",
        tuple(sentences),
    )


def _odd_paths(subject: Subject, steps: Sequence[tuple[int, Sequence[int]]]) -> Argument:
    a, b = subject.name(steps[-1][0]), subject.name(steps[0][0])
    sentences = []
    for k, (x, path) in enumerate(steps):
        lone, start, end = map(subject.name, (x, path[0], path[-1]))
        side, way = ("left", "right")[k % 2], "edge" if len(path) == 2 else "path"
        sentences.append(
            f"{'Now' if k else 'Suppose that'} {start} is {side} of {lone}. The {way} "
            f"{_route(subject, path)} avoids {lone} and its neighbors, so {end} is {side} of {lone} too."
        )
    sentences[-1] += " That reverses what we supposed, so no drawing exists."
    rule = "A path that avoids a vertex and its neighbors"
    turn = f"{_spelled(len(steps))} such paths turn “{a} is left of {b}” into “{b} is left of {a}”"
    return Argument(
        f"{rule} stays on one side of it, and {turn}.",
        f"{rule} never meets that triangle, so it stays on one side of it.",
        f"As {a} and {b} are not adjacent, one is left of the other. But {turn}, and the other way round it "
        "fails alike.",
        tuple(sentences),
    )


def _four_cycles(subject: Subject, steps: Sequence[Sequence[int]]) -> Argument:
    first: Pair = steps[0][0], steps[0][1]
    there, back = _arrow(subject, *first), _arrow(subject, *first[::-1])
    sentences = []
    for k, (a, b, c, d) in enumerate(steps):
        if subject.is_order:
            chains = (_chain(subject, *in_line(subject, *pair)) for pair in ((a, c), (b, d)))
            where = "The chains {} and {} cross".format(*chains)
        else:
            where = f"Arrows alternate round the 4-cycle {_route(subject, (a, b, c, d))}"
        given = f"We have {_arrow(subject, a, b)}."
        if not k:
            given = f"Suppose {there}: the apex of {subject.name(a)} is left of that of {subject.name(b)}."
        one, two, three = (_arrow(subject, *pair) for pair in ((c, b), (c, d), (a, d)))
        sentences.append(f"{given} {where}, so {one}, {two} and {three}.")
    sentences[-1] += f" But {back} reverses what we supposed, so no drawing exists."
    if subject.is_order:
        rule = "Arrows from earlier apexes to later ones point one way between two chains that cross"
        reason = (
            "Two chains with no relation between them must cross like an X, so one of them has both "
            "apexes first. An arrow points from an earlier apex to a later one, so one arrow between the "
            "chains gives the other three."
        )
    else:
        rule = "Arrows from earlier apexes to later ones must alternate round every induced 4-cycle"
        reason = (
            "In an induced 4-cycle, opposite corners stand side by side, and the two pairs cross like an X. "
            "So if each edge points from the earlier apex to the later, the arrows alternate round the cycle."
        )
    noun = "crossings" if subject.is_order else "4-cycles"
    return Argument(
        f"{rule}, and {_spelled(len(steps))} such {noun} turn {there} into {back}.",
        reason,
        f"Suppose {there}. Passed on through {_spelled(len(steps))} {noun}, this arrow comes back as "
        f"{back}, and the other way round it fails alike.",
        tuple(sentences),
    )


def in_line(subject: Subject, x: int, y: int) -> Pair:
    """Two comparable elements, the lower first."""
    return (x, y) if subject.order.less(x, y) else (y, x)


def order_in_words(subject: Subject, vertices: Sequence[int]) -> str:
    """The lines of the Hasse diagram, for a reader who has no picture."""
    covers = bitsets.pairs(bitsets.covers(bitsets.restrict(subject.order.up, vertices)))
    return ", ".join(_chain(subject, vertices[i], vertices[j]) for i, j in covers)


def _apexes(subject: Subject, proof: Proof) -> Argument:
    def row(vertices: Sequence[int]) -> str:
        signs = (" ≺ " if subject.order.less(x, y) else " → " for x, y in pairwise(vertices))
        return "".join(subject.name(x) + sign for x, sign in zip(vertices, (*signs, ""), strict=True))

    sentences = []
    for number, (*crossings, circle) in enumerate(cases(proof), start=1):
        for k, (a, b, c, d) in enumerate(crossings):
            one, other, arrow = _chain(subject, a, b), _chain(subject, c, d), _arrow(subject, b, c)
            if k:
                known = list(dict.fromkeys((a, *crossings[k - 1][1:3], d)))
                sentences.append(
                    f"By {row(known)}, the apex of {subject.name(a)} is left of that of {subject.name(d)}. "
                    f"So {one} has its apexes before {other}, which crosses it: {arrow}."
                )
            else:
                sentences.append(f"Case {number}: {one} has its apexes before {other}. That gives {arrow}.")
        sentences.append(
            f"Now {row((*circle, circle[0]))}: the apex of {subject.name(circle[0])} is left of itself."
        )
    sentences[-1] += " Both cases fail, so no drawing exists."
    a, b, c, d = corners(proof.steps[0])
    chains = f"{_chain(subject, a, b)} and {_chain(subject, c, d)}"
    order = "Direct the non-edges as an order ≺, for “left of”; all such orders give the same answer. "
    return Argument(
        f"The pair {subject.listing((a, b))} must cross the pair {subject.listing((c, d))} like an X, and "
        "whichever pair has its apexes first, some apex ends up left of itself.",
        f"{'' if subject.is_order else order}Two chains with no relation between them must cross "
        "like an X, so one has both apexes first. An arrow points from an earlier apex to a later one.",
        f"The chains {chains} cross. Either way settles further crossings, and ends in a circle of apexes.",
        tuple(sentences),
    )
