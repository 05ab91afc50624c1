"""Each test gets fresh browser contexts on one real server, and fails on any error in the page."""

import os
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from scripts.driving import CHROMIUM, chromium, serving, settle

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    if CHROMIUM is None:
        reason = "Browser tests need chromium or google-chrome on the PATH (Debian: apt install chromium)."
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(reason)
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def server(browser):
    with serving() as (address, _):
        yield address


@pytest.fixture
def visit(browser, server):
    """`visit("order", g="Dhc")` opens a page in a new context. `url=` takes a whole address instead."""
    contexts, faults = [], []

    def open_page(path="", *, url=None, context=None, **params):
        contexts.append(browser.new_context(viewport={"width": 1366, "height": 768}, **(context or {})))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: note(request.url))
        page.goto(url or f"{server}/{path}?{urlencode(params)}")
        settle(page)
        return page

    def note(url):
        if not url.startswith(("http://127.0.0.1:", "blob:", "data:")):
            faults.append(f"A request left the machine: {url}")

    yield open_page
    for context in contexts:
        for page in context.pages:
            faults += page.get_by_test_id("stException").all_inner_texts()
            faults += page.get_by_text("This is a fault in PI Explorer").all_inner_texts()
        context.close()
    assert not faults
