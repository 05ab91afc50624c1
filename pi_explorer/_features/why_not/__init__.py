"""Where and why a graph fails to be PI, and what would fix it. Nothing here imports Streamlit."""
