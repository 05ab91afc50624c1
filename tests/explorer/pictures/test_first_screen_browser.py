"""What a lecture needs must be on the screen without scrolling."""

from playwright.sync_api import expect

from pi_explorer._model.links import to_query
from scripts.driving import settle
from tests.support.awkward import SMALL


def whole_on_screen(page, selector, count):
    expect(page.locator(selector)).to_have_count(count)
    for node in page.locator(selector).all():
        expect(node).to_be_in_viewport(ratio=0.99)


def test_domination_has_each_graph_beside_its_matrix(visit):
    page = visit("domination", g="GEjenw")
    whole_on_screen(page, ".picture", 5)
    for name in ("domination", "complement"):
        rows, matrix = (page.locator(f'[data-scene="{name}{end}"]').bounding_box() for end in ("", "-matrix"))
        assert rows["y"] == matrix["y"]
        assert rows["width"] > 600


def test_a_small_proof_is_whole_and_the_fixes_are_one_click_away(visit):
    page = visit("why-not", g="GEjdm[")
    whole_on_screen(page, ".st-key-why .picture", 2)
    apply = page.get_by_role("button", name="Apply")
    expect(apply).not_to_be_in_viewport()
    page.get_by_role("link", name="What would fix it ↓").click()
    expect(apply).to_be_in_viewport()
    settle(page)
    apply.click()
    expect(page.get_by_text("Yes: this is a simple-triangle")).to_be_in_viewport()


def test_long_names_stay_on_the_canvas_and_a_tablet_shows_it_with_the_triangles(visit, server):
    page = visit(url=f"{server}/?{to_query(SMALL['long names'])}")
    frame = page.locator(".canvas").bounding_box()
    boxes = [node.bounding_box() for node in page.locator(".vertex rect").all()]
    assert len(boxes) == 8
    assert all(0 <= box["x"] - frame["x"] <= frame["width"] - box["width"] for box in boxes)
    page.set_viewport_size({"width": 768, "height": 1024})
    whole_on_screen(page, ".canvas, .picture", 2)


def test_a_link_to_a_step_scrolls_to_its_pictures(visit):
    page = visit("why-not", g="FUxo?", step=2)
    expect(page.locator(".counter")).to_have_text("2 / 3")
    whole_on_screen(page, ".st-key-why .picture", 3)
