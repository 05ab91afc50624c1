"""`pi-explorer check`: a verdict for each graph, in words or as records."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator

from pi_engine import ProofKind, Result
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._model import prose
from pi_explorer._model.argument import order_in_words
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer.cli.files import results, understood

EFFORT = 4_000_000
"""Enough to prove an obstruction of 100 vertices minimal, or a cycle or its complement of any size."""


def run(args: Namespace) -> int:
    """0 if every graph is PI, else 1."""
    status = 0
    for number, (reading, result, is_order) in enumerate(results(args), start=1):
        heading = understood(number, reading, is_order)
        if args.json:
            # A census in graph6 has nothing to misread, and would drown in notices.
            if reading.format != "graph6":
                print(heading, file=sys.stderr)
            print(json.dumps(result.to_dict()))
        else:
            print(heading, *_account(result, is_order), sep="\n  ")
        status |= not result.is_pi
    return status


def _account(result: Result, is_order: bool) -> Iterator[str]:
    yield f"{result.verdict}: {headline(result.verdict, is_order)}"
    if result.representation is not None:
        for vertex, (apex, left, right) in result.representation.triangles.items():
            yield f"{vertex}: apex {apex}, base {left} to {right}"
        return
    culprit = Culprit.simplest(Subject.of_result(result, is_order), effort=EFFORT)
    yield prose.plain(f"Why: {' '.join(culprit.why())}")
    if culprit.proof.kind == ProofKind.APEXES and not is_order:
        yield prose.plain(f"The order: {order_in_words(culprit.whole, culprit.vertices)}.")
    for number, sentence in enumerate(culprit.argument.steps, start=1):
        yield f"{number:>3}. {prose.plain(sentence)}"
    yield prose.plain(f"Where: {' '.join(culprit.where(most=len(result.vertices)))}")
