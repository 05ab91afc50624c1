"""A browser component as one script and one style sheet. Its modules may lie in any `web/` folder."""

import re
from functools import cache
from pathlib import Path

from pi_explorer._model.paths import PACKAGE

_BASE = PACKAGE / "_pictures" / "web" / "base.css"
_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[\w./-]+\.js)";\n', re.MULTILINE)


@cache
def bundle(name: str) -> tuple[str, str]:
    """`<name>.js` with its imports pasted in, and the style sheet of each. Top-level names must differ."""
    (entry,) = PACKAGE.glob(f"_*/**/web/{name}.js")
    modules: dict[Path, str] = {}

    def load(path: Path) -> None:
        source = path.read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            load((path.parent / imported).resolve())
        modules.setdefault(path, _IMPORT.sub("", source))

    load(entry)
    paths = (_BASE, *(module.with_suffix(".css") for module in modules))
    sheets = [path.read_text(encoding="utf-8") for path in paths if path.exists()]
    return "\n".join(modules.values()), "\n".join(sheets)
