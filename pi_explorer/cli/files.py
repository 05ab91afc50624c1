"""The FILE argument."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import BinaryIO

from pi_engine import InputError, Result, recognize, recognize_order
from pi_engine.formats import Reading, read_stream


def open_input(file: str) -> AbstractContextManager[BinaryIO]:
    """The bytes of a file, or of standard input for "-"."""
    try:
        return nullcontext(sys.stdin.buffer) if file == "-" else open(file, "rb")
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from None


def results(args: Namespace) -> Iterator[tuple[Reading, Result, bool]]:
    """Each graph of the file, with its result and whether it was taken as an order."""
    limit = args.max_vertices
    with open_input(args.file) as stream:
        for reading in read_stream(stream, args.file, format=args.format, max_vertices=limit):
            if args.order or reading.is_order:
                yield reading, recognize_order(reading.as_order(), max_vertices=limit), True
            else:
                yield reading, recognize(reading.graph, max_vertices=limit), False


def understood(number: int, reading: Reading, is_order: bool) -> str:
    """The line that says how one graph of the file was read."""
    summary = f"Graph {number}: {reading.order_summary if is_order else reading.summary}"
    if reading.directed and not is_order:
        return f"{summary}. To read its arcs as an order, add --order"
    return summary
