"""Write docs/proof.md, and the figures of it and of docs/algorithm.md: `python -m scripts.make_figures`."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from pi_explorer._features.proof import markdown, proof
from pi_explorer._pictures.render.export import export
from pi_explorer._pictures.scene import Scene

DOCS = Path(__file__).resolve().parent.parent / "docs"


def proof_document() -> str:
    """What docs/proof.md must hold."""
    notice = "<!-- Edit pi_explorer/_features/proof/text.py, then run python -m scripts.make_figures. -->"
    return f"{markdown('pictures/proof')}\n{notice}\n"


def proof_scenes() -> Iterator[Scene]:
    """A file has no heading, so each title goes into the caption."""
    for part in proof().parts:
        for scene in part.figure.scenes if part.figure else ():
            stop = "" if scene.title[-1] in "?…" else "."
            yield replace(scene, note=f"{scene.title}{stop} {scene.note}")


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
