"""The `pi-explorer` command.

Exit status: 0 for yes, 1 for no, 2 for bad input or a refusal by the system, 3 for a fault of ours.
"""

import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from pi_engine import InputError
from pi_explorer.cli._arguments import command_line

_MODULES = {None: "serve", "site": "_site", "worksheet": "_worksheet"}
"""The commands whose modules have another name."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command. Each lives in a module of its own, which is imported only when needed."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    args = command_line().parse_args(argv)
    try:
        status: int = import_module(f"{__name__}.{_MODULES.get(args.command, args.command)}").run(args)
        sys.stdout.flush()
    except InputError as error:
        return _fail(2, str(error))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        _drop_output()
        return 141
    except OSError as error:
        _drop_output()
        where = f"{error.filename}: " if error.filename else ""
        return _fail(2, f"{where}{error.strerror or error}.")
    except MemoryError:
        return _fail(2, "There is not enough memory for this input.")
    except Exception as fault:
        from pi_explorer._model.faults import report

        return _fail(3, report(fault, "the command that you typed and its input file"))
    return status


def _fail(status: int, message: str) -> int:
    with suppress(OSError):
        print(f"pi-explorer: {message}", file=sys.stderr)
    return status


def _drop_output() -> None:
    """What cannot be written. Python flushes once more at exit, and would complain there."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
