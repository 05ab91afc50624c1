from itertools import pairwise
from random import Random

from playwright.sync_api import expect

from pi_explorer._model.document import Document
from pi_explorer._model.links import to_query
from scripts.driving import settle
from tests.support.gestures import center, drag, press, shapes, spot, verdict

PENTAGON = [(0.5, 0.15), (0.8, 0.4), (0.7, 0.85), (0.3, 0.85), (0.2, 0.4)]


def draw_cycle(page, length):
    press(page, "Clear the canvas")
    points = [spot(page, *place) for place in PENTAGON[:length]]
    for point in points:
        page.mouse.click(*point)
    for start, end in pairwise([*points, points[0]]):
        drag(page, start, end)


def text_view(page):
    return page.get_by_role("textbox", name="As text")


def test_a_drawn_four_cycle_gets_triangles_and_a_five_cycle_is_refused(visit):
    page = visit()
    draw_cycle(page, 4)
    expect(text_view(page)).to_have_value("a, b, c, d\na-b, a-d, b-c, c-d")
    expect(verdict(page)).to_contain_text("Yes")
    expect(shapes(page, "triangles", ".area")).to_have_count(8)
    draw_cycle(page, 5)
    expect(verdict(page)).to_contain_text("not even a cocomparability graph")
    press(page, "Undo")
    expect(verdict(page)).to_contain_text("Yes")
    press(page, "Redo")
    expect(verdict(page)).to_contain_text("No")


def test_twenty_quick_clicks_keep_twenty_vertices_where_they_were_put(visit):
    page = visit()
    press(page, "Clear the canvas")
    points = [spot(page, 0.1 + 0.2 * (k % 5), 0.15 + 0.22 * (k // 5)) for k in range(20)]
    for point in points:
        page.mouse.click(*point)
    expect(page.locator(".st-key-corner")).to_contain_text("20 vertices")
    settle(page)
    page.reload()
    expect(page.locator(".vertex")).to_have_count(20)
    settle(page)
    for vertex, (x, y) in zip(page.locator(".vertex rect").all(), points, strict=True):
        assert abs(center(vertex)[0] - x) + abs(center(vertex)[1] - y) < 3


def test_edits_just_before_next_are_kept(visit):
    page = visit(g="?")
    points = [spot(page, 0.1 + 0.1 * k, 0.5) for k in range(8)]
    button = center(page.get_by_role("button", name="Next", exact=True))
    for point in [*points, button]:
        page.mouse.click(*point)
    expect(page.locator("h1")).to_have_text("1. Order")
    expect(page.locator(".st-key-corner")).to_contain_text("8 vertices")


def test_bursts_of_edits_leave_the_verdict_about_the_graph_that_is_drawn(visit):
    page, random = visit(g="?"), Random(1)
    burst = """async (tools, pauses) => {
        tools.querySelector("[aria-label^=Clear]").click();
        for (const pause of pauses) {
            await new Promise((resolve) => setTimeout(resolve, pause));
            tools.querySelector("[aria-label^=Add]").click();
        }
    }"""
    for size in [2, 5, 3, 4] * 4:
        page.locator(".tools").evaluate(burst, [random.randrange(90) for _ in range(size)])
        settle(page)
        expect(page.locator(".vertex")).to_have_count(size)
        expect(page.locator(".st-key-corner")).to_contain_text(f"{size} vertices")


def test_move_rename_delete_and_tidy(visit):
    page = visit(g="Cl")
    vertex = page.locator('[data-vertex="0"] rect')
    home, middle = center(vertex), spot(page, 0.5, 0.5)
    height = vertex.get_attribute("y")
    drag(page, home, middle)
    expect(vertex).not_to_have_attribute("y", height)
    assert abs(center(vertex)[0] - middle[0]) < 2
    page.mouse.dblclick(*middle)
    page.keyboard.type("hub\n")
    expect(text_view(page)).to_have_value("hub, 1, 2, 3\nhub-1, hub-3, 1-2, 2-3")
    press(page, "Tidy the layout")
    expect(vertex).to_have_attribute("y", height)
    assert abs(center(vertex)[0] - home[0]) < 2
    page.mouse.click(*center(page.locator('[data-pair="1,2"]')))
    press(page, "Delete the selected vertex or edge")
    expect(text_view(page)).to_have_value("hub, 1, 2, 3\nhub-1, hub-3, 2-3")
    page.mouse.click(*home)
    page.keyboard.press("Delete")
    expect(page.locator(".st-key-corner")).to_contain_text("3 vertices")


def test_the_keyboard_alone_draws_a_path(visit):
    page = visit(g="?")
    page.locator(".canvas").focus()
    for key in ["n", "Enter", "n", "Enter", "Enter", "n", "Enter", "Shift+ArrowUp", "r"]:
        page.keyboard.press(key)
    page.keyboard.type("end\n")
    expect(text_view(page)).to_have_value("a-b, b-end")
    page.keyboard.press("Control+z")
    expect(text_view(page)).to_have_value("a-b, b-c")


def test_touch_draws_an_edge(visit):
    page = visit(g="?", context={"has_touch": True})
    for x in (0.3, 0.7, 0.3, 0.7):
        page.touchscreen.tap(*spot(page, x, 0.5))
    expect(text_view(page)).to_have_value("a-b")


def test_typing_redraws_and_can_be_undone(visit):
    page = visit(g="Cl")
    text_view(page).fill("x-y, y-z")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".vertex text")).to_have_text(["x", "y", "z"])
    press(page, "Undo")
    expect(page.locator(".st-key-corner")).to_contain_text("4 vertices")


def test_an_arc_that_closes_a_cycle_is_refused_on_the_spot(visit):
    page = visit(g="?")
    page.get_by_role("radio", name="Order", exact=True).click()
    expect(verdict(page)).to_contain_text("linear-interval order")
    settle(page)
    draw_cycle(page, 3)
    expect(page.locator(".refusal")).to_contain_text("cycle a < b < c < a")
    expect(text_view(page)).to_have_value("a < b, b < c")


def test_an_uploaded_file_of_many_graphs_opens_any_of_them(visit):
    page = visit()
    page.get_by_role("button", name="Paste or upload").click()
    upload = {"name": "three.g6", "mimeType": "text/plain", "buffer": b"Cl\nDhc\nEUxo\n"}
    page.locator("input[type=file]").set_input_files(upload)
    expect(page.locator(".prose.info")).to_contain_text("Graph 1 of 3")
    settle(page)
    box = page.get_by_test_id("stDataFrame").bounding_box()
    page.mouse.click(box["x"] + 60, box["y"] + 3.5 * 35)
    expect(verdict(page)).to_contain_text("not even a trapezoid graph")


def test_names_that_begin_alike_keep_distinct_labels(visit, server):
    names = [f"v{k}" for k in range(100, 130)]
    page = visit(url=f"{server}/?{to_query(Document.of(names, []))}")
    expect(page.locator(".vertex text")).to_have_count(30)
    assert len(set(page.locator(".vertex text").all_text_contents())) == 30
    hues = "nodes => nodes.map((node) => node.style.getPropertyValue('--hue').trim())"
    triangle = page.locator('.area[data-key="v:11"]').first
    assert page.locator('[data-vertex="11"]').evaluate_all(hues) == triangle.evaluate_all(hues) != [""]
