"""Write docs/proof.md, and the figures of it and of docs/algorithm.md: `python -m scripts.make_figures`."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from pi_explorer._features.export.drawing import choose
from pi_explorer._features.proof import markdown, proof
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.render.export import export
from pi_explorer._pictures.scene import Scene

DOCS = Path(__file__).resolve().parent.parent / "docs"
STAGE_PICTURES = {
    "order": ("graph", "hasse"),
    "domination": ("domination",),
    "split": ("split",),
    "conflict": ("conflicts",),
    "coloring": ("coloring",),
    "cover": ("red-staircase", "blue-staircase"),
    "triangles": ("triangles",),
}
"""As `pi-explorer draw` takes them, in `--stage` and `--picture`."""


def proof_document() -> str:
    """What docs/proof.md must hold."""
    notice = "<!-- Edit pi_explorer/_features/proof/text.py, then run python -m scripts.make_figures. -->"
    return f"{markdown('pictures/proof')}\n{notice}\n"


def proof_scenes() -> Iterator[Scene]:
    """A file has no heading, so each title goes into the caption."""
    for part in proof().parts:
        for scene in part.figure.scenes if part.figure else ():
            stop = "" if scene.title[-1] in "?…" else ":"
            yield replace(scene, note=f"{scene.title}{stop} {scene.note}")


def algorithm_scenes() -> Iterator[Scene]:
    """The stages of the first sample, and in triangles the very cases that the text speaks of."""
    subject = Subject.of(samples()["first-example"].document)
    for stage, names in STAGE_PICTURES.items():
        for name in names:
            yield replace(choose(subject, stage, name)[1], name=f"{stage}-{name}")
    for name, inset in example_insets(subject).items():
        yield inset.scene(name)
    square, x = in_triangles.Example("abcd"), [(0, 4, 5), (1, 6, 7), (2, 0, 1), (3, 2, 3)]
    for name, line in (("ab", (0, 1, 2, 3)), ("cd", (2, 3, 0, 1))):
        caption = f"The chain {name} has its apexes first."
        drawn = in_triangles.from_coordinates(square, dict(zip(line, x, strict=True)), caption)
        yield drawn.grouped((0, 1), (2, 3)).scene(f"{name}-first")


def example_insets(subject: Subject) -> dict[str, in_triangles.Inset]:
    """By the names of their files."""
    a, b, c, d, e, f, g, h = map(subject.names.index, "abcdefgh")
    three = in_triangles.circle_of_three(subject, (a, b), (f, d), (h, g))
    return {
        "split-circle": in_triangles.base_circle(subject, [(c, a), (e, f)]),
        "conflict-crossing": in_triangles.both_ways(subject, (c, a), (e, f)),
        "clauses-short-circle": in_triangles.short_circle(subject, d, a, e),
        "clauses-circle-of-three": three.saying("ab before fd before hg before ab: no line can do that."),
    }


def write(folder: Path, scenes: Iterable[Scene]) -> None:
    """The folder then holds just these."""
    folder.mkdir(exist_ok=True)
    for old in folder.glob("*.svg"):
        old.unlink()
    for scene in scenes:
        (folder / f"{scene.name}.svg").write_bytes(export(scene, "svg"))


if __name__ == "__main__":
    (DOCS / "proof.md").write_text(proof_document(), encoding="utf-8")
    write(DOCS / "pictures" / "proof", proof_scenes())
    write(DOCS / "pictures" / "algorithm", algorithm_scenes())
