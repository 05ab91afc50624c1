import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from pi_engine import verify
from pi_explorer._features.stages import STAGE, STAGES
from pi_explorer._model.links import to_query
from scripts.driving import serving, settle
from tests.support import awkward
from tests.support.gestures import center, copy_link, drag, go, press, shapes, spot, strokes


def test_a_restart_of_the_server_loses_no_edit(visit):
    with serving() as (address, _):
        page = visit(url=f"{address}/order?g=Cl")
        press(page, "Back")
        press(page, "Add a vertex")
        page.wait_for_url("**s=1.*")
    state = page.get_by_test_id("stApp")
    expect(state).not_to_have_attribute("data-test-connection-state", "CONNECTED")
    with serving(port=int(address.rpartition(":")[2])):
        expect(state).to_have_attribute("data-test-connection-state", "CONNECTED", timeout=60_000)
        with page.expect_event("load"):
            page.get_by_role("button", name="Generate").click()
        expect(page.locator(".st-key-corner")).to_contain_text("5 vertices")


def test_the_arrow_keys_walk_through_the_stages_and_back_returns(visit):
    page = visit(g="Cl")
    for number, stage in enumerate(STAGES, start=1):
        page.keyboard.press("ArrowRight")
        expect(page.locator("h1")).to_have_text(f"{number}. {stage.title}")
        settle(page)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("h1")).to_have_text("7. Cover")
    page.wait_for_url("**/cover?g=Cl")
    page.go_back()
    expect(page.locator("h1")).to_have_text("8. Triangles")
    page.wait_for_url("**/triangles?g=Cl")


def test_hovering_and_stepping_need_no_server(visit):
    page = visit("conflict", g="Cl")
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    page.reload()
    settle(page)
    assert sent
    sent.clear()
    page.mouse.move(*center(shapes(page, "conflicts", ".line")))
    for scene, count in {"split": 4, "graph": 4}.items():
        expect(strokes(page, scene)).to_have_count(count)
    expect(page.locator(".caption")).to_contain_text("0\xa0≺\xa02")
    press(page, "First step")
    expect(page.locator(".code .current")).to_contain_text("while some promise")
    press(page, "Next step")
    expect(page.locator(".caption")).to_contain_text("Take a new variable")
    press(page, "Play")
    expect(page.locator(".counter")).to_have_text("4 / 4")
    assert not sent


def test_a_vertex_lights_up_in_every_picture(visit):
    page = visit()
    page.locator('[data-vertex="0"]').hover()
    expect(shapes(page, "triangles", ".text.lit").first).to_have_text("a")
    page = visit("domination")
    shapes(page, "domination", '[data-key="v:0"]').first.hover()
    expect(shapes(page, "complement", ".dot.lit")).to_have_text(["a", "a"])
    expect(shapes(page, "complement-matrix", ".area.lit")).to_have_count(2)


def test_a_pin_is_carried_to_the_next_page(visit):
    page = visit("conflict")
    page.mouse.click(*center(shapes(page, "conflicts", ".line").first))
    page.wait_for_url("**pin=c*")
    page.mouse.move(0, 0)
    page.keyboard.press("ArrowRight")
    expect(page.locator("h1")).to_have_text("5. Clauses")
    expect(page.locator('[data-scene="phi1"]')).to_be_visible()
    expect(strokes(page, "split")).to_have_count(4)
    expect(page.locator(".caption")).to_contain_text("conflict")
    press(page, "Unpin")
    expect(strokes(page, "split")).to_have_count(0)


def test_triangles_are_laid_down_one_at_a_time(visit):
    page = visit("triangles", g="Cl")
    for key, triangles in [("<", 0), (".", 0), (".", 1), (".", 2), (">", 4)]:
        page.keyboard.press(key)
        expect(shapes(page, "triangles", ".area")).to_have_count(2 * triangles)


def test_a_copied_link_reopens_the_same_view_in_a_fresh_browser(visit):
    page = visit()
    drag(page, center(page.locator('[data-vertex="2"] rect')), spot(page, 0.95, 0.95))
    settle(page)
    press(page, "Next")
    expect(page.locator("h1")).to_have_text("1. Order")
    settle(page)
    link = copy_link(page)

    def drawing(of):
        return shapes(of, "graph", ".dot").evaluate_all("nodes => nodes.map((node) => node.innerHTML)")

    assert drawing(visit(url=link)) == drawing(page) != drawing(visit("order"))


@pytest.mark.parametrize("code", ["GEjenw", "G?zUvK"])
def test_names_stay_text_on_every_page(visit, server, code):
    query = to_query(awkward.named(code, awkward.MARKUP))
    page = visit(url=f"{server}/?{query}&pin=v:0")
    expect(page.locator(".vertex title")).to_have_text(list(awkward.MARKUP))
    for address in [*STAGE, "why-not", "atlas", "cycles", "formulas", "sandbox"]:
        go(page, address)
        if address == "split":
            expect(page.locator(".caption var").first).to_have_text("<b>x</b>")
        markup = page.get_by_test_id("stMain").locator(
            "b:text-is('x'), img, .katex, [data-testid=stException]"
        )
        assert markup.evaluate_all("nodes => nodes.map((node) => node.outerHTML)") == [], address


def test_a_large_graph_gets_zoomable_matrices_and_a_download_for_a_link(visit):
    page = visit()
    page.get_by_role("button", name="Generate").click()
    page.get_by_role("spinbutton", name="Vertices").fill("1000")
    press(page, "Make it")
    expect(page.locator(".js-plotly-plot")).to_have_count(2, timeout=60_000)
    settle(page)
    page.get_by_role("button", name="Download").first.click()
    expect(page.get_by_role("button", name="Handout (PDF)")).to_be_visible()
    settle(page)
    expect(page.get_by_role("dialog", name="Generate")).to_have_count(0)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Too large for a link").click()
    expect(page.get_by_role("button", name="Handout (PDF)")).to_have_count(0)
    with page.expect_download() as download:
        press(page, "GraphML")
    assert Path(download.value.path()).read_text().count("<node ") == 1000


def test_downloads_by_keyboard_alone(visit):
    page = visit("triangles")
    page.keyboard.press("d")
    expect(page.get_by_role("button", name="graph6")).to_be_visible()

    def fetch(label):
        target = page.get_by_role("button", name=label, exact=True)
        for _ in range(15):
            if not target.evaluate("node => node === document.activeElement"):
                page.keyboard.press("Tab")
        with page.expect_download(timeout=120_000) as download:
            page.keyboard.press("Enter")
        return Path(download.value.path()).read_bytes()

    assert page.url.encode() in fetch("TikZ")
    assert fetch("Handout (PDF)").startswith(b"%PDF")
    saved = fetch("Web page (HTML)")
    assert b"Do the triangles meet" in saved
    assert b"drawPagesWhole" not in saved  # Only the app's own pages get the prelude.
    assert fetch("graph6") == b"GEjenw\n"
    record = json.loads(fetch("Result record (JSON)"))
    assert record["vertices"] == list("abcdefgh")
    verify(record)


def test_escape_closes_the_downloads_after_a_handout(visit):
    page = visit(g="@")
    page.keyboard.press("d")
    with page.expect_download(timeout=120_000):
        page.get_by_role("button", name="Handout (PDF)").press("Enter")
    page.evaluate("document.activeElement.blur()")  # As happens whenever the file takes a moment.
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
