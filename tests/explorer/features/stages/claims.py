"""What sentences claim about triangles, promises, crossings and variables. `w` is a `World`."""

from itertools import combinations, permutations

from tests.explorer.features.stages.reading import claim

# Meeting and left-of


@claim("{chain}")
def left_of(w, chain):
    if w.result.order:
        w.less(*chain)


@claim("choose {chain}", "Suppose that {chain}")
def chosen(w, chain):
    w.shows(*chain)
    w.less(*chain)


@claim("{v} lies {side} of {v}", "{v} is {side} of {v}: both")
def lies(w, x, side, y):
    w.less(*((x, y) if side == "left" else (y, x)))


@claim("{v} meets {any}It lies {side} of {vs}", "{v} meets {any}right of {any}It lies {side} of {vs}")
def it_lies(w, x, *rest):
    for y in rest[-1]:
        lies(w, x, rest[-2], y)


@claim("{v} meets {any}. It lies left of {any}. It lies {side} of {vs}", "{v} {any} and lies {side} of {vs}.")
@claim("{v} meets {any}, lies {side} of {vs} ")
def it_also_lies(w, x, *rest):
    it_lies(w, x, *rest)


@claim("{v} meets {vs}", "Lay down {v}. Of the triangles so far, it meets {vs}")
def meets(w, x, others):
    w.shows(x)
    for y in others:
        w.meet(x, y)


@claim("{v} meets no other")
def isolated(w, x):
    assert not w.result.adjacency[x]


@claim("Lay down {v}. Of the triangles so far, it meets none")
def meets_none_yet(w, x):
    assert all(
        w.triangle(y).apex > w.triangle(x).apex for y in range(w.subject.n) if w.result.adjacency[x] >> y & 1
    )


@claim("{v} and {v} are adjacent", "{v} and {v} meet")
def adjacent(w, x, y):
    w.shows(x, y)
    w.meet(x, y)


@claim("{v} and {v} are not adjacent", "{v} misses {v}", "neither of {v} and {v} can lie left")
def apart(w, x, y):
    w.shows(x, y)
    w.meet(x, y, False)


@claim("{chain} forces {chain}: {v} meets {v} and misses {v}, so it cannot lie on the other side of {v}")
def forces(w, cause, arc, z, y, x, again):
    assert again == x
    assert (cause, arc) in (((x, y), (x, z)), ((y, x), (z, x)))
    chosen(w, cause)
    chosen(w, arc)


@claim("{v} meets {v} and misses {v}. So if {v} is {side} of {v}, then {v} is too")
def same_side(w, z, y, x, y2, side, x2, z2):
    assert (x, y, z) == (x2, y2, z2)
    lies(w, y, side, x)
    lies(w, z, side, x)


@claim(
    "{v} and {v} got their direction in an earlier round, and stay on one side of {v}. So {chain} brings "
    "{chain}"
)
def brings(w, y, z, x, cause, arc):
    apart(w, y, z)
    forces(w, cause, arc, z, y, x, x)


@claim("step by step, {chain} forces {chain}", "So {chain} forces {chain}, which is absurd")
def forces_its_reverse(w, start, end):
    assert (start, end) == (w.result.certificate.walk[0], start[::-1])


@claim("Three side by side: {v} ≺ {chain}")
def three_in_a_row(w, x, chain):
    w.less(x, chain[0])
    w.less(*chain)


@claim(
    "{v} has its apex on the upper line",
    "{v} does not lie left of itself",
    "the base of {v} starts before it ends",
)
def alone(w, x):
    w.shows(x)


# Promises and their colors


@claim("{pair} is a promise")
def promised(w, pair):
    w.shows(*pair)
    w.promise(pair)


@claim("{v} meets {v}, so {pair} is a promise")
def promise_of(w, x, y, pair):
    assert pair == (x, y)


@claim("The promise {pair}, kept by the upper line (red) or by the lower line (blue)")
def kept_either_way(w, pair):
    w.colored(pair, "red", part=0)
    w.colored(pair, "blue", part=1)


@claim("{v} does not lie left of {v}", "keeps {v} from being left of {v}")
def not_left_of(w, x, y):
    promised(w, (x, y))


@claim("takes two promises, {pair} and {pair}", "If {pair} and {pair} were both red")
def promised_both_ways(w, one, other):
    assert one == other[::-1]
    w.meet(*one)


@claim("{pair} is an edge of C(P)")
def no_promise(w, pair):
    w.less(*pair)


@claim("{pair} is in E₀")
def diagonal(w, pair):
    assert pair[0] == pair[1]


