"""`pi-explorer verify`: check saved records with the independent checker."""

import json
import re
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from pi_engine import CertificateError, InputError, verify
from pi_explorer.cli.files import open_input


def run(args: Namespace) -> int:
    """0 if every record proves its verdict, else 1."""
    with open_input(args.file) as stream:
        data = stream.read()
    status = number = 0
    for number, record in enumerate(_records(data), start=1):
        try:
            verify(record)
            print(f"Record {number}: valid proof of {record['verdict']}")
        except CertificateError as error:
            print(f"Record {number}: NOT valid. {error}")
            status = 1
    if not number:
        raise InputError("There is no record here. Make one with: pi-explorer check FILE --json")
    return status


def _records(data: bytes) -> Iterator[Any]:
    """One record, one a line, or a list of them."""
    decoder, start, non_space = json.JSONDecoder(), 0, re.compile(r"\S")
    try:
        text = data.decode(json.detect_encoding(data))
        while found := non_space.search(text, start):
            value, start = decoder.raw_decode(text, found.start())
            yield from value if isinstance(value, list) else [value]
    except RecursionError:
        raise InputError("This JSON is nested too deeply to be a result record.") from None
    except ValueError as error:
        raise InputError(f"This is not JSON: {error}.") from None
