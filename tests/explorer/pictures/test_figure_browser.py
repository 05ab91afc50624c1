"""The figure's own script, on a bare page with no Streamlit."""

import json
import random

import pytest
from playwright.sync_api import expect

from pi_explorer._model import layout, prose
from pi_explorer._model.glossary import GLOSSARY
from pi_explorer._pictures import in_triangles as it
from pi_explorer._pictures.bundle import bundle
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.render.browser import figure_json
from pi_explorer._pictures.scene import Dot, Scene

WHO = it.Example(["</script>", "b", "c"], [(0, 1)])
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True}
LOAD = """async ([script, style]) => {
  const module = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  Object.assign(window, { module, sent: [] });
  window.mount = (key, data) => {
    const host = document.getElementById(key) ?? document.body.appendChild(document.createElement("div"));
    host.id = key;
    if (!host.shadowRoot) host.attachShadow({ mode: "open" }).innerHTML = `<style>${style}</style>`;
    const setStateValue = (...said) => sent.push(said);
    module.default({ key, parentElement: host.shadowRoot, data, setStateValue });
  };
}"""


@pytest.fixture
def bare(browser):
    contexts, faults = [], []

    def open_page(component="figure", **context):
        contexts.append(browser.new_context(**context))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.evaluate(LOAD, bundle(component))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def mount(page, figure, key="one", **data):
    page.evaluate("([key, data]) => mount(key, JSON.parse(data))", [key, payload(figure, **data)])


def payload(figure, **data):
    return json.dumps({"figure": figure_json(figure), **data})


def dots(*xs, width=300):
    shapes = tuple(Dot((x, 40), "pqr"[k], key=f"v:{k}") for k, x in enumerate(xs))
    return Scene("dots", "Dots", width, 80, shapes, "Some dots.")


def lesson():
    topics = {"v:0": Highlight(f"The {prose.term('apex')}.", ("v:0",), inset=it.meeting(WHO, 0, 1))}
    steps = (Highlight("First", inset=it.left_of(WHO, 1, 2)), Highlight("Last"))
    return Figure((dots(50, 150),), topics, steps, ("begin",), inset=it.single(WHO, 2))


def test_in_triangles_follows_hover_pin_and_step_and_nothing_jumps(bare):
    page = bare()
    mount(page, lesson())
    words, dot = page.locator(".inset .words"), page.locator('[data-key="v:0"]')
    frames = [node.bounding_box() for node in page.locator("figure").all()]
    expect(words).to_contain_text("c has its apex")
    expect(page.locator(".code")).to_be_hidden()
    page.get_by_role("button", name="Previous step").click()
    expect(words).to_contain_text("b is left of c")
    dot.hover()
    expect(words).to_contain_text("</script> and b meet")
    expect(page.locator(".inset .text")).to_have_text(["</script>", "b"])
    assert frames == [node.bounding_box() for node in page.locator("figure").all()]
    dot.click()
    page.locator("dfn").hover()
    expect(words).to_contain_text("meet")
    expect(page.get_by_role("tooltip")).to_have_text(GLOSSARY["apex"])
    page.keyboard.press("Shift")
    expect(page.get_by_role("tooltip")).to_have_count(0)
    page.locator("dfn").focus()
    expect(page.get_by_role("tooltip")).to_have_count(1)


def test_a_tap_beside_a_shape_does_what_hovering_does(bare):
    page = bare(**PHONE)
    mount(page, lesson())
    box = page.locator('[data-key="v:0"]').bounding_box()
    page.touchscreen.tap(box["x"] - 12, box["y"] + box["height"] / 2)
    expect(page.locator(".inset .words")).to_contain_text("meet")
    page.locator("dfn").tap()
    expect(page.get_by_role("tooltip")).to_be_in_viewport(ratio=1)


def test_two_figures_on_one_page_keep_to_themselves(bare):
    page = bare()
    for key in ("one", "two"):
        mount(page, lesson(), key, alone=True)
    page.locator('#one [data-key="v:0"]').hover()
    expect(page.locator(".caption")).to_have_text(["The apex.", "Last"])
    page.locator("#two").get_by_role("button", name="Next step").click()
    page.keyboard.press(",")
    expect(page.locator(".counter")).to_have_text(["2 / 2", "1 / 2"])


def test_the_keyboard_clicks_a_shape_and_keeps_its_place(bare):
    page = bare()
    mount(page, Figure((dots(50, 150, 250),)), wantsClicks=True)
    for key in ("Tab", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    mount(page, Figure((dots(50, 150, 250),), hint="Again."), wantsClicks=True)
    expect(page.locator(".pointed")).to_have_text("q")
    for key in ("ArrowDown", " "):
        page.keyboard.press(key)
    assert [key for _, key in page.evaluate("sent.at(-1)[1]")] == ["v:1", "v:2"]


@pytest.mark.parametrize(("motion", "at_once"), [("no-preference", 50), ("reduce", 250)])
def test_a_shape_glides_unless_motion_is_reduced(bare, motion, at_once):
    page = bare(reduced_motion=motion)
    mount(page, Figure((dots(50),)))
    move = (
        "data => (mount('one', JSON.parse(data)), one.shadowRoot.querySelector('.label').getAttribute('x'))"
    )
    assert float(page.evaluate(move, payload(Figure((dots(250),))))) == pytest.approx(at_once, abs=90)
    expect(page.locator(".label")).to_have_attribute("x", "250")


def test_python_and_the_script_bow_lines_and_find_room_alike(bare):
    page, rng = bare("editor"), random.Random(1)
    tables = [[(rng.randrange(560), rng.randrange(400)) for _ in range(k % 30)] for k in range(60)]
    found = page.evaluate("all => all.map((places) => module.emptiestPlace({ places }, 560, 400))", tables)
    assert [tuple(place) for place in found] == [layout.emptiest_place(places) for places in tables]
    crowds = [[Dot(at, "x" * (k % 5)) for k, at in enumerate(places)] for places in tables if len(places) > 2]
    extents = [[[*dot.at, dot.half_width, dot.radius] for dot in crowd] for crowd in crowds]
    paths = page.evaluate("all => all.map((dots) => module.around(dots[0], dots[1], dots))", extents)
    assert 10 < sum(len(path) > 4 for path in paths) < len(paths)
    for crowd, path in zip(crowds, paths, strict=True):
        assert path == pytest.approx([x for point in join(*crowd[:2], around=crowd).points for x in point])
