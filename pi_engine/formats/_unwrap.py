"""The step before the readers of typed text: Markdown, LaTeX and closing punctuation come off it."""

import re
from collections.abc import Iterable
from dataclasses import replace

from pi_engine.formats._latex import has_ruled_head, without_latex
from pi_engine.formats._signs import OPERATOR, is_short
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.formats.text import Source, content_lines

ABBREVIATION = re.compile(r"St|Jr|Sr|Dr|Mrs?|Ms|Mt|Inc|Ltd|Co|Corp|Univ|No|Ex|al|(?:[^\W\d]\.)+[^\W\d]")
_RULE = r"^(?=.*(?:---|\|:?-+:?\||===|___))[-+|:=_ \t]++$"
# Before numbers alone, "1." may be a vertex with its neighbors.
_BULLET = re.compile(
    rf"[-*+•◦▪‣](?= +[^-\s])|\(?\d+[.)](?= +(?:[(\[{{]|[\w'’′]+ ?(?:{OPERATOR})"
    r"|[^\W\d]\d*[ ,]+\w|[^\W\d][\w'’]* ?[,;\t]))"
    rf"|\(?(?:[a-z]|[ivx]+)\)(?= +\w+ ?(?:{OPERATOR}))|\d+(?=[ \t]+[^\W\d]\w* (?:{OPERATOR}) \w+$)"
)
_IGRAPH = re.compile(r"^IGRAPH (?:\w+ )?[UD][-\w]{3} (\d+) \d+ --.*", re.MULTILINE)
_DATA_TABLE = re.compile(r"\n*+ {3}[^:\n]++\n++ *+1: .*+(?:\n *+\d++: .*+)++\n*")
_LABELLED_BITS = re.compile(r"\n*+(?: *+\w++:?[ \t]++[01]{3,}+ *+(?:\n|\Z))++\n*")
_ROWS_ON_A_LINE = re.compile(r"(?:\w++(?:[ ,] ?\w++)++; *+)++\w++(?:[ ,] ?\w++)++[;.]?")
# The whole graph in quotes, as a program has it in a string. One name would have no second edge.
_STRING = re.compile(
    r"""\s*(?P<quote>"{3}|["'“«])(?P<inside>(?=.*\n|.*[-<].*, .*[-<])[^"'“”»]++)["'”»]{1,3}\s*"""
)
# The characters without which a step has nothing to do, its pattern, and the replacement.
_BEFORE_LATEX = (
    ("`", r"^[ \t]*```[\w-]*[ \t]*$", ""),
    ("*`", r"(?<![\w*`])(?:\*\*?|`)(?P<x>[^*`\s][^*`\n]*+)(?:\*\*?|`)(?![\w*`])", r"\g<x>"),
    ("_", rf"(?<!\w)__?(?P<x>[^\W_]+ ?(?:{OPERATOR})[^_\n]++)__?(?!\w)", r"\g<x>"),
    # Maple names the package before a function.
    (":[", r"\bGraphTheory(?::-|\[)(?P<x>\w+)\]?(?=\()", r"\g<x>"),
    ("&", r"&lt;", "<"),
    ("&", r"&gt;", ">"),
    ("&", r"&nbsp;", " "),
    ("⟨", r"⟨(?P<x>[^⟨⟩\n]*+)⟩", r"(\g<x>)"),
    # The frame of a matrix, its name, and the bar beside its labels.
    ("⎡⎛", r"^ *[⎡⎢⎣⎛⎜⎝]|[⎤⎥⎦⎞⎟⎠] *$", ""),
    ("=", r"(?<=A)\(G\)(?= ?=)", ""),
    ("|", r"\|V(?:\(G\))?\|(?= ?=)", "n"),
    ("|", r"(?<=\w) \|(?=(?: +[01]){3,} *$)|^ +\|(?=(?: +\w+){3,}\n-)", ""),
    (
        "=",
        r"\A\s*[nN] ?= ?(?P<x>\d+)(?:[,;]? *m ?= ?\d+)? *(?=\n\s*\d+[ \t:]+\d)",
        r"Graph on \g<x> vertices",
    ),
    # R numbers the rows and the columns of a matrix, and the lines of a list of edges.
    ("[", r"\[,(?P<x>\d+)\]", r"V\g<x>"),
    ("[", r"^ *\[(?P<x>\d+),\]", r"\g<x>"),
    ("[+", r"^ *\[\d+\](?= +\w+ *-[->])|^IGRAPH .*|^\+ (?:attr:|edges|\d+/\d+ edges).*", ""),
    # The size of a printed table, the box around it, and the types of its columns.
    ("[(", r"^(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?\)|shape: \(\d+, \d+\))$", ""),
    ("─═━", r"^ *[┌├╞└╒╘╔╠╚╭╰┏┡┣┗][─-╿]++ *$|^[─━═]++[┼╪╇][─-╿]++$", "|---|"),
    ("│┃║", r"[│┃║┆]", "|"),
    ("|", r"^\|(?: --- ++\|)++\n\|(?: (?:str|bool|[iuf]\d+|list\[\w+\]) ++\|)++$", "|---|\n|---|"),
)
_AFTER_LATEX = (
    ("v", r"(?<!\w)(?P<x>\w\d*) covers (?=\w\d*(?!\w))", r"\g<x> > "),
    ("([", r"^[ \t]*(?:N|Γ|[Aa]dj)(?:_G)?[(\[](?P<x>\w+)[)\]] *[=:]", r"\g<x>:"),
    ("_", r"(?<= [<≤≺≼])_\w(?= +\w)", ""),
    # In "0 < a ∧ b < 1", the sign may be a meet.
    ("∧&", r"(?P<x>[<≤]\w+) (?:∧|&&) (?=\w+[<≤]\w)", r"\g<x>, "),
    ("V", r"(?P<x>\bV ?= ?)\[(?P<n>\d+)\](?=[^\n]*\n?[^\n]*\{)", r"\g<x>[1..\g<n>]"),
    (";", r"(?<=\w);(?= ?\w{1,3}: \w{1,3}\b)", "\n"),
    ("|", r"^[ \t]*\|(?P<x>.*)\|[ \t]*\.?$", r"\g<x>"),
)


