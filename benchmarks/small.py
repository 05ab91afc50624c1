"""Many small graphs: `python -m benchmarks.small`."""

import io
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx

from benchmarks.tools import header, row, seconds
from pi_explorer.cli import main

TABLE = Path(__file__).parent.parent / "tests" / "data" / "graphs-up-to-8.tsv"

if __name__ == "__main__":
    lines = [line.split()[0] for line in TABLE.read_bytes().splitlines()[1:]]
    with TemporaryDirectory() as folder, redirect_stdout(io.StringIO()):
        path = Path(folder) / "graphs.g6"
        path.write_bytes(b"\n".join(lines))
        ours = seconds(lambda: main(["filter", str(path), "--count", "--jobs", "1"]))
    theirs = seconds(lambda: sum(len(nx.from_graph6_bytes(line)) for line in lines))
    header("graphs", "`filter --jobs 1`, s", "`from_graph6_bytes`, s", "ratio")
    row([f"{len(lines):,}", ours, theirs, ours / theirs])
