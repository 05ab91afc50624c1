"""What sentences claim about circles of apexes, the repair and the two lines. `w` is a `World`."""

from itertools import combinations, pairwise

from tests.explorer.features.stages.claims import blue_means, red_means
from tests.explorer.features.stages.reading import claim

# Circles of apexes


def _closes(w, red, apexes):
    """Red promises and ≺ lead through the apexes and back to the first, and every promise is used."""
    steps = list(pairwise((*apexes, apexes[0])))
    assert {(y, x) for x, y in steps if not w.subject.order.less(x, y)} == set(red)
    for pair in red:
        w.meet(*pair)
    w.circle("upper", apexes)


@claim("{pairs} are {any}red, {any}the apexes come in the order {vs}, although {chain}")
def short_circle(w, red, *rest):
    apexes, chain = rest[-2:]
    assert chain == (apexes[-1], apexes[0])
    _closes(w, red, apexes)


@claim("{pairs} are {any}red, {any}the apexes come in the order {vs}, which is absurd")
@claim("{pairs} cannot both be red either: the apexes would come in the order {vs}")
def closed_circle(w, red, *rest):
    assert rest[-1][0] == rest[-1][-1]
    _closes(w, red, rest[-1][:-1])


@claim("{pair} is red, so {pair} is blue. If both are red, the apexes come in the order {vs}")
def would_close(w, cause, edge, apexes):
    _closes(w, (cause, edge), tuple(dict.fromkeys(apexes)))


@claim("{pairs} are {any}red, {any}in a circle: {chain} comes before {chain}, before {chain}, before {chain}")
def circle_of_three(w, red, *rest):
    *three, again = rest[-4:]
    assert again == three[0]
    for one, other in combinations(three, 2):
        w.cross(one, other)
    _closes(w, red, sum(three, ()))


@claim("the clause {clause} is false, {pairs} are red", "{clause} is false: {pairs} are red")
def clause_of(w, literals, red):
    assert literals == list(map(w.literal, red))
    assert not w.values or not any(map(w.holds, literals))


@claim("As {value}, {value}. Otherwise {pairs} are both red")
def implied(w, cause, consequence, red):
    assert set(map(w.literal, red)) == {-cause, consequence}


@claim("{vs}: no line can do that")
def drawn_circle(w, vertices):
    w.circle("upper", tuple(dict.fromkeys(vertices)))


@claim("{vs}, yet {v} is left of {v}")
def drawn_short_circle(w, vertices, i, j):
    assert (i, j) == (vertices[-1], vertices[0])
    w.less(i, j)
    w.circle("upper", vertices)


@claim("On the lower line, {v} would have to end before it ends")
def drawn_circle_of_bases(w, x):
    w.circle("lower", (x, *w.inset.vertices[1:]))


@claim(
    "whichever color {pair} has",
    "So {pair} has both colors",
    "As {pair} has only one color",
    "If {pair} is red it must",
)
def on_the_walk(w, pair):
    assert pair in w.result.certificate.walk


# The repair


def _before(w, one, other, values):
    w.cross(one, other)
    return w.holds(w.literal((one[0], other[1])), values)


@claim("Take {chain} as the pivot: {chain} is early, and {chain} is late. {any} ")
def sides(w, pivot, early, late, then):
    coloring = w.result.coloring
    done = coloring.flips[: [*(flip.base for flip in coloring.flips), pivot].index(pivot)]
    values = [
        v ^ sum(x in flip.variables for flip in done) % 2 for x, v in enumerate(coloring.start, start=1)
    ]
    assert _before(w, early, pivot, values)
    assert _before(w, pivot, late, values)
    assert _before(w, late, early, values) == (then == "Yet")
    w.shows(*early, *pivot, *late)
    w.circle("upper", (*early, *pivot, *late))


@claim("Flip {xs}, so that {chain} comes before {chain}")
def flipped(w, variables, early, late):
    assert any(tuple(variables) == flip.variables[: len(variables)] for flip in w.result.coloring.flips)
    w.first(early, late)


@claim("{two}: early; {two}: the pivot; {two}: late")
def drawn_pivot(w, early, pivot, late):
    w.first(early, pivot)
    w.first(pivot, late)


# The two lines


@claim("Here the apexes come in the order {vs}", "upper line the apexes come in the order {vs}")
def apex_order(w, vertices):
    assert [w.triangle(x).apex for x in vertices] == list(range(len(vertices)))


@claim("Put down the apex of {v}", "The upper line, filled as far as {v}")
def last_apex(w, x):
    assert list(w.inset.vertices) == sorted(w.inset.vertices, key=lambda y: w.triangle(y).apex)
    assert w.inset.vertices[-1] == x


@claim("Put down the apex of {v}. It had to wait for {vs}, because {any}.")
def apex_waits(w, x, awaited, reasons):
    w.shows(*awaited)
    assert reasons.count("#") == 2 * len(awaited)
    assert all(f"(#{x}, #{y}) is red" in reasons or f"#{y} ≺ #{x}" in reasons for y in awaited)


@claim("because {pair} is {color}", "red, {pair} is {color}", "red and {pair} is {color}")
def finally_colored(w, pair, color):
    assert (pair in w.result.coloring.red) == (color == "red")
    w.promise(pair)


@claim("End the base of {v}", "filled as far as the end of {v}")
def last_end(w, x):
    ends = {
        piece.lower[1]: y
        for y, piece in zip(w.inset.vertices, w.inset.plan.pieces, strict=True)
        if piece.lower
    }
    assert ends[max(ends)] == x


@claim("End the base of {v}. It had to wait for {v} to start, because {pair} is blue")
def base_waits(w, x, y, pair):
    assert pair == (x, y)
    assert w.triangle(y).left < w.triangle(x).right
    w.shows(y)


@claim("End the base of {v}.{any} The base of {v} may start only after that, because {chain}")
def base_follows(w, x, _, y, chain):
    assert chain == (x, y)


@claim("{pair} is in E₁, so the apex of {v} comes before that of {v}")
def in_red_chain(w, pair, y, x):
    assert pair in w.result.cover.red.edges
    assert w.triangle(y).apex < w.triangle(x).apex
    red_means(w, pair, y, x)


@claim("{pair} is {any}in E₂, so the base of {v} starts before that of {v} ends")
def in_blue_chain(w, pair, _, y, x):
    assert pair in w.result.cover.blue.edges
    assert w.triangle(y).left < w.triangle(x).right
    blue_means(w, pair, y, x)


@claim("{v} and {v}, as they will stand in the drawing")
def as_drawn(w, x, y):
    for one, other in ((x, y), (y, x)):
        assert (w.drawn[one][0] < w.drawn[other][0]) == (w.triangle(one).apex < w.triangle(other).apex)
        assert (w.drawn[one][2] < w.drawn[other][3]) == (w.triangle(one).left < w.triangle(other).right)
