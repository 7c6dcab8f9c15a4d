"""A case as a form: what its spec asks for, and what the case gives."""

import contextlib
import functools
import math
import statistics
from collections.abc import Iterator, Mapping
from pathlib import Path

from calctrace.compile.model import compiled
from calctrace.compile.program import CHECK, Node, Program
from calctrace.errors import InputError
from calctrace.notation.numbers import format_number, split_quantity
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.values import Domain
from calctrace.read.case import Case, read_case
from calctrace.read.editing.entries import is_entry, routes
from calctrace.read.editing.spans import Data, data_at, data_of
from calctrace.read.entries import Block, Entries, Entry
from calctrace.read.files import read_text
from calctrace.read.method import read_method
from calctrace.read.schemas import ENTRY_KEYS
from calctrace.read.spec import Method, Repeat, Spec, Table
from calctrace.read.table_rows import TableRows
from calctrace.starters.examples import examples
from calctrace.translation import LANGUAGES, Message, Text, Translatable
from calctrace.workbench.edit.changes import packed
from calctrace.workbench.edit.entries import entry_keys
from calctrace.workbench.edit.values import with_unit
from calctrace.workbench.views.relevance import Relevance
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.titling import Titles
from calctrace.workbench.views.typesetting import symbol_html

_FEW = 12  # inputs, which are all shown at once


def form(request: Request) -> Json:
    case = read_case(request.path)
    method = read_method(case.spec, case.spec_place)
    empty = _without_items(method, case)
    blocks = case.inputs.blocks | dict.fromkeys(empty, Block(("1",), case.place))  # a sample shows the columns
    try:
        program = compiled(method, Entries(case.inputs.values, blocks))
    except InputError:  # the items are at fault, and the form must be there to mend them
        program = compiled(method)
    return _Form(request, case, method, program, empty).data()


def _repeats(method: Method) -> list[Repeat]:
    return [member for spec in method.specs for member in spec.body.members if isinstance(member, Repeat)]


def _without_items(method: Method, case: Case) -> list[str]:
    """The repeats to which neither the spec nor the case has given items."""
    stated = {repeat.name for repeat in _repeats(method) if repeat.labels or repeat.count}
    listed = {name.rpartition(".")[2] for name, block in case.inputs.blocks.items() if block.labels}
    lacking = {repeat.name for repeat in _repeats(method)} - stated - listed
    return [name for name in compiled(method).repeats if name.rpartition(".")[2] in lacking] if lacking else []


@functools.cache
def _places_in_examples(spec: str) -> dict[str, int]:
    """The inputs that the method's examples give, numbered so that each follows what it follows in its example."""
    order: list[str] = []
    for example in examples().values():
        if example.spec == spec and "extends" not in (data := data_of(example.text)):
            place = 0
            for name in routes(data, "inputs"):
                if name not in order:
                    order.insert(place, name)
                place = order.index(name) + 1
    return {name: place for place, name in enumerate(order)}


@functools.lru_cache(maxsize=4096)
def _plain_symbol(spelling: str) -> str:
    return str(parse_symbol(spelling)) if spelling else ""


