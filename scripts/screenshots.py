"""Retake the pictures of the manual: `python -m scripts.screenshots [--all FOLDER]`."""

import argparse
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from pi_explorer._model.links import to_query
from pi_explorer._model.samples import samples
from pi_explorer._shell.menu import MENU
from scripts.driving import ROOT, chromium, serving, settle

PICTURES = ROOT / "docs" / "pictures"


def visit(page: Page, server: str, address: str, sample: str) -> None:
    """Open a page on a sample."""
    page.goto(f"{server}/{address}?{to_query(samples()[sample].document)}")
    settle(page)
    page.wait_for_timeout(500)


def tour(page: Page, server: str) -> None:
    """The README's animation: a graph, a crossing, a flip, and the proof of a "no"."""
    frames: list[tuple[Image.Image, int]] = []

    def hold(milliseconds: int) -> None:
        page.wait_for_timeout(400)
        frames.append((Image.open(BytesIO(page.screenshot())).convert("RGB"), milliseconds))

    def press(name: str) -> None:
        page.get_by_role("button", name=name).first.click()
        settle(page)

    visit(page, server, "", "first-example")
    hold(1800)
    for vertex in ("a", "f"):
        page.locator('[data-scene="triangles"] .text').get_by_text(vertex, exact=True).first.hover(force=True)
        hold(900)
    visit(page, server, "conflict", "first-example")
    hold(2200)
    visit(page, server, "coloring", "four-cycle")
    hold(1500)
    press("x₁ = ")
    page.wait_for_timeout(1000)
    hold(1800)
    visit(page, server, "why-not", "prism")
    for _ in range(3):
        hold(1700)
        press("Next step")
    images, durations = zip(*frames, strict=True)
    images[0].save(PICTURES / "tour.gif", save_all=True, append_images=images[1:], duration=durations, loop=0)


def manual(page: Page, server: str) -> None:
    """The pictures that the README and the manual show."""
    tour(page, server)
    visit(page, server, "why-not", "trapezoid-3")
    page.get_by_role("button", name="Next step").click()
    page.screenshot(path=PICTURES / "why-not.png")


def everything(page: Page, server: str, folder: Path) -> None:
    """Every page, for a PI and a non-PI graph, in both themes."""
    for theme in ("light", "dark"):
        page.emulate_media(color_scheme="dark" if theme == "dark" else "light")
        for sample in ("first-example", "trapezoid-3"):
            for address in (address for section in MENU.values() for address in section):
                visit(page, server, address, sample)
                page.screenshot(path=folder / f"{address or 'graph'}-{sample}-{theme}.png")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", type=Path, metavar="FOLDER", help="take every page instead, for a review")
    args = parser.parse_args()
    with serving() as (served, _), chromium() as browser:
        tab = browser.new_page(viewport={"width": 1366, "height": 768})
        if args.all:
            everything(tab, served, args.all)
        else:
            manual(tab, served)
