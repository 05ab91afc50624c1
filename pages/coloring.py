"""Stage 6: the assignment, which the user may change."""

from pi_explorer._features.stages.view.flips import flip_controls
from pi_explorer._features.stages.view.page import stage_page

stage_page("coloring", flip_controls)