class _Form:
    def __init__(self, request: Request, case: Case, method: Method, program: Program, empty: list[str]) -> None:
        self.folder, self.lang = request.folder, request.lang
        self.case, self.method, self.program, self.empty = case, method, program, empty
        self.file = data_of(read_text(case.path))
        self.routes = {section: routes(self.file, section) for section in ENTRY_KEYS}
        self.titles = Titles(case, method, program, self.lang)
        self.places = _places_in_examples(method.root.path.stem)
        self.relevance = Relevance(case, method, program)
        self.inputs = [program.nodes[name] for name in program.names("input")]
        self.given_columns = {node.column_name for node in self.inputs if node.name in case.inputs.values}
        live_columns = {node.column_name for node in self.inputs if not self.relevance.is_idle(node)}
        self.has_few = len(live_columns) <= _FEW

    def data(self) -> Json:
        program, case, lang, spec = self.program, self.case, self.lang, self.method.root
        known = {node.name for node in self.inputs}
        strays = [name for name in self._own_names("inputs") if name not in known]
        listed = {"pins": case.pins, "expect": case.expect, "measured": case.measured}
        return {
            "spec": self._about(spec)
            | {"file": self.folder.name(spec.path), "title": spec.about.title.get(lang) or spec.id},
            "groups": self._groups(),
            "strays": [self._field("inputs", name, {}) for name in strays],
            "repeats": [grid for name in program.repeats for grid in self._grid(name)],
            "tables": list(self._tables()),
            **{
                section: [self._field(section, name, given) for name in self._listed(section, given)]
                for section, given in listed.items()
            },
            "names": [self._named(node) for node in program.nodes.values() if node.role != "validity"],
            "results": list(program.results),
            "sweeps": case.sweep is not None,
        }

    def _named(self, node: Node) -> list[str]:
        has_symbol = node.role != "check" and node.domain.kind == "number"
        unit, symbol = node.domain.unit, _plain_symbol(node.about.symbol.get(self.lang)) if has_symbol else ""
        return [node.plain_name, node.role, self.titles.of(node), unit.label.get(self.lang), unit.text, symbol]

    def _about(self, spec: Spec) -> Json:
        return {"note": spec.about.note.get(self.lang), "source": spec.source.get(self.lang)}

    def _groups(self) -> list[Json]:
        """Inputs stand under the title of the spec that declares them. The groups come in the examples' order."""
        specs, groups = {str(spec.path): spec for spec in self.method.specs}, dict[str, Json]()
        for node in (node for node in self.inputs if not node.cell):
            spec = specs[node.place.file]
            title = "" if spec is self.method.root else spec.about.title.get(self.lang)
            group = groups.setdefault(title, self._about(spec) | {"title": title, "fields": []})
            group["fields"].append(self._field("inputs", node.name, self.case.inputs.values))

        def place(group: Json) -> int:
            found = [self.places[field["name"]] for field in group["fields"] if field["name"] in self.places]
            return statistics.median_low(found) if found else len(self.places)

        return sorted(groups.values(), key=place)

    def _rank(self, node: Node) -> str:
        """A main input is shown at once, a rare one on request, and an idle one only if the case gives it."""
        if self.relevance.is_idle(node):
            return "idle"
        if self.has_few or node.column_name in self.given_columns or self.relevance.is_needed(node):
            return "main"
        is_choice = node.domain.kind != "number" and not node.optional
        is_customary = node.name in self.places
        return "main" if is_choice or (is_customary and self.relevance.is_surely_read(node)) else "rare"

    def _own_names(self, section: str) -> list[str]:
        return [name for name, route in self.routes[section].items() if is_entry(data_at(self.file, route), section)]

    def _listed(self, section: str, given: dict[str, Entry]) -> list[str]:
        return list(dict.fromkeys([*given, *self._own_names(section)]))

    def _field(self, section: str, name: str, given: dict[str, Entry]) -> Json:
        lang, route, entry = self.lang, self.routes[section].get(name), given.get(name)
        written = entry_keys(data_at(self.file, route)) if route else {}
        field: Json = {"name": name, "section": section, "route": route}
        field["own"] = {key: wording(value, lang) for key, value in written.items()}
        if entry and entry.value and entry.value.place.file != str(self.case.path):
            origin = self.folder.name(Path(entry.value.place.file))
            field |= {"fallback": entry.value.text, "origin": origin, "inherited": entry.note.get(lang)}
        node = self.program.nodes.get(name) or self.program.nodes.get(CHECK + name)
        if node is None:
            return field
        domain, about = node.domain, node.about
        if section == "inputs" and node.role == "input":
            field["rank"] = self._rank(node)
            if "fallback" not in field:
                field["fallback"] = node.default.value.text if node.default and node.default.value else ""
                field |= {
                    "required": self.relevance.is_needed(node),
                    "computed": not node.default and bool(node.source),
                }
        elif section != "inputs" and "fallback" not in field:
            field["required"] = True
        options: Mapping[str, Translatable] = (
            {"true": Message("yes"), "false": Message("no")} if domain.kind == "boolean" else domain.options
        )
        symbol = about.symbol.get(lang) or name.rpartition(".")[2]
        symbol = "" if options and name.endswith(symbol) else symbol
        if "value" in written:
            field["own"]["value"], field["suffix"] = _without_unit(field["own"]["value"], domain)
        if "tolerance" in written:
            field["own"]["tolerance"] = field["own"]["tolerance"].removesuffix(f" {domain.unit.text}")
        if domain.kind == "number":
            field["spelling"] = field.get("suffix", "").strip() or domain.unit.text
        return field | {
            "fallback": _without_unit(field.get("fallback", ""), domain)[0],
            "title": about.title.get(lang) if section == "inputs" else self.titles.of(node),
            "symbol": symbol_html(symbol) if symbol else "",
            "unit": domain.unit.label.get(lang),
            "range": _range(domain, lang),
            "options": [[option, title.get(lang)] for option, title in options.items()],
            "about": " ".join(filter(None, (about.note.get(lang), about.ref.get(lang)))),
            "reading": node.reading,
        }

    def _grid(self, name: str) -> Iterator[Json]:
        repeat, given = self.program.repeats[name], self.case.inputs.values
        labels = () if name in self.empty else repeat.labels
        cells: dict[str, dict[str, Json]] = {label: {} for label in labels}
        whole: dict[str, dict[str, Data]] = {label: {} for label in labels}
        for node in self.inputs:
            if node.cell and node.cell.repeat == name and labels:
                cells[node.cell.item][node.cell.column] = self._field("inputs", node.name, given)
                of_item = node.default if node.default and node.default.place != node.place else None
                if entry := given.get(node.name) or of_item:
                    whole[node.cell.item][node.cell.column] = _restated(entry, node.domain.unit.text)
        if labels and not any(cells.values()):
            return
        route = self.routes["inputs"].get(name)
        yield {
            "name": name,
            "title": repeat.title.get(self.lang) or name,
            "labels": labels,
            "titles": list(map(self.titles.of_item, labels)),
            "columns": list(dict.fromkeys(column for item in cells.values() for column in item)),
            "cells": list(cells.values()),
            "counted": any(one.count and one.name == name.rpartition(".")[2] for one in _repeats(self.method)),
            "route": route,
            # To add or remove an item, a case must first state them all, in place of its dotted names.
            "whole": None if route else packed(dict(whole)),
            "dotted": [at for key, at in self.routes["inputs"].items() if key.startswith(f"{name}.") and len(at) == 2],
        }

    def _tables(self) -> Iterator[Json]:
        for name, table in self.program.tables.items():
            yield _table(name, table, self.case.tables.get(name, table.rows), self.lang) | {
                "wanted": table.rows is None,
                "given": name in self.case.tables,
            }


