"""A real server and a real Chromium, for the browser tests, the screenshots and the benchmarks."""

import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
APP = ("-m", "pi_explorer", "--no-browser", "--port")
# The first is Chromium without its own windows and menus, which take much of the time of a test.
_BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
CHROMIUM = next(filter(None, map(shutil.which, _BROWSERS)), None)
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def serving(
    command: Sequence[str] = APP, log: Path | None = None, port: int = 0
) -> Iterator[tuple[str, int]]:
    """Run `python COMMAND PORT` on loopback; port 0 is any free one. Gives the address and process id."""
    port = port or free_port()
    errors = log.open("w") if log else None
    arguments = [sys.executable, *command, str(port)]
    server = subprocess.Popen(arguments, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=errors)
    try:
        wait_for_port(port, server)
        yield f"http://127.0.0.1:{port}", server.pid
    finally:
        server.kill()
        server.wait()
        if errors:
            errors.close()


def free_port() -> int:
    """On loopback."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for_port(port: int, server: "subprocess.Popen[bytes]") -> None:
    """Until this process listens there."""
    while not _listens(port):
        if server.poll() is not None:
            raise RuntimeError(f"The server ended with status {server.returncode}.")
        time.sleep(0.1)


def _listens(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def chromium() -> Iterator[Browser]:
    """The Chromium on the PATH, headless."""
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=_QUIET)


def settle(page: Page) -> None:
    """Wait until the script has run to its end and stays there."""
    page.locator(".st-key-corner .root").wait_for(state="attached", timeout=120_000)
    for _ in range(2):
        page.wait_for_timeout(150)
        page.locator('[data-test-script-state="notRunning"]').wait_for(timeout=120_000)
