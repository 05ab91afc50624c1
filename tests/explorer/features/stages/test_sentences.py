"""Every sentence of the stages is true of its graph, and of the triangles that are drawn beside it."""

import random
import re
from functools import cache
from typing import NamedTuple

import networkx as nx
import pytest

from pi_engine.families import cocktail_party_graph, random_permutation_graph, random_pi_graph
from pi_explorer._features.stages import STAGE, STAGES, reached_stages
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.recoloring import flipped_values, is_valid, recolored, wishes_for
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from tests.explorer.features.stages import claims, later_claims  # noqa: F401  They register themselves.
from tests.explorer.features.stages.reading import CLAIMS, check, numbered
from tests.support import awkward
from tests.support.insets import check_inset
from tests.support.reference import verdicts


class Said(NamedTuple):
    stage: str
    subject: Subject
    sentence: str
    inset: object
    values: tuple


def documents():
    yield from (sample.document for sample in samples().values())
    yield from awkward.SMALL.values()
    yield from (awkward.LARGE[name] for name in ("60 vertices", "a buried prism"))
    chance = random.Random(1)
    for verdict in ("pi", "trapezoid-not-pi", "not-trapezoid", "not-cocomparability"):
        codes = [code for code, found in verdicts() if found == verdict]
        yield from map(Document.from_graph6, chance.sample(codes, min(len(codes), 4)))
    for seed in range(3):
        yield Document.from_networkx(random_pi_graph(10, seed))
        yield Document.from_networkx(random_permutation_graph(9, seed))
    yield Document.from_networkx(cocktail_party_graph(10))
    yield Document.from_networkx(nx.complement(nx.cycle_graph(14)))


def lessons(subject):
    """Those of the run, and of Coloring after some flips and after their repair."""
    for stage in reached_stages(subject):
        values = subject.result.coloring.values if stage.name == "coloring" and subject.result.is_pi else ()
        yield stage.name, subject, stage.lesson(subject), values
    variables = subject.result.literals.variables if subject.result.is_pi else 0
    if variables and subject.n <= 10:
        flips = tuple(random.Random(variables).sample(range(1, variables + 1), (variables + 1) // 2))
        if not is_valid(subject, values := tuple(flipped_values(subject, flips))):
            yield "coloring", subject, STAGE["coloring"].lesson(subject, Focus(flipped=flips)), values
        other = recolored(subject, wishes_for(subject, subject, flips))
        yield (
            "coloring",
            other,
            STAGE["coloring"].lesson(other, Focus(isolated=True)),
            other.result.coloring.values,
        )


@cache
def everything_said():
    found = [lesson for document in documents() for lesson in lessons(Subject.of(document))]
    for stage in STAGES:
        _, subject, lesson = stage.example()
        found.append(
            (stage.name, subject, lesson, subject.result.coloring.values * (stage.name == "coloring"))
        )
    said = []
    for stage, subject, lesson, values in found:
        figure = lesson.figure
        illustrated = stage in ("domination", "split", "conflict", "clauses") and not lesson.proof
        pairs = [(" ".join(lesson.sentences), figure.inset_at() if illustrated else None)]
        pairs += [(h.sentence, h.inset) for h in (*figure.steps, *figure.topics.values())]
        pairs += [(inset.caption, inset) for inset in (figure.inset, *(inset for _, inset in pairs)) if inset]
        said += [Said(stage, subject, sentence, inset, values) for sentence, inset in dict.fromkeys(pairs)]
    return said


def test_every_sentence_is_true_of_the_graph_and_of_its_drawing():
    used = set()
    for _, subject, sentence, inset, values in everything_said():
        text = numbered(subject, sentence)
        try:
            used |= check(subject, text, inset, values)
        except (AssertionError, KeyError) as error:
            raise AssertionError(f"{text} {subject.document.rows}") from error
    assert used == {checker for *_, checker in CLAIMS}


def test_the_triangles_of_every_drawing_meet_as_the_graph_says():
    for subject, inset in {(said.subject, said.inset) for said in everything_said() if said.inset}:
        assert len(set(inset.vertices)) <= 6
        check_inset(subject, inset, follows_order=subject.result.order is not None)


FORGERIES = {
    "≺ reversed": (r"(#\d+) ≺ (#\d+)", r"\2 ≺ \1"),
    "apexes reversed": (r"(?<=in the order )#\d+(, #\d+)+", lambda m: ", ".join(m[0].split(", ")[::-1])),
    "pair reversed": (r"\((#\d+), (#\d+)\)", r"(\2, \1)"),
    "corners exchanged": (r"of (#\d+)( \w+ before that of )(#\d+)", r"of \3\2\1"),
    "chains exchanged": (r"(#\d+ ≺ #\d+) comes before (#\d+ ≺ #\d+)", r"\2 comes before \1"),
    "colors": (r"(?<=\) is )(red|blue)", lambda m: "blue" if m[0] == "red" else "red"),
    "values": (r"(?<=[₀-₉] is )(true|false)(?=, [#(])", lambda m: "false" if m[0] == "true" else "true"),
    "sides": (r"(left|right)(?= of #)", lambda m: "right" if m[0] == "left" else "left"),
    "early and late": (r"(#\d+ ≺ #\d+) is early, and (#\d+ ≺ #\d+)", r"\2 is early, and \1"),
}


@cache
def one_of_each_wording():
    return list(
        {re.sub("\x02.*?\x03|[₀-₉0-9]+", "", said.sentence): said for said in everything_said()}.values()
    )


@pytest.mark.parametrize("name", FORGERIES)
def test_a_sentence_that_is_changed_in_one_place_is_caught(name):
    (pattern, change), tried, survivors = FORGERIES[name], 0, []
    for _, subject, sentence, inset, values in one_of_each_wording():
        text = numbered(subject, sentence)
        for found in re.finditer(pattern, text):
            changed = change(found) if callable(change) else found.expand(change)
            if changed != found[0]:
                tried += 1
                forged = text[: found.start()] + changed + text[found.end() :]
                try:
                    check(subject, forged, inset, values)
                    survivors.append(forged)
                except (AssertionError, KeyError):
                    pass
    assert tried
    assert not survivors


INTRODUCED = {
    "domination": r"promise|red|blue|C\(P\)|G̃|E₀",
    "split": "H|alternating|circle",
    "conflict": r"chain|cross\w*|conflict|variable|H\*|X|x[₀-₉]",
    "clauses": "clause|φ.|short circle|circle of three",
    "coloring": "pivot|early|late|repair",
    "cover": "chain graph|E₁|E₂|staircase",
    "triangles": "P₁|P₂",
}


def test_no_stage_uses_a_term_of_a_later_one_or_writes_the_order_as_arithmetic():
    names = list(STAGE)
    texts = {stage.name: {stage.question, stage.why} for stage in STAGES}
    for said in everything_said():
        texts[said.stage].add(re.sub(f"{prose.OPEN}.*?{prose.CLOSE}", "", prose.without_terms(said.sentence)))
    for number, name in enumerate(names):
        later = [rf"\b(?:{INTRODUCED[other]})s?(?!\w)" for other in names[number + 1 :]]
        unexplained = re.compile("|".join(["<", r"literal|committed|AC[₄₆]|experimental", *later]))
        assert not [text for text in texts[name] if unexplained.search(text)]
