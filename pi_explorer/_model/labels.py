"""Names cut to fit a picture, so that no two are alike."""

from collections import defaultdict
from collections.abc import Sequence

from pi_explorer._model import prose
from pi_explorer._model.plane import text_width


def shorten(names: Sequence[str], room: int) -> tuple[str, ...]:
    """Labels about `room` letters wide. Names that begin alike keep their ends, or else get numbers.

    >>> shorten(["triangle", "vertex 1", "vertex 2", "a long road", "a longer road"], 6)
    ('tria…', 'ver…1', 'ver…2', 'a lo…', 'a lon₅')
    >>> shorten(["1990", "1991"], 3), shorten(["1990", "1991"], 2)
    (('1…0', '1…1'), ('1₀', '1₁'))
    """
    limit, dots = text_width("x" * max(room, len(str(len(names))))), "…" if room > 3 else ""
    flat = [" ".join(name.split()) or "␣" for name in names]
    labels, families = list(flat), defaultdict[str, list[int]](list)
    for k, name in enumerate(flat):
        if text_width(name) > limit:
            families[_cut(name, dots, room)].append(k)
    for family in families.values():
        ends = _telling_ends([flat[k] for k in family], max(1, (room - 1) // 2))
        for k, end in zip(family, ends, strict=True):
            labels[k] = _cut(flat[k], _marked(end, room) if end else dots, room)
    taken = {label for label, name in zip(labels, names, strict=True) if label == name}
    for k, name in enumerate(names):
        if labels[k] != name:
            number = k  # So that a vertex has the same subscript in every picture.
            while labels[k] in taken:
                number += 1
                labels[k] = _cut(flat[k], prose.subscript(number), room)
            taken.add(labels[k])
    return tuple(labels)


def _telling_ends(names: Sequence[str], most: int) -> list[str]:
    """The fewest last letters that tell the names apart. No letters, if `most` are not enough."""
    for length in range(most + 1):
        ends = [name[len(name) - length :].lstrip() for name in names]
        if len(set(ends)) == len(names):
            return ends
    return [""] * len(names)


def _marked(end: str, room: int) -> str:
    """The end of a name, set off from its beginning as far as the room allows."""
    if room > 2:
        return f"…{end}"
    return prose.subscript(int(end)) if end.isdecimal() else end


def _cut(name: str, ending: str, room: int) -> str:
    name = name[:room]
    while len(name) > 1 and text_width(name + ending) > text_width("x" * room):
        name = name[:-1]
    return name + ending
