"""A repeat that is reported item by item, and the summary table of a repeat.

An item's section lists its inputs, and has a row for each step that applies to it. A formula is worked once, in the
first item that has it; later items state its value, and put in the numbers of those in the repeat's summary. So eight
heat exchangers of three kinds take three workings and five short sections. That holds for a spec that is used several
times too, inside the repeat or above it.
The full trace works every step of every item.
"""

from collections.abc import Iterator, Sequence

from calctrace.notation import tree
from calctrace.report.layouts.cells import listed, lowered, muted
from calctrace.report.layouts.step_tables import StepTables
from calctrace.report.model.document import (
    Block,
    Column,
    Folded,
    Heading,
    Line,
    Paragraph,
    Row,
    Sign,
    Table,
    cell,
)
from calctrace.report.model.inline import plain
from calctrace.trace import Entry
from calctrace.trace.data import Location
from calctrace.translation import Message

_INPUTS, _DEFAULTS, _TAKEN = Message("Inputs"), Message("By default"), Message("Taken over")
_AS_ABOVE, _MET = Message("By the formulas above"), Message("Checks met")
_READING = Message("reading")
_EQUALS = "\u00a0=\u00a0"  # no line ends inside "d = 32 mm"


def summaries(tables: StepTables) -> Iterator[Block]:
    """A row for each item, and under the table what its symbols stand for."""
    cells, trace = tables.cells, tables.trace
    by_name = {column.first.column_name: column for column in trace.columns if column.first.role != "check"}
    for name, repeat in trace.repeats.items():
        columns = [by_name[key] for column in repeat.summary if (key := f"{name}.{column}") in by_name]
        columns = [column for column in columns if any(entry.value is not None for entry in column.distinct)]
        if not columns:
            continue
        yield Heading(cells.say(Message("Summary: {repeat}", repeat=lowered(repeat.title.get(cells.lang)))))
        yield from tables.by_item(columns, repeat.labels, width=len(columns))
        firsts = (
            column.first for column in columns if column.first.about.title and not cells.goes_by_title(column.first)
        )
        legend: list[Line] = [(Sign(cells.symbol(one)), muted(f" — {_title(tables, one)}")) for one in firsts]
        if legend:
            yield Paragraph(listed(legend, "", "; "))


def _title(tables: StepTables, entry: Entry) -> str:
    return lowered(entry.about.title.get(tables.cells.lang))


def _is_handed_on(entry: Entry) -> bool:
    """Whether it belongs to a used spec, and is only a name, a number or a text of the spec that uses it."""
    is_leaf = isinstance(entry.taken or entry.formula, tree.Name | tree.Number | tree.String)
    is_inner = entry.cell is not None and "." in entry.cell.column
    use = entry.name.rpartition(".")[0]
    reads_its_spec = any(operand.startswith(f"{use}.") for operand in entry.operands)
    return is_leaf and is_inner and not reads_its_spec and entry.role == "step" and entry.origin != "pinned"


