"""Stage 1: the order P."""

from pi_explorer._features.stages.view.page import stage_page

stage_page("order")
