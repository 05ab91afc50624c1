"""Tasks and replies as the JSON that `web/practice.js` shows, and answers as it sends them."""

from hashlib import sha256
from typing import Any

from pi_engine import InputError
from pi_explorer._features.practice.exercise import Answer, Exercise, Marks, Reply, Way
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.kinds.direct import ARC
from pi_explorer._features.sandbox import board
from pi_explorer._model import prose
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.render.browser import Json, figure_json, style_json
from pi_explorer._pictures.styles import BLUE, RED, Style

_LOOKS = {"picked": Style("gold", width=2, fill=0.55), "red": RED, "blue": BLUE}
_LINES = {"join": Style(width=2), "direct": ARC}
_TRAIL = Style("gold", width=9)


def identity(exercise: Exercise) -> str:
    """Under which the browser keeps the student's work."""
    return sha256(repr(exercise).encode()).hexdigest()[:16]


def task_json(exercise: Exercise) -> Json:
    """With the hint and the model answer, so that only Check needs the server."""
    kind = KINDS[exercise.kind]
    task = kind.pose(exercise)
    return {
        "id": identity(exercise),
        **{name: prose.to_html(getattr(task, name)) for name in ("question", "terms", "hint")},
        "given": figure_json(Figure(task.given)) if task.given else None,
        "ways": [_way_json(exercise, way) for way in task.ways],
        "opening": task.opening,
        "model": figure_json(kind.explain(exercise)),
    }


def reply_json(reply: Reply) -> Json:
    """The sentence is HTML."""
    figure = reply.figure and figure_json(reply.figure)
    return {
        "outcome": reply.outcome,
        "html": prose.to_html(reply.sentence),
        "figure": figure,
        "blamed": reply.blamed,
    }


def read_answer(exercise: Exercise, way_number: Any, marks: Any) -> Answer:
    """Raises `InputError` unless the gesture of that way can make these marks. The judges rely on it."""
    ways = KINDS[exercise.kind].pose(exercise).ways
    if (
        type(way_number) is int
        and way_number in range(len(ways))
        and isinstance(marks, list | tuple)
        and all(isinstance(mark, list | tuple) and all(type(x) is int for x in mark) for mark in marks)
        and _can_be_made(exercise, ways[way_number], read := tuple(map(tuple, marks)))
    ):
        return Answer(read, way_number)
    raise InputError("The answer cannot be read. Press Clear, and make it again.")


def _can_be_made(exercise: Exercise, way: Way, marks: Marks) -> bool:
    targets = range(len(way.targets))
    if way.gesture == "board":
        fits = (len(t) == 3 and 0 <= min(t) <= max(t) <= board.WIDTH and t[1] <= t[2] for t in marks)
        return len(marks) == exercise.n and all(fits)
    if way.gesture == "line":
        return sorted(marks) == [(i,) for i in targets]
    if way.gesture in ("join", "direct"):
        pairs = [tuple(sorted(mark)) for mark in marks]
        allowed = way.pairs if way.gesture == "direct" else [(i, j) for j in targets for i in range(j)]
        return len(set(pairs)) == len(pairs) and set(pairs) <= set(allowed)
    tails = [(0,), (1,)] if way.gesture == "paint" else [()]
    if not all(mark and mark[0] in targets and mark[1:] in tails for mark in marks):
        return False
    return (
        len(marks) <= 2 * len(targets) if way.gesture == "walk" else len({i for i, *_ in marks}) == len(marks)
    )


def _way_json(exercise: Exercise, way: Way) -> Json:
    words = {"gesture": way.gesture, "how": way.how, "label": way.label}
    if way.gesture == "board":
        start = board.in_a_row(exercise.names)
        return words | {"board": board.board_data(start, exercise.graph), "start": list(start.values())}
    figure = figure_json(Figure((way.scene,)))
    looks = {**_LOOKS, "line": _LINES.get(way.gesture, _TRAIL)}
    first = len(figure["styles"])
    figure["styles"] += map(style_json, looks.values())
    rows = {"U": " in U", "V": " in V"}
    return words | {
        "figure": figure,
        "looks": {name: first + k for k, name in enumerate(looks)},
        "arrows": way.gesture == "direct",
        "targets": way.targets,
        "names": [way.scene.anchors[name].label + rows.get(name[0], "") for name in way.targets],
        "pairs": way.pairs,
        "start": [(i,) for i in range(len(way.targets)) if way.gesture == "line"],
    }
