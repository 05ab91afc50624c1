"""Pictures, each described once as a `Scene`, and the renderers that show or print them."""
