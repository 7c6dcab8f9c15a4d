"""One quantity or check across the items of its repeat, as a report tabulates it."""

import functools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Generic, Self, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class ItemColumn(Generic[T]):
    """Outside a repeat it has one item, whose label is empty.

    In a long repeat, items that differ in nothing but their numbers have one entry that stands in for them all. So a
    report of 2000 items writes the few entries that it works, and takes only the figures of the rest.
    """

    entries: Mapping[str, T]
    figure: Callable[[str], str]  # the number of a quantity as it is printed
    names: tuple[str, ...]
    items: tuple[str, ...]
    stand_ins: tuple[str, ...]  # for each item, the name of the first that is like it: as a rule, its own
    table_rows: frozenset[tuple[str, int]] = frozenset()  # that those items read which another stands in for

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, position: int) -> T:
        return self.entries[self.names[position]]

    @property
    def first(self) -> T:
        return self[0]

    @functools.cached_property
    def alike(self) -> list[T]:
        """For each item, the entry that stands in for it."""
        written = {name: self.entries[name] for name in dict.fromkeys(self.stand_ins)}
        return list(map(written.__getitem__, self.stand_ins))

    @functools.cached_property
    def distinct(self) -> list[T]:
        """Each entry that stands in for some."""
        return [self.entries[name] for name in dict.fromkeys(self.stand_ins)]

    def part(self, positions: Iterable[int]) -> Self:
        names, items, stand_ins = zip(
            *((self.names[i], self.items[i], self.stand_ins[i]) for i in positions), strict=True
        )
        return replace(self, names=names, items=items, stand_ins=stand_ins)
