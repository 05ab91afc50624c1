"""A run outside the app: a figure, a handout, or a web page."""