@claim(
    "{pair} is a promise. If it is red, the apex of {v} comes before that of {v}. If it is blue, the "
    "base of {v} starts before that of {v} ends"
)
def either_color(w, pair, *named):
    assert named == 2 * pair[::-1]
    kept_either_way(w, pair)


@claim("{pair} is red: the apex of {v} comes before that of {v}")
def red_means(w, pair, y, x):
    assert pair == (x, y)
    w.colored(pair, "red")


@claim("{pair} is blue: the base of {v} starts before that of {v} ends")
@claim("If {pair} is blue, the base of {v} starts before that of {v} ends")
def blue_means(w, pair, y, x):
    assert pair == (x, y)
    w.colored(pair, "blue")


claim("Red: the apex of {v} comes before that of {v}")(lambda w, y, x: w.colored((x, y), "red"))
claim("Blue: the base of {v} starts before that of {v} ends")(lambda w, y, x: w.colored((x, y), "blue"))


@claim("{chain}, so the base of {v} ends before that of {v} starts")
def bases_apart(w, chain, x, y):
    assert chain == (x, y)


# Crossings


@claim("{pair} and {pair} conflict")
def conflict(w, one, other):
    w.shows(*one, *other)
    w.cross((one[0], other[1]), (other[0], one[1]))


@claim("the chains {chain} and {chain} cross", "{two} and {two} must cross")
def crosses(w, one, other):
    w.shows(*one, *other)
    w.cross(one, other)


@claim("4-cycle {vs}")
def four_cycle(w, ring):
    for (k, x), (m, y) in combinations(enumerate(ring), 2):
        w.meet(x, y, m - k != 2)


@claim("{pair} has no conflict")
def no_conflict(w, pair):
    w.colored(pair, "blue")
    (i, j), less = pair, w.subject.order.less
    assert not any(
        less(i, q) and less(p, j) and not less(p, q) for p, q in permutations(range(w.subject.n), 2)
    )


@claim(
    "{pair} and {pair} cannot both be blue: {v} would end before {v} starts, before {v} ends, before {v} "
    "starts, before {v} ends"
)
def circle_of_bases(w, one, other, a, b, c, d, again):
    assert (one, other, again) == ((a, d), (c, b), a)
    w.cross((a, b), (c, d))
    w.circle("lower", (a, b, c, d))


@claim(
    "{pair} and {pair} conflict: {any}on that line {v} would end before {v} starts, before {v} ends, "
    "before {v} starts, before {v} ends"
)
def circle_on_either_line(w, one, other, _, *named):
    circle_of_bases(w, one, other, *named)


@claim("{two} before {two}: {pair} is red, and {pair} is blue")
def settled(w, one, other, red, blue):
    assert (red, blue) == ((other[0], one[1]), (one[0], other[1]))
    w.first(one, other)


@claim("{pair} is {color}, so {pair} is {color}. They conflict")
def passes_on(w, cause, was, edge, color):
    assert was != color
    conflict(w, cause, edge)
    w.colored(cause, was)
    w.colored(edge, color)


# Variables


@claim("hen {value}, {pair} is {color}")
def literal_of(w, literal, pair, color):
    assert w.literal(pair) == (literal if color == "blue" else -literal)


@claim("When {value}, {pair} is blue and {pair} is red")
def two_sides(w, literal, blue, red):
    literal_of(w, literal, red, "red")
    passes_on(w, blue, "blue", red, "red")


@claim("As {value}, {pair} is {color}")
def color_of(w, literal, pair, color):
    assert w.holds(literal)
    literal_of(w, literal, pair, color)


@claim("Conflicts tie {pairs} {any}to the color of {pair}")
def tied(w, pairs, _, pair):
    assert {w.literal(other) for other in pairs} == {w.literal(pair)}


@claim("When {value}, {chain} comes before {chain}")
def turned(w, literal, one, other, part=0):
    assert w.literal((one[0], other[1])) == literal
    w.first(one, other, part)


@claim("Left: when {value}, {chain} comes first. Right: when {value}, {chain} comes first")
def both_ways(w, left, one, right, other):
    turned(w, left, one, other, part=0)
    turned(w, right, other, one, part=1)


@claim("{xs} chooses {any}When it is true, {chain} comes before {chain}")
def chooses(w, variables, _, one, other):
    crosses(w, one, other)
    assert [w.literal((one[0], other[1]))] == variables


@claim("so {pair} and {pair} conflict. Which chain has its apexes first? That choice is the variable {xs}")
def variable_of(w, one, other, variables):
    assert {w.literal(one), w.literal(other)} == {variables[0], -variables[0]}
