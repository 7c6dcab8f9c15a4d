"""A compiled method: repeats and used specs written out, units settled, steps in order."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calctrace.errors import Place, Problem
from calctrace.functions import bound_variable
from calctrace.functions.differences import BY_DIFFERENCES
from calctrace.notation.text import About
from calctrace.notation.tree import Call, Chain, Expr, Lookup, walk
from calctrace.notation.values import Domain
from calctrace.read.entries import Entry
from calctrace.read.spec import Search, Table
from calctrace.read.yaml_tree import Scalar
from calctrace.translation import Text, Translatable

CHECK = "check:"  # checks have names of their own, apart from those of quantities


def lookup_key(lookup: Lookup) -> str:
    """The operand under which code finds a table's look-up function."""
    return f"{lookup.table}:{lookup.column}:{lookup.inverse:d}"


class Code(NamedTuple):
    """A formula with its unit factors, and the function that takes its operands, then its constants."""

    tree: Expr
    function: str
    operands: tuple[str, ...]
    constants: tuple[float, ...]


def is_derivative(node: Expr) -> bool:
    """Whether it is one as typed, which is still to be written out."""
    return isinstance(node, Call) and node.function in ("derivative", BY_DIFFERENCES) and not bound_variable(node)


def derivatives_in(trees: Iterable[Expr]) -> list[Call]:
    return [part for root in trees for part in walk(root) if isinstance(part, Call) and is_derivative(part)]


class Cell(NamedTuple):
    """Where a quantity stands in a repeat: `zones.II.wall.t` is ("zones", "II", "wall.t")."""

    repeat: str
    item: str
    column: str

    @property
    def column_name(self) -> str:
        """The name that the quantity has in every item: `zones.wall.t`."""
        return f"{self.repeat}.{self.column}"


class Section(NamedTuple):
    """A run of quantities that reports show as one table."""

    number: int
    title: Translatable
    source: Text


class Factor(NamedTuple):
    """A conversion that calctrace makes, with the unit that a number would need to make it instead."""

    size: float
    source: Translatable
    target: Translatable
    unit_of_multiplier: str
    unit_of_divisor: str


class HiddenFactor(NamedTuple):
    """Inputs with no unit whose values may turn out to be one of a term's `factors`, as gc is in m * a / gc."""

    inputs: tuple[tuple[str, float], ...]  # with their powers
    factors: tuple[Factor, ...]


@dataclass(frozen=True)
class Stretch:
    """Items of a long repeat in which one quantity is the same but for its names; see `stretches.py`."""

    names: tuple[str, ...]
    items: tuple[str, ...]
    counterparts: dict[str, tuple[str, ...]]  # of each name in the pattern that is not the same in every item

    @functools.cached_property
    def positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.names)}

    def operands(self, code: Code, name: str) -> list[str]:
        """Those of the pattern's code, as the item `name` has them."""
        position, counterparts = self.positions[name], self.counterparts
        return [counterparts[x][position] if x in counterparts else x for x in code.operands]


@dataclass(frozen=True)
class Node:
    name: str
    role: str  # input, step, check, or validity: the range of the step `owner`
    place: Place
    about: About
    domain: Domain
    section: Section
    cell: Cell | None
    source: Scalar | None  # the formula as typed
    formula: Code | None  # the left side, for an equation
    right: Code | None
    search: Search | None
    bracket: tuple[Code, ...]
    guess: Code | None
    when: Code | None
    reads: tuple[str, ...]  # every quantity that any of the above names
    units: str  # convert, as-written or empirical, where it says so
    meaning: Expr | None  # for restating it: its bare numbers with their units, where the formula does not show them
    keeps_units: bool  # it cannot be restated
    cautions: tuple[Translatable, ...]  # doubts about its units that are not grounds for a refusal
    default: Entry | None
    optional: bool
    reading: bool
    severity: str
    advice: Text
    is_binding: bool  # an input of a used spec, given by `with`
    owner: str
    allowance: Scalar | None
    slope_of: str = ""  # for a step that the compiler wrote for a derivative: the step that it differentiates
    remarks: tuple[Translatable, ...] = ()  # the conversions and constants that its numbers are taken for
    hidden_factors: tuple[HiddenFactor, ...] = ()
    unitless_angles: tuple[str, ...] = ()  # inputs with no unit that it takes the sine or cosine of
    stretch: Stretch | None = None  # only of a pattern, in `Program.patterns`

    @property
    def names(self) -> tuple[str, ...]:
        """Of all that it stands for."""
        return self.stretch.names if self.stretch else (self.name,)

    @property
    def plain_name(self) -> str:
        """The name as users type it, with no mark on a check."""
        return self.name.removeprefix(CHECK)

    @property
    def column_name(self) -> str:
        return self.cell.column_name if self.cell else self.plain_name

    @property
    def rule_place(self) -> Place:
        """Where its formula is written or, if it has none, its name."""
        return self.source.place if self.source else self.place

    @property
    def rule(self) -> Expr:
        """Its formula, or its whole equation."""
        assert self.formula is not None
        return Chain((self.formula.tree, self.right.tree), ("==",)) if self.right else self.formula.tree

    @property
    def codes(self) -> list[Code]:
        return [code for code in (self.formula, self.right, *self.bracket, self.guess, self.when) if code]


