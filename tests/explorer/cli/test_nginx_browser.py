"""The manual's configuration of nginx, on loopback, under a host name."""

import re
import shutil
import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect

from scripts.driving import ROOT, free_port, serving, settle, wait_for_port
from tests.support.gestures import press

NGINX = shutil.which("nginx")
HOST = "hall.localhost"
"""Chromium itself resolves such a name to loopback."""


def configuration(folder, port, backends):
    (text,) = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs" / "serving.md").read_text(), re.DOTALL)
    changes = {"listen 80;": f"listen 127.0.0.1:{port};", "pi.example.edu": HOST}
    changes |= {f"127.0.0.1:{8501 + k}": url.removeprefix("http://") for k, url in enumerate(backends)}
    changes["always;"] = "always; add_header Backend $upstream_addr;"
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    return f"""daemon off; master_process off; pid {folder}/pid; events {{}}
        http {{ {paths} access_log off; {text} }}"""


@pytest.mark.skipif(NGINX is None, reason="It needs nginx on the PATH.")
def test_two_processes_behind_nginx(browser, server, tmp_path):
    with ExitStack() as running:
        port, backends = free_port(), [server, running.enter_context(serving())[0]]
        (tmp_path / "nginx.conf").write_text(configuration(tmp_path, port, backends))
        command = [NGINX, "-c", tmp_path / "nginx.conf", "-e", tmp_path / "log"]
        nginx = running.enter_context(subprocess.Popen(command))
        running.callback(nginx.kill)
        wait_for_port(port, nginx)
        page = running.enter_context(browser.new_context()).new_page()

        def backend_of(seat):
            url = f"http://127.0.0.1:{port}/?x={'x' * 8200}"
            return page.request.get(url, headers={"Cookie": f"pi_seat={seat}"}).headers["backend"]

        assert len(set(map(backend_of, range(40)))) == 2
        used = set()
        page.on("response", lambda response: used.add(response.headers.get("backend")))
        page.goto(f"http://{HOST}:{port}/?g=Cl")
        settle(page)
        page.get_by_role("button", name="Paste or upload").first.click()
        padded = b"# " + b"x" * 76 + b"\n"
        upload = {"name": "path.txt", "mimeType": "text/plain", "buffer": padded * 20_000 + b"a b\nb c\n"}
        page.locator("input[type=file]").set_input_files(upload)
        expect(page.locator(".st-key-corner")).to_contain_text("3 vertices", timeout=60_000)
        settle(page)
        page.keyboard.press("Escape")
        page.get_by_role("button", name="Download").first.click()
        with page.expect_download() as download:
            press(page, "graph6")
        assert Path(download.value.path()).read_text() == "Bg\n"
        assert len(used - {None}) == 1
