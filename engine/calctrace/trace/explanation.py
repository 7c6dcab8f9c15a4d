"""How one value came about, as a tree in which every quantity is worked out once."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calctrace.trace.data import Entry


class Branch(NamedTuple):
    name: str
    standing: str  # here: it is worked out at this place; shared: at another; loop: on the way to this one


@dataclass(frozen=True)
class Explanation:
    subject: Entry
    direct: tuple[Branch, ...]  # what the subject reads
    branches: Mapping[str, tuple[Branch, ...]]  # the same for each quantity further down, in the order of the tree
