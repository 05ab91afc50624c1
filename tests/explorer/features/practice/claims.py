"""Holds each sentence of a judge or a model answer to the graph that it speaks of."""

import re
from itertools import combinations, product

import networkx as nx

from pi_engine import is_simple_triangle
from pi_explorer._model import prose
from tests.support.insets import check_inset


class Facts:
    """An exercise as NetworkX graphs on its names, with the student's answer."""

    def __init__(self, exercise, answer=None):
        self.exercise, self.answer, names = exercise, answer, exercise.names
        self.graph = exercise.graph.document.to_networkx()
        self.order = {
            (names[i], names[j]) for i, row in enumerate(exercise.up) for j in range(9) if row >> j & 1
        }
        self.triangles = dict(zip(names, exercise.triangles, strict=False))
        self.red = {(names[i], names[j]) for i, j in exercise.red}
        chains = product(sorted(self.order), repeat=2)
        crossings = [(a, b, c, d) for (a, b), (c, d) in chains if not self.order & {(a, d), (c, b)}]
        self.conflicts = nx.Graph([((a, d), (c, b)) for a, b, c, d in crossings])

    def meet(self, x, y):
        return self.graph.has_edge(x, y)

    def cross(self, a, b, c, d):
        return not self.meet(a, b) and not self.meet(c, d) and all(map(self.meet, (a, a, b, b), (c, d, c, d)))

    def overlap(self, x, y):
        s, t = self.triangles[x], self.triangles[y]
        return max(s.left, t.left) <= min(s.right, t.right)

    def marked(self):
        return [tuple(self.exercise.names[i] for i in mark) for mark in self.answer.marks]

    def picked(self):
        return "".join(x for (x,) in self.marked())

    def drawn_meet(self, x, y):
        s, t = sorted(self.answer.marks[self.exercise.names.index(z)] for z in (x, y))
        return s[0] == t[0] or t[1] <= s[2]

    def painted(self, x, y):
        return ("red", "blue")[dict(self.answer.marks)[sorted(self.conflicts).index((x, y))]]

    def color(self, x, y):
        return "red" if (x, y) in self.red else "blue" if (x, y) in self.conflicts else None

    def is_pi(self, vertices):
        return is_simple_triangle(self.graph.subgraph(vertices))

    def is_obstruction(self, vertices):
        return not self.is_pi(vertices) and all(map(self.is_pi, combinations(vertices, len(vertices) - 1)))


def _names(listing):
    return re.findall(r"\b[a-i]\b", listing)