def unwrap(source: Source, is_file: bool) -> Source:
    """The source as plain text. If it `is_file`, as a table with a header is, names may be any words."""
    text, asides = source.text, source.asides
    if string := _STRING.fullmatch(text):
        text = text[: string.start("quote")] + string["inside"]
    if igraph := "IGRAPH" in text and _IGRAPH.search(text):
        asides += ((source.line_at(igraph.start()), f"{igraph[1]} vertices"),)
    if _is_data_table(text):
        text = re.sub(r"(?m)^( *\d+):", r"\1", text)
    text = _apply(_BEFORE_LATEX, text)
    text = without_latex(text) if not is_file or re.search(r"\$|\\\\|\\begin", text) else text
    headed = bool(re.search(rf"(?m)\|[^|\n]*+\n{_RULE[1:]}", text[:10_000])) or has_ruled_head(source.text)
    # In a table a rule becomes a comment, since a blank line would part the header from the rows.
    text = _apply([("-=_", _RULE, "#" if "|" in source.text else ""), *_AFTER_LATEX], text)
    if _are_labelled_bits(text):
        text = re.sub(r"(?m)[01]++(?= *$)", lambda bits: " ".join(bits[0]), text)
    if _ROWS_ON_A_LINE.fullmatch(text.strip()) and all(map(is_short, re.findall(r"\w+", text))):
        text = text.replace(";", "\n")
    return replace(source, text=_without_stops(_without_bullets(text), is_file), asides=asides, headed=headed)


def _is_data_table(text: str) -> bool:
    """R's data.table puts a colon after the number of each row, and aligns all lines on the right."""
    lines = [line for line in text.split("\n") if line] if _DATA_TABLE.fullmatch(text) else []
    return len({*map(len, lines)}) == 1 and len(lines[0].split()) < len(lines[1].split())


def _are_labelled_bits(text: str) -> bool:
    """Whether each line is a name and a row of a matrix, such as 0110. The vertices of a cube have both."""
    rows = [line.split() for line in text.strip().split("\n")] if _LABELLED_BITS.fullmatch(text) else []
    fits = all(
        len(bits) == len(rows) and not re.fullmatch(f"[01]{{{len(rows)}}}:?", name) for name, bits in rows
    )
    return len(rows) > 2 and fits and all(bits[at] == "0" for at, (_, bits) in enumerate(rows))


def _apply(steps: Iterable[tuple[str, str, str]], text: str) -> str:
    for needs, pattern, template in steps:
        text = _replace(pattern, template, text) if any(sign in text for sign in needs) else text
    return text


def _replace(pattern: str, template: str, text: str) -> str:
    return replace_unquoted(pattern, lambda found: found.expand(template), text)


def _without_bullets(text: str) -> str:
    """Only a whole list has bullets: one row of a matrix may start with a dash too."""
    pattern = rf"^[ \t]*(?:{_BULLET.pattern})"
    if not (first := re.search(pattern, text, re.MULTILINE)) or re.search(r"(?m)^- -", text[: first.start()]):
        return text
    lines = content_lines(text[first.start() :])
    is_list = all(_BULLET.match(line) or line.endswith(":") for _, line in lines)
    return _replace(pattern, "", text) if is_list else text


def _without_stops(text: str, is_file: bool) -> str:
    """A full stop at the end of a line closes a sentence, unless the name has it elsewhere too."""
    last = re.search(r"(?:[-–<>, \t](\w++)|[)\]}])([?!。]|\. ?[∎□])\s*\Z", text[-200:])
    if last and (not last[1] or (text.count(last[1] + last[2]) == 1 and not is_file)):
        text = text.rstrip().removesuffix(last[2])
    if not re.search(r"\.[ \t]*$", text, re.MULTILINE):
        return text
    inner = set(re.findall(r"(?<![\w.])(\w++)\.(?=[,;|\t<>-]| +[^\w\s]| +\w+\.?$)", text, re.MULTILINE))
    bare = set(re.findall(r"\b\w++(?!\.)", text))

    def stop(found: re.Match[str]) -> str:
        word = found["word"]
        is_initial = re.search(r"[A-Z][a-z]+ [A-Z]\.\s*$", text[max(0, found.start() - 30) : found.end()])
        is_phrase = is_file and re.search(r"[^\W\d] \Z", text[max(0, found.start() - 2) : found.start()])
        may_end_so = is_initial or ABBREVIATION.fullmatch(word) or (is_phrase and word[1:].isalpha())
        is_name = word in inner or (may_end_so and word not in bare)
        return found[0] if is_name else word

    text = replace_unquoted(r"(?<![\w.])(?P<word>\w++(?:\.\w++)*+)\.[ \t]*$", stop, text)
    text = _replace(r"""(?<=[)\]}"'′∅⊤⊥;,\u0302-\u0304])[ ]?\.[ \t]*$""", "", text)
    # A matrix may have dots for its zeros.
    return text if re.search(r"(?<!\S)\.\s+\S", text) else re.sub(r"(?<=\s)\.\s*\Z", "", text)
