"""Packed files and workbooks, uploaded to the real app."""

import gzip

import pytest
from playwright.sync_api import expect

from scripts.driving import settle
from tests.engine.formats.test_packed import archive, workbook
from tests.support.gestures import verdict

PENTAGON = [["source", "target"], *map(list, ["ab", "bc", "cd", "de", "ea"])]
TABLE = "\n".join(map(",".join, PENTAGON))


def upload(page, name, data):
    page.get_by_role("button", name="Paste or upload").click()
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    page.locator("input[type=file]").set_input_files(file)


@pytest.mark.parametrize(
    ("name", "data"),
    [("edges.zip", archive(**{"edges.csv": TABLE})), ("edges.xlsx", workbook(edges=PENTAGON))],
    ids=["zip", "xlsx"],
)
def test_a_packed_table_opens_as_its_graph(visit, name, data):
    page = visit()
    upload(page, name, data)
    expect(page.locator(".prose.info")).to_contain_text("edge list, 5 vertices, 5 edges")
    settle(page)
    expect(page.locator(".vertex text")).to_have_text(list("abcde"))
    expect(verdict(page)).to_contain_text("not even a cocomparability graph")


def test_named_codes_in_gzip_keep_their_names_in_the_table_of_verdicts(visit):
    page = visit()
    upload(page, "named.g6.gz", gzip.compress(b"square Cl\npentagon Dhc\nprism EUxo\n"))
    expect(page.locator(".prose.info")).to_contain_text("Graph 1 of 3, square.")
    expect(page.get_by_test_id("stDataFrame").locator("tbody td")).to_have_text(
        [
            *("1", "square", "4", "4", "pi"),
            *("2", "pentagon", "5", "5", "not-cocomparability"),
            *("3", "prism", "6", "9", "not-trapezoid"),
        ]
    )
