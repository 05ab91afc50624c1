"""`pi-explorer filter`: a nauty-style filter on graph6 lines, in order and in constant memory."""

import signal
import sys
from argparse import Namespace
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from functools import partial
from typing import TypeAlias

from pi_engine import InputError, Verdict
from pi_engine.formats import graph6_rows
from pi_engine.formats.streams import code_lines
from pi_engine.recognition import recognize_rows
from pi_explorer.cli.files import open_input

Batch: TypeAlias = list[tuple[int, bytes]]
"""Numbered lines."""
Judged: TypeAlias = tuple[list[tuple[bytes, Verdict]], str]
"""The lines of a batch up to the first bad one, and what is wrong with that one."""

BATCH_BYTES = 8192
_WINDOWS_JOBS = 61
"""Windows cannot wait on more processes at once, and `ProcessPoolExecutor` refuses them."""


def run(args: Namespace) -> int:
    """Write the matching lines, or the counts."""
    counts: Counter[Verdict] = Counter()
    show_progress = sys.stderr.isatty() and (args.count or not sys.stdout.isatty())
    judge = partial(_judge, max_vertices=args.max_vertices)
    try:
        with open_input(args.file) as stream:
            for lines, fault in _map_in_order(
                judge, _batches(code_lines(stream, args.max_vertices)), args.jobs
            ):
                counts.update(verdict for _, verdict in lines)
                if not args.count:
                    sys.stdout.buffer.writelines(x + b"\n" for x, verdict in lines if verdict == args.verdict)
                    sys.stdout.buffer.flush()
                if fault:
                    raise InputError(fault)
                if show_progress:
                    matches = f"{counts[args.verdict]:,} {args.verdict}"
                    print(f"\r{counts.total():,} graphs, {matches}", end="", file=sys.stderr, flush=True)
    finally:
        if show_progress:
            print(file=sys.stderr)
    if args.count:
        print("\n".join(f"{verdict}\t{counts[verdict]}" for verdict in Verdict))
    return 0


def _batches(lines: Iterable[tuple[int, str]]) -> Iterator[Batch]:
    batch: Batch = []
    size = 0
    for number, text in lines:
        if line := text.removeprefix(">>graph6<<").encode():
            batch.append((number, line))
            size += len(line)
        if size >= BATCH_BYTES:
            yield batch
            batch, size = [], 0
    yield batch


def _judge(batch: Batch, max_vertices: int) -> Judged:
    judged: list[tuple[bytes, Verdict]] = []
    for number, line in batch:
        try:
            rows = graph6_rows(line, max_vertices)
        except InputError as error:
            return judged, f"Line {number}: {error}"
        judged.append((line, recognize_rows(tuple(range(len(rows))), rows).verdict))
    return judged, ""


def _map_in_order(judge: Callable[[Batch], Judged], batches: Iterable[Batch], jobs: int) -> Iterator[Judged]:
    """Unlike the pool's own `map`, this reads only a few batches ahead."""
    if jobs == 1:
        yield from map(judge, batches)
        return
    if sys.platform == "win32":
        jobs = min(jobs, _WINDOWS_JOBS)
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    running: deque[Future[Judged]] = deque()
    try:
        for batch in batches:
            running.append(pool.submit(judge, batch))
            if len(running) > 2 * jobs:
                yield running.popleft().result()
        yield from (future.result() for future in running)
    finally:
        pool.shutdown(cancel_futures=True)
