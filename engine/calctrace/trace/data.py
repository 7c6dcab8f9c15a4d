"""The trace of one calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calctrace.compile.program import Cell, Repeated, Section
from calctrace.notation.text import About, Text
from calctrace.notation.tree import Call, Expr, Lookup
from calctrace.notation.units import Unit
from calctrace.notation.values import Domain
from calctrace.read.spec import Column

Value = float | str | bool | None  # None: left out, or not applicable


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


@dataclass(frozen=True)
class LookupUse:
    """One reading of a table or the steam tables."""

    call: Call | Lookup  # with its arguments' values
    value: Value
    unit: Unit | None  # None where the result is in the unit of a repeat's column
    worked: Expr | None  # the interpolation between two rows


@dataclass(frozen=True)
class Solved:
    iterations: int
    residual: float  # left side minus right side
    roots: int
    unknowns: tuple[str, ...]


@dataclass(frozen=True)
class Entry:
    """A quantity or a check. A check's value is whether it passed."""

    name: str
    role: str  # input, step or check
    origin: str  # input, default, reading, pinned, formula, table, steam, solver or absent
    value: Value
    unit: Unit
    about: About
    location: Location  # of the value for what is given, else of the formula
    section: Section
    cell: Cell | None = None
    option: Text = Text()  # the title of a text value
    formula: Expr | None = None  # as evaluated, with unit factors; an equation for a solved unknown
    worked: Expr | None = None  # the same with numbers put in
    lookups: tuple[LookupUse, ...] = ()
    when: Expr | None = None
    operands: tuple[str, ...] = ()  # what the value rests on in this case: branches not taken are left out
    empirical: bool = False
    hand_converted: bool = False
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
    parts: Mapping[Expr, Value] = field(default_factory=dict)

    @property
    def column_name(self) -> str:
        return self.cell.column_name if self.cell else self.name


class Notice(NamedTuple):
    subject: str
    text: Text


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
    title: Text
    y: tuple[float | None, ...]


@dataclass(frozen=True)
class Plot:
    name: str
    title: Text
    note: Text
    x_title: Text  # axis titles carry their units
    y_title: Text
    x: tuple[float | str | None, ...]
    lines: tuple[Line, ...]
    levels: tuple[tuple[Text, float], ...] = ()
    points: tuple[tuple[Text, float, float], ...] = ()


@dataclass(frozen=True)
class Trace:
    """One evaluated case. `trace["eta"]` is a value in its declared unit."""

    title: Text
    notes: tuple[Text, ...]
    spec: str
    spec_about: About
    source: Text
    case_file: str
    files: Mapping[str, str]  # every case, spec and data file used, with its SHA-256
    entries: Mapping[str, Entry]  # inputs and steps, in the order of the report
    checks: Mapping[str, Entry]
    results: tuple[str, ...]
    warnings: tuple[Notice, ...]
    caveats: tuple[Caveat, ...]
    repeats: Mapping[str, Repeated]
    tables: Mapping[str, TableCopy]
    plots: tuple[Plot, ...]
    counts: tuple[str, ...]  # inputs that fix a repeat's length

    def __getitem__(self, name: str) -> Value:
        return self.entries[name].value

    @property
    def failed(self) -> tuple[str, ...]:
        """The names of the checks that fail. Checks that only warn are among `warnings`."""
        return tuple(name for name, check in self.checks.items() if check.value is False and check.severity != "warn")

    @property
    def passed(self) -> bool:
        return not self.failed
