"""The pages on offer."""

from pi_explorer._model import outline

MENU = {
    "": {"": "Graph", "idea": "The idea", "why-not": "Why not?", "practice": "Practice", "atlas": "Atlas"},
    "Stages": {**outline.TITLES, "proof": "Why it always works"},
    "Labs": {
        "cycles": "Alternating cycles",
        "formulas": "Gradually mixed formulas",
        "sandbox": "Triangles by hand",
    },
}
"""Each section, with the title of each address. The first page has the empty address."""
