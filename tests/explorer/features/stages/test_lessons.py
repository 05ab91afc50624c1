"""The pictures and sentences, without Streamlit."""

import gc
import pickle
import re
import weakref
from itertools import combinations, product
from math import dist

import networkx as nx
import pytest

from pi_engine import InputError, verify
from pi_engine.recognition import renamed
from pi_explorer._features.stages import STAGE, STAGES, pictures
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.plane import text_width
from pi_explorer._model.recoloring import broken_clauses, flipped_values, is_valid, recolored, wishes_for
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.render.zoom import to_plotly
from pi_explorer._pictures.scene import Dot, Line, Polygon, Text
from pi_explorer._pictures.scenes.topics import topic
from pi_explorer._pictures.styles import BLUE, NON_EDGE, RED
from tests.support import awkward

SAMPLES = {name: sample.document for name, sample in samples().items()}
EVERYTHING = SAMPLES | awkward.SMALL | awkward.LARGE


def lessons(subject):
    return [stage.lesson(subject) for stage in STAGES if stage.status(subject) != "not reached"]


def label_boxes(scene):
    for shape in scene.still():
        if isinstance(shape, Dot) and shape.label:
            yield *shape.at, shape.half_width, shape.radius * 0.7, shape.label
        elif isinstance(shape, Text):
            half = text_width(shape.text, shape.size) / 2 * 0.85
            shift = {"start": half, "middle": 0, "end": -half}[shape.align]
            yield shape.at[0] + shift, shape.at[1], half, shape.size * 0.4, shape.text


@pytest.mark.parametrize("name", EVERYTHING)
def test_every_picture_is_explained_bounded_and_has_no_overlapping_labels(name):
    for lesson in lessons(Subject.of(EVERYTHING[name])):
        assert len(lesson.sentences) == 2
        for scene in lesson.figure.scenes:
            assert scene.alt
            assert len(scene.shapes) < 1500
            for a, b in combinations(label_boxes(scene), 2):
                apart = abs(a[0] - b[0]) >= (a[2] + b[2]) * 0.9 or abs(a[1] - b[1]) >= a[3] + b[3]
                assert apart, (scene.name, a, b)


def test_the_titles_of_the_samples_are_true():
    for sample in samples().values():
        assert Subject.of(sample.document).result.is_pi == ("not PI" not in sample.title)
        code = sample.teaches.removesuffix(").").rpartition("(graph6: ")[2]
        if sample.teaches.endswith(")."):
            assert sample.document.rows == Document.from_graph6(code).rows


def test_a_picture_of_a_part_says_so():
    subject = Subject.of(awkward.LARGE["60 vertices"])
    for lesson in lessons(subject):
        for scene in lesson.figure.scenes:
            if any(name[0] in "GPU" for name in scene.anchors):
                assert "of 60 vertices" in scene.note


def test_a_stage_that_is_not_reached_names_the_one_that_failed():
    with pytest.raises(InputError, match="ends at Conflict graph"):
        STAGE["cover"].lesson(Subject.of(SAMPLES["prism"]))


@pytest.mark.parametrize("name", ["first-example", "k2222", "thirty", "divisors"])
def test_the_strokes_of_conflicts_and_clauses_are_true_of_the_graph(name):
    subject = Subject.of(SAMPLES[name])
    topics = STAGE["conflict"].lesson(subject).figure.topics | STAGE["clauses"].lesson(subject).figure.topics
    drawn = [found for key, found in topics.items() if key[0] in "ck"]
    assert drawn
    for start, end, style, _ in (stroke for found in drawn for stroke in found.strokes):
        i, j = int(start[1:]), int(end[1:])
        if start[0] == "G":
            assert subject.result.adjacency[i] >> j & 1
        else:
            assert (subject.order.less(i, j) or i == j) == (start[0] == "P" or style == NON_EDGE)


@pytest.mark.parametrize("name", ["first-example", "octahedron", "k2222"])
def test_the_colors_drawn_are_those_of_the_engine_for_every_start(name):
    base = Subject.of(SAMPLES[name])
    variables = range(1, base.result.literals.variables + 1)
    outcomes = set()
    for chosen in product([False, True], repeat=len(variables)):
        flipped = [x for x in variables if chosen[x - 1]]
        values = flipped_values(base, flipped)
        valid = is_valid(base, values)
        assert valid == (not broken_clauses(base, values))
        subject = recolored(base, wishes_for(base, base, flipped))
        assert (list(subject.result.coloring.values) == values) == valid
        scene = STAGE["coloring"].lesson(subject).figure.scenes[1]
        red = {shape.key for shape in scene.still() if shape.style == RED}
        assert red == set(map(keys.pair, subject.result.coloring.red))
        assert len([shape for shape in scene.still() if shape.style == BLUE]) == len(red)
        verify(renamed(subject.result, subject.names).to_dict())
        outcomes.add(valid)
    assert outcomes == {True, False}


def test_the_repair_is_a_step_of_the_run():
    base = Subject.of(SAMPLES["octahedron"])
    assert "breaks 1 clause" in STAGE["coloring"].lesson(base, Focus(flipped=(2,))).sentences[0]
    steps = STAGE["coloring"].lesson(recolored(base, wishes_for(base, base, [2]))).figure.steps
    assert [step.line for step in steps] == [0, 3, 4, 4, 5]
    assert [step.inset.plan.supposed for step in steps[2:4]] == [True, False]


