"""Which exercise a link names: `/practice?kind=read&level=1&seed=1&v=1`. docs/formats.md has the format."""

from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from pi_engine import InputError
from pi_explorer._features.practice import generator_1
from pi_explorer._features.practice.exercise import Exercise
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._model.prose import listing

GENERATORS = {1: generator_1.generate}
"""By version. A link without one means version 1, whatever the newest is."""
NEWEST = max(GENERATORS)
LEVELS, SEEDS = range(1, 4), range(10**9)
OPTIONS = ("kind", "level", "seed", "v", "mine")


@dataclass(frozen=True)
class Setting:
    """An exercise by its name. The defaults are those of a link, and so may never change."""

    kind: str = "read"
    level: int = 1
    seed: int = 1
    version: int = 1
    mine: bool = False
    """Whether it is made from the user's graph, and not from the seed."""

    def __post_init__(self) -> None:
        if self.version not in GENERATORS:
            raise InputError(
                f"This exercise comes from version {self.version} of the generator, and this PI Explorer has "
                f"only version {listing(map(str, GENERATORS))}. Open it in a newer one."
            )
        if self.kind not in KINDS:
            raise InputError(
                f"There is no exercise of the kind “{self.kind[:20]}”. The kinds are {listing(KINDS)}."
            )
        if self.level not in LEVELS:
            raise InputError(f"There is no level {self.level}. The levels are 1, 2 and 3.")
        if self.seed not in SEEDS:
            raise InputError(f"The seed must be a whole number from 0 to {SEEDS[-1]}.")

    @classmethod
    def of(cls, options: Mapping[str, str]) -> "Setting":
        """From the options of a link. An empty one is a missing one.

        >>> Setting.of({"seed": "7"}).query()
        'kind=read&level=1&seed=7&v=1'
        """

        def number(name: str) -> int:
            text = options.get(name) or "1"
            if not (text.isascii() and text.isdecimal() and len(text) < 20):
                raise InputError(
                    f"The link has {name}={text[:20]}, where it needs a whole number of 0 or more."
                )
            return int(text)

        if (mine := options.get("mine") or "0") not in ("0", "1"):
            raise InputError(f"The link has mine={mine[:20]}, where it needs 0 or 1.")
        return cls(options.get("kind") or cls.kind, number("level"), number("seed"), number("v"), mine == "1")

    def options(self) -> dict[str, str]:
        """The reverse of `of`."""
        values = self.kind, self.level, self.seed, self.version, "1" * self.mine
        return dict(zip(OPTIONS, map(str, values), strict=True))

    def query(self) -> str:
        """The part of its address after "?"."""
        return urlencode({name: value for name, value in self.options().items() if value})


def exercise_of(setting: Setting) -> Exercise:
    """The exercise of its seed."""
    return GENERATORS[setting.version](setting.kind, setting.level, setting.seed)
