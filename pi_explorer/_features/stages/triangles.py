"""Stage 8: the triangles, with P₁ and P₂."""

from itertools import pairwise

from pi_engine import bitsets
from pi_engine.stages.order import Order
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model.plane import spread
from pi_explorer._model.prose import count, listing
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene, left_out, vertex_dots, whole_or_part
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import LABELED, drawing_width, triangles_scene
from pi_explorer._pictures.styles import BELOW

QUESTION = "Do the triangles meet exactly where they should?"
WHY = (
    "Join each apex to its base. If x ≺ y, both lines agree, and the two triangles miss each other. If "
    "neither is to lie left of the other, a line objects to (x, y) and a line objects to (y, x), so they "
    "meet."
)
DEFINITION = (
    "A simple-triangle graph is the intersection graph of triangles with an apex on the line L₁ and a base "
    "on the parallel line L₂. The apexes give a linear order P₁. The bases give an interval order P₂, in "
    "which x is below y when the base of x ends before that of y begins. Two triangles miss each other "
    "exactly when both orders put them the same way round, so P = P₁ ∩ P₂: that makes P a linear-interval "
    "order."
)
_EQUATION = "P = P₁ ∩ P₂".replace(" ", "\N{NO-BREAK SPACE}")
PSEUDOCODE = (
    "P₂: the line of E₂ gives the ends of the bases",
    "P₁: sort by P, with y before x for (x, y) in E₁",
    "join each apex to its base",
    "check that x is left of y exactly when x < y",
)


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The drawing, laid down from left to right."""
    drawing, only = reached(subject.result.representation), whole_or_part(subject, focus.vertices)
    apexes, bases = drawing.linear_order.extension, drawing.interval_order
    chain = " < ".join([*map(subject.name, apexes[:10]), *(["…"] if subject.n > 10 else [])])
    steps = [
        Highlight("The line that completed blue puts the ends of the bases on L₂.", line=0),
        Highlight(f"P and red together put the apexes on L₁: {chain}.", line=1),
    ]
    since, placed = {}, 0
    for i in apexes if subject.n <= LABELED else ():
        since[i], met = len(steps), subject.listing(bitsets.members(subject.result.adjacency[i] & placed), 6)
        sentence = f"Lay down {subject.name(i)}. Of the triangles so far, it meets {met or 'none'}."
        steps.append(Highlight(sentence, (keys.vertex(i),), line=2))
        placed |= 1 << i
    pairs = count(subject.n * (subject.n - 1) // 2, "pair")
    last = Highlight(f"The checker has compared the drawing with the input: {pairs}, and no fault.", line=3)
    goal = (
        "x lies wholly left of y exactly when x < y"
        if subject.is_order
        else "two of them meet exactly when their vertices are adjacent"
    )
    sentences: tuple[str, ...] = (
        f"Here {'is' if subject.n == 1 else 'are'} "
        f"{count(subject.n, 'triangle')}{f': {goal}' if subject.n > 1 else ''}.",
        f"The apexes on L₁ give the linear order P₁: {chain}.",
        f"The bases on L₂ give the interval order P₂, and {_EQUATION}: {_intersection(subject, bases)}.",
    )
    if not subject.n:
        sentences = ("With no vertices there is nothing to draw.", "P₁ and P₂ are empty, like P.")
    scenes = [
        triangles_scene(subject, drawing_width(subject), since),
        hasse_scene(subject, only) if subject.is_order else graph_scene(subject, only),
        hasse_scene(subject, only, bases.up, "P₂, the order of the bases"),
        _linear_order(subject, [i for i in apexes if i in only]),
    ]
    names = [scene.name for scene in scenes]
    grid = (tuple(names[:3]), (names[0], names[3], names[3])) if subject.n <= 10 else ()
    played = capped(steps, last) if since else ()
    return Lesson(sentences, linked(subject, scenes, steps=played, pseudocode=PSEUDOCODE, grid=grid))


def _intersection(subject: Subject, bases: Order) -> str:
    kept = bitsets.size(subject.order.up)
    extra = [a & ~b for a, b in zip(bases.up, subject.order.up, strict=True)]
    if not any(extra):
        return "P₁ reverses no relation of P₂, so P is P₂" if kept else "neither P₂ nor P has a relation"
    if bitsets.size(extra) > 4:
        lost = count(bitsets.size(extra), "relation")
    else:
        lost = listing(" < ".join(map(subject.name, pair)) for pair in bitsets.pairs(extra))
    return f"P₁ reverses {lost} of P₂, which leaves {count(kept, 'relation')}"


def _linear_order(subject: Subject, line: list[int]) -> Scene:
    width = max(400, min(1200, 78 * len(line)))
    inset = width / (2 * len(line) or 1)
    dots = vertex_dots(
        subject,
        {i: (x, 18) for i, x in zip(line, spread(len(line), inset, width - inset), strict=True)},
        width,
        clearance=14,
    )
    arrows = [join(a, b, arrow=True, style=BELOW) for a, b in pairwise(dots.values())]
    alt = f"The linear order P₁: {' < '.join(dot.label for dot in dots.values())}."
    legend, title = (Entry("arrow", BELOW, "comes before"),), "P₁, the order of the apexes"
    return Scene(
        "linear-order", title, width, 36, (*arrows, *dots.values()), alt, legend, left_out(subject, dots)
    )
