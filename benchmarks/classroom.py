"""A class of 30 on their own graphs, and a lecture of 200 on one link: `python -m benchmarks.classroom`.

All clients connect at the same instant. Served in turn, the last one waits for a page of every other.
"""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import cache, partial
from statistics import median
from time import perf_counter

import psutil

from benchmarks.tools import against, header, row
from pi_engine.families import random_pi_graph, random_trapezoid_graph
from pi_explorer._features.stages import STAGE
from pi_explorer._model.document import Document
from pi_explorer._model.links import to_query
from pi_explorer._model.words import headline
from scripts.clients import open_tab, run_page
from scripts.driving import serving

STUDENTS, LECTURE = 30, 200
TEACHER = 52
"""Whose graph is PI, so that it reaches every stage, and has as many vertices as the lone client's."""
TARGET = 1.5


def own_graph(student: int) -> Document:
    """Of 10 to 30 vertices, whose names give the student away."""
    graph = (random_pi_graph, random_trapezoid_graph)[student % 2](10 + student % 21, student)
    return Document.of([f"{student}.{k}" for k in graph], graph.edges)


@cache
def expected(student: int) -> tuple[str, str, str]:
    """The link, and the verdict and the names as the first page has them."""
    document = own_graph(student)
    return to_query(document) or "", headline(document.analyze().verdict), json.dumps(document.names)


def attend(address: str, connections: ExitStack, student: int) -> list[float]:
    """Open the first page and every stage, with no pause. Every page must be about this student's graph."""
    query, answer, names = expected(student)
    tab = connections.enter_context(open_tab(address))
    times = []
    for page in ["", *STAGE]:
        start = perf_counter()
        # Only the first request has the link, so the rest must come from this client's own session.
        shown = run_page(tab, page, "" if page else query)
        times.append(1000 * (perf_counter() - start))
        if query not in shown or (not page and (answer not in shown or names not in shown)):
            raise SystemExit(f"Student {student} got a wrong /{page}.")
    return times


if __name__ == "__main__":
    halls = {"alone": [STUDENTS + 1], "own graphs": [*range(STUDENTS)], "one link": [TEACHER] * LECTURE}
    with serving() as (served, pid), ExitStack() as held, ThreadPoolExecutor(LECTURE) as pool:
        server, visit, alone = psutil.Process(pid), partial(attend, served, held), 0.0
        visit(STUDENTS)  # The first run imports the app.
        titles = ("pages", "median, ms", "slowest, ms", "all, s", "server memory, MB")
        header("hall", "clients", *titles, "slowest ÷ (clients × lone median)", "target")
        for name, students in halls.items():
            list(map(expected, students))
            began = perf_counter()
            waits = [wait for times in pool.map(visit, students) for wait in times]
            took, memory = perf_counter() - began, server.memory_info().rss / 1e6
            verdict = against(max(waits) / (len(students) * alone), TARGET) if alone else ["", ""]
            row([name, len(students), len(waits), median(waits), max(waits), took, memory, *verdict])
            alone = alone or median(waits)
