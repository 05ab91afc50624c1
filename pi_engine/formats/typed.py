"""Edges and orders as people type them: `a-b, b-c` and `a < b < c`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.text import Source
from pi_engine.messages import refusal, shown

# A list of vertices has nothing else to be recognized by.
GRAPH_HEADING = "# vertices and edges"
ORDER_HEADING = "# elements and relations"

OPERATOR = r"<-+>|-+>|<-+|<=|>=|[<>≤≥≺≻→←↔]|[-‐‑–—−]+"
BARE_NAME = r"""(?:(?!//)[^-‐‑–—−<>≤≥≺≻→←↔\s,;:="“”#%|()\[\]{}])++"""

_TOKEN = re.compile(
    rf"(?P<space>[^\S\n]+|(?:#|%|//)[^\n]*)|(?P<end>[,;\n])|(?P<operator>{OPERATOR})"
    rf"|(?P<name>{QUOTED}|“[^”\n]*”|{BARE_NAME})|(?P<other>.)"
)
_ENCLOSED = re.compile(r"\s*(?:\{[^{}]*\}|\[[^\[\]]*\])\s*")
_BELOW, _ABOVE = ("<", "<=", "≤", "≺"), (">", ">=", "≥", "≻")
_QUOTE_IT = 'Put a name with spaces, hyphens or other signs in double quotes: "New York".'


class _Token(NamedTuple):
    kind: str
    text: str
    line: int
    spaced: bool


def read(source: Source) -> Iterator[Draft]:
    """The one graph or order of the text. Empty text is the empty graph."""
    draft = Draft("typed", "typed edges", source.max_vertices)
    draft.keep_text_names = True
    first_line: dict[bool, int] = {}
    previous: list[_Token] = []
    for chain in _chains(source.text):
        names = [_name(token) for token in chain[::2]]
        draft.vertex(names[0], chain[0].line)
        for left, operator, right in zip(names, chain[1::2], names[1:], strict=False):
            first_line.setdefault(operator.text in _BELOW + _ABOVE, operator.line)
            if len(first_line) == 2:
                raise refusal(
                    operator.line, f"an order (a < b) and edges (a-b) are mixed. Use one of them. {_QUOTE_IT}"
                )
            _join(draft, left, operator, right)
        if previous and previous[0].line == chain[0].line and _is_directed(chain + previous):
            _remark_on_lone_element(draft, previous, chain)
        previous = chain
    if True in first_line or (not first_line and source.text.startswith(ORDER_HEADING)):
        draft.kind, draft.is_order, draft.sense = "typed order", True, Sense.DIRECTED
    yield draft


def _join(draft: Draft, left: str, operator: _Token, right: str) -> None:
    direction = _direction(operator.text)
    tail, head = draft.vertex(left, operator.line), draft.vertex(right, operator.line)
    if direction < 0:
        tail, head = head, tail
    draft.link(tail, head, Sense.of(direction != 0))


def _direction(sign: str) -> int:
    """1 from left to right, −1 from right to left, and 0 for neither or both."""
    forward = sign in (*_BELOW, "→") or sign.endswith("->")
    backward = sign in (*_ABOVE, "←") or sign.startswith("<-")
    return forward - backward


def _is_directed(tokens: list[_Token]) -> bool:
    return any(token.kind == "operator" and _direction(token.text) for token in tokens)


def _remark_on_lone_element(draft: Draft, previous: list[_Token], chain: list[_Token]) -> None:
    """In print, `a < b, c` often means that a is below both."""
    if (len(previous) == 1) != (len(chain) == 1) and not draft.notes:
        lone = min(previous, chain, key=len)[0]
        draft.note(f"on line {lone.line}, {shown(_name(lone))} stands alone: a comma ends a chain")


def _name(token: _Token) -> str:
    if token.text.startswith('"'):
        return unquote(token.text)
    return token.text[1:-1] if token.text.startswith("“") else token.text


def _tokens(text: str) -> Iterator[_Token]:
    if _ENCLOSED.fullmatch(text):
        text = re.sub(r"[\[{]", " ", text.rstrip()[:-1], count=1)
    line, spaced = 1, False
    for match in _TOKEN.finditer(text + "\n"):
        kind = match.lastgroup or ""
        if kind == "other":
            if match[0] in '"“':
                raise refusal(line, "a quotation mark is not closed.")
            raise refusal(line, f"{shown(match[0])} has no meaning here. Write a-b or a < b. {_QUOTE_IT}")
        if kind != "space":
            yield _Token(kind, match[0], line, spaced)
            line += match[0].count("\n")
        spaced = kind == "space"


def _chains(text: str) -> Iterator[list[_Token]]:
    """Runs of name, operator, name, …; a lone name is a run too."""
    chain: list[_Token] = []
    after_space = False
    for token in _tokens(text):
        wants_name = len(chain) % 2 == 0
        if token.kind == "name" if wants_name else token.kind == "operator":
            chain.append(token)
        elif wants_name and (chain or token.kind == "operator"):
            sign = chain[-1] if chain else token
            raise refusal(sign.line, f"{shown(sign.text)} needs a vertex on each side. {_QUOTE_IT}")
        elif chain:
            _check_chain(chain, beside_another=after_space or token.kind == "name")
            yield chain
            after_space = token.kind == "name"
            chain = [token] if after_space else []


def _check_chain(chain: list[_Token], beside_another: bool) -> None:
    """Refuse a chain in which a space or a hyphen may be part of a name."""
    line = chain[0].line
    # `a-b b-c` is plain, but `New York - Boston` and `a-b 3` are not.
    if beside_another and (len(chain) == 1 or any(token.spaced for token in chain[1:])):
        raise refusal(
            line,
            f"only a space parts {shown(_name(chain[0]))} from its neighbour. "
            f"Write an edge as a-b, and put commas between edges. {_QUOTE_IT}",
        )
    links = zip(chain[1::2], chain[2::2], strict=True)
    styles = {(sign.text, sign.spaced and after.spaced) for sign, after in links}
    if len(styles) > 1 and ("-", False) in styles:
        raise refusal(line, f"a hyphen here may be an edge or part of a name. {_QUOTE_IT}")
