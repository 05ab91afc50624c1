"""One folder for each thing that a user opens. In each, only `view` imports Streamlit."""
