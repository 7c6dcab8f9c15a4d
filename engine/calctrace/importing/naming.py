"""Gives a name to each quantity, repeat, item and table of an outline."""

from dataclasses import dataclass, replace

from calctrace.functions import FUNCTIONS
from calctrace.importing import grammar
from calctrace.importing.addresses import ACROSS, DOWN, Address, around
from calctrace.importing.captions import plain
from calctrace.importing.labels import Label
from calctrace.importing.names import Names, from_symbol, from_title
from calctrace.importing.outline import Outline, Quantity, Repeat
from calctrace.importing.tables import Column, Table
from calctrace.notation import tree

_LONGEST_LABELLED = 60  # items; a longer list is numbered
_TOTALS = {"sum": "Σ {}", "mean": "{}, mean", "max": "{}, max", "min": "{}, min"}


@dataclass
class NamedColumn:
    column: Column
    name: str
    label: Label
    unit: str = ""


@dataclass
class NamedTable:
    table: Table
    name: str
    ref: str
    arguments: list[NamedColumn]
    values: list[NamedColumn]


def name_all(outline: Outline) -> dict[str, NamedTable]:
    """Returns the tables that formulas use, by their numbers."""
    names = Names()
    defined = _defined_names(outline)
    for quantity in outline.singles:
        quantity.label = quantity.label or _label_of_total(outline, quantity)
        if quantity.first in defined:
            quantity.name = names.claim(defined[quantity.first])
    for quantity in outline.quantities:
        quantity.wish = _wish(quantity.label)
    first_to_wish: dict[str, Quantity] = {}
    for quantity in outline.singles:
        if not (quantity.name or quantity.supplies):
            quantity.name = names.claim(*_wishes(outline, quantity, first_to_wish.setdefault(quantity.wish, quantity)))
    for repeat in outline.repeats:
        heading = from_title(outline.labels.text(repeat.heading), 3) if repeat.heading else ""
        sheet = from_title(repeat.first.sheet, 3) if is_named(repeat.first.sheet) else ""
        repeat.name = names.claim(heading or sheet or ("rows" if repeat.block.direction == DOWN else "columns"))
    tables = _tables(outline, names)
    for repeat in outline.repeats:
        _name_columns(outline, repeat, [table.name for table in tables.values()])
    names.reserve(column.name for repeat in outline.repeats for column in repeat.columns)
    for quantity in outline.singles:
        if quantity.supplies and not quantity.name:
            slot = outline.slots[quantity.first]
            assert slot.quantity.repeat is not None
            quantity.name = names.claim(f"{slot.quantity.name}_{slot.quantity.repeat.labels[slot.item]}")
    return tables


def is_named(sheet: str) -> bool:
    """Whether a sheet's name says anything."""
    return sheet.rstrip("0123456789 ").casefold() not in ("sheet", "лист", "tabelle", "feuil", "hoja", "folha", "")


def _wish(label: Label) -> str:
    base = from_symbol(label.name.replace(".", "_") or label.symbol) or from_title(label.title)
    return "_".join(filter(None, (base, from_title(label.qualifier, 3))))


def _wishes(outline: Outline, quantity: Quantity, rival: Quantity) -> list[str]:
    """`rival` was the first to wish for the same name. What sets the two apart is added to it."""
    wish, cell = quantity.wish, quantity.first
    if not wish:
        return [cell.short, f"{from_title(cell.sheet, 2)}_{cell.short}"]
    known = from_title(f"{rival.label.title} {wish}", most_words=None).casefold().split("_")
    fresh = [
        word for word in from_title(quantity.label.title, most_words=None).split("_") if word.casefold() not in known
    ]
    parts = fresh[:1] if not quantity.label.symbol else []
    if cell.sheet != rival.first.sheet:
        parts.append(from_title(cell.sheet, 2))
    if quantity.label.unit != rival.label.unit and quantity.heading == rival.heading:
        parts.append(from_symbol(quantity.label.unit))
    return [wish, *(f"{wish}_{part}" for part in parts if part)]


