"""Stage 2: C(P) and G̃."""

from pi_explorer.ui.stage_page import stage_page

stage_page("domination")
