"""Recognition of simple-triangle (PI) graphs and linear-interval orders, with checked certificates."""

# ruff: noqa: E402

from pi_engine import _forwarding, _legacy

# Before the imports below, since some of those modules have lost a name.
_forwarding.forward(__name__, _legacy.MOVED)

from pi_engine.analysis.fixes import single_fixes
from pi_engine.analysis.ladder import classify
from pi_engine.analysis.obstruction import minimal_obstruction
from pi_engine.certificates.record import verify
from pi_engine.errors import CertificateError, InputError, InternalError
from pi_engine.formats import read_graphs
from pi_engine.recognition import is_simple_triangle, recognize, recognize_order, recolor
from pi_engine.result import Result
from pi_engine.sat.mixed import solve_gradually_mixed
from pi_engine.vocabulary import Verdict

__all__ = [
    "CertificateError",
    "InputError",
    "InternalError",
    "Result",
    "Verdict",
    "classify",
    "is_simple_triangle",
    "minimal_obstruction",
    "read_graphs",
    "recognize",
    "recognize_order",
    "recolor",
    "single_fixes",
    "solve_gradually_mixed",
    "verify",
]
