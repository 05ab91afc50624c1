"""The signs that join two vertices, and what a name may look like where no quotes mark its ends."""

import re
from collections import Counter
from collections.abc import Sequence

from pi_engine.errors import InputError
from pi_engine.messages import refusal, shown

BELOW = ("<=", "<·", "<•", *"<＜≤≦⩽≺≼⪯⋖⊂⊆⊊⫋⊏⊑◁⊲⊴")
ABOVE = (">=", "·>", "•>", *">＞≥≧⩾≻≽⪰⋗⊃⊇⊋⫌⊐⊒▷⊳⊵")
# Mathematica keeps its two kinds of edge among Unicode's private characters.
_RIGHT, _LEFT, _BOTH = "→⟶⇒⟹↦➔➜➝➞\uf3d5", "←⟵⇐⟸", "↔⟷∼\uf3d4"
_DASHES = "-‐‑‒–—―−─－"
OPERATOR = (
    rf"<[{_DASHES}]++>?|[{_DASHES}]++>?|=>|{'|'.join(BELOW[:3] + ABOVE[:3])}"
    rf"|[{''.join(BELOW[3:] + ABOVE[3:])}{_RIGHT}{_LEFT}{_BOTH}~]"
)
# Unicode's arrows and relations, read or not. Operations and constants, as in a∨b and ⊥, may be in a name.
RELATIONS = "<>＜＞=~←-⇿∈-∍∣-∦∴-⊒⊦-⊿⋈-⋍⋐⋑⋔-⋭─-╿▲-◅➔-➿⟰-⟿⤀-⥿⩦-⫿⬀-⬑\uf3d0-\uf3df"
DOTS = r"\.\.\.|[·⋅]{3}|[…⋮⋯⋰⋱]"
WORD = rf"""(?:[^{_DASHES}{RELATIONS}\s,;:"“”#%|()\[\]{{}}…⋮⋯⋰⋱./]|\.(?!\.)|/(?!/))++"""
QUOTE_IT = 'Put a name with spaces, hyphens or other signs in double quotes: "New York".'
ANSWERS = {"yes": 1.0, "true": 1.0, "no": 0.0, "false": 0.0}

# What real names have in them: a remark in brackets, the signs of an address, or a price.
PLAINLY_A_NAME = re.compile(r"[^\W\d]{2}[\w .'’&-]* \([\w .'’&-]+\)|\w+://\S+|[A-Z]:\\.*|\$[\d.]+")

# In Chinese, Japanese and Korean, two characters are a word.
_SHORT = re.compile(r"[-−]?[\d.]+|(?![\u3040-\ud7af]{2})[^\W\d_]{1,2}_?\d*['′]*")
_FAULTS = [
    (re.compile(pattern), fault)
    for pattern, fault in (
        (DOTS, "has dots, which stand for something that was left out. Write it out"),
        (r"^etc\.?$", "stands for something that was left out. Write it out"),
        (r"[()\[\]{}⟨⟩]", "has a bracket in it"),
        (rf"[{RELATIONS}|]|\s[^\w\s&/#]+\s", "has a sign in it that may stand for a relation"),
        (r"\\|^\$|\$$|`|^\*.*\*$", "has markup in it that is not read"),
        (rf"^[{_DASHES}•*+&:/!?]+$|:$|^\d*\.$|[，。；：、«»„]", "has punctuation in it"),
    )
]


def direction(sign: str) -> int:
    """1 from left to right, −1 from right to left, and 0 for neither or both."""
    if sign in BELOW + ABOVE:
        return 1 if sign in BELOW else -1
    return (sign in _RIGHT or sign.endswith(">")) - (sign in _LEFT or sign.startswith("<"))


def is_short(name: str) -> bool:
    """Whether the name is a number or a symbol, such as 7, a or v12, and so no part of a longer name."""
    return _SHORT.fullmatch(name) is not None


def formulas_among(firsts: Sequence[str], others: Sequence[str]) -> set[str]:
    """The names such as f(x) or SO(3), if they open rows and recur. In `a b(3)`, the 3 is a weight."""
    uses = Counter([*firsts, *others])
    stems = {name: found[1] for name in uses if (found := re.fullmatch(r"(\w+)\(\w+\)", name))}
    recurs = any(uses[name] > 1 for name in stems) and not stems.keys().isdisjoint(firsts)
    return set(stems) if recurs and uses.keys().isdisjoint(stems.values()) else set()


def fault_in(name: str) -> str:
    """What shows that this is more than a name, or nothing.

    >>> fault_in("St. Louis"), fault_in("leq(a")
    ('', 'has a bracket in it')
    """
    return next((fault for pattern, fault in _FAULTS if pattern.search(name)), "")


def not_a_name(line: int, name: str, fault: str) -> InputError:
    """The error for a name with this fault."""
    return refusal(line, f"{shown(name)} {fault}. If it is a name, put it in double quotes.")
