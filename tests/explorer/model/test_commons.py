import pickle
import time
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from pi_explorer._features.stages import STAGE
from pi_explorer._model.commons import COMMONS, Commons, weigh
from pi_explorer._model.document import Document
from pi_explorer._model.recoloring import recolored
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject

SQUARE = Document.from_graph6("Cl")


def user(document):
    return Subject.in_common(document, document.analyze())


def test_the_room_is_bounded_in_bytes_and_the_stalest_value_goes_first():
    commons = Commons(35_000)
    for key in "abcad":
        commons.get(key, lambda: bytes(10_000))
    commons.put("too large", bytes(20_000))
    assert [key for key in [*"abcd", "too large"] if commons.find(key)] == ["a", "c", "d"]
    assert 30_000 < commons.used <= 35_000


def test_many_threads_compute_a_value_once():
    commons, calls = Commons(10_000), []

    def compute():
        calls.append(1)
        time.sleep(0.02)
        return object()

    with ThreadPoolExecutor(8) as threads:
        values = set(threads.map(lambda _: commons.get("key", compute), range(8)))
    assert len(values) == len(calls) == 1


@pytest.mark.parametrize("stage", ["order", "conflict"])
def test_the_weight_of_a_lesson_is_about_right(stage):
    packed = pickle.dumps(STAGE[stage].lesson(Subject.of(samples()["thirty"].document)))
    tracemalloc.start()
    lesson = pickle.loads(packed)
    real = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert real / 2 < weigh(lesson) < 2 * real


def test_only_users_with_the_very_same_graph_share():
    COMMONS.clear()
    first = user(SQUARE)
    others = [
        user(replace(SQUARE, names=tuple("abcd"))),
        user(replace(SQUARE, places=((0, 0), (9, 0), (9, 9), (0, 9)))),
        user(Document.from_graph6("Ch")),
        user(Document(SQUARE.names, (0,) * 4)),
        user(Document(SQUARE.names, (0,) * 4, is_order=True)),
        first.variant("one", lambda: recolored(first, [1])),
        first.variant("other", lambda: recolored(first, [-1])),
        Subject.of(SQUARE),
    ]
    values = [subject.shared("key", object) for subject in (first, *others)]
    assert len(set(values)) == len(values)
    assert user(SQUARE).shared("key", object) is values[0]
    assert user(SQUARE).memo("own", object) is not first.memo("own", object)
