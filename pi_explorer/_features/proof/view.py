"""The proof on the screen: each part's text beside its pictures."""

from pathlib import Path

import streamlit as st

from pi_explorer._features.proof import Part
from pi_explorer._shell.figures import show

_STYLE = (Path(__file__).parent / "web" / "proof.css").read_text(encoding="utf-8")


def show_introduction(html: str) -> None:
    """The first words, and the styles of all the rest."""
    st.html(f'<style>{_STYLE}</style><div class="proof">{html}</div>')


def show_part(part: Part) -> None:
    """A heading that a link can point at, the text, and the pictures."""
    with st.container(key=f"part-{part.name}"):
        st.header(part.heading, anchor=part.name)
        words, pictures = st.columns(2, gap="large")
        words.html(f'<div class="proof">{part.html}</div>')
        if part.figure:
            with pictures:
                show(part.figure, f"proof-{part.name}", quiet=True)
