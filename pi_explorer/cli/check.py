"""`pi-explorer check`: a verdict for each graph, in words or as records."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator

from pi_engine import Result
from pi_engine.analysis.obstruction import shrink_certificate, within_effort
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer.cli.files import results, understood

EFFORT = 8_000_000
"""Enough to prove an obstruction of 200 vertices minimal, or a cycle or its complement of any size."""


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
    found = within_effort(shrink_certificate(result), EFFORT)
    culprit = Culprit(Subject.of_result(result, is_order), found, laid_out=False)
    yield prose.plain(f"Where: {' '.join(culprit.where(most=len(result.vertices)))}")
    yield prose.plain(f"Why: {' '.join(culprit.why())}")
    for number, sentence in enumerate(culprit.lesson.proof, start=1):
        yield f"{number:>3}. {prose.plain(sentence)}"
