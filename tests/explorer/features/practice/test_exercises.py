"""The generator, the stored links, and exercises from the user's graph."""

import json
import re
from collections import Counter
from functools import cache
from hashlib import sha256
from pathlib import Path
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from pi_engine import InputError
from pi_explorer._features.practice import setting, wire
from pi_explorer._features.practice.classes import lowest_classes
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.own import exercise_from
from pi_explorer._features.practice.setting import LEVELS, Setting
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from tests.explorer.features.practice.claims import Facts, check_reply, check_words
from tests.support.awkward import MARKUP, named
from tests.support.insets import check_inset, insets_of

PINS = Path(__file__).parents[3] / "released"
SEEDS = range(30)
exercise_of = cache(setting.exercise_of)
each_kind_and_level = pytest.mark.parametrize(("kind", "level"), [(k, n) for k in KINDS for n in LEVELS])


def described(exercise):
    """All that the student is given, as JSON."""
    facts = Facts(exercise)
    parts = {"edges": facts.graph.edges, "order": facts.order, "red": facts.red}
    spelled = {name: " ".join(sorted(map("".join, pairs))) for name, pairs in parts.items() if pairs}
    triangles = {"triangles": list(map(list, exercise.triangles))} if exercise.triangles else {}
    return {
        "kind": exercise.kind,
        "level": exercise.level,
        "vertices": "".join(exercise.names),
        **spelled,
        **triangles,
    }


def digest(exercises):
    return sha256(json.dumps(list(map(described, exercises))).encode()).hexdigest()[:16]


def pins():
    lines = [line for path in sorted(PINS.glob("practice-*")) for line in path.read_text().splitlines()]
    return list(map(json.loads, lines))


@pytest.mark.parametrize("pin", pins(), ids=lambda pin: pin["query"])
def test_a_released_link_gives_its_exercise(pin):
    options = dict(parse_qsl(pin["query"]))
    assert described(exercise_of(Setting.of(options))) == pin["exercise"]
    if "seeds" in pin:
        others = (exercise_of(Setting.of(options | {"seed": str(seed)})) for seed in range(pin["seeds"]))
        assert digest(others) == pin["digest"]


@each_kind_and_level
def test_the_model_answer_passes_and_says_true_things(kind, level):
    for seed in SEEDS[: 4 if kind in ("prove", "ladder") else 30]:
        exercise = exercise_of(Setting(kind, level, seed))
        assert 4 <= exercise.n <= 9
        answer = KINDS[kind].solve(exercise)
        reply = KINDS[kind].judge(exercise, answer)
        assert reply.outcome == "right"
        check_reply(Facts(exercise, answer), reply)
        if seed < 1 + (kind in ("color", "prove")):
            assert wire.read_answer(exercise, answer.way, json.loads(json.dumps(answer.marks))) == answer
            figure = KINDS[kind].explain(exercise)
            assert len(figure.steps) > 1
            assert (
                sum(check_words(Facts(exercise), step.sentence) for step in figure.steps) or kind == "ladder"
            )
            for inset in insets_of(figure) if kind != "prove" else ():
                check_inset(exercise.order if exercise.up else exercise.graph, inset)


@pytest.mark.parametrize("level", LEVELS)
def test_about_half_the_answers_are_no(level):
    colors, proofs = (
        [Facts(exercise_of(Setting(k, level, seed))) for seed in SEEDS] for k in ("color", "prove")
    )
    assert 9 <= sum(nx.is_bipartite(facts.conflicts) for facts in colors) <= 21
    assert 9 <= sum(facts.is_pi(facts.graph) for facts in proofs) <= 21
    assert not any(nx.is_forest(facts.conflicts) for facts in colors)
    assert not any(nx.is_chordal(facts.graph) and facts.is_pi(facts.graph) for facts in proofs)


def test_the_ladder_reaches_every_rung():
    places = Counter(
        lowest_classes(exercise_of(Setting("ladder", n, s)).adjacency) for n in (2, 3) for s in SEEDS
    )
    assert len(places) == 10


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"v": "2", "kind": "new"}, "version 2 of the generator"),
        ({"v": "0"}, "version 0"),
        ({"kind": "colour"}, "no exercise of the kind “colour”. The kinds are read, direct"),
        ({"level": "4"}, "no level 4"),
        ({"level": "easy"}, "level=easy"),
        ({"seed": "-1"}, "seed=-1"),
        ({"seed": "1.5"}, "seed=1.5"),
        ({"seed": "²"}, "seed=²"),
        ({"seed": "1000000000"}, "from 0 to 999999999"),
        ({"seed": "9" * 5000}, "seed=9{20},"),
        ({"mine": "yes"}, "mine=yes"),
    ],
)
def test_a_bad_option_is_named(options, message):
    with pytest.raises(InputError, match=message):
        Setting.of(options)


@pytest.mark.parametrize(
    ("kind", "way", "marks"),
    [
        ("read", 1, []),
        ("read", 0, [[0, 0]]),
        ("read", 0, [[0, 1], [1, 0]]),
        ("read", 0, None),
        ("direct", 0, [[i, j] for j in range(5) for i in range(j)]),
        ("crossing", 0, [[0], [0], [1], [2]]),
        ("crossing", 0, [[-1]]),
        ("color", 0, [[0, 2]]),
        ("color", 1, [[]]),
        ("apexes", 0, [[0], [1]]),
        ("prove", 0, [[0, 2, 1]] * 6),
        ("ladder", 0, [["0"]]),
    ],
)
def test_marks_that_no_gesture_makes_are_refused(kind, way, marks):
    with pytest.raises(InputError, match="cannot be read"):
        wire.read_answer(exercise_of(Setting(kind)), way, marks)


@pytest.mark.parametrize(
    ("document", "fitting"),
    [
        (named("GEjenw", MARKUP), set(KINDS)),
        (Document.of("abcd", [(0, 1), (2, 3)], is_order=True), set(KINDS)),
        (Document.from_graph6("EUxo"), set(KINDS) - {"read", "apexes"}),
        (Document.from_graph6("Dhc"), {"prove", "ladder"}),
        (Document.from_graph6("C~"), {"read", "prove", "ladder"}),
        (Document.from_graph6("C?"), {"read", "direct", "apexes", "prove", "ladder"}),
        (Document.from_graph6("Bw"), set()),
        (Document.from_networkx(nx.path_graph(10)), set()),
    ],
)
def test_my_graph_makes_an_exercise_or_says_why_not(document, fitting):
    subject = Subject.of(document)
    for kind in KINDS:
        if kind not in fitting:
            with pytest.raises(InputError, match="makes no exercise of this kind: it"):
                exercise_from(subject, kind, 3)
            continue
        exercise = exercise_from(subject, kind, 3)
        assert (exercise.names, exercise.adjacency) == (subject.names, subject.result.adjacency)
        reply = KINDS[kind].judge(exercise, KINDS[kind].solve(exercise))
        assert reply.outcome == "right"
        task = wire.task_json(exercise)
        markup = [wire.reply_json(reply)["html"], *(step["html"] for step in task["model"]["steps"])]
        assert set(re.findall("</?([a-z]+)", "".join(markup))) <= {"var", "dfn"}
