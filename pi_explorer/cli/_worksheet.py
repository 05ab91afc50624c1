"""`pi-explorer worksheet`: exercises to print, with their solutions."""

from argparse import Namespace
from pathlib import Path

from pi_engine import InputError
from pi_explorer._features.practice.worksheet import WRITERS, settings_for
from pi_explorer._model.prose import count


def run(args: Namespace) -> int:
    """0 once the file is written."""
    output = Path(args.output)
    write = WRITERS.get(output.suffix.lower().removeprefix("."))
    if write is None:
        raise InputError(f"Cannot write {output}: its name must end in .{' or .'.join(WRITERS)}.")
    settings = settings_for(args.seed, args.kind, args.level)
    data = write(settings)
    try:
        output.write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write {output}: {error.strerror}.") from None
    print(f"Wrote {output}: {count(len(settings), 'exercise')} at level {settings[0].level}, with solutions.")
    return 0
