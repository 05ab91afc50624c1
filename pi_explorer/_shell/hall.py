"""The server between pages: how it starts, and how it gives memory back."""

import asyncio
import ctypes
import gc
import sys
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from threading import Event

import streamlit as st

from pi_engine import InputError
from pi_explorer._model.commons import COMMONS
from pi_explorer._shell import assumptions
from pi_explorer._shell.work import pool

DOWNLOADS = 256
"""At once. Each has a thread, which mostly waits for a worker."""
SWITCH_SECONDS = 0.001
"""A page is sent in dozens of messages, and each waits this long for a running page to let go."""
COLLECT_AFTER = 50_000
"""New objects. With Python's 700, a picture sets off dozens of collections, and now and then a full one."""
OLDER_AFTER = (0, 50)
"""Collections of a generation before one of the next. Python saves up ten young ones for one long pause."""

when_ready: list[Callable[[], None]] = []
"""Called once the port is open."""
is_open = Event()
"""Not set where pages run without a server, as in tests."""


@asynccontextmanager
async def lifespan(_app: object) -> AsyncIterator[None]:
    """For `st.App`."""
    assumptions.stay_offline()
    assumptions.send_pages_whole()
    assumptions.keep_out_of_the_log(InputError)
    sys.setswitchinterval(SWITCH_SECONDS)
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(DOWNLOADS))
    gc.freeze()
    gc.set_threshold(COLLECT_AFTER, *OLDER_AFTER)
    is_open.set()
    tidying = asyncio.create_task(_keep_tidy())
    for call in when_ready:
        call()
    try:
        yield
    finally:
        tidying.cancel()
        pool.close()


async def _keep_tidy() -> None:
    """Sweep when sessions have expired. A sweep stops all pages for a moment, so it is not done oftener."""
    before = 0
    while True:
        await asyncio.sleep(max(1, st.get_option("server.disconnectedSessionTTL") / 4))
        sessions = assumptions.drop_expired_sessions()
        if sessions < before or (not sessions and COMMONS.used):
            if not sessions:
                COMMONS.clear()
            _sweep()
        before = sessions


def _sweep() -> None:
    gc.collect()
    if sys.platform == "linux":
        # The C library keeps freed memory until it is told otherwise. Not every one has this call.
        with suppress(AttributeError):
            ctypes.CDLL(None).malloc_trim(0)
