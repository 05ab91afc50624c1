"""Entering an answer on the practice page, with a mouse or with a finger."""

from playwright.sync_api import expect

from pi_engine.certificates.proofs import Triangle
from pi_explorer._features.practice.exercise import Answer, picking, singles
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.sandbox.board import in_a_row
from tests.support.gestures import center


def press(page, name, touch=False):
    found = page.locator(".st-key-practice").get_by_role("button", name=name, exact=True)
    found.tap() if touch else found.click()


def places(page):
    """The center of each target on the screen."""
    pad = page.locator(".pad:visible")
    pad.evaluate("node => node.scrollIntoView({block: 'center'})")
    boxes = pad.locator("[data-target]").evaluate_all(
        "dots => dots.map((dot) => [dot.dataset.target, dot.getBoundingClientRect()])"
    )
    return {int(i): (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for i, box in boxes}


def tap_all(page, targets, touch=False):
    """With no pause between the taps."""
    spots = places(page)
    for i in targets:
        (page.touchscreen.tap if touch else page.mouse.click)(*spots[i])


def slide(page, start, end, touch=False):
    if not touch:
        page.mouse.move(*start)
        page.mouse.down()
        page.mouse.move(*end, steps=2)
        return page.mouse.up()
    session = page.context.new_cdp_session(page)
    for kind, spots in (
        ("Start", [start]),
        ("Move", [(start[0] + 20, start[1])]),
        ("Move", [end]),
        ("End", []),
    ):
        points = [{"x": x, "y": y} for x, y in spots]
        session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    return session.detach()


def enter(page, exercise, answer, touch=False):
    """Clear the picture, and make these marks in it."""
    way = KINDS[exercise.kind].pose(exercise).ways[answer.way]
    if way.label:
        press(page, way.label, touch)
    if page.get_by_role("button", name="Clear", exact=True).is_enabled():
        press(page, "Clear", touch)
    if way.gesture == "board":
        _draw(page, answer.marks, touch)
    elif way.gesture == "line":
        for place, i in enumerate(singles(answer.marks)):
            spots = places(page)
            if spots[i] != (goal := sorted(spots.values())[place]):
                slide(page, spots[i], goal, touch)
    elif way.gesture == "paint":
        tap_all(page, [i for i, color in answer.marks for _ in range(color + 1)], touch)
    elif way.gesture == "climb":
        marked = singles(answer.marks)
        tap_all(
            page, [i for i in marked if not any(k in marked for k, above in way.pairs if above == i)], touch
        )
    else:
        tap_all(page, [i for mark in answer.marks for i in mark], touch)


def check(page, outcome, touch=False):
    press(page, "Check", touch)
    expect(page.locator(f".desk:not(.changed) [role=status] .note.{outcome}")).to_be_visible()


def wrong_answer(exercise):
    """The model answer, spoiled a little."""
    kind = KINDS[exercise.kind]
    marks, way = kind.solve(exercise)
    ways = kind.pose(exercise).ways
    targets = range(len(ways[way].targets))
    tries = {
        "join": [Answer(marks[1:])],
        "direct": [Answer((*marks[:k], marks[k][::-1], *marks[k + 1 :])) for k in range(len(marks))],
        "paint": [Answer(((marks[0][0], 1 - marks[0][-1]), *marks[1:]))] if marks else [],
        "line": [
            Answer((*marks[:k], marks[k + 1], marks[k], *marks[k + 2 :])) for k in range(len(marks) - 1)
        ][::-1],
        "climb": [picking(*targets), picking()],
        "board": [picking(0, 1, 2, 3, way=1)],
    }.get(ways[way].gesture, [Answer((*marks[:-1], (i,)), way) for i in targets[::-1] if (i,) not in marks])
    tries.append(Answer((*marks[1::-1], *marks[2:]), way))
    return next(answer for answer in tries if kind.judge(exercise, answer).outcome == "wrong")


def _draw(page, triangles, touch):
    """Choose each triangle in the graph, so that its handles lie on top, and slide them to their points."""
    board = page.locator(".board")
    board.evaluate("node => node.scrollIntoView({block: 'center'})")
    start = list(in_a_row("abcdefghi"[: len(triangles)]).values())

    def handle(i, part):
        return center(board.locator(f'[data-index="{i}"] circle[data-part="{part}"]'))

    unit = (handle(len(start) - 1, "right")[0] - handle(0, "left")[0]) / (start[-1].right - start[0].left)
    for i, (old, new) in enumerate(zip(start, map(Triangle._make, triangles), strict=True)):
        (page.touchscreen.tap if touch else page.mouse.click)(
            *center(page.locator(f'.graph [data-index="{i}"]'))
        )
        for part in ("apex", "right", "left") if new.left > old.left else ("apex", "left", "right"):
            x, y = handle(i, part)
            slide(page, (x, y), (x + unit * (getattr(new, part) - getattr(old, part)), y), touch)
