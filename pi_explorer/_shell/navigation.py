"""The pages and their addresses."""

from collections.abc import Mapping
from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from pi_explorer._model.paths import SITE
from pi_explorer._shell import state
from pi_explorer._shell.menu import MENU


def script(address: str) -> Path:
    """The file of a page."""
    return SITE / "pages" / f"{address.replace('-', '_') or 'graph'}.py"


def menu() -> dict[str, list[StreamlitPage]]:
    """For `st.navigation`."""
    return {
        section: [
            st.Page(script(to), title=title, url_path=to, default=not to) for to, title in pages.items()
        ]
        for section, pages in MENU.items()
    }


def link(
    address: str,
    label: str,
    icon: str | None = None,
    help: str | None = None,
    options: Mapping[str, object] | None = None,
) -> None:
    """A link to another page, which shows the same graph, also in a new tab. An option "" is removed."""
    given = {name: str(value) for name, value in (options or {}).items()}
    st.page_link(script(address), label=label, icon=icon, help=help, query_params=state.link_params(given))


def go(address: str, options: Mapping[str, object] | None = None) -> None:
    """Switch pages. Call it from the script, not from a callback."""
    for name, value in (options or {}).items():
        state.set_option(name, str(value))
    st.switch_page(script(address))


def permalink() -> str:
    """The whole address of this view, or "" if the graph is too large for one."""
    query = state.query()
    return f"{st.context.url or ''}?{query}" if query else ""
