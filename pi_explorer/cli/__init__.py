"""The `pi-explorer` command. Exit status: 0 for yes, 1 for no, 2 for bad input, 3 for a fault of ours."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from pi_engine import InputError, InternalError
from pi_explorer.cli._arguments import command_line


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command. Each lives in the module of its name, which is imported only when needed."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    args = command_line().parse_args(argv)
    try:
        status: int = import_module(f"{__name__}.{args.command or 'serve'}").run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"pi-explorer: {error}", file=sys.stderr)
        return 2
    except InternalError as error:
        print(f"pi-explorer: internal error, please report it with the input: {error}", file=sys.stderr)
        return 3
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes once more at exit, and would complain there.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
