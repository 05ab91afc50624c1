"""Find a crossing: a 4-cycle in G at level 1, a 2+2 in P at level 2, and an AC₄ in H at level 3."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import Four, crossings, four_cycles, has
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way, picking, singles
from pi_explorer._model.prose import term
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.graphs import in_colors
from pi_explorer._pictures.styles import ACCENT, EDGE, NON_EDGE

_HOW = "Tap four dots. Tap one again to let it go."


def pose(exercise: Exercise) -> Task:
    """One picture to pick four dots in."""
    n, scene = exercise.n, _scene(exercise)
    if exercise.level == 1:
        edges = tuple(bitsets.edges(exercise.adjacency))
        return Task(
            f"Find a {term('4-cycle')}: four vertices joined in a ring, with neither diagonal.",
            "Their triangles will have to cross like an X.",
            "Take two vertices that are not adjacent, and look at the neighbors that they share. You need "
            "two of those that are not adjacent either.",
            (Way("pick", scene, pictures.in_g(exercise), _HOW, pairs=edges),),
        )
    if exercise.level == 2:
        covers = tuple(bitsets.pairs(bitsets.covers(exercise.up)))
        return Task(
            f"Find a {term('2+2')}: two chains w ≺ x and y ≺ z, with no other relation among the four.",
            "x ≺ y says that x is left of y. The two chains will have to cross like an X.",
            "Find two elements of which each has something above it that the other has not. Mind the paths "
            "of two or more lines: they are relations too.",
            (Way("pick", scene, tuple(map(keys.in_p, range(n))), _HOW, pairs=covers),),
        )
    return Task(
        f"Find an {term('AC₄')}: two dots in each row, each joined to just one of the other row’s two.",
        "In H, x in U is joined to y in V unless x is left of y.",
        "Find two dots of U of which each has a neighbor that the other has not.",
        (
            Way(
                "pick", scene, pictures.in_h(exercise), _HOW, pairs=tuple((i, n + j) for i, j in _h(exercise))
            ),
        ),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """In all three pictures, each of the four must stand side by side with exactly one of the others."""
    picked = sorted(singles(answer.marks))
    if len(picked) != 4:
        return Reply("unfinished", f"A crossing takes four dots, and you have picked {len(picked)}.")
    if fault := (_fault_in_g, _fault_in_p, _fault_in_h)[exercise.level - 1](exercise, picked):
        return fault
    four = next(four for four in _all(exercise) if sorted(_targets(exercise, four)) == picked)
    inset = in_triangles.both_ways(_who(exercise), four[:2], four[2:])
    return Reply("right", _statement(exercise, four), pictures.alone(inset))


def solve(exercise: Exercise) -> Answer:
    """The first crossing."""
    return picking(*_targets(exercise, _all(exercise)[0]))


def explain(exercise: Exercise) -> Figure:
    """One chain, the other chain, and the X."""
    who, four = _who(exercise), _all(exercise)[0]
    a, b, c, d = four
    start, end = ((keys.in_g, keys.in_g), (keys.in_p, keys.in_p), (keys.in_u, keys.in_v))[exercise.level - 1]
    look = ACCENT if exercise.level == 2 else NON_EDGE
    chains = Stroke(start(a), end(b), look), Stroke(start(c), end(d), look)
    across = ([*product((a, b), (c, d))], [], [(a, d), (c, b)])[exercise.level - 1]
    lit = (start(a), end(b), start(c), end(d))
    apart = (
        "{} and {} are not adjacent, so their triangles stand side by side.",
        "{} ≺ {}, so their triangles stand side by side.",
        "{} in U is not joined to {} in V, so their triangles stand side by side.",
    )[exercise.level - 1]
    steps = (
        Highlight(
            apart.format(*map(who.name, (a, b))), lit[:2], chains[:1], inset=in_triangles.left_of(who, a, b)
        ),
        Highlight(
            apart.format(*map(who.name, (c, d))), lit[2:], chains[1:], inset=in_triangles.left_of(who, c, d)
        ),
        Highlight(
            _statement(exercise, four),
            lit,
            (*chains, *(Stroke(start(x), end(y), ACCENT) for x, y in across)),
            inset=in_triangles.both_ways(who, (a, b), (c, d)),
        ),
    )
    return Figure((in_colors(_scene(exercise)),), steps=steps, start=0)


def _fault_in_g(exercise: Exercise, picked: Sequence[int]) -> Reply | None:
    who = exercise.graph
    missed = {i: [j for j in picked if j != i and not has(exercise.adjacency, i, j)] for i in picked}
    i = max(picked, key=lambda i: (len(missed[i]) > 1, not missed[i]))
    if len(missed[i]) == 1:
        return None
    x = who.name(i)
    if missed[i]:
        sentence = f"{x} is not adjacent to {who.listing(missed[i])}, so the four do not close a ring."
        caption = f"In an X, {x} would miss only one of the others."
    else:
        sentence = f"{x} is adjacent to all three others, so the ring has a diagonal."
        caption = f"In an X, {x} would stand beside one of the others."
    inset = in_triangles.among(who, picked, caption, lit=(i,))
    return Reply("wrong", sentence, pictures.alone(inset), (i,))


def _fault_in_p(exercise: Exercise, picked: Sequence[int]) -> Reply | None:
    who = exercise.order
    chains = [(i, j) for i in picked for j in picked if has(exercise.up, i, j)]
    own = {i: [chain for chain in chains if i in chain] for i in picked}
    i = max(picked, key=lambda i: (len(own[i]) > 1, not own[i]))
    if len(own[i]) == 1:
        return None
    x = who.name(i)
    if own[i]:
        sentence = (
            f"{pictures.spelled(who, own[i], ' ≺ ')}, but in a 2+2 each element is in just one relation."
        )
        caption = f"In an X, {x} would stand beside only one of the others."
    else:
        sentence = f"{x} is neither below nor above any of the other three, so it is in no chain."
        caption = f"{x} meets all three others."
    inset = in_triangles.among(who, picked, caption, lit=(i,))
    return Reply("wrong", sentence, pictures.alone(inset), (i,))


def _fault_in_h(exercise: Exercise, picked: Sequence[int]) -> Reply | None:
    who, n = exercise.order, exercise.n
    us, vs = [i for i in picked if i < n], [j - n for j in picked if j >= n]
    if len(us) != 2:
        return Reply("unfinished", "An AC₄ goes back and forth, so it takes two dots in each row.")
    stars = [(i, "U", vs, "V", [(i, j) for j in vs]) for i in us]
    stars += [(n + j, "V", us, "U", [(i, j) for i in us]) for j in vs]
    for dot, row, others, other_row, pairs in stars:
        if (apart := sum(has(exercise.up, *pair) for pair in pairs)) != 1:
            x, (y, z) = who.name(dot % n), map(who.name, others)
            joined = f"neither {y} nor {z}" if apart else f"both {y} and {z}"
            sentence = f"{x} in {row} is joined to {joined} in {other_row}. It must be joined to just one."
            side = "left" if row == "U" else "right"
            y, z = ("itself" if name == x else name for name in (y, z))
            caption = (
                f"{x} is {side} of both {y} and {z}." if apart else f"{x} is {side} of neither {y} nor {z}."
            )
            inset = in_triangles.among(who, (dot % n, *others), caption, lit=(dot % n,))
            return Reply("wrong", sentence, pictures.alone(inset), (dot,))
    return None


def _statement(exercise: Exercise, four: Four) -> str:
    a, b, c, d = map(_who(exercise).name, four)
    found = (
        f"{a}–{c}–{b}–{d} is a 4-cycle: the diagonals {a}–{b} and {c}–{d} are missing.",
        f"{a} ≺ {b} and {c} ≺ {d} are a 2+2.",
        f"The edges ({a}, {d}) and ({c}, {b}) and the non-edges ({a}, {b}) and ({c}, {d}) are an AC₄.",
    )[exercise.level - 1]
    return f"{found} Each of {a} and {b} meets each of {c} and {d}, so this is a {term('crossing')}."


def _all(exercise: Exercise) -> list[Four]:
    return four_cycles(exercise.adjacency) if exercise.level == 1 else crossings(exercise.up)


def _targets(exercise: Exercise, four: Four) -> Four:
    a, b, c, d = four
    return (a, exercise.n + b, c, exercise.n + d) if exercise.level == 3 else four


def _who(exercise: Exercise) -> Subject:
    return exercise.graph if exercise.level == 1 else exercise.order


def _h(exercise: Exercise) -> list[Pair]:
    return [(i, j) for i, j in product(range(exercise.n), repeat=2) if not has(exercise.up, i, j)]


def _scene(exercise: Exercise) -> Scene:
    if exercise.level < 3:
        return pictures.graph(exercise) if exercise.level == 1 else pictures.hasse(exercise)
    everyone, gaps = range(exercise.n), pictures.spelled(exercise.order, bitsets.pairs(exercise.up), " to ")
    alt = f"Two rows. From U to V all are joined, but for {gaps}."
    scene = pictures.rows(exercise, everyone, everyone, dict.fromkeys(_h(exercise), EDGE), alt)
    return replace(scene, note="The edges inside V are left out.")


KIND = Kind("Find a crossing", pose, judge, solve, explain)
