import re

from playwright.sync_api import expect

from scripts.driving import settle
from tests.support.gestures import copy_link


def test_step_through_the_reason_apply_a_fix_and_see_triangles(visit):
    page = visit("why-not", g="G?zUvK")
    caption = page.locator(".caption")
    arrows = page.locator('[data-scene="proof"] .picture .shape.arrow:not(.gone)')
    expect(caption).to_contain_text("Suppose")
    expect(arrows).to_have_count(4)
    page.get_by_label("Next step").click()
    expect(arrows).to_have_count(6)
    page.get_by_label("Last step").click()
    expect(caption).to_contain_text("reverses what we supposed")

    page.get_by_role("combobox").click()
    page.keyboard.type("Add")
    page.get_by_role("option", name="Add the edge 0–1").click()
    page.get_by_role("button", name="Apply").click()
    expect(page.get_by_text("Applied: Add the edge 0–1.")).to_be_visible()
    expect(page.get_by_text("Yes: this is a simple-triangle")).to_be_in_viewport()
    settle(page)
    expect(page.locator('[data-scene="triangles"]')).to_be_in_viewport()
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_text("It is atlas entry 8.5")).to_be_visible()


def test_the_atlas_draws_a_witness_and_opens_a_graph_in_one_click(visit):
    page = visit("atlas", g="Cl")
    page.locator('[data-key="class:permutation"]').click()
    expect(page.locator('[data-scene="segments"]')).to_be_visible()
    page.locator('.text[data-key^="open:"]', has_text="prism").click()
    expect(page.get_by_role("heading", name="PI Explorer")).to_be_visible()
    expect(page.get_by_text("but not even a trapezoid graph")).to_be_visible()
    page.get_by_role("link", name="Atlas").first.click()
    page.locator('[data-scene="entry-6.1"] .text').click()
    expect(page.get_by_text("It is the net")).to_be_visible()


def test_a_copied_link_opens_at_the_same_step_and_only_on_that_page(visit):
    page = visit("coloring", g="GEjdm[")
    page.locator('.st-key-figure-coloring [data-scene="graph"] .dot').first.click()
    expect(page).to_have_url(re.compile("pin="))
    for _ in range(6):
        page.get_by_label("Next step").click()
    expect(page).not_to_have_url(re.compile("pin="))
    other = visit(url=copy_link(page))
    expect(other.locator(".counter")).to_have_text("7 / 13")
    other.get_by_role("link", name="Why not?").first.click()
    expect(other.locator(".st-key-why .counter")).to_have_text("1 / 4")
