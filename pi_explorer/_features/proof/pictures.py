"""The pictures of each part of the proof, with the letters of its text."""

from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

from pi_explorer._features.proof.diagrams import Diagram, Kind, Link
from pi_explorer._model.plane import Point, on_ellipse
from pi_explorer._pictures import in_triangles as it


class Picture(NamedTuple):
    """A drawing, and for one in triangles the graph that it must agree with."""

    title: str
    drawing: it.Inset | Diagram
    cast: it.Example | None = None


def _cast(names: str, *apart: tuple[int, int]) -> it.Example:
    """These elements, all of which meet but for the pairs in `apart`."""
    letters = names.split()
    return it.Example(letters, [pair for pair in combinations(range(len(letters)), 2) if pair not in apart])


def _links(kind: Kind, pairs: str, bend: float = 0) -> list[Link]:
    """From text such as "a b, b c"."""
    return [Link(start, end, kind, bend) for start, end in map(str.split, pairs.split(","))]


_FIRST, _SECOND, _THIRD = (0, 1), (2, 3), (4, 5)
_SIDES = "early", "pivot", "late"
_PIVOT: dict[str, Point] = {"a": (133, 110), "b": (187, 110)}


def _words() -> dict[str, list[Picture]]:
    two, square = _cast("x y"), _cast("a b c d", _FIRST, _SECOND)
    fork = _cast("a b c d e", _FIRST, _SECOND, (2, 4))
    short, six = _cast("j t i", (0, 2)), _cast("a b c d e f", _FIRST, _SECOND, _THIRD)
    shared = "ab crosses both cd and ce. The pair (c, b) lies in both crossings, so they go the same way."
    corners = (0, 6, 7), (1, 8, 9), (2, 0, 1), (3, 2, 4), (4, 3, 5)
    agreement = it.from_coordinates(fork, dict(enumerate(corners)), shared, red=[(2, 1)])
    x = it.crossing(square, _FIRST, _SECOND).grouped(_FIRST, _SECOND)
    x = x.saying("(c, b) is red, and (a, d) is blue.")
    turned = it.crossing(square, _SECOND, _FIRST).grouped(_FIRST, _SECOND)
    turned = turned.saying("(a, d) is red, and (c, b) is blue.")
    circle = it.circle_of_three(six, _FIRST, _SECOND, _THIRD).grouped(_FIRST, _SECOND, _THIRD)
    circle = circle.saying("ab before cd before ef before ab: no line can do that.")
    return {
        "pairs": [
            Picture("(x, y) is red", it.red(two, 0, 1).saying("The apex of y comes before that of x."), two),
            Picture("(x, y) is blue", it.blue(two, 0, 1).saying("The base of y starts before x ends."), two),
        ],
        "crossings": [Picture("ab before cd", x, square), Picture("cd before ab", turned, square)],
        "agreement": [Picture("Two crossings that share a pair", agreement.grouped(_FIRST, (2, 3, 4)), fork)],
        "theorem": [
            Picture("Rule 2 forbids this", it.short_circle(short, 0, 1, 2), short),
            Picture("Rule 3 forbids this", circle, six),
        ],
        "step-1": [
            Picture("The bases cannot serve both", it.base_circle(square, [_FIRST, _SECOND]), square),
            Picture("So the chains form an X", x, square),
        ],
    }


