"""Moving triangles with the mouse and with the keys."""

import json
import re
from itertools import product
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from pi_engine.analysis.drawings import intersection_graph
from scripts.driving import settle
from tests.explorer.features.sandbox.touch import swipe
from tests.support.screens import PHONE, lasting, phone_faults


def center(page, index, part):
    # Found and measured in one call, because every redraw replaces the handles.
    measure = "(board, handle) => board.querySelector(handle).getBoundingClientRect().toJSON()"
    box = page.locator(".board").evaluate(measure, f'[data-index="{index}"] circle[data-part="{part}"]')
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def hold_over(page, handle, other):
    """Drag a handle until it is just past another, and keep holding it."""
    page.mouse.move(*center(page, *handle))
    x, y = center(page, *other)
    page.mouse.down()
    page.mouse.move(x + 14, y, steps=3)


def test_dragging_solves_a_challenge_and_the_graph_follows_before_the_drop(visit):
    page = visit("sandbox", challenge="1")
    expect(page.locator(".link.missing")).to_have_count(3)
    hold_over(page, (0, "right"), (2, "left"))
    expect(page.locator(".link.right")).to_have_attribute("data-pair", "0,1")
    expect(page.locator(".link.extra")).to_have_attribute("data-pair", "0,2")
    page.mouse.up()
    expect(page.get_by_text("Must not meet, but do: a–c.")).to_be_visible()
    page.get_by_role("button", name="Undo").click()
    for index, part, other in [(0, "right", "left"), (1, "apex", "apex"), (2, "right", "left")]:
        hold_over(page, (index, part), (index + 1, other))
        page.mouse.up()
    expect(page.get_by_text("Solved:")).to_be_visible()


def test_a_finger_that_lands_beside_a_handle_drags_it_on_a_phone(visit):
    page = visit("sandbox", challenge="1", context={"has_touch": True})
    page.set_viewport_size(PHONE)
    expect(page.locator(".board")).to_have_attribute("viewBox", re.compile(r"0 0 3\d\d "))
    assert not lasting(phone_faults, page)
    (x, y), (to, _) = center(page, 0, "apex"), center(page, 1, "apex")
    swipe(page, x + 8, y - 14, to + 20)
    expect(page.get_by_text("Must meet, but do not: b–c and c–d.")).to_be_visible()


def test_the_keys_alone_build_a_graph_for_the_explorer(visit):
    page = visit("sandbox", triangles='[["p",10,8,12],["q",20,14,22],["r",50,48,52]]')
    page.locator(".board").focus()
    for key in [*["ArrowDown"] * 3, "ArrowRight"]:
        page.keyboard.press(key)
    expect(page.locator(".link")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    expect(page.locator(".spoken")).to_have_text("p, right end at 14. Meets q.")
    for key in ["ArrowDown", "Shift+ArrowLeft", *["ArrowDown"] * 3, "Delete", "n", "n", "z"]:
        page.keyboard.press(key)
    settle(page)
    page.wait_for_url(lambda url: "%22a%22" in url and "%22b%22" not in url)
    p, q, added = json.loads(parse_qs(urlsplit(page.url).query)["triangles"][0])
    assert (p, q, added[0]) == (["p", 10, 8, 14], ["q", 19, 13, 21], "a")
    page.get_by_role("button", name="Send to the explorer").press("Enter")
    expect(page.get_by_text("3 vertices, PI")).to_be_visible()


def test_ties_count_as_in_the_engine_and_a_challenge_hides_its_answer(visit):
    corners = [t for t in product((0, 1), range(4), range(4)) if t[1] <= t[2]]
    page = visit("sandbox", g="Dhc", triangles=json.dumps([[f"<b>{k}", *t] for k, t in enumerate(corners)]))
    pairs = "graph => [...graph.querySelectorAll('.link')].map((link) => link.dataset.pair)"
    drawn = page.locator(".graph").evaluate(pairs)
    assert set(drawn) == {f"{i},{j}" for i, j in intersection_graph(dict(enumerate(corners))).edges}
    expect(page.locator(".node title").first).to_have_text("<b>0")

    expect(page.locator("body")).to_contain_text("not PI", use_inner_text=True)
    page.get_by_role("combobox").click()
    page.keyboard.type("use my")
    page.get_by_role("option", name="use my graph").click()
    expect(page.locator(".link.missing")).to_have_count(5)
    expect(page.locator("body")).not_to_contain_text("not PI", use_inner_text=True)
    page.get_by_role("button", name="This cannot be done").click()
    expect(page.get_by_text("Right: it cannot be done.")).to_be_visible()
