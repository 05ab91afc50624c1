"""Frozen values that all users share, keyed by their content and bounded in bytes.

A key holds everything that its value was made from, so a user gets only what they could have made themselves.
"""

import sys
from collections import OrderedDict
from collections.abc import Callable, Hashable
from enum import Enum
from itertools import islice
from threading import Lock, RLock
from typing import Any, TypeVar, cast
from weakref import WeakValueDictionary

T = TypeVar("T")
_SAMPLE = 6
_ENTRY_BYTES = 500


def weigh(value: object) -> int:
    """About how many bytes a value holds. Of a long collection only a few items are weighed."""
    seen: set[int] = set()

    def size(item: Any) -> float:
        if id(item) in seen:
            return 0
        seen.add(id(item))
        own = sys.getsizeof(item)
        if isinstance(item, str | bytes | int | float | Enum | type) or item is None:
            return own
        if isinstance(item, dict):
            return own + sampled(item.keys()) + sampled(item.values())
        if isinstance(item, tuple | list | set | frozenset):
            return own + sampled(item)
        if hasattr(item, "nbytes"):
            return max(own, int(item.nbytes))
        slots = [getattr(item, name, None) for name in getattr(item, "__slots__", ())]
        fields = [*getattr(item, "__dict__", {}).values(), *slots]
        return own + 16 * len(fields) + sum(map(size, fields))

    def sampled(items: Any) -> float:
        # A short one may be a record, whose fields are not alike.
        chosen = items if len(items) <= 3 * _SAMPLE else list(islice(items, 0, None, len(items) // _SAMPLE))
        return sum(map(size, chosen)) * len(items) / max(1, len(chosen))

    return round(size(value))


class _Making:
    """Held by the thread that makes the value of a key."""

    def __init__(self) -> None:
        self.lock = RLock()


class Commons:
    """A cache that any thread may use. The values that were asked for longest ago make room."""

    def __init__(self, room: int) -> None:
        self.room, self.used = room, 0
        self._entries: OrderedDict[Hashable, tuple[object, int]] = OrderedDict()
        self._making: WeakValueDictionary[Hashable, _Making] = WeakValueDictionary()
        self._lock = Lock()

    def find(self, key: Hashable, default: object = None) -> object:
        """The value, if it is here."""
        with self._lock:
            if key not in self._entries:
                return default
            self._entries.move_to_end(key)
            return self._entries[key][0]

    def put(self, key: Hashable, value: object) -> None:
        """A value that would fill more than half of the room is not kept."""
        weight = _ENTRY_BYTES + weigh((key, value))
        with self._lock:
            if key in self._entries or 2 * weight > self.room:
                return
            self._entries[key] = (value, weight)
            self.used += weight
            while self.used > self.room:
                self.used -= self._entries.popitem(last=False)[1][1]

    def get(self, key: Hashable, compute: Callable[[], T]) -> T:
        """The value, computed if need be. Whoever asks meanwhile waits for that, and computes nothing."""
        with self._lock:
            making = self._making.setdefault(key, _Making())
        with making.lock:
            if (value := self.find(key, making)) is making:
                self.put(key, value := compute())
            return cast(T, value)

    def clear(self) -> None:
        """Forget everything."""
        with self._lock:
            self._entries.clear()
            self.used = 0


COMMONS = Commons(128 * 2**20)
