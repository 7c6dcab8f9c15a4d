"""Tables of quantities and checks: one result to a row, or the items of a repeat side by side."""

from collections.abc import Iterator, Sequence

from calctrace.report.cells import Cells
from calctrace.report.document import Block, Cell, Column, Line, Paragraph, Row, Sign, Styled, Table, cell
from calctrace.report.inline import plain
from calctrace.trace import Entry

SIDE_BY_SIDE = 5  # a repeat with more items is tabulated an item to a row
_COLUMNS = 7


class StepTables:
    def __init__(self, cells: Cells) -> None:
        self.cells, self.trace = cells, cells.trace
        self._readers: dict[str, list[Entry]] = {}
        for entry in self.trace.entries.values():
            for name in entry.operands:
                self._readers.setdefault(name, []).append(entry)

    def blocks(self, entries: Sequence[Entry]) -> Iterator[Block]:
        """`entries` are all outside repeats, or all of one repeat."""
        columns = by_column(entries)
        first = entries[0]
        labels = self.trace.repeats[first.cell.repeat].labels if first.cell else ()
        if len(labels) <= SIDE_BY_SIDE:
            yield self._table(columns, labels, len(labels))
            return
        assert first.cell is not None
        yield self._table(columns, labels[:1], 1)
        if any(entry.worked for entry in entries):
            text = "Numbers are put in for item {}; the JSON report and “calctrace explain” have them for every item."
            yield Paragraph((Styled(self.cells.say(text).format(labels[0]), "muted"),))
        wanted = self.trace.repeats[first.cell.repeat].columns if first.role == "step" else ()
        chosen = [own for own in columns if own[0].cell and own[0].cell.column in wanted] if wanted else columns
        yield from self.by_item(chosen, labels)

    def by_item(self, columns: Sequence[Sequence[Entry]], labels: Sequence[str]) -> Iterator[Table]:
        cells = self.cells
        for start in range(0, len(columns), _COLUMNS):
            part = columns[start : start + _COLUMNS]
            heads = [Column(self._head(own[0]), "number") for own in part]
            rows = (Row((cell(label), *(cell(cells.result(own[i])) for own in part))) for i, label in enumerate(labels))
            yield Table((Column(cells.say("No."), "symbol"), *heads), tuple(rows))

    def _head(self, entry: Entry) -> str:
        name = entry.cell.column if entry.cell and entry.role == "check" else str(self.cells.symbol(entry))
        return ", ".join(filter(None, (name, self.cells.unit(entry))))

    def _table(self, columns: list[list[Entry]], labels: Sequence[str], shown: int) -> Table:
        say, is_check = self.cells.say, columns[0][0].role == "check"
        results = [Column(label, "number") for label in labels] or [
            Column(say("Verdict" if is_check else "Result"), "number")
        ]
        heads = [Column(say("Check")), Column(say("Condition"), "formula")]
        if not is_check:
            basis = Column(say("Formula or basis"), "formula")
            heads = [
                Column(say("Quantity")),
                Column(say("Symbol"), "symbol"),
                Column(say("Unit"), "unit"),
                basis,
            ]
        return Table((*heads, *results), tuple(self._row(own, own[: shown or 1]) for own in columns))

    def _row(self, own: list[Entry], shown: list[Entry]) -> Row:
        cells, first = self.cells, own[0]
        formulas = self._labelled([(entry, cells.formula(entry)) for entry in own[: max(2, len(shown))]], own)
        working = self._labelled([(entry, line) for entry in shown for line in cells.working(entry)], shown)
        basis: Cell = (*formulas, *working, *cells.basis(first))
        results = [cell(cells.result(entry)) for entry in shown]
        if first.role == "check":
            return Row((cells.title(first), basis, *results))
        readers = (reader for entry in own for reader in self._readers.get(entry.name, ()))
        feeds = {(r.cell.repeat, r.cell.column) if r.cell else r.name: Sign(cells.symbol(r), r.name) for r in readers}
        start = (cells.title(first), cell(Sign(cells.symbol(first))), cell(cells.unit(first)))
        return Row((*start, basis, *results), tuple(entry.name for entry in own), tuple(feeds.values()))

    def _labelled(self, lines: list[tuple[Entry, Line]], items: list[Entry]) -> Iterator[Line]:
        """Each distinct line once, marked with its items unless all of them have it."""
        found: dict[str, tuple[Line, list[str]]] = {}
        for entry, line in lines:
            if line:
                found.setdefault(plain(line, "en"), (line, []))[1].append(entry.cell.item if entry.cell else "")
        covered = len({entry.name for entry, _ in lines})
        for line, labels in found.values():
            if len(labels) == covered and (covered == len(items) or len(items) > SIDE_BY_SIDE):
                yield line
            else:
                onwards = ", …" if len(items) > SIDE_BY_SIDE and labels == [self._label(items[1])] else ""
                yield Styled(f"{', '.join(labels)}{onwards}: ", "muted"), *line

    @staticmethod
    def _label(entry: Entry) -> str:
        return entry.cell.item if entry.cell else ""


def by_column(entries: Sequence[Entry]) -> list[list[Entry]]:
    """The entries of each quantity across its items."""
    columns: dict[str, list[Entry]] = {}
    for entry in entries:
        columns.setdefault(entry.cell.column if entry.cell else entry.name, []).append(entry)
    return list(columns.values())
