"""Stage 7: the two chain graphs."""

from pi_explorer._features.stages.view.page import stage_page

stage_page("cover")
