"""`pi-explorer draw`: one picture of a run, its web page, or its handout, as a file."""

import sys
from argparse import Namespace
from itertools import islice
from pathlib import Path

from pi_engine import InputError
from pi_explorer._features.export.drawing import choose
from pi_explorer._features.stages import pictures
from pi_explorer._model.links import to_query
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.export import FILE_TYPES, export
from pi_explorer.cli.files import results, understood

SUFFIXES = (*FILE_TYPES, "html")
HOME = "http://localhost:8501/"
"""Where `pi-explorer` serves by default."""


def run(args: Namespace) -> int:
    """0 once the file is written, whatever the verdict."""
    output = Path(args.output)
    suffix = output.suffix.lower().removeprefix(".")
    if suffix not in SUFFIXES:
        raise InputError(f"Cannot write {output}: its name must end in .{', .'.join(SUFFIXES)}.")
    if suffix == "html" and (args.picture or args.monochrome):
        raise InputError("A web page has all pictures, in color, so it takes no --picture or --monochrome.")
    if args.handout and (suffix != "pdf" or args.stage or args.picture):
        raise InputError("A handout is a .pdf file of all stages, so it takes no --stage or --picture.")
    subject = _subject(args)
    query = to_query(subject.document)
    if args.handout:
        from pi_explorer._features.export.handout import handout

        data = handout(subject, f"{HOME}?{query}" if query else "", monochrome=args.monochrome)
        what = "the handout."
    elif suffix == "html":
        from pi_explorer._features.export.page import run_page

        data = run_page(subject, stage=args.stage).encode()
        what = f"a web page of {f'the stage {args.stage}' if args.stage else 'the whole run'}."
    else:
        stage, scene = choose(subject, args.stage, args.picture)
        link = f"{HOME}{stage.name}?{query}" if query else ""
        data = export(scene, suffix, monochrome=args.monochrome, link=link)
        names = ", ".join(other.name for other in pictures(subject, stage))
        what = f"the picture {scene.name} of the stage {stage.name}, which has: {names}. {scene.note.strip()}"
    try:
        output.write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write {output}: {error.strerror}.") from None
    print(f"{subject.result.verdict}: wrote {output}, {what}".rstrip())
    return 0


def _subject(args: Namespace) -> Subject:
    found = next(islice(results(args), min(args.graph - 1, sys.maxsize), None), None)
    if found is None:
        raise InputError(f"There are fewer than {args.graph:,} graphs in {args.file}.")
    reading, result, is_order = found
    print(understood(args.graph, reading, is_order))
    return Subject.of_result(result, is_order)