@pytest.mark.parametrize(
    "key", ["", "v", "v:99", "v:-1", "x:0", "x:5", "c:0:1:2:3", "k:0:1:2:3", "k:0:3:1:5:2:4", "g:0:1"]
)
def test_a_key_that_names_nothing_has_no_topic(key):
    assert topic(Subject.of(SAMPLES["first-example"]), key) is None


@pytest.mark.parametrize("room", [2, 3, 5, 12])
def test_cut_names_stay_distinct(room):
    names = ("a", "a b", "a  b", "ab", "abc", "abc…", "a₂", " ", *awkward.LONG)
    assert len(set(Subject.of(Document(names, (0,) * len(names))).labels(room))) == len(names)


def test_names_stay_text_in_prose_and_in_plotly():
    names = (*awkward.MARKUP, *map(str, range(52)))
    subject = Subject.of(Document(names, awkward.LARGE["60 vertices"].rows))
    assert prose.to_html(subject.name(0)) == "<var>&lt;b&gt;x&lt;/b&gt;</var>"
    scene = next(scene for scene in STAGE["domination"].lesson(subject).figure.scenes if scene.zoom)
    heatmap = to_plotly(scene, {}).data[-1]
    assert {"&lt;b&gt;x&lt;/b&gt;", "&#36;x^&#36;"} <= set(heatmap.x)
    assert heatmap.z.sum() == len(subject.result.domination.complement) + subject.n


@pytest.mark.parametrize("graph", [nx.cycle_graph(40), nx.complement(nx.cycle_graph(40))])
def test_a_long_proof_draws_just_the_vertices_of_each_step(graph):
    steps = proof_of_no(Subject.of(Document.from_networkx(graph))).figure.steps
    assert len(steps) > 30
    for step in steps[:-1]:
        named = set(re.findall(f"{prose.OPEN}(.*?){prose.CLOSE}", step.sentence))
        assert set(step.inset.labels) == named


def test_the_relations_that_p1_reverses_are_counted_and_dashed():
    lesson = STAGE["triangles"].lesson(Subject.of(SAMPLES["divisors"]))
    assert lesson.facts == ("P₁ reverses 2 pairs of P₂",)
    (bases,) = [scene for scene in lesson.figure.scenes if scene.name == "interval-order"]
    assert sum(shape.style.dash == "dashed" for shape in bases.shapes) == 2


@pytest.mark.parametrize("name", ["first-example", "thirty", "prism", "trapezoid-1", "net"])
def test_a_lesson_can_come_from_a_worker_and_be_shared(name):
    subject = Subject.of(SAMPLES[name])
    made, alive = lessons(subject), weakref.ref(subject)
    assert pickle.loads(pickle.dumps(made))[-1].sentences == made[-1].sentences
    del subject
    gc.collect()
    assert alive() is None


RELEASED_PICTURES = {
    "order": "graph complement hasse",
    "domination": "hasse domination domination-matrix complement complement-matrix",
    "split": "hasse split",
    "conflict": "conflicts split hasse graph",
    "clauses": "phi1 phi2-prime phi2-double-prime split hasse",
    "coloring": "implications coloring hasse",
    "cover": "red red-staircase blue blue-staircase",
    "triangles": "triangles graph interval-order linear-order",
}


@pytest.mark.parametrize(
    ("name", "stages"),
    [
        *((name, RELEASED_PICTURES) for name in ("first-example", "thirty", "60 vertices")),
        ("net", {"order": "graph walk"}),
        ("prism", {"conflict": "walk graph hasse split"}),
        ("trapezoid-1", {"coloring": "walk graph hasse split implications trapezoids"}),
    ],
)
def test_every_picture_can_be_exported_by_its_name(name, stages):
    subject = Subject.of(EVERYTHING[name])
    for stage, released in stages.items():
        names = [scene.name for scene in pictures(subject, STAGE[stage])]
        assert len(set(names)) == len(names)
        assert set(released.split()) <= set(names)
        assert ("in-triangles" in names) == (stage != "triangles")


def test_a_vertex_has_the_color_of_its_triangle():
    for lesson in lessons(Subject.of(SAMPLES["first-example"])):
        colors = {
            (shape.key, shape.style.color)
            for scene in lesson.figure.pictures()
            for shape in scene.shapes
            if shape.key.startswith("v:") and isinstance(shape, Dot | Polygon) and shape.style.width
        }
        assert len(dict(colors)) == len(colors) == len({color for _, color in colors}) > 3


def test_arcs_at_one_vertex_part_at_once():
    (scene,) = [
        s
        for s in STAGE["order"].lesson(Subject.of(SAMPLES["first-example"])).figure.scenes
        if s.name == "complement"
    ]
    ends = [shape.points[k] for shape in scene.shapes if isinstance(shape, Line) for k in (0, -1)]
    assert min(dist(a, b) for a, b in combinations(ends, 2)) > 2.5


def test_a_line_that_bows_round_one_dot_does_not_run_into_the_next():
    start, end, *others = (Dot(at) for at in [(0, 0), (300, 0), (150, -2), (150, 26)])
    line = join(start, end, around=others)
    assert min(dist(point, dot.at) for point in line.points for dot in others) > others[0].radius + 3
