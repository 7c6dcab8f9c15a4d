"""Which rows read each quantity, and which quantities a report can therefore do without."""

from collections.abc import Iterable, Sequence

from calctrace.notation.tree import Name
from calctrace.report.layouts.cells import Cells
from calctrace.report.model.inline import plain
from calctrace.trace import Entry, EntryColumn


class Usage:
    def __init__(self, cells: Cells) -> None:
        self.cells, self.trace = cells, cells.trace
        self._results = set(self.trace.results)
        # The inputs of used specs that get no row, as it would only say p = p, and what each stands for.
        self._passed: dict[str, str] = {}
        for column in self.trace.columns:
            if column.first.role != "check" and self._is_only_passed_on(column):
                entries = map(self.trace.entries.__getitem__, column.names)
                self._passed |= {one.name: one.formula.name for one in entries if isinstance(one.formula, Name)}
        helpers = (column for column in self.trace.columns if column.first.role == "step" and column.first.about.helper)
        self.helpers = {name for column in helpers for name in column.names}
        self._aliases: dict[str, list[str]] = {}
        for name in self.trace.entries if self._passed else ():
            if name in self._passed:
                self._aliases.setdefault(self._source(name), []).append(name)
        self._readers: dict[str, list[Entry]] = {}
        self._checked: set[str] = set()  # what the checks that have a row read
        for entry in self.trace.distinct:
            if entry.role == "check":
                self._checked.update(() if self.is_aside(entry) else entry.operands)
            elif entry.value is not None and entry.name not in self._passed:
                for name in entry.operands:
                    self._readers.setdefault(self._source(name), []).append(entry)

    def _is_only_passed_on(self, column: EntryColumn) -> bool:
        if self.is_tabulated(column.first):
            return False
        if not all(entry.passed_on and entry.origin != "pinned" for entry in column.distinct):
            return False
        formulas = (self.cells.math(entry.formula, entry) for entry in column.distinct if entry.formula)
        return len({plain((formula,), "en") for formula in formulas}) == 1

    def _source(self, name: str) -> str:
        while name in self._passed:
            name = self._passed[name]
        return name

    def is_passed_on(self, entry: Entry) -> bool:
        return entry.role == "step" and entry.name in self._passed

    def is_tabulated(self, entry: Entry) -> bool:
        """Whether its repeat names it for a table with a row for each item."""
        if not entry.cell:
            return False
        repeat = self.trace.repeats[entry.cell.repeat]
        return entry.cell.column in repeat.summary or (entry.cell.column in repeat.columns and not repeat.item_by_item)

    def anchors(self, role: str, names: Iterable[str]) -> tuple[str, ...]:
        """The names by which links lead to the row of these."""
        if role == "check":
            return tuple(f"check:{name}" for name in names)
        return tuple(anchor for name in names for anchor in (name, *self._aliases.get(name, ())))

    def readers(self, column: EntryColumn) -> list[Entry]:
        return [reader for name in column.names if name in self._readers for reader in self._readers[name]]

    def is_aside(self, entry: Entry) -> bool:
        """Whether a quantity or a check belongs to the full trace alone."""
        return self._are_aside([entry], [entry.name])

    def is_column_aside(self, column: EntryColumn) -> bool:
        """The same for all the items of one."""
        return self._are_aside(column.distinct, column.names)

    def _are_aside(self, entries: Sequence[Entry], names: Sequence[str]) -> bool:
        first = entries[0]
        if all(entry.value is None for entry in entries):
            return True
        if first.role == "check":
            is_guard = first.severity == "refuse" or first.about.helper
            return is_guard and all(entry.value is not False for entry in entries)
        if any(entry.origin == "pinned" for entry in entries) or not self._results.isdisjoint(names):
            return False
        if first.role == "input":
            is_given = any(entry.origin not in ("default", "absent") for entry in entries)
            return not (is_given or self._is_read(names) or self._checked.intersection(names))
        if self.is_tabulated(first):
            return False
        return first.about.helper or (first.domain.kind == "boolean" and self._is_read(names))

    def _is_read(self, names: Iterable[str]) -> bool:
        return any(name in self._readers or name in self.trace.counts for name in names)
