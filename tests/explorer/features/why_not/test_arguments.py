"""What the sentences and the arrows of a proof claim, read back and held to the graph."""

import re
from itertools import combinations, pairwise
from math import dist

import networkx as nx
import pytest

from pi_engine import is_simple_triangle, recognize
from pi_explorer._features.atlas.data import load
from pi_explorer._features.graph.glance import at_a_glance
from pi_explorer._features.why_not.culprit import Culprit, why_not_lesson
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Line
from tests.engine.analysis.test_simplest_proof import grown
from tests.support.insets import check_insets
from tests.support.reference import graph

GRAPHS = [
    *(graph(entry.graph6) for entry in load().entries[::4]),
    nx.petersen_graph(),
    *(grown(graph(code), 3, 1) for code in ("Dhc", "GEjdm[", "H?qdPju")),
]
SUBJECTS = [
    *(Document.from_networkx(nx.convert_node_labels_to_integers(g)) for g in GRAPHS),
    # Reversed, so that the order is not the one that the engine would choose.
    *(
        Document.from_networkx(nx.convert_node_labels_to_integers(recognize(g).order.hasse().reverse()))
        for g in GRAPHS[-2:]
    ),
]


def plain(sentence):
    return prose.plain(sentence).replace("\N{NO-BREAK SPACE}", " ")


def pairs(sign, text):
    return [(int(x), int(y)) for x, y in re.findall(rf"(?<!\d)(?=(\d+) {sign} (\d+))", text)]


def avoided(g, text, x):
    """The ends of the path in a sentence, which must avoid x and its neighbors."""
    path = [int(y) for y in re.search(r"(?:path|edge) ([\d–]+)", text)[1].split("–")]
    assert nx.is_path(g, path)
    assert not {x, *g[x]} & set(path)
    return path[0], path[-1]


def read_triple(g, steps, less):
    three = [int(re.match(r"Could (\d+)", text)[1]) for text in steps]
    assert not any(g.has_edge(*pair) for pair in combinations(three, 2))
    for x, text in zip(three, steps, strict=True):
        assert {x, *avoided(g, text, x)} == set(three)


def read_paths(g, steps, less):
    arrows = []
    for text in steps:
        (given, side, x), (learned, same_side, same_x) = re.findall(r"(\d+) is (left|right) of (\d+)", text)
        assert (side, x) == (same_side, same_x)
        assert avoided(g, text, int(x)) == (int(given), int(learned))
        before, after = ((int(y), int(x))[:: 1 if side == "left" else -1] for y in (given, learned))
        arrows = arrows or [before]
        assert before == arrows[-1]
        arrows.append(after)
    assert arrows[-1] == arrows[0][::-1]
    return set(arrows)


def read_four_cycles(g, steps, less):
    supposed = pairs("→", steps[0])[0]
    known = {supposed}
    for text in steps:
        arrows = pairs("→", text)[:4]
        assert arrows[0] in known
        tails, heads = map(set, zip(*arrows, strict=True))
        assert (len(set(arrows)), len(tails), len(heads)) == (4, 2, 2)
        assert set(map(frozenset, g.subgraph(tails | heads).edges)) == set(map(frozenset, arrows))
        assert all(less(*chain) for chain in pairs("≺", text))
        if named := re.search(r"4-cycle ([\d–]+)", text):
            ring = list(map(int, named[1].split("–")))
            assert set(map(frozenset, pairwise([*ring, ring[0]]))) == set(map(frozenset, arrows))
        known.update(arrows)
    assert pairs("→", steps[-1])[4] == supposed[::-1]
    assert supposed[::-1] in known
    return known


