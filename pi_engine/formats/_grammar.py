"""One grammar for what people type and what algebra systems print. Nothing is run.

    text       = { [ word ("=" | ":=" | ":") ] expression [ "," | ";" ] }
    expression = operand { sign operand }
    operand    = word | string | brackets | word brackets
    brackets   = "[" … "]" | "(" … ")" | "{" … "}", around expressions or `key: expression`

`ast.literal_eval` would not do: most of this is not Python, as with `{1 -> 2}` or rows without commas.
"""

import re
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any

from pi_engine.formats import _calls
from pi_engine.formats._signs import DOTS, OPERATOR, QUOTE_IT, RELATIONS, WORD, fault_in, is_short, not_a_name
from pi_engine.formats._unquoted import PREFIX
from pi_engine.formats._values import Bare, Braces, Call, Chain, Item, Statement, Words, is_sequence, key_of
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.text import MAX_DEPTH, number, too_deep
from pi_engine.formats.tokens import Tokens
from pi_engine.messages import refusal, shown

_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_CONSTANTS = {"None": None, "null": None, "True": True, "true": True, "False": False, "false": False}
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)")
_ESCAPED = {"n": "\n", "t": "\t", "\\": "\\", "'": "'", '"': '"', "/": "/"}
_INTEGER = re.compile(r"-?(?:0|[1-9][0-9]{0,17})")
_MINUS = re.compile(r".+[-−][0-9]")
_MATHEMATICA = re.compile(r"<->|irectedEdge|[\uf3d4\uf3d5]|Graph\[")
# A mark that touches a name, as in C#, starts a remark only before words.
# In Mathematica, // applies a function.
_REMARK = (
    r"""(?:(?<![^\s,;()\[\]{}"'])|(?<!:)(?=(?:#|%|//) ?[^\W\d]{2}[\w .]*+(?:\n|\Z)))"""
    r"(?:#|%(?!\d\))|//(?! ?[A-Z]\w+[A-Z]\w+\s*(?:\Z|//))).*"
)
_LOOP = r"for \(?\w+(?:, ?\w+)?\)? in |lambda (?=\w)"
_LEFT_OUT = "the dots show that part of the graph was left out. Write it out, or print it in full."
_NO_OPERAND = {
    "dots": _LEFT_OUT,
    "operator": "{} needs a vertex on each side.",
    **dict.fromkeys(("loop", "mark"), "code with {} is not run. Paste the list of edges instead."),
}
_MOST_IN_RANGES = 200_000


