"""The last screen of the story: one step of the repair, on four chains that all cross."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations
from typing import TypeAlias

from pi_explorer._features.idea.story import START, Arrow, Band, Moment, Screen, crossed, x_arrow

Settled: TypeAlias = tuple[str, str]
"""An X: the chain that is before, and the chain that is after."""

CHAINS = ("ab", "cd", "ef", "gh")
CHOICES = (("ab", "cd"), ("cd", "ef"), ("ef", "ab"), ("cd", "gh"), ("ef", "gh"), ("gh", "ab"))
"""With two circles of three. Whichever chain is the pivot, its turn mends both."""
_WITHIN = tuple(Arrow(chain, "order") for chain in CHAINS)


def pivot() -> Screen:
    """The repair."""
    start = Moment(
        crossed(*CHAINS),
        "apexes",
        arrows=(*_WITHIN, *(x_arrow(*x) for x in CHOICES)),
        bands=tuple(_band(CHAINS, [chain], chain, chain) for chain in CHAINS),
    )
    moments = {START: start}
    for chain in CHAINS:
        moments |= _around(chain)
    return Screen(
        "pivot",
        "Repairing circles",
        "A circle with only two red arrows is *short*. A computer can quickly keep all ties and avoid those, "
        "or prove that impossible. Longer circles, as here, can always be repaired.",
        "Click any chain to make it the *pivot*.",
        moments,
    )


def _band(line: Sequence[str], chains: Sequence[str], label: str, leads_to: str = "") -> Band:
    apexes = [crossed(*line)[name].apex for name in "".join(chains)]
    return Band(min(apexes) - 1.6, max(apexes) + 1.6, label, leads_to)


def _in_order(chains: Iterable[str]) -> list[str]:
    """At most two chains, as their own X has them."""
    some = list(chains)
    return some if len(some) < 2 or tuple(some) in CHOICES else some[::-1]


def _around(chain: str) -> dict[str, Moment]:
    """The moments from the choice of a pivot until its wrong X's are turned."""
    early = _in_order(other for other in CHAINS if (other, chain) in CHOICES)
    late = _in_order(other for other in CHAINS if (chain, other) in CHOICES)
    line = [*early, chain, *late]
    wrong = [x for x in CHOICES if x[0] in late and x[1] in early]
    bands = _band(line, early, "early"), _band(line, [chain], "pivot"), _band(line, late, "late")

    def named(turned: Iterable[Settled]) -> str:
        return " ".join([chain, *sorted("".join(x) for x in turned)])

    def why_it_stays(first: str, second: str) -> str:
        if chain in (first, second):
            side = f"[{first}] is early" if second == chain else f"[{second}] is late"
            return f"That X has the pivot in it, and only says that {side}."
        if first in early and second in late:
            return f"That X already puts the early [{first}] before the late [{second}]."
        side = "early" if first in early else "late"
        return f"[{first}] and [{second}] are both {side}, so their X can stay."

    moments = {}
    for turned in (some for size in range(len(wrong)) for some in combinations(wrong, size)):
        now = [x[::-1] if x in turned else x for x in CHOICES]
        targets = {x: named([*turned, x]) if x in wrong else f"{named(turned)} not {''.join(x)}" for x in now}
        moments[named(turned)] = asking = Moment(
            crossed(*line),
            "apexes",
            arrows=(*_WITHIN, *(x_arrow(x[0], x[1], targets[x]) for x in now)),
            bands=bands,
            reply="Turned. One more X closes a circle with the pivot."
            if turned
            else "Chains before the pivot are *early*, and those after it are *late*. Late before early "
            "closes a circle.",
            task="Click each red arrow that puts a late chain before an early one.",
            tone="right" if turned else "",
        )
        for x in now:
            if x not in wrong:
                moments[targets[x]] = replace(asking, reply=why_it_stays(*x), tone="wrong")
    moments[named(wrong)] = Moment(
        crossed(*line),
        arrows=(*_WITHIN, *(x_arrow(first, second) for first, second in combinations(line, 2))),
        reply="Early, pivot, late: no circle is left. In a larger graph, each chain is the pivot once. That "
        "breaks no tie and ends every circle, so there are triangles.",
        tone="right",
        solved=True,
        buttons=(("Try another pivot", START),),
    )
    return moments
