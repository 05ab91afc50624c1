"""An obstruction with its simplest proof, as the pages, the exports and the command line tell it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from pi_engine import InternalError, Proof, bitsets
from pi_engine.analysis._obstructions import argued_obstruction
from pi_engine.analysis.obstruction import Shrinking, shrink_certificate, within_effort
from pi_explorer._features.atlas.names import full_name
from pi_explorer._features.stages.lesson import MAX_STEPS, Lesson, capped
from pi_explorer._model.argument import Argument, argument, staged
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.arguments import proof_insets, proof_scenes
from pi_explorer._pictures.scenes.graphs import WHOLE
from pi_explorer._pictures.scenes.obstruction import inside_scene

EFFORT = 300_000
"""For the fewest steps and the fewest vertices. It is little enough to follow every edit of a small graph."""
SEARCHED_WHOLE = 150
"""In a larger graph, the search for the simplest proof takes too long to follow an edit."""
_SHRINKING_EFFORT = 20_000


@dataclass(frozen=True)
class Culprit:
    """Some vertices of `whole` that induce a graph or an order that is not PI."""

    whole: Subject
    found: Shrinking
    laid_out: bool = True
    """Whether `alone` will be seen. A good layout costs far more than the proof."""
    given: Proof | None = None
    """Its proof, if that is known already."""

    @classmethod
    def simplest(cls, whole: Subject, within: int = 0, effort: int = EFFORT) -> Culprit:
        """The vertices of the simplest proof, in the whole of a graph that is not PI or in a set of them."""
        found, proof = argued_obstruction(whole.result, within or bitsets.everything(whole.n), effort)
        return cls(whole, found, given=proof)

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
    def proof(self) -> Proof:
        """Checked, and on the vertices of `whole`."""
        return self.given or argued_obstruction(self.whole.result, self.found.suspects, EFFORT)[1]

    @cached_property
    def _staged(self) -> tuple[Subject, Proof]:
        return staged(self.whole, self.proof)

    @cached_property
    def argument(self) -> Argument:
        """The proof in words."""
        return argument(*self._staged)

    @cached_property
    def name(self) -> str:
        """Such as "the net (atlas entry 6.1)", or ""."""
        return full_name(bitsets.restrict(self.whole.result.adjacency, self.vertices))

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        """The proof, and then its place in the whole."""
        scenes = tuple(proof_scenes(*self._staged))
        if self.is_whole:
            return scenes
        inside = inside_scene(self.whole, self.vertices, self.whole.is_order)
        if self._staged[0] is not self.whole:  # Its keys would light other vertices than the proof's.
            inside = replace(inside, shapes=tuple(replace(s, key="", tags=()) for s in inside.shapes))
        return (*scenes, inside)

    @cached_property
    def lesson(self) -> Lesson:
        """The proof that it is not PI, step by step."""
        (stage, proof), sentences = self._staged, self.argument.steps
        insets = [*proof_insets(stage, proof, MAX_STEPS + 1), *[None] * len(sentences)]
        *steps, last = (Highlight(words, inset=insets[k]) for k, words in enumerate(sentences))
        used = sorted(cast(tuple[int, ...], proof.vertices))
        topics = {keys.vertex(x): _topic(stage, x, used) for x in used[:WHOLE]}
        return Lesson(self.why(), Figure(self.scenes, topics, capped(steps, last), start=0), sentences)

    def where(self, most: int = 12) -> tuple[str, ...]:
        """What and where it is. At most about `most` vertices are listed."""
        whole, size = self.whole, len(self.vertices)
        if whole.is_order:
            one, many, part, good = "element", "elements", "suborder", "linear-interval"
        else:
            one, many, part, good = "vertex", "vertices", "induced subgraph", "PI"
        these = f"{count(size, one, many)} {whole.listing(self.vertices, most)}"
        everything = "order" if whole.is_order else "graph"
        if not self.found.minimal:
            opening = f"The proof uses the {f'whole {everything}' if self.is_whole else these}."
            meaning = f"No {everything} that has this {part} is {good}."
            return (opening,) if self.is_whole else (opening, meaning)
        opening = f"The whole {everything} is" if self.is_whole else f"The {these} form"
        return (
            f"{opening} a minimal obstruction.",
            *(
                [f"{'Its incomparability graph' if whole.is_order else 'It'} is {self.name}."]
                if self.name
                else []
            ),
            f"{'It' if self.is_whole else f'This {part}'} is not {good}, but it becomes {good} when any one "
            f"{one} goes.",
        )

    def why(self) -> tuple[str, ...]:
        """The proof in a few sentences."""
        return self.argument.reason, self.argument.verdict


def _topic(subject: Subject, x: int, used: list[int]) -> Highlight:
    neighbors = subject.listing(y for y in used if subject.result.adjacency[x] >> y & 1)
    sentence = f"In the obstruction, the triangle of {subject.name(x)} must meet just {neighbors}."
    return Highlight(sentence, (keys.vertex(x),))


def quick_culprit(subject: Subject) -> Culprit:
    """The simplest proof. In a large graph, the simplest among the vertices of its certificate."""

    def find() -> Culprit:
        if subject.n <= SEARCHED_WHOLE:
            return Culprit.simplest(subject)
        suspects = within_effort(shrink_certificate(subject.result), _SHRINKING_EFFORT).suspects
        return Culprit.simplest(subject, suspects)

    return subject.memo("simplest", find)


def why_not_lesson(subject: Subject) -> Lesson:
    """For a subject that is not PI: its simplest proof, and then the obstruction on which that rests."""
    culprit = quick_culprit(subject)
    return replace(culprit.lesson, sentences=(*culprit.why(), *culprit.where()))
