"""Steps 3a, 3b, 3c and 4a of docs/proof.md, for orders of every size, by a SAT solver.

Each step names a few elements. A counterexample in any order gives one on those names alone, because the
axioms of an order and the rules all say "for all". Two names of one element become incomparable twins, so
different names need no case of their own; only "i = j" in rule 2 does.
"""

from functools import cache
from itertools import permutations

import pytest
from pysat.formula import IDPool
from pysat.solvers import Cadical153


class Settled:
    """Clauses for any order on some names, with each crossing settled. A chain is a string of two names.

    Rule k holds when the literal `rule(k)` is assumed. The pivot of the repair is "ab".
    """

    def __init__(self, names):
        self.pool, self.solver = IDPool(), Cadical153()
        self.names, add = names, self.solver.add_clause
        for x, y in permutations(names, 2):
            add([-self.less(x, y), -self.less(y, x)])
            add([-self.rule(2), -self.arrow(x, y), -self.arrow(y, x)])
        for x, y, z in permutations(names, 3):
            add([-self.less(x, y), -self.less(y, z), self.less(x, z)])
            add([-self.rule(2), -self.arrow(x, y), -self.arrow(y, z), -self.less(z, x)])
        for a, b, c, d in permutations(names, 4):
            first, second = self.before(a + b, c + d), self.before(c + d, a + b)
            crossing = self.less(a, b), self.less(c, d), -self.less(a, d), -self.less(c, b)
            add([first, second, *(-fact for fact in crossing)])
            add([-first, -second])
            for fact in (*crossing, self.arrow(b, c)):
                add([-first, fact])
            add([-self.rule(1), -first, self.pool.id(("red", c, b))])
            add([-self.rule(1), -first, -self.pool.id(("red", a, d))])

    def rule(self, number):
        return self.pool.id(number)

    def less(self, x, y):
        return self.pool.id(("less", x, y))

    def arrow(self, x, y):
        return self.pool.id(("arrow", x, y))

    def before(self, one, other):
        """The chains cross, and `one` is before the other."""
        if len(set(one + other)) < 4:
            return -self.all_of()
        return self.pool.id(("before", one, other))

    def all_of(self, *facts):
        both = self.pool.id(("and", *facts))
        self.solver.append_formula([[both, *(-fact for fact in facts)], *([-both, fact] for fact in facts)])
        return both

    def any_of(self, *facts):
        return -self.all_of(*(-fact for fact in facts))

    def wrong(self, late, early):
        return self.all_of(self.before("ab", late), self.before(late, early), self.before(early, "ab"))

    def after(self, one, other):
        """`before`, once the wrong crossings are turned round."""
        kept = self.all_of(self.before(one, other), -self.wrong(one, other))
        return self.any_of(kept, self.wrong(other, one))

    def circle(self, before, x, y, z):
        return self.all_of(before(x, y), before(y, z), before(z, x))

    def state_rule_3(self):
        for a, b, c, d, e, f in permutations(self.names, 6):
            x, y, z = a + b, c + d, e + f
            self.solver.add_clause(
                [-self.rule(3), -self.before(x, y), -self.before(y, z), -self.before(z, x)]
            )

    def possible(self, rules, *facts):
        return self.solver.solve([*map(self.rule, rules), *facts])


# Each step gives its clauses, its hypothesis and its conclusion. A capital letter is a letter with a prime.
def step_3a():
    """Two crossings with the pair (c, d) agree on it afterwards."""
    p = Settled("abcCDdpq")
    crossing = p.any_of(p.before("cp", "qd"), p.before("qd", "cp"))
    agree = p.all_of(p.after("cC", "Dd"), p.after("cp", "qd"))
    still_agree = p.any_of(agree, p.all_of(p.after("Dd", "cC"), p.after("qd", "cp")))
    return p, p.all_of(p.any_of(p.wrong("cC", "Dd"), p.wrong("Dd", "cC")), crossing), still_agree


def arrows_in_a_row(p, i):
    """Afterwards j → t → i, and one of the two is new."""
    new = p.any_of(p.wrong("tT", "Jj"), p.wrong(i + "I", "et"))
    return p.all_of(p.after("Jj", "tT"), p.after("et", i + "I"), new)


def step_3b():
    """Then i is not left of j."""
    p = Settled("abJjtTeiI")
    return p, arrows_in_a_row(p, "i"), -p.less("i", "j")


def step_3b_with_i_equal_to_j():
    """A new arrow j → t leaves no arrow t → j, and so neither does a new t → j leave j → t."""
    p = Settled("abJjtTeI")
    return p, p.wrong("tT", "Jj"), -p.after("et", "jI")


def step_3c():
    """A crossing that was turned lies in no circle of three."""
    p = Settled("abxXyYzZ")
    return p, p.wrong("yY", "xX"), -p.circle(p.after, "xX", "yY", "zZ")


def step_4a():
    """x → t → y gives x → y."""
    p = Settled("pxtqrys")
    p.state_rule_3()
    return p, p.all_of(p.before("px", "tq"), p.before("rt", "ys")), p.before("px", "ys")


NEEDS = {
    step_3a: {1},
    step_3b: {1, 2},
    step_3b_with_i_equal_to_j: {1},
    step_3c: {1},
    step_4a: {1, 2, 3},
}
stated = cache(lambda step: step())
each_step = pytest.mark.parametrize("step", NEEDS, ids=lambda step: step.__name__)


@each_step
def test_the_step_has_no_counterexample(step):
    p, hypothesis, conclusion = stated(step)
    assert not p.possible(NEEDS[step], hypothesis, -conclusion)


@each_step
def test_with_any_rule_dropped_it_has_one(step):
    p, hypothesis, conclusion = stated(step)
    for rule in NEEDS[step]:
        assert p.possible(NEEDS[step] - {rule}, hypothesis, -conclusion), rule


@each_step
def test_its_hypotheses_can_hold(step):
    p, hypothesis, _ = stated(step)
    assert p.possible({1, 2, 3}, hypothesis)
