"""What is public, what the reference says of it, and the old paths that lead to it."""

import argparse
import inspect
import pkgutil
import re
import subprocess
import sys
from importlib import import_module

import pytest

from pi_explorer.cli._arguments import command_line
from scripts.driving import ROOT
from scripts.interface import PACKAGES, REFERENCE, documented


def python(*arguments):
    return subprocess.run(
        [sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, check=True
    ).stdout


def exported():
    return {f"{package}:{name}" for package in PACKAGES for name in import_module(package).__all__}


def test_the_reference_spells_each_call_as_the_code_does():
    def spelled(name):
        signature = inspect.signature(pkgutil.resolve_name(name))
        bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
        return str(inspect.Signature(bare))[1:-1]

    assert documented() == {name: spelled(name) for name in documented()}
    assert {name for name in exported() if inspect.isfunction(pkgutil.resolve_name(name))} <= set(
        documented()
    )


def test_the_reference_has_each_command_and_flag():
    def words(parser):
        for action in parser._actions:
            yield from action.option_strings[:1]
            if isinstance(action, argparse._SubParsersAction):
                for name, command in action.choices.items():
                    yield from (name, *words(command))

    section = REFERENCE.read_text(encoding="utf-8").partition("## Command line")[2]
    assert set(words(command_line())) - set(re.findall(r"[\w-]+", section)) == {"-h"}


def test_the_script_lists_just_what_is_public_and_all_of_it_is_pinned():
    listed = python("-m", "scripts.interface").splitlines()
    names = {line.split()[0] for line in listed}
    public = exported() | set(documented())
    assert "pi_engine:recognize graph *max_vertices=" in listed
    assert public <= names
    assert {name.rpartition(".")[0] for name in names - public} <= public
    pinned = " ".join(path.read_text() for path in (ROOT / "tests" / "released").glob("interface-*"))
    assert names - set(pinned.split()) == set()


@pytest.mark.parametrize("package", PACKAGES)
def test_each_old_path_leads_to_its_home(package):
    for old, new in import_module(f"{package}._legacy").MOVED.items():
        found, home = (pkgutil.resolve_name(f"{package}.{path}") for path in (old, new))
        if ":" in old:
            assert found is home
        else:
            own = {
                name
                for name, value in vars(home).items()
                if getattr(value, "__module__", "") == home.__name__
            }
            assert all(getattr(found, name) is getattr(home, name) for name in own if name[0] != "_")


def test_a_program_of_the_first_release_runs_in_a_fresh_process():
    program = """
import pi_explorer.scenes.keys, pi_explorer.document as document
from pi_engine.formats.text import decode
from pi_explorer.lessons import STAGE, recoloring, refusal
from pi_explorer.scenes.geometry import *
from pi_explorer.subject import Subject
no = Subject.of(document.Document.from_graph6("Dhc"))
print(pi_explorer.scenes.keys.vertex(3), len(ring(5, (0, 0), 1, 1)), STAGE["order"].status(no))
print(bool(refusal.refusal(no).proof), hasattr(recoloring, "recolored"), hasattr(recoloring, "nothing"))
"""
    assert python("-c", program) == "v:3 5 fails here\nTrue True False\n"
