"""Every possible answer to small exercises: the judge agrees with brute force, and says true things."""

from collections import Counter
from itertools import combinations, permutations, product
from random import Random

import networkx as nx
import pytest
from networkx.algorithms.threshold import is_threshold_graph

from pi_explorer._features.practice.exercise import Answer, picking
from pi_explorer._features.practice.generator_1 import generate
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.own import exercise_from
from pi_explorer._features.practice.wire import read_answer
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from tests.explorer.features.practice.claims import Facts, check_reply


def agree(exercise, answers, is_right, *, solvable=True):
    facts, judge, outcomes, seen = Facts(exercise), KINDS[exercise.kind].judge, Counter(), set()
    for facts.answer in answers:
        reply = judge(exercise, facts.answer)
        assert (reply.outcome == "right") == is_right(facts), (exercise, facts.answer, reply.sentence)
        outcomes[reply.outcome] += 1
        if reply.sentence not in seen:
            seen.add(reply.sentence)
            check_reply(facts, reply)
    assert outcomes["wrong"]
    assert bool(outcomes["right"]) == solvable
    return outcomes["right"]


def subsets(items):
    return (chosen for size in range(len(items) + 1) for chosen in combinations(items, size))


def first(kind, level, wanted):
    return next(exercise for seed in range(200) if wanted(Facts(exercise := generate(kind, level, seed))))


def own(code, kind):
    return exercise_from(
        Subject.of(Document(tuple("abcdefghi"[: ord(code[0]) - 63]), Document.from_graph6(code).rows)),
        kind,
        1,
    )


@pytest.mark.parametrize("seed", range(3))
def test_read(seed):
    def touch(s, t):
        """At some height, their cross sections overlap."""
        cuts = (
            [(h * u.apex + (840 - h) * u.left, h * u.apex + (840 - h) * u.right) for u in (s, t)]
            for h in range(841)
        )
        return any(max(a, c) <= min(b, d) for (a, b), (c, d) in cuts)

    exercise, pairs = generate("read", 1, seed), list(combinations(range(4), 2))
    edges = tuple(pair for pair in pairs if touch(*(exercise.triangles[i] for i in pair)))
    assert agree(exercise, map(Answer, subsets(pairs)), lambda f: f.answer.marks == edges) == 1


@pytest.mark.parametrize(("level", "seed"), [(1, 0), (1, 1), (2, 0)])
def test_direct(level, seed):
    exercise = generate("direct", level, seed)
    gaps = KINDS["direct"].pose(exercise).ways[0].pairs
    choices = [[pair, pair[::-1], None][: 4 - level] for pair in gaps]

    def is_right(f):
        arcs = nx.DiGraph(f.marked())
        return len(f.marked()) == len(gaps) and nx.transitive_closure(arcs).edges == arcs.edges

    assert agree(exercise, (Answer(tuple(filter(None, arcs))) for arcs in product(*choices)), is_right) >= 2


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("seed", range(2))
def test_crossing_in_g_and_in_p(level, seed):
    exercise = generate("crossing", level, seed)
    answers = (picking(*chosen) for chosen in subsets(range(exercise.n)))
    agree(exercise, answers, lambda f: nx.is_isomorphic(f.graph.subgraph(f.picked()), nx.cycle_graph(4)))


def test_crossing_in_h():
    exercise = generate("crossing", 3, 0)
    n = exercise.n

    def joined(x, y):
        u, v = sorted((x, y))
        return v >= n and (u >= n or not exercise.up[u] >> v - n & 1)

    def is_right(f):
        walks = permutations(dot for (dot,) in f.answer.marks)
        return any(
            joined(a, b) and not joined(b, c) and joined(c, d) and not joined(d, a) for a, b, c, d in walks
        )

    agree(exercise, (picking(*four) for four in combinations(range(2 * n), 4)), is_right)


@pytest.mark.parametrize("odd", [False, True])
def test_color(odd):
    exercise = first("color", 1, lambda f: len(f.conflicts) <= 6 and nx.is_bipartite(f.conflicts) != odd)
    pairs = sorted(Facts(exercise).conflicts)

    def is_proper(f):
        colors = {pairs[k]: color for k, color in f.answer.marks}
        return len(colors) == len(pairs) and all(colors[x] != colors[y] for x, y in f.conflicts.edges)

    def is_odd_cycle(f):
        walk = [pairs[k] for (k,) in f.answer.marks]
        return len(walk) % 2 == 1 and nx.is_path(f.conflicts, [*walk, walk[0]])

    paintings = product((0, 1, None), repeat=len(pairs))
    answers = (Answer(tuple((k, c) for k, c in enumerate(colors) if c is not None)) for colors in paintings)
    agree(exercise, answers, is_proper, solvable=not odd)
    walks = (walk for size in range(6) for walk in permutations(range(len(pairs)), size) if walk[:1] <= (2,))
    agree(exercise, (picking(*walk, way=1) for walk in walks), is_odd_cycle, solvable=odd)


