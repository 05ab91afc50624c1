"""Typing, uploading and stepping in the formula lab."""

from playwright.sync_api import expect

from pi_engine.sat.cnf import read_formula
from scripts.driving import settle
from tests.support.screens import PHONE, lasting, phone_faults


def test_type_a_formula_step_through_it_and_upload_another(visit):
    page = visit("formulas")
    page.get_by_role("textbox").fill("(a | b | c) & (~a | d) & (b | d)")
    page.keyboard.press("Control+Enter")
    expect(page.get_by_text("Make a and d true, and the rest false.")).to_be_visible()
    false = page.locator('[data-scene="phi1"] .text:not(.gone)', has_text="false")
    for _ in range(4):
        page.get_by_role("button", name="Next step").click()
    expect(page.locator(".caption")).to_contain_text("Clause 1 is false")
    expect(false).to_have_count(1)
    page.get_by_role("button", name="Next step").click()
    expect(false).to_have_count(0)

    page.reload()
    settle(page)
    expect(page.get_by_role("textbox")).to_have_value("(a | b | c) & (~a | d) & (b | d)")

    page.get_by_role("button", name="Upload").click()
    file = {"name": "no.cnf", "mimeType": "text/plain", "buffer": b"p cnf 2 3\n1 0\n-1 2 0\n-2 0\n"}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_text("No value fits x₁: x₁ ⇒ x₂ ⇒ ¬x₂ ⇒ ¬x₁, and ¬x₁ ⇒ x₁.")).to_be_visible()
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="DIMACS CNF", exact=True).click()
    assert read_formula(download.value.path().read_bytes()).clauses == ((1,), (-1, 2), (-2,))

    page.set_viewport_size(PHONE)
    settle(page)
    assert lasting(phone_faults, page) == []
