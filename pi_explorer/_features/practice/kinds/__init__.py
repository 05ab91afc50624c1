"""The eight kinds of exercise. Each module poses its task, judges an answer, and explains a model answer."""

from pi_explorer._features.practice.kinds import apexes, color, crossing, cycle, direct, ladder, prove, read

KINDS = {
    "read": read.KIND,
    "direct": direct.KIND,
    "crossing": crossing.KIND,
    "color": color.KIND,
    "apexes": apexes.KIND,
    "cycle": cycle.KIND,
    "prove": prove.KIND,
    "ladder": ladder.KIND,
}
"""By the name that links and the command line use."""
