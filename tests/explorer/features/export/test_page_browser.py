"""Saved pages in Chromium, from `file://` and with no server."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import pi_explorer
from tests.support.gestures import press, shapes
from tests.support.reference import graph
from tests.support.screens import PHONE, axe_faults

NAMES = ["</script><script>alert(1)", "<!--", "<img src=x onerror=alert(1)>", '"&amp;']


@pytest.fixture
def open_file(browser, tmp_path):
    """Fails on any request but the one for the file, and on any error or dialog."""
    contexts, faults = [], []

    def open_text(text, **context):
        (file := tmp_path / "page.html").write_text(text, encoding="utf-8")
        contexts.append(browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **context}))
        page = contexts[-1].new_page()
        page.on("request", lambda request: request.url == file.as_uri() or faults.append(request.url))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("dialog", faults.append)
        page.goto(file.as_uri())
        return page

    yield open_text
    for context in contexts:
        context.close()
    assert not faults


def shown(page):
    return page.locator("section:not([hidden])")


def test_pointing_pinning_stepping_and_the_arrow_keys(open_file):
    page = open_file(pi_explorer.explore(graph("GEjenw")).html)
    shapes(page, "graph", '.dot[data-key="v:3"]').hover()
    expect(shapes(page, "triangles", '.lit[data-key="v:3"]').first).to_be_visible()
    shapes(page, "graph", '.dot[data-key="v:3"]').click()
    page.mouse.move(0, 0)
    page.keyboard.press("ArrowRight")
    expect(shown(page).locator("h1")).to_have_text("1. Order")
    expect(shapes(shown(page), "hasse", '.lit[data-key="v:3"]')).to_be_visible()
    page.keyboard.press("<")
    page.keyboard.press(".")
    expect(shown(page).locator(".counter")).to_contain_text("2 /")
    page.reload()
    expect(shown(page).locator("h1")).to_have_text("1. Order")


@pytest.mark.parametrize(("theme", "paper"), [("light", "rgb(255, 255, 255)"), ("dark", "rgb(14, 17, 23)")])
def test_a_no_plays_its_proof_in_the_theme_of_the_reader(open_file, theme, paper):
    page = open_file(pi_explorer.explore(nx.petersen_graph()).html, color_scheme=theme)
    expect(page.locator("body")).to_have_css("background-color", paper)
    press(page, "Why not?")
    before = shown(page).locator(".stepped .caption").inner_text()
    press(page, "Next step")
    expect(shown(page).locator(".stepped .caption")).not_to_have_text(before)
    assert axe_faults(page) == []


def test_names_stay_text_and_nothing_scrolls_sideways_on_a_phone(open_file):
    page = open_file(pi_explorer.explore(nx.cycle_graph(NAMES)).html, viewport=PHONE)
    said = ""
    for tab in page.locator("#tabs button").all():
        tab.click()
        said += shown(page).text_content()
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert [name for name in NAMES if name not in said] == []
    expect(page.locator("img")).to_have_count(0)


def test_two_cells_do_not_disturb_each_other(open_file):
    cell = pi_explorer.explore(nx.cycle_graph(4), height=360)._repr_html_()
    page = open_file(f'<meta charset="utf-8">{cell}{cell}')
    one, other = (page.frame_locator("iframe").nth(k) for k in range(2))
    shapes(one, "graph", '.dot[data-key="v:1"]').click()
    expect(shapes(one, "triangles", ".lit").first).to_be_attached()
    expect(shapes(other, "triangles", ".lit")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    expect(shown(one)).to_have_attribute("data-name", "order")
    expect(shown(other)).to_have_attribute("data-name", "verdict")