@cache
def _pattern(code: bool) -> re.Pattern[str]:
    """In code, a backslash escapes and 1e-5 is a number. In typed text, quotes are doubled, as in CSV."""
    string = (
        rf"(?:{PREFIX})?" + r"""(?:"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
        if code
        else rf"{QUOTED}|'[^'\n]*'"
    )
    exponent = r"[-+]?[0-9.]++[eE][-+][0-9]+|" if code else ""
    return re.compile(
        rf"(?P<skip>\s+|(?=[#%/]){_REMARK}|\(\*[^*\n]*\*\))|(?P<mark>:?//|[#%])|(?P<loop>{_LOOP})"
        rf"|(?P<sign>:=|=(?!>)|[\[\](){{}},:;])"
        rf"|(?P<string>{string}|‘[^’\n]*’|“[^”\n]*”)|(?P<dots>{DOTS}|\.\.)"
        rf"""|(?P<word>{exponent}(?:(?<![^\s,;:=<>(\[{{])[-−](?=[0-9]))?{WORD})"""
        rf"|(?P<operator>{OPERATOR})|(?P<relation>[{RELATIONS}|])"
    )


def statements(text: str, code: bool) -> list[Statement]:
    """The statements of a text, without those that only name an argument of a later call."""
    return _Parser(text, code).statements()


class _Parser:
    def __init__(self, text: str, code: bool) -> None:
        self.tokens, self.code = Tokens(text, _pattern(code)), code
        self.ordered_braces = _MATHEMATICA.search(text) is not None
        self.has_negatives = re.search(r"[-−](?<![^\s,;(\[{].)[0-9]", text) is not None
        self.named: dict[str, Statement] = {}
        self.words: dict[str, Bare] = {}
        # How deep the value of each name may be nested, and that of the statement in hand.
        self.depths: dict[str, int] = {}
        self.room, self.lists, self.depth = _MOST_IN_RANGES, 0, 0

    def statements(self) -> list[Statement]:
        tokens, found, after = self.tokens, [Statement("", [])], "\n"
        while tokens.next.kind != "end":
            if tokens.next.kind in (",", ";", ":"):
                # Maple may end a statement with a colon.
                if (sign := tokens.take()).kind == ":" and tokens.next.gap != "\n" and tokens.next.text:
                    raise refusal(sign.line, f"“:” has no meaning here. {QUOTE_IT}")
                after = sign.kind
                continue
            _, text, line, gap = tokens.next
            if not (after or gap or text[0] in _CLOSERS) and tokens.next.kind != "dots":
                raise _calls.not_run(text, line) if text[0] == "." else tokens.unexpected("a comma")
            after, value = "\n" if gap == "\n" else after or " ", self._expression(0)
            items = found[-1].items
            if (
                isinstance(value, Chain)
                and value.parts[1:-1] == ("<-",)
                and type(value.parts[2]) in (Call, list)
            ):
                # R assigns with an arrow.
                found.append(Statement(key_of(value.parts[0]), [Item(line, value.parts[2])]))
                self.named[found[-1].name] = found[-1]
            elif isinstance(value, Bare) and tokens.skip("=", ":=", ":"):
                found.append(Statement(value, []))
                self.named[value], after = found[-1], "\n"
                continue
            elif value is not _NOTHING and not (
                isinstance(value, Bare) and isinstance(self._lookup(value), Call)
            ):
                _append(items, Item(line, value, after, after == "," and not gap))
            after, self.depths[found[-1].name], self.depth = "", self.depth + 1, 0
        return [statement for statement in found if statement.items]

    def _lookup(self, value: Any) -> Any:
        items = self.named[value].items if isinstance(value, Bare) and value in self.named else ()
        return items[0].value if len(items) == 1 else value

    def _expression(self, depth: int) -> Any:
        tokens, line = self.tokens, self.tokens.next.line
        first = self._operand(depth)
        if tokens.next.kind not in ("operator", "relation"):
            return _constant(first) if depth and isinstance(first, Bare) else first
        parts, styles = [first], set()
        while tokens.next.kind == "operator" and (depth or tokens.next.gap != "\n"):
            sign = tokens.take()
            kind, text, _, gap = tokens.next
            if kind == "operator" and not gap:
                raise _unread(sign.line, sign.text + text)
            if kind in ("end", ",", ";", "operator") or (gap == "\n" and not depth):
                raise refusal(sign.line, f"{shown(sign.text)} needs a vertex on each side. {QUOTE_IT}")
            if self.has_negatives and _MINUS.fullmatch(sign.text + gap + text[0]):
                raise refusal(
                    sign.line, f"{shown(sign.text)} may end in a minus. Put spaces around the sign."
                )
            styles.add((sign.text, bool(sign.gap and gap)))
            parts += sign.text, self._operand(depth)
        if tokens.next.kind == "relation":
            raise _unread(line, tokens.next.text)
        if len(styles) > 1 and ("-", False) in styles:
            raise refusal(line, f"a hyphen here may be an edge or part of a name. {QUOTE_IT}")
        return Chain(tuple(parts), line, any(map(itemgetter(1), styles))) if styles else first

    def _operand(self, depth: int) -> Any:
        kind, text, line, _ = self.tokens.next
        if kind in _CLOSERS:
            return self._brackets(depth + 1)
        if kind not in ("word", "string"):
            cause = _NO_OPERAND.get(kind, "").format(shown(text.strip()))
            raise refusal(line, cause) if cause else self.tokens.unexpected("a vertex")
        self.tokens.take()
        following = self.tokens.next
        if following.kind == "mark":
            cause = f"{shown(text + following.text)} may be a name, or a remark may start there."
            raise refusal(line, f"{cause} Put a name in double quotes, and a space before a remark.")
        if kind == "string":
            if not self.code:
                return unquote(text) if text[0] == '"' else text[1:-1]
            body = text.lstrip("bru")[1:-1]
            return body if text[0] == "r" else _ESCAPE.sub(_unescape, body)
        if following.kind in _CLOSERS and not text[0].isdigit():
            gaps = ("", " ") if text in _calls.CONSTRUCTORS or text == "set" else ("",)
            if following.gap in gaps:
                return self._call(text, line, depth + 1)
        if text not in self.words:
            if fault := not (depth and text[0].isdigit() and number(text) is not None) and fault_in(text):
                raise not_a_name(line, text, fault)
            self.words[text] = Bare(text)
        return self.words[text]

    def _call(self, name: str, line: int, depth: int) -> Any:
        owner, _, function = name.rpartition(".")
        if not _calls.is_known(name):
            if is_short(name) and self.tokens.next.kind == "[":
                raise not_a_name(line, f"{name}[…]", fault_in("[]"))
            raise _calls.not_run(name, line)
        # Macaulay2 needs no round brackets around a single list.
        listed = self.tokens.next.kind == "{"
        inside = self._brackets(depth, options=not listed)
        arguments = [self._resolved(argument) for argument in ([inside] if listed else inside)]
        if function.lower() == "range" and 0 < len(arguments) < 3 and {*map(type, arguments)} == {int}:
            first, last = (int(function == "Range"), *arguments)[-2:]
            return self._range(first, last - (function == "range"), line)
        if not _calls.ADDERS.fullmatch(function) and function.lower() != "range":
            return _calls.value_of(function, arguments, line)
        graph = self._lookup(Bare(owner))
        many = function.endswith(("s", "from"))
        rows = arguments[0] if many and len(arguments) == 1 else None if many else [arguments]
        if not (isinstance(graph, Call) and isinstance(graph.added, list) and is_sequence(rows)) or depth > 1:
            raise _calls.not_run(name, line)
        for row in rows:
            ends = row if "edge" in function or not many else [row]
            if not is_sequence(ends) or len(ends) not in ((2, 3) if "edge" in function else (1,)):
                raise refusal(line, f"{shown(row)} does not fit {shown(function)}.")
            graph.added.append(ends[:2])
        return _NOTHING

    def _resolved(self, argument: Any, outer: bool = True) -> Any:
        """An argument with its variables replaced. Each is used up, so that no value can double in size."""
        if outer and type(argument) in (list, tuple) and len(argument) == 2:
            return type(argument)(self._resolved(part, outer=False) for part in argument)
        value = self._lookup(argument)
        if value is not argument:
            self.depth += self.depths.get(argument, 0)
            if self.depth > MAX_DEPTH:
                raise too_deep(self.tokens.next.line)
            self.named[argument].items.clear()
        return _constant(value) if isinstance(value, Bare) else value

    def _range(self, first: int, last: int, line: int) -> list[int]:
        self.room -= max(0, last - first)
        if self.room < 0:
            raise refusal(line, f"the range from {first:,} to {last:,} is too long.")
        return list(range(first, last + 1))

    def _dots(self, items: list[Any], depth: int) -> None:
        """Fill in [1..5], {1, 2, …, 5} or {v1, …, v5}. Any other dots hide what cannot be known."""
        line = self.tokens.take().line
        self.tokens.skip(",")
        last = self._expression(depth) if self.tokens.next.kind == "word" else None
        start, end = (
            re.fullmatch(r"(\D*)([0-9]{1,9})", str(item)) for item in ([None, *items[:1]][-1], last)
        )
        if start and end and start[1] == end[1] and self.tokens.next.kind in _CLOSERS.values():
            whole = [_constant(Bare(f"{end[1]}{k}")) for k in self._range(int(start[2]), int(end[2]), line)]
            if whole[: len(items)] == items and len(whole) > len(items):
                items[:] = whole
                return
        raise refusal(line, _LEFT_OUT)

    def _brackets(self, depth: int, options: bool = False) -> Any:
        tokens, opener = self.tokens, self.tokens.take()
        if depth > MAX_DEPTH:
            raise too_deep(opener.line)
        self.depth = max(self.depth, depth)
        closer, in_list = _CLOSERS[opener.kind], self.lists > 0
        self.lists += opener.kind == "["
        rows: list[list[Any]] = []
        items: list[Any] = []
        mapping: dict[Any, Any] = {}
        while not tokens.skip(closer):
            if tokens.next.kind == "dots":
                self._dots(items, depth)
                continue
            line, value = tokens.next.line, self._expression(depth)
            if options and tokens.skip("="):
                _calls.check_option(value, self._expression(depth), line)
            elif (
                options and items and isinstance(value, Chain) and (opener.kind == "[" or "=>" in value.parts)
            ):
                _calls.check_option(value.parts[0], None, line)
            elif opener.kind == "{" and not items and (mapping or tokens.next.kind == ":"):
                tokens.expect(":")
                key = value if isinstance(value, str | int | float) else key_of(value)
                if key in mapping:
                    raise refusal(line, f"the key {shown(key)} is given twice.")
                mapping[key] = self._expression(depth)
            else:
                items.append(value)
            # MATLAB ends a row of a matrix with a semicolon or with the line, and NumPy prints no commas.
            at_line_end = tokens.next.gap == "\n" and tokens.next.kind == "word" and not in_list
            if items and (tokens.skip(";") or (at_line_end and opener.kind == "[" and type(value) is int)):
                rows.append(items)
                items = []
            elif (
                tokens.next.kind != closer
                and not tokens.skip(",")
                and _needs_a_comma(value, tokens.next.kind, bool(mapping))
            ):
                raise tokens.unexpected(f"a comma or the {closer} that closes line {opener.line}")
        self.lists -= opener.kind == "["
        if rows and isinstance(rows[0][0], Chain):
            return [*(item for row in rows for item in row), *items]
        if rows:
            return [*rows, items] if items else rows
        if opener.kind == "{" and not items:
            return mapping
        if opener.kind == "{" and not self.ordered_braces:
            return Braces(items)
        if opener.kind == "(" and len(items) == 1 and isinstance(items[0], Chain) and not options:
            return items[0]
        return tuple(items) if opener.kind == "(" else items


_NOTHING = Bare("")


def _unread(line: int, sign: str) -> Exception:
    return refusal(line, f"the sign {shown(sign)} is not read. Write a-b or a < b.")


def _needs_a_comma(value: Any, following: str, in_mapping: bool) -> bool:
    """Numbers and lists need none, but two words may be one name."""
    words = following == "word" and (isinstance(value, Bare) or (isinstance(value, Chain) and value.spaced))
    return following != "dots" and (words or in_mapping or following == "end")


def _append(items: list[Item], item: Item) -> None:
    """Add an item. `a-b b-c` is plain, but in `New York - Boston` and `a-b 3` a space is not."""
    before, value = items[-1].value if items else None, item.value
    if item.after == " " and isinstance(value, str) and isinstance(before, str | Words):
        if isinstance(before, str):
            items[-1] = items[-1]._replace(value=Words([before]))
        items[-1].value.append(value)
        return
    if item.after == " " and items and Chain in (type(before), type(value)):
        ends = [x.parts[at] if isinstance(x, Chain) else x for x, at in ((before, -1), (value, 0))]
        spaced = any(not isinstance(x, Chain) or x.spaced for x in (before, value))
        if type(before) is not type(value) or (spaced and not all(is_short(str(end)) for end in ends)):
            raise only_a_space(item.line, ends[0][-1] if isinstance(ends[0], Words) else ends[0], ends[1])
    items.append(item)


def only_a_space(line: int, left: Any, right: Any) -> Exception:
    """The error for two words that may be one name, an edge, or a sentence."""
    return refusal(
        line,
        f"only a space parts {shown(left)} from {shown(right)}. Write an edge as a-b, put commas between "
        f"edges, and start a remark with #. {QUOTE_IT}",
    )


@lru_cache(maxsize=4096)
def _constant(word: Bare) -> Any:
    if _INTEGER.fullmatch(word):
        return int(word)
    if not word.isdigit() and (value := number(word)) is not None:
        return value
    return _CONSTANTS.get(word, word)


def _unescape(escape: re.Match[str]) -> str:
    return chr(int(escape[1][1:], 16)) if escape[1][1:] else _ESCAPED.get(escape[1], escape[0])
