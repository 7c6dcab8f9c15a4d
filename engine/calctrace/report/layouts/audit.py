"""Lays an audit out as a report."""

from collections.abc import Iterator
from itertools import groupby

from calctrace.notation.numbers import DIGITS
from calctrace.report.layouts.cells import Cells
from calctrace.report.layouts.run import preamble
from calctrace.report.layouts.step_tables import SIDE_BY_SIDE
from calctrace.report.model.document import (
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Line,
    Paragraph,
    Row,
    Styled,
    Table,
    cell,
    titled,
)
from calctrace.trace import Entry
from calctrace.trace.audit import AGREES, DIFFERS, UNCHECKED, Audit, AuditRow
from calctrace.translation import Message

_STYLES = {AGREES: "good", DIFFERS: "bad", UNCHECKED: "warn"}
_VERDICTS = {AGREES: Message("agrees"), DIFFERS: Message("differs"), UNCHECKED: Message("unchecked")}
_METHOD = Message(
    "Each row is recomputed from the operands as the document prints them. A row's allowance is half a unit of its "
    "last digit, plus the furthest that the result moves when every printed operand is off by half a unit of its own "
    "last digit and every look-up by its allowance."
)
_FIGURES = (Message("Printed"), Message("Recomputed"), Message("Allowance"))


def audit_document(audit: Audit, lang: str) -> Document:
    layout = _Layout(audit, lang)
    blocks = (
        *preamble(audit.sheet, lang),
        *layout.summary(),
        *layout.findings(Message("Rows that differ"), DIFFERS),
        *layout.findings(Message("Rows that cannot be recomputed"), UNCHECKED),
        *layout.all_rows(),
        *layout.key_results(),
    )
    return Document(Message("Audit: {title}", title=audit.sheet.title).get(lang), lang, blocks)


