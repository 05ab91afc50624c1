"""Every page on a phone with touch, and under axe-core. One tab walks through them all, which is cheap."""

from pathlib import Path

from playwright.sync_api import expect

from pi_engine.families import random_pi_graph
from pi_explorer._model.document import Document
from pi_explorer._model.glossary import GLOSSARY
from pi_explorer._model.links import to_query
from pi_explorer._model.samples import samples
from pi_explorer._shell.menu import MENU
from scripts.driving import settle
from tests.support.gestures import go, press
from tests.support.screens import PHONE, axe_faults, lasting, phone_faults

PAGES = [address for pages in MENU.values() for address in pages]


def test_every_page_fits_a_phone_and_passes_axe_in_the_dark(visit):
    page = visit(PAGES[-1], context={"has_touch": True, "color_scheme": "dark"})
    page.set_viewport_size(PHONE)
    faults = {}
    for address in PAGES:
        go(page, address)
        faults[address] = lasting(phone_faults, page) + lasting(axe_faults, page)
    assert {address: found for address, found in faults.items() if found} == {}


def on_a_phone(visit, server, path, document):
    page = visit(url=f"{server}/{path}?{to_query(document)}", context={"has_touch": True})
    page.set_viewport_size(PHONE)
    page.wait_for_timeout(500)
    return page


def test_thirty_vertices_keep_every_name_on_a_phone_and_in_their_order(visit, server):
    page = on_a_phone(visit, server, "triangles", samples()["thirty"].document)
    assert lasting(phone_faults, page) == []
    boxes = "nodes => nodes.map((node) => [node.textContent, node.getBoundingClientRect().toJSON()])"
    apexes, chain = (
        page.locator(f'[data-scene="{scene}"] [data-key] text:visible').evaluate_all(boxes)
        for scene in ("triangles", "linear-order")
    )
    from_the_left = [name for name, box in sorted(apexes, key=lambda it: it[1]["left"] + it[1]["right"])]
    as_a_text = [name for name, box in sorted(chain, key=lambda it: (round(it[1]["top"]), it[1]["left"]))]
    assert len(set(as_a_text)) == 30
    assert as_a_text == from_the_left
    expect(page.get_by_text("Read it like a text")).to_be_visible()
    expect(page.get_by_text("Not every label fits")).to_have_count(0)

    page.set_viewport_size({"width": 1366, "height": 768})
    expect(page.get_by_text("Read it like a text")).to_have_count(0)
    expect(page.locator(".crowded")).to_have_count(0)


def test_a_label_that_does_not_fit_a_phone_comes_back_with_a_tap(visit, server):
    page = on_a_phone(visit, server, "", Document.from_networkx(random_pi_graph(48, 2)))
    assert lasting(phone_faults, page) == []
    for address in ("domination", "cover", "triangles"):
        go(page, address)
        page.wait_for_timeout(500)
        assert lasting(phone_faults, page) == []
    picture = page.locator('[data-scene="triangles"]')
    expect(picture.get_by_text("Not every label fits")).to_be_visible()
    names = picture.locator(".text[data-key]")
    keys = "nodes => nodes.map((node) => node.dataset.key)"
    shown = names.and_(page.locator(":not(.crowded)")).evaluate_all(keys)
    key = next(key for key in names.evaluate_all(keys) if key not in shown)
    picture.locator(f'.area[data-key="{key}"]').last.tap()
    expect(picture.locator(f'.text[data-key="{key}"] text').first).to_be_visible()
    assert not [fault for fault in phone_faults(page) if "covers" in fault or "px" in fault]

    # The check can fail.
    picture.locator(".crowded").evaluate_all("all => all.forEach((it) => it.classList.remove('crowded'))")
    assert any("covers" in fault for fault in phone_faults(page))


def test_a_stage_by_touch_and_on_a_projector(visit):
    page = visit("order", context={"has_touch": True})
    picture, caption = page.locator('[data-scene="graph"] .picture'), page.locator(".caption")
    sizes = [node.bounding_box()["height"] for node in (picture, caption)]
    page.set_viewport_size({"width": 1920, "height": 1080})
    for node, size in zip((picture, caption), sizes, strict=True):
        assert node.bounding_box()["height"] > 1.35 * size
    assert not lasting(axe_faults, page)

    page.set_viewport_size(PHONE)
    assert page.get_by_role("navigation", name="Stages").bounding_box()["height"] < 45
    page.locator(".inset").scroll_into_view_if_needed()
    for seen in (page.locator(".stepper"), caption, page.locator(".inset .picture")):
        expect(seen).to_be_in_viewport(ratio=0.99)
    page.locator('.opening dfn[data-term="P"]').last.tap()
    expect(page.get_by_role("tooltip")).to_have_text(GLOSSARY["P"])

    # The checks can fail.
    caption.evaluate("node => Object.assign(node.style, { color: '#eee', width: '500px' })")
    picture.evaluate("node => (node.querySelector('text').style.fontSize = '5px')")
    assert [fault.split(":")[0] for fault in axe_faults(page)][:1] == ["color-contrast"]
    assert {"edge", "px"} <= {fault.split()[-1] for fault in phone_faults(page)}


def test_in_triangles_is_downloaded_at_the_current_step(visit):
    page = visit("order")
    words = page.locator(".inset .words")
    resting = words.inner_text()
    press(page, "First step")
    press(page, "Next step")
    expect(words).not_to_have_text(resting)
    page.get_by_role("button", name="Download").click()
    page.get_by_role("dialog").get_by_role("combobox").click()
    page.get_by_role("option", name="In triangles").click()
    settle(page)
    with page.expect_download() as download:
        press(page, "TikZ")
    assert download.value.suggested_filename == "in-triangles.tex"
    assert f"% {words.inner_text()[:60]}" in Path(download.value.path()).read_text(encoding="utf-8")
