"""What we assume of Streamlit beyond its documentation. After an upgrade, a failure names what changed."""

import asyncio
import re
import socket
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
import streamlit as st
from playwright.sync_api import expect
from streamlit import net_util
from streamlit.runtime import Runtime, RuntimeConfig
from streamlit.runtime.app_session import AppSession, AppSessionState
from streamlit.runtime.memory_media_file_storage import MemoryMediaFileStorage
from streamlit.runtime.memory_session_storage import MemorySessionStorage
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.web.server.server_util import is_url_from_allowed_origins
from streamlit.web.server.starlette import starlette_server

from pi_explorer._model.paths import PACKAGE, SCRIPT, SITE
from pi_explorer._shell import assumptions

STREAMLIT = Path(st.__file__).parent


@pytest.fixture
def runtime(monkeypatch):
    monkeypatch.setattr(Runtime, "_instance", None)
    files, uploads = MemoryMediaFileStorage("/media"), MemoryUploadedFileManager("/upload")
    return Runtime(RuntimeConfig(str(SCRIPT), files, uploads, session_storage=MemorySessionStorage(9, 0)))


def test_the_options_that_we_set_exist():
    settings = tomllib.loads((SITE / ".streamlit" / "config.toml").read_text())
    names = [f"{name}.{key}" for name, section in settings.items() if name != "theme" for key in section]
    for name in [*names, "logger.hideWelcomeMessage", "server.disconnectedSessionTTL"]:
        st.get_option(name)


def test_the_front_end_has_the_test_ids_and_the_messages_that_we_use():
    ours = "".join(path.read_text() for path in PACKAGE.rglob("*") if path.suffix in (".css", ".js", ".py"))
    names = {*re.findall(r'data-testid\W?="(\w+)', ours), "SET_QUERY_PARAM", "stCommVersion", "embed_options"}
    theirs = b"".join(path.read_bytes() for path in (STREAMLIT / "static").rglob("*.js"))
    assert len(names) > 8
    assert [name for name in names if not re.search(name.encode() + rb"\b", theirs)] == []


def test_the_public_address_is_asked_for_through_net_util(monkeypatch):
    asked = []
    for name in ("get_external_ip", "get_internal_ip"):
        monkeypatch.setattr(net_util, name, lambda: asked.append(1))
    is_url_from_allowed_origins("http://elsewhere.example")
    assumptions.stay_offline()
    is_url_from_allowed_origins("http://elsewhere.example")
    assert len(asked) == 2


def test_the_socket_can_be_made_to_send_at_once(monkeypatch):
    monkeypatch.setattr(starlette_server, "_bind_socket", starlette_server._bind_socket)
    assumptions.send_at_once()
    listener, _ = starlette_server._bind_server_socket("127.0.0.1", "127.0.0.1", 0, 1)
    with listener, socket.create_connection(listener.getsockname()):
        listener.settimeout(20)
        with listener.accept()[0] as connection:
            assert connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)


def test_the_messages_of_a_run_can_be_held_until_it_ends_or_takes_long(runtime, monkeypatch):
    def flush_browser_queue(session):
        return ["message"]

    assert AppSession.flush_browser_queue
    assert "_state" in AppSession.__init__.__code__.co_names
    monkeypatch.setattr(AppSession, "flush_browser_queue", flush_browser_queue)
    assumptions.send_pages_whole()
    session = Mock()

    def flush(state):
        session._state = AppSessionState[state]
        return AppSession.flush_browser_queue(session)

    async def two_runs():
        woken = asyncio.Event()
        monkeypatch.setattr(runtime, "_enqueued_some_message", woken.set)
        assert flush("APP_IS_RUNNING") == []
        await asyncio.wait_for(woken.wait(), 20)
        assert flush("APP_IS_RUNNING") == flush("APP_NOT_RUNNING") == ["message"]
        assert flush("APP_IS_RUNNING") == []
        assert flush("APP_NOT_RUNNING") == ["message"]

    with ThreadPoolExecutor(1) as other:  # Playwright may have a loop running in this thread.
        other.submit(asyncio.run, two_runs()).result()


@pytest.mark.parametrize("path", ["", "order"])
def test_a_script_of_ours_can_run_before_the_socket_opens_and_hand_over_its_messages(visit, path):
    page = visit(path, g="Cl")
    page.add_init_script("""window.handed = 0;
        const dispatch = WebSocket.prototype.dispatchEvent;
        WebSocket.prototype.dispatchEvent = function (event) {
            handed++;
            return dispatch.call(this, event);
        }""")
    page.reload()
    expect(page.locator(".picture").first).to_be_visible()
    assert page.evaluate("handed") > 10


def test_a_download_can_be_held_while_other_pages_run(runtime):
    files = runtime.media_file_mgr

    def survives(data):
        url = files.execute_deferred(files.add_deferred(lambda: data, "text/plain", "place", "a.txt"))
        for _ in range(3):
            files.remove_orphaned_files()
        return Path(url).stem in files._file_metadata

    assumptions.hold_download(b"held", "text/plain", "a.txt")
    assert (survives(b"held"), survives(b"not held")) == (True, False)


def test_expired_sessions_can_be_dropped(runtime):
    session = Mock(id="old")
    runtime._session_mgr._session_storage.save(SimpleNamespace(session=session))
    assert assumptions.drop_expired_sessions() == 0
    session.shutdown.assert_called_once()
    assert {"_session_state", "_fragment_storage"} <= set(AppSession.__init__.__code__.co_names)


def test_a_synthetic_popstate_runs_the_page_of_the_address_with_its_query(visit):
    page = visit(g="Cl")
    page.evaluate("""history.pushState({}, "", "split?g=Cl&pin=v:1&set=1.pin");
        dispatchEvent(new PopStateEvent("popstate"))""")
    expect(page.locator("h1")).to_have_text("3. Split graph")
    page.wait_for_url("**/split?g=Cl&pin=v%3A1")
