"""Timing, and tables in Markdown."""

import gc
from collections.abc import Callable, Iterable
from time import perf_counter


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of a few runs."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return min(times)


def header(*titles: str) -> None:
    """Start a table."""
    print()
    row(titles)
    row(["---"] * len(titles))


def against(ratio: float, target: float) -> list[object]:
    """Two cells: a ratio, and whether it is within its target."""
    return [ratio, f"{target:g}: {'met' if ratio <= target else 'MISSED'}"]


def row(cells: Iterable[object]) -> None:
    """Fractions get three significant digits."""
    texts = [
        (f"{cell:.3g}" if abs(cell) < 1000 else f"{cell:,.0f}") if isinstance(cell, float) else cell
        for cell in cells
    ]
    print("|", " | ".join(map(str, texts)), "|", flush=True)
