"""Our own browser components, from the ES modules and style sheets in `web/`."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import streamlit as st

from pi_explorer.paths import PACKAGE

WEB = PACKAGE / "web"
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+)\.js";\n', re.MULTILINE)


def mount(
    name: str, key: str, data: Mapping[str, Any], listeners: Mapping[str, Callable[[Any], None]] | None = None
) -> None:
    """Show `web/<name>.js`. When it sends a value, the listener of that name gets it before the page runs."""

    def relay(field: str, listener: Callable[[Any], None]) -> Callable[[], None]:
        def call() -> None:
            if (value := st.session_state[key].get(field)) is not None:
                listener(value)

        return call

    callbacks: dict[str, Any] = {
        f"on_{field}_change": relay(field, f) for field, f in (listeners or {}).items()
    }
    script, style = _sources(name)
    st.components.v2.component(f"pi_{name}", js=script, css=style)(key=key, data=data, **callbacks)


@cache
def _sources(name: str) -> tuple[str, str]:
    """Streamlit takes one script, so the imports are pasted in. Top-level names must differ across them."""
    modules: dict[str, str] = {}

    def load(module: str) -> None:
        source = (WEB / f"{module}.js").read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            load(imported)
        modules.setdefault(module, _IMPORT.sub("", source))

    load(name)
    sheets = [
        path.read_text(encoding="utf-8") for path in (WEB / "base.css", WEB / f"{name}.css") if path.exists()
    ]
    return "\n".join(modules.values()), "\n".join(sheets)
