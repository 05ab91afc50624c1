"""Three screens on what limits the choices: ties, circles, and a graph that no choice satisfies."""

from dataclasses import replace
from itertools import combinations

from pi_explorer._features.idea.story import (
    START,
    Arrow,
    Link,
    Moment,
    Screen,
    crossed,
    dragged,
    drawing,
    x_arrow,
)
from pi_explorer._model import prose

_FAN = {"a": (0.5, 0.0), "b": (0.5, 1.0), "c": (0.0, 0.5), "d": (0.5, 0.5), "e": (1.0, 0.5)}
_PRISM = {
    "a": (0.5, 0.0),
    "c": (0.0, 1.0),
    "e": (1.0, 1.0),
    "d": (0.5, 0.42),
    "f": (0.33, 0.77),
    "b": (0.67, 0.77),
}
_PRISM_RIMS = ("ac", "ce", "ae", "bd", "df", "bf")
_PRISM_RUNGS = ("ad", "be", "cf")
_PRISM_XS = (("ab", "ed"), ("cb", "ef"), ("cd", "af"))
"""Each the way that the one before it forces. The two chains of each share a rung with the next."""


def ties() -> Screen:
    """X's that share a pair are tied."""
    edges = "ac", "ad", "ae", "bc", "bd", "be", "de"
    links = tuple(Link(pair, "marked" if pair == "bc" else "edge") for pair in edges)
    one_way = drawing(a=(2, 18, 22), b=(8, 25, 29), c=(16, 1, 5), d=(22, 8, 12), e=(28, 10, 14))
    other_way = drawing(c=(2, 16, 20), d=(8, 23, 27), e=(14, 25, 29), a=(22, 1, 5), b=(28, 8, 12))
    answers = ("It can stay", "stays"), ("It must turn too", "turns")
    start = Moment(
        one_way,
        arrows=(Arrow("bc", "x"),),
        links=tuple(map(Link, edges)),
        buttons=answers,
    )
    stays = replace(
        start,
        drawing=drawing(c=(2, 16, 20), d=(8, 23, 27), a=(14, 1, 5), b=(20, 8, 12), e=(28, 25, 29)),
        look="apexes",
        arrows=(Arrow("cb", "x"), Arrow("bc", "x")),
        links=links,
        reply="Then [cd] before [ab] would put the apex of [c] before that of [b], and [ab] before [ce] "
        "would put it after. It cannot be both.",
        tone="wrong",
        buttons=answers[1:],
    )
    turns = replace(
        start,
        drawing=other_way,
        arrows=(Arrow("cb", "x"),),
        links=links,
        reply="Right. Both X’s answer one question: does [b] or [c] have its apex first? X’s that share a "
        "pair like this are *tied*: they turn together.",
        tone="right",
        solved=True,
        buttons=(("Turn them over", "back"),),
    )
    back = replace(turns, drawing=one_way, arrows=start.arrows, buttons=(("Turn them over", "turns"),))
    return Screen(
        "ties",
        "Two X’s",
        "Add a triangle [e] that meets all but [c]. Now there are two 4-cycles, and so two X’s: [ab] is "
        "before [cd], and [ab] is before [ce].",
        "We turn the first X over. Can the second stay as it is?",
        {START: start, "stays": stays, "turns": turns, "back": back},
        _FAN,
    )


def circles() -> Screen:
    """Apexes cannot circle."""
    chains = "ab", "cd", "ef"
    steps = [(chains[k], chains[(k + 1) % 3]) for k in range(3)]
    within = tuple(Arrow(chain, "order") for chain in chains)
    arrows = (*within, *(x_arrow(*step) for step in steps))
    base = Moment(look="apexes", movable=("apex",), arrows=arrows, buttons=(("It cannot be done", "why"),))
    moments = {START: replace(base, drawing=crossed(*chains))}
    for size in range(1, len(arrows) + 1):
        for backward in combinations([arrow.pair for arrow in arrows], size):
            named = prose.listing(f"[{x}] → [{y}]" for x, y in map(list, backward))
            verb = "does" if size == 1 else "do"
            moments[dragged(backward)] = replace(base, reply=f"{named} {verb} not point right.", tone="wrong")
    moments["why"] = Moment(
        crossed(*chains),
        "apexes",
        arrows=(*within, *(x_arrow(*step, f"turn {step[0]}") for step in steps)),
        reply="Right: the arrows run in a *circle*, and points on a line cannot.",
        task="Click a thick red arrow to turn its X over.",
        tone="right",
    )
    for k, (first, second) in enumerate(steps):
        line = second, chains[k - 1], first
        moments[f"turn {first}"] = Moment(
            crossed(*line),
            arrows=(*within, *(x_arrow(*pair) for pair in combinations(line, 2))),
            reply=f"With [{second}] before [{first}] the circle is gone, and the triangles fit. That always "
            f"works: X’s that keep their ties and make no circle give triangles.",
            tone="right",
            solved=True,
        )
    return Screen(
        "circles",
        "Three X’s",
        "These three {chain|chains} all cross. Suppose we choose [ab] before [cd], [cd] before [ef], and "
        "[ef] before [ab]. Each arrow says which apex must come first.",
        "Drag the apexes until every arrow points right.",
        moments,
        reads="backward",
    )


