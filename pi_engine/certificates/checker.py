"""The checker. It shares no code with the stages, so that a fault in them cannot hide here too.

Every condition here, and every half of one, is needed: the tests weaken each in turn, and hold a forged
certificate that then gets through. Sets of vertices are integers: bit k stands for `vertices[k]`.
"""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence

from pi_engine.certificates.proofs import Certificate, ForcingChain, OddCycle, Triangles
from pi_engine.errors import CertificateError
from pi_engine.vocabulary import Edge, Vertex


def check(
    vertices: Sequence[Vertex], adjacency: Sequence[int], order: Sequence[int] | None, proof: Certificate
) -> None:
    """Raise `CertificateError` unless `proof` proves its verdict. `order` lists positions in `vertices`."""
    if isinstance(proof, ForcingChain):
        if order is not None:
            raise CertificateError("A graph that is not a cocomparability graph can have no order.")
        _check_forcing(proof.walk, _relation(vertices, adjacency, proof.walk))
        return
    above = _checked_order(vertices, adjacency, order)
    if isinstance(proof, Triangles):
        corners = {x: (apex, apex, left, right) for x, (apex, left, right) in proof.triangles.items()}
        _check_shapes("triangle", corners, vertices, above)
    elif isinstance(proof, OddCycle):
        _check_odd_cycle(proof.walk, _relation(vertices, above, proof.walk))
    else:
        _check_contradiction(proof.walk, _relation(vertices, above, proof.walk))
        _check_shapes("trapezoid", proof.trapezoids, vertices, above)


def _relation(
    vertices: Sequence[Vertex], rows: Sequence[int], walk: Sequence[Edge]
) -> Callable[[Vertex, Vertex], int]:
    """`rows` as a test on the vertices of a walk."""
    position = {vertex: k for k, vertex in enumerate(vertices)}
    for step, (x, y) in enumerate(walk, start=1):
        if x not in position or y not in position:
            raise CertificateError(f"Step {step} of the walk, ({x}, {y}), names an unknown vertex.")
    return lambda x, y: rows[position[x]] >> position[y] & 1


def _checked_order(
    vertices: Sequence[Vertex], adjacency: Sequence[int], order: Sequence[int] | None
) -> list[int]:
    """For each x, the later vertices that are not adjacent to it. This relation must be transitive."""
    if order is None or sorted(order) != list(range(len(vertices))):
        raise CertificateError("The order must list every vertex exactly once.")
    above, later = [0] * len(vertices), 0
    for x in reversed(order):
        above[x] = unchecked = later & ~adjacency[x]
        while unchecked:
            y = unchecked.bit_length() - 1
            if missing := above[y] & ~above[x]:
                a, b, c = vertices[x], vertices[y], vertices[missing.bit_length() - 1]
                raise CertificateError(f"The order is not transitive: {a} < {b} < {c}, but not {a} < {c}.")
            # y has passed this test already, and so answers for all that is above it.
            unchecked &= ~(above[y] | 1 << y)
        later |= 1 << x
    return above


def _check_shapes(
    shape: str,
    corners: Mapping[Vertex, tuple[int, int, int, int]],
    vertices: Sequence[Vertex],
    above: Sequence[int],
) -> None:
    if corners.keys() != set(vertices):
        raise CertificateError(f"There must be one {shape} for each vertex, and no other.")
    if not vertices:
        return
    top_left, top_right, bottom_left, bottom_right = zip(*[corners[x] for x in vertices], strict=True)
    on_top, on_bottom = _wholly_right(top_left, top_right), _wholly_right(bottom_left, bottom_right)
    for k, x in enumerate(vertices):
        if top_left[k] > top_right[k] or bottom_left[k] > bottom_right[k]:
            raise CertificateError(f"The {shape} of {x} has a left end beyond its right end.")
    for k, x in enumerate(vertices):
        right_of_x = on_top[k] & on_bottom[k]
        if missing := above[k] & ~right_of_x:
            y = vertices[missing.bit_length() - 1]
            raise CertificateError(f"The {shape} of {x} must lie wholly left of that of {y}.")
        if extra := right_of_x & ~above[k]:
            y = vertices[extra.bit_length() - 1]
            raise CertificateError(f"The {shape} of {x} must not lie wholly left of that of {y}.")


def _wholly_right(lefts: Sequence[int], rights: Sequence[int]) -> list[int]:
    """For each interval, the set of those that begin after it ends."""
    from_the_right = [0]
    for k in sorted(range(len(lefts)), key=lefts.__getitem__, reverse=True):
        from_the_right.append(from_the_right[-1] | 1 << k)
    starts = sorted(lefts)
    return [from_the_right[-1 - bisect_right(starts, right)] for right in rights]


def _check_forcing(walk: Sequence[Edge], adjacent: Callable[[Vertex, Vertex], int]) -> None:
    for step, (a, b) in enumerate(walk, start=1):
        if a == b or adjacent(a, b):
            raise CertificateError(f"Step {step} of the walk, ({a}, {b}), is not an arc of the complement.")
    for step in range(1, len(walk)):
        (a, b), (c, d) = walk[step - 1], walk[step]
        if not ((a == c and adjacent(b, d)) or (b == d and adjacent(a, c))):
            raise CertificateError(f"Step {step} of the walk, ({a}, {b}), does not force ({c}, {d}).")
    if not walk or walk[-1] != walk[0][::-1]:
        raise CertificateError("The last arc of the walk must be the first one reversed.")


def _check_odd_cycle(walk: Sequence[Edge], less: Callable[[Vertex, Vertex], int]) -> None:
    if len(walk) % 2 == 0:
        raise CertificateError(f"The walk must have odd length, but has {len(walk)} edges.")
    _check_closed_walk(walk, less, use_clauses=False)


def _check_contradiction(walk: Sequence[Edge], less: Callable[[Vertex, Vertex], int]) -> None:
    if len(walk) % 2 == 1:
        raise CertificateError(f"The walk must have even length, but has {len(walk)} edges.")
    _check_closed_walk(walk, less, use_clauses=True)
    if set(walk[0::2]).isdisjoint(walk[1::2]):
        raise CertificateError("No edge of the walk stands at both an even and an odd place.")


def _check_closed_walk(
    walk: Sequence[Edge], less: Callable[[Vertex, Vertex], int], use_clauses: bool
) -> None:
    # E₀ needs no test. Each edge of the walk has a conflict, and one of (i, i) with (p, q) means p < i < q.
    for step, (i, j) in enumerate(walk, start=1):
        if less(i, j):
            raise CertificateError(f"Step {step} of the walk, ({i}, {j}), is not an edge of G̃.")
    for step, (i, j) in enumerate(walk, start=1):
        p, q = walk[step % len(walk)]
        conflict = less(i, q) and less(p, j)
        # Were both red, the arrows q → j → i or j → i → p would make a short circle.
        clause = (j == p and (i == q or less(i, q))) or (q == i and less(p, j))
        red_to_blue = step % 2 == 1
        if not (conflict or (use_clauses and red_to_blue and clause)):
            raise CertificateError(
                f"Step {step} of the walk, ({i}, {j}), does not force the other color on ({p}, {q})."
            )
