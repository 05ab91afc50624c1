"""Positions on the editor's canvas, for graphs and orders that came without any."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from math import dist
from typing import TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from pi_engine import bitsets
from pi_engine.analysis.subgraphs import hole
from pi_engine.bitsets import Bitset, members
from pi_engine.inputs import rows_graph
from pi_explorer._model.plane import Point, on_ellipse, spread

WIDTH, HEIGHT, MARGIN = 560, 400, 34
MAX_LAID_OUT = 80
Points: TypeAlias = NDArray[np.float64]

_LOW, _HIGH = np.array([MARGIN, MARGIN]), np.array([WIDTH - MARGIN, HEIGHT - MARGIN])


@lru_cache(maxsize=256)
def graph_layout(adjacency: tuple[Bitset, ...]) -> tuple[Point, ...]:
    """The clearest of a few standard layouts, with vertices nudged off each other and off foreign edges."""
    n = len(adjacency)
    if n < 3:
        return tuple((x, HEIGHT / 2) for x in spread(n, 0, WIDTH, 200))
    everyone, radius = bitsets.everything(n), HEIGHT / 2 - MARGIN
    # The complement of C₆ is better known as the prism.
    if cycle := hole(adjacency, everyone) or (n > 6 and hole(bitsets.complement(adjacency), everyone)):
        return _rounded(np.array(on_ellipse(n, (WIDTH / 2, HEIGHT / 2), radius, radius))[np.argsort(cycle)])
    graph = rows_graph(adjacency)
    edges = np.array(graph.edges, dtype=int).reshape(-1, 2)
    distances = nx.floyd_warshall_numpy(graph)
    apart = np.isinf(distances)
    reach = np.where(apart, 0, distances).max(axis=1)
    distances = np.where(apart, (reach[:, None] + reach) / 3 + 1, distances)
    random = np.random.default_rng(0)
    drafts = [_stress(distances, random.normal(size=(n, 2))) for _ in range(8 if n <= 12 else 2)]
    candidates = [_nudge(_fill(draft), edges) for draft in drafts]
    if n <= 16:
        candidates += [_on_circle(draft) for draft in drafts]
    return _rounded(min(candidates, key=lambda points: _clutter(points, edges)))


@lru_cache(maxsize=256)
def hasse_layout(up: tuple[Bitset, ...]) -> tuple[Point, ...]:
    """Each element on the level of its height, near the elements that it covers or is covered by."""
    levels = hasse_levels(up)
    covers = bitsets.covers(up)
    beside = [members(a | b) for a, b in zip(covers, bitsets.transpose(covers), strict=True)]
    x = [0.0] * len(up)
    for sweep in range(6):
        for level in levels if sweep % 2 else levels[::-1]:
            if sweep:
                level.sort(
                    key=lambda i: sum(x[j] for j in beside[i]) / len(beside[i]) if beside[i] else WIDTH
                )
            for i, place in zip(level, spread(len(level), MARGIN, WIDTH - MARGIN, 170), strict=True):
                x[i] = place
    heights = spread(len(levels), HEIGHT - MARGIN, MARGIN) if len(levels) > 2 else [300.0, 100.0]
    y = {i: height for level, height in zip(levels, heights, strict=False) for i in level}
    points = np.array([(x[i], y[i]) for i in range(len(up))]).reshape(-1, 2)
    if len(up) <= 12:
        _untangle(points, levels, np.array(list(bitsets.pairs(covers)), dtype=int).reshape(-1, 2))
    return _rounded(points)


def hasse_levels(up: tuple[Bitset, ...]) -> list[list[int]]:
    """The minimal elements, then the minimal ones of the rest, and so on."""
    levels, rest = [], bitsets.everything(len(up))
    while rest:
        higher = bitsets.image(up, rest)
        levels.append(list(members(rest & ~higher)))
        rest = higher
    return levels


def emptiest_place(taken: Sequence[Point]) -> Point:
    """The spot of a coarse grid that is farthest from all that are taken, as in `web/drawing.js`."""
    spots = [(x, y) for x in range(50, WIDTH - 30, 23) for y in range(50, HEIGHT - 30, 20)]
    if not taken:
        return WIDTH / 2, HEIGHT / 2
    return max(spots, key=lambda spot: min(dist(spot, other) for other in taken))


def _untangle(points: Points, levels: Sequence[Sequence[int]], edges: NDArray[np.int_]) -> None:
    """Swap two elements of one level for as long as that makes the picture clearer."""
    best, before = _clutter(points, edges), np.inf
    while 0 < best < before:
        before = best
        for i, j in (pair for level in levels for pair in combinations(level, 2)):
            points[[i, j]] = points[[j, i]]
            if (clutter := _clutter(points, edges)) < best:
                best = clutter
            else:
                points[[i, j]] = points[[j, i]]


def _rounded(points: Points) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in points.round().astype(int).tolist())


def _stress(distances: Points, points: Points) -> Points:
    """Stress majorization, turned so that the long axis is level."""
    weights = np.where(distances > 0, distances, np.inf) ** -2.0
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(50):
        pull = weights * distances / (np.linalg.norm(points[:, None] - points, axis=2) + 1e-9)
        points = inverse @ (np.diag(pull.sum(axis=1)) - pull) @ points
    turned: Points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    return turned * np.where(turned[0] > 0, -1, 1)


def _fill(points: Points) -> Points:
    low, high = points.min(axis=0), points.max(axis=0)
    scales = (_HIGH - _LOW) / (high - low + 1e-9)
    filled: Points = (points - (low + high) / 2) * np.minimum(scales, 3 * scales.min()) + (_LOW + _HIGH) / 2
    return filled


def _on_circle(draft: Points) -> Points:
    spots = np.array(on_ellipse(len(draft), (WIDTH / 2, HEIGHT / 2), 200, HEIGHT / 2 - MARGIN))
    return spots[np.argsort(np.argsort(np.arctan2(draft[:, 1], draft[:, 0])))]


def _from_edges(points: Points, edges: NDArray[np.int_]) -> Points:
    """For each vertex and edge, the vector from the edge to the vertex; long for the edge's own ends."""
    start, along = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    offset = points[:, None] - start
    share = np.clip((offset * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-9), 0, 1)
    vectors: Points = offset - share[..., None] * along
    vectors[edges.T, np.arange(len(edges))] = WIDTH
    return vectors


