"""Stage 6: the assignment, which the user may change."""

from pi_explorer.ui.flips import flip_controls
from pi_explorer.ui.stage_page import stage_page

stage_page("coloring", flip_controls)
