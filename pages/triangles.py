"""Stage 8: the triangles, with P₁ and P₂."""

from pi_explorer.ui import navigation
from pi_explorer.ui.stage_page import stage_page

if stage_page("triangles"):
    navigation.link("sandbox", "Move these triangles by hand", ":material/drag_pan:")
