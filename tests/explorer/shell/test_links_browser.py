from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from scripts.driving import settle
from tests.support.gestures import copy_link, press

# As Streamlit Community Cloud does: the app is in a frame under another path, and the host mirrors it.
HOST = """<body style="margin: 0"><iframe width="1360" height="760" allow="clipboard-write"></iframe><script>
document.querySelector("iframe").src = location.pathname.replace("/host", "") + location.search;
addEventListener("message", ({ data }) => {
  if (data.type === "SET_QUERY_PARAM") history.replaceState({}, "", location.pathname + data.queryParams);
  if (data.type === "SET_CURRENT_PAGE_NAME")
    history.replaceState({}, "", `/host/${data.currentPageName}${location.search}`);
});
</script>"""


def query_of(url):
    return parse_qs(urlsplit(url).query)


def test_every_link_carries_the_graph(visit):
    page = visit("order", g="Dhc")
    page.get_by_test_id("stTopNavSection").first.click()
    links = page.locator('a[href]:not([href^="#"]):visible').all()
    assert len(links) > 20
    for link in links:
        link.focus()
        assert query_of(link.get_attribute("href")).get("g") == ["Dhc"], link.inner_text()
    page.keyboard.press("Escape")
    with page.context.expect_page() as opened:
        page.get_by_test_id("stTopNavLink").first.click(modifiers=["ControlOrMeta"])
    expect(opened.value.locator(".st-key-corner")).to_contain_text("5 vertices, not PI", timeout=60_000)
    page.get_by_role("link", name="Practice this step").click()
    page.wait_for_url(lambda url: "/practice?" in url and "kind=direct" in url and "set=" not in url)


def test_in_a_frame_a_reload_keeps_the_edits_and_the_link_is_the_hosts(visit, server):
    page = visit(g="@")
    page.route("**/host/**", lambda route: route.fulfill(content_type="text/html", body=HOST))
    page.goto(f"{server}/host/?g=Cl")
    app = page.frame_locator("iframe")
    press(app, "Add a vertex")
    page.wait_for_url("**/host/?s=1.*")
    page.reload()
    expect(app.locator(".st-key-corner")).to_contain_text("5 vertices")
    press(app, "Next")
    expect(app.locator("h1")).to_have_text("1. Order")
    settle(page.frames[1])
    assert copy_link(page, app) == f"{server}/host/order?{urlsplit(page.url).query}"


def test_copied_stays_for_two_seconds_after_the_last_click(visit):
    page = visit(g="Cl")
    button = page.get_by_role("button", name="Copy link")
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    # A stand-in that answers at once, so that each click has started its timer when the clock moves.
    page.evaluate("navigator.clipboard.writeText = async () => {}")
    for _ in range(2):
        button.dispatch_event("click")
        page.clock.run_for(1500)
        expect(button).to_have_text("Copied")
    page.clock.run_for(1000)
    expect(button).to_have_text("Copy link")


def test_the_menu_fits_beside_the_corner_and_the_strip_in_one_row(visit):
    page = visit("conflict", g="EUxo")
    menu = page.locator('[data-testid="stTopNavLink"]:visible, [data-testid="stTopNavSection"]:visible')
    expect(menu.last).to_contain_text("Labs")
    last, corner = menu.last.bounding_box(), page.locator(".st-key-corner").bounding_box()
    assert last["x"] + last["width"] < corner["x"]
    page.set_viewport_size({"width": 390, "height": 844})
    strip = page.get_by_role("navigation", name="Stages")
    boxes = [part.bounding_box() for part in strip.locator("a, button").all()]
    assert len(boxes) == 10
    assert max(box["y"] for box in boxes) < min(box["y"] + box["height"] for box in boxes)
    assert max(box["x"] + box["width"] for box in boxes) <= 390
