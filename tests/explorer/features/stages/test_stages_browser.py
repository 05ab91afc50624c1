"""What a student sees on a laptop, and what a flip sets in motion."""

import pytest
from playwright.sync_api import expect

from pi_explorer._features.stages import STAGES
from scripts.driving import settle
from tests.support.reference import ONE_OF_EACH

_WATCH = """node => {
  window.places = new Set();
  const note = () => window.places.add([...node.querySelectorAll('[data-scene="triangles"] .area')]
    .map((shape) => shape.firstChild.getAttribute("points") ?? shape.firstChild.getAttribute("d")).join());
  note();
  new MutationObserver(note).observe(node, { subtree: true, childList: true, attributes: true });
}"""


def test_every_picture_of_every_stage_is_on_the_first_screen(visit):
    page = visit("order", g=ONE_OF_EACH["pi"])
    for stage in STAGES:
        expect(page.locator(".opening")).to_contain_text(stage.question)
        settle(page)
        expect(page.locator('[data-scene="in-triangles"] .shape').first).to_have_count(
            int(stage is not STAGES[-1])
        )
        for picture in page.locator(".picture").all():
            expect(picture).to_be_in_viewport(ratio=0.99)
        page.keyboard.press("ArrowRight")


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_a_flip_turns_the_x_over_and_the_triangles_glide(visit, motion):
    page = visit("coloring", g="Cl", context={"reduced_motion": motion})
    inset = page.locator('[data-scene="in-triangles"]')
    expect(inset).to_contain_text("When x₁ is false")
    before = inset.locator("text").all_text_contents()
    page.locator(".figure").evaluate(_WATCH)
    page.get_by_role("button", name="x₁ = false").click()
    expect(inset).to_contain_text("When x₁ is true")
    assert inset.locator("text").all_text_contents() == before[2:] + before[:2]
    if motion == "reduce":
        settle(page)
        assert page.evaluate("places.size") == 2
    else:
        page.wait_for_function("places.size > 2")
