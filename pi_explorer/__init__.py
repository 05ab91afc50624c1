"""What the pages and the command line share. Importing it loads no Streamlit, Plotly or Matplotlib."""

from typing import TYPE_CHECKING

from pi_engine import _forwarding
from pi_explorer import _legacy

_forwarding.forward(__name__, _legacy.MOVED)

__all__ = ["draw"]

if TYPE_CHECKING:
    from pi_explorer._features.export.drawing import draw
else:

    def __getattr__(name):
        # Every command imports this package, and most need no pictures.
        if name != "draw":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from pi_explorer._features.export.drawing import draw

        return draw
