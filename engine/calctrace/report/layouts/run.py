"""Lays a trace out as the report of a run."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calctrace import collector
from calctrace.notation.numbers import format_number
from calctrace.read.presentation import Style
from calctrace.report.layouts.cells import Cells, muted
from calctrace.report.layouts.data_tables import data_tables
from calctrace.report.layouts.findings import Findings
from calctrace.report.layouts.items import ItemSections, summaries
from calctrace.report.layouts.step_tables import StepTables, grouped
from calctrace.report.layouts.usage import Usage
from calctrace.report.model.document import (
    Block,
    Column,
    Document,
    Figure,
    Folded,
    Heading,
    Illustration,
    Inline,
    Paragraph,
    Row,
    Table,
    cell,
)
from calctrace.report.model.inline import plain
from calctrace.trace import Entry, EntryColumn, Prose, Quote, Trace
from calctrace.translation import Message, Text

_TITLE_BLOCK = {
    "organisation": Message("Organisation"),
    "object": Message("Object"),
    "number": Message("Document"),
    "revision": Message("Revision"),
    "date": Message("Date"),
    "calculated": Message("Calculated by"),
    "checked": Message("Checked by"),
}
_ASIDE = {
    "input": Message("Inputs that play no part"),
    "step": Message("Helper steps, and steps left out"),
    "check": Message("Guards"),
}


@collector.paused()
def run_document(trace: Trace, lang: str, style: Style | None = None, folds: bool = False) -> Document:
    """`style` goes over the case's own. With `folds`, the rest of the full trace is there to be unfolded."""
    trace = trace.shown(style or Style())
    layout, title = _Layout(trace, lang, folds), trace.title.get(lang)
    blocks = (*layout.head(), *layout.opening(), *_numbered(_merged(layout.body())), *layout.end())
    fields = {key: trace.narrative.title_block[key].get(lang) for key in trace.narrative.title_block}
    return Document(title, lang, blocks, dict.fromkeys(_TITLE_BLOCK, "") | fields, trace.style.template)


def preamble(trace: Trace, lang: str, full: bool = True) -> Iterator[Block]:
    """What was calculated, by which method."""
    title = trace.spec_about.title.get(lang)
    facts = {Message("Method"): f"{title} ({trace.spec})" if title and full else title or trace.spec}
    facts |= {Message("Source"): trace.source.get(lang), Message("Case"): trace.case_file * full}
    if trace.atmosphere:
        kilopascals = format_number(trace.atmosphere / 1000, lang=lang)
        facts[Message("Atmospheric pressure")] = Message("{pressure} kPa", pressure=kilopascals).get(lang)
    yield from (Paragraph((muted(f"{key.get(lang)}: "), text)) for key, text in facts.items() if text)
    yield from (Paragraph((note.get(lang),)) for note in (trace.spec_about.note, *trace.notes) if note)


def _merged(blocks: Iterable[Block]) -> Iterator[Block]:
    """Folds of one title that follow each other are one."""
    for title, group in itertools.groupby(blocks, lambda block: isinstance(block, Folded) and block.title):
        if title:
            yield Folded(title, tuple(block for fold in group if isinstance(fold, Folded) for block in fold.blocks))
        else:
            yield from group


def _numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    section = part = 0
    for block in blocks:
        if isinstance(block, Heading):
            section, part = (section + 1, 0) if block.level == 1 else (section, part + 1)
            block = replace(block, text=f"{section}{f'.{part}' * bool(part)}. {block.text}")
        yield block


