"""Recognition of simple-triangle (PI) graphs and linear-interval orders, with checked certificates."""

# ruff: noqa: E402

from pi_engine import _forwarding, _legacy

# Before the imports below, since some of those modules have lost a name.
_forwarding.forward(__name__, _legacy.MOVED)

from pi_engine.analysis._deletions import Deletions, fewest_deletions
from pi_engine.analysis._proofs import simplest_proof
from pi_engine.analysis._upside_down import one_upside_down
from pi_engine.analysis.fixes import single_fixes
from pi_engine.analysis.ladder import classify
from pi_engine.analysis.obstruction import minimal_obstruction
from pi_engine.certificates._arguments import Proof, ProofKind
from pi_engine.certificates._models import UpsideDown
from pi_engine.certificates.record import verify
from pi_engine.errors import CertificateError, InputError, InternalError
from pi_engine.formats import read_graphs
from pi_engine.recognition import is_simple_triangle, recognize, recognize_order, recolor
from pi_engine.result import Result
from pi_engine.sat.mixed import solve_gradually_mixed
from pi_engine.vocabulary import Verdict

__all__ = [
    "CertificateError",
    "Deletions",
    "InputError",
    "InternalError",
    "Proof",
    "ProofKind",
    "Result",
    "UpsideDown",
    "Verdict",
    "classify",
    "fewest_deletions",
    "is_simple_triangle",
    "minimal_obstruction",
    "one_upside_down",
    "read_graphs",
    "recognize",
    "recognize_order",
    "recolor",
    "simplest_proof",
    "single_fixes",
    "solve_gradually_mixed",
    "verify",
]
