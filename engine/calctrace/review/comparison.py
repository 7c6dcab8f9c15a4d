"""Compares evaluated cases: what went in, how it was computed, and what came out."""

import contextlib
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from calctrace.errors import InputError
from calctrace.notation.numbers import format_number
from calctrace.notation.printer import formula_text
from calctrace.notation.units import Unit, conversion, same_dimension
from calctrace.trace import Entry, TableCopy, Trace, Value
from calctrace.trace.abridging import abridged
from calctrace.trace.comparison import Comparison, Difference, Reading
from calctrace.trace.rounding import Rounding
from calctrace.translation import Message, Text

_GIVEN_ROUNDING = 1e-13  # relative: what converting a typed value's unit can leave


def is_given(entry: Entry) -> bool:
    """Whether the value comes from a file, or is an input that was left out."""
    return entry.origin == "pinned" or entry.formula is None


def verdict(check: Entry) -> Reading:
    failed = "warning" if check.severity == "warn" else "failed"
    return Reading(None if check.value is None else "passed" if check.value else failed)


def alike(a: Reading | None, b: Reading | None, rounding: float = 0.0) -> bool:
    if a and b and isinstance(a.value, float) and isinstance(b.value, float):
        return a[1:] == b[1:] and math.isclose(a.value, b.value, rel_tol=_GIVEN_ROUNDING, abs_tol=rounding)
    return a == b and (not a or not b or type(a.value) is type(b.value))


def comparison(paths: Sequence[Path], traces: Sequence[Trace]) -> Comparison:
    roundings = [Rounding(trace) for trace in traces]
    key = dict.fromkeys(name for trace in traces for name in trace.results)
    inputs, computed = [], {}
    for name, entries in _matched([trace.entries for trace in traces]):
        first = next(filter(None, entries))
        readings = tuple(_reading(entry, first.unit) if entry else None for entry in entries)
        given = any(map(is_given, filter(None, entries)))
        side = next(index for index, entry in enumerate(entries) if entry)
        moved = _differ(readings, 0.0 if given else roundings[side].of_value(first))
        difference = Difference(name, first.about.title, readings, moved)
        if given and moved:
            inputs.append(difference)
        if name in key or (moved and not given):
            computed[name] = difference
    checks = list(_matched([trace.checks for trace in traces]))
    verdicts = (
        _difference(name, of_cases, [verdict(check) if check else None for check in of_cases])
        for name, of_cases in checks
    )
    return Comparison(
        cases=_labels(paths),
        titles=tuple(trace.title for trace in traces),
        inputs=tuple(inputs),
        formulas=(*_formulas(_matched([trace.entries for trace in traces])), *_formulas(checks)),
        tables=tuple(_tables(traces)),
        results=tuple(computed[name] for name in key),
        checks=tuple(difference for difference in verdicts if difference.moved),
        steps=tuple(difference for name, difference in computed.items() if name not in key),
    )


def _matched(sides: Sequence[Mapping[str, Entry]]) -> Iterator[tuple[str, list[Entry | None]]]:
    for name in dict.fromkeys(name for side in sides for name in side):
        yield name, [side.get(name) for side in sides]


def _difference(name: str, owners: Iterable[Entry | TableCopy | None], readings: list[Reading | None]) -> Difference:
    return Difference(name, next(filter(None, owners)).about.title, tuple(readings), _differ(readings))


def _differ(readings: Sequence[Reading | None], rounding: float = 0.0) -> bool:
    return not all(alike(readings[0], other, rounding) for other in readings[1:])


def _reading(entry: Entry, unit: Unit) -> Reading:
    """In `unit` where it can be, so that a spec's change of unit does not pass for a change of value."""
    reading = Reading(entry.value, entry.unit.text, entry.origin == "pinned")
    if isinstance(entry.value, float) and entry.unit != unit and same_dimension(entry.unit.dimension, unit.dimension):
        with contextlib.suppress(InputError):
            factor, shift = conversion(entry.unit, unit)
            return reading._replace(value=entry.value * factor + shift, unit=unit.text)
    return reading


def _formulas(matched: Iterable[tuple[str, list[Entry | None]]]) -> Iterator[Difference]:
    """A formula that differs in a repeat is given for the first item where it does; extra items are no change."""
    columns: dict[tuple[str, str], list[tuple[str, list[Entry | None]]]] = {}
    for name, entries in matched:
        cell = next(filter(None, entries)).cell
        columns.setdefault((cell.repeat, cell.column) if cell else ("", name), []).append((name, entries))
    for items in columns.values():
        for name, entries in [item for item in items if all(item[1])] or items[:1]:
            difference = _difference(name, entries, [_formula(entry) for entry in entries])
            if difference.moved:
                yield difference
                break


def _formula(entry: Entry | None) -> Reading | None:
    if entry is None or entry.formula is None:
        return None
    formula = formula_text(abridged(entry.formula, 0))
    if entry.when:
        condition = formula_text(abridged(entry.when, 0))
        formula = Message("{formula}, when {condition}", formula=formula, condition=condition)
    return Reading(formula, entry.unit.text)


def _tables(traces: Sequence[Trace]) -> Iterator[Difference]:
    for name in dict.fromkeys(name for trace in traces for name in trace.tables):
        tables = [trace.tables.get(name) for trace in traces]
        found = [_difference(name, tables, [_rules(table) if table else None for table in tables])]
        sides = [_table_cells(table) if table else {} for table in tables]
        if sum(map(bool, sides)) > 1:
            for key in dict.fromkeys(key for side in sides for key in side):
                cell = _difference(key, tables, [side.get(key) for side in sides])
                present = [reading for reading, side in zip(cell.readings, sides, strict=True) if side]
                found.append(replace(cell, title=Text(), moved=_differ(present)))
        yield from (difference for difference in found if difference.moved)


def _rules(table: TableCopy) -> Reading:
    arguments = ", ".join(f"{c.name} [{c.domain.unit.text}]".removesuffix(" []") for c in table.arguments)
    return Reading(
        Message(
            "by {arguments}; between: {between}; outside: {outside}",
            arguments=arguments,
            between=table.between,
            outside=table.outside,
        )
    )


def _table_cells(table: TableCopy) -> dict[str, Reading]:
    """Each cell under the look-up that gives it."""

    def spelt(key: Value) -> str:
        return format_number(key, 15) if isinstance(key, float) else f'"{key}"'

    across = [f", {spelt(key)}" for key in table.axes[1]] if len(table.axes) == 2 else [""]
    heads = [(column, second) for column in table.values for second in across]
    return {
        f"{table.name}.{column.name}({spelt(key)}{second})": Reading(value, column.domain.unit.text)
        for key, row in zip(table.axes[0], table.cells, strict=True)
        for (column, second), value in zip(heads, row, strict=True)
    }


def _labels(paths: Sequence[Path]) -> tuple[str, ...]:
    """The files' names, with as many of their folders as it takes to tell them apart."""
    whole = [path.absolute().parts for path in paths]
    length = 1
    while len({parts[-length:] for parts in whole}) < len(set(whole)):
        length += 1
    return tuple("/".join(parts[-length:]) for parts in whole)
