"""One step of the proof of a "no", drawn on only the few vertices that it speaks of."""

from dataclasses import replace
from itertools import permutations

from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Scene
from pi_explorer._pictures.styles import ACCENT, BELOW, EDGE, VERTEX

_WIDTH, _HEIGHT = 190, 88
_PLACES = {
    2: ((42, 44), (148, 44)),
    3: ((42, 74), (95, 14), (148, 74)),
    4: ((42, 74), (42, 14), (148, 14), (148, 74)),
}


def sketch(subject: Subject, step: Highlight, scale: float = 1) -> Scene | None:
    """The step's strokes in G, over the edges of G and the arrows of P. None if it has no such strokes."""
    strokes = [
        (int(start[1:]), int(end[1:]), style, arrow)
        for start, end, style, arrow in step.strokes
        if start[0] == end[0] == "G"
    ]
    vertices = list(dict.fromkeys(vertex for stroke in strokes for vertex in stroke[:2]))
    if len(vertices) not in _PLACES:
        return None
    adjacency, order, labels = subject.result.adjacency, subject.result.order, subject.labels(8)
    # A 4-cycle should go round the square, not across it.
    around = max(
        permutations(vertices), key=lambda p: sum(adjacency[p[k - 1]] >> v & 1 for k, v in enumerate(p))
    )
    dots = {
        v: Dot((scale * x, scale * y), labels[v], min(13, 10 * scale), style=VERTEX)
        for v, (x, y) in zip(around, _PLACES[len(around)], strict=True)
    }
    # The accent only draws the eye to an edge, and would be mistaken for red.
    strokes = [stroke for stroke in strokes if stroke[2] != ACCENT]
    pairs = [{i, j} for i, j, _, _ in strokes]
    plain = [(i, j) for i, j in permutations(vertices, 2) if {i, j} not in pairs]
    lines = [join(dots[i], dots[j], style=EDGE) for i, j in plain if i < j and adjacency[i] >> j & 1]
    lines += [join(dots[i], dots[j], style=BELOW, arrow=True) for i, j in plain if order and order.less(i, j)]
    for i, j, style, arrow in strokes:
        thin = replace(style, width=min(style.width, 2.4))
        lines.append(join(dots[i], dots[j], bend=9 * (pairs.count({i, j}) > 1), style=thin, arrow=arrow))
    return Scene("step", "", scale * _WIDTH, scale * _HEIGHT, (*lines, *dots.values()), "")
