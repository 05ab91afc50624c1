"""The FILE argument."""

import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import BinaryIO

from pi_engine import InputError, Result, recognize, recognize_order
from pi_engine.formats import FORMATS, Reading, read_stream


def open_input(file: str) -> AbstractContextManager[BinaryIO]:
    """The bytes of a file, or of standard input for "-"."""
    try:
        return nullcontext(sys.stdin.buffer) if file == "-" else open(file, "rb")
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from None


def results(args: Namespace) -> Iterator[tuple[Reading, Result, bool]]:
    """Each graph of the file, with its result and whether it was taken as an order."""
    limit = args.max_vertices
    for reading in _readings(args):
        if args.order or reading.is_order:
            yield reading, recognize_order(reading.as_order(), max_vertices=limit), True
        else:
            yield reading, recognize(reading.graph, max_vertices=limit), False


def understood(number: int, reading: Reading, is_order: bool) -> str:
    """The line that says how one graph of the file was read."""
    name = f" ({reading.title})" if reading.title else ""
    summary = f"Graph {number}{name}: {_with_flags(reading.order_summary if is_order else reading.summary)}"
    if reading.choices:
        ways = (f"--format {key} ({way.summary.partition(';')[0]})" for key, way in reading.choices.items())
        summary += f". It has two readings, and the first was taken: {' or '.join(ways)}"
    if reading.directed and not is_order:
        return f"{summary}. To read its arcs as an order, add --order"
    return summary


def _readings(args: Namespace) -> Iterator[Reading]:
    with open_input(args.file) as stream:
        try:
            yield from read_stream(stream, args.file, format=args.format, max_vertices=args.max_vertices)
        except InputError as error:
            raise InputError(_with_flags(str(error))) from None


def _with_flags(message: str) -> str:
    """The reader speaks of "the format matrix", which is chosen here by a flag."""
    return re.sub(rf"the format (?=(?:{'|'.join(FORMATS)})\b)", "--format ", message)
