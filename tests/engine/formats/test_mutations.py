"""Damaged input gives a simple graph or an InputError, and nothing else."""

import contextlib
import io
import random
import re

import networkx as nx
import pytest

from pi_engine.errors import InputError
from pi_engine.formats import FORMATS, read_data, read_stream, write_typed
from tests.engine.formats.bad_cases import REFUSED
from tests.engine.formats.cases import READABLE
from tests.engine.formats.test_pasted import CASES

SEEDS = [text for text, *_ in READABLE + REFUSED if isinstance(text, str) and 0 < len(text) < 500]
PASTED = [text for text, _ in CASES]
PIECES = [
    *"\n\t ,;:#%\"'\\()[]{}<>-=*&?~01²é$.|…⊂\x00",
    *("9" * 5000, "1e999", "-1", "null", "true", "NaN", "[]", "{}", '""', "\n\n", "\\ud800", "\n#\n"),
]


def mutate(text, rng):
    words = re.findall(r"\w+|\W", text)
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(words) + 1)
        end = start + rng.choice([0, 1, 1, 1, 3, 5, 1000])
        words[start:end] = rng.choice(
            [[], [rng.choice(PIECES)], words[start:end] * 2, rng.sample(words, 1 if words else 0)]
        )
    data = "".join(words).encode(rng.choice(["utf-8"] * 9 + ["utf-16"]))
    return data[: rng.choice([None] * 9 + [-1])]


def check(data, format, streamed):
    with contextlib.suppress(InputError):
        readings = (
            read_stream(io.BytesIO(data), format=format) if streamed else read_data(data, format=format)
        )
        for reading in readings:
            graph = reading.graph
            assert nx.number_of_selfloops(graph) == 0
            assert len(set(map(str, graph))) == len(graph)
            assert reading.format in FORMATS
            assert reading.summary.encode()
            try:
                write_typed(graph)
            except InputError as error:
                raise AssertionError(f"read, but cannot be shown: {data!r}") from error
            reading.as_order()


@pytest.mark.parametrize("seed", range(4))
def test_mutated_input(seed):
    rng = random.Random(seed)
    for _ in range(1000):
        format = rng.choice(list(FORMATS)) if rng.random() < 0.3 else None
        check(mutate(rng.choice(rng.choice([SEEDS, PASTED])), rng), format, streamed=rng.random() < 0.3)


@pytest.mark.parametrize("format", FORMATS)
def test_any_text_in_any_format(format):
    for text in SEEDS:
        check(text.encode(), format, streamed=False)
