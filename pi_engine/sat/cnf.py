"""Formulas in and out: DIMACS CNF, and the choice between that and typed notation."""

import re
from collections.abc import Iterable
from dataclasses import replace

from pi_engine.errors import InputError
from pi_engine.formats.decoding import decode
from pi_engine.formats.text import content_lines, is_count
from pi_engine.messages import counted, refusal, shown
from pi_engine.sat.formula import Disjunction, Formula
from pi_engine.sat.notation import read_typed
from pi_engine.vocabulary import Literal

_HEADER = re.compile(r"^[^\S\n]*p[^\S\n]+(?:[a-z]*cnf|sat|edges?|col)\b", re.IGNORECASE | re.MULTILINE)
_INTEGER = re.compile(r"[-+−–]?[0-9]{1,18}")
_COMMENT = re.compile(r"[cC](?:\s(?!\s*[∨∧|&])|$)")
_MINUS = str.maketrans("−–", "--")


def read_formula(data: bytes | str) -> Formula:
    """Read DIMACS CNF or typed notation, whichever this is.

    >>> read_formula(b"p cnf 3 2\\n1 -2 3 0\\n2 0\\n") == read_formula("(x₁ ∨ ¬x₂ ∨ x₃) ∧ x₂")
    True
    """
    text, notes = decode(data)
    if next(content_lines(text), None) is None:
        raise InputError("There is no formula here. Write clauses as in (a ∨ ¬b) ∧ (b ∨ c).")
    rows = [row.split() for _, row in content_lines(text) if not _COMMENT.match(row)]
    numbers = any(len(row) > 1 for row in rows) and all(_INTEGER.fullmatch(w) for row in rows for w in row)
    formula = read_dimacs(text) if numbers or _HEADER.search(text) else read_typed(text)
    return replace(formula, notes=(*notes, *formula.notes))


def read_dimacs(text: str) -> Formula:
    """Read DIMACS CNF. The header may be missing; if it is there, its counts must be right.

    >>> read_dimacs("c two clauses\\np cnf 3 2\\n1 -2\\n3 0 2 0").clauses
    ((1, -2, 3), (2,))
    """
    header: tuple[int, int] | None = None
    rows: list[list[Literal]] = []
    # The files of SATLIB end in a line "%" and a line "0", which is not an empty clause.
    for line, row in content_lines(re.sub(r"\n[ \t]*%\s+0\s*\Z", "", text), ("#", "//", "%")):
        words = row.split()
        if words[0].lower() == "p":
            if header or rows:
                raise refusal(line, "the line “p cnf …” must come once, before all clauses.")
            header = _header(words, line)
        elif words[0].lower() != "c" and not (header and row.startswith(("c", "C"))):
            rows.append([_literal(word, line, header) for word in words])
    literals = [literal for row in rows for literal in row]
    if header is None and 0 not in literals:
        return Formula(tuple(map(tuple, rows)), notes=("no clause ends in 0, so each line is one clause",))
    clauses = _split(literals)
    if header and len(clauses) != header[1]:
        raise InputError(
            f"The header promises {counted(header[1], 'clause')}, but the file has {len(clauses):,}. "
            "Check that the file is whole and that each clause ends in 0, or correct the header."
        )
    return Formula(clauses, notes=("the last clause has no closing 0",) if literals and literals[-1] else ())


def _header(words: list[str], line: int) -> tuple[int, int]:
    if len(words) > 1 and words[1].lower() in ("edge", "edges", "col"):
        raise refusal(line, "this is a DIMACS graph, not a formula. Open it as a graph.")
    if len(words) != 4 or words[1].lower() != "cnf" or not all(map(is_count, words[2:])):
        raise refusal(line, f"expected “p cnf VARIABLES CLAUSES”, found {shown(' '.join(words))}.")
    return int(words[2]), int(words[3])


def _literal(word: str, line: int, header: tuple[int, int] | None) -> Literal:
    if not _INTEGER.fullmatch(word):
        raise refusal(line, f"expected an integer, found {shown(word)}. A comment line starts with “c”.")
    literal = int(word.translate(_MINUS))
    if header and abs(literal) > header[0]:
        raise refusal(line, f"{word} is past the {counted(header[0], 'variable')} that the header declares.")
    return literal


def _split(literals: Iterable[Literal]) -> tuple[Disjunction, ...]:
    clauses: list[list[Literal]] = [[]]
    for literal in literals:
        if literal:
            clauses[-1].append(literal)
        else:
            clauses.append([])
    return tuple(map(tuple, clauses if clauses[-1] else clauses[:-1]))


def write_dimacs(formula: Formula, comment: str = "") -> str:
    """The formula as DIMACS CNF. Names of variables go into comments.

    >>> print(write_dimacs(read_formula("(p | ~q) & q")), end="")
    c variable 1 is p
    c variable 2 is q
    p cnf 2 2
    1 -2 0
    2 0
    """
    remarks = [*comment.splitlines(), *(f"variable {x} is {name}" for x, name in formula.names.items())]
    lines = [f"c {remark}" for remark in remarks]
    lines.append(f"p cnf {max(formula.variables(), default=0)} {len(formula.clauses)}")
    lines.extend(" ".join(map(str, (*clause, 0))) for clause in formula.clauses)
    return "\n".join(lines) + "\n"
