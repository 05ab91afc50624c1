"""From a text to its readings. Where a reader has a doubt, the formats that it names are all tried."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pi_engine.errors import InputError
from pi_engine.formats._unread import unread_notation
from pi_engine.formats.detect import _prepared
from pi_engine.formats.draft import Draft
from pi_engine.formats.reading import AmbiguousInput, Reading
from pi_engine.formats.registry import READERS
from pi_engine.formats.text import Source

_MOST_FOR_A_SECOND_LOOK = 100_000


def readings_of(source: Source, notes: Sequence[str]) -> Iterator[Reading]:
    """The graphs of a text. The first says in which other ways it could be read."""
    drafts = _drafts(source, notes)
    try:
        first = next(drafts, None)
    except AmbiguousInput as doubt:
        tried = _tried(source, doubt.formats)
        choices = _distinct(tried)
        # A reader puts first the format to take if the others come to nothing, or else an empty key.
        usual = doubt.formats[0]
        # If the graph is the same with and without its first line, there is nothing to choose.
        if len(choices) == 1 < len(tried) and "headed" in tried:
            usual = next(iter(choices))
        # Nobody lists a loop by chance.
        clean = [key for key in choices if not tried[key].loops]
        if source.chosen or not (list(choices) == [usual] or clean == [usual]):
            unread = None if choices else unread_notation(source)
            raise unread or AmbiguousInput(doubt.line, doubt.cause, tuple(choices), choices) from None
        drafts = _drafts(replace(source, chosen=usual), notes)
        first = next(drafts)
    except InputError as error:
        raise unread_notation(source) or error from None
    if first is None:
        return
    reading = first.finish()
    if first.either and not source.chosen and len(source.text) < _MOST_FOR_A_SECOND_LOOK:
        others = {key: draft for key, draft in _tried(source, first.either[1:]).items() if draft.is_clean()}
        choices = _distinct({first.either[0]: first} | others)
        reading = replace(reading, choices=choices) if len(choices) > 1 else reading
    yield reading
    yield from (draft.finish() for draft in drafts)


def _drafts(source: Source, notes: Sequence[str] = ()) -> Iterator[Draft]:
    key, source = _prepared(source)
    for number, draft in enumerate(READERS[key](source)):
        if draft._doubt and not source.chosen:
            raise draft._doubt
        draft.notes += notes
        for line, text in source.asides if number == 0 else ():
            draft.skip_title(line, text)
        yield draft


def _tried(source: Source, formats: Sequence[str]) -> dict[str, Draft]:
    """The first graph in each of the formats that can read the text."""
    drafts = {}
    for key in filter(None, formats):
        try:
            drafts[key] = next(_drafts(replace(source, chosen=key)))
        except (InputError, StopIteration):
            continue
    return drafts


def _distinct(drafts: dict[str, Draft]) -> dict[str, Reading]:
    found: dict[object, tuple[str, Reading]] = {}
    for key, draft in drafts.items():
        reading = draft.finish()
        edges = frozenset(frozenset(map(str, edge)) for edge in reading.graph.edges)
        found.setdefault((len(reading.graph), edges), (key, reading))
    return dict(found.values())
