"""One user's Next while another works on 2,000 vertices: `python -m benchmarks.long_work`."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import count
from statistics import median

from playwright.sync_api import Page

from benchmarks.latency import REST_MS, next_times
from benchmarks.memory import SIZE, walk_a_large_graph
from benchmarks.tools import against, header, row
from pi_explorer._model.links import to_query
from pi_explorer._model.samples import samples
from scripts.driving import chromium, serving, settle

TARGET = 2
_copies = count()


def nexts_while(page: Page, address: str, is_busy: Callable[[], bool], rounds: int = 3) -> list[float]:
    """Walk through the stages, each time under new names, so that no picture has been made before."""
    times: list[float] = []
    while len(times) < 8 * rounds and is_busy():
        sample, copy = samples()["first-example"].document, next(_copies)
        page.goto(f"{address}/?{to_query(replace(sample, names=tuple(f'{x}{copy}' for x in sample.names)))}")
        settle(page)
        for time in next_times(page):
            if not is_busy():
                return times
            times.append(time)
    return times


def start_a_handout(page: Page, address: str) -> Callable[[], bool]:
    """Gives a function that says whether it is still being made."""
    page.goto(address)
    page.get_by_role("button", name="Generate").click()
    page.get_by_role("spinbutton", name="Vertices").fill(str(SIZE))
    page.get_by_role("button", name="Make it").click()
    page.get_by_role("button", name="Too large for a link").wait_for(timeout=300_000)
    settle(page)
    page.wait_for_timeout(5 * REST_MS)
    page.get_by_role("button", name="Download").first.click()
    downloads: list[object] = []
    page.on("download", lambda download: downloads.append(download))
    page.get_by_role("button", name="Handout (PDF)").click()
    return lambda: not downloads


if __name__ == "__main__":
    with serving() as (app, _), chromium() as browser, ThreadPoolExecutor(1) as pool:
        user, other = (browser.new_page(viewport={"width": 1366, "height": 768}) for _ in range(2))
        nexts_while(user, app, lambda: True, rounds=1)  # The first run imports the app.
        usual = median(nexts_while(user, app, lambda: True, rounds=2))
        header("the other user", "clicks", "Next, ms", "slowest, ms", "usual Next, ms", "ratio", "target")

        def report(what: str, times: list[float]) -> None:
            if not times:
                raise SystemExit(f"The other user finished before the first click: {what}.")
            row([what, len(times), median(times), max(times), usual, *against(median(times) / usual, TARGET)])

        walking = pool.submit(walk_a_large_graph, app, 0)
        report("opens every stage", nexts_while(user, app, lambda: not walking.done()))
        walking.result()
        report("makes a handout", nexts_while(user, app, start_a_handout(other, app)))