def read_apexes(g, steps, less):
    cases = []
    for text in steps:
        assert all(less(*chain) for chain in pairs("≺", text))
        if text.startswith("Case"):
            cases.append(pairs("≺", text))
            known = set()
        if row := re.match(r"(?:By|Now) (.*?)[,:]", text):
            assert known >= set(pairs("→", row[1]))
            start, *_, end = map(int, re.findall(r"\d+", row[1]))
        if text.startswith("Now"):
            assert start == end
            continue
        (a, b), (c, d) = pairs("≺", text)[-2:]
        assert all(g.has_edge(x, y) for x in (a, b) for y in (c, d))
        assert not row or (start, end) == (a, d)
        assert pairs("→", text)[-1] == (b, c)
        known.add((b, c))
    assert cases[0] == cases[1][::-1]


def drawn_arrows(scene):
    def vertex_at(point):
        return int(min(scene.anchors, key=lambda name: dist(scene.anchors[name].at, point))[1:])

    arrows = [shape for shape in scene.still() if isinstance(shape, Line) and shape.arrow]
    return {(vertex_at(arrow.points[0]), vertex_at(arrow.points[-1])) for arrow in arrows}


@pytest.mark.parametrize("document", SUBJECTS)
def test_the_sentences_are_a_proof_and_the_pictures_agree(document):
    subject = Subject.of(document)
    culprit, g = Culprit.simplest(subject), subject.result.to_networkx()
    steps = [plain(step.sentence) for step in culprit.lesson.figure.steps]
    assert len(steps) == len(culprit.proof.steps)
    readers = {"paths": read_paths, "four-cycles": read_four_cycles, "apexes": read_apexes}
    read = read_triple if steps[0].startswith("Could") else readers[culprit.proof.kind]
    if arrows := read(g, steps, subject.result.order and subject.order.less):
        assert drawn_arrows(culprit.lesson.figure.scenes[0]) == arrows
    check_insets(subject, culprit.lesson.figure, follows_order=subject.result.order is not None)

    part = set(culprit.vertices)
    is_minimal = all(is_simple_triangle(g.subgraph(part - {x})) for x in part)
    assert ("minimal obstruction" in " ".join(culprit.where())) == is_minimal
    glance = at_a_glance(subject)
    (sentence,) = glance.sentences
    assert plain(sentence).count(".") == 1
    for still, stepped in zip(glance.figure.scenes, culprit.scenes, strict=False):
        drawn = {(shape.style.color, shape.style.dash) for shape in still.shapes if isinstance(shape, Line)}
        for entry in stepped.legend:
            if entry.sample in ("line", "arrow"):
                assert (entry in still.legend) == ((entry.style.color, entry.style.dash) in drawn)


@pytest.mark.parametrize("code", ["EUxo", "H?qdPju"])
def test_an_obstruction_that_has_an_order_is_explained_inside_a_graph_that_has_none(code):
    g = nx.disjoint_union(nx.cycle_graph(6), graph(code))
    culprit = Culprit.simplest(Subject.of(Document.from_networkx(g)), 2 ** len(g) - 2**6)
    steps = [plain(sentence) for sentence in culprit.lesson.proof]
    read = read_four_cycles if code == "EUxo" else read_apexes
    read(g, steps, lambda x, y: not g.has_edge(x, y))
    assert not any(shape.key for shape in culprit.scenes[-1].shapes)


def test_a_proof_that_needs_more_than_a_minimal_obstruction_does_not_call_it_one():
    culprit = Culprit.simplest(Subject.of(Document.from_graph6("F?qbO")))
    assert len(culprit.proof.steps) == 3
    part = graph("F?qbO").subgraph(culprit.vertices)
    assert not all(is_simple_triangle(part.subgraph(set(part) - {x})) for x in part)
    assert "minimal" not in " ".join(culprit.where())


@pytest.mark.parametrize("g", [nx.cycle_graph(60), *(nx.complement(nx.cycle_graph(n)) for n in (20, 41))])
def test_a_long_ring_still_has_its_steps_and_a_picture(g):
    lesson = why_not_lesson(Subject.of(Document.from_networkx(g)))
    assert "The whole graph is a minimal obstruction." in lesson.sentences
    assert len(lesson.figure.steps) == len(lesson.proof) >= 3
    assert len(lesson.figure.scenes) == 1
