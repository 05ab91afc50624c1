"""A pasted session, without its prompts. The graph is either in what was typed or in what was printed."""

import re
from dataclasses import dataclass, field

from pi_engine.formats._calls import is_known
from pi_engine.formats.graph6 import is_code
from pi_engine.messages import refusal, shown

_PROMPT = re.compile(
    r"^[ \t]*(?:sage:|>>>|In ?\[\d*\]:=?|(?:gap|julia|python)>|i\d+ :(?= )|>>?(?= )|\$(?= [^$\n]*$)) ?", re.M
)
_MORE = re.compile(r"[ \t]*(?:\.{3,4}:|\.\.\.(?= )|[>+](?= )) ?")
_RESULT = re.compile(r"^[ \t]*(?:Out ?\[\d+\](?://\w+)?[:=]|o\d+ =|ans =)", re.M)
_SETUP = re.compile(
    r"^[ \t]*(?:(?:import|from) (?:networkx|numpy|pandas|igraph|sage|matplotlib)\b.*"
    r"|(?:with|library|LoadPackage)\(\S+\)[:;]*|needsPackage .*|o\d+ : [A-Z].*|(?:<[a-z]{3,4}> *)+"
    r"|(?:\w+\.)?(?:show|plot|draw|DrawGraph)\([^()\n]*\)[:;]*)[ \t]*$",
    re.M,
)
# What a system says of a graph in place of its edges.
_SUMMARY = re.compile(
    r"^[ \t]*(?:(?:[\w -]{1,60}: )?(?:Looped )?(?:[Mm]ulti-)?(?:[Dd]i)?[Gg]raph (?:on|with) \d+ (?:vert|node)"
    r"|Finite [\w -]{1,30} containing \d+|<\w[\w ]{0,40} with \d+ vert|Launched |\d+ x \d+ sparse Matrix)"
    r"[\w ,()\">]*$",
    re.M,
)
_CALL = re.compile(r"(?<![\w.\\])[A-Za-z][\w.]*+(?=[(\[])")
_STRING = re.compile(r"""'[^'\n]*'|"[^"\n]*"|#.*""")
_QUERY = re.compile(
    r"(?:print ?\(?)?[A-Za-z]\w*(?:\.\w+(?:\([\w=, ]*\))?"
    r"|[(\[]\w+(?:, ?\w+ ?= ?\w+)*[)\]]|(?<=\w{5}) [A-Z])?\)?;*"
)
_VERTICES = ("vert", "nodes", "v(")
_ASKS = re.compile(
    r"\b(?:is_|Is|has_|num|order|size|degree|show|plot|print|len|chromatic|dimension|cardinality)"
)
_CHANGES = re.compile(r"add|del|remove|clear|merge|contract|subdivide|relabel|reverse|set_", re.I)
_LISTS_A_GRAPH = re.compile(
    r"edge(?:s|_?list|rules)|relations|adj|\bam\b|to_dict|dictionary|(?:graph|sparse)6|outneighbo|to_numpy|lequal"
    r"|vert(?:ices|exlist)|nodes|\b[EV]\(|geng|showg|make_|\bcat ",
    re.I,
)


@dataclass
class _Turn:
    """The positions of the lines of a command, and of those below it."""

    typed: list[int]
    printed: list[int] = field(default_factory=list)
    command: str = ""


