"""The commands and their flags. This imports no command, so that each starts quickly."""

import argparse
from importlib.metadata import PackageNotFoundError, version

from pi_engine import Verdict
from pi_engine.errors import MAX_VERTICES
from pi_engine.formats import FORMATS


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, not {text!r}")
    return int(text)


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"expected a whole number from 0 up, not {text!r}")
    return int(text)


def _version() -> str:
    try:
        return f"pi-explorer {version('pi-explorer')}"
    except PackageNotFoundError:
        return "pi-explorer, run from a folder that is not installed"


def command_line() -> argparse.ArgumentParser:
    """The parser of `pi-explorer`."""
    parser = argparse.ArgumentParser(
        prog="pi-explorer", description="Simple-triangle (PI) graphs. With no command, serve the app."
    )
    parser.add_argument("--version", action="version", version=_version())
    parser.add_argument("--port", type=_positive, metavar="N", help="default: the first free one from 8501")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: loopback)")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    limit = argparse.ArgumentParser(add_help=False)
    limit.add_argument(
        "--max-vertices", type=_positive, default=MAX_VERTICES, metavar="N", help="default: %(default)s"
    )
    graphs = argparse.ArgumentParser(add_help=False, parents=[limit])
    graphs.add_argument("file", metavar="FILE", help="a graph file, or - for standard input")
    graphs.add_argument("--order", action="store_true", help="read an arc a -> b as a < b")
    graphs.add_argument("--format", choices=FORMATS, metavar="F", help="override the guess: %(choices)s")

    check = commands.add_parser("check", parents=[graphs], help="give a verdict for each graph in a file")
    check.add_argument("--json", action="store_true", help="print one result record a line")

    verify = commands.add_parser("verify", help="check saved result records")
    verify.add_argument("file", metavar="FILE", help="JSON records, or - for standard input")

    draw = commands.add_parser("draw", parents=[graphs], help="write a figure, a web page or a handout")
    draw.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="a .svg, .pdf, .png, .tex or .html file"
    )
    draw.add_argument("--stage", metavar="NAME", help="such as order or conflict (default: the last reached)")
    draw.add_argument("--picture", metavar="NAME", help="such as graph or hasse (default: the main one)")
    draw.add_argument("--monochrome", action="store_true", help="black and white, for print")
    draw.add_argument("--handout", action="store_true", help="all stages with their explanations, as a PDF")
    draw.add_argument("--graph", type=_positive, default=1, metavar="N", help="of many in FILE (default: 1)")

    census = commands.add_parser("filter", parents=[limit], help="pass on the graph6 lines of one verdict")
    census.add_argument("file", metavar="FILE", nargs="?", default="-", help="default: standard input")
    census.add_argument("--verdict", choices=[v.value for v in Verdict], default="pi", help="default: pi")
    census.add_argument("--count", action="store_true", help="print the number of each verdict instead")
    census.add_argument("--jobs", type=_positive, default=1, metavar="N", help="processes to use")

    worksheet = commands.add_parser("worksheet", help="write exercises to print, with their solutions")
    worksheet.add_argument("-o", "--output", required=True, metavar="OUT", help="a .pdf or .tex file")
    worksheet.add_argument(
        "--seed", type=_seed, default=1, metavar="N", help="picks the exercises (default: 1)"
    )
    worksheet.add_argument(
        "--kind", action="append", metavar="NAME", help="may be repeated (default: all kinds)"
    )
    worksheet.add_argument("--level", type=int, choices=(1, 2, 3), help="from easy to hard")

    site = commands.add_parser("site", help="write the samples, the idea and the proof as a static web site")
    site.add_argument("-o", "--output", required=True, metavar="FOLDER", help="made if it is not there")
    return parser
