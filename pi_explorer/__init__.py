"""What the pages and the command line share. Importing it loads no Streamlit, Plotly or Matplotlib."""
