"""Typed formulas and DIMACS CNF: each text gives the right clauses, or a message with its cause."""

from contextlib import suppress
from random import Random

import pytest

from pi_engine import InputError
from pi_engine.sat.cnf import read_formula, write_dimacs
from pi_engine.sat.formula import Formula

CLAUSES = ((1, -2, 3), (8, -3), (8,))
DIMACS = "c an example\np cnf 8 3\n1 -2 3 0\n8 -3 0\n8 0\n"


@pytest.mark.parametrize(
    "text",
    [
        "(x₁ ∨ ¬x₂ ∨ x₃) ∧ (x₈ ∨ ¬x₃) ∧ x₈",
        "(x1 | ~x2 | x3) & (x8 | ~x3) & (x8)",
        "(x1 || !x2 || x3) && (x8 || !x3) && x8",
        "(x1 OR NOT x2 or x3) And (x8 or not(x3)) and x8.",
        "(x1 v -x2 v x3) ^ (x8 V −x3) ^ x8",
        r"(x1 \/ ~x2 \/ x3) /\ (x8 \/ ~x3) /\ ~~x8",
        "(x1 + ~x2 + x3)(x8 + ~x3)(x8)",
        "(x1 ∨ x̄2 ∨ x3) ∧ (x8 ∨ x\u03053) ∧ x8",
        r"$\phi_1 = \left(x_{1} \vee \overline{x_{2}} \lor x_3\right) \wedge (x_8 \vee \neg x_3) \land x_8$",
        "φ₁ = (x1 ∨ ¬x2 ∨ x3)\nφ₂ = (x8 ∨ ¬x3) ∧ x8",
        "x1 | ~x2 | x3  # long\n\nx8 | ~x3\r\nx8\n",
        "x1 | ~x2 |\n x3; x8\n | ~x3; x8",
        "x1 | ~x2 | x3, x8 | ~x3, x8",
        "((x1 | (~x2 | x3)) &\n ((x8 | ~x3) & x8))",
        "[(1, -2, 3), (8, -3), (8,)]",
        "[[1, -2, 3],\n [8, -3],\n [8]]",
        "{{x1, ¬x2, x3}, {x8, ¬x3}, {x8}}",
        DIMACS,
        DIMACS + "%\n0\n\n",
        DIMACS.encode("utf-16"),
        DIMACS.replace("\n", "\r\n").replace(" ", "\t").encode("utf-8-sig"),
        "p cnf 8 3\n1 -2\n3 0 8 -3 0\nc note\n8",
        "c no header\n1 -2 3 0 8 -3 0 8 0",
        "1 -2 3\n8 -3\n8",
    ],
)
def test_one_formula_in_many_spellings(text):
    formula = read_formula(text)
    assert (formula.clauses, formula.names) == (CLAUSES, {})


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("(rain | ~雨) & (x2 | Rain) & order", "(rain ∨ ¬雨) ∧ (x₂ ∨ Rain) ∧ (order)"),
        ("(u v v) & (v v ~u)", "(u ∨ v) ∧ (v ∨ ¬u)"),
        ("a | b\nv | a", "(a ∨ b) ∧ (v ∨ a)"),
        ("c | d\nc\np | c", "(c ∨ d) ∧ (c) ∧ (p ∨ c)"),
        ("x0 | x01 | x1", "(x0 ∨ x01 ∨ x₁)"),
        ("(y_1 | y₁ | ā) & (Māori | नाम)", "(y1 ∨ y1 ∨ ¬a) ∧ (Māori ∨ नाम)"),
        ("a & ~b & (a | a)", "(a) ∧ (¬b) ∧ (a ∨ a)"),
    ],
)
def test_names(text, read):
    assert str(read_formula(text)) == read


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "no formula"),
        ("a | b & c", "not a conjunction of clauses"),
        ("a &\nb | c", "not a conjunction of clauses"),
        ("(a & b) | c", "not a conjunction of clauses"),
        ("a\n~(a | b)", "Line 2: only a variable may be negated"),
        ("a -> b", "Write a → b as"),
        ("a = b", "found “=”"),
        ("a' + b", "prime"),
        ("(a b)", "expected ∨ or ∧ after “a”"),
        ("a, b", "write ∨ or ∧ between"),
        ("(a | b, c)", "write ∨ or ∧ between"),
        ("(a\nb)", "write ∨ or ∧ between"),
        ("(a | b) &", "the text ends"),
        ("(a | b\n& c", "Line 1: the bracket “\\(” is never closed"),
        ("(a | b]", "closes nothing"),
        ("a)", "closes nothing"),
        ("a & ()", "empty"),
        ("a | true", "constants"),
        (r"\bar{x}_1", "index under the bar"),
        ("(" * 5000, "nested"),
        ("p cnf 3 2\n1 2 0\n", "promises 2 clauses, but the file has 1"),
        ("p cnf 3 2\n1 2\n2 3\n", "promises 2 clauses, but the file has 1"),
        ("p cnf 3 1\n1 4 0\n", "Line 2: 4 is past the 3 variables"),
        ("p cnf 3 1\n1 x 0\n", "Line 2: expected an integer"),
        ("p wcnf 3 1 9\n9 1 0\n", "p cnf VARIABLES CLAUSES"),
        ("p edge 2 1\ne 1 2\n", "DIMACS graph"),
        ("p cnf 1 1\n1 0\np cnf 1 1\n", "Line 3.*once"),
        (b"\x1f\x8b\x08", "gzip"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_formula(text)


def test_guesses_are_remarked_on():
    assert not read_formula(DIMACS).notes
    assert "each line" in read_formula("1 2\n3 4").notes[0]
    assert "closing 0" in read_formula("1 2 0\n3 4").notes[0]


def test_written_formulas_read_back():
    random = Random(1)
    for size in range(1, 60):
        rows = (random.choices([-12, -2, -1, 1, 2, 30], k=random.randint(1, 4)) for _ in range(size))
        formula = Formula.of(rows)
        assert read_formula(write_dimacs(formula, "two\nlines")) == formula == read_formula(str(formula))
    assert read_formula(write_dimacs(Formula(()))) == Formula(())


def test_random_text_is_read_or_refused():
    random, read = Random(2), 0
    pieces = [*"()[]{},;|&~\n v0", "a", "x1", "-2", "p cnf 2 1", "c ", r"\bar", "\u0304"]
    for _ in range(4000):
        with suppress(InputError):
            formula = read_formula("".join(random.choices(pieces, k=random.randint(1, 7))))
            assert all(formula.names.values())
            read += 1
    assert read > 100
