"""Write the atlas's data file. nauty's geng lists the graphs, and the engine decides each of them.

python scripts/make_atlas.py [--vertices 9] [--output FILE]
"""

import shutil
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

from pi_explorer._features.atlas.census import take_census
from pi_explorer._features.atlas.data import FILE


def all_graphs(largest: int) -> Iterator[str]:
    """The graph6 code of each graph with 1 to `largest` vertices."""
    geng = shutil.which("geng") or shutil.which("nauty-geng")
    if geng is None:
        sys.exit("This script needs nauty's geng (or nauty-geng) on the PATH.")
    for n in range(1, largest + 1):
        # Canonical labels keep the codes independent of the order in which geng builds the graphs.
        codes = subprocess.run([geng, "-q", "-l", str(n)], capture_output=True, text=True, check=True).stdout
        print(f"n = {n}: {len(codes.split()):,} graphs", file=sys.stderr)
        yield from codes.split()


def main() -> None:
    """Take the census and write it."""
    parser = ArgumentParser(description="Write the data file of the atlas.")
    parser.add_argument("--vertices", type=int, default=9, choices=range(1, 11), help="largest size (9)")
    parser.add_argument("--output", type=Path, default=FILE)
    args = parser.parse_args()
    atlas = take_census(all_graphs(args.vertices))
    args.output.write_text(atlas.to_json(), encoding="utf-8")
    print(f"Wrote {args.output}, with {len(atlas.entries)} minimal non-PI graphs.")


if __name__ == "__main__":
    main()
