"""The whole idea in ten minutes."""

from pi_explorer._features.idea.view import show_idea

show_idea()
