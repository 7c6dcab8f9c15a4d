"""Fields of frozen dataclasses that are worked out when they are first read, as most callers want a few only."""

from collections.abc import Callable
from typing import Generic, TypeVar, cast

T = TypeVar("T")


class Deferred(Generic[T]):
    """A field of a dataclass that may be given a function in place of its value."""

    def __init__(self, default: Callable[[], T]) -> None:
        self._default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, holder: object, owner: type | None = None) -> T:
        if holder is None:
            return cast(T, self._default)  # which is what a dataclass takes for the field's default
        value: T = holder.__dict__[self._name]
        if callable(value):
            value = holder.__dict__[self._name] = value()
        return value

    def __set__(self, holder: object, value: T | Callable[[], T]) -> None:
        holder.__dict__[self._name] = value


def amended(holder: T, **changes: object) -> T:
    """As `dataclasses.replace`, which would read every deferred field, and is slow where there are many fields."""
    copy = object.__new__(type(holder))
    object.__setattr__(copy, "__dict__", holder.__dict__ | changes)
    return copy
