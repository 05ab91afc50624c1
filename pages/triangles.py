"""Stage 8: the triangles, with P₁ and P₂."""

from pi_explorer._features.stages.view.page import stage_page
from pi_explorer._shell import navigation

if stage_page("triangles"):
    navigation.link("sandbox", "Move these triangles by hand", ":material/drag_pan:")