def _defined_names(outline: Outline) -> dict[Address, str]:
    book, found = outline.book, {}
    for (sheet, name), formula in book.names.items():
        node = grammar.parse("=" + formula, book, Address(sheet or book.sheets[0], 1, 1))
        if isinstance(node, grammar.Reference) and not name.startswith(("_xl", "solver_")) and from_symbol(name):
            found[node.address] = from_symbol(name.replace(".", "_"))
    return found


def _label_of_total(outline: Outline, quantity: Quantity) -> Label:
    """A sum under a column is named after the column."""
    rule = outline.calculation.rule(quantity.first)
    if isinstance(rule.formula, tree.Call) and rule.formula.function in _TOTALS:
        columns = {outline.slot(cell).quantity for cell in rule.reads}
        if len(columns) == 1 and (label := columns.pop().label):
            title = _TOTALS[rule.formula.function].format(label.title or plain(label.symbol))
            return Label(title, name=f"{_wish(label)}_{rule.formula.function}", unit=quantity.label.unit or label.unit)
    return quantity.label


def _name_columns(outline: Outline, repeat: Repeat, tables: list[str]) -> None:
    """A column hides a name around its repeat, so it takes none that the repeat reads."""
    rule = outline.calculation.rule
    read = {
        outline.slot(operand).quantity
        for column in repeat.columns
        for cell in column.filled
        for operand in rule(cell).reads
    }
    names = Names([*tables, repeat.name, *(it.repeat.name if it.repeat else it.name for it in read)])
    for column in sorted(repeat.columns, key=lambda column: column.supplies is not None):
        if column.supplies:
            column.name = names.claim(f"{column.supplies.name}_given")
            continue
        cell, wish = column.first, _wish(column.label)
        place = cell.short.rstrip("0123456789") if repeat.block.direction == DOWN else f"row_{cell.row}"
        column.name = names.claim(wish or place)
    repeat.counter = names.claim("n", "number")
    count = len(repeat.block.offsets)
    if count > _LONGEST_LABELLED or not all(map(from_title, repeat.titles)):
        repeat.titles = []
    labels = (names.claim(from_title(title, 3), is_item=True) for title in repeat.titles)
    repeat.labels = list(labels) or [str(number) for number in range(1, count + 1)]


def _tables(outline: Outline, names: Names) -> dict[str, NamedTable]:
    calculation = outline.calculation
    formulas = (
        part for rule in calculation.cells.values() if rule.role == "step" for part in (rule.formula, rule.when)
    )
    used = {part.table for formula in formulas for part in tree.walk(formula) if isinstance(part, tree.Lookup)}
    names.reserve(FUNCTIONS)
    return {number: _named(outline, calculation.tables[number], names) for number in sorted(used, key=int)}


def _named(outline: Outline, table: Table, names: Names) -> NamedTable:
    inner = Names()

    def named(column: Column, otherwise: str) -> NamedColumn:
        area = around(column.cells) if column.cells else None
        label = Label()
        if area and area.direction and not (len(table.arguments) == 2 and area.direction == ACROSS):
            label = outline.labels.of_strip(area.first, area.last, area.direction)
        return NamedColumn(column, inner.claim(_wish(label) or otherwise), label)

    arguments = [named(column, "key" if column.cells else "position") for column in table.arguments]
    values = [named(column, "y" if column.cells else "position") for column in table.columns]
    cells = [cell for column in (*table.arguments, *table.columns) for cell in column.cells]
    cells = [cell for cell in cells if cell.sheet == cells[0].sheet]
    corner = around(cells).first if cells else None
    heading = outline.labels.heading(corner, replace(Label(), column=corner.column)) if corner else None
    wishes = [
        from_title(outline.labels.text(heading), 3) if heading else "",
        from_title(corner.sheet, 3) if corner and is_named(corner.sheet) else "",
        f"by_{arguments[0].name}",
    ]
    return NamedTable(table, names.claim(*wishes), str(around(cells)) if cells else "", arguments, values)
