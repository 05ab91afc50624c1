"""Read the graph off a drawing of triangles."""

from itertools import combinations

from pi_engine import bitsets
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import has
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way
from pi_explorer._model.prose import term
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.styles import Style


def pose(exercise: Exercise) -> Task:
    """The triangles, and their vertices with no edges."""
    how = "Tap two vertices, or drag from one to the other. Do it again to remove the edge."
    return Task(
        f"Join every two vertices whose triangles {term('meet')}.",
        "",
        f"Two triangles miss each other only if one comes first on both lines: with its {term('apex')} and "
        f"with its whole {term('base')}. So look for bases that overlap, and then for triangles that cross.",
        (Way("join", _ring(exercise, joined=False), pictures.in_g(exercise), how),),
        (pictures.drawing(exercise.graph, exercise.triangles),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """A wrong pair is drawn by itself."""
    joined = {tuple(sorted(mark)) for mark in answer.marks}
    pairs = combinations(range(exercise.n), 2)
    wrong = [pair for pair in pairs if (pair in joined) != has(exercise.adjacency, *pair)]
    if not wrong:
        return Reply("right", "Your edges are just the pairs of triangles that meet.")
    if not joined:
        return Reply("unfinished", "There are no edges yet. Join two vertices whose triangles meet.")
    i, j = sorted(wrong[0], key=lambda i: exercise.triangles[i].left)
    x, y = map(exercise.graph.name, (i, j))
    first, second = exercise.triangles[i], exercise.triangles[j]
    if wrong[0] in joined:
        sentence = f"You joined {x} and {y}, but {x} lies wholly left of {y}."
        caption = f"The apex of {x} comes first, and its base ends before that of {y} starts."
    elif second.left <= first.right:
        sentence = f"{x} and {y} need an edge: their bases overlap."
        caption = f"The base of {y} starts before that of {x} ends."
    else:
        sentence = f"{x} and {y} need an edge: their bases are apart, but the triangles cross."
        caption = f"{x} has its base first, but {y} has its apex first."
    if others := len(wrong) - 1:
        sentence += f" {others} more pairs are wrong." if others > 1 else " One more pair is wrong."
    inset = in_triangles.from_coordinates(exercise.graph, {i: first, j: second}, caption)
    return Reply("wrong", sentence, pictures.alone(inset), (i, j))


def solve(exercise: Exercise) -> Answer:
    """The edges."""
    return Answer(tuple(bitsets.edges(exercise.adjacency)))


def explain(exercise: Exercise) -> Figure:
    """One triangle at a time."""
    who, steps = exercise.graph, []
    for i, row in enumerate(exercise.adjacency):
        own = exercise.triangles[i]
        met = {j: exercise.triangles[j] for j in bitsets.members(row)}
        low = [j for j, other in met.items() if other.left <= own.right and own.left <= other.right]
        high = [j for j in met if j not in low]
        clauses = [f"overlaps {who.listing(low)} at the base"] * bool(low)
        clauses += [f"crosses {who.listing(high)} higher up"] * bool(high)
        lit = (*map(keys.vertex, (i, *met)), *(keys.graph_edge(i, j) for j in met))
        steps.append(Highlight(f"{who.name(i)} {', and '.join(clauses) or 'meets nothing'}.", lit))
    edges = pictures.spelled(who, bitsets.edges(exercise.adjacency))
    steps.append(Highlight(f"The edges are {edges}." if edges else "There are no edges."))
    scenes = pictures.drawing(who, exercise.triangles), _ring(exercise, joined=True)
    return Figure(scenes, steps=tuple(steps), start=0)


def _ring(exercise: Exercise, *, joined: bool) -> Scene:
    dots = pictures.dots(exercise, pictures.ring(range(exercise.n)))
    edges = list(bitsets.edges(exercise.adjacency)) if joined else []
    look = Style(width=2)
    lines = [join(dots[i], dots[j], style=look, key=keys.graph_edge(i, j), since=i) for i, j in edges]
    alt = f"The vertices {exercise.graph.listing(range(exercise.n))}, in a ring."
    return pictures.of_vertices("graph", "G", dots, lines, alt)


KIND = Kind("Read a drawing", pose, judge, solve, explain)