def _table(name: str, table: Table, rows: TableRows | None, lang: str) -> Json:
    columns = [
        {"name": column.name, "title": column.about.title.get(lang), "unit": column.domain.unit.label.get(lang)}
        | {"spelling": column.domain.unit.text}
        for column in (*table.arguments, *table.values)
    ]
    return {
        "name": name,
        "title": table.about.title.get(lang),
        "about": table.about.note.get(lang),
        "columns": columns,
        "twoWay": len(table.arguments) == 2,
        "across": [cell.text for cell in rows.across] if rows else [],
        "rows": [[cell.text for cell in row] for row in rows.rows] if rows and not rows.file else [],
        "file": Path(rows.file[0]).name if rows and rows.file else "",
    }


def _without_unit(typed: str, domain: Domain) -> tuple[str, str]:
    """Where a value spells out the declared unit, the field shows its number, and the file keeps the unit."""
    with contextlib.suppress(InputError):
        unit = split_quantity(typed)[1] if domain.kind == "number" else ""
        if unit and typed.endswith(unit) and domain.convert("", typed).unit is None:
            number = typed.removesuffix(unit).rstrip()
            return number, typed.removeprefix(number)
    return typed, ""


def _range(domain: Domain, lang: str) -> str:
    low, above, high = (
        format_number(x, 10, lang) if math.isfinite(x) else "" for x in (domain.low, domain.above, domain.high)
    )
    if above and domain.above >= domain.low:
        return f"> {above}; ≤ {high}" if high else f"> {above}"
    return f"{low}…{high}" if low and high else f"≥ {low}" if low else f"≤ {high}" if high else ""


def wording(value: Data, lang: str) -> str:
    if isinstance(value, dict):
        return Text(*(str(value.get(language) or "") for language in Text._fields)).get(lang)
    return value if isinstance(value, str) else ""


def _restated(entry: Entry, unit: str) -> Data:
    written = entry.note if isinstance(entry.note, Text) else Text(*map(entry.note.get, LANGUAGES))
    note: dict[str, Data] = {lang: text for lang, text in written._asdict().items() if text}
    keys: dict[str, Data] = {
        "value": with_unit(entry.value.text, unit) if entry.value else None,
        "uncertainty": entry.spread.text if entry.spread else None,
        "reading": "true" if entry.reading else None,
        "note": note if len(note) > 1 else entry.note.get("en"),
    }
    keys = {key: value for key, value in keys.items() if value}
    return keys["value"] if list(keys) == ["value"] else keys