class _Layout:
    def __init__(self, trace: Trace, lang: str, folds: bool) -> None:
        self.trace, self.lang, self.detail = trace, lang, trace.style.detail or "working"
        self.cells = Cells(trace, lang, full=self.detail == "full")
        self.say = self.cells.say
        self.usage = Usage(self.cells)
        self.aside = StepTables(Cells(trace, lang), self.usage) if folds and not self.cells.full else None
        self.tables = StepTables(self.cells, self.usage, self.aside.cells if self.aside else None)
        self.findings = Findings(self.tables)

    def head(self) -> Iterator[Block]:
        given = self.trace.narrative.title_block
        pairs = [
            (cell(muted(self.say(_TITLE_BLOCK[key]))), cell(given[key].get(self.lang)))
            for key in _TITLE_BLOCK
            if key in given
        ]
        if len(pairs) > 1:
            rows = (
                Row((*left, *right))
                for left, right in itertools.zip_longest(pairs[::2], pairs[1::2], fillvalue=((), ()))
            )
            yield Table((Column("", "label"), Column("", "remark")) * 2, tuple(rows))
        else:
            yield from (Paragraph((muted(f"{plain(key[0], self.lang)}: "), *text[0])) for key, text in pairs)
        yield from preamble(self.trace, self.lang, self.cells.full)
        yield from self._prose(self.trace.narrative.opening)

    def opening(self) -> Iterator[Block]:
        yield from self.findings.results()
        yield from summaries(self.tables)
        yield from self.findings.doubts()

    def body(self) -> Iterator[Block]:
        trace = self.trace
        if self.detail != "summary":
            yield from self._listing(Message("Inputs"), self._columns("input"))
            yield from self._steps()
            yield from self._listing(Message("Checks"), self._columns("check"))
        yield from self._under(Message("Plots"), map(Figure, trace.plots))
        yield from self._under(Message("Not as printed in the source"), self.findings.departures())
        yield from self._under(Message("Conclusion"), self._prose(trace.narrative.conclusion))

    def end(self) -> Iterator[Block]:
        given = self.trace.narrative.title_block
        if signers := [key for key in ("calculated", "checked") if key in given]:
            heads = (Column("", "label"), Column(""), Column(self.say(Message("Signature")), "remark"))
            rows = (Row((cell(self.say(_TITLE_BLOCK[key])), cell(given[key].get(self.lang)), ())) for key in signers)
            yield Table(heads, tuple(rows))
        if self.detail != "summary":
            yield from self._under(Message("Appendix. Tables"), data_tables(self.cells, bool(self.aside)))

    def _columns(self, role: str) -> list[EntryColumn]:
        return [column for column in self.trace.columns if column.first.role == role]

    def _under(self, heading: Message, blocks: Iterable[Block]) -> list[Block]:
        found = list(blocks)
        return [Heading(self.say(heading)), *found] if any(not isinstance(one, Folded) for one in found) else found

    def _prose(self, passages: Iterable[Prose]) -> Iterator[Block]:
        for prose in passages:
            line = tuple(self._quoted(x) if isinstance(x, Quote) else x for x in prose.words[self.lang] if x)
            if prose.picture is not None:
                yield Illustration(prose.picture, plain(line, self.lang), prose.place)
            elif plain(line, self.lang).strip():
                yield Paragraph(line)

    def _quoted(self, quote: Quote) -> Inline:
        entry = (self.trace.checks if quote.is_check else self.trace.entries)[quote.name]
        result = self.cells.named_result(entry)
        unit = self.cells.unit(entry) if entry.value is not None else ""
        return replace(result, text=f"{result.text}\u00a0{unit}") if unit else result

    def _tables(self, columns: Sequence[EntryColumn]) -> Iterator[Block]:
        """The table of some quantities, and folded under it those that belong to the full trace alone."""
        usual, aside = list[EntryColumn](), list[EntryColumn]()
        for column in columns:
            (aside if not self.cells.full and self.usage.is_column_aside(column) else usual).append(column)
        if usual:
            yield from self.tables.blocks(usual)
        if aside and self.aside and (blocks := tuple(self.aside.blocks(aside))):
            yield Folded(self.say(_ASIDE[aside[0].first.role]), blocks)

    def _listing(self, heading: Message, columns: list[EntryColumn]) -> Iterator[Block]:
        blocks: list[Block] = []
        for group in grouped(column for column in columns if not self._itemised_repeat(column)):
            tables, place = list(self._tables(group)), group[0].first.cell
            if place and any(not isinstance(block, Folded) for block in tables):
                blocks.append(Heading(self.trace.repeats[place.repeat].title.get(self.lang), 2))
            blocks += tables
        yield from self._under(heading, blocks)

    def _steps(self) -> Iterator[Block]:
        title, source, above = None, self.trace.source, list[Entry]()
        for group in self._step_groups():
            if repeat := self._itemised_repeat(group[0]):
                yield from ItemSections(repeat, self.tables, self.aside, above).blocks(list(self._before_items(group)))
                title = None
                continue
            above += (column.first for column in group)
            section, blocks = group[0].first.section, list(self._told(group))
            if any(not isinstance(block, Folded) for block in blocks):
                if section.title != title:
                    yield Heading(section.title.get(self.lang))
                if section.source and section.source != source:
                    yield self._source(section.source)
                title, source = section.title, section.source or source
            yield from blocks

    def _itemised_repeat(self, column: EntryColumn) -> str:
        """The column's repeat, if that is reported item by item."""
        place = column.first.cell
        return place.repeat if place and self.trace.repeats[place.repeat].item_by_item else ""

    def _step_groups(self) -> list[list[EntryColumn]]:
        """The steps of each table. Several specs may add steps to a repeat that is reported item by item.

        Those make one group, which stands where the last of them would; a table that rests on the items waits for it.
        """
        groups = grouped(self._columns("step"), by_section=True)
        for name, repeat in self.trace.repeats.items():
            if not repeat.item_by_item:
                continue
            places = [index for index, group in enumerate(groups) if self._itemised_repeat(group[0]) == name]
            if not places:  # it has only inputs and checks
                inside = [column for column in self.trace.columns if self._itemised_repeat(column) == name]
                groups = [inside, *groups] if inside else groups
                continue
            items = [column for index in places for column in groups[index]]
            names = {name for column in items for name in column.names}
            reading, others = [], []
            for group in (groups[index] for index in range(places[0], places[-1]) if index not in places):
                if any(names.intersection(entry.operands) for column in group for entry in column.distinct):
                    reading.append(group)
                    names.update(name for column in group for name in column.names)
                else:
                    others.append(group)
            groups[places[0] : places[-1] + 1] = [*others, items, *reading]
        return groups

    def _before_items(self, steps: list[EntryColumn]) -> Iterator[Block]:
        """The sources of the items' steps, and the paragraphs that stand before any of them."""
        entries = (entry for column in steps for entry in column.distinct)
        for source in dict.fromkeys(entry.section.source for entry in entries if not self.usage.is_aside(entry)):
            if source and source != self.trace.source:
                yield self._source(source)
        for column in steps:
            yield from self._prose(self.trace.narrative.before.get(column.first.name, ()))

    def _source(self, source: Text) -> Paragraph:
        return Paragraph((muted(self.say(Message("Source: {source}", source=source))),))

    def _told(self, group: list[EntryColumn]) -> Iterator[Block]:
        """A table is broken where a paragraph stands before one of its steps."""
        before, waiting = self.trace.narrative.before, list[EntryColumn]()
        applies = any(entry.value is not None for column in group for entry in column.distinct)
        for column in group:
            if applies and column.first.name in before:
                yield from self._tables(waiting)
                yield from self._prose(before[column.first.name])
                waiting = []
            waiting.append(column)
        yield from self._tables(waiting)