def _nudge(points: Points, edges: NDArray[np.int_]) -> Points:
    n = len(points)

    def push(vectors: Points, reach: float) -> Points:
        lengths = np.linalg.norm(vectors, axis=2, keepdims=True) + 1e-9
        total: Points = (vectors / lengths * np.maximum(reach - lengths, 0)).sum(axis=1)
        return total

    points = points + np.random.default_rng(0).uniform(-0.3, 0.3, points.shape)
    for turn in range(60):
        step = push(points[:, None] - points, min(90, 330 / n**0.5)) / 2
        if turn < 40 and len(edges) <= 120:
            step += push(_from_edges(points, edges), min(36, 400 / n)) / 2
        if np.abs(step).max() < 0.2:
            break
        points = np.clip(points + np.clip(step, -8, 8), _LOW, _HIGH)
    return points


def _clutter(points: Points, edges: NDArray[np.int_]) -> float:
    """Crossings count once, and an edge that grazes a foreign vertex counts eight times."""
    start, along = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    offset = points[:, None] - start
    side = np.sign(offset[..., 0] * along[:, 1] - offset[..., 1] * along[:, 0]).astype(np.int8)
    parted = side[edges[:, 0]] * side[edges[:, 1]] < 0
    grazes = np.linalg.norm(_from_edges(points, edges), axis=2) < 27
    return float((parted & parted.T).sum() / 2 + 8 * grazes.sum())
