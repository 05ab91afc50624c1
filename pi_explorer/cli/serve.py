"""`pi-explorer` with no command: serve the app."""

import tomllib
from argparse import Namespace

from streamlit.web import cli

from pi_engine import InputError
from pi_explorer._model.paths import SITE


def run(args: Namespace) -> int:
    """Serve until interrupted. Settings go in as flags, so that no other Streamlit config overrides them."""
    if args.port and args.port > 65535:
        raise InputError(f"There is no port {args.port}. Choose one up to 65535.")
    settings = tomllib.loads((SITE / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    server = settings["server"] | {"address": args.host, "headless": args.no_browser}
    if args.port:
        server["port"] = args.port
    sections = {"server": server, "browser": settings["browser"]}
    flags = [
        f"--{name}.{key}={value}" for name, section in sections.items() for key, value in section.items()
    ]
    cli.main(["run", str(SITE / "app.py"), *flags], standalone_mode=False)
    return 0
