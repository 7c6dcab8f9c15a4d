"""Tables of quantities and checks: one result to a row, or the items of a repeat side by side."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from calctrace.notation.numbers import localised
from calctrace.notation.tree import Name
from calctrace.report.layouts.cells import Cells, listed, lowered, muted
from calctrace.report.layouts.usage import Usage
from calctrace.report.model.document import Block, Cell, Column, Line, Paragraph, Row, Sign, Styled, Table, cell
from calctrace.report.model.inline import plain
from calctrace.trace import Entry, EntryColumn
from calctrace.translation import Message

SIDE_BY_SIDE = 5  # a repeat with more items is tabulated an item to a row
_MOST_UNLIKE = 20  # items that are each worked, where they differ in which steps they have
_SHORT = 130  # letters
_COLUMNS = 7
_FEWEST_ZEROS = 3  # inputs that are zero by default, for them to share a row
_PINNED = Message("pinned")
_RESULT_HEADS = {"check": Message("Verdict"), "input": Message("Value"), "step": Message("Result")}


class StepTables:
    """`folded` writes the lines that a row unfolds, for a format that can."""

    def __init__(self, cells: Cells, usage: Usage, folded: Cells | None = None) -> None:
        self.cells, self.usage, self.folded, self.trace = cells, usage, folded, cells.trace
        self._told: set[str] = set()  # the helper steps whose value a row has stated

    def _taken_over(self, entries: list[Entry]) -> Iterator[Paragraph]:
        """Outside the full trace, only those that change their symbol."""
        distinct: dict[str, Line] = {}  # uses within a use pass the same values on again
        for entry in entries:
            assert entry.formula is not None
            (source,) = self.cells.math(entry.formula, entry).signs.values()
            symbol = self.cells.symbol(entry)
            is_same = source.symbol == symbol or self.cells.goes_by_title(entry)
            if self.cells.full or not is_same:
                said: Line = (source,) if is_same else (Sign(symbol), " = ", source)
                distinct.setdefault(plain(said, "en"), said)
        if distinct:
            yield Paragraph(listed(list(distinct.values()), muted(self.cells.say(Message("Taken over")) + ": "), ", "))

    def blocks(self, columns: Sequence[EntryColumn]) -> Iterator[Block]:
        """`columns` are all outside repeats, or all of one repeat."""
        yield from self._taken_over([column.first for column in columns if self.usage.is_passed_on(column.first)])
        columns = [column for column in columns if not self.usage.is_passed_on(column.first)]
        if not columns:
            return
        place = columns[0].first.cell
        labels = self.trace.repeats[place.repeat].labels if place else ()
        if not place or len(labels) <= SIDE_BY_SIDE:
            yield self._table(columns, labels, range(len(labels) or 1))
            return
        wanted = self.trace.repeats[place.repeat].columns if columns[0].first.role == "step" else ()
        chosen = [column for column in columns if column.first.cell and column.first.cell.column in wanted]
        # For each item, which of the columns have a value in it.
        present = list(zip(*([entry.value is not None for entry in column.alike] for column in columns), strict=False))
        if len(set(present)) > 1 and len(labels) <= _MOST_UNLIKE and not labels[0].isdecimal():
            yield from self._few_at_a_time(columns, labels)
            yield from self.by_item(chosen, labels)
            return
        # The numbers are those of the last item that has the most of them; the first is often a row of zeros.
        yield from self._of_sample(columns, labels, max(reversed(range(len(present))), key=lambda i: sum(present[i])))
        yield from self.by_item(chosen if wanted else columns, labels)

    def _few_at_a_time(self, columns: Sequence[EntryColumn], labels: Sequence[str]) -> Iterator[Table]:
        size = math.ceil(len(labels) / math.ceil(len(labels) / SIDE_BY_SIDE))
        for start in range(0, len(labels), size):
            positions = range(len(labels))[start : start + size]
            parts = (column.part(positions) for column in columns)
            if applying := [part for part in parts if any(entry.value is not None for entry in part.distinct)]:
                yield self._table(applying, labels[start : start + size], range(len(positions)))

    def _of_sample(self, columns: Sequence[EntryColumn], labels: Sequence[str], sample: int) -> Iterator[Block]:
        label = labels[sample]
        head = self.cells.say(Message("No. {item}", item=label)) if label.isdecimal() else label
        yield self._table(columns, [head], [sample])
        if self.cells.full and any(column[sample].worked for column in columns):
            note = Message(
                "Numbers are put in for item {item}; the JSON report and “calctrace explain” have them for every item.",
                item=label,
            )
            yield Paragraph((muted(self.cells.say(note)),))

    def of_item(self, entries: Sequence[Entry], brief: Collection[str] = ()) -> Iterator[Block]:
        """Entries of one item of a repeat: a table of its inputs and steps, and one of its checks.

        The steps named in `brief` show only their numbers.
        """
        yield from self._taken_over([entry for entry in entries if self.usage.is_passed_on(entry)])
        quantities = [entry for entry in entries if entry.role != "check" and not self.usage.is_passed_on(entry)]
        if quantities:
            yield self._table(list(map(_alone, quantities)), (), [0], brief)
        if checks := [entry for entry in entries if entry.role == "check"]:
            yield self._table(list(map(_alone, checks)), (), [0])

    def by_item(self, columns: Sequence[EntryColumn], labels: Sequence[str], width: int = _COLUMNS) -> Iterator[Table]:
        """A row for each item, in tables of `width` columns."""
        say = self.cells.say
        first = Column(say(Message("No.")), "symbol") if labels[0].isdecimal() else Column(say(Message("Item")))
        items = [cell(self.cells.label(label)) for label in labels]
        for start in range(0, len(columns), width):
            part = columns[start : start + width]
            rows = map(Row, zip(items, *map(self._tabulated, part), strict=True))
            yield Table((first, *(self._head(column.first) for column in part)), tuple(rows))

    def _tabulated(self, column: EntryColumn) -> Iterator[Cell]:
        cells = self.cells
        units = {entry.name: self._odd_unit(entry, column) for entry in column.distinct}
        for position, (name, entry) in enumerate(zip(column.names, column.alike, strict=True)):
            if entry.origin == "pinned":
                text = f"{self.result(column, position).text} ({cells.say(_PINNED)})"
                yield cell(Styled(text, "warn", name))
            elif entry.figure:
                yield ((Styled(localised(column.figure(name), cells.lang) + units[entry.name], "", name),),)
            else:  # a text, a verdict or no value, which all that it stands in for share
                result = cells.named_result(entry)
                yield cell(replace(result, name=result.name.removesuffix(entry.name) + name))

    def result(self, column: EntryColumn, position: int, style: str = "") -> Styled:
        result = self.cells.named_result(column[position], style)
        return replace(result, text=result.text + self._odd_unit(column[position], column))

    def _odd_unit(self, entry: Entry, column: EntryColumn) -> str:
        """A table gives the unit of the first item. An item that is shown in another has that beside its number."""
        unit = self.cells.unit(entry)
        return f"\u00a0{unit}" if entry.figure and unit != self.cells.unit(column.first) else ""

    def _head(self, entry: Entry) -> Column:
        if entry.cell and (entry.role == "check" or self.cells.goes_by_title(entry)):
            return Column(entry.about.title.get(self.cells.lang) or entry.cell.column, "number")
        return value_column(Sign(self.cells.symbol(entry), entry.name), self.cells.unit(entry))

    def _table(
        self, columns: Sequence[EntryColumn], labels: Sequence[str], shown: Sequence[int], brief: Collection[str] = ()
    ) -> Table:
        """A row for each of `columns`, with the values of the items at the positions `shown`, under `labels`."""
        say, role = self.cells.say, columns[-1].first.role
        results = [Column(self.cells.label(label), "number") for label in labels]
        heads = [Column(say(Message("Check"))), Column(say(Message("Condition")), "formula")]
        if role != "check":
            basis = Column(say(Message("Basis") if role == "input" else Message("Formula or basis")), "formula")
            heads = [*self.heads(), basis]
        zeros = [column.first for column in columns if not self.cells.full and _is_plain_zero(column.first)]
        if len(zeros) >= _FEWEST_ZEROS:
            columns, last_rows = [column for column in columns if column.first not in zeros], [self._zeros(zeros)]
        else:
            last_rows = []
        rows = [self._row(column, shown, column.first.name in brief) for column in columns]
        return Table((*heads, *(results or [Column(say(_RESULT_HEADS[role]), "number")])), (*rows, *last_rows))

    def heads(self) -> tuple[Column, ...]:
        say = self.cells.say
        return (
            Column(say(Message("Quantity"))),
            Column(say(Message("Symbol")), "symbol"),
            Column(say(Message("Unit")), "unit"),
        )

    def _zeros(self, entries: list[Entry]) -> Row:
        cells = self.cells
        named: list[Line] = [(f"{e.about.title.get(cells.lang)} ", Sign(cells.symbol(e), e.name)) for e in entries]
        anchors = self.usage.anchors("input", (entry.name for entry in entries))
        return Row(((listed(named, "", "; "),), (), (), cell(muted(cells.say(Message("default")))), cell("0")), anchors)

    def _row(self, column: EntryColumn, positions: Sequence[int], is_brief: bool) -> Row:
        cells, first, shown = self.cells, column.first, [column[position] for position in positions]
        basis, more = self._numbers(first) if is_brief else self._basis(cells, column, shown), Cell()
        if self.folded:
            said = {plain(line, "en") for line in basis}
            lines = (*self._basis(self.folded, column, shown), (muted(f"{first.column_name}, {first.location}"),))
            more = tuple(line for line in lines if plain(line, "en") not in said)
        results = [cell(self.result(column, position)) for position in positions]
        anchors = self.usage.anchors(first.role, column.names)
        if first.role == "check":
            return Row((cells.cited_title(first), basis, *results), anchors, more=more)
        feeds = {reader.column_name: Sign(cells.symbol(reader), reader.name) for reader in self.usage.readers(column)}
        start = (cells.cited_title(first), cells.own_sign(first), cell(cells.unit(first)))
        return Row((*start, basis, *results), anchors, tuple(feeds.values()), more)

    def _numbers(self, entry: Entry) -> Cell:
        """The line of numbers with no formula before it, or the formula where no numbers are put in."""
        line = next(self.cells.numbers(entry), ())
        return (line[1:] if line[:1] == ("= ",) else self.cells.formula(entry),)

    def _basis(self, cells: Cells, column: EntryColumn, shown: list[Entry]) -> Cell:
        if column.first.when and all(entry.origin == "absent" for entry in column.distinct):
            return tuple(cells.working(column.first))  # its formula plays no part in this case
        names = {entry.name for entry in shown}
        names.update(entry.name for entry in column.distinct if entry.origin == "pinned" or entry.note)
        told = [column[position] for position, name in enumerate(column.names) if name in names]
        present = [entry for entry in column.distinct if cells.full or entry.value is not None]
        of_kind = {entry.name: cells.formula(entry) for entry in present}
        of_item = zip(column.items, column.stand_ins, strict=True)
        formulas = self._labelled([(item, of_kind[name]) for item, name in of_item if name in of_kind], column)
        worked = told if cells.full else self._samples(told)
        sampled = {entry.name for entry in worked}
        reasons = {entry.name: list(cells.reasons(entry)) for entry in told}
        said = {plain(line, "en") for name in sampled for line in reasons[name]}
        lines: list[tuple[str, Line]] = []
        for entry in told:  # the items that are not worked only share in the reasons of those that are
            shared = [line for line in reasons[entry.name] if plain(line, "en") in said]
            numbers = cells.numbers(entry) if entry.name in sampled else ()
            lines += [(item_of(entry), line) for line in (*numbers, *shared, *cells.origin(entry))]
        lines += [(item_of(entry), line) for entry in worked for line in self._helpers(cells, entry)]
        return *formulas, *self._labelled(lines, column, len(told) == 1), *cells.basis(present[0], worked)

    def _samples(self, entries: list[Entry]) -> list[Entry]:
        """Numbers are put in for every item if they fit one line; otherwise for the last of those with one formula."""
        cells = self.cells
        if len(entries) == 1:
            return entries
        forms: dict[str, list[Entry]] = {}
        for entry in (entry for entry in entries if entry.value is not None):
            forms.setdefault(plain(cells.formula(entry), "en"), []).append(entry)
        least = sum(len(self._line(alike[-1])) * len({entry.figure for entry in alike}) for alike in forms.values())
        if least <= _SHORT:  # so the other items are worth working
            lines = {plain(line, "en") for entry in entries for line in cells.numbers(entry)}
            if sum(len(line) + 6 for line in lines) <= _SHORT:
                return entries
        special = (entry for entry in entries if entry.value is False or entry.origin == "pinned")
        return [*(alike[-1] for alike in forms.values()), *special]

    def _line(self, entry: Entry) -> str:
        return plain(next(self.cells.numbers(entry), ()), "en")

    def _helpers(self, cells: Cells, reader: Entry) -> Iterator[Line]:
        """A helper step has no row, so the first row that reads it says what it is."""
        helpers = (self.trace.entries[name] for name in reader.operands if name in self.usage.helpers)
        for entry in () if cells.full else helpers:
            if entry.figure and entry.name not in self._told and self.usage.is_aside(entry):
                self._told.add(entry.name)
                value = f" = {cells.result(entry)} {cells.unit(entry)}".rstrip()
                title = muted(f" ({lowered(entry.about.title.get(cells.lang))})" if entry.about.title else "")
                yield muted(cells.say(Message("where")) + " "), cells.math(Name(entry.name), reader), value, title

    def _labelled(self, lines: list[tuple[str, Line]], column: EntryColumn, alone: bool = False) -> Iterator[Line]:
        """Each distinct line once, marked with its items unless all have it or it is of a sample item, `alone`."""
        texts = {key: plain(line, "en") for key, line in {id(line): line for _, line in lines if line}.items()}
        found: dict[str, tuple[Line, list[str]]] = {}
        for item, line in lines:
            if line:
                found.setdefault(texts[id(line)], (line, []))[1].append(item)
        is_long = len(column) > SIDE_BY_SIDE

        def is_shared(items: list[str]) -> bool:
            return len(items) == len(column) or (alone and is_long)

        for line, items in sorted(found.values(), key=lambda pair: is_shared(pair[1]) and pair[0][0] != "= "):
            if is_shared(items) or (len(found) == 1 and len(items) == sum(e.value is not None for e in column.alike)):
                yield line
            elif is_long and 2 < len(items) == column.items.index(items[-1]) - column.items.index(items[0]) + 1:
                yield muted(f"{self.cells.label(items[0])} … {self.cells.label(items[-1])}: "), *line
            else:
                yield muted(f"{', '.join(map(self.cells.label, items))}: "), *line


def _alone(entry: Entry) -> EntryColumn:
    names = (entry.name,)
    return EntryColumn({entry.name: entry}, lambda _: entry.figure, names, (item_of(entry),), names)


def _is_plain_zero(entry: Entry) -> bool:
    is_zero = entry.origin == "default" and isinstance(entry.value, float) and not entry.value
    return is_zero and not (entry.cell or entry.note or entry.uncertainty or entry.unit.offset)


def item_of(entry: Entry) -> str:
    return entry.cell.item if entry.cell else ""


def value_column(name: str | Sign, unit: str) -> Column:
    """A column of numbers, headed like "t, °C"."""
    head = (name, f", {unit}") if unit else (name,)
    return Column(plain(head, "en"), "number", head)


def grouped(columns: Iterable[EntryColumn], by_section: bool = False) -> list[list[EntryColumn]]:
    """Columns by the table that they go in."""
    groups: dict[tuple[int, str], list[EntryColumn]] = {}
    for column in columns:
        first = column.first
        key = (first.section.number if by_section else 0, first.cell.repeat if first.cell else "")
        groups.setdefault(key, []).append(column)
    return [group for _, group in sorted(groups.items(), key=lambda item: (item[0][0], bool(item[0][1])))]


def parts_with(columns: Iterable[EntryColumn], names: Iterable[str]) -> list[EntryColumn]:
    """The items that `names` has of each column, in its order."""
    wanted = dict.fromkeys(names)
    places = {name: (column, i) for column in columns for i, name in enumerate(column.names) if name in wanted}
    found: dict[str, tuple[EntryColumn, list[int]]] = {}
    for column, position in map(places.__getitem__, wanted):
        found.setdefault(column.names[0], (column, []))[1].append(position)
    return [column.part(positions) for column, positions in found.values()]
