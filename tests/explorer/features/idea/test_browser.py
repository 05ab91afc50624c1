"""The story from its first screen to its last: by mouse, by keys, by touch, and with no server."""

import json
import re

import pytest
from playwright.sync_api import expect

from pi_explorer._features.idea.page import idea_data
from pi_explorer._pictures.bundle import bundle
from tests.explorer.features.sandbox.touch import swipe
from tests.support.screens import PHONE, lasting, phone_faults

_MIDDLE = """async (root, selector) => {
  // A new screen is drawn again once it knows its width.
  for (let k = 0; k < 3; k++) await new Promise(requestAnimationFrame);
  const node = root.querySelector(selector);
  const line = node.querySelector(".stroke");
  const { x, y, width, height } = node.getBoundingClientRect();
  if (!line) return [x + width / 2, y + height / 2];
  const at = line.getPointAtLength(line.getTotalLength() / 2).matrixTransform(line.getScreenCTM());
  return [at.x, at.y];
}"""


class Mouse:
    def __init__(self, page):
        self.page = page

    def at(self, selector):
        # Found and measured in one call, because every redraw replaces the shapes.
        return self.page.locator(".idea").evaluate(_MIDDLE, selector)

    def choose(self, selector):
        self.page.mouse.click(*self.at(selector))

    def drag(self, index, part, steps):
        x, y = self.at(f'[data-index="{index}"] circle[data-part="{part}"]')
        board = self.page.locator(".board .rail").first.bounding_box()
        self.slide(x, y, x + steps * board["width"] / 32)

    def slide(self, x, y, to):
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(to, y, steps=2)
        self.page.mouse.up()


class Finger(Mouse):
    def choose(self, selector):
        assert self.at(selector)[1] < PHONE["height"]
        self.page.touchscreen.tap(*self.at(selector))

    def slide(self, x, y, to):
        swipe(self.page, x, y + 14, to)


class Keys(Mouse):
    def reach(self, selector):
        there = "(root, selector) => root.getRootNode().activeElement?.matches(selector)"
        for _ in range(40):
            if self.page.locator(".idea").evaluate(there, selector):
                return
            self.page.keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {selector}")

    def choose(self, selector):
        self.reach(selector)
        self.page.keyboard.press("Enter")

    def drag(self, index, part, steps):
        self.reach(".board")
        held = self.page.locator(f'[data-index="{index}"] .held[data-part="{part}"]')
        while not held.count():
            self.page.keyboard.press("ArrowDown")
        for _ in range(abs(steps)):
            self.page.keyboard.press("ArrowRight" if steps > 0 else "ArrowLeft")


STORY = [
    [((0, "right", 14), "a meets b: that is a diagonal"), ("why", "reach across that gap")],
    [((2, "apex", 10), "must meet d"), ((0, "apex", 20), "A 4-cycle!")],
    [((0, "apex", 11), "have lost a"), ("cannot", "is an order")],
    [("bc", "bases of b and c overlap"), ("ad", "Yes"), ("crossed", "like an X"), ("turned", "no third way")],
    [("stays", "cannot be both"), ("turns", "are tied")],
    [((0, "apex", 27), "a → b does not point right"), ("why", "circle"), ("turn ef", "circle is gone")],
    [("one 0", "first X"), ("one 0 wrong", "already before"), ("one 1", "Yes"), ("one 2", "not a PI graph")],
    [
        ("ab", "are early"),
        ("ab not efgh", "both early"),
        ("ab cdgh", "One more"),
        ("ab cdef cdgh", "no circle"),
    ],
]


def finish(reader, on_each=lambda: None):
    """Each screen with a wrong try first."""
    for number, moves in enumerate(STORY):
        expect(reader.page.locator(".idea nav .solved")).to_have_count(number)
        for move, reply in moves:
            if isinstance(move, str):
                reader.choose(f'[data-go="{move}"]')
            else:
                reader.drag(*move)
            expect(reader.page.locator(".reply")).to_contain_text(reply)
        on_each()
        reader.choose("footer .ready")
    expect(reader.page.locator(".idea h1")).to_have_text("That is the whole algorithm")


def test_the_mouse_finishes_it_and_the_link_keeps_the_screen_and_the_graph(visit):
    page = visit("idea", g="Dhc", context={"reduced_motion": "reduce"})
    finish(Mouse(page))
    expect(page).to_have_url(re.compile(r"/idea\?g=Dhc&screen=names"))
    page.reload()
    page.get_by_role("link", name="1. Order").click()
    expect(page).to_have_url(re.compile(r"/order\?g=Dhc"))
    expect(page.get_by_text("5 vertices, not PI")).to_be_visible()


@pytest.fixture
def from_a_file(browser, tmp_path):
    script, style = bundle("idea")
    given = f"{{key: 'idea', parentElement: document.body.firstChild, data: {json.dumps(idea_data())}}}"
    script = f"{script.replace('export default', 'const mount =')};mount({given})".replace("</", "<\\/")
    path = tmp_path / "idea.html"
    path.write_text(
        '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f'<style>{style}</style><main data-testid="stMainBlockContainer"></main>'
        f'<script type="module">{script}</script>',
        encoding="utf-8",
    )
    contexts, faults = [], []

    def open_page(**options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def test_the_keys_finish_it_with_no_server(from_a_file):
    page = from_a_file(reduced_motion="reduce")
    finish(Keys(page))
    assert page.url.endswith("#names")
    page.reload()
    expect(page.locator(".card")).to_have_count(8)
    expect(page.get_by_role("link")).to_have_count(0)


def test_a_finger_finishes_it_on_a_phone(from_a_file):
    page = from_a_file(viewport=PHONE, has_touch=True, is_mobile=True, reduced_motion="reduce")
    faults = []
    finish(Finger(page), lambda: faults.extend(lasting(phone_faults, page)))
    assert not faults
