"""Where `sketch` was released."""

from pi_explorer.scenes.sketches import sketch as sketch  # Released here.