class PackedNodes(Mapping[str, Node]):
    """Nodes by name. That of an item of a stretch is written from its pattern when it is first asked for."""

    def __init__(self, patterns: dict[str, Node], write: Callable[[Node, str], Node]) -> None:
        self.patterns, self._write = patterns, write
        self._written: dict[str, Node] = {}

    def __getitem__(self, name: str) -> Node:
        node = self.patterns[name]
        if node.stretch is None:
            return node
        if name not in self._written:
            self._written[name] = self._write(node, name)
        return self._written[name]

    def __contains__(self, name: object) -> bool:
        return name in self.patterns

    def __iter__(self) -> Iterator[str]:
        return iter(self.patterns)

    def __len__(self) -> int:
        return len(self.patterns)


@dataclass(frozen=True)
class Solve:
    """Unknowns found together: one by its bracket, or several from their guesses."""

    unknowns: tuple[str, ...]
    bracketed: bool
    body: tuple[Task, ...]  # what lies between the unknowns and their own formulas
    members: tuple[str, ...]  # the unknowns and all of the body
    needs: tuple[str, ...]  # the operands that come from outside


Task = str | Solve


@dataclass(frozen=True)
class Repeated:
    title: Translatable
    labels: tuple[str, ...]
    columns: tuple[str, ...]  # the ones that reports tabulate for many items; empty for all
    summary: tuple[str, ...]  # the columns of a table that follows the key results
    item_by_item: bool  # reports give each item a section of its own


@dataclass(frozen=True)
class Segments:
    """A straight line for each item, with the names of the quantities at its start and end."""

    x: tuple[tuple[str, str], ...]
    y: tuple[tuple[str, str], ...]
    title: Text
    by: tuple[str, ...]  # each item's text, where texts sort the items into lines


@dataclass(frozen=True)
class Chart:
    """A plot with its columns resolved to the names of quantities."""

    name: str
    about: About
    x: tuple[str, ...]  # empty where the items' labels run along the axis
    lines: tuple[tuple[str, ...], ...]
    levels: tuple[str, ...]
    points: tuple[tuple[str, str, Text], ...]
    when: Expr | None
    varied: str  # where set, the case is run again for values of this between the ends of `span`
    span: tuple[Expr, ...]
    segments: tuple[Segments, ...]  # in place of `x` and `lines`

    @property
    def drawn(self) -> set[str]:
        """Every quantity that it shows."""
        names = {*self.x, *self.levels}.union(*self.lines, *(point[:2] for point in self.points))
        for segments in self.segments:
            names.update(segments.by, *segments.x, *segments.y)
        return names


@dataclass(frozen=True)
class Program:
    nodes: Mapping[str, Node]  # in the order of the report
    plan: tuple[Task, ...]
    tables: dict[str, Table]
    lookups: dict[str, Lookup]  # by `lookup_key`
    repeats: dict[str, Repeated]
    results: tuple[str, ...]
    charts: tuple[Chart, ...]
    texts: tuple[str, ...]  # every text that a formula or an option spells
    counts: tuple[str, ...]  # inputs that fix a repeat's length, and so cannot vary between rows
    samples: dict[str, float]  # for restating formulas; see `Names`
    choices: tuple[Problem, ...]  # what format 1 chose where format 2 asks, with the edits that write it out
    # What binding a case works out from the program alone, kept for the next case. A copy starts with none.
    memo: dict[object, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    @functools.cached_property
    def patterns(self) -> Mapping[str, Node]:
        """As `nodes`, but an item of a stretch gives its pattern: enough for all but the names in it."""
        return self.nodes.patterns if isinstance(self.nodes, PackedNodes) else self.nodes

    def distinct_nodes(self) -> list[Node]:
        """The patterns, each once."""
        if "distinct" not in self.memo:
            self.memo["distinct"] = [node for name, node in self.patterns.items() if name == node.name]
        return list(self.memo["distinct"])

    def nodes_where(self, is_wanted: Callable[[Node], object]) -> list[Node]:
        """For a test that does not look at names, and so need not see each item of a stretch."""
        if not any(map(is_wanted, self.distinct_nodes())):
            return []
        return [self.nodes[name] for name, node in self.patterns.items() if is_wanted(node)]

    def names(self, *roles: str) -> list[str]:
        if roles not in self.memo:
            self.memo[roles] = [name for name, node in self.patterns.items() if node.role in roles]
        return list(self.memo[roles])

    def between(self, sources: Iterable[str], results: Iterable[str]) -> list[str]:
        """The steps that rest on any of `sources` and that any of `results` rests on, or is."""
        readers: dict[str, list[str]] = {name: [] for name in results}
        waiting = list(readers)
        for name in waiting:
            for read in self.nodes[name].reads:
                if read not in readers:
                    waiting.append(read)
                readers.setdefault(read, []).append(name)
        found: dict[str, None] = {}
        waiting = [name for name in sources if name in readers]
        for name in waiting:
            waiting += (fresh := [reader for reader in readers[name] if reader not in found])
            found |= dict.fromkeys(fresh)
        return list(found)

    def stilled(self, fixed: Iterable[str]) -> dict[str, str]:
        """The derivatives of steps whose values are fixed from outside, which are zero; each with its step."""
        if "slopes" not in self.memo:
            self.memo["slopes"] = [(node.name, node.slope_of) for node in self.nodes_where(lambda node: node.slope_of)]
        found: dict[str, str] = {}
        if self.memo["slopes"] and (fixed := set(fixed)):
            for name, step in self.memo["slopes"]:  # a derivative comes after what it is taken of
                if (step in fixed or step in found) and name not in fixed:
                    found[name] = found.get(step, step)
        return found
