"""Stage 5: the formulas φ₁, φ₂′ and φ₂″. A false literal is red.

φ₁ forbids an AC₆ in one color. φ₂ forbids that (i, t) and (t, j) are both red when i < j or i = j.
Only φ₂″, the part of φ₂ that can be false once uncommitted edges are blue, is stored.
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

        An AC₆ that gives clauses lies on a 2+2+2 of P. By Lemma 14 any one conflict of a variable
        can stand in for the two chains that carry it, so only the third chain is searched for.
        """
        literals, up = self.literals, self.literals.order.up
        table, beside = literals.table, literals.order.incomparable()
        for variable in range(1, literals.variables + 1):
            (e, d), (c, f) = literals.sample_conflict(variable)
            apart = beside[c] & beside[d] & beside[e] & beside[f]
            seen = set()
            for a in members(apart):
                others = table[a][d], table[a][f]
                if up[a] & apart and min(map(abs, others)) > variable and others not in seen:
                    seen.add(others)
                    if others[0] != others[1]:
                        b = first(up[a] & apart)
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
    """Collect φ₂″ (Algorithm 3). Edges with one literal are handled together."""
    up, down, table = literals.order.up, literals.order.down, literals.table
    binary: dict[tuple[Literal, Literal], tuple[int, int, int]] = {}
    columns = literals.committed_columns
    for t, row in enumerate(bitsets.transpose(columns) if literals.seeds else ()):
        # Both edges of a pair join t to vertices that are incomparable with it.
        sources, targets = columns[t] & ~up[t], row & ~down[t]
        if not (sources and targets):
            continue
        entering: dict[Literal, Bitset] = {}
        leaving: dict[Literal, Bitset] = {}
        for i in members(sources):
            entering[table[i][t]] = entering.get(table[i][t], 0) | 1 << i
        for j in members(targets):
            leaving[table[t][j]] = leaving.get(table[t][j], 0) | 1 << j
        for one, rows in entering.items():
            ends = (rows | image(up, rows)) & targets & ~leaving.get(-one, 0)
            while ends:
                j = first(ends)
                other = table[t][j]
                ends &= ~leaving[other]
                key = (one, other) if one < other else (other, one)
                if key not in binary:
                    binary[key] = first(rows & (down[j] | 1 << j)), t, j
    return Clauses(literals, binary)
