"""The memory of an idle server, after three tabs with 2,000 vertices: `python -m benchmarks.memory`.

It waits five minutes. Worker processes are counted.
"""

from contextlib import suppress
from time import sleep

import psutil

from benchmarks.tools import against, header, row
from pi_engine import bitsets
from pi_explorer._features.stages import STAGE
from pi_explorer._model import links
from pi_explorer._model.document import Document
from scripts.clients import open_tab, run_page
from scripts.driving import serving

SIZE, TABS, MINUTES, TARGET = 2000, 3, 5, 2


def walk_a_large_graph(address: str, number: int) -> None:
    """Open the first page and all stages of K₂,…,₂, which takes the most memory, and packs into a link."""
    n = SIZE - 2 * number
    rows = tuple(bitsets.everything(n) & ~(3 << (i & ~1)) for i in range(n))
    query = f"s={links.VERSION}.{links._pack(Document(tuple(map(str, range(n))), rows))}"
    with open_tab(address) as tab:
        for page in ["", *STAGE]:
            if f"{n:,} vertices, PI" not in run_page(tab, page, "" if page else query):
                raise SystemExit(f"/{page} is not about the large graph.")


def megabytes(server: psutil.Process) -> float:
    """With its workers."""
    total = 0
    for process in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total / 1e6


if __name__ == "__main__":
    with serving() as (app, pid):
        served = psutil.Process(pid)
        with open_tab(app) as first:
            run_page(first, "")
        start = megabytes(served)
        for tab_number in range(TABS):
            walk_a_large_graph(app, tab_number)
        full = megabytes(served)
        sleep(60 * MINUTES)
        idle = megabytes(served)
        header("after one page, MB", "after the tabs, MB", f"{MINUTES} minutes later, MB", "ratio", "target")
        row([start, full, idle, *against(idle / start, TARGET)])
