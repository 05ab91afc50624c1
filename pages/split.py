"""Stage 3: the split graph H."""

from pi_explorer._features.stages.view.page import stage_page

stage_page("split")
