"""`pi-explorer site`: a folder of web pages that need no server."""

from argparse import Namespace
from pathlib import Path

from pi_engine import InputError
from pi_explorer._features.export.site import site_files


def run(args: Namespace) -> int:
    """Other files in the folder are left alone."""
    folder, written = Path(args.output), 0
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in site_files():
            (folder / name).write_text(text, encoding="utf-8")
            written += 1
    except OSError as error:
        raise InputError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None
    print(f"Wrote {written} pages. Open {folder / 'index.html'}")
    return 0
