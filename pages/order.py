"""Stage 1: the order P."""

from pi_explorer.ui.stage_page import stage_page

stage_page("order")
