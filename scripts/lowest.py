"""The lowest declared version of each dependency, for pip: `python -m scripts.lowest`."""

import tomllib
from pathlib import Path


def pins() -> list[str]:
    """Such as "numpy==2.0". A dependency with no lower bound is an error."""
    text = (Path(__file__).resolve().parent.parent / "pyproject.toml").read_text(encoding="utf-8")
    bounds = [line.partition(",")[0].split(">=") for line in tomllib.loads(text)["project"]["dependencies"]]
    return [f"{name}=={version}" for name, version in bounds]


if __name__ == "__main__":
    print(*pins(), sep="\n")
