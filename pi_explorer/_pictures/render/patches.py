"""A large matrix as few rectangles, so that its TikZ fits in an editor and in TeX's memory."""

import re
from collections.abc import Sequence
from typing import TypeAlias

Block: TypeAlias = tuple[int, int, int, int]
"""Rows and columns: top, left, and then bottom and right, which are outside."""

MOST_BLOCKS = 6000
_RUN = re.compile(r"([^0])\1*")


def patches(rows: Sequence[str]) -> tuple[int, dict[str, list[Block]]]:
    """A stride, and the blocks of each code but "0". They are exact if the stride is 1, and else a sample.

    >>> patches(["110", "112"])
    (1, {'1': [(0, 0, 2, 2)], '2': [(1, 2, 2, 3)]})
    """
    stride = 1
    while (blocks := _blocks(rows, stride)) is None:
        stride += 1 + stride // 4
    return stride, blocks


def _blocks(rows: Sequence[str], stride: int) -> dict[str, list[Block]] | None:
    blocks: dict[str, list[Block]] = {}
    growing: dict[tuple[str, int, int], int] = {}
    for i in [*range(0, len(rows), stride), len(rows)]:
        row = rows[i][::stride] if i < len(rows) else ""
        runs = [(run[1], *run.span()) for run in _RUN.finditer(row)]
        continued = {run: growing.pop(run, i) for run in runs}
        for (code, left, right), top in growing.items():
            blocks.setdefault(code, []).append((top, left * stride, i, min(right * stride, len(rows[0]))))
        growing = continued
        if sum(map(len, blocks.values())) > MOST_BLOCKS:
            return None
    return blocks
