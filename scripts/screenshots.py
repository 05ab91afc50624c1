"""Retake the pictures of the manual: `python -m scripts.screenshots [--all FOLDER]`."""

import argparse
from pathlib import Path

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


def manual(page: Page, server: str) -> None:
    """The pictures that the README and the manual show."""
    visit(page, server, "", "first-example")
    page.screenshot(path=PICTURES / "first-page.png")
    visit(page, server, "why-not", "trapezoid-3")
    for _ in range(4):
        page.get_by_role("button", name="Next step").click()
    page.locator(".st-key-why").screenshot(path=PICTURES / "why-not.png")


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
