"""The practice page in Chromium: by touch on a phone, by mouse, and by keyboard."""

from playwright.sync_api import expect

from pi_explorer._features.practice.exercise import singles
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.setting import Setting, exercise_of
from pi_explorer._features.practice.wire import identity
from tests.support.gestures import center
from tests.support.screens import PHONE, lasting, phone_faults

# With this seed, level 1 asks for a coloring and for an obstruction.
SEED = 2


def shows(page, setting):
    exercise = exercise_of(setting)
    expect(page.locator(f'[data-exercise="{identity(exercise)}"]')).to_be_visible()
    return exercise


def spots(page, selector):
    """The centers of some elements, with the first of them in view."""
    return page.locator(selector).evaluate_all(
        """nodes => {
          nodes[0].scrollIntoView({block: "center"});
          nodes.sort((a, b) => a.dataset.target - b.dataset.target);
          const boxes = nodes.map((node) => node.getBoundingClientRect());
          return boxes.map((b) => [b.x + b.width / 2, b.y + b.height / 2]);
        }"""
    )


def press(page, name, touch=False):
    (spot,) = spots(page, f'.st-key-practice button[aria-label^="{name}"]')
    (page.touchscreen.tap if touch else page.mouse.click)(*spot)


def dots(page):
    return spots(page, "figure:not([hidden]) [data-target]")


def slide(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end)
    page.mouse.up()


def slide_a_finger(page, start, end):
    session = page.context.new_cdp_session(page)
    for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
        session.send(
            "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]}
        )


def check(page, outcome, touch=False):
    press(page, "Check", touch)
    expect(page.locator(f".desk:not(.changed) [role=status] .note.{outcome}")).to_be_visible()


def taps(exercise):
    """The taps that make a wrong answer, and those that then mend it."""
    kind = KINDS[exercise.kind]
    marks, way = kind.solve(exercise)
    gesture, _, targets, *_, pairs = kind.pose(exercise).ways[way]
    right = [i for mark in marks for i in mark]
    if gesture == "join":
        return right[2:], right[:2]
    if gesture == "direct":
        return [*right, *marks[0][::-1]], marks[0]
    if gesture == "paint":
        return list(range(len(targets))), [i for i, color in marks if color]
    if gesture == "climb":
        lowest = [i for i in right if not any(k in right for k, above in pairs if above == i)]
        return ([], lowest) if lowest else ([len(targets) - 1],) * 2
    if gesture == "walk":
        return [*right[:-2], right[-1]], [right[-1], *right[-2:], right[0]]
    other = set(range(len(targets))) - set(right)
    return (
        (right[1:], right[:1])
        if exercise.kind == "prove"
        else ([*right[1:], max(other)], [max(other), right[0]])
    )


def test_one_of_each_kind_is_solved_by_touch_wrongly_first(visit):
    page = visit("practice", context={"has_touch": True}, seed=SEED)
    page.set_viewport_size(PHONE)

    def tap_all(targets):
        places = dots(page)
        for i in targets:
            page.touchscreen.tap(*places[i])

    for number, kind in enumerate(KINDS, start=1):
        press(page, f"{number} ", touch=True)
        exercise = shows(page, Setting(kind, 1, SEED))
        if kind in ("read", "color"):
            assert not lasting(phone_faults, page)
        if kind == "prove":
            press(page, "No", touch=True)
        wrong, mending = ([], []) if kind == "apexes" else taps(exercise)
        tap_all(wrong)
        check(page, "wrong", touch=True)
        expect(page.locator(".reply .picture").first).to_be_in_viewport(ratio=0.95)
        tap_all(mending)
        for place, i in enumerate(
            singles(KINDS[kind].solve(exercise).marks)[:-1] if kind == "apexes" else ()
        ):
            if (places := dots(page))[i] != sorted(places)[place]:
                slide_a_finger(page, places[i], sorted(places)[place])
        check(page, "right", touch=True)
        assert page.locator(".kinds").text_content().count("✓") == number
    press(page, "Next: level 2", touch=True)
    shows(page, Setting("ladder", 2, SEED))


def test_dragging_the_keyboard_coming_back_quick_clicks_and_my_graph(visit):
    page = visit("practice", g="C]", kind="direct", seed=SEED)
    exercise = shows(page, Setting("direct", 1, SEED))
    *arcs, last = KINDS["direct"].solve(exercise).marks
    places = dots(page)
    for i, j in (*arcs, last[::-1]):
        slide(page, places[i], places[j])
    press(page, "Undo")
    press(page, "Hint")
    expect(page.locator(".hint-text")).to_be_visible()
    press(page, "Model answer")
    press(page, "Last step")
    expect(page.locator(".model .caption")).to_contain_text("One answer is")
    press(page, "Back to my answer")
    check(page, "unfinished")

    page.locator(".pad").focus()
    for i in last:
        for _ in exercise.names:
            page.keyboard.press("ArrowRight")
            if page.locator("[data-scene=complement] .spoken").text_content().startswith(exercise.names[i]):
                break
        page.keyboard.press("Enter")
    check(page, "right")

    press(page, "1 ")
    shows(page, Setting("read", 1, SEED))
    press(page, "2 ")
    expect(page.locator(".pad .drawn .arrow")).to_have_count(len(arcs) + 1)
    assert page.evaluate("JSON.parse(localStorage['pi-practice-ticks'])") == {"direct/1": True}

    # Faster than any round trip.
    page.locator(".kinds button").nth(6).evaluate(
        """tab => {
          const [, level, , another] = tab.getRootNode().querySelectorAll(".heading button");
          for (const button of [tab, another, level, another, another]) button.click();
        }"""
    )
    setting = Setting("prove", 2, SEED + 3)
    shows(page, setting)
    page.wait_for_url(lambda url: set(setting.query().split("&")) <= set(url.partition("?")[2].split("&")))

    # The 4-cycle is an X: the apexes of 0 and 1 go past those of 2 and 3.
    page.locator(".st-key-practice-mine button").click()
    expect(page.locator("figure:not([hidden]) [data-target]")).to_have_count(4)
    press(page, "Yes")
    check(page, "wrong")
    apexes = [center(page.locator(f'.board [data-index="{i}"] circle[data-part=apex]')) for i in range(4)]
    for i, past in ((1, 40), (0, 20)):
        slide(page, apexes[i], (apexes[3][0] + past, apexes[3][1]))
    check(page, "right")
