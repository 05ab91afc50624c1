"""The census of small graphs, and the pictures of the class ladder. Nothing here imports Streamlit."""
