"""Stage 8: the triangles, with P₁ and P₂."""

from itertools import pairwise

from pi_engine import bitsets
from pi_explorer._features.stages.lesson import Focus, Lesson, capped
from pi_explorer._model.plane import spread
from pi_explorer._model.prose import count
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
    "Join each apex to its base. If x ≺ y, both lines agree, and the two triangles miss each other. Any "
    "other two triangles have a promise each way, which keeps each from lying left of the other. So they "
    "meet."
)
DEFINITION = (
    "A simple-triangle graph is the intersection graph of triangles with an apex on the line L₁ and a base "
    "on the parallel line L₂. The apexes give a linear order P₁. The bases give an interval order P₂, in "
    "which x is before y when the base of x ends before that of y begins. Two triangles miss each other "
    "exactly when both orders put them the same way round, so P = P₁ ∩ P₂: that makes P a linear-interval "
    "order."
)
_EQUATION = "P = P₁ ∩ P₂".replace(" ", "\N{NO-BREAK SPACE}")
PSEUDOCODE = (
    "P₂: the line of E₂ gives the ends of the bases",
    "P₁: sort by P, with y before x for (x, y) in E₁",
    "join each apex to its base",
    "check that x is left of y exactly when x ≺ y",
)


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The drawing, laid down from left to right."""
    drawing, only = reached(subject.result.representation), whole_or_part(subject, focus.vertices)
    apexes, bases = drawing.linear_order.extension, drawing.interval_order
    chain = ", ".join([*map(subject.name, apexes[:10]), *(["…"] if subject.n > 10 else [])])
    steps = [
        Highlight("The lower line has the ends of the bases, as Cover left them.", line=0),
        Highlight(f"On the upper line the apexes come in the order {chain}.", line=1),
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
        "one lies left of another exactly where P says so"
        if subject.is_order
        else "they meet exactly where G has an edge"
    )
    sentences = (
        f"Yes: {goal}." if subject.n > 1 else "Yes: with no two triangles, nothing can go wrong.",
        f"The apexes give a linear order P₁, and the bases an interval order P₂. The two agree just on P: "
        f"{_EQUATION}.",
    )
    scenes = [
        triangles_scene(subject, drawing_width(subject), since),
        hasse_scene(subject, only) if subject.is_order else graph_scene(subject, only),
        hasse_scene(subject, only, bases.up, "P₂, the order of the bases", height=250),
        _linear_order(subject, [i for i in apexes if i in only]),
    ]
    names = [scene.name for scene in scenes]
    grid = (tuple(names[:3]), (names[0], names[3], names[3])) if subject.n <= 10 else ()
    played = capped(steps, last) if since else ()
    figure = linked(subject, scenes, "triangles", steps=played, pseudocode=PSEUDOCODE, grid=grid)
    lost = bitsets.size(bases.up) - bitsets.size(subject.order.up)
    facts = (f"P₁ reverses {count(lost, 'pair')} of P₂",)
    return Lesson(sentences, figure, facts=facts)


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
    alt = f"The linear order P₁: {', '.join(dot.label for dot in dots.values())}."
    legend, title = (Entry("arrow", BELOW, "comes before"),), "P₁, the order of the apexes"
    return Scene(
        "linear-order", title, width, 36, (*arrows, *dots.values()), alt, legend, left_out(subject, dots)
    )
