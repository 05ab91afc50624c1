"""Thirty websocket clients at once, each with its own graph: `python -m benchmarks.classroom`."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from statistics import median
from time import perf_counter

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Subprotocol

from benchmarks.tools import header, row
from pi_engine.families import random_pi_graph, random_trapezoid_graph
from pi_explorer._features.stages import STAGE
from pi_explorer._model.document import Document
from pi_explorer._model.links import to_query
from pi_explorer._model.words import headline
from scripts.driving import serving

STUDENTS = 30


def own_graph(student: int) -> Document:
    """Of 10 to 30 vertices, whose names give the student away."""
    graph = (random_pi_graph, random_trapezoid_graph)[student % 2](10 + student % 21, student)
    return Document.of([f"{student}.{k}" for k in graph], graph.edges)


def run_page(socket: ClientConnection, page: str, query: str) -> str:
    """All prose and component data of one run of a page."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    socket.send(request.SerializeToString())
    shown = []
    while (message := ForwardMsg.FromString(bytes(socket.recv(120, decode=False)))).WhichOneof(
        "type"
    ) != "script_finished":
        element = message.delta.new_element
        if element.HasField("exception"):
            raise SystemExit(f"/{page} failed: {element.exception.message}")
        shown += [element.html.body, element.bidi_component.json]
    return "".join(shown)


def attend(address: str, connections: ExitStack, student: int) -> list[float]:
    """Open the first page and every stage, with no pause. Every page must be about this student's graph."""
    document = own_graph(student)
    query, answer = to_query(document) or "", headline(document.analyze().verdict)
    url = address.replace("http", "ws") + "/_stcore/stream"
    socket = connections.enter_context(
        connect(url, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None)
    )
    times = []
    for page in ["", *STAGE]:
        start = perf_counter()
        # Only the first request has the link, so the rest must come from this client's own session.
        shown = run_page(socket, page, "" if page else query)
        times.append(1000 * (perf_counter() - start))
        if query not in shown or (
            not page and (answer not in shown or json.dumps(document.names) not in shown)
        ):
            raise SystemExit(f"Student {student} got a wrong /{page}.")
    return times


if __name__ == "__main__":
    with serving() as (served, pid), ExitStack() as held, ThreadPoolExecutor(STUDENTS) as pool:
        server, visit = psutil.Process(pid), partial(attend, served, held)
        visit(STUDENTS)  # The first run imports the app.
        header("clients", "pages", "median, ms", "slowest, ms", "all, s", "server memory, MB")
        for students in (range(STUDENTS + 1, STUDENTS + 2), range(STUDENTS)):
            began = perf_counter()
            waits = [wait for times in pool.map(visit, students) for wait in times]
            took, memory = perf_counter() - began, server.memory_info().rss / 1e6
            row([len(students), len(waits), median(waits), max(waits), took, memory])
