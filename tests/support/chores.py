"""Work for a worker process, which must be able to import it."""

import os
import time
from pathlib import Path

from pi_engine import InputError


def counting(upto, pause=0.0):
    for number in range(upto):
        time.sleep(pause)
        yield number, os.getpid()


def is_even(step):
    return step[0] % 2 == 0


def hanging(note=None):
    yield os.getpid()
    if note:
        Path(note).write_text(str(os.getpid()))
    while True:
        time.sleep(1)


def refusing():
    print("This must not get among the reports.")
    raise InputError("No.")