def without_prompts(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The text with its lines in place, and the summaries taken off it, such as "Graph on 5 vertices"."""
    asides: list[tuple[int, str]] = []
    if "show(" in text or "plot(" in text or "print(" in text:
        text = re.sub(r"(?m)^print\(\w+\)\s*\Z|(?:(?<=\))|; *\w+)\.(?:show|plot)\([^()\n]*\)$", "", text)
    if not any(pattern.search(text) for pattern in (_PROMPT, _RESULT, _SETUP, _SUMMARY)):
        return text, asides
    # Macaulay2 writes exponents on a line above the type of a matrix.
    lines = re.sub(r"(?m)^ {9,}\d+ +\d+(?=\no\d+ : )", "", text).split("\n")
    turns, printed = _turns(lines), list(lines)
    for at, line in enumerate(lines):
        if _SUMMARY.match(line):
            asides.append((at + 1, line.strip()))
        if _SUMMARY.match(line) or _SETUP.match(line):
            lines[at] = ""
    for at in _unused([turn for turn in turns if lines[turn.typed[0]]], lines):
        lines[at] = ""
    for turn in turns:
        if turn.printed and re.fullmatch(
            r"\w+\.(?:order|num_verts|number_of_nodes|cardinality)\(\)", turn.command
        ):
            asides.append((turn.printed[0] + 1, f"{printed[turn.printed[0]].strip()} vertices"))
        # GAP's lists look like pairs, and only the command tells them apart.
        if not lines[turn.typed[0]] and turn.command.startswith("OutNeighbo") and turn.printed:
            lines[turn.typed[0]] = "Digraph("
            lines[turn.printed[-1]] += ")"
    text = _RESULT.sub(lambda found: " " * len(found[0]), "\n".join(lines))
    if asides and not text.strip():
        raise refusal(asides[0][0], f"{shown(asides[0][1])} does not say which edges there are. Print those.")
    return text, asides


def _turns(lines: list[str]) -> list[_Turn]:
    """Take the prompts off the lines. A command goes on while a bracket is open."""
    turns: list[_Turn] = []
    depth = 0
    for at, line in enumerate(lines):
        more = _MORE.match(line) if turns and (depth > 0 or line.lstrip().startswith("....:")) else None
        prompt = more or _PROMPT.match(line)
        lines[at] = line[prompt.end() :] if prompt else line
        if prompt and not more:
            turns.append(_Turn([]))
            depth = 0
        if prompt or depth > 0:
            turns[-1].typed.append(at)
            depth += sum((c in "([{") - (c in ")]}") for c in _STRING.sub("", lines[at]))
        elif turns:
            turns[-1].printed.append(at)
    for turn in turns:
        turn.command = _STRING.sub("''", " ".join(lines[at].partition(" #")[0] for at in turn.typed)).strip()
    return turns


def _unused(turns: list[_Turn], lines: list[str]) -> list[int]:
    """The lines to drop. What was typed wins if all of it is understood, since it has the lone vertices."""
    names = {found[1] for turn in turns if (found := re.match(r"(\w+) *(?::?=|<-)", turn.command))}
    answered = {turn.typed[0] for turn in turns if any(lines[at].strip() for at in turn.printed)}

    def is_query(turn: _Turn) -> bool:
        command, calls = turn.command, _CALL.findall(turn.command)
        if not _QUERY.fullmatch(command) or _CHANGES.search(command) or any(map(is_known, calls)):
            return False
        if calls or "." in command or " " in command:
            return _ASKS.search(command) is not None or _lists_a_graph(command)
        return command.rstrip(";") in names or (bool(turn.printed) and not is_code(command))

    def is_understood(turn: _Turn) -> bool:
        calls = [call for call in _CALL.findall(turn.command) if call not in ("V", "E")]
        looks_up = re.search(r"^(?:nauty-)?(?:geng|showg|cat) |\([A-Z]\w*\.[a-z]\w+\)", turn.command)
        return all(map(is_known, calls)) and not looks_up

    queries = [turn for turn in turns if is_query(turn)]
    given = [turn for turn in turns if not is_query(turn)]
    if given and all(map(is_understood, given)):
        echoes = [turn for turn in given if turn.typed[0] in answered and _is_echoed(turn, lines)]
        return [at for turn in queries for at in turn.typed] + [
            at for turn in queries + echoes for at in turn.printed
        ]
    lists = [turn for turn in turns if turn.typed[0] in answered and _lists_a_graph(turn.command)]
    # A graph that is printed in several forms is read from the last, and from its list of vertices.
    forms = [(_LISTS_A_GRAPH.findall(turn.command) or [""])[-1].lower() for turn in lists]
    last = next((form for form in reversed(forms) if not form.startswith(_VERTICES)), "")
    listing = {
        turn.typed[0]
        for turn, form in zip(lists, forms, strict=True)
        if form == last or form.startswith(_VERTICES)
    }
    end = max(listing, default=0)
    later = [turn for turn in turns if turn.typed[0] > end]
    asked = [turn for turn in turns if re.fullmatch(r"(?:list\()?[A-Z]\.[a-z]{3,}\)?", turn.command)]
    if asked and not listing:
        raise refusal(asked[0].typed[0] + 1, f"{shown(asked[0].command)} is not run. Print the edges.")
    if not listing or any(_CHANGES.search(turn.command) for turn in later):
        return []
    return [at for turn in turns for at in turn.typed + turn.printed * (turn.typed[0] not in listing)]


def _is_echoed(turn: _Turn, lines: list[str]) -> bool:
    first = next(lines[at].strip() for at in turn.printed if lines[at].strip())
    name = re.match(r"(\w+) *:?=", turn.command)
    return bool(_RESULT.match(first) or (name and re.match(rf"{name[1]} *:?=", first)))


def _lists_a_graph(command: str) -> bool:
    """Other answers have the same shapes: cliques, a matching, or a matrix of distances."""
    last = command.rstrip("; ").rpartition(";")[2]
    if re.search(r"non_?edges|[bd]fs|cut|span", last):
        return False
    return bool(_LISTS_A_GRAPH.search(last)) or not re.search(r"(?<!print)[(\[]|\.", last)
