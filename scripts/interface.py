"""List what programs may call, for `tests/released/`: `python -m scripts.interface`.

Each line is a name, and then its parameters. A leading * means keyword-only, and a final = means optional.
"""

import inspect
import pkgutil
from collections.abc import Callable, Iterator
from enum import Enum
from importlib import import_module
from typing import Any, TypeVar


def parameters(function: Callable[..., Any]) -> list[str]:
    """The parameters that have a name of their own, as they stand in a line."""
    words = []
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            star = "*" if parameter.kind is parameter.KEYWORD_ONLY else ""
            words.append(star + name + ("" if parameter.default is parameter.empty else "="))
    return words


def lines(package: str) -> Iterator[str]:
    """Every function and class of a package whose name has no leading underscore."""
    for found in pkgutil.walk_packages(import_module(package).__path__, f"{package}."):
        if found.name != "pi_explorer.shell":  # Importing it would run the app.
            yield from _members(f"{found.name}:", import_module(found.name), found.name)
    yield from _members(f"{package}:", import_module(package), package)


def _members(prefix: str, owner: Any, module: str) -> Iterator[str]:
    exported = getattr(owner, "__all__", [])
    for name in sorted({*vars(owner), *exported}):
        value = getattr(owner, name, None)
        is_own = inspect.isclass(owner) or name in exported or getattr(value, "__module__", "") == module
        if name.startswith("_") or not is_own or isinstance(value, TypeVar):
            continue
        is_built_in = inspect.isclass(value) and issubclass(value, Enum | Exception | str)
        yield " ".join([prefix + name, *(parameters(value) if callable(value) and not is_built_in else [])])
        if inspect.isclass(value) and value.__module__ == module:
            yield from _members(f"{prefix}{name}.", value, module)


if __name__ == "__main__":
    print(*lines("pi_engine"), *lines("pi_explorer"), sep="\n")
