"""Gives a name to each quantity, repeat, item and table of an outline."""

from collections import defaultdict
from dataclasses import dataclass, replace

from calctrace.functions import FUNCTIONS
from calctrace.importing import grammar
from calctrace.importing.addresses import ACROSS, DOWN, Address, around
from calctrace.importing.captions import PURE, plain, says_total
from calctrace.importing.labels import Label
from calctrace.importing.names import Names, from_symbol, from_title, words_of
from calctrace.importing.namesakes import Wish, granted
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
        quantity.label = _label_of_total(outline, quantity) or quantity.label
        if quantity.first in defined:
            quantity.name = names.claim(defined[quantity.first])
    for quantity in outline.quantities:
        quantity.wish = _wish(quantity.label)
    _name(outline, [quantity for quantity in outline.singles if not (quantity.name or quantity.supplies)], names)
    wishes = [_wish_of_repeat(outline, repeat) for repeat in outline.repeats]
    for repeat, (name, _) in zip(outline.repeats, granted(wishes, names), strict=True):
        repeat.name = name
    tables = _tables(outline, names)
    for repeat in outline.repeats:
        _name_columns(outline, repeat, [table.name for table in tables.values()])
    names.reserve(column.name for repeat in outline.repeats for column in repeat.columns)
    typed = [quantity for quantity in outline.singles if quantity.supplies and not quantity.name]
    for quantity in typed:
        column, item = outline.slots[quantity.first]
        assert column.repeat is not None
        quantity.wish = f"{column.name}_{column.repeat.labels[item]}"
    _name(outline, typed, names)
    _show_sheets(outline)
    return tables


def _show_sheets(outline: Outline) -> None:
    """A report shows d_pump as d, unless it also stands away from its sheet: in another's formula, or as a result."""
    sheets: dict[Quantity, set[str]] = defaultdict(set)
    for cell, rule in outline.calculation.cells.items():
        for read in rule.reads if cell in outline.slots else ():
            sheets[outline.slot(read).quantity].add(cell.sheet)
    for quantity in outline.quantities:
        is_result = not (quantity in sheets or quantity.is_input or quantity.repeat)
        if is_result or sheets[quantity] - {quantity.first.sheet} or not quantity.shown_as:
            quantity.shown_as = quantity.name


def is_named(sheet: str) -> bool:
    """Whether a sheet's name says anything."""
    return sheet.rstrip("0123456789 ").casefold() not in ("sheet", "лист", "tabelle", "feuil", "hoja", "folha", "")


def _wish(label: Label) -> str:
    base = from_symbol(label.name.replace(".", "_") or label.symbol) or from_title(label.title)
    return "_".join(filter(None, (base, from_title(label.qualifier, 3))))


def _name(outline: Outline, quantities: list[Quantity], names: Names) -> None:
    wishes = [_wish_of_quantity(outline, quantity) for quantity in quantities]
    for quantity, found in zip(quantities, granted(wishes, names), strict=True):
        quantity.name, quantity.shown_as = found
        label, ending = quantity.label, found.on_its_sheet.removeprefix(quantity.wish).split("_")
        is_told_by_group = any(word in ending for word in words_of(label.group))
        if is_told_by_group and label.group != label.title and not label.qualifier:
            quantity.label = replace(label, qualifier=label.group)  # so that its title differs too


def _wish_of_quantity(outline: Outline, quantity: Quantity) -> Wish:
    cell, label = quantity.first, quantity.label
    places = [cell.short]
    if quantity.repeat:
        is_down = quantity.repeat.block.direction == DOWN
        places.insert(0, cell.short.rstrip("0123456789") if is_down else f"row_{cell.row}")
    name = quantity.wish or places.pop(0)
    unit = label.unit.replace("%", "percent").replace("^", "") if label.unit != PURE else ""
    headings = (_heading_words(outline, it) for it in (quantity.heading, outline.labels.outer_heading(cell)))
    return Wish(name, cell.sheet, (label.title, label.qualifier, label.group, unit, *headings), tuple(places))


def _wish_of_repeat(outline: Outline, repeat: Repeat) -> Wish:
    """Its heading, or what its items are, or its sheet, or what it comes to."""
    cell, heading = repeat.first, _heading_words(outline, repeat.heading)
    outcome = repeat.columns[-1].label.title
    sources = (heading, repeat.item_kind, cell.sheet if is_named(cell.sheet) else "")
    name = next(filter(None, (from_title(text, 3) for text in sources)), "")
    name = name or ("rows" if repeat.block.direction == DOWN else "columns")
    outer = _heading_words(outline, outline.labels.outer_heading(cell))
    sheet = "" if name == from_title(cell.sheet, 3) else cell.sheet
    return Wish(name, sheet, (heading, repeat.item_kind, outer, outcome), (cell.short,))


def _heading_words(outline: Outline, heading: Address | None) -> str:
    """A formula that stands for a heading gives no name."""
    text = outline.section_words(heading)
    return "" if "=" in text else text


def _defined_names(outline: Outline) -> dict[Address, str]:
    book, found = outline.book, {}
    for (sheet, name), formula in book.names.items():
        node = grammar.parse("=" + formula, book, Address(sheet or book.sheets[0], 1, 1))
        if isinstance(node, grammar.Reference) and not name.startswith(("_xl", "solver_")) and from_symbol(name):
            found[node.address] = from_symbol(name.replace(".", "_"))
    return found


def _label_of_total(outline: Outline, quantity: Quantity) -> Label | None:
    """A sum under a column is named after the column, unless its label says more than "Total"."""
    rule, label = outline.calculation.rule(quantity.first), quantity.label
    if not (isinstance(rule.formula, tree.Call) and rule.formula.function in _TOTALS):
        return None
    columns = {outline.slot(cell).quantity for cell in rule.reads}
    if len(columns) != 1 or not (summed := columns.pop().label):
        return None
    for text in (label.title, label.qualifier, label.name):
        if text not in ("", summed.title) and not (says_total(text) and len(text.split()) == 1):
            return None
    title = _TOTALS[rule.formula.function].format(summed.title or plain(summed.symbol))
    name = f"{_wish(summed)}_{rule.formula.function}"
    return replace(summed, title=title, symbol="", name=name, unit=summed.unit or label.unit)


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
    _name(outline, [column for column in repeat.columns if not column.supplies], names)
    for column in repeat.columns:
        if column.supplies:
            column.name = names.claim(f"{column.supplies.name}_given")
    repeat.counter = names.claim("n", "number")
    count = len(repeat.block.offsets)
    if count > _LONGEST_LABELLED or not all(map(from_title, repeat.titles)):
        repeat.titles = []
    wishes = [Wish(from_title(title, 3), clues=(title,)) for title in repeat.titles]
    labels = [found.name for found in granted(wishes, names, are_items=True)]
    repeat.labels = labels or [str(number) for number in range(1, count + 1)]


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
