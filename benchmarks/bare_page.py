"""The least that Streamlit can do: a button and a count."""

import streamlit as st

st.session_state["count"] = st.session_state.get("count", 0) + st.button("Count")
st.text(f"count {st.session_state['count']}")
