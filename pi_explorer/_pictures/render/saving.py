"""Matplotlib figures as bytes that hold no date and no random id."""

from collections.abc import Sequence
from io import BytesIO
from threading import Lock

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from pi_explorer._pictures.render.fonts import is_true_type

_DPI = 300
_MOST_PIXELS = 5000
"""Along one side of a PNG."""

# The backends take these settings from rcParams only, and those are shared by all threads.
_SETTINGS_LOCK = Lock()


def save(pages: Sequence[Figure], suffix: str, *, title: str, link: str) -> bytes:
    """Only a PDF has more than one page. Text stays text in SVG and PDF."""
    file, title = BytesIO(), "".join(filter(str.isprintable, title))
    families = {name for page in pages for text in page.axes[0].texts for name in text.get_fontfamily()[:-1]}
    with (
        _SETTINGS_LOCK,
        rc_context(
            {
                "savefig.bbox": "standard",
                "svg.fonttype": "none",
                "svg.hashsalt": "pi-explorer",
                # Journals ask for TrueType (42) in place of Type 3.
                "pdf.fonttype": 42 if all(map(is_true_type, families)) else 3,
            }
        ),
    ):
        if suffix == "pdf":
            with PdfPages(file, metadata={"Title": title, "Subject": link, "CreationDate": None}) as pdf:
                for page in pages:
                    pdf.savefig(page)
        else:
            (page,) = pages
            metadata = {"Title": title, "Source": link or None, "Date": None}
            dpi = min(_DPI, _MOST_PIXELS / max(page.get_size_inches()))
            page.savefig(file, format=suffix, dpi=dpi, metadata=metadata)
    return file.getvalue()
