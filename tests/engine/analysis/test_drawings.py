"""Drawings by hand, against plane geometry."""

from itertools import combinations, product
from random import Random

import networkx as nx
import pytest

from pi_engine import InputError, is_simple_triangle
from pi_engine.analysis.drawings import (
    Obstacle,
    align_apexes,
    collapse_bases,
    give_hint,
    intersection_graph,
    judge_drawing,
    spread_out,
)
from tests.support.reference import graph, verdicts


def random_drawing(seed, n, width):
    random = Random(seed)
    points = range(width + 1)
    return {x: (random.choice(points), *sorted(random.choices(points, k=2))) for x in range(n)}


def meet(one, other, steps=60):
    """Whether the slices at some height overlap. Up to width 6, every crossing is at such a height."""
    slices = (
        [[t[0] * (steps - h) + end * h for end in t[1:]] for t in (one, other)] for h in range(steps + 1)
    )
    return any(a <= d and c <= b for (a, b), (c, d) in slices)


def edges(drawing):
    return set(intersection_graph(drawing).edges)


def test_intersections_are_those_of_the_plane():
    for seed in range(60):
        drawing = random_drawing(seed, 6, 3)
        expected = {(x, y) for x, y in combinations(drawing, 2) if meet(drawing[x], drawing[y])}
        assert edges(drawing) == expected == edges(spread_out(drawing, 11))


def test_the_judge_lists_every_difference():
    for seed in range(60):
        drawing, target = random_drawing(seed, 6, 9), nx.gnp_random_graph(6, 0.6, seed)
        difference = judge_drawing(drawing, target)
        assert set(difference.missing) == set(target.edges) - edges(drawing)
        assert set(difference.extra) == edges(drawing) - set(target.edges)
        assert judge_drawing(drawing, intersection_graph(drawing)).matches


def test_the_two_simplifications():
    for seed in range(100):
        drawing = random_drawing(seed, 7, 8)
        segments, upright = collapse_bases(drawing, 8), align_apexes(drawing, 8)
        assert all(0 <= t.left == t.right <= 8 and t.apex == drawing[x][0] for x, t in segments.items())
        assert len({t.left for t in segments.values()}) == 7
        assert edges(segments) <= edges(drawing)
        bases = {x: set(range(left, right + 1)) for x, (_, left, right) in drawing.items()}
        assert edges(upright) == {(x, y) for x, y in combinations(bases, 2) if bases[x] & bases[y]}


def test_hints_solve_what_can_be_solved():
    for seed, (code, verdict) in enumerate(verdicts()[::170]):
        target = graph(code)
        drawing = random_drawing(seed, len(target), 20)
        if verdict != "pi":
            hint = give_hint(drawing, target, 20)
            assert isinstance(hint, Obstacle)
            assert not is_simple_triangle(target.subgraph(hint.vertices))
            continue
        for _ in target:
            if hint := give_hint(drawing, target, 20):
                drawing[hint.vertex] = hint.triangle
                assert hint.finishes == (edges(drawing) == set(target.edges))
        assert edges(drawing) == set(target.edges)
        assert give_hint(drawing, target, 20) is None


def test_a_last_move_is_found_whenever_there_is_one():
    places = [(apex, left, right) for apex, left, right in product(range(4), repeat=3) if left <= right]
    for seed in range(60):
        drawing = random_drawing(seed, 4, 3)
        target = intersection_graph({**drawing, 0: Random(seed).choice(places)})
        hint = give_hint(drawing, target, 7)
        assert hint is None or hint.finishes


def test_small_and_bad_drawings():
    assert judge_drawing({}, nx.Graph()).matches
    assert spread_out({}, 5) == collapse_bases({}, 5) == align_apexes({}, 5) == {}
    with pytest.raises(InputError, match="one triangle for each vertex"):
        judge_drawing({0: (0, 0, 1)}, nx.path_graph(2))
    for corners in [(0, 2, 1), (0, 1), (0.5, 1, 2)]:
        with pytest.raises(InputError, match="left ≤ right"):
            intersection_graph({"a": corners})
    for simplify in (spread_out, collapse_bases):
        with pytest.raises(InputError, match="do not fit"):
            simplify({x: (x, x, x) for x in range(4)}, 2)