# In a pattern, # is a vertex and @ a list of them.
_CLAIMS = {
    "You joined # and #, but . lies wholly left of": lambda f, x, y: (
        not f.meet(x, y) and f.triangles[x] < f.triangles[y] and {(x, y), (y, x)} & {*f.marked()}
    ),
    "# and # need an edge: their bases overlap": lambda f, x, y: f.overlap(x, y),
    "# and # need an edge: their bases are apart": lambda f, x, y: f.meet(x, y) and not f.overlap(x, y),
    "# has its base first, but # has its apex first": lambda f, x, y: (
        f.triangles[x].right < f.triangles[y].left and f.triangles[y].apex < f.triangles[x].apex
    ),
    "^# overlaps @ at the base": lambda f, x, ys: _names(ys) == [y for y in f.graph[x] if f.overlap(x, y)],
    "^# .*crosses @ higher up": lambda f, x, ys: _names(ys) == [y for y in f.graph[x] if not f.overlap(x, y)],
    "You put # left of # and . left of #": lambda f, x, y, z: {(x, y), (y, z)} <= {*f.marked()},
    "but also # left of #": lambda f, x, y: (x, y) in f.marked(),
    "# and # meet(?:[.]|, so)": lambda f, x, y: f.meet(x, y),
    r"so #\s→\s# forces #\s→\s#": lambda f, a, b, c, d: (
        (a == c and f.meet(b, d)) or (b == d and f.meet(a, c))
    ),
    r"^#\s→\s# and #\s→\s# need #\s→\s#": lambda f, a, b, m, c, x, z: (b, a, c) == (m, x, z),
    "^# and # are not adjacent": lambda f, x, y: not f.meet(x, y),
    "# is not adjacent to @, so the four": lambda f, x, ys: (
        len(_names(ys)) > 1 and not any(f.meet(x, y) for y in _names(ys))
    ),
    "# is adjacent to all three others": lambda f, x: sum(f.meet(x, y) for y in f.picked()) == 3,
    "# is neither below nor above any": lambda f, x: sum(f.meet(x, y) for y in f.picked()) == 3,
    "# ≺ #": lambda f, x, y: (x, y) in f.order,
    "Each of # and # meets each of # and #": Facts.cross,
    "# ≺ # and # ≺ # (?:cross|are a 2[+]2)": Facts.cross,
    r"The edges \(#, #\) and \(#, #\) and": lambda f, a, d, c, b: f.conflicts.has_edge((a, d), (c, b)),
    "# in U is not joined to #": lambda f, x, y: (x, y) in f.order,
    "# in U is joined to neither # nor #": lambda f, x, y, z: {(x, y), (x, z)} <= f.order,
    "# in V is joined to neither # nor #": lambda f, x, y, z: {(y, x), (z, x)} <= f.order,
    "# in U is joined to both # and #": lambda f, x, y, z: not {(x, y), (x, z)} & f.order,
    "# in V is joined to both # and #": lambda f, x, y, z: not {(y, x), (z, x)} & f.order,
    r"\(#, #\) and \(#, #\) are both (red|blue)": lambda f, a, d, c, b, color: (
        f.conflicts.has_edge((a, d), (c, b)) and f.painted(a, d) == f.painted(c, b) == color
    ),
    r"\(#, #\) is (red|blue), so \(#, #\) is (red|blue)": lambda f, a, d, one, c, b, other: (
        f.conflicts.has_edge((a, d), (c, b)) and one != other
    ),
    r"from \(#, #\) to \(#, #\), but no line": lambda f, a, d, c, b: not f.conflicts.has_edge((a, d), (c, b)),
    r"has (\d+) pairs, an even number": lambda f, k: int(k) == len({*f.answer.marks}) and int(k) % 2 == 0,
    "You put the apex of # before that of #": lambda f, x, y: f.picked().index(x) < f.picked().index(y),
    "# must meet #, and # must meet #. As your": lambda f, a, d, c, b: all(
        f.meet(x, y) and f.picked().index(x) < f.picked().index(y) for x, y in ((a, d), (c, b))
    ),
    "from # to # within one row": lambda f, x, y: x != y,
    r"takes \(#, #\), which is not drawn": lambda f, x, y: (x, y) not in f.order and not f.color(x, y),
    r"\(#, #\) is red and \(#, #\) is blue. The": lambda f, a, b, c, d: (
        (f.color(a, b), f.color(c, d)) == ("red", "blue")
    ),
    r"\(#, #\) is a non-edge only for red": lambda f, x, y: x == y,
    r"\(#, #\) and \(#, #\) are two (edges|non-edges)": lambda f, a, b, c, d, noun: (
        bool(f.color(a, b)) == bool(f.color(c, d)) == (noun == "edges")
    ),
    "Go up the (red|blue) edge from # to #": lambda f, color, y, x: f.color(x, y) == color,
    "Your triangles # and # meet, but": lambda f, x, y: f.drawn_meet(x, y) and not f.meet(x, y),
    "G joins # and #, but": lambda f, x, y: f.meet(x, y) and not f.drawn_meet(x, y),
    "no obstruction: @ can be drawn": lambda f, xs: _names(xs) == sorted(f.picked()) and f.is_pi(f.picked()),
    "so do they without #": lambda f, x: not f.is_pi(f.picked().replace(x, "")),
    "(?:^|No. )@ are an obstruction": lambda f, xs: f.is_obstruction(_names(xs)),
    "Add #. It must meet @, and no": lambda f, x, ys: all(f.meet(x, y) for y in _names(ys)),
}
_PATTERNS = {
    re.compile(text.replace("#", r"\b([a-i])\b").replace("@", r"((?:\b[a-i]\b(?:, | and )?)+)")): holds
    for text, holds in _CLAIMS.items()
}


def check_words(facts, words):
    """All claims in it are true. Gives their number."""
    found = [
        (match, holds)
        for pattern, holds in _PATTERNS.items()
        for match in pattern.finditer(prose.plain(words))
    ]
    for match, holds in found:
        assert holds(facts, *match.groups()), (match[0], facts.exercise, facts.answer)
    return len(found)


def check_reply(facts, reply):
    """A wrong answer gets a true reason that is known here, and a picture that agrees with the graph."""
    exercise = facts.exercise
    assert check_words(facts, reply.sentence) or reply.outcome != "wrong", reply.sentence
    assert reply.figure or reply.outcome != "wrong", reply.sentence
    if reply.figure and reply.figure.inset and not reply.figure.scenes:
        check_words(facts, reply.figure.inset.caption)
        check_inset(exercise.order if exercise.up else exercise.graph, reply.figure.inset)
