"""The practice page in Chromium: by touch on a phone, by mouse, and by keyboard."""

from playwright.sync_api import expect

from pi_explorer._features.practice.exercise import picking, singles
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.setting import Setting, exercise_of
from pi_explorer._features.practice.wire import identity
from scripts.driving import settle
from tests.explorer.features.practice.playing import check, enter, places, press, slide, wrong_answer
from tests.support.screens import PHONE, axe_faults, phone_faults

# With this seed, level 1 asks for an odd cycle and for a drawing.
SEED = 0


def shows(page, setting):
    exercise = exercise_of(setting)
    expect(page.locator(f'[data-exercise="{identity(exercise)}"]')).to_be_visible()
    return exercise


def test_one_of_each_kind_is_solved_by_touch_wrongly_first(visit):
    page = visit("practice", context={"has_touch": True}, seed=SEED)
    page.set_viewport_size(PHONE)
    for number, (kind, about) in enumerate(KINDS.items()):
        tab = page.locator(".kinds button").nth(number)
        tab.tap()
        exercise = shows(page, Setting(kind, 1, SEED))
        assert not phone_faults(page)
        wrong = wrong_answer(exercise)
        enter(page, exercise, wrong, touch=True)
        check(page, "wrong", touch=True)
        expect(page.locator(".reply .picture").first).to_be_in_viewport(ratio=0.9)
        expect(page.locator(".ring.blamed")).to_have_count(len(about.judge(exercise, wrong).blamed))
        expect(tab).not_to_contain_text("✓")
        enter(page, exercise, about.solve(exercise), touch=True)
        check(page, "right", touch=True)
        expect(tab).to_contain_text("✓")
    press(page, "Next: level 2", touch=True)
    shows(page, Setting("ladder", 2, SEED))


def test_dragging_the_keyboard_the_model_answer_and_a_reload(visit):
    page = visit("practice", kind="direct", seed=SEED)
    exercise = shows(page, Setting("direct", 1, SEED))
    *arcs, last = KINDS["direct"].solve(exercise).marks
    spots = places(page)
    for i, j in arcs:
        slide(page, spots[i], spots[j])
    check(page, "unfinished")
    press(page, "Hint")
    expect(page.get_by_text("The first arrow is free")).to_be_visible()
    assert not axe_faults(page)
    press(page, "Model answer")
    press(page, "Last step")
    expect(page.locator(".model .caption")).to_contain_text("One answer is")
    press(page, "Back to my answer")
    slide(page, places(page)[last[1]], places(page)[last[0]])
    press(page, "Undo")
    expect(page.locator(".pad .drawn .arrow")).to_have_count(len(arcs))

    page.locator(".pad").focus()
    for i in last:
        for _ in exercise.names:
            page.keyboard.press("ArrowRight")
            if page.locator("[data-scene=complement] .spoken").text_content().startswith(exercise.names[i]):
                break
        page.keyboard.press("Enter")
    check(page, "right")

    page.reload()
    settle(page)
    expect(page.locator(".pad .drawn .arrow")).to_have_count(len(arcs) + 1)
    expect(page.locator(".kinds button").nth(1)).to_contain_text("✓")

    # Faster than any round trip.
    page.locator(".kinds button").nth(2).evaluate(
        """tab => {
          const [level, , another] = [...tab.getRootNode().querySelectorAll(".heading button")].slice(1);
          for (const button of [tab, another, level, another, another]) button.click();
        }"""
    )
    setting = Setting("crossing", 2, SEED + 3)
    exercise = shows(page, setting)
    assert set(setting.query().split("&")) <= set(page.url.partition("?")[2].split("&"))
    picked = singles(KINDS["crossing"].solve(exercise).marks)
    enter(page, exercise, picking(*picked, picked[0], picked[0]))
    check(page, "right")
