"""Our own browser components, from the ES modules and style sheets in the `web/` folders."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from pi_explorer._model.paths import PACKAGE
from pi_explorer._pictures.bundle import bundle

WEB = PACKAGE / "_shell" / "web"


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
    script, style = bundle(name)
    st.components.v2.component(f"pi_{name}", js=script, css=style)(key=key, data=data, **callbacks)
