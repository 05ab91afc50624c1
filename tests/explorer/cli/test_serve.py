"""Starting, stopping and failing, with the real command."""

import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from threading import Timer

import pytest
from websockets.exceptions import InvalidStatus

from pi_explorer.cli import filter as census
from pi_explorer.cli import main
from scripts.clients import open_tab, run_page
from scripts.driving import ROOT, free_port

COMMAND = [sys.executable, "-m", "pi_explorer"]
# The command believes that it listens everywhere, on a machine with one network. It is on loopback alone.
IN_A_MOCK_NETWORK = """
import gc, socket, sys, types, webbrowser, psutil, requests
from pi_explorer.cli import main
bind = socket.socket.bind
socket.socket.bind = lambda self, address: bind(self, ("127.0.0.1", address[1]))
def went_out(*arguments, **_):
    print("WENT OUT", arguments, flush=True)
    raise OSError
socket.socket.connect = requests.get = went_out
at = lambda address: [types.SimpleNamespace(family=socket.AF_INET, address=address)]
psutil.net_if_addrs = lambda: {"lo": at("127.0.0.1"), "docker0": at("172.17.0.1"), "wifi": at("192.0.2.7")}
psutil.net_if_stats = dict
webbrowser.open = lambda url: print("BROWSER", url, flush=True)
from pi_explorer._shell import hall
sweep = hall._sweep
graphs = lambda: sum(type(thing).__name__ == "Subject" for thing in gc.get_objects())
hall._sweep = lambda: (sweep(), print("SWEPT", hall.COMMONS.used, "graphs", graphs(), flush=True))
sys.exit(main())
"""


def lines_until(process, start):
    lines = [process.stdout.readline()]
    while not lines[-1].startswith(start):
        assert lines[-1], "".join(lines)
        lines.append(process.stdout.readline())
    return "".join(lines)


@pytest.mark.skipif(sys.platform == "win32", reason="It sends SIGINT.")
def test_a_lecture_from_the_welcome_to_ctrl_c():
    port = free_port()
    address = f"http://127.0.0.1:{port}"
    with subprocess.Popen(
        [sys.executable, "-c", IN_A_MOCK_NETWORK, "--host", "0.0.0.0", "--port", str(port)],
        cwd=ROOT,
        env=os.environ | {"STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job ignores it.
    ) as server:
        watchdog = Timer(120, server.kill)
        watchdog.start()
        try:
            said = lines_until(server, "BROWSER")
            assert re.search(rf"Students type.*\n +http://192.0.2.7:{port} +\(network wifi\)", said)
            assert f"BROWSER http://192.0.2.7:{port}\n" in said
            with pytest.raises(InvalidStatus), open_tab(address, origin="http://elsewhere.example"):
                pass
            with ExitStack() as tabs, ThreadPoolExecutor(4) as students:
                codes = ["Cl", "Dhc", "Cl", "Ch"]
                opened = [tabs.enter_context(open_tab(address)) for _ in codes]
                pages = students.map(run_page, opened, ["order"] * 4, [f"g={code}" for code in codes])
                assert [set(re.findall(r'"g=(\w+)"', page)) for page in pages] == [{code} for code in codes]
            said += lines_until(server, "SWEPT 0")
            assert said.endswith("graphs 0\n")
            with open_tab(address):
                server.send_signal(signal.SIGINT)
                said += server.stdout.read()
            assert server.wait() == 130
        finally:
            watchdog.cancel()
            server.kill()
    assert "Traceback" not in said
    assert "WENT OUT" not in said


def test_a_port_in_use_is_no_verdict():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ended = subprocess.run([*COMMAND, "--port", str(port)], capture_output=True, text=True, timeout=120)
    assert (ended.returncode, ended.stderr.count("\n")) == (2, 1)
    assert f"Port {port} is in use" in ended.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="It needs a device that is always full.")
def test_a_full_disk_is_no_verdict():
    with open("/dev/full", "w") as full:
        ended = subprocess.run([*COMMAND, "check", "-"], input=b"Cl", stdout=full, stderr=subprocess.PIPE)
    assert (ended.returncode, ended.stderr) == (2, b"pi-explorer: No space left on device.\n")


def test_version():
    ended = subprocess.run([*COMMAND, "--version"], capture_output=True, text=True, check=True)
    assert re.fullmatch(r"pi-explorer \d+\.\d+\.\d+\n", ended.stdout)


def test_a_fault_of_ours_gives_3_and_says_what_to_attach(monkeypatch, capsys, tmp_path):
    (tmp_path / "square.g6").write_text("Cl")
    monkeypatch.setattr(census, "recognize_rows", lambda *_: 1 // 0)
    assert main(["filter", str(tmp_path / "square.g6")]) == 3
    told = capsys.readouterr().err
    assert re.search(
        r"not a verdict.*attach.*input file\.\nZeroDivisionError.*\nAt .*cli/filter.py:\d+", told
    )


def test_windows_gets_no_more_jobs_than_it_accepts(monkeypatch):
    asked = []
    monkeypatch.setattr(
        census, "ProcessPoolExecutor", lambda jobs, **_: asked.append(jobs) or ThreadPoolExecutor()
    )
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert list(census._map_in_order(len, [[1], [2, 3]], 500)) == [1, 2]
    assert asked == [61]
