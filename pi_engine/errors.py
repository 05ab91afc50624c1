"""The three ways in which a call can fail, and the size limit."""

MAX_VERTICES = 2000
RAISE_THE_LIMIT = "Raise it with max_vertices= in Python or --max-vertices on the command line."


class InputError(ValueError):
    """The input cannot be used. The message says why, and what to do."""


class CertificateError(ValueError):
    """A certificate does not prove its verdict. The message names the step that fails."""


class InternalError(RuntimeError):
    """The engine could not prove its own answer. This is a bug, never a verdict."""


def check_size(count: int, max_vertices: int) -> None:
    """Refuse a graph of `count` vertices if that is past the limit."""
    if count > max_vertices:
        raise InputError(
            f"The graph has {count:,} vertices, and the limit is {max_vertices:,}. {RAISE_THE_LIMIT}"
        )
