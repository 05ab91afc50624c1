"""Stage 7: the two chain graphs."""

from pi_explorer.ui.stage_page import stage_page

stage_page("cover")
