"""Plain text as LaTeX that needs no package but amssymb. Our symbols become math; all else stays text."""

import re
from itertools import groupby, pairwise
from operator import itemgetter
from unicodedata import normalize


def _table(pairs: str) -> dict[str, str]:
    """Each word is a character and then its LaTeX."""
    return {pair[0]: pair[1:] for pair in pairs.split()}


_MATH = _table(
    r"""α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
    ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
    Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ℓ\ell ¬\neg ∨\lor ∧\land ∩\cap ∪\cup ∈\in ∉\notin
    ⊆\subseteq ⊂\subset ∖\setminus ∅\emptyset ≤\le ≥\ge ≠\ne ≈\approx ≺\prec ∥\parallel →\to ←\gets −- ±\pm
    ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow ×\times ·\cdot •\bullet ∞\infty ⊤\top ⊥\bot ✓\checkmark
    ✗\times ⋮\vdots ⋯\cdots"""
)
_SIGNS = {code for sign, code in _MATH.items() if not sign.isalpha()} | set("<>=+")
_TEXT = _table(
    r"""\\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{} ~\textasciitilde{} <\textless{}
    >\textgreater{} |\textbar{} "\texttt{\char34} `{`} …\dots{} –{--} —{---} ‘{`} ’{'} “{``} ”{''} ß\ss{}
    æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} §\S{}"""
)
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
_LOW, _HIGH = "₀-₉₊₋ᵢⱼₖₙ", "⁰¹²³⁴-⁹ⁿᵀ"
_LETTER = "[A-Za-zΓΔΘΛΞΠΣΦΨΩα-ωϕℓ]"
_TOKEN = re.compile(
    rf"""(?P<letter>(?<![^\W\d_{_LOW}]){_LETTER}(?![^\W\d_{_LOW}{_HIGH}])(?!['’_\d])|(?=[{_LOW}{_HIGH}′″]))
    (?P<tilde>\u0303)? (?P<low>[{_LOW}]+(?:,[{_LOW}]+)*)? (?P<high>[{_HIGH}]+|\*)? (?P<primes>[′″]*)
    | .[\u0300-\u036f]*""",
    re.VERBOSE,
)


def to_latex(text: str, foreign: list[str], *, math: bool = False) -> str:
    r"""With `math`, every lone letter is a variable. What pdfLaTeX cannot set is listed in `foreign`.

    >>> print(to_latex("¬x₁₂ ∨ φ₂″ in G̃, 5% of a_b", []))
    $\neg x_{12} \lor \varphi_{2}''$ in $\tilde{G}$, 5\% of a\_b
    >>> print(to_latex("Erdős, 東京", []))
    Erd\H{o}s, \nonlatin{1}{東京}
    """
    pieces = [_translate(token, math) for token in _TOKEN.finditer(normalize("NFC", one_line(text)))]
    for k in range(1, len(pieces) - 1):
        (before, left), (after, right) = pieces[k - 1], pieces[k + 1]
        if pieces[k][1] == " " and before == after == "math" and {left, right} & _SIGNS:
            pieces[k] = "math", ""
    return "".join(
        _join(kind, [code for _, code in run if code], foreign)
        for kind, run in groupby(pieces, itemgetter(0))
    )


def one_line(text: str) -> str:
    """Safe in a comment or a node: a line break would end the one, and a blank line the other."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _translate(token: re.Match[str], math: bool) -> tuple[str, str]:
    whole, letter = token[0], token["letter"]
    if letter is not None and (whole != letter or math):
        code = _MATH.get(letter, letter) or "{}"
        code = rf"\tilde{{{code}}}" if token["tilde"] else code
        code += f"_{{{normalize('NFKC', token['low']).replace('−', '-')}}}" if token["low"] else ""
        code += token["primes"].replace("′", "'").replace("″", "''")
        return "math", code + (f"^{{{normalize('NFKC', token['high'])}}}" if token["high"] else "")
    if whole in _MATH or (math and whole in "<>=+"):
        return "math", _MATH.get(whole, whole)
    base, *marks = list(normalize("NFD", whole))
    if not marks and (base.isascii() or base in _TEXT):
        return "text", _TEXT.get(base, base)
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return "text", f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return "foreign", _TEXT.get(whole[0], whole[0]) + whole[1:]


def _join(kind: str, codes: list[str], foreign: list[str]) -> str:
    if kind == "math":
        return f"${' '.join(codes)}$"
    text = "".join(codes)
    if kind == "text":
        # Two hyphens or apostrophes would fuse into another sign.
        return "".join(
            c + ("{}" if c == following and c in "-'" else "") for c, following in pairwise([*codes, ""])
        )
    if text not in foreign:
        foreign.append(text)
    return rf"\nonlatin{{{foreign.index(text) + 1}}}{{{text}}}"
