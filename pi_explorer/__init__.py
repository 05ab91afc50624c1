"""What the pages and the command line share. Importing it loads no Streamlit, Plotly or Matplotlib."""

from importlib import import_module
from typing import TYPE_CHECKING

from pi_engine import _forwarding
from pi_explorer import _legacy

_forwarding.forward(__name__, _legacy.MOVED)

__all__ = ["draw", "explore"]
_HOMES = {"draw": "drawing", "explore": "notebook"}

if TYPE_CHECKING:
    from pi_explorer._features.export.drawing import draw
    from pi_explorer._features.export.notebook import explore
else:

    def __getattr__(name):
        # Every command imports this package, and most need no pictures.
        if name in _HOMES:
            return getattr(import_module(f"{__name__}._features.export.{_HOMES[name]}"), name)
        if name in _legacy.MOVED:
            return import_module(f"{__name__}.{name}")
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
