"""What a user reads when the fault is ours."""

import platform
import traceback
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from pi_explorer._model.paths import PACKAGE


def note_place(fault: BaseException) -> None:
    """Note on a fault where in our code it arose. Unlike a traceback, a note can leave a worker process."""
    ours = (PACKAGE, PACKAGE.parent / "pi_engine", PACKAGE.parent / "pages")
    places = [
        f"{path.parent.name}/{path.name}:{frame.lineno}"
        for frame in traceback.extract_tb(fault.__traceback__)
        if any(map((path := Path(frame.filename)).is_relative_to, ours))
    ]
    if places and not hasattr(fault, "__notes__"):
        fault.add_note(f"At {' > '.join(places[-3:])}")


def report(fault: BaseException, attach: str) -> str:
    """Says what to attach to a report, and holds the rest: the error, its place, and the versions."""
    note_place(fault)
    versions = ", ".join(map(_installed, ("pi-explorer", "streamlit", "matplotlib", "networkx")))
    return (
        f"This is a fault in PI Explorer, not a verdict. To report it, attach this message, {attach}.\n"
        f"{''.join(traceback.format_exception_only(fault))}"
        f"{versions}, Python {platform.python_version()} on {platform.system()}"
    )


def report_for_link(fault: BaseException) -> str:
    """In the app."""
    return report(
        fault, "the address of this page (or the graph’s file, if too large), and what you last did"
    )


def _installed(package: str) -> str:
    try:
        return f"{package} {version(package)}"
    except PackageNotFoundError:
        return f"{package} not installed"
