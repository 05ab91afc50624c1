"""Fonts for any name: DejaVu, which comes with Matplotlib, then any installed font that has the glyph."""

from functools import cache, lru_cache
from typing import Literal, NamedTuple, TypeAlias
from unicodedata import category

from matplotlib.font_manager import FontProperties, fontManager, get_font
from matplotlib.ft2font import LoadFlags

SANS, SERIF = "DejaVu Sans", "DejaVu Serif"
Face: TypeAlias = Literal["normal", "italic", "bold"]


class Lettering(NamedTuple):
    """A line of text that can be drawn without a missing glyph."""

    text: str
    families: tuple[str, ...]
    width: float
    """At size 1."""


@lru_cache(maxsize=4096)
def lettering(text: str, family: str = SANS, face: Face = "normal") -> Lettering:
    """A character that no font has is written as its code point, so that names stay distinct."""
    glyphs = [_glyph(letter, family, face) for letter in text]
    families = dict.fromkeys([family, *(name for glyph in glyphs for name in glyph.families)])
    return Lettering("".join(g.text for g in glyphs), tuple(families), sum(g.width for g in glyphs))


def is_true_type(family: str) -> bool:
    """Whether a PDF can embed the font as TrueType. Others have PostScript outlines."""
    return str(_file(family, "normal")).lower().endswith(".ttf")


@cache
def _glyph(letter: str, family: str, face: Face) -> Lettering:
    if letter.isspace() or category(letter) == "Cc":
        letter = " "
    for candidate in (family, SANS, *_installed()) if category(letter) not in ("Cs", "Cn") else ():
        try:
            font = get_font(_file(candidate, face))
            if font.get_char_index(ord(letter)):
                font.set_size(100, 72)
                advance = font.load_char(ord(letter), LoadFlags.NO_HINTING).linearHoriAdvance
                return Lettering(letter, (candidate,), advance / 65536 / 100)
        except (OSError, RuntimeError, ValueError):
            continue  # A font may have been removed since Matplotlib listed it, or hold only bitmaps.
    return lettering(f"[U+{ord(letter):04X}]", family, face)


@cache
def _installed() -> list[str]:
    """Sans-serif first. TeX's fonts put other glyphs at their code points, and Last Resort has only boxes."""
    names = {font.name for font in fontManager.ttflist if font.style == "normal" and font.weight == 400}
    usable = (name for name in names if not name.startswith(("cm", "Last Resort", ".")))
    return sorted(usable, key=lambda name: ("Sans" not in name, "Mono" in name, name))


@cache
def _file(family: str, face: Face) -> str:
    wanted = FontProperties(family=[family])
    wanted.set_style("italic" if face == "italic" else "normal")
    wanted.set_weight("bold" if face == "bold" else "normal")
    return fontManager.findfont(wanted, fallback_to_default=False)