@pytest.mark.parametrize(("level", "seed"), [(1, 0), (1, 1), (2, 0)])
def test_apexes(level, seed):
    def has_bases(f):
        line = f.picked()
        if any(line.index(y) < line.index(x) for x, y in f.order):
            return False
        demands = [(x + "[", x + "]") for x in line]
        demands += [
            (x + "]", y + "[") if (x, y) in f.order else (y + "[", x + "]") for x, y in combinations(line, 2)
        ]
        return nx.is_directed_acyclic_graph(nx.DiGraph(demands))

    exercise = generate("apexes", level, seed)
    agree(exercise, (picking(*line) for line in permutations(range(exercise.n))), has_bases)


@pytest.mark.parametrize(
    ("exercise", "length"), [(own("E]~o", "cycle"), 6), (own("Cl", "cycle"), 4), (own("EEj_", "cycle"), 4)]
)
def test_cycle(exercise, length):
    targets = KINDS["cycle"].pose(exercise).ways[0].targets
    dots = [(anchor[0], exercise.names[int(anchor[1:])]) for anchor in targets]

    def is_right(f):
        walk = [dots[k] for (k,) in f.answer.marks]
        steps = [sorted(step) for step in zip(walk, [*walk[1:], walk[0]], strict=True)]
        pairs = [(x, y) for (upper, x), (lower, y) in steps if upper != lower]
        gaps = {"red": f.order | {(x, x) for x in f.graph}, "blue": f.order}
        return len(pairs) == len(walk) and any(
            {*pairs[k::2]} <= gaps[color] and all(f.color(*pair) == color for pair in pairs[1 - k :: 2])
            for k, color in product((0, 1), gaps)
        )

    walks = (walk for walk in permutations(range(len(dots)), length) if walk[0] in (min(walk), max(walk)))
    agree(exercise, (picking(*walk) for walk in walks), is_right)


def test_a_cycle_may_end_where_it_began():
    exercise = generate("cycle", 1, 0)
    marks = KINDS["cycle"].solve(exercise).marks
    assert KINDS["cycle"].judge(exercise, Answer((*marks, marks[0]))).outcome == "right"


@pytest.mark.parametrize("is_pi", [False, True])
def test_obstructions(is_pi):
    exercise = first("prove", 1, lambda f: f.is_pi(f.graph) == is_pi and len(f.graph.edges) > 6)
    answers = (picking(*chosen, way=1) for chosen in subsets(range(6)))
    agree(exercise, answers, lambda f: f.is_obstruction(f.picked()), solvable=not is_pi)


def test_drawings():
    """Each corner of a right drawing in turn goes somewhere else."""
    exercise, random = first("prove", 1, lambda f: f.is_pi(f.graph)), Random(0)
    marks = KINDS["prove"].solve(exercise).marks

    def moved(i, corner):
        apex, *ends = (random.randrange(61) if k == corner else x for k, x in enumerate(marks[i]))
        return read_answer(exercise, 0, [*marks[:i], (apex, *sorted(ends)), *marks[i + 1 :]])

    def is_right(f):
        return all(f.drawn_meet(x, y) == f.meet(x, y) for x, y in combinations(f.graph, 2))

    assert agree(exercise, (moved(i, k) for i, k, _ in product(range(6), range(3), range(6))), is_right) > 1


@pytest.mark.parametrize("seed", range(5))
def test_ladder(seed):
    """Up to seven vertices every trapezoid graph is PI."""
    exercise = generate("ladder", 2, seed)
    facts, rungs = Facts(exercise), KINDS["ladder"].pose(exercise).ways[0].targets

    def has_umbrella_free_line(graph, line=()):
        def fits(z):
            return all(
                not graph.has_edge(x, z) or graph.has_edge(x, y) or graph.has_edge(y, z)
                for x, y in combinations(line, 2)
            )

        rest = [z for z in graph if z not in line]
        return not rest or (
            all(map(fits, rest)) and any(has_umbrella_free_line(graph, (*line, z)) for z in rest)
        )

    graph, ordered = facts.graph, has_umbrella_free_line(facts.graph)
    truth = {
        "threshold": is_threshold_graph(graph),
        "interval": nx.is_chordal(graph) and nx.is_at_free(graph),
        "permutation": ordered and has_umbrella_free_line(nx.complement(graph)),
        "simple-triangle": facts.is_pi(graph),
        "trapezoid": facts.is_pi(graph),
        "cocomparability": ordered,
    }
    held = {k for k, name in enumerate(rungs) if truth[name]}
    for chosen in (
        subsets(range(len(rungs))) if seed == 0 else [held, *(held ^ {k} for k in range(len(rungs)))]
    ):
        reply = KINDS["ladder"].judge(exercise, picking(*chosen))
        assert (reply.outcome == "right") == ({*chosen} == held)
        for k in reply.blamed:
            assert (k in chosen) != (k in held)
            assert prose.plain(reply.sentence).startswith("G is not a") != (k in held)
            assert f" {rungs[k]} graph." in reply.sentence
            assert reply.figure.scenes
