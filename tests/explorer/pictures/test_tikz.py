"""The TikZ is checked as text, so that the tests need no LaTeX."""

import random
import re

import pytest

from pi_explorer._pictures import styles
from pi_explorer._pictures.render.ink import ink
from pi_explorer._pictures.render.latex import to_latex
from pi_explorer._pictures.render.patches import patches
from pi_explorer._pictures.render.tikz import to_tikz
from pi_explorer._pictures.scene import Dot, Grid, Text
from tests.explorer.pictures.scenes import LABELS, NAMED_STYLES, labeled, sampler, scene_of


def code_of(tikz):
    return "\n".join(line for line in tikz.splitlines() if not line.lstrip().startswith("%"))


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        (r"\input{x}", r"\textbackslash{}input\{x\}"),
        ("a_b", r"a\_b"),
        ("<x>", r"\textless{}x\textgreater{}"),
        ("$5% #1&", r"\$5\% \#1\&"),
        ("^^5c", r"\textasciicircum{}\textasciicircum{}5c"),
        ("a\n\nb", "a  b"),
        ("a--b", "a-{}-b"),
        ("Zoë", r"Zo\"{e}"),
        ("¬x₁ ∨ x₂", r"$\neg x_{1} \lor x_{2}$"),
        ("φ₂″", r"$\varphi_{2}''$"),
        ("G̃ − E₀", r"$\tilde{G} - E_{0}$"),
        ("H* on L₁", r"$H^{*}$ on $L_{1}$"),
        ("an AC₄ or K₂,₂", r"an AC${}_{4}$ or $K_{2,2}$"),
    ],
)
def test_symbols_become_math_and_all_else_stays_text(text, latex):
    assert to_latex(text, []) == latex


def test_any_label_gives_balanced_latex():
    rng = random.Random(1)
    for _ in range(3000):
        label = "".join(rng.choices("ax1 \n\\{}$%#&_^~*₁²′″φ¬é東\u0303\u0301", k=rng.randint(1, 6)))
        bare = re.sub(r"\\[^a-zA-Z]", "", to_latex(label, [], math=rng.random() < 0.5))
        assert bare.count("{") == bare.count("}"), label
        assert bare.count("$") % 2 == 0, label
        assert not re.search(r"[%#&~\n_^]", "".join(bare.split("$")[::2])), label


def test_edges_name_their_vertices_and_styles():
    tikz = to_tikz(labeled(["a", "b", "c", "d"]))
    assert r"\node[vertex node] (a) at (300,50) {a};" in tikz
    assert r"\path[edge line] (a) -- (b);" in tikz
    assert re.search(r"\\path\[red line, ->\] \(a\) \.\. controls .* \.\. \(c\);", tikz)
    assert not re.search(r"\d\.\d{3}", tikz)


def test_nodes_have_distinct_names():
    names = re.findall(r"\\node\[.*?\] \(([\w-]+)\) at", to_tikz(labeled([*LABELS, "a b", "a-b-2", "x"])))
    assert len(set(names)) == len(LABELS) + 3


def test_the_link_cannot_leave_its_comment():
    tikz = to_tikz(labeled(["a", "b"]), link="http://127.0.0.1/?g=A%5F\n\\input{x}")
    assert "% http://127.0.0.1/?g=A%5F" in tikz
    assert "input" not in code_of(tikz)


def test_only_non_latin_names_bring_their_advice():
    assert "lualatex" not in to_tikz(sampler())
    assert code_of(to_tikz(sampler())).isascii()
    tikz = to_tikz(labeled(["東京", "Москва"]))
    assert all(part in tikz for part in ("lualatex", r"\nonlatin{1}{東京}", r"\nonlatin{2}{Москва}"))


def test_black_and_white_has_no_color_and_tells_all_styles_apart():
    colors = set(re.findall(r"(?:draw|fill|text)=([a-z]+)", to_tikz(sampler(), monochrome=True)))
    assert colors == {"black"}
    looks = [*NAMED_STYLES.values(), *map(styles.hue, range(8))]
    strokes = {ink(style, False)[:3]: ink(style, True)[:3] for style in looks}
    assert len(set(strokes.values())) == len(strokes)
    assert ink(styles.RED, True).opacity > 3 * ink(styles.BLUE, True).opacity


def test_shapes_that_go_are_left_out():
    tikz = to_tikz(scene_of(Dot((0, 0), "stays", since=3), Text((0, 40), "passing", until=2)))
    assert "stays" in tikz
    assert "passing" not in tikz


def noise(size):
    rng = random.Random(size)
    return tuple("".join(rng.choices("0112", k=size)) for _ in range(size))


def test_patches_cover_exactly_the_cells():
    rows = noise(40)
    stride, blocks = patches(rows)
    painted = [["0"] * 40 for _ in rows]
    for code, boxes in blocks.items():
        for top, left, bottom, right in boxes:
            for i in range(top, bottom):
                painted[i][left:right] = code * (right - left)
    assert (stride, tuple(map("".join, painted))) == (1, rows)


def test_a_large_grid_stays_small_and_says_so_in_print():
    tikz = to_tikz(scene_of(Grid((0, 0), 1, noise(500), (styles.RED, styles.BLUE))))
    assert len(tikz) < 120_000
    assert "One row and column in" in code_of(tikz)
