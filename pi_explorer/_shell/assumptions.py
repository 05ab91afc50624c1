"""All that our Python assumes of Streamlit beyond its documentation. `web/streamlit.js` has the rest.

`tests/explorer/shell/test_assumptions_browser.py` tries each assumption by name.
"""

import asyncio
import logging
import socket
from threading import Timer
from typing import Any
from uuid import uuid4
from weakref import WeakKeyDictionary

from streamlit import net_util, runtime
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.app_session import AppSession, AppSessionState
from streamlit.runtime.media_file_storage import MediaFileKind
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.state import SessionState
from streamlit.web import cli
from streamlit.web.server.starlette import starlette_server

DOWNLOAD_SECONDS = 60
HOLD_SECONDS = 0.15


def run_server(script: str, flags: list[str]) -> None:
    """`streamlit run`, in this process. It turns Ctrl-C into `click.Abort`, which we turn back."""
    send_at_once()
    try:
        cli.main(["run", script, *flags], standalone_mode=False)
    except RuntimeError as error:
        if isinstance(error.__cause__, KeyboardInterrupt):
            raise error.__cause__ from None
        raise


def send_at_once() -> None:
    """Streamlit's socket leaves Nagle's algorithm on, so the end of each page waits about 40 ms."""
    bind = starlette_server._bind_socket

    def without_delay(address: str, port: int, backlog: int) -> socket.socket:
        listener = bind(address, port, backlog)
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return listener

    vars(starlette_server).update(_bind_socket=without_delay)


def send_pages_whole() -> None:
    """Hold the messages of a run until it ends, for at most `HOLD_SECONDS`.

    The browser goes over the whole page again for every few messages, which takes longer than the run.
    """
    flush = AppSession.flush_browser_queue
    deadlines: WeakKeyDictionary[AppSession, float] = WeakKeyDictionary()

    def flush_when_whole(session: AppSession) -> list[ForwardMsg]:
        loop = asyncio.get_running_loop()
        if session._state is AppSessionState.APP_IS_RUNNING:
            if session not in deadlines:
                deadlines[session] = loop.time() + HOLD_SECONDS
                loop.call_later(HOLD_SECONDS + 0.01, runtime.get_instance()._enqueued_some_message)
            if loop.time() < deadlines[session]:
                return []
        else:
            deadlines.pop(session, None)
        return flush(session)

    setattr(AppSession, flush.__name__, flush_when_whole)


def stay_offline() -> None:
    """To judge a websocket of a foreign origin, Streamlit asks a web service for this machine's address."""
    vars(net_util).update(get_external_ip=lambda: None, get_internal_ip=lambda: None)


def in_fragment_run() -> bool:
    """Whether only fragments are running. No gesture interrupts those."""
    context = get_script_run_ctx()
    return bool(context and context.fragment_ids_this_run)


def hold_download(data: bytes, mime: str, file_name: str) -> None:
    """Streamlit deletes a file that was made on a click once any two pages have run, fetched or not.

    A file's address comes from its content, so it is kept by storing it for a session that is nobody's.
    """
    if not runtime.exists():
        return
    files, place = runtime.get_instance().media_file_mgr, uuid4().hex
    with files._lock:
        stored = files._storage.load_and_get_id(data, mime, MediaFileKind.DOWNLOADABLE, file_name)
        files._files_by_session_and_coord[place] = {place: stored}
    timer = Timer(DOWNLOAD_SECONDS, files.clear_session_refs, [place])
    timer.daemon = True
    timer.start()


def keep_out_of_the_log(expected: type[Exception]) -> None:
    """A download can be given up only by raising, which Streamlit logs with a traceback."""

    def is_news(record: logging.LogRecord) -> bool:
        error = record.exc_info and record.exc_info[1]
        return not (error and isinstance(error.__cause__, expected))

    logging.getLogger("streamlit.runtime.backend_operation_handler").addFilter(is_news)


def drop_expired_sessions() -> int:
    """Streamlit would wait with this until another tab closes. Gives the number of sessions that remain."""
    server = runtime.get_instance()
    sessions: Any = server._session_mgr
    for _, expired in sessions._session_storage._cache.expire():
        session = expired.session
        session.shutdown()
        # Streamlit's main loop still refers to the session that it served last, so empty it. To `clear` its
        # state would leave the widgets' callbacks, and with them the graph.
        session._session_state = SessionState()
        session._fragment_storage.clear()
        session.flush_browser_queue()
    server.media_file_mgr.remove_orphaned_files()
    return int(sessions.num_sessions())
