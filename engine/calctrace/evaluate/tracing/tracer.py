"""Evaluates one case and writes down how every value came about."""

import functools
from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import TypeVar

import numpy as np

from calctrace import collector
from calctrace.compile.model import Given, Model
from calctrace.compile.program import CHECK, Node
from calctrace.deferred import amended
from calctrace.errors import Place
from calctrace.evaluate.solving.machine import Machine
from calctrace.evaluate.solving.row import Row, SettledRow
from calctrace.evaluate.tracing import findings
from calctrace.evaluate.tracing.caveats import caveats
from calctrace.evaluate.tracing.columns import item_columns
from calctrace.evaluate.tracing.faults import fault_of
from calctrace.evaluate.tracing.lines.lookups import Survey, is_looked_up, is_open
from calctrace.evaluate.tracing.lines.working import Working, conversion_line
from calctrace.evaluate.tracing.narrative import Narrator
from calctrace.evaluate.tracing.notices import notices
from calctrace.evaluate.tracing.plots import plots
from calctrace.evaluate.tracing.showing import shown_entry, shown_table
from calctrace.evaluate.tracing.view import View, wished_units
from calctrace.functions import FUNCTIONS
from calctrace.notation import tree
from calctrace.read.library import portable_name
from calctrace.read.presentation import Style
from calctrace.trace import Conversion, Entry, Location, TableCopy, Trace, Value
from calctrace.trace.ledger import Ledger
from calctrace.translation import Message, Text, joined

T = TypeVar("T")


@collector.paused()
def traced(model: Model, many: bool = False) -> Trace:
    """Whatever can fail is done here. The rest is written down when it is first read. `many` is as for `Machine`."""
    machine = Machine(model, many)
    row = SettledRow(machine, machine.evaluate())
    if error := fault_of(row):
        raise error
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
        entries={},
        checks={},
        results=program.results,
        repeats=MappingProxyType(program.repeats),
        counts=program.counts,
        atmosphere=next(iter(program.nodes.values())).domain.atmosphere if case.atmosphere and program.nodes else None,
    )


def _quietly(write: Callable[..., T]) -> Callable[..., T]:
    return collector.paused()(np.errstate(all="ignore")(write))


def _origin_of_input(node: Node, given: Given) -> str:
    if given.entry.fitted_to:
        return "fitted"
    if node.reading or given.entry.reading:
        return "reading"
    return "default" if given.is_default else "input"