def _repair() -> dict[str, list[Picture]]:
    six = _cast("d′ d a b c c′", _FIRST, _SECOND, _THIRD)
    mended = it.pivot(six, _SECOND, _FIRST, _THIRD).grouped(_FIRST, _SECOND, _THIRD)
    mended = mended.saying("The early d′d, the pivot ab, the late cc′.")
    wrong = Diagram(
        {"d′": (26, 110), "d": (80, 110), **_PIVOT, "c": (240, 110), "c′": (294, 110)},
        [*_links("≺", "d′ d, a b, c c′"), *_links("arrow", "d a, b c"), Link("c′", "d′", "wrong", -55)],
        "The late chain cc′ is before the early chain d′d. With the pivot they run in a circle.",
        _SIDES,
    )
    shared_blue = Diagram(
        {"d′": (26, 75), "q": (26, 145), "d": (80, 110), **_PIVOT}
        | {"c": (240, 110), "c′": (294, 75), "p": (294, 145)},
        [
            *_links("≺", "d′ d, q d, a b, c c′, c p"),
            *_links("arrow", "d a, b c"),
            Link("c′", "d′", "wrong", 28),
            Link("p", "q", "wrong", -28),
        ],
        "Both crossings have the blue pair (c, d). If one is wrong, so is the other.",
        _SIDES,
    )
    shared_red = Diagram(
        {"d′": (26, 125), "d": (80, 60), "q": (80, 110), **_PIVOT}
        | {"c": (240, 60), "p": (240, 110), "c′": (294, 125)},
        [
            *_links("≺", "d′ d, d′ q, a b, c c′, p c′"),
            *_links("arrow", "d a, q a, b c, b p"),
            Link("c′", "d′", "wrong", -48),
        ],
        "Both crossings have the red pair (d′, c′), and so the same wrong arrow.",
        _SIDES,
    )
    short = Diagram(
        {"i": (24, 125), "j": (80, 65), "i′": (80, 125), "a": (133, 110), "b": (187, 110)}
        | {"e": (240, 65), "t": (262, 125), "t′": (298, 65)},
        [
            *_links("≺", "i j, i i′, a b, e t, t t′"),
            *_links("arrow", "j a, b t"),
            Link("j", "t", "new", -14),
            Link("t", "i", "wrong", -45),
        ],
        "The old arrow t → i runs from a late chain to an early one. So the repair has turned it.",
        _SIDES,
    )
    return {
        "step-2": [Picture("A wrong crossing", wrong), Picture("Turned round", mended, six)],
        "step-3a": [
            Picture("Sharing the blue pair", shared_blue),
            Picture("Sharing the red pair", shared_red),
        ],
        "step-3b": [Picture("A short circle j → t → i?", short)],
        "step-3c": [
            Picture("If Z is early", _third_chain(53, "Z X, Z A", "Y Z", "Y before Z is wrong.")),
            Picture("If Z is late", _third_chain(267, "Y Z, A Z", "Z X", "Z before X is wrong.")),
        ],
    }


def _third_chain(x: float, right: str, wrong: str, caption: str) -> Diagram:
    points: dict[str, Point] = {"X": (53, 70), "A": (160, 90), "Y": (267, 70), "Z": (x, 170)}
    links = [*_links("arrow", f"X A, A Y, {right}"), Link("X", "Y", "arrow", -24), *_links("wrong", wrong)]
    return Diagram(points, links, caption, _SIDES)


def _no_circle() -> dict[str, list[Picture]]:
    composed = Diagram(
        {"p": (24, 110), "x": (80, 110), "r": (128, 165), "t": (160, 110), "q": (192, 165)}
        | {"y": (240, 110), "s": (296, 110)},
        [*_links("≺", "p x, r t, t q, y s"), *_links("arrow", "x t, t y"), Link("x", "y", "new", -48)],
        "If Y were before X, then X, T and Y would be a circle of three.",
        ("X", "T", "Y"),
    )
    ring = dict(zip(("A₁", "A₂", "A₃", "A₄", "A₅"), on_ellipse(5, (160, 106), 105, 88), strict=True))
    six = _cast("a b c d e f", _FIRST, _SECOND, _THIRD)
    chains = _FIRST, _SECOND, _THIRD
    bases = it.base_circle(six, chains).grouped(*chains)
    apexes = it.circle_of_three(six, *reversed(chains)).grouped(*chains)
    apexes = apexes.saying("ef before cd before ab before ef.")
    return {
        "step-4a": [Picture("x → t → y gives x → y", composed)],
        "step-4b": [
            Picture("If A₁ is before A₃", _ring(ring, "A₁ A₃, A₃ A₄, A₄ A₅, A₅ A₁", "A₁ A₂, A₂ A₃")),
            Picture("If A₃ is before A₁", _ring(ring, "A₁ A₂, A₂ A₃, A₃ A₁", "A₃ A₄, A₄ A₅, A₅ A₁")),
        ],
        "step-5": [
            Picture("A circle of the bases…", bases, six),
            Picture("…would be a circle of the apexes", apexes, six),
        ],
    }


def _ring(points: Mapping[str, Point], shorter: str, rest: str) -> Diagram:
    circle = _links("arrow", shorter)
    caption = f"A shorter circle runs through {', '.join(link.start for link in circle)}."
    return Diagram(points, [*_links("idle", rest), *circle], caption)


def pictures() -> dict[str, list[Picture]]:
    """By the name of the part."""
    square = Diagram(
        {"a": (90, 35), "c": (230, 35), "b": (230, 165), "d": (90, 165)},
        _links("edge", "a c, a d, b c, b d"),
        "Going round the 4-cycle, the edges point forward and backward in turn.",
    )
    return _words() | _repair() | _no_circle() | {"graph": [Picture("ab before cd, in the graph", square)]}
