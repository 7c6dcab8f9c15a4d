"""Writes the spec: in the workbook's order, a quantity to a paragraph, each with its cell as `ref`."""

import itertools
import re
from collections.abc import Mapping
from typing import NamedTuple

from calctrace.importing import grammar, yaml_text
from calctrace.importing.addresses import Address
from calctrace.importing.captions import PURE, plain, tidy
from calctrace.importing.draft import Draft
from calctrace.importing.formulas import ABSENT, Wording, Wordings
from calctrace.importing.naming import NamedColumn, NamedTable, is_named
from calctrace.importing.outline import Quantity, Repeat
from calctrace.importing.units import UNCHECKED
from calctrace.importing.yaml_text import Lines, Literal, listed
from calctrace.translation import Message, joined

_Keys = dict[str, str | float | bool]
_MOST_NAMED = 4  # in a comment
_NO_VALUE = {"number": "0", "text": '"-"', "truth": "false"}  # the formula of an item that has none


class Owner(NamedTuple):
    """What a line of the spec is about."""

    quantity: Quantity
    items: list[int]


class SpecText:
    def __init__(self, draft: Draft, source: str, lang: str, notes: Mapping[Address, Message]) -> None:
        self.draft, self.outline, self.lang, self.notes = draft, draft.outline, lang, notes
        self.owners: dict[int, Owner] = {}  # by the number of the line
        self._out = out = Lines()
        self._sheets = {quantity.first.sheet for quantity in self.outline.quantities}
        out.pair(0, "format", 2.0)
        title = plain(self.outline.labels.text(self.outline.title_cell)) if self.outline.title_cell else ""
        out.pair(0, "title", title or tidy(source.rpartition(".")[0]))
        out.pair(0, "source", tidy(source))
        self._labels()
        self._inputs()
        self._section("tables", draft.tables)
        for table in draft.tables.values():
            self._table(table)
        self._section("repeats", self.outline.repeats)
        steps = [quantity for quantity in self.outline.singles if not quantity.is_input]
        before = None
        for member in self.outline.members:
            if isinstance(member, Repeat):
                self._repeat(member, before)
            elif not member.is_input:
                before = member
        self._section("steps", steps)
        for heading, group in itertools.groupby(steps, key=self._heading):
            for index, step in enumerate(group):
                self._step(1, step, "" if index else heading)
        self.text = out.text.rstrip() + "\n"

    def _section(self, name: str, content: object) -> None:
        if content:
            self._out.lines += [f"{name}:"] if not self._out.lines[-1] else ["", f"{name}:"]

    def _heading(self, member: Quantity | Repeat) -> str:
        sheet = member.first.sheet
        words = self.outline.section_words(member.heading)
        if len(self._sheets) > 1 and (is_named(sheet) or not words) and sheet.casefold() != words.casefold():
            return f"{sheet}: {words}" if words else sheet
        return words

    def _labels(self) -> None:
        """An item's label is a name. Reports give the sheet's own words for it."""
        titles: dict[str, set[str]] = {}
        for repeat in self.outline.repeats:
            for label, title in itertools.zip_longest(repeat.labels, repeat.titles):
                titles.setdefault(label, set()).add(title or label)
        worded = {label: min(found) for label, found in titles.items() if len(found) == 1 and label not in found}
        self._section("labels", worded)
        for label, title in worded.items():
            self._out.pair(1, label, title)

    def _inputs(self) -> None:
        inputs = [quantity for quantity in self.outline.singles if quantity.is_input]
        self._section("inputs", inputs)
        for heading, group in itertools.groupby(inputs, key=self._heading):
            if heading:
                self._out.add(1, f"# {tidy(heading)}")
            for quantity in group:
                self._input(1, quantity)

    def _about(self, quantity: Quantity) -> _Keys:
        label = quantity.label
        title = ", ".join(filter(None, (label.title, label.qualifier)))
        if quantity.supplies and not quantity.repeat:
            slot = self.outline.slots[quantity.first]
            assert slot.quantity.repeat is not None
            item = (slot.quantity.repeat.titles or slot.quantity.repeat.labels)[slot.item]
            title = f"{title or slot.quantity.name}, {item}"
        symbol = quantity.shown_as
        if label.symbol and symbol == quantity.wish and not (label.qualifier or quantity.supplies):
            symbol = label.symbol  # with its primes and superscripts
        if symbol.replace("{", "").replace("}", "") == quantity.name:
            symbol = ""
        return {"title": title, "symbol": symbol, "unit": quantity.unit}

    def _note(self, cells: list[Address]) -> str:
        found = (
            f"{cell.short}: " + self.notes[cell] if len(cells) > 1 else self.notes[cell]
            for cell in cells
            if cell in self.notes
        )
        return joined(" ", found).get(self.lang)

    def _input(self, depth: int, quantity: Quantity) -> None:
        book, rules = self.outline.book, [self.draft.calculation.rule(cell) for cell in quantity.filled]
        keys = self._about(quantity)
        if quantity in self.draft.options:
            keys["options"] = listed(self.draft.options[quantity] or ["-"])
        if quantity.kind == "truth":
            keys["type"] = "boolean"
        if None in quantity.cells or any(rule.fillers for rule in rules):
            keys["optional"] = True
        keys["ref"] = quantity.ref
        formula = tidy(book.formula(quantity.first))
        if rules[0].role == "frozen":
            frozen = Message(
                "{cell} is {formula}, and {reason}.", cell=quantity.first.short, formula=formula, reason=rules[0].reason
            )
            keys["frozen"] = frozen.get(self.lang)
        elif held := [book.held[cell] for cell in quantity.filled if cell in book.held]:
            keys["frozen"] = held[0].get(self.lang)
        elif (
            formula
            and len({book.formula(cell) for cell in quantity.filled}) == 1
            and not isinstance(self.draft.calculation.formulas.trees[quantity.first], grammar.Constant)
        ):
            keys["note"] = formula
        keys["note"] = self._note(quantity.filled) or keys.get("note", "")
        start = len(self._out.lines)
        self._out.entry(depth, quantity.name, keys)
        self._record_owner(start, Owner(quantity, []))

    def _record_owner(self, start: int, owner: Owner) -> None:
        self.owners |= dict.fromkeys(range(start + 1, len(self._out.lines) + 1), owner)

    def _step(self, depth: int, step: Quantity, section: str = "") -> None:
        wordings, about = self.draft.wordings[step], self._about(step)
        is_hidden = (step.first.sheet, step.first.column) in self.outline.book.hidden_columns
        remarks: _Keys = {"helper": is_hidden or "", "ref": step.ref, "note": self._note(step.filled)}
        conditions: Wordings = {}
        if step.reading == UNCHECKED and any(re.search("[<>=]", wording.when) for wording in wordings):
            wordings, conditions = _apart_from_conditions(wordings, step.condition_name)
        self._paragraph(depth, step, step.name, wordings, {"section": section} | about, remarks)
        if conditions:
            self._paragraph(depth, step, step.condition_name, conditions, {}, {"helper": True})

    def _paragraph(self, depth: int, step: Quantity, name: str, wordings: Wordings, head: _Keys, tail: _Keys) -> None:
        out, start = self._out, len(self._out.lines)
        (usual, items), *exceptions = wordings.items()
        keys = head | {"formula": _formula(usual.formula), "when": _formula(usual.when), "guess": Literal(usual.guess)}
        if step.reading == UNCHECKED:
            keys["empirical"] = Literal(f"true  # {self._why_unchecked(step).get(self.lang)}")
        else:
            keys["units"] = step.reading
        out.entry(depth, name, keys | tail, may_be_short=False)
        self._record_owner(start, Owner(step, items))
        if exceptions and step.repeat:
            out.add(depth + 1, "except:")
            for wording, items in sorted(exceptions, key=lambda pair: pair[1]):
                start = len(out.lines)
                self._exception(depth + 2, _spans(items, step.repeat.labels), wording, usual, step)
                self._record_owner(start, Owner(step, items))
        out.add(0, "")

    def _why_unchecked(self, step: Quantity) -> Message:
        numbers = (quantity for quantity in (step, *self.draft.operands(step)) if quantity.kind == "number")
        names = [it.name for it in dict.fromkeys(numbers) if not it.unit and it.label.unit != PURE]
        if names:
            return Message("no unit is known for {names}", names=", ".join(names[:_MOST_NAMED]))
        return Message("the units do not fit: a label is wrong, or a number in the formula has a unit")

    def _exception(self, depth: int, items: str, wording: Wording, usual: Wording, step: Quantity) -> None:
        formula = wording.formula
        if wording == ABSENT:  # the usual formula can stay, unless it reads other items
            formula = _NO_VALUE[step.kind] if re.search(r"prev\(|next\(|\w\.[^\W\d]", usual.formula) else usual.formula
        keys: _Keys = {"formula": _formula(formula) if formula != usual.formula else ""}
        keys["when"] = _formula(wording.when or "true") if wording.when != usual.when else ""
        keys["guess"] = Literal(wording.guess)
        if keys["when"] or keys["guess"]:
            self._out.entry(depth, items, keys)
        else:
            self._out.pair(depth, items, _formula(formula))

    def _repeat(self, repeat: Repeat, after: Quantity | None) -> None:
        out = self._out
        out.add(1, f"{yaml_text.key(repeat.name)}:")
        out.pair(2, "title", self._heading(repeat) or repeat.item_kind)
        out.pair(2, "after", after.name if after else "")
        if repeat.labels != [str(number + 1) for number in range(len(repeat.labels))]:
            out.pair(2, "items", listed(repeat.labels))
        else:
            out.pair(2, "count", float(len(repeat.labels)))
        inputs = [column for column in repeat.columns if column.is_input]
        steps = [column for column in repeat.columns if not column.is_input]
        if inputs:
            out.add(2, "inputs:")
        for column in inputs:
            self._input(3, column)
        out.add(2, "steps:" if steps or repeat.uses_counter else "")
        if repeat.uses_counter:
            out.entry(3, repeat.counter, {"formula": "index()", "helper": True})
            out.add(0, "")
        section = self._heading(repeat)
        for column in steps:  # each table that the repeat joins keeps its heading
            heading = self._heading(column)
            self._step(3, column, heading if heading != section else "")
            section = heading or section

    def _table(self, named: NamedTable) -> None:
        out, table = self._out, named.table
        out.add(1, f"{yaml_text.key(named.name)}:")
        out.pair(2, "ref", named.ref)
        for section, columns in (("arguments", named.arguments), ("values", named.values)):
            out.add(2, f"{section}:")
            for column in columns:
                out.entry(3, column.name, _column_keys(column))
        if any(column.kind == "number" for column in table.arguments):
            out.pair(2, "between", table.between)
        keys = table.arguments[0].values
        if len(table.arguments) == 2:
            across = table.arguments[1].values
            order = sorted(range(len(across)), key=lambda at: across[at] if isinstance(across[at], float) else at)  # type: ignore[arg-type,return-value]
            out.pair(2, "across", listed(_cell(across[at]) for at in order))
            values = table.columns[0].values
            rows = [(key, *(values[row * len(across) + at] for at in order)) for row, key in enumerate(keys)]
        else:
            rows = list(zip(keys, *(column.values for column in table.columns), strict=True))
        out.add(2, "rows:")
        for row in rows:
            out.add(3, "- " + listed(map(_cell, row)))
        out.add(0, "")


