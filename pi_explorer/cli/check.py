"""`pi-explorer check`: a verdict for each graph, in words or as records."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator

from pi_engine import Result
from pi_explorer.cli.files import results
from pi_explorer.words import headline


def run(args: Namespace) -> int:
    """0 if every graph is PI, else 1."""
    status = 0
    for number, (reading, result, is_order) in enumerate(results(args), start=1):
        understood = f"Graph {number}: {reading.order_summary if is_order else reading.summary}"
        if reading.directed and not is_order:
            understood += ". To read its arcs as an order, add --order"
        if args.json:
            # A census in graph6 has nothing to misread, and would drown in notices.
            if reading.format != "graph6":
                print(understood, file=sys.stderr)
            print(json.dumps(result.to_dict()))
        else:
            print(understood, *_account(result, is_order), sep="\n  ")
        status |= not result.is_pi
    return status


def _account(result: Result, is_order: bool) -> Iterator[str]:
    yield f"{result.verdict}: {headline(result.verdict, is_order)}"
    if result.representation is not None:
        for vertex, (apex, left, right) in result.representation.triangles.items():
            yield f"{vertex}: apex {apex}, base {left} to {right}"
