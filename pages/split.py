"""Stage 3: the split graph H."""

from pi_explorer.ui.stage_page import stage_page

stage_page("split")
