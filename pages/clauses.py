"""Stage 5: φ₁, φ₂′ and φ₂″."""

from dataclasses import replace

from pi_explorer.lessons.clauses import page_count
from pi_explorer.lessons.lesson import Focus
from pi_explorer.subject import Subject
from pi_explorer.ui import state
from pi_explorer.ui.formulas_panel import formula_panel
from pi_explorer.ui.stage_page import number_option, stage_page


def controls(subject: Subject, focus: Focus) -> Focus:
    """Which page of the lists to show."""
    return replace(focus, page=number_option("page", "Page", page_count(subject)))


if stage_page("clauses", controls):
    formula_panel(state.current())