def clash() -> Screen:
    """The prism, whose ties come back reversed."""
    ways = {"one": _PRISM_XS, "other": tuple((second, first) for first, second in _PRISM_XS)}
    first, second = _PRISM_XS[0]
    moments = {
        START: replace(
            _prism_x(first, second),
            arrows=(),
            buttons=tuple((_before(*xs[0]), f"{way} 0") for way, xs in ways.items()),
        )
    }
    for way, xs in ways.items():
        moments |= _follow_ties(way, xs, *ways.keys() - {way})
    return Screen(
        "clash",
        "Follow the ties",
        "This graph has three 4-cycles, so three X’s, and each is tied to the next. Arrows in the graph show "
        "which apex comes first.",
        "Choose a way for the shaded X.",
        moments,
        _PRISM,
    )


def _before(first: str, second: str) -> str:
    return f"[{first}] before [{second}]"


def _rungs(first: str, second: str) -> set[str]:
    """The two rungs of the prism that an X directs, each from the earlier apex to the later."""
    return {first[0] + second[1], first[1] + second[0]}


def _prism_x(first: str, second: str, directed: frozenset[str] = frozenset()) -> Moment:
    plain = (pair for pair in (*_PRISM_RIMS, *_PRISM_RUNGS) if not {pair, pair[::-1]} & directed)
    arrows = (Link(pair, "clash" if pair[::-1] in directed else "arrow") for pair in sorted(directed))
    one, other = sorted((first, second))
    return Moment(
        crossed(first, second),
        arrows=tuple(Arrow(pair, "x") for pair in sorted(_rungs(first, second))),
        links=(*map(Link, plain), *arrows),
        face=first[0] + second[0] + first[1] + second[1],
        hues=dict.fromkeys(_PRISM, "gray") | dict.fromkeys(one, "green") | dict.fromkeys(other, "gold"),
    )


def _follow_ties(way: str, xs: tuple[tuple[str, str], ...], other_way: str) -> dict[str, Moment]:
    moments, directed = {}, frozenset[str]()
    for k, x in enumerate(xs[:-1]):
        directed |= _rungs(*x)
        first, second = xs[k + 1]
        ((early, late),) = (tuple(pair) for pair in _rungs(*x) & _rungs(first, second))
        answers = (_before(first, second), f"{way} {k + 1}"), (_before(second, first), f"{way} {k} wrong")
        opening = f"{('The first', 'Yes. The second')[k]} X puts [{early}] before [{late}]."
        moments[f"{way} {k}"] = asked = replace(
            _prism_x(*x, directed),
            face=_prism_x(first, second).face,
            reply=f"{opening} The {('second', 'third')[k]} X, now shaded, has these two as well.",
            task=f"Which way keeps [{early}] before [{late}]?",
            buttons=tuple(sorted(answers)),
        )
        moments[f"{way} {k} wrong"] = replace(
            asked,
            reply=f"{_before(second, first)} would put [{late}] before [{early}]. But [{early}] is already "
            f"before [{late}].",
            tone="wrong",
        )
    ((early, late),) = (tuple(pair) for pair in _rungs(*xs[-1]) - directed if pair[::-1] in directed)
    moments[f"{way} 2"] = replace(
        _prism_x(*xs[-1], directed | _rungs(*xs[-1])),
        arrows=(Arrow(early + late, "x"), Arrow(late + early, "x")),
        drawing=drawing(**{early: (9, 0, 0), late: (21, 0, 0)}),
        look="apexes",
        reply=f"Yes, and that puts [{early}] before [{late}]. But the first X put [{late}] before "
        f"[{early}]! The other start fails too, so this is not a PI graph, and you have the proof.",
        tone="right",
        solved=True,
        buttons=(("Try the other start", f"{other_way} 0"),),
    )
    return moments