def _apart_from_conditions(wordings: Wordings, name: str) -> tuple[Wordings, Wordings]:
    """The units of a `when` are always checked. So that of an unchecked step becomes a step, which need not be."""
    formulas: Wordings = {}
    conditions: Wordings = {}
    for wording, items in wordings.items():
        formulas.setdefault(wording if wording == ABSENT else wording._replace(when=name), []).extend(items)
        conditions.setdefault(Wording(wording.when or "true"), []).extend(items)
    return formulas, conditions


def _cell(value: float | str | None) -> float | str:
    return "-" if value is None else value


def _column_keys(named: NamedColumn) -> _Keys:
    return {"title": named.label.title, "unit": named.unit, "type": "text" if named.column.kind == "text" else ""}


def _formula(text: str) -> str:
    """Left unquoted where YAML allows, also if it begins with a number or a bracket."""
    is_safe = text and text[0] in "(0123456789" and not any(mark in text for mark in ",\"':#")
    return Literal(text) if is_safe or text in ("true", "false") else text


def _spans(items: list[int], labels: list[str]) -> str:
    spans = []
    for _, group in itertools.groupby(enumerate(sorted(items)), key=lambda pair: pair[1] - pair[0]):
        run = [labels[item] for _, item in group]
        spans += [f"{run[0]}..{run[-1]}"] if len(run) > 2 else run
    return ", ".join(spans)
