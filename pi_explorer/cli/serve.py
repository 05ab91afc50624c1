"""`pi-explorer` with no command: serve the app."""

import errno
import ipaddress
import os
import socket
import tomllib
import webbrowser
from argparse import Namespace
from threading import Thread

import psutil

from pi_engine import InputError
from pi_explorer._model.paths import SITE

_PORTS = range(8501, 8601)
_WILDCARDS = ("0.0.0.0", "::")


def run(args: Namespace) -> int:
    """Serve until interrupted. Settings go in as flags, so that no other Streamlit config overrides them."""
    host = args.host.strip("[]")
    port = _free_port(host, args.port)
    from pi_explorer._shell import assumptions, hall  # A refusal need not wait for Streamlit to load.

    settings = tomllib.loads((SITE / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    # The welcome is ours, since Streamlit's asks a web service for the public address and opens no browser.
    settings["server"] |= {"address": host, "port": port, "headless": True}
    settings["logger"] = {"hideWelcomeMessage": True, "level": "warning"}
    flags = [
        f"--{name}.{key}={value}"
        for name in ("server", "browser", "logger", "global", "runner")
        for key, value in settings[name].items()
    ]
    hall.when_ready.append(lambda: _welcome(host, port, not args.no_browser))
    try:
        assumptions.run_server(str(SITE / "app.py"), flags)
    except SystemExit as end:
        if end.code:
            raise InputError("The server could not start, for the reason above.") from None
    return 0


def _free_port(host: str, wish: int | None) -> int:
    if not host:
        raise InputError("--host needs an address, such as 127.0.0.1, or 0.0.0.0 to let others in.")
    if wish and wish > 65535:
        raise InputError(f"There is no port {wish}. Choose one up to 65535.")
    for port in [wish] if wish else _PORTS:
        try:
            with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
                if os.name == "posix":
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                probe.bind((host, port))
            return port
        except (OSError, TypeError) as error:
            code = getattr(error, "errno", None)
            if code not in (errno.EADDRINUSE, errno.EACCES):
                raise InputError(f"Cannot listen on {host}: it is not an address of this machine.") from None
            why = "in use" if code == errno.EADDRINUSE else "not allowed"
    if wish:
        raise InputError(f"Port {wish} is {why}. Choose another, or leave out --port.")
    raise InputError(f"The ports {_PORTS[0]} to {_PORTS[-1]} are {why}. Choose another with --port.")


def _welcome(host: str, port: int, open_browser: bool) -> None:
    def url(name: str) -> str:
        return f"http://[{name}]:{port}" if ":" in name else f"http://{name}:{port}"

    outward = _outward_addresses() if host in _WILDCARDS else {}
    # Links are copied from the teacher's address bar, so that must hold an address that students can reach.
    own = url(next(iter(outward), "localhost") if host in _WILDCARDS else host)
    lines = [f"PI Explorer is running at {own}"]
    if outward:
        lines.append("Students type this address:" if len(outward) == 1 else "Students type one of these:")
        lines += [f"    {url(address)}    (network {name})" for address, name in outward.items()]
        lines.append("Anyone who can reach it can use the app.")
    elif host in _WILDCARDS:
        lines.append("This machine is on no network, so nobody else can reach it yet.")
    print(*lines, "Press Ctrl-C to stop.", sep="\n", flush=True)
    if open_browser:
        Thread(target=webbrowser.open, args=(own,), daemon=True).start()


def _outward_addresses() -> dict[str, str]:
    """With the names of their interfaces, from the system's own table. Those of containers come last."""
    states = psutil.net_if_stats()
    found = [
        (entry.address, name)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if entry.family == socket.AF_INET and (name not in states or states[name].isup)
        if not ((address := ipaddress.ip_address(entry.address)).is_loopback or address.is_link_local)
    ]
    virtual = ("docker", "br-", "virbr", "veth", "vmnet", "vbox")
    return dict(sorted(found, key=lambda pair: pair[1].lower().startswith(virtual)))