class _Tracer:
    def __init__(self, row: Row) -> None:
        self.row, self.model = row, row.model
        self.wished = wished_units(self.model)
        self.narrator = Narrator(self.model)
        self.blank = replace(blank_trace(self.model), narrative=self.narrator.narrative())
        self._files: dict[str, str] = {}
        self._valid: dict[str, list[tree.Expr]] = {}
        for node in self.model.program.nodes_where(lambda node: node.role == "validity" and node.source):
            self._valid.setdefault(node.owner, []).append(node.rule)

    def trace(self) -> Trace:
        return self._assembled(self.row, self._worked, None)

    def _shown(self, style: Style, sought: Mapping[str, Entry]) -> Trace:
        """`sought` has the inputs that a study has found, and that nobody typed."""
        view = View(self.row, style, self.wished, sought)

        def write(node: Node) -> Entry:
            return shown_entry(view, node, sought.get(node.name) or self._entry(node))

        return self._assembled(view.row, write, view)

    def _assembled(self, row: Row, write: Callable[[Node], Entry], view: View | None) -> Trace:
        model, program = self.model, self.model.program

        def ledger(names: list[str], mark: str) -> Ledger[Entry]:
            return Ledger(
                [name.removeprefix(mark) for name in names] if mark else names,
                _quietly(lambda name: write(program.nodes[mark + name])),
                lambda name: model.shown(mark + name, row[mark + name]),
            )

        def files() -> MappingProxyType[str, str]:
            found = model.case.files | model.method.files | self.narrator.pictures
            return MappingProxyType({self._location(Place(file)).file: digest for file, digest in found.items()})

        def tables() -> MappingProxyType[str, TableCopy]:
            copies = map(self._table, model.tables)
            return MappingProxyType({copy.name: shown_table(view, copy) if view else copy for copy in copies})

        entries, checks = ledger(program.names("input", "step"), ""), ledger(program.names("check"), CHECK)
        trace: Trace = replace(
            self.blank,
            entries=entries,
            checks=checks,
            files=files,
            warnings=_quietly(lambda: notices(self.row)),
            caveats=lambda: caveats(entries, checks, trace.tables, program.results),
            tables=tables,
            plots=_quietly(lambda: plots(self.row, entries, self.blank.narrative.labels)),
            columns=_quietly(lambda: item_columns(view, entries, checks) if view else ()),
            style=view.style if view else model.case.presentation.style,
            restate=self._shown,
        )
        return trace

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
        )
        if given := model.inputs.get(name):
            return self._given(entry, given, _origin_of_input(node, given))
        if node.formula:
            entry = self._computed(entry, node)
        if pin := model.pins.get(name):
            computed = model.shown(name, self.row.pick(self.row.outcome.computed[name]))
            return self._given(amended(entry, computed=computed, operands=()), pin, "pinned")
        return entry

    def _worked(self, node: Node) -> Entry:
        """The entry with its whole formula worked, as JSON and the workbook want it."""
        entry = amended(self._entry(node), parts=_quietly(lambda: MappingProxyType(self._parts(node))))
        if entry.formula is None or entry.value is None:
            return entry
        formula, is_equation = entry.formula, node.right is not None
        working = functools.cache(_quietly(lambda: Working(self.row, formula, is_equation)))  # a record needs none
        is_void = entry.origin == "pinned" and (entry.computed is None or node.right is not None)
        is_void |= bool(entry.solved and entry.solved.optimum)
        return amended(
            entry, worked=lambda: None if is_void else working().line, lookups=lambda: tuple(working().lookups)
        )

    def _parts(self, node: Node) -> dict[tree.Expr, Value]:
        wanted = list(self._valid.get(node.name, ()))
        roots = [*wanted, *(code.tree for code in (node.formula, node.right, node.when) if code)]
        for part in (part for root in roots for part in tree.walk(root)):
            if is_looked_up(part):
                wanted += [part, *tree.children(part)]
            elif isinstance(part, tree.Series):
                wanted += [item for item in part.items if not isinstance(item, tree.Name)]
        values = ((part, self.row.value(part)) for part in wanted if not isinstance(part, tree.Series))
        found = {part: float(value) for part, value in values if not isinstance(value, tuple)}
        return {part: None if x != x else self.model.texts.get(x, x) for part, x in found.items()}

    def _given(self, entry: Entry, given: Given, origin: str) -> Entry:
        conversion = Conversion(given.source.text.strip(), conversion_line(given.typed)) if given.typed.unit else None
        location, note = self._location(given.source.place), given.entry.note
        if given.entry.fitted_to:
            note = joined(
                "; ", filter(None, [Message("to match {measurements}", measurements=given.entry.fitted_to), note])
            )
        return amended(
            entry,
            origin=origin,
            location=location,
            conversion=conversion,
            note=note,
            uncertainty=given.uncertainty,
        )

    def _computed(self, entry: Entry, node: Node) -> Entry:
        formula = node.rule
        entry = amended(entry, formula=formula, units=node.units, remarks=node.remarks)
        if entry.value is None:
            return amended(entry, operands=tree.names_in(entry.when) if entry.when else ())
        solved, survey = findings.solved(self.row, node), Survey(self.row, formula)
        return amended(
            entry,
            origin="solver" if solved else self._origin(formula),
            operands=tuple(name for name in survey.operands if name != node.name),
            tables=tuple(survey.tables),
            solved=solved,
        )

    def _origin(self, formula: tree.Expr) -> str:
        """A step that is one look-up, unit factors aside, comes from its table."""
        leaves, waiting = list[tree.Expr](), [formula]
        while waiting and len(leaves) < 2:
            node = waiting.pop()
            if is_looked_up(node) or not tree.children(node):
                leaves += [] if isinstance(node, tree.Number) and node.converts else [node]
            else:
                waiting += [x for x, taken in zip(tree.children(node), self.row.taken(node), strict=True) if taken]
        call, *others = leaves or [formula]
        if others or not is_looked_up(call) or is_open(call) or np.isnan(self.row.value(call)):
            return "formula"
        if isinstance(call, tree.Call):
            return FUNCTIONS[call.function].source(*self.row.arguments(call)).origin
        return "table"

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
