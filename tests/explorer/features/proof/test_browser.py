"""The proof on a phone."""

from playwright.sync_api import expect

from pi_explorer._features.proof import proof
from scripts.driving import settle
from tests.support.screens import PHONE, lasting, phone_faults


def test_every_picture_is_drawn_and_fits_a_phone(visit):
    page = visit("proof")
    page.set_viewport_size(PHONE)
    settle(page)
    pictures = sum(len(part.figure.scenes) for part in proof().parts if part.figure)
    expect(page.locator("[data-scene] svg[role]")).to_have_count(pictures)
    assert lasting(phone_faults, page) == []
