"""Holds the drawings of "In triangles" to the graph, by the shapes that are really drawn."""

from itertools import permutations

from pi_explorer._pictures import keys
from pi_explorer._pictures.in_triangles.inset import less, meet
from pi_explorer._pictures.scene import Polygon


def insets_of(figure):
    highlights = (*figure.topics.values(), *figure.steps)
    return [inset for inset in (figure.inset, *(h.inset for h in highlights)) if inset]


def check_inset(who, inset, *, follows_order=False):
    """Names are right, triangles meet just where `who` has an edge, and every arrow tells the truth.

    A supposition must be wrong somewhere. With `follows_order`, left-of must also be P.
    """
    plan, room = inset.plan, inset.plan.name_places[1]
    assert inset.vertices
    assert inset.labels == tuple(who.labels(room)[i] for i in inset.vertices)
    faults = [arrow for arrow in plan.arrows if plan.ends(arrow)[0] >= plan.ends(arrow)[1]]
    for arrow in plan.arrows:
        x, y = inset.vertices[arrow.start], inset.vertices[arrow.end]
        assert arrow.reason != {"upper": "blue", "lower": "red"}[arrow.line]
        if arrow.reason == "order":
            assert x != y, inset
            assert not meet(who, x, y), inset
            assert less(who, x, y) or not follows_order, inset
    bodies = [shape for shape in inset.scene().shapes if shape.key and not hasattr(shape, "text")]
    whole = [
        (keys.parse(body.key)[1][0], piece.part, body)
        for body, piece in zip(bodies, plan.pieces, strict=True)
        if piece.upper and piece.lower
    ]
    for (x, part, one), (y, other_part, other) in permutations(whole, 2):
        if part == other_part:
            assert x != y, inset
            is_left = _is_left(one, other)
            misdrawn = meet(who, x, y) == (is_left or _is_left(other, one))
            if misdrawn or (follows_order and is_left != less(who, x, y)):
                faults.append((x, y))
    assert bool(faults) == plan.supposed, (faults, inset)


def check_insets(who, figure, **more):
    """Every drawing of a figure, which must have one."""
    assert insets_of(figure)
    for inset in set(insets_of(figure)):
        check_inset(who, inset, **more)


def _is_left(one: Polygon, other: Polygon):
    return all(x < u for x, y in one.points for u, v in other.points if y == v)
