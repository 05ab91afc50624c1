"""What a user does on the editor's canvas and in the pictures."""

from playwright.sync_api import expect

from scripts.driving import settle

_GO = """(address) => {
  history.pushState({}, "", `./${address}${location.search}`);
  dispatchEvent(new PopStateEvent("popstate"));
}"""

_PASTE = """async () => {
  for (let tries = 0; tries < 400; tries++) {
    const text = await navigator.clipboard.readText();
    if (text !== "nothing yet") return text;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error("Nothing was copied.");
}"""


def go(page, address):
    """To another page in the same tab, which is much quicker than loading the app again."""
    heading = page.get_by_test_id("stMain").locator("h1").first
    before = heading.inner_text()
    page.evaluate(_GO, address)
    expect(heading).not_to_have_text(before)
    settle(page)


def spot(page, x, y):
    """A point of the canvas, given in fractions of its size."""
    box = page.locator(".canvas").bounding_box()
    return box["x"] + x * box["width"], box["y"] + y * box["height"]


def center(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def copy_link(page, frame=None):
    """What Copy link copies. The click returns before the write, and all tests share one clipboard."""
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("navigator.clipboard.writeText('nothing yet')")
    press(frame or page, "Copy link")
    return page.evaluate(_PASTE)


def shapes(page, scene, which=""):
    return page.locator(f'[data-scene="{scene}"] .picture > .shape{which}:not(.gone)')


def strokes(page, scene):
    return page.locator(f'[data-scene="{scene}"] .overlay .shape')


def verdict(page):
    return page.locator(".prose.yes, .prose.no")
