"""A scene as a file. Matplotlib is slow to load, so it is imported only for the file types that need it."""

from pi_engine import InputError
from pi_explorer._pictures.render.tikz import to_tikz
from pi_explorer._pictures.scene import Scene

FILE_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png", "tex": "text/x-tex"}
"""From suffix to MIME type."""


def export(scene: Scene, suffix: str, *, monochrome: bool = False, link: str = "") -> bytes:
    """The finished picture with its legend and note, in the same bytes on every run.

    The link goes in a comment of the TikZ, and in the metadata of the other file types.
    """
    if suffix not in FILE_TYPES:
        raise InputError(f"There is no file type {suffix!r}. Choose one of: {', '.join(FILE_TYPES)}.")
    if suffix == "tex":
        return to_tikz(scene, monochrome=monochrome, link=link).encode()
    from pi_explorer._pictures.render.mpl import to_matplotlib
    from pi_explorer._pictures.render.saving import save

    return save([to_matplotlib(scene, monochrome=monochrome)], suffix, title=scene.title, link=link)
