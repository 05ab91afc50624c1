"""Long work, in worker processes, so that it holds up nobody else. This package imports no Streamlit."""