class _Layout:
    def __init__(self, audit: Audit, lang: str) -> None:
        self.audit, self.lang, self.entries = audit, lang, audit.sheet.entries
        self.cells = Cells(audit.sheet, lang)
        self.rows = {row.name: row for row in audit.rows}
        self.say = self.cells.say

    def summary(self) -> Iterator[Block]:
        audit, say = self.audit, self.say
        agree, differ, unchecked = (len(audit.having(verdict)) for verdict in (AGREES, DIFFERS, UNCHECKED))
        counts = Message(
            "Printed rows: {total}. Agree: {agree}. Differ: {differ}. Cannot be recomputed: {unchecked}.",
            total=len(audit.rows),
            agree=agree,
            differ=differ,
            unchecked=unchecked,
        )
        lookups = Message(
            "A look-up may be off by {steam} % in the steam tables and by {tables} % in other tables. For a "
            "temperature this is a part of the absolute temperature; for a steam quality, of its whole range.",
            steam=self.cells.text(100 * audit.steam),
            tables=self.cells.text(100 * audit.tables),
        )
        yield Heading(say(Message("Summary")))
        yield Paragraph((Styled(say(counts), "good" if audit.passed else "bad"),))
        yield Paragraph((say(_METHOD),))
        yield Paragraph((say(lookups),))
        allowances = dict.fromkeys(
            f"{self.entries[name].column_name} ±{size}" for name, size in audit.own_allowances.items()
        )
        if allowances:
            yield Paragraph(
                (say(Message("Steps with an allowance of their own: {steps}.", steps="; ".join(allowances))),)
            )

    def findings(self, heading: Message, verdict: str) -> Iterator[Block]:
        """In a long repeat the first item of a column speaks for those that have nothing more to say."""
        found = self.audit.having(verdict)
        families: dict[object, list[AuditRow]] = {}
        for row in found:
            families.setdefault((self.entries[row.name].column_name, row.reason), []).append(row)
        followers = {family[0].name: [row for row in family[1:] if not row.note] for family in families.values()}
        followers = {name: rows for name, rows in followers.items() if len(rows) >= SIDE_BY_SIDE}
        folded = {row.name for rows in followers.values() for row in rows}
        rows = []
        for row in (row for row in found if row.name not in folded):
            entry, (printed, *others) = self.entries[row.name], self._numbers(row)
            why = (*self._explanation(row), *self._others(followers.get(row.name, [])))
            rows.append(
                Row((self._title(entry), cell(self.cells.sign(entry)), self._unit(entry), why, printed, *others))
            )
        if rows:
            heads = (
                Column(self.say(Message("Quantity"))),
                Column(self.say(Message("Symbol")), "symbol"),
                Column(self.say(Message("Unit")), "unit"),
                Column(self.say(Message("Formula or basis")), "formula"),
            )
            yield Heading(self.say(heading))
            yield Table((*heads, *self._number_heads(*_FIGURES)), tuple(rows))

    def _explanation(self, row: AuditRow) -> Iterator[Line]:
        entry, cells = self.entries[row.name], self.cells
        if entry.formula:
            yield cells.formula(entry)
            yield from cells.working(entry)
            yield from cells.basis(entry)
        elif row.verdict == DIFFERS:
            yield (self.say(Message("The case gives another value.")),)
        if row.unprinted:
            names = ", ".join(row.unprinted[:8]) + ", …" * (len(row.unprinted) > 8)
            yield (Styled(self.say(Message("Not printed, so recomputed: {names}", names=names)), "muted"),)
        if row.reason:
            yield (Styled(row.reason.get(self.lang), "warn"),)
        if row.note:
            yield Styled(self.say(Message("Note")) + ": ", "strong"), row.note.get(self.lang)

    def _others(self, rows: list[AuditRow]) -> Cell:
        labels = [place.item for row in rows if (place := self.entries[row.name].cell)]
        same = Message("The same holds for {count} more items: {items}.", count=len(labels), items=", ".join(labels))
        return cell(self.say(same)) if labels else ()

    def all_rows(self) -> Iterator[Block]:
        yield Heading(self.say(Message("All rows")))
        heads = (*self._heads(), *self._number_heads(*_FIGURES))
        entries = sorted((self.entries[name] for name in self.rows), key=lambda e: (e.role == "step", e.section.number))
        sections = [(title, list(of_section)) for title, of_section in groupby(entries, self._section)]
        for title, of_section in sections:
            if title and len(sections) > 1:
                yield Heading(title, 2)
            yield Table((*heads, Column(self.say(Message("Verdict")))), tuple(map(self._verdict_row, of_section)))

    def _section(self, entry: Entry) -> str:
        return entry.section.title.get(self.lang) if entry.role == "step" else self.say(Message("Inputs"))

    def _verdict_row(self, entry: Entry) -> Row:
        row = self.rows[entry.name]
        verdict = cell(Styled(self.say(_VERDICTS[row.verdict]), _STYLES[row.verdict]))
        return Row((self._title(entry), self._unit(entry), *self._numbers(row), verdict), (entry.name,))

    def key_results(self) -> Iterator[Block]:
        chain, text = self.audit.chain, self.cells.text
        yield Heading(self.say(Message("Key results: printed, and computed from the inputs")))
        if chain is None:
            fault = Message("The chain cannot be completed from the inputs: {cause}", cause=self.audit.chain_fault)
            yield Paragraph((Styled(self.say(fault), "warn"),))
            return
        rows = []
        for name in chain.results:
            entry, row, value = self.entries[name], self.rows.get(name), chain[name]
            printed = row.printed if row else None
            gap = printed - value if isinstance(printed, float) and isinstance(value, float) else None
            numbers = (self._printed(row) if row else cell("—"), cell(text(value)), cell(text(gap, 4)))
            rows.append(Row((self._title(entry), self._unit(entry), *numbers)))
        heads = (
            *self._heads(),
            *self._number_heads(Message("Printed"), Message("From the inputs"), Message("Difference")),
        )
        yield Table(heads, tuple(rows))

    def _heads(self) -> tuple[Column, ...]:
        return Column(self.say(Message("Quantity"))), Column(self.say(Message("Unit")), "unit")

    def _number_heads(self, *titles: Message) -> tuple[Column, ...]:
        return tuple(Column(self.say(title), "number") for title in titles)

    def _title(self, entry: Entry) -> Cell:
        return titled(entry.about.title.get(self.lang), entry.name)

    def _unit(self, entry: Entry) -> Cell:
        return cell(self.cells.unit(entry))

    def _printed(self, row: AuditRow) -> Cell:
        """As typed, and in the declared unit too where it was typed in another."""
        converted = cell(Styled(f"= {self.cells.text(row.printed)}", "muted")) if row.converted else ()
        return *cell(row.typed), *converted

    def _numbers(self, row: AuditRow) -> tuple[Cell, ...]:
        """The recomputed value has at least as many digits as the printed one."""
        digits = min(15, max(DIGITS, sum(map(str.isdigit, row.typed.lstrip("-−0,.")))))
        allowance = "—" if row.allowance is None else f"±{self.cells.text(row.allowance, 3)}"
        return self._printed(row), cell(self.cells.text(row.recomputed, digits)), cell(allowance)
