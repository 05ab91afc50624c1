"""SVG, PDF and PNG."""

import io
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from PIL import Image

from pi_engine import InputError
from pi_explorer._pictures import styles
from pi_explorer._pictures.render.export import FILE_TYPES, export
from pi_explorer._pictures.render.fonts import SERIF, lettering
from pi_explorer._pictures.scene import Dot, Entry, Grid, Text
from tests.explorer.pictures.scenes import labeled, sampler, scene_of

pytestmark = pytest.mark.filterwarnings("error")
MAGIC = {"svg": b"<?xml", "pdf": b"%PDF", "png": b"\x89PNG", "tex": b"% A test"}


def svg_texts(scene):
    return [node.text for node in ElementTree.fromstring(export(scene, "svg")).findall(".//{*}text")]


def pixels(scene, **options):
    return np.asarray(Image.open(io.BytesIO(export(scene, "png", **options))).convert("RGB")).astype(int)


@pytest.mark.parametrize("suffix", FILE_TYPES)
def test_threads_get_the_same_bytes_and_change_no_settings(suffix):
    settings = matplotlib.rcParams.copy()
    with ThreadPoolExecutor(3) as pool:
        (data,) = set(pool.map(lambda _: export(labeled(), suffix, link="http://127.0.0.1/?g=Bg"), range(3)))
    assert data.startswith(MAGIC[suffix])
    assert b"?g=Bg" in data
    assert b"Date" not in data
    assert dict.items(matplotlib.rcParams) == dict.items(settings)


@pytest.mark.parametrize("suffix", FILE_TYPES)
def test_an_empty_scene(suffix):
    assert export(scene_of(), suffix).startswith(MAGIC[suffix])


def test_an_unknown_file_type():
    with pytest.raises(InputError, match="svg, pdf, png, tex"):
        export(scene_of(), "jpg")


def test_labels_stay_text_in_svg():
    labels = [r"\input{x}", "a_b", "<x>", "$x^$", "=1+1", "a&b", "Москва"]
    assert svg_texts(labeled(labels)) == labels


def test_the_still_picture_has_its_legend_and_note():
    shapes = Dot((0, 0), "stays", style=styles.RED, since=3), Text((0, 40), "passing", until=2)
    legend = Entry("dot", styles.RED, "red"), Entry("line", styles.BLUE, "only in highlights")
    scene = scene_of(*shapes, legend=legend, note="Half is left out.")
    assert svg_texts(scene) == ["stays", "red", "Half is left out."]


def test_a_missing_glyph_comes_from_another_font_or_is_spelled_out():
    assert lettering("a ≺ b", SERIF).families == (SERIF, "DejaVu Sans")
    assert lettering("a\U0003fffd").text == "a[U+3FFFD]"


def test_black_and_white_has_no_color():
    assert np.ptp(pixels(labeled(["a", "b", "c"])), axis=2).max() > 100
    assert np.ptp(pixels(sampler(), monochrome=True), axis=2).max() == 0


def test_nothing_is_clipped():
    image = pixels(
        scene_of(Text((0, 0), "WWW, far outside the scene", align="end"), Dot((700, 500), "W" * 30))
    )
    assert image.min() < 100
    assert min(image[0].min(), image[-1].min(), image[:, 0].min(), image[:, -1].min()) == 255


@pytest.mark.parametrize(("cell", "size"), [(40, 1), (2, 20)])
def test_a_grid_has_its_first_row_on_top(cell, size):
    rows = ("0" * size + "1" * size,) * size + ("00" * size,) * size
    image = pixels(scene_of(Grid((0, 0), cell, rows, (styles.RED,))))
    quarter = len(image) // 4
    assert [[image[i * quarter, j * quarter].min() < 255 for j in (1, 3)] for i in (1, 3)] == [[0, 1], [0, 0]]


def test_tikz_loads_no_matplotlib():
    script = (
        "import sys, pi_explorer._pictures.render.export as e, tests.explorer.pictures.scenes as s;"
        "e.export(s.labeled(), 'tex'); sys.exit('matplotlib' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
