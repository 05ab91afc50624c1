"""List what is public, for `tests/released/`: `python -m scripts.interface`.

Public are the `__all__` of the two packages, and what docs/reference.md names in full.
Each line is a name, and then its parameters. A leading * means keyword-only, and a final = means optional.
"""

import inspect
import pkgutil
import re
from collections.abc import Callable, Iterator
from enum import Enum
from importlib import import_module
from pathlib import Path
from typing import Any

PACKAGES = ("pi_engine", "pi_explorer")
REFERENCE = Path(__file__).resolve().parent.parent / "docs" / "reference.md"


def parameters(function: Callable[..., Any]) -> list[str]:
    """The parameters that have a name of their own, as they stand in a line."""
    words = []
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            star = "*" if parameter.kind is parameter.KEYWORD_ONLY else ""
            words.append(star + name + ("" if parameter.default is parameter.empty else "="))
    return words


def documented() -> dict[str, str]:
    """Each call that the reference spells out, as `module:name`, with the text between its parentheses."""
    calls = re.findall(
        r"`(pi_e\w+(?:\.[a-z]\w*)*)\.([\w.]+)\(([^`]*)\)`", REFERENCE.read_text(encoding="utf-8")
    )
    return {f"{module}:{name}": signature for module, name, signature in calls}


def lines() -> Iterator[str]:
    """Every public name, and the members of each public class."""
    exported = {f"{package}:{name}" for package in PACKAGES for name in import_module(package).__all__}
    for name in sorted({*exported, *documented()}):
        yield from _described(name, pkgutil.resolve_name(name))


def _described(name: str, value: Any) -> Iterator[str]:
    is_built_in = inspect.isclass(value) and issubclass(value, Enum | Exception | str)
    yield " ".join([name, *(parameters(value) if callable(value) and not is_built_in else [])])
    if inspect.isclass(value):
        for member in sorted(vars(value)):
            if not member.startswith("_"):
                yield from _described(f"{name}.{member}", getattr(value, member))


if __name__ == "__main__":
    print(*lines(), sep="\n")
