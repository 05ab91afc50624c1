"""Streamlit: state, navigation, and the widgets and styles that features share."""
