"""Imports run one way, from the pages down to the engine."""

import ast
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parent.parent
LAYERS = [
    "pages",
    "pi_explorer.cli",
    "pi_explorer._features",
    "pi_explorer._shell",
    "pi_explorer._pictures",
    "pi_explorer._model",
    "pi_engine",
]
DRAWING = ("streamlit", "plotly", "matplotlib")
ALGORITHM = ("pi_engine.analysis", "pi_engine.stages", "pi_engine.sat", "pi_engine.recognition")
FORBIDDEN = {
    "pi_engine": (*DRAWING, "pi_explorer"),
    "pi_engine.certificates": (*ALGORITHM, "pi_engine.bitsets"),
    "pi_engine.formats": ALGORITHM,
    "pi_engine.stages": ("pi_engine.analysis", "pi_engine.formats", "pi_engine.recognition"),
    "pi_explorer": ("tests", "scripts", "benchmarks"),
    "pi_explorer._model": DRAWING,
}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in ("pages", "pi_explorer", "pi_engine")
    for path in (ROOT / folder).rglob("*.py")
}


def imported(path):
    """The modules that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            for alias in node.names:
                yield full if (full := f"{node.module}.{alias.name}") in FILES else node.module


IMPORTS = sorted({(module, used) for module, path in FILES.items() for used in imported(path)})


def within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


@pytest.mark.parametrize("layer", LAYERS[1:])
def test_a_layer_imports_nothing_above_it(layer):
    found = [(module, used) for module, used in IMPORTS if within(module, layer)]
    assert found
    assert [pair for pair in found if within(pair[1], *LAYERS[: LAYERS.index(layer)])] == []


@pytest.mark.parametrize("package", FORBIDDEN)
def test_a_package_keeps_clear_of_what_it_must_not_know(package):
    found = [(module, used) for module, used in IMPORTS if within(module, package)]
    assert found
    assert [pair for pair in found if within(pair[1], *FORBIDDEN[package])] == []


def test_only_views_and_the_shell_use_streamlit():
    def is_interface(module):
        return "view" in module.split(".") or within(module, "pages", "pi_explorer._shell", "streamlit")

    users = {module for module, used in IMPORTS if is_interface(used) and not is_interface(module)}
    assert users == {"pi_explorer.cli.serve"}


def test_the_project_uses_no_old_path():
    ours = [(module, used) for module, used in IMPORTS if within(used, "pi_engine", "pi_explorer")]
    assert [pair for pair in ours if pair[1] not in FILES] == []


@pytest.mark.parametrize("depth", [2, 3, 4, 5])
def test_no_modules_or_packages_import_each_other_in_a_cycle(depth):
    """With all that lies deeper than `depth` counted as its package."""
    uses = nx.DiGraph()
    for pair in IMPORTS:
        module, used = (".".join(name.split(".")[:depth]) for name in pair)
        # A package may gather the names of its own parts.
        if pair[1] in FILES and not within(used, module):
            uses.add_edge(module, used)
    assert len(uses) > 10
    assert [sorted(tangle) for tangle in nx.strongly_connected_components(uses) if len(tangle) > 1] == []


def test_each_feature_has_its_tests():
    features = {name.split(".")[2] for name in FILES if name.startswith("pi_explorer._features.")}
    tested = {path.parent.name for path in (ROOT / "tests" / "explorer" / "features").glob("*/test_*.py")}
    assert features == tested
