"""An obstruction as a graph of its own, and the words that the page and the command line say about it."""

from dataclasses import dataclass, replace
from functools import cached_property

from pi_engine import InternalError, Verdict, bitsets
from pi_engine.analysis.obstruction import Shrinking
from pi_explorer._features.atlas.names import full_name
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject

_REACHES = {
    Verdict.TRAPEZOID_NOT_PI: "has trapezoids",
    Verdict.NOT_TRAPEZOID: "has an order P",
}


@dataclass(frozen=True)
class Culprit:
    """Some vertices of `whole` that induce a graph or an order that is not PI."""

    whole: Subject
    found: Shrinking
    laid_out: bool = True
    """Whether its pictures will be seen. A good layout costs far more than the proof."""

    @property
    def vertices(self) -> list[int]:
        """As numbered in `whole`."""
        return list(bitsets.members(self.found.suspects))

    @property
    def is_whole(self) -> bool:
        """Whether it is all of the graph."""
        return len(self.vertices) == self.whole.n

    @cached_property
    def alone(self) -> Subject:
        """With the user's names, but numbered from 0 and laid out afresh."""
        if self.is_whole and self.laid_out:
            return self.whole
        places = None if self.laid_out else tuple((k, k) for k in range(len(self.vertices)))
        alone = Subject.of(replace(self.whole.induced(self.vertices), places=places))
        if alone.result.is_pi:
            raise InternalError("An obstruction turned out to be PI.")
        return alone

    @cached_property
    def lesson(self) -> Lesson:
        """The proof that it is not PI."""
        return proof_of_no(self.alone)

    def where(self, most: int = 12) -> tuple[str, ...]:
        """What and where it is. At most about `most` vertices are listed."""
        whole, size = self.whole, len(self.vertices)
        if whole.is_order:
            one, many, part, good = "element", "elements", "suborder", "linear-interval"
        else:
            one, many, part, good = "vertex", "vertices", "induced subgraph", "PI"
        kind = "a minimal obstruction" if self.found.minimal else "an obstruction"
        if self.is_whole:
            opening = f"The whole {'order' if whole.is_order else 'graph'} is {kind}."
        else:
            opening = f"The {count(size, one, many)} {whole.listing(self.vertices, most)} form {kind}."
        name = full_name(self.alone.result.adjacency)
        called = f"{'Its incomparability graph' if whole.is_order else 'It'} is {name}."
        meaning = f"{'It' if self.is_whole else f'This {part}'} is not {good}"
        if self.found.minimal:
            meaning += f", but it becomes {good} when any one {one} goes."
        else:
            meaning += f". So far {self.found.needed.bit_count():,} of its {many} are proved to be needed."
        return (opening, called, meaning) if name else (opening, meaning)

    def why(self) -> tuple[str, ...]:
        """What to know before the steps of the proof."""
        verdict, sentences = self.alone.result.verdict, []
        if not self.is_whole:
            sentences.append("The proof needs only the obstruction, so it leaves all else out.")
        if verdict is not self.whole.result.verdict and verdict in _REACHES:
            sentences.append(f"Unlike the whole, it {_REACHES[verdict]}.")
        return (*sentences, *self.lesson.sentences)
