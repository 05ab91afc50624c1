"""Stage 4: the conflict graph H*."""

from dataclasses import replace

from pi_explorer._features.stages.conflict import fits_at_once
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._features.stages.view.page import isolated_option, number_option, stage_page
from pi_explorer._model.subject import Subject, reached


def controls(subject: Subject, focus: Focus) -> Focus:
    """Which components to show, and whether to show the isolated vertices."""
    last = 1 if fits_at_once(subject) else reached(subject.result.literals).variables
    first = number_option("x", "Start at variable", last)
    return replace(focus, variable=first, isolated=isolated_option())


stage_page("conflict", controls)
