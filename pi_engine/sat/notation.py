"""Formulas as people type them: (x₁ ∨ ¬x₂) ∧ x₃, (p | ~q) & r, LaTeX, or a Python list of tuples.

Nothing is converted to conjunctive normal form, and no precedence is assumed: either would let a slip
of the finger change the formula unseen.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from pi_engine.formats.text import MAX_DEPTH, too_deep
from pi_engine.messages import refusal, shown
from pi_engine.sat.formula import Formula

# Accents, and the vowel signs of Indic scripts and Thai, are no letters to a regular expression.
_LETTER = r"(?:[^\W_]|[\u0300-\u036f\u0900-\u0e4e])"
_TOKEN = re.compile(
    r"(?P<skip>[^\S\n]+|(?:#|//|%)[^\n]*|\$|\\(?:left|right|[bB]ig[lr]?|q?quad)(?![a-zA-Z])|\\[,;! \[\]()]"
    r"|(?:[φϕ]|\\?phi|\\varphi)[_{}\d₀-₉′″' ]*=|\.\s*\Z)"
    r"|(?P<line>\n|;|\\\\)"
    r"|(?P<arrow><?[-=]+>|[→⇒↔⇔⊕])"
    r"|(?P<or>[∨⋁+]|\|\|?|\\/|\\(?:vee|lor)(?![a-zA-Z])|(?i:or)\b)"
    r"|(?P<and>[∧⋀^*·]|&&?|/\\|\\(?:wedge|land)(?![a-zA-Z])|(?i:and)\b)"
    r"|(?P<not>[-¬~∼!−–]|\\(?:neg|lnot|overline|bar)(?![a-zA-Z])|(?i:not)\b)"
    r"|(?P<open>[(\[]|\\?\{)|(?P<close>[)\]]|\\?\})|(?P<comma>,)"
    rf"|(?P<name>[^\W_](?:{_LETTER}|_\{{\w+\}}|_)*)"
    r"|(?P<other>\\[a-zA-Z]+|.)"
)
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "{}")
_BARRED = re.compile(r"(\w)[\u0304\u0305]([_\d\u0305]*)")
_NUMBERED = re.compile(r"x?([1-9][0-9]{0,17})")
_CLOSER = {"(": ")", "[": "]", "{": "}"}
_EXAMPLE = "as in (a ∨ ¬b) ∧ (b ∨ c)"


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


@dataclass
class _Part:
    """Some clauses. A literal is its name and whether it is positive."""

    clauses: list[list[tuple[str, bool]]]
    bare: bool = False
    """Whether it is one literal, with no brackets around it."""


def read_typed(text: str) -> Formula:
    """The formula that the text spells. x7, x_7, x₇ and 7 all name the variable 7.

    >>> read_typed("(x1 or not x2 or x3) & (x8 | ~x3)").clauses
    ((1, -2, 3), (8, -3))
    >>> print(read_typed(r"(p \\vee \\overline{q}) \\wedge r"))
    (p ∨ ¬q) ∧ (r)
    """
    clauses = _Parser(text).group(None, 0).clauses
    names = list(dict.fromkeys(name for clause in clauses for name, _ in clause))
    numbers = {name: int(match[1]) for name in names if (match := _NUMBERED.fullmatch(name))}
    others = [name for name in names if name not in numbers]
    named = dict(enumerate(others, start=max(numbers.values(), default=0) + 1))
    numbers |= {name: number for number, name in named.items()}
    literals = [[numbers[name] if sign else -numbers[name] for name, sign in clause] for clause in clauses]
    return Formula(tuple(map(tuple, literals)), named)


def _tokens(text: str) -> Iterator[_Token]:
    line = 1
    for match in _TOKEN.finditer(text):
        if match.lastgroup != "skip":
            yield _Token(match.lastgroup or "", match[0], line)
        line += match[0].count("\n")
    yield _Token("end", "", line)


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.token = self.last = next(self.tokens)

    def take(self) -> _Token:
        self.last, self.token = self.token, next(self.tokens, self.token)
        return self.last

    def skip_lines(self) -> bool:
        found = False
        while self.token.kind == "line":
            found = bool(self.take())
        return found

    def fail(self, expected: str) -> NoReturn:
        kind, text, line = self.token
        if kind == "arrow":
            raise refusal(line, f"{shown(text)} has no place in a clause. Write a → b as (¬a ∨ b).")
        if text in ("'", "′", "’"):
            raise refusal(line, "a prime could be a negation or part of a name. Write ¬a or ~a for “not a”.")
        found = "the text ends" if kind == "end" else f"found {shown(text)}"
        raise refusal(line, f"expected {expected}, but {found}. Write clauses {_EXAMPLE}.")

    def group(self, opener: _Token | None, depth: int) -> _Part:
        """All up to the bracket that closes `opener`, or up to the end."""
        parts: list[_Part] = []
        joints: list[_Token] = []
        self.skip_lines()
        while self.token.kind not in ("close", "end") or (joints and joints[-1].kind in ("or", "and")):
            parts.append(self.operand(depth))
            joints.append(self.joint(parts[-1]))
        if opener and self.token.kind == "end":
            raise refusal(opener.line, f"the bracket {shown(opener.text)} is never closed.")
        if self.token.text[-1:] != (_CLOSER[opener.text[-1]] if opener else ""):
            raise refusal(self.token.line, f"the bracket {shown(self.token.text)} closes nothing.")
        self.take()
        if opener and not parts:
            raise refusal(opener.line, "these brackets are empty. A clause needs a literal.")
        return _assemble(parts, joints, bracketed=opener is not None)

    def joint(self, before: _Part) -> _Token:
        """What joins an operand to the next. A line break is a joint only where no sign is."""
        line, broken = self.token.line, self.skip_lines()
        kind, text, _ = self.token
        if kind in ("or", "and", "comma") or (text in ("v", "V") and not broken):
            self.take()
            self.skip_lines()
            return _Token("or" if kind == "name" else kind, text, line)
        if not (broken or kind in ("close", "end") or (kind == "open" and not before.bare)):
            self.fail(f"∨ or ∧ after {shown(self.last.text)}")
        return _Token("line", "", line)

    def operand(self, depth: int) -> _Part:
        """A literal or a group in brackets, after any number of negations."""
        negations = 0
        while self.token.kind == "not":
            negations += bool(self.take())
        line = self.token.line
        if self.token.kind == "open":
            if depth >= MAX_DEPTH:
                raise too_deep(line)
            part = self.group(self.take(), depth + 1)
        elif self.token.kind == "name":
            part = _Part([[_literal(self.take())]], bare=True)
        else:
            self.fail("a variable")
        if not negations:
            return part
        if sum(map(len, part.clauses)) > 1:
            raise refusal(line, "only a variable may be negated. Move the negation inside the brackets.")
        name, sign = part.clauses[0][0]
        if self.token.text == "_":
            raise refusal(line, r"put the index under the bar, as in \overline{x_1}.")
        return _Part([[(name, sign == (negations % 2 == 0))]], bare=True)


def _literal(token: _Token) -> tuple[str, bool]:
    name = token.text.translate(_DIGITS)
    if barred := _BARRED.fullmatch(unicodedata.normalize("NFD", name)):
        name = barred[1] + barred[2].replace("\u0305", "")
    name = re.sub(r"_(?=\d+$)", "", unicodedata.normalize("NFC", name))
    if name.lower() in ("0", "true", "false"):
        raise refusal(token.line, f"{shown(name)} is not a variable, and constants are not allowed.")
    return name, not barred


def _assemble(parts: list[_Part], joints: list[_Token], bracketed: bool) -> _Part:
    """Join `parts[k]` to the next part by `joints[k]`."""
    inner = joints[:-1]
    if bracketed and all(part.bare for part in parts) and all(joint.kind == "comma" for joint in inner):
        return _Part([[part.clauses[0][0] for part in parts]])
    has_or = any(joint.kind == "or" for joint in inner)
    clauses = list(parts[0].clauses) if parts else []
    for k, (kind, _, line) in enumerate(inner):
        left, right = parts[k], parts[k + 1]
        if kind == "or":
            beside = [joint.kind for joint in inner[max(k - 1, 0) : k + 2]]
            if "and" in beside or len(left.clauses) > 1 or len(right.clauses) > 1:
                raise refusal(line, f"this is not a conjunction of clauses. Bracket each one, {_EXAMPLE}.")
            clauses[-1].extend(right.clauses[0])
            continue
        if kind != "and" and left.bare and right.bare and (bracketed or (kind == "comma" and not has_or)):
            raise refusal(line, f"write ∨ or ∧ between two literals, {_EXAMPLE}.")
        clauses.extend(right.clauses)
    return _Part(clauses)
