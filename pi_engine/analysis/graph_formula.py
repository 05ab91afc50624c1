"""A graph's own formula φ₁ ∧ φ₂″, and whether it is gradually mixed.

φ₁ can have about n³ clauses, so only its first ones are listed. A breach among them is a breach of the
whole formula, because φ₂″ is always there in full.
"""

from dataclasses import dataclass
from itertools import islice

from pi_engine.sat.conditions import Breach, find_breach
from pi_engine.sat.formula import Formula
from pi_engine.stages.clauses import Clauses


@dataclass(frozen=True)
class GraphFormula:
    """The listed clauses of φ₁, then all of φ₂″."""

    formula: Formula
    whole: bool
    """Whether all of φ₁ is listed."""

    def breach(self) -> Breach | None:
        """Why the formula is not gradually mixed. None proves that it is only if the formula is whole."""
        return find_breach(self.formula)


def graph_formula(clauses: Clauses, most: int | None = None) -> GraphFormula:
    """φ₁ ∧ φ₂″ from `result.clauses`, with at most `most` clauses of φ₁.

    >>> from pi_engine import families, recognize
    >>> octahedron, four_parts = (recognize(families.cocktail_party_graph(n)).clauses for n in (6, 8))
    >>> graph_formula(octahedron).breach() is None, graph_formula(four_parts).breach().condition
    (True, 1)
    >>> graph_formula(four_parts, most=7).whole
    False
    """
    phi1 = (clause.literals for clause in clauses.phi1())
    listed = tuple(islice(phi1, most))
    return GraphFormula(Formula((*listed, *clauses.binary)), whole=next(phi1, None) is None)
