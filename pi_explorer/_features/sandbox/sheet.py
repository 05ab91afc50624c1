"""One drawing on the board, with the hint or the reply that belongs to it."""

from dataclasses import dataclass, field

from pi_engine.analysis.drawings import Obstacle, Placement
from pi_explorer._features.sandbox.board import Board
from pi_explorer._model.document import Document
from pi_explorer._model.prose import Tone


@dataclass
class Sheet:
    """A drawing, and what is being said about it."""

    board: Board
    about: Document | None = None
    """The target; in a free drawing, the graph that it came from, until it is changed."""
    epoch: int = 0
    """Counts the boards that did not come from the browser."""
    message: tuple[str, Tone] = ("", "")
    before: Board = field(default_factory=dict)
    """The board to which a preset was just applied."""
    hint: Placement | Obstacle | None = None
    refuted: bool = False
    """Whether the user has just said, rightly, that the target cannot be drawn."""

    def reply(
        self, text: str, tone: Tone, *, hint: Placement | Obstacle | None = None, refuted: bool = False
    ) -> None:
        """Replace what is being said."""
        self.message, self.hint, self.refuted = (text, tone), hint, refuted

    def put(self, board: Board, message: str = "") -> None:
        """Replace the drawing."""
        self.reply(message, "info")
        self.board, self.before = board, {}
        self.epoch += 1

    def edit(self, board: Board) -> None:
        """Take the user's own change. A placement is good for as long as the other triangles stay."""
        moved, hint = {name for name in board if board[name] != self.board.get(name)}, self.hint
        following = (
            isinstance(hint, Placement)
            and moved <= {hint.vertex}
            and board[str(hint.vertex)] != hint.triangle
        )
        if not (following or isinstance(hint, Obstacle)):
            self.reply("", "")
        self.board, self.before = board, {}
