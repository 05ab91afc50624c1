"""Reads the mathematical claims out of a sentence, and holds them to the graph and to the drawing beside it.

A vertex that no known claim speaks of is a fault too, so a new sentence cannot go unchecked.
"""

import re
from itertools import product

from pi_explorer._model import prose

_V, _X = r"#\d+", "x[₀-₉]+"
_P = rf"\({_V}, {_V}\)"
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉¬", "0123456789-")


def _vertices(text):
    return tuple(map(int, re.findall(r"#(\d+)", text)))


def _pairs(text):
    return list(zip(_vertices(text)[::2], _vertices(text)[1::2], strict=True))


def _literals(text):
    return [int(x.translate(_DIGITS).replace("x", "")) for x in re.findall(f"¬?{_X}", text)]


_SLOTS = {
    "v": (_V, lambda text: _vertices(text)[0]),
    "vs": (rf"{_V}(?:(?:, | and |–| before | ≺ ){_V}(?! ≺))*", _vertices),
    "pair": (_P, _vertices),
    "pairs": (rf"{_P}(?:(?:, | and ){_P})*", _pairs),
    "chain": (f"{_V} ≺ {_V}", _vertices),
    "two": (f"{_V}, {_V}", _vertices),
    "value": (f"{_X} is (?:true|false)", lambda text: _literals(text)[0] * (1 if "true" in text else -1)),
    "xs": (rf"{_X}(?:(?:, | and ){_X})*(?: and \d+ more)?", _literals),
    "clause": (r"\([^()#]* ∨ [^()#]*\)", _literals),
    "color": ("red|blue", str),
    "side": ("left|right", str),
    "any": (".*?", str),
}
CLAIMS = []


def claim(*templates):
    """Register a check for these wordings. Each {slot} becomes an argument."""

    def register(check):
        for template in templates:
            slots = re.findall(r"{(\w+)}", template)
            words = [re.escape(part) for part in re.split(r"{\w+}", template)]
            pattern = "".join(f"{w}({_SLOTS[slot][0]})" for w, slot in zip(words, slots, strict=False))
            CLAIMS.append(
                (max(re.split(r"{\w+}", template), key=len), re.compile(pattern + words[-1]), slots, check)
            )
        return check

    return register


def numbered(subject, sentence):
    """With each name as #number, and without the words that only ease the reading."""
    numbers = {subject.name(i): f"#{i}" for i in range(subject.n)}
    text = re.sub(
        f"{prose.OPEN}.*?{prose.CLOSE}", lambda found: numbers[found[0]], prose.without_terms(sentence)
    )
    return (
        text.replace("\N{NO-BREAK SPACE}", " ")
        .replace("the chain #", "#")
        .replace("In the example, ", "Here ")
    )


def check(subject, text, inset=None, values=()):
    """`text` is `numbered`, and `values` are the variables' on this page. Gives the checks that were used."""
    if "#" not in text:
        return set()
    world, unread, used = World(subject, inset, values), {m.start() for m in re.finditer("#", text)}, set()
    for words, pattern, slots, checker in CLAIMS:
        for found in pattern.finditer(text) if words in text else ():
            checker(world, *(_SLOTS[slot][1](part) for slot, part in zip(slots, found.groups(), strict=True)))
            spans = [range(*found.span(k)) for k, slot in enumerate(slots, start=1) if slot != "any"]
            unread = {at for at in unread if not any(at in span for span in spans)}
            used.add(checker)
    assert not unread, f"No claim is known for {text[min(unread) :]!r}"
    return used


class World:
    """The graph, and the drawing if there is one. Each method asserts a fact of both."""

    def __init__(self, subject, inset, values):
        self.subject, self.result, self.inset, self.values = subject, subject.result, inset, values
        self.drawn = inset.corners() if inset else {}
        self.parts = {piece.part for piece in inset.plan.pieces} if inset else ()

    def less(self, x, y):
        """With no order, x ≺ y is a supposition, which the first drawing must follow."""
        assert x != y
        assert not self.result.adjacency[x] >> y & 1
        if self.result.order:
            assert self.subject.order.less(x, y)
        if {x, y} <= self.drawn.keys() and (self.result.order or len(self.parts) == 1):
            assert all((x, y) in self.inset.left_of(part) for part in self.parts)

    def meet(self, x, y, truth=True):
        assert bool(self.result.adjacency[x] >> y & 1) == truth
        if {x, y} <= self.drawn.keys():
            assert all(((min(x, y), max(x, y)) in self.inset.meeting(part)) == truth for part in self.parts)

    def shows(self, *vertices):
        assert not self.inset or set(vertices) <= set(self.inset.vertices)

    def promise(self, pair):
        assert not self.subject.order.less(*pair)

    def cross(self, one, other):
        self.less(*one)
        self.less(*other)
        for x, y in product(one, other):
            self.meet(x, y)

    def first(self, one, other, part=0):
        """The chains cross, and `one` is drawn with its apexes first."""
        self.cross(one, other)
        if self.inset:
            corners = self.inset.corners(part)
            assert corners[one[1]][0] < corners[other[0]][0]

    def colored(self, pair, color, part=0):
        """The drawing keeps a promise on the line of this color."""
        self.promise(pair)
        if self.inset:
            x, y = (self.inset.corners(part)[i] for i in pair)
            assert y[0] < x[0] if color == "red" else y[2] < x[3]
            who = self.inset.vertices
            assert (*pair, color) in [(who[a.end], who[a.start], a.reason) for a in self.inset.plan.arrows]

    def circle(self, line, vertices):
        """The drawing is this circle, on this line."""
        if self.inset and not self.drawn:
            assert self.inset.vertices == tuple(vertices)
            assert {arrow.line for arrow in self.inset.plan.arrows} == {line}

    def literal(self, pair):
        return self.result.literals.table[pair[0]][pair[1]]

    def holds(self, literal, values=None):
        return (values or self.values)[abs(literal) - 1] == (literal > 0)

    def triangle(self, x):
        return self.result.representation.triangles[x]
