"""A finger that drags. Playwright itself can only tap."""


def swipe(page, x, y, to):
    """A quick one, sideways."""
    touch = page.context.new_cdp_session(page)
    for kind, at in (("touchStart", x), ("touchMove", (x + to) / 2), ("touchMove", to), ("touchMove", to)):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": at, "y": y}]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
