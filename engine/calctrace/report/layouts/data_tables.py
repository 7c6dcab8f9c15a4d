"""The tables that a calculation read, as an appendix to its report."""

from collections.abc import Iterator

from calctrace.notation.symbols import parse_symbol
from calctrace.notation.text import with_full_stop
from calctrace.notation.tree import Lookup, walk
from calctrace.read.spec import Column as TableColumn
from calctrace.report.layouts.cells import Cells, muted
from calctrace.report.layouts.step_tables import value_column
from calctrace.report.model.document import Block, Column, Folded, Heading, Paragraph, Row, Sign, Table, cell
from calctrace.trace import Location, TableCopy, Value
from calctrace.translation import Message, in_context


def data_tables(cells: Cells, folds: bool) -> Iterator[Block]:
    """Outside the full trace, only the rows that were read."""
    trace, lang = cells.trace, cells.lang
    read: dict[Location, tuple[TableCopy, set[int]]] = {}  # the copies that items of a repeat have are one
    for entry in trace.distinct:
        for use in entry.lookups if entry.tables else ():
            for node in walk(use.call):
                if isinstance(node, Lookup):
                    table = trace.tables[node.table]
                    rows = use.rows if node is use.call else range(len(table.cells))
                    read.setdefault(table.location, (table, set()))[1].update(rows)
    for name, row in (pair for column in trace.columns for pair in column.table_rows):
        read.setdefault(trace.tables[name].location, (trace.tables[name], set()))[1].add(row)
    for table, wanted in read.values():
        about, whole = table.about, list(range(len(table.cells)))
        title = about.title.get(lang)
        yield Heading(f"{title} [{table.name}]" if title and cells.full else title or table.name, 2)
        is_excerpt = not cells.full and len(wanted) < len(whole)
        remarks = [text.get(lang) for text in (about.ref, about.note, table.note) if text]
        if remarks := [*remarks, *([cells.say(Message("The rows that were read"))] if is_excerpt else [])]:
            yield Paragraph((muted(" ".join(map(with_full_stop, remarks))),))
        yield from _rows(cells, table, sorted(wanted) if is_excerpt else whole)
        if is_excerpt and folds:
            yield Folded(cells.say(Message("The whole table")), tuple(_rows(cells, table, whole)))


def _rows(cells: Cells, table: TableCopy, indices: list[int]) -> Iterator[Block]:
    def text(value: Value) -> str:
        return cells.option(value) if isinstance(value, str) else cells.text(value, 12)

    heads = [_head(column, cells.lang) for column in (table.arguments[0], *table.values)]
    if len(table.axes) == 2:
        across = _head(table.arguments[1], cells.lang).head
        lead = cells.say(in_context("table", "across"))
        yield Paragraph((*heads[1].head, muted(f"; {lead}: "), *across))
        heads[1:] = [Column(text(key), "number") for key in table.axes[1]]
    rows = (Row(tuple(cell(text(value)) for value in (table.axes[0][i], *table.cells[i]))) for i in indices)
    yield Table(tuple(heads), tuple(rows))


def _head(column: TableColumn, lang: str) -> Column:
    about = column.about
    sign = Sign(parse_symbol(about.symbol.get(lang) or column.name))
    head = value_column(about.title.get(lang) or sign, column.domain.unit.label.get(lang))
    if about.title and about.symbol and column.domain.kind == "number":
        line = (head.head[0], " ", sign, *head.head[1:])
        return Column(f"{head.head[0]} {value_column(sign, column.domain.unit.label.get(lang)).title}", "number", line)
    return head
