import psutil
from playwright.sync_api import expect

from pi_explorer._model import links
from pi_explorer._model.document import Document
from scripts.driving import serving
from tests.support.gestures import press

# A Matplotlib that hangs in the first worker, and is too old in the second.
MATPLOTLIB = """import pathlib, time
tried = pathlib.Path(__file__).with_name("tried")
if tried.exists():
    raise ImportError("too old")
tried.touch()
time.sleep(600)
"""


def test_a_download_can_be_canceled_and_a_failed_one_says_so(visit, tmp_path, monkeypatch):
    (tmp_path / "matplotlib.py").write_text(MATPLOTLIB)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with serving(log=tmp_path / "log") as (address, pid):
        # This is also the very first request, for which Streamlit would skip a shell beside `pages/`.
        page = visit(url=f"{address}/conflict?g=EUxo")
        expect(page.locator("h1")).to_have_text("4. Conflict graph")
        page.keyboard.press("d")
        press(page, "SVG")
        expect(page.get_by_role("progressbar")).to_be_visible()
        while not (tmp_path / "tried").exists():
            expect(page.get_by_role("progressbar")).to_be_visible()
            page.wait_for_timeout(100)
        press(page, "Cancel")
        expect(page.get_by_text(".svg. Canceled.")).to_be_visible()
        assert not psutil.Process(pid).children()
        assert "Traceback" not in (tmp_path / "log").read_text()
        press(page, "PNG")
        expect(page.get_by_text(".png. This is a fault")).to_contain_text("too old", timeout=60_000)
        page.close()


def test_the_analysis_of_a_large_graph_can_be_canceled(browser, server):
    n = 2000
    rows = tuple((2**n - 1) & ~(3 << (i & ~1)) for i in range(n))
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{server}/?s=1.{links._pack(Document(tuple(map(str, range(n))), rows))}")
        expect(page.get_by_text("Analyzing 2,000 vertices")).to_be_visible(timeout=60_000)
        press(page, "Cancel")
        expect(page.get_by_role("alert")).to_contain_text("Canceled.\nThis is a sample graph instead.")
