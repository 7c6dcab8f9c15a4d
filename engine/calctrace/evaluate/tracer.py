"""Evaluates one case and writes down how every value came about."""

from dataclasses import replace
from types import MappingProxyType

import numpy as np

from calctrace import collector
from calctrace.compile.model import Given, Model
from calctrace.compile.program import Node
from calctrace.errors import Place
from calctrace.evaluate.caveats import caveats
from calctrace.evaluate.faults import fault_of
from calctrace.evaluate.machine import Machine
from calctrace.evaluate.notices import notices
from calctrace.evaluate.plots import plots
from calctrace.evaluate.row import Row, SettledRow
from calctrace.evaluate.working import Working, conversion_line
from calctrace.notation import tree
from calctrace.notation.functions import WATER
from calctrace.notation.text import Text
from calctrace.read.library import portable_name
from calctrace.trace import Conversion, Entry, Location, Solved, TableCopy, Trace, Value


@collector.paused()
def traced(model: Model) -> Trace:
    machine = Machine(model)
    row = SettledRow(machine, machine.evaluate())
    if error := fault_of(row):
        raise error
    with np.errstate(all="ignore"):
        return _Tracer(row).trace()


def blank_trace(model: Model) -> Trace:
    """What a trace says of its case and spec, before anything is computed."""
    program, case, spec = model.program, model.case, model.method.root
    return Trace(
        title=case.title or spec.about.title or Text(spec.id),
        notes=case.notes,
        spec=spec.id,
        spec_about=spec.about,
        source=spec.source,
        case_file=case.path.name,
        files={},
        entries={},
        checks={},
        results=program.results,
        warnings=(),
        caveats=(),
        repeats=MappingProxyType(program.repeats),
        tables={},
        plots=(),
        counts=program.counts,
    )


