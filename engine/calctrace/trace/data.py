"""The trace of one calculation."""
# ruff: noqa: RUF009

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from types import NoneType
from typing import NamedTuple

from calctrace.compile.program import Cell, Repeated, Section
from calctrace.deferred import Deferred, amended
from calctrace.errors import Place
from calctrace.functions import Source
from calctrace.notation.text import About
from calctrace.notation.tree import Call, Expr, Lookup
from calctrace.notation.units import Unit
from calctrace.notation.values import Domain
from calctrace.read.presentation import Style
from calctrace.read.spec import Column
from calctrace.trace.columns import ItemColumn
from calctrace.trace.ledger import Ledger
from calctrace.trace.ledger import Value as Value
from calctrace.translation import Text, Translatable


class Location(NamedTuple):
    file: str  # relative to the case's folder, or library:NAME
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Conversion:
    """How a value typed in another unit became the declared one."""

    typed: str
    worked: Expr
    quantity: Expr | None = None  # the number as typed, with its unit


@dataclass(frozen=True)
class LookupUse:
    """One reading of a table, a column or a fluid's properties, or one integral or fit."""

    call: Call | Lookup  # with its arguments' values
    value: Value
    unit: Unit | None  # None where the result is in the unit of a repeat's column
    worked: Expr | None  # the interpolation between two rows
    source: Source = field(default_factory=Source)
    figure: str = ""  # the value as a report prints it
    rows: tuple[int, ...] = ()  # of a table: those that were read
    native: LookupUse | None = None  # for a report: the same in the units of the table or function


class Reason(NamedTuple):
    """Why a branch of an `if` was taken."""

    statement: Expr  # true in this case
    worked: Expr | None = None  # its numbers, unless it states them itself


@dataclass(frozen=True)
class Solved:
    iterations: int
    residual: float  # left side minus right side
    roots: int
    unknowns: tuple[str, ...]
    optimum: str = ""  # least or greatest, where that was sought in place of a root
    account: Translatable = Text()  # how it was found, where iterations and a residual do not say it


@dataclass(frozen=True)
class Entry:
    """A quantity or a check. A check's value is whether it passed."""

    name: str
    role: str  # input, step or check
    origin: str  # input, default, reading, fitted, pinned, formula, table, steam, solver or absent
    value: Value
    unit: Unit
    about: About
    location: Location  # of the value for what is given, else of the formula
    section: Section
    cell: Cell | None = None
    option: Text = Text()  # the title of a text value
    formula: Expr | None = None  # as evaluated, with unit factors; an equation for a solved unknown
    worked: Deferred[Expr | None] = Deferred(NoneType)  # the same with numbers put in
    lookups: Deferred[tuple[LookupUse, ...]] = Deferred(tuple)
    when: Expr | None = None
    operands: tuple[str, ...] = ()  # what the value rests on in this case: branches not taken are left out
    units: str = ""  # how the spec says that its formula treats units: convert, as-written or empirical
    remarks: tuple[Translatable, ...] = ()  # the conversions and constants that its numbers are taken for
    solved: Solved | None = None
    computed: Value = None  # what the formula of a pinned step gives
    conversion: Conversion | None = None
    note: Text = Text()  # the case's own
    uncertainty: float = 0.0
    severity: str = ""
    advice: Text = Text()
    passed_on: bool = False  # an input of a used spec that is simply an outer quantity, unconverted
    domain: Domain = field(default_factory=Domain)
    valid: tuple[Expr, ...] = ()  # the conditions of its range of validity
    # At full precision, taken or not: each look-up and its arguments, each item of a series, each of `valid`.
    parts: Deferred[Mapping[Expr, Value]] = Deferred(dict)
    tables: tuple[str, ...] = ()  # those that its value rests on, also inside a fit or an integral
    # The rest is filled in by `Trace.shown`, in which `value` and `unit` are those that the report shows.
    figure: str = ""  # a number as it is printed, with a decimal point
    computed_figure: str = ""
    taken: Deferred[Expr | None] = Deferred(NoneType)  # the author's formula without the branches not taken
    reasons: Deferred[tuple[Reason, ...]] = Deferred(tuple)

    @property
    def as_written(self) -> bool:
        """Whether its formula holds between numbers in the declared units only."""
        return self.units in ("as-written", "empirical")

    @property
    def column_name(self) -> str:
        return self.cell.column_name if self.cell else self.name


EntryColumn = ItemColumn[Entry]


class Notice(NamedTuple):
    subject: str
    text: Translatable
    names: tuple[str, ...] = ()  # the quantities or, after "check:", the checks that it is about
    parts: tuple[Translatable | Expr, ...] = ()  # the text with its formula apart, where it has one


@dataclass(frozen=True)
class Caveat:
    """A formula or table that is not as its source prints it, with the key results and checks that rest on it."""

    name: str
    about: About
    results: tuple[str, ...]


