"""LaTeX and simple TikZ, as the text that they print."""

import re
import unicodedata
from collections.abc import Mapping, Set

from pi_engine.formats._mentions import style
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.messages import refusal, shown

_TABLE = """
    ≤ le leq leqslant leqq; ≥ ge geq geqslant; < lt; > gt; ≺ prec; ≼ preceq preccurlyeq; ≻ succ; ≽ succeq;
    ⋖ lessdot; ⋗ gtrdot; ⊂ subset subsetneq; ⊆ subseteq; ⊃ supset supsetneq; ⊇ supseteq;
    ⊏ sqsubset sqsubseteq; ◁ triangleleft vartriangleleft lhd; ⊴ trianglelefteq unlhd;
    → to rightarrow longrightarrow mapsto; ← gets leftarrow; ↔ leftrightarrow; ∼ sim; ∅ emptyset varnothing;
    … dots ldots cdots vdots ddots dotsc; ⊥ bot; ⊤ top; ∨ vee; ∧ wedge; × times; ∞ infty; ′ prime; : colon;
    { { lbrace; } } rbrace; ( langle; ) rangle; _ _
"""
_SYMBOLS = {name: row.split()[0] for row in _TABLE.split(";") for name in row.split()[1:]}
_SPACING = re.compile(
    r"[ ,;:!()\[\]\n]|q?quad|left|right|[bB]igg?[lr]?|hline|(?:top|mid|bottom)rule"
    r"|displaystyle|centering|item"
)
_MATH = r"(?<![\w$\\])(\$\$?)(?P<inside>[^$]++)\$\$?(?!\w)"
_ENVIRONMENT = r"\\(?:(?:label|begin\{(?:array|tabular)\})\{[^{}\n]*\}|(?:begin|end)\{[A-Za-z*]+\})"
_GRID = re.compile(r"\\begin\{(?:[pbB]?matrix|smallmatrix|array|tabular)\}")
_STYLE = r"\\(?:text(?:bf|it|tt)?|math(?:rm|it|bf|cal|sf)|mbox)\{(?P<inside>[^{}]*)\}"
_ACCENTS = {"hat": "\u0302", "tilde": "\u0303", "bar": "\u0304"}
_INDEX = r"(?<=\w[_^])\{(?P<inside>[\w′*]+|\d+(?:, ?\d+)+)\}"
_OPTIONS = r"(?:\s*\[[^\[\]]*\])?\s*"
_NODE = re.compile(
    rf"\\(?:node|coordinate){_OPTIONS}\((\w+)\){_OPTIONS}(?:at\s*\([^()]*\){_OPTIONS})?(?:\{{(.*)\}})?"
)
_PATH = re.compile(
    rf"\\(?:draw|path){_OPTIONS}\(\w+\)(?:\s*(?:(?:--|to|edge){_OPTIONS})?(?:\(\w+\)|cycle))++"
)


def without_latex(text: str) -> str:
    """The text as it would print. A backslash outside formulas, as in a path of Windows, is left alone."""
    if not any(sign in text for sign in ("\\", "$", "_{", "^{")):
        return text
    if re.search(r"\\(?:draw|node|path)\b[ \[(]", text):
        return _tikz(text)
    plain = replace_unquoted(_MATH, lambda found: found["inside"], text) if "$" in text else text
    if "\\" not in text and plain == text:
        return replace_unquoted(_INDEX, _index, text)
    is_latex, unknown = plain != text or "\\begin{" in text, []

    def symbol(found: re.Match[str]) -> str:
        if (meaning := _meaning(found["name"])) is None:
            unknown.append(found)
        return meaning or ""

    if grid := _GRID.search(plain):
        plain = re.sub(r"\\(?:left|right)[(\[\])]|[(\[](?=\\begin)", "", plain)
    plain = replace_unquoted(r"\\\[(?P<kind>Und|D)irectedEdge\]", _mathematica_edge, plain)
    breaks = r"\\\\" if is_latex else r"(?<= )\\\\"
    plain = replace_unquoted(rf"(?:{_ENVIRONMENT}|{breaks})(?:[ \t]*\n)?", lambda _: "\n", plain)
    plain = replace_unquoted(r"(?<=[<≤≺])_\w|(?<=le|eq|ec)_[PQ]\b|(?<=,)~", lambda _: " ", plain)
    plain = replace_unquoted(_STYLE, lambda found: found["inside"], plain)
    accented = rf"\\(?P<accent>{'|'.join(_ACCENTS)})(?: ?(?P<one>\w)|\{{(?P<inside>\w)\}})"
    plain = replace_unquoted(accented, lambda it: (it["one"] or it["inside"]) + _ACCENTS[it["accent"]], plain)
    plain = replace_unquoted(_INDEX, _index, replace_unquoted(r"\\(?P<name>[A-Za-z]+|(?s:.))", symbol, plain))
    if unknown and (is_latex or unknown[0].string[: unknown[0].start()][-1:] == " "):
        line = unknown[0].string.count("\n", 0, unknown[0].start()) + 1
        raise refusal(line, f"the LaTeX command {shown(unknown[0][0])} is not read. Write a-b or a < b.")
    if "\\begin{" in text or "\\\\" in text:
        plain = replace_unquoted("&", lambda _: "\t" if grid else " ", plain)
    return text if unknown else plain


