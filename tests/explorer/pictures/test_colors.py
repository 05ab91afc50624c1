"""Red and blue carry meaning, so everyone must be able to see them and tell them apart, in both themes."""

from colorsys import rgb_to_hsv

import numpy as np
import pytest
from matplotlib.colors import to_rgb

from pi_explorer._pictures.styles import HUES, PALETTE

# Machado, Oliveira and Fernandes (2009), on linear RGB.
VISIONS = {
    "typical": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}
THEMES = {"light": ("#ffffff", "#31333f", 0.86), "dark": ("#171614", "#edebe8", 0.86)}
"""The background, the text, and the share of a color that `base.css` mixes with the text."""


def seen(color, vision):
    return np.clip(np.array(VISIONS[vision]) @ np.array(color) ** 2.2, 0, 1)


@pytest.mark.parametrize("vision", VISIONS)
@pytest.mark.parametrize("theme", THEMES)
def test_red_and_blue_stand_out_from_the_page_and_from_each_other(theme, vision):
    paper, text, share = THEMES[theme]
    tints = [
        share * np.array(to_rgb(PALETTE[c])) + (1 - share) * np.array(to_rgb(text)) for c in ("red", "blue")
    ]
    red, blue, paper = (seen(color, vision) for color in (*tints, to_rgb(paper)))
    for color in (red, blue):
        dark, light = sorted(c @ [0.2126, 0.7152, 0.0722] + 0.05 for c in (color, paper))
        assert light / dark >= 3
    assert np.linalg.norm(red ** (1 / 2.2) - blue ** (1 / 2.2)) > 0.5


def test_red_is_red_and_no_vertex_comes_near_red_or_blue():
    def turn(one, other):
        return abs((one - other + 0.5) % 1 - 0.5) * 360

    hsv = {name: rgb_to_hsv(*to_rgb(color)) for name, color in PALETTE.items()}
    assert turn(hsv["red"][0], 0) < 10
    for angle, saturation, _ in map(hsv.get, HUES):
        assert saturation < 0.2 or min(turn(angle, hsv[name][0]) for name in ("red", "blue")) > 24
