"""The app in Chromium, beside a bare Streamlit page: `python -m benchmarks.latency`.

Times are taken in the page, from the gesture to the frame after the new content is there.
"""

from statistics import median

from playwright.sync_api import Page

from benchmarks.tools import against, header, row
from pi_engine.families import random_pi_graph
from pi_explorer._model.document import Document
from pi_explorer._model.links import to_query
from pi_explorer._model.samples import samples
from scripts.driving import chromium, serving, settle

_RUN = ("-m", "streamlit", "run", "benchmarks/bare_page.py", "--server.headless=true")
BARE = (*_RUN, "--runner.postScriptGC=true", "--runner.fastReruns=true", "--server.port")
"""With Streamlit's own defaults."""
TUNED = (*_RUN, "--server.port")
"""With the settings of the app, which spare each run a garbage collection."""
REST_MS = 700
_WATCH = """([selector, text]) => {
  const hosts = () => [...document.querySelectorAll('[data-testid^="stBidiComponent"]')];
  const roots = () => [document, ...hosts().map((host) => host.shadowRoot).filter(Boolean)];
  const there = () => roots().some((root) =>
    [...root.querySelectorAll(selector)].some((node) => node.textContent.includes(text)));
  if (there()) throw new Error(`${selector} is there before the gesture`);
  window.measured = new Promise((resolve, reject) => addEventListener("pointerup", ({ timeStamp }) => {
    setTimeout(reject, 60000, new Error(`${selector} did not come`));
    const done = () => resolve(performance.now() - timeStamp);
    const look = () => there() ? setTimeout(done) : requestAnimationFrame(look);
    look();
  }, { once: true, capture: true }));
}"""


def timed_click(page: Page, target: str, selector: str, text: str = "") -> float:
    """Milliseconds from a click on the button `target` until `selector` holds `text`."""
    page.wait_for_timeout(REST_MS)
    page.evaluate(_WATCH, [selector, text])
    page.get_by_role("button", name=target).first.click()
    return float(page.evaluate("window.measured"))


def bare_times(page: Page, start: int) -> list[float]:
    """Twelve round trips."""
    page.bring_to_front()
    return [timed_click(page, "Count", '[data-testid="stText"]', f"count {start + k}") for k in range(1, 13)]


def edit_times(page: Page, n: int) -> list[float]:
    """Add a vertex and take it back, until the triangles beside the verdict have followed."""
    edits = [("Add a vertex", n + 1), ("Undo", n)] * 6
    return [
        timed_click(page, button, f'.picture[aria-label^="{count} triangles"]') for button, count in edits
    ]


def next_times(page: Page) -> list[float]:
    """Through all stages, until the figure of each has a picture."""
    marks = [
        "hasse",
        "domination",
        "split",
        "conflicts",
        "phi1",
        "coloring",
        "red-staircase",
        "triangles",
    ]
    return [timed_click(page, "Next", f'[data-scene="{mark}"]') for mark in marks]


if __name__ == "__main__":
    documents = {
        "warm-up": samples()["k2222"].document,
        "the first sample, 8 vertices": samples()["first-example"].document,
        "the sample of 30 vertices": samples()["thirty"].document,
        "a dense PI graph, 29 vertices": Document.from_networkx(random_pi_graph(29, 1)),
    }
    with (
        serving() as (app, _),
        serving(BARE) as (one, _),
        serving(TUNED) as (other, _),
        chromium() as browser,
    ):
        page, bare, tuned = (browser.new_page(viewport={"width": 1366, "height": 768}) for _ in range(3))
        bare.goto(one)
        tuned.goto(other)
        header("graph", "gesture", "ms", "bare page, ms", "ratio", "target", "tuned bare page, ms", "ratio")
        for number, (name, document) in enumerate(documents.items()):
            page.goto(f"{app}/?{to_query(document)}")
            settle(page)
            edits, nexts = edit_times(page, len(document.names)), next_times(page)
            unit, tuned_unit = (median(bare_times(plain, 12 * number)) for plain in (bare, tuned))
            times = {"edit": (median(edits), 2), "Next": (median(nexts), 2), "slowest Next": (max(nexts), 3)}
            for gesture, (time, target) in times.items():
                if number:
                    row(
                        [
                            name,
                            gesture,
                            time,
                            unit,
                            *against(time / unit, target),
                            tuned_unit,
                            time / tuned_unit,
                        ]
                    )
