"""Scenes that hold every kind of shape, and the labels that are hard to print."""

from pi_explorer._model.document import Document
from pi_explorer._model.plane import on_ellipse
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import styles
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.scene import Dot, Entry, Grid, Line, Polygon, Scene, Text

CODES = {"pi": "G]~v~w", "trapezoid-not-pi": "G?zUvK", "not-trapezoid": "EUxo", "not-cocomparability": "DUW"}
NAMED_STYLES = {name: style for name, style in vars(styles).items() if isinstance(style, styles.Style)}
LABELS = [
    r"\input{x}",
    "a_b",
    "<x>",
    "5%",
    "two\n\nlines",
    "$x^$",
    "=1+1",
    'a&"b"#~',
    "東京",
    "Москва",
    "Erdős",
]


def subject_of(code):
    return Subject.of(Document.from_graph6(code))


def scene_of(*shapes, **fields):
    return Scene("test", "A test", 600, 400, shapes, "What it shows", **fields)


def labeled(labels=LABELS):
    """A cycle, with one bowed arrow across it."""
    places = on_ellipse(len(labels), (300, 200), 220, 150)
    dots = [Dot(at, label, style=styles.VERTEX) for at, label in zip(places, labels, strict=True)]
    lines = [join(dots[k - 1], dot, style=styles.EDGE) for k, dot in enumerate(dots)]
    return scene_of(*lines, join(dots[0], dots[len(dots) // 2], bend=30, arrow=True, style=styles.RED), *dots)


def sampler():
    """Each style as a line, a dot, an area and a cell."""
    looks = NAMED_STYLES | {f"hue {k}": styles.hue(k) for k in range(8)}
    shapes = []
    for k, (name, style) in enumerate(looks.items()):
        y = 30 * k
        shapes += [
            Text((130, y), name, align="end", style=style),
            Line(((140, y), (220, y)), arrow=k % 2 == 0, style=style),
            Dot((250, y), "x₁", style=style),
            Polygon(box(280, y - 10, 40, 20), style=style),
            Grid((340, y - 10), 20, ("101",), (style,)),
            Grid((420, y - 10), 4, ("11011",) * 5, (style,)),
        ]
    formula = Text((250, -35), "¬x₁₂ ∨ φ₂″, G̃ − E₀, L₁, H*, K₂,₂,₂, AC₄, P = P₁ ∩ P₂, uᵢvⱼ", 15, math=True)
    legend = tuple(Entry(kind, styles.BLUE, f"a blue {kind}") for kind in ("line", "arrow", "dot", "area"))
    return scene_of(*shapes, formula, legend=legend, note="Nothing is left out. " * 6)
