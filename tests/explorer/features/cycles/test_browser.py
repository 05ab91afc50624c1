"""The gestures of the alternating cycles lab."""

import re

from playwright.sync_api import expect

from scripts.driving import settle
from tests.support.screens import PHONE, lasting, phone_faults


def click_middle(page, shape):
    """A level line has a box of no height, which Playwright takes for invisible."""
    box = shape.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def test_the_menu_opens_the_small_example_which_a_tap_solves_and_a_reload_keeps(visit):
    page = visit("sandbox", g="Dhc", context={"has_touch": True})
    page.get_by_test_id("stTopNavSection").filter(has_text="Labs").click()
    page.get_by_test_id("stTopNavDropdownLink").filter(has_text="Alternating cycles").click()
    expect(page.get_by_text("No line can do that. Click an edge")).to_be_visible()
    page.set_viewport_size(PHONE)
    settle(page)
    assert not lasting(phone_faults, page)
    page.locator('[data-scene="cycle"] .text', has_text="blue").first.tap()
    expect(page).to_have_url(re.compile("g=Dhc&example=rb"))
    page.reload()
    expect(page.get_by_text("the triangles cross like an X")).to_be_visible()
    page.get_by_role("button", name="Open the whole lab").tap()
    expect(page.get_by_text("There is no H")).to_be_visible()


def test_one_click_rids_the_octahedron_of_its_monochromatic_ac6(visit):
    page = visit("cycles", g="Cl")
    page.get_by_role("button", name="Examples").click()
    page.get_by_role("button", name="Octahedron").click()
    expect(page.get_by_text("Red has a monochromatic AC₆")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Octahedron")).to_be_hidden()
    settle(page)
    ceiling = page.locator('[data-scene="red"] .text', has_text="ceiling 2").get_attribute("data-key")
    click_middle(page, page.locator(f'[data-scene="red"] .line[data-key="{ceiling}"]'))
    expect(page.get_by_text("so it has a threshold completion")).to_have_count(2)
    expect(page).to_have_url(re.compile("paint-h=flip"))
    page.reload()
    expect(page.get_by_text("so it has a threshold completion")).to_have_count(2)


def test_quick_clicks_trace_a_cycle_and_a_click_on_the_list_chooses_one(visit):
    page = visit("cycles", g="Dhc", view="hand")
    boxes = [page.locator(f'[data-scene="by-hand"] [data-key="node:{k}"]').bounding_box() for k in range(5)]

    def click(*nodes):
        for k in nodes:
            page.mouse.click(boxes[k]["x"] + 15, boxes[k]["y"] + 15)

    click(0, 2, 3, 4)
    expect(page.get_by_text("stops alternating at step 3")).to_be_visible()
    click(0, 1, 4, 0)
    expect(page.get_by_text("you have found an AC₆ (AP₅)")).to_be_visible()
    page.get_by_text("List cycles").click()
    page.locator('.area[data-key="cycle:3"]').click()
    expect(page.locator(".caption")).to_contain_text("0–2–3–0–1–4–0 is an AC₆")
