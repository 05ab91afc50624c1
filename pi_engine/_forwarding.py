"""Makes the old import paths in a `_legacy.py` work. Nothing is loaded until a program asks for it."""

import pkgutil
import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any


def forward(package: str, moved: Mapping[str, str]) -> None:
    """From now on, look up the keys of `moved` at its values. Both are relative to `package`."""
    sys.meta_path.insert(
        0, _Forwarder({f"{package}.{old}": f"{package}.{new}" for old, new in moved.items()})
    )


class _Forwarder(MetaPathFinder, Loader):
    """Stands in for a module that is gone, and fills the gaps of one that has lost some names."""

    def __init__(self, moved: Mapping[str, str]) -> None:
        self.moved = moved
        self.modules = {old.partition(":")[0] for old in moved}

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in self.modules:
            return None
        spec = None if name in self.moved else PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:
            is_package = any(other.startswith(f"{name}.") for other in self.modules)
            return ModuleSpec(name, self, is_package=is_package)
        spec.loader = self
        return spec

    def exec_module(self, module: ModuleType) -> None:
        if file := vars(module).get("__file__"):
            SourceFileLoader(module.__name__, file).exec_module(module)
        vars(module)["__getattr__"] = lambda name: self._find(module, name)

    def _find(self, module: ModuleType, name: str) -> Any:
        old = module.__name__
        if f"{old}:{name}" in self.moved:
            return pkgutil.resolve_name(self.moved[f"{old}:{name}"])
        if f"{old}.{name}" in self.modules:
            return import_module(f"{old}.{name}")
        home = vars(import_module(self.moved[old])) if old in self.moved else {}
        if name == "__all__":
            gone = [row.partition(":")[2] for row in self.moved if row.startswith(f"{old}:")]
            return [word for word in (*vars(module), *home, *gone) if not word.startswith("_")]
        if name in home and not name.startswith("__"):
            return home[name]
        raise AttributeError(f"module {old!r} has no attribute {name!r}")
