"""The entries of a trace, which are written down when they are first read: most callers want a few values only."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import TypeVar

T = TypeVar("T")
Value = float | str | bool | None  # None: left out, or not applicable


class Ledger(Mapping[str, T]):
    """Entries by name. `value` gives a quantity's value without writing its entry."""

    def __init__(self, names: Collection[str], write: Callable[[str], T], value: Callable[[str], Value]) -> None:
        self._entries: dict[str, T | None] = dict.fromkeys(names)
        self._write, self._value = write, value

    def value(self, name: str) -> Value:
        if name not in self._entries:
            raise KeyError(name)
        return self._value(name)

    def __getitem__(self, name: str) -> T:
        if (entry := self._entries[name]) is None:
            entry = self._entries[name] = self._write(name)
        return entry

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)
