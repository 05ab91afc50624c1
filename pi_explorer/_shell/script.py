"""Runs before and after every page: the menu, the state in the address, and the notices."""

import streamlit as st

from pi_explorer._shell import ahead, chrome, navigation, progress, state, turns

with turns.turn():
    st.set_page_config(page_title="PI Explorer", page_icon=str(chrome.ICON), layout="wide")
    page = st.navigation(navigation.menu(), position="top")
    chrome.apply_style()
    corner = st.container(key="corner", horizontal=True, vertical_alignment="center", width="content")
    state.arrive(page.url_path)
    with st.container():
        chrome.show_strip(page.url_path)
    with st.container():
        # The first page has its own place for it, where it does not move the canvas under the pointer.
        if page.url_path:
            chrome.show_notice()
    with chrome.guard():
        page.run()
    with corner:
        chrome.share(page.url_path)
    progress.forget_cancel()
    ahead.prepare_next(page.url_path, state.current())
