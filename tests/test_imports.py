"""Imports run one way: pages → pi_explorer → pi_engine."""

import ast
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parent.parent
DRAWING = ("streamlit", "plotly", "matplotlib")
ABOVE_SCENES = (*DRAWING, "pi_explorer.ui", "pi_explorer.render", "pi_explorer.cli")
ABOVE_LESSONS = tuple(
    f"pi_explorer.{name}" for name in ("atlas", "cycles", "debugger", "drawing", "formulas", "sandbox")
)
FORBIDDEN = {
    "pi_engine": (*DRAWING, "pi_explorer", "pages"),
    "pi_engine/certificates": (
        "pi_engine.stages",
        "pi_engine.bitsets",
        "pi_engine.sat",
        "pi_engine.recognition",
    ),
    "pi_engine/formats": ("pi_engine.analysis", "pi_engine.stages", "pi_engine.sat", "pi_engine.recognition"),
    "pi_engine/stages": ("pi_engine.analysis", "pi_engine.formats", "pi_engine.recognition"),
    "pi_explorer": ("pages", "tests", "scripts", "benchmarks"),
    "pi_explorer/scenes": (*ABOVE_SCENES, *ABOVE_LESSONS, "pi_explorer.lessons"),
    "pi_explorer/lessons": (*ABOVE_SCENES, *ABOVE_LESSONS),
    "pi_explorer/render": ("streamlit", "pi_explorer.ui", "pi_explorer.cli", *ABOVE_LESSONS),
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_a_layer_imports_nothing_above_it(folder):
    found = [(path.name, name) for path in (ROOT / folder).rglob("*.py") for name in imports(path)]
    assert found
    assert [(file, name) for file, name in found if name.startswith(FORBIDDEN[folder])] == []


def test_only_the_interface_imports_streamlit():
    package = ROOT / "pi_explorer"
    users = {path for path in package.rglob("*.py") if any(x.startswith("streamlit") for x in imports(path))}
    assert {path.name for path in users if package / "ui" not in path.parents} == {"shell.py", "serve.py"}


def test_the_packages_of_the_explorer_import_each_other_in_no_cycle():
    uses = nx.DiGraph()
    for path in (ROOT / "pi_explorer").glob("*/*.py"):
        used = {name.split(".")[1] for name in imports(path) if name.startswith("pi_explorer.")}
        uses.add_edges_from((path.parent.name, other) for other in used - {path.parent.name})
    assert uses.has_edge("ui", "scenes")
    assert list(nx.simple_cycles(uses)) == []