class ItemSections:
    """The sections of one repeat. `unfolded` lays out the full trace, for a format that can fold it.

    `above` are the steps that the report has come to before the repeat.
    """

    def __init__(self, name: str, tables: StepTables, unfolded: StepTables | None, above: Sequence[Entry]) -> None:
        self.tables, self.cells, self.unfolded = tables, tables.cells, unfolded
        self.repeat = tables.trace.repeats[name]
        self._items: dict[str, list[Entry]] = {label: [] for label in self.repeat.labels}
        for entry in tables.trace.distinct:  # in such a repeat, no item stands in for another
            if entry.cell and entry.cell.repeat == name:
                self._items[entry.cell.item].append(entry)
        self._worked: dict[tuple[Location, str], Entry] = {}  # the first entry with each form of a formula
        for entry in above:
            if entry.formula and entry.origin != "pinned" and not entry.cell and not tables.usage.is_aside(entry):
                self._worked.setdefault(self._form(entry), entry)
        self._named: set[str] = set()  # the inputs whose title and note an earlier item has given

    def blocks(self, opening: Sequence[Block]) -> Iterator[Block]:
        """`opening` stands under the first heading."""
        for label, entries in self._items.items():
            if all(entry.value is None for entry in entries):
                continue
            yield Heading(self._heading(label))
            yield from opening
            opening = ()
            yield from self.tables.of_item(entries) if self.cells.full else self._section(entries)

    def _heading(self, label: str) -> str:
        name = self.cells.label(label)
        if name.isdecimal():
            return self.cells.say(Message("{repeat}, No. {item}", repeat=self.repeat.title, item=name))
        return name

    def _section(self, entries: list[Entry]) -> Iterator[Block]:
        lists: dict[Message, list[Entry]] = {_INPUTS: [], _DEFAULTS: [], _TAKEN: [], _AS_ABOVE: [], _MET: []}
        rows = []
        for entry in entries:
            if self.tables.usage.is_aside(entry) or self._only_repeats(entry):
                continue
            if heading := self._list_for(entry):
                lists[heading].append(entry)
            else:
                rows.append(entry)
        yield from self._lists({heading: lists[heading] for heading in (_INPUTS, _DEFAULTS, _TAKEN, _AS_ABOVE)})
        yield from self.tables.of_item(rows, {entry.name for entry in rows if self._is_worked_above(entry)})
        yield from self._lists({_MET: lists[_MET]})
        if self.unfolded:
            shown = {(entry.role, entry.name) for entry in rows}
            rest = [entry for entry in entries if (entry.role, entry.name) not in shown]
            yield Folded(self.cells.say(Message("The other rows in full")), tuple(self.unfolded.of_item(rest)))

    def _only_repeats(self, entry: Entry) -> bool:
        """Whether its row would only say d = d."""
        source = entry.taken or entry.formula
        if not (_is_handed_on(entry) and isinstance(source, tree.Name)):
            return False
        return self.cells.symbol(entry) == self.cells.symbol(self.cells.trace.entries[source.name])

    def _list_for(self, entry: Entry) -> Message | None:
        """The list in which a value is only stated; None if it takes a row."""
        assert entry.cell is not None
        has_account = entry.formula or entry.conversion or entry.uncertainty or entry.solved
        if entry.origin in ("input", "reading", "default") and not has_account:
            return _DEFAULTS if entry.origin == "default" else _INPUTS
        if entry.formula is None or entry.origin == "pinned" or (entry.role == "check" and not entry.value):
            return None
        is_first = self._worked.setdefault(self._form(entry), entry) is entry
        if _is_handed_on(entry):
            return _TAKEN
        if is_first or (entry.role != "check" and entry.cell.column in self.repeat.summary):
            return None
        return _MET if entry.role == "check" else _AS_ABOVE

    def _is_worked_above(self, entry: Entry) -> bool:
        is_computed = entry.formula and entry.origin != "pinned" and entry.role != "check"
        return bool(is_computed) and self._worked[self._form(entry)] is not entry

    def _form(self, entry: Entry) -> tuple[Location, str]:
        return entry.location, plain(self.cells.formula(entry), "en")

    def _lists(self, lists: dict[Message, list[Entry]]) -> Iterator[Table]:
        rows = []
        for heading, entries in lists.items():
            if entries:
                values = listed([self._stated(entry) for entry in entries], "", "; ")
                # Where the full rows can be unfolded, links lead to those.
                linked = () if self.unfolded else entries
                anchors = tuple(name for one in linked for name in self.tables.usage.anchors(one.role, [one.name]))
                rows.append(Row((cell(muted(self.cells.say(heading))), (values,)), anchors))
        if rows:
            yield Table((Column("", "label"), Column("", "remark")), tuple(rows))

    def _stated(self, entry: Entry) -> Line:
        cells, title = self.cells, _title(self.tables, entry)
        if entry.role == "check":
            return (title or entry.column_name,)
        value: Line = (cells.named_result(entry), f"\u00a0{cells.unit(entry)}".rstrip())
        notes = [entry.note.get(cells.lang)]
        if cells.goes_by_title(entry):
            line: Line = (f"{title} — ", *value)
        elif entry.formula:
            line = (Sign(cells.symbol(entry), self._worked[self._form(entry)].name), _EQUALS, *value)
        else:
            line = (Sign(cells.symbol(entry)), _EQUALS, *value)
            if entry.column_name not in self._named:
                line = (f"{title} ".lstrip(), *line)
        if not entry.formula and entry.column_name not in self._named:
            self._named.add(entry.column_name)
            notes.append(entry.about.note.get(cells.lang))
        reading = cells.say(_READING) if entry.origin == "reading" else ""
        said = "; ".join(filter(None, (reading, " ".join(filter(None, notes)))))
        return (*line, muted(f" ({said})")) if said else line
