"""The parts that the pages are made of. Only this package and the shell import Streamlit."""
