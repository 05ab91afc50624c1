"""Scenes as pictures: one module for each medium."""
