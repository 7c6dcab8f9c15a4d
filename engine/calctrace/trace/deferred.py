"""Parts of a trace that are written down when they are first read, as most callers want a few values only."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Generic, TypeVar, cast

T = TypeVar("T")
Value = float | str | bool | None  # None: left out, or not applicable


class Deferred(Generic[T]):
    """A field of a dataclass that may be given a function in place of its value."""

    def __init__(self, default: Callable[[], T]) -> None:
        self._default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = f"_{name}"

    def __get__(self, holder: object, owner: type | None = None) -> T:
        if holder is None:
            return cast(T, self._default)  # which is what a dataclass takes for the field's default
        value: T = holder.__dict__[self._key]
        if callable(value):
            value = holder.__dict__[self._key] = value()
        return value

    def __set__(self, holder: object, value: T | Callable[[], T]) -> None:
        holder.__dict__[self._key] = value


def amended(holder: T, **changes: object) -> T:
    """As `dataclasses.replace`, which would read every deferred field, and is slow where there are many fields."""
    copy = object.__new__(type(holder))
    object.__setattr__(copy, "__dict__", vars(holder).copy())
    for name, value in changes.items():
        object.__setattr__(copy, name, value)
    return copy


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
