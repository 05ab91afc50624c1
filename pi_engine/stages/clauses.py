"""Stage 5: the formulas that keep the apexes from running in a circle.

A pair (x, y) whose literal is false is red. It is the *arrow* y → x: the apex of y is left of that of x.

- φ₂ forbids a *short circle*: j → t → i although i < j or i = j. So (i, t) and (t, j) are not both red.
- φ₁ forbids a *circle of three*: three chains that cross each other, with A before B before C before A.
  In H that is an AC₆ in one color.

A pair that lies in no crossing is blue in the end, which satisfies the part φ₂′ of φ₂. The rest, φ₂″, is
all that is stored. See rules 2 and 3 in docs/proof.md.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Pair, first, image, members
from pi_engine.stages.conflict import Literals
from pi_engine.vocabulary import Edge, Literal


@dataclass(frozen=True)
class Clause:
    """A disjunction, with edges of G̃ that gave rise to it: `edges[k]` carries `literals[k]`.

    The three edges of a clause of φ₁ are in cyclic order: the first end of each is below the second
    end of the next.
    """

    literals: tuple[Literal, ...]
    edges: tuple[Edge, ...]

    def holds(self, values: Sequence[bool]) -> bool:
        """Whether it is true when x_k is `values[k - 1]`. The variables of uncommitted edges are true."""
        return any(x > len(values) or values[abs(x) - 1] == (x > 0) for x in self.literals)


@dataclass(frozen=True, repr=False)
class Clauses:
    """The three formulas. Each lists its distinct clauses, one witness for each."""

    literals: Literals
    binary: Mapping[tuple[Literal, Literal], tuple[int, int, int]]
    """φ₂″: each pair of literals, ascending, with the positions i, t, j of its witness."""

    def phi1(self) -> Iterator[Clause]:
        """φ₁ (Algorithm 2), lazily, in O(n) set operations for each variable.

        By Lemma 14, any one crossing of a variable can stand in for all the others. So for the least
        variable of a circle of three we take one, c < d with e < f, and seek only the third chain a < b.
        """
        literals, up = self.literals, self.literals.order.up
        table, beside = literals.table, literals.order.incomparable()
        for variable in range(1, literals.variables + 1):
            (e, d), (c, f) = literals.sample_conflict(variable)
            beside_both = beside[c] & beside[d] & beside[e] & beside[f]
            seen = set()
            for a in members(beside_both):
                tops = up[a] & beside_both
                others = table[a][d], table[a][f]
                if tops and min(map(abs, others)) > variable and others not in seen:
                    seen.add(others)
                    # With one literal for both, ab is before both chains or after both: no circle.
                    if others[0] != others[1]:
                        b = first(tops)
                        yield self._clause([(c, b), (e, d), (a, f)])
                        yield self._clause([(a, d), (e, b), (c, f)])

    def phi2_prime(self) -> Iterator[Clause]:
        """φ₂′, lazily: the tautologies of φ₂, and its clauses that have an uncommitted edge."""
        order, table = self.literals.order, self.literals.table
        seen = set()
        for t, beside in enumerate(order.incomparable()):
            for i in members(beside):
                for j in members((order.up[i] | 1 << i) & beside):
                    one, other = table[i][t], table[t][j]
                    if one and other and one != -other:
                        continue
                    key = frozenset((one or (i, t), other or (t, j)))
                    if key not in seen:
                        seen.add(key)
                        yield self._clause([(i, t), (t, j)])

    def phi2_double_prime(self) -> Iterator[Clause]:
        """φ₂″: the rest of φ₂."""
        return (self._clause([(i, t), (t, j)]) for i, t, j in self.binary.values())

    def _clause(self, positions: Sequence[Pair]) -> Clause:
        names = self.literals.order.vertices
        edges = tuple((names[i], names[j]) for i, j in positions)
        return Clause(tuple(map(self.literals.of, edges)), edges)

    def __repr__(self) -> str:
        return f"<Clauses: {self.literals.variables} variables, {len(self.binary)} clauses in φ₂″>"


def build_clauses(literals: Literals) -> Clauses:
    """Collect φ₂″ (Algorithm 3): a clause for each short circle j → t → i that two crossings could make.

    For each middle t, the pairs that carry one literal are handled together, so that a clause is met
    once and not once for each of its circles.
    """
    up, down, table = literals.order.up, literals.order.down, literals.table
    binary: dict[tuple[Literal, Literal], tuple[int, int, int]] = {}
    for t, heads, tails in _possible_arrows(literals):
        heads_by_literal: dict[Literal, Bitset] = {}
        tails_by_literal: dict[Literal, Bitset] = {}
        for i in members(heads):
            heads_by_literal[table[i][t]] = heads_by_literal.get(table[i][t], 0) | 1 << i
        for j in members(tails):
            tails_by_literal[table[t][j]] = tails_by_literal.get(table[t][j], 0) | 1 << j
        for one, its_heads in heads_by_literal.items():
            at_or_above = its_heads | image(up, its_heads)
            never_red_with_it = tails_by_literal.get(-one, 0)
            closing = tails & at_or_above & ~never_red_with_it
            while closing:
                j = first(closing)
                other = table[t][j]
                closing &= ~tails_by_literal[other]
                clause = (one, other) if one < other else (other, one)
                if clause not in binary:
                    at_or_below = down[j] | 1 << j
                    binary[clause] = first(its_heads & at_or_below), t, j
    return Clauses(literals, binary)


def _possible_arrows(literals: Literals) -> Iterator[tuple[int, Bitset, Bitset]]:
    """Each t that can be the middle of j → t → i, with all such heads i and all such tails j.

    An arrow t → i is possible when (i, t) lies in a crossing, and j → t when (t, j) does.
    """
    if not literals.variables:
        return
    columns = literals.committed_columns
    for t, (heads, tails) in enumerate(zip(columns, bitsets.transpose(columns), strict=True)):
        if heads and tails:
            yield t, heads, tails