def has_ruled_head(text: str) -> bool:
    """Whether a table has a rule under its first row, and none under its second."""
    rows = text.split("\\\\", 2)[1:] if r"\begin{tabular}" in text else []
    return [bool(re.match(r"\s*\\(?:midrule|hline)", row)) for row in rows] == [True, False]


def _index(found: re.Match[str]) -> str:
    """A comma would end the name, so x_{1,2} becomes x_1_2."""
    return re.sub(", ?", "_", found["inside"])


def _mathematica_edge(found: re.Match[str]) -> str:
    return "\uf3d4" if found["kind"] == "Und" else "\uf3d5"


def _meaning(name: str) -> str | None:
    if _SPACING.fullmatch(name):
        return name if name == "\n" else " "
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return _SYMBOLS.get(name) or unicodedata.lookup(f"GREEK {case} LETTER {name.replace('mbda', 'mda')}")
    except KeyError:
        return None


def _tikz(text: str) -> str:
    """Named nodes, and paths between them. With loops or coordinates, only TeX knows what is drawn."""
    text = re.sub(r"%.*|\$|\\(?:begin|end)\{tikzpicture\}(?:\[[^\[\]]*\])?", "", text)
    parts, line = [], 1
    labels: dict[str, tuple[int, str]] = {}
    joined: set[str] = set()
    for part in text.split(";"):
        command, items = part.strip(), []
        at = line + part[: part.index(command)].count("\n")
        if node := _NODE.fullmatch(command):
            items.append(node[1])
            labels[node[1]] = at, (node[2] or "").strip()
        elif _PATH.fullmatch(command) and (
            command.startswith(r"\draw") or not re.search(r"--|\bto\b", command)
        ):
            sign = " <- " if "<-" in command and "->" not in command else " -> " if "->" in command else "-"
            steps = re.findall(r"(--|to|edge)?\s*(?:\((\w+)\)|cycle)", re.sub(r"\[[^\[\]]*\]", "", command))
            joined.update(name for _, name in steps)
            start = here = ""
            for verb, name in steps:
                items += [f"{here}{sign}{name or start}"] if verb else []
                start, here = start if verb else name, here if verb == "edge" else name or start
        elif command:
            raise refusal(
                at,
                rf"of TikZ, only \node (a) … and \draw (a) -- (b) are read, not {shown(command)}.",
            )
        parts.append("\n" * part.count("\n") + ", ".join(items))
        line += part.count("\n")
    _refuse_captions(labels, joined)
    return ";".join(parts)


def _refuse_captions(labels: Mapping[str, tuple[int, str]], joined: Set[str]) -> None:
    """Text in a picture is a node too. It is on no path, and its label is unlike those of the vertices."""
    usual = {label and style(label) for name, (_, label) in labels.items() if name in joined}
    for name, (line, label) in labels.items():
        if usual and label and name not in joined and style(label) not in usual:
            cause = f"the node {shown(label)} is on no path, and may be a caption."
            raise refusal(line, f"{cause} Remove it, or empty its label if it is a vertex.")