class _Tracer:
    def __init__(self, row: Row) -> None:
        self.row, self.model = row, row.model
        self.outside: list[tuple[str, tree.Lookup]] = []
        self._files: dict[str, str] = {}
        self._valid: dict[str, list[tree.Expr]] = {}
        for node in self.model.program.nodes.values():
            if node.role == "validity" and node.formula:
                self._valid.setdefault(node.owner, []).append(node.formula.tree)

    def trace(self) -> Trace:
        model = self.model
        program = model.program
        entries = {name: self._entry(program.nodes[name]) for name in program.names("input", "step")}
        checks = {entry.name: entry for entry in (self._entry(program.nodes[n]) for n in program.names("check"))}
        tables = {name: self._table(name) for name in model.tables}
        files = model.case.files | model.method.files
        return replace(
            blank_trace(model),
            files=MappingProxyType({self._location(Place(file)).file: digest for file, digest in files.items()}),
            entries=MappingProxyType(entries),
            checks=MappingProxyType(checks),
            warnings=notices(self.row, entries, checks, self.outside),
            caveats=caveats(entries, checks, tables, program.results),
            tables=MappingProxyType(tables),
            plots=plots(self.row, entries),
        )

    def _location(self, place: Place) -> Location:
        if place.file not in self._files:
            self._files[place.file] = portable_name(place.file, self.model.case.path.parent)
        return Location(self._files[place.file], place.line)

    def _entry(self, node: Node) -> Entry:
        model, name = self.model, node.name
        value = model.shown(name, self.row[name])
        entry = Entry(
            name=node.plain_name,
            role=node.role,
            origin="absent",
            value=value,
            unit=node.domain.unit,
            about=node.about,
            location=self._location(node.rule_place),
            section=node.section,
            cell=node.cell,
            option=node.domain.options.get(value, Text()) if isinstance(value, str) else Text(),
            when=node.when and node.when.tree,
            severity=node.severity,
            advice=node.advice,
            passed_on=node.is_binding and node.formula is not None and isinstance(node.formula.tree, tree.Name),
            domain=node.domain,
            valid=tuple(self._valid.get(name, ())),
            parts=MappingProxyType(self._parts(node)),
        )
        if given := model.inputs.get(name):
            origin = "reading" if node.reading or given.entry.reading else "default" if given.is_default else "input"
            return self._given(entry, given, origin)
        if node.formula:
            entry = self._computed(entry, node)
        if pin := model.pins.get(name):
            computed = model.shown(name, self.row.pick(self.row.outcome.computed[name]))
            worked = entry.worked if computed is not None and not node.right else None
            return self._given(replace(entry, computed=computed, worked=worked, operands=()), pin, "pinned")
        return entry

    def _parts(self, node: Node) -> dict[tree.Expr, Value]:
        wanted = list(self._valid.get(node.name, ()))
        roots = [*wanted, *(code.tree for code in (node.formula, node.right, node.when) if code)]
        for part in (part for root in roots for part in tree.walk(root)):
            if isinstance(part, tree.Lookup) or (isinstance(part, tree.Call) and part.function in (*WATER, "interp")):
                wanted += [part, *(argument for argument in part.arguments if not isinstance(argument, tree.Series))]
            elif isinstance(part, tree.Series):
                wanted += [item for item in part.items if not isinstance(item, tree.Name)]
        found = {part: float(self.row.value(part)) for part in wanted}
        return {part: None if x != x else self.model.texts.get(x, x) for part, x in found.items()}

    def _given(self, entry: Entry, given: Given, origin: str) -> Entry:
        conversion = Conversion(given.source.text.strip(), conversion_line(given.typed)) if given.typed.unit else None
        location, note = self._location(given.source.place), given.entry.note
        return replace(
            entry,
            origin=origin,
            location=location,
            conversion=conversion,
            note=note,
            uncertainty=given.uncertainty,
        )

    def _computed(self, entry: Entry, node: Node) -> Entry:
        formula = node.rule
        entry = replace(entry, formula=formula, empirical=node.empirical, hand_converted=node.hand_converted)
        if entry.value is None:
            return replace(entry, operands=tree.names_in(entry.when) if entry.when else ())
        working = Working(self.row, formula, is_equation=node.right is not None)
        self.outside += [(entry.name, lookup) for lookup in working.outside]
        solved = None
        if node.name in self.row.outcome.solutions:
            task, solution = self.row.outcome.solutions[node.name]
            free = tuple(name for name in task.unknowns if name in self.row.outcome.solutions)
            residual = float(solution.residual[free.index(node.name), 0])
            solved = Solved(int(solution.iterations[0]), residual, int(solution.roots[0]), free)
        return replace(
            entry,
            origin="solver" if solved else _origin(working),
            worked=working.line,
            lookups=tuple(working.lookups),
            operands=tuple(name for name in working.operands if name != node.name),
            solved=solved,
        )

    def _table(self, name: str) -> TableCopy:
        data = self.model.tables[name]
        table = data.table

        def shown(kind: str, number: float) -> Value:
            return None if number != number else self.model.texts[number] if kind == "text" else number

        kinds = [column.domain.kind for column in table.values] * len(data.cells[0])
        return TableCopy(
            name=name,
            about=table.about,
            arguments=table.arguments,
            values=table.values,
            between=table.between,
            outside=table.outside,
            axes=tuple(
                tuple(shown(column.domain.kind, x) for x in axis)
                for column, axis in zip(table.arguments, data.axes, strict=True)
            ),
            cells=tuple(tuple(map(shown, kinds, cells)) for cells in data.cells),
            location=self._location(data.origin.place),
            note=data.origin.note if name in self.model.case.tables else Text(),
        )


def _origin(working: Working) -> str:
    """A step that is one look-up, unit factors aside, comes from its table."""
    numbers = [part for part in tree.walk(working.line) if isinstance(part, tree.Number | tree.String)]
    if not working.lookups or sum(not (isinstance(n, tree.Number) and n.converts) for n in numbers) != 1:
        return "formula"
    call = working.lookups[-1].call
    return "steam" if isinstance(call, tree.Call) and call.function in WATER else "table"
