"""One large graph: `python -m benchmarks.large [PLOT.png]`."""

import sys
import tracemalloc
from functools import partial
from math import log

import networkx as nx
from matplotlib.figure import Figure

from benchmarks.inputs import FAMILIES, SIX, expected, shuffled
from benchmarks.tools import header, row, seconds
from pi_engine import recognize

SIZES = (200, 500, 1000, 2000)


def against_reading() -> None:
    """At n = 1,000, beside NetworkX's conversion of the same graph to a matrix."""
    header("family", "edges", "`recognize`, s", "`to_numpy_array`, s", "ratio")
    totals = [0.0, 0.0]
    for name in FAMILIES:
        graph = shuffled(name, 1000)
        ours, theirs = seconds(partial(recognize, graph)), seconds(partial(nx.to_numpy_array, graph))
        row([name, f"{graph.size():,}", ours, theirs, ours / theirs])
        if name in SIX:
            totals = [totals[0] + ours, totals[1] + theirs]
    row(["**the first six together**", "", *totals, f"**{totals[0] / totals[1]:.2f}**"])


def growth() -> dict[str, list[float]]:
    """The exponents from the smallest size to the largest. Gives each family's times."""
    header("family", "s at n = 2,000", "time exponent", "MB at n = 2,000", "memory exponent")
    times: dict[str, list[float]] = {name: [] for name in FAMILIES}
    for name in FAMILIES:
        peaks = []
        for n in SIZES:
            graph = shuffled(name, n)
            times[name].append(seconds(partial(recognize, graph), repeats=3 if n < 1000 else 1))
            if n in (SIZES[0], SIZES[-1]):
                tracemalloc.start()
                verdict = recognize(graph).verdict
                peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
                tracemalloc.stop()
                if verdict is not expected(name):
                    raise SystemExit(f"{name} at n = {n} got the verdict {verdict}.")
        row([name, times[name][-1], _exponent(times[name]), peaks[-1], _exponent(peaks)])
    return times


def _exponent(values: list[float]) -> float:
    return log(values[-1] / values[0]) / log(SIZES[-1] / SIZES[0])


def plot(times: dict[str, list[float]], path: str) -> None:
    """Time against n, with the slopes of n² and n³."""
    figure = Figure(figsize=(7.5, 4.2), layout="constrained")
    axes = figure.subplots()
    for (name, values), marker in zip(times.items(), "osD^v<>pPX", strict=True):
        axes.loglog(SIZES, values, marker=marker, label=name)
    start = max(values[0] for values in times.values())
    for power, dashes in (("2", ":"), ("3", "--")):
        slope = [start * (n / SIZES[0]) ** int(power) for n in SIZES]
        axes.loglog(SIZES, slope, dashes, color="gray", label=f"slope of $n^{power}$")
    axes.set(xlabel="vertices", ylabel="seconds for recognize")
    axes.set_xticks(SIZES, map(str, SIZES))
    axes.set_xticks([], minor=True)
    figure.legend(loc="outside right center", frameon=False)
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    against_reading()
    measured = growth()
    for target in sys.argv[1:2]:
        plot(measured, target)
