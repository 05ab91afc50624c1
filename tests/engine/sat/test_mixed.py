"""Theorem 1 and Definition 2 against brute force, and the formulas of graphs."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, permutations, product
from random import Random

import numpy as np
import pytest

from pi_engine import InputError, InternalError, families, recognize, verify
from pi_engine.analysis.graph_formula import graph_formula
from pi_engine.analysis.lemma16 import CHAINS, demonstrate_lemma_16
from pi_engine.sat.conditions import check_condition_1, check_condition_2, find_breach
from pi_engine.sat.formula import Formula
from pi_engine.sat.mixed import Resolvent, run_theorem_1, solve_gradually_mixed
from tests.support.reference import graph, verdicts


def satisfies(values, clauses):
    return all(any(values[abs(x)] == (x > 0) for x in clause) for clause in clauses)


def satisfiable(clauses):
    variables = sorted({abs(x) for clause in clauses for x in clause})
    rows = product((False, True), repeat=len(variables))
    return any(satisfies(dict(zip(variables, row, strict=True)), clauses) for row in rows)


def meets_condition_1(phi1):
    return all(len(set(a) & {sign * x for x in b}) != 1 for a in phi1 for b in phi1 for sign in (1, -1))


def demands(phi1, phi2):
    """The pairs of clauses of which condition 2 asks for one, and φ₂ has neither."""
    present = {frozenset(clause) for clause in phi2}
    return [
        [(d, b), (d, c)]
        for clause in phi1
        for a, b, c in permutations(clause)
        for pair in phi2
        for d, other in permutations(pair)
        if other == -a and not present & {frozenset((d, b)), frozenset((d, c))}
    ]


def random_clause(random, n, size):
    return tuple(x * random.choice((1, -1)) for x in random.sample(range(1, n + 1), size))


def random_mixed(seed):
    """Definition 2 to the letter, repeated literals and tautologies included; then some unit clauses."""
    random = Random(seed)
    n, phi1 = random.randint(3, 7), []
    for _ in range(random.randint(1, 12)):
        a, b, c = random_clause(random, n, 3)
        clause = (a, b, c) if random.random() < 0.85 else (a, b, random.choice((a, b)))
        if meets_condition_1([*phi1, clause]):
            phi1.append(clause)
    phi2 = [random_clause(random, n, 2) for _ in range(random.randint(0, 4))]
    while asked := demands(phi1, phi2):
        phi2.append(random.choice(asked[0]))
    units = [random_clause(random, n, 1) * random.randint(1, 3) for _ in range(random.randint(0, 3))]
    clauses = [*phi1, *phi2, *units]
    random.shuffle(clauses)
    return clauses


def test_the_solver_equals_brute_force():
    seen = Counter()
    for seed in range(1500):
        clauses = random_mixed(seed)
        values = solve_gradually_mixed(clauses)
        assert (values is not None) == satisfiable(clauses), clauses
        assert values is None or satisfies(values, clauses)
        run = run_theorem_1(clauses, prefer=[-x for clause in clauses if len(clause) == 3 for x in clause])
        assert (run.assignment is None) == (values is None)
        repeats = any(len(set(clause)) < len(clause) for clause in clauses)
        seen.update(no=values is None, flips=bool(run.flips), phi0=bool(run.phi0), repeats=repeats)
    assert min(seen.values()) > 100, seen


def test_whatever_is_accepted_is_solved_from_any_start():
    accepted = 0
    for seed in range(4000):
        random = Random(seed)
        literals = [1, 2, 3, 4, -1, -2, -3, -4]
        clauses = [random_clause(random, 4, 3)]
        clauses += [random.choices(literals, k=random.randint(1, 3)) for _ in range(random.randint(1, 5))]
        if find_breach(clauses) is None:
            accepted += 1
            run = run_theorem_1(clauses, prefer=[-x for x in clauses[0]])
            assert (run.assignment is not None) == satisfiable(clauses), clauses
    assert 500 < accepted < 3500


def test_the_conditions_equal_their_definition():
    seen = Counter()
    for seed in range(2500):
        random = Random(seed)
        n = random.randint(3, 6)
        phi1 = [random_clause(random, n, 3) for _ in range(random.randint(1, 4))]
        phi2 = [random_clause(random, n, 2) for _ in range(random.randint(0, 4))]
        formula = Formula((*phi1, *phi2))
        one, two = check_condition_1(formula), check_condition_2(formula)
        assert (one is None, two is None) == (meets_condition_1(phi1), not demands(phi1, phi2)), formula
        if one:
            assert not meets_condition_1([formula.clauses[one.first], formula.clauses[one.second]])
        if two:
            assert list(two.wanted) in demands([formula.clauses[two.first]], phi2)
            assert {two.wanted[0][0], -two.literal} == set(formula.clauses[two.second])
        seen[one is None, two is None] += 1
    assert len(seen) == 4


def test_a_large_sunflower_is_solved():
    """Comparing all pairs of clauses, as the definition does, would take hours."""
    size = 20_000
    clauses = [(1, 2, 3 + k) for k in range(size)]
    clauses += [(size + 3 + k, x) for k in range(size) for x in (-1, 2)]
    assert satisfies(solve_gradually_mixed(clauses), clauses)


@pytest.mark.parametrize(
    ("clauses", "message"),
    [
        ([(1, 2, 3), (4, 5), (1, 4, 6)], r"Condition 1.*clause 1, \(x₁ ∨ x₂ ∨ x₃\), and clause 3.*, x₁\."),
        ([(1, 2, 3), (-2, 4, 5)], r"Condition 1.*the dual of clause 2, \(¬x₂ ∨ x₄ ∨ x₅\).*, x₂\."),
        ([(1, 2, 3), (4, -1)], r"Condition 2.*clause 1.*clause 2.*neither \(x₄ ∨ x₂\) nor \(x₄ ∨ x₃\)"),
        ([(1, 2, 3), (-1, -2)], "Condition 2"),
        ([(1, 2, 3), (-1, 4, 4)], "Condition 2"),
        ([(1, 2, 3, 4)], "Clause 1.*4 different literals"),
        ([(1,), ()], "Clause 2 is empty"),
        ([(1, 0)], "Clause 1 holds “0”"),
        ([(True, 2)], "Clause 1 holds “True”"),
        ([(1.0, 2)], "Clause 1 holds “1.0”"),
        ([(1, 2), 3], "Clause 2 is “3”"),
        ("a | b", "read_formula"),
        (None, "list of clauses"),
    ],
)
def test_refusals_name_their_cause(clauses, message):
    with pytest.raises(InputError, match=message):
        solve_gradually_mixed(clauses)


def test_edge_cases():
    assert solve_gradually_mixed([]) == {}
    assert set(solve_gradually_mixed([(7, -7, 9)])) == {7, 9}
    assert solve_gradually_mixed(iter([iter([2]), {-3}])) == {2: True, 3: False}
    assert solve_gradually_mixed(np.array([[1, 1], [-1, 2]])) == {1: True, 2: True}


def test_a_wrong_answer_does_not_pass_the_check():
    yes, no = run_theorem_1([(1, 2, 3)]), run_theorem_1([(1, 2, 3), (-1,), (-2,), (-3,)])
    for run, change in [
        (yes, {"assignment": yes.start}),
        (yes, {"assignment": None}),
        (no, {"phi0": ()}),
        (no, {"phi0": (*no.phi0, Resolvent((2,), 0, 1))}),
        (no, {"refutation": replace(no.refutation, backward=no.refutation.forward)}),
    ]:
        with pytest.raises(InternalError):
            replace(run, **change)


def test_the_formulas_of_graphs():
    for code, verdict in verdicts("tangled.tsv"):
        listed = graph_formula(recognize(graph(code)).clauses)
        assert listed.whole
        assert (solve_gradually_mixed(listed.formula) is not None) == (verdict == "pi")
    clauses = recognize(families.cocktail_party_graph(12)).clauses
    assert [graph_formula(clauses, most).whole for most in (39, 40)] == [False, True]
    assert graph_formula(clauses, 4).breach().condition == 1


def test_single_flips_fail_on_four_chains_and_the_repair_does_not():
    shown = demonstrate_lemma_16()
    clauses = shown.formula.clauses
    one, other = (set(map(abs, clauses[k])) for k in (shown.breach.first, shown.breach.second))
    assert len(one & other) == 1

    values = dict(shown.start)
    for (position, literal), after, _ in shown.moves:
        assert literal in clauses[position]
        assert not satisfies(values, [clauses[position]])
        values[abs(literal)] = literal > 0
        assert values == after
    assert not satisfies(values, [clauses[move.flip.position] for move in shown.moves])
    assert satisfies(shown.repairs[-1].values, clauses)
    verify(shown.result.to_dict())


def test_the_arcs_say_which_apexes_come_first():
    shown = demonstrate_lemma_16()
    triangles, values = shown.result.certificate.triangles, shown.repairs[-1].values
    drawn = {shown.arcs[x if value else -x] for x, value in values.items()}
    assert drawn == set(combinations(sorted(CHAINS, key=lambda chain: triangles[chain, 0].apex), 2))
    for clause in shown.formula.clauses:
        tails, heads = zip(*(shown.arcs[-x] for x in clause), strict=True)
        assert len(set(tails)) == 3
        assert set(tails) == set(heads)
