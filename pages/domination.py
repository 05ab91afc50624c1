"""Stage 2: C(P) and G̃."""

from pi_explorer._features.stages.view.page import stage_page

stage_page("domination")