@dataclass(frozen=True)
class TableCopy:
    name: str
    about: About
    arguments: tuple[Column, ...]
    values: tuple[Column, ...]
    between: str
    outside: str
    axes: tuple[tuple[Value, ...], ...]  # one for each argument
    cells: tuple[tuple[Value, ...], ...]  # a row for each entry of the first axis
    location: Location
    note: Text  # the case's own, where it supplied the data


@dataclass(frozen=True)
class Line:
    title: Translatable
    y: tuple[float | None, ...]


@dataclass(frozen=True)
class Plot:
    name: str
    title: Translatable
    note: Text
    x_title: Translatable  # axis titles carry their units
    y_title: Translatable
    x: tuple[float | str | None, ...]
    lines: tuple[Line, ...]
    levels: tuple[tuple[Translatable, float], ...] = ()
    points: tuple[tuple[Translatable, float, float], ...] = ()
    symbols: tuple[Text, ...] = ()  # as specs spell them: where a title holds one, it is typeset
    log: str = ""  # the axes that are logarithmic: x, y or both
    labels: Mapping[str, Text] = field(default_factory=dict)  # titles for the texts along x
    dated: bool = False  # x is seconds since 1970, as a clock showed them
    spans: tuple[tuple[str, float, float], ...] = ()  # items that are named above the plot, with their ends along x


@dataclass(frozen=True)
class Quote:
    """In a paragraph: the value of a quantity, or the verdict of a check."""

    name: str
    is_check: bool = False


@dataclass(frozen=True)
class Prose:
    """A paragraph, or a picture with its caption."""

    words: Mapping[str, tuple[str | Quote, ...]]  # by language
    place: Place
    picture: bytes | None = None


@dataclass(frozen=True)
class Narrative:
    """What the case and its specs say besides the calculation."""

    title_block: Mapping[str, Text] = field(default_factory=dict)
    opening: tuple[Prose, ...] = ()
    before: Mapping[str, tuple[Prose, ...]] = field(default_factory=dict)  # by the step that they stand before
    conclusion: tuple[Prose, ...] = ()
    symbols: Mapping[str, Text] = field(default_factory=dict)  # of functions
    labels: Mapping[str, Text] = field(default_factory=dict)  # of items and texts


@dataclass(frozen=True)
class Trace:
    """One evaluated case. `trace["eta"]` is a value in its declared unit."""

    title: Translatable
    notes: tuple[Translatable, ...]
    spec: str
    spec_about: About
    source: Text
    case_file: str
    entries: Mapping[str, Entry]  # inputs and steps, in the order of the report
    checks: Mapping[str, Entry]
    results: tuple[str, ...]
    repeats: Mapping[str, Repeated]
    counts: tuple[str, ...]  # inputs that fix a repeat's length
    files: Deferred[Mapping[str, str]] = Deferred(dict)  # every case, spec, data file and picture, with its SHA-256
    warnings: Deferred[tuple[Notice, ...]] = Deferred(tuple)
    caveats: Deferred[tuple[Caveat, ...]] = Deferred(tuple)
    tables: Deferred[Mapping[str, TableCopy]] = Deferred(dict)
    plots: Deferred[tuple[Plot, ...]] = Deferred(tuple)
    columns: Deferred[tuple[EntryColumn, ...]] = Deferred(tuple)  # of a shown trace: its entries and checks
    atmosphere: float | None = None  # in Pa, where the case states it
    narrative: Narrative = field(default_factory=Narrative)
    style: Style = field(default_factory=Style)
    restate: Callable[[Style, Mapping[str, Entry]], Trace] | None = field(default=None, compare=False, repr=False)

    def shown(self, style: Style) -> Trace:
        """The same calculation in the digits and units of a report; `style` goes over the case's own."""
        if self.restate is None:
            return self
        changed = () if isinstance(self.entries, Ledger) else self.entries.values()  # as a goal seek changes them
        again = self.restate(style, {entry.name: entry for entry in changed if entry.role == "input" and entry.solved})
        return amended(again, title=self.title, notes=self.notes, results=self.results, warnings=lambda: self.warnings)

    def __getitem__(self, name: str) -> Value:
        return _value(self.entries, name)

    @functools.cached_property
    def distinct(self) -> list[Entry]:
        """Of a shown trace: the entries and then the checks, in order, without those that another stands in for."""
        kept = {(entry.role == "check", entry.name) for column in self.columns for entry in column.distinct}
        entries = [self.entries[name] for name in self.entries if (False, name) in kept]
        return entries + [self.checks[name] for name in self.checks if (True, name) in kept]

    @property
    def failed(self) -> tuple[str, ...]:
        """The names of the checks that fail. Checks that only warn are among `warnings`."""
        unmet = (name for name in self.checks if _value(self.checks, name) is False)
        return tuple(name for name in unmet if self.checks[name].severity != "warn")

    @property
    def passed(self) -> bool:
        return not self.failed


def _value(entries: Mapping[str, Entry], name: str) -> Value:
    return entries.value(name) if isinstance(entries, Ledger) else entries[name].value
