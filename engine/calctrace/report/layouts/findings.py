"""What a report says at every level of detail: key results, failed checks, warnings, departures from the source."""

from collections.abc import Iterable, Iterator

from calctrace.compile.program import CHECK
from calctrace.notation.text import About
from calctrace.report.layouts.cells import listed, muted
from calctrace.report.layouts.step_tables import SIDE_BY_SIDE, StepTables, grouped, item_of, parts_with
from calctrace.report.model.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Heading,
    Inline,
    Line,
    Link,
    Paragraph,
    Row,
    Sign,
    Styled,
    Table,
    cell,
)
from calctrace.report.model.terms import STANDINGS
from calctrace.trace import EntryColumn, Notice
from calctrace.translation import Message, Text


class Findings:
    def __init__(self, tables: StepTables) -> None:
        self.tables, self.cells, self.trace = tables, tables.cells, tables.trace
        self.lang, self.say = self.cells.lang, self.cells.say
        self._checks = [column for column in self.trace.columns if column.first.role == "check"]

    def results(self) -> Iterator[Block]:
        trace = self.trace
        named = parts_with((column for column in trace.columns if column.first.role != "check"), trace.results)
        if results := [column for column in named if any(entry.value is not None for entry in column.distinct)]:
            yield Heading(self.say(Message("Key results")))
            yield from (block for group in grouped(results) for block in self._results(group))
        checks = [check for column in self._checks for check in column.alike]
        checks = [check for check in checks if self.cells.full or not self.tables.usage.is_aside(check)]
        if judged := [check.value for check in checks if check.value is not None]:
            text = self.say(
                Message("{passed} of {total} checks pass.", passed=sum(map(bool, judged)), total=len(judged))
            )
            yield Paragraph((Styled(text, "bad" if trace.failed else "good" if all(judged) else "warn"),))

    def doubts(self) -> Iterator[Block]:
        trace = self.trace
        if trace.failed:
            yield Heading(self.say(Message("Failed checks")))
            failed = grouped(parts_with(self._checks, trace.failed))
            yield Bullets(tuple(self._failure(column) for group in failed for column in group))
        if trace.warnings:
            yield Heading(self.say(Message("Warnings")))
            yield Bullets(tuple(map(self._warning, trace.warnings)))

    def _results(self, columns: list[EntryColumn]) -> Iterator[Block]:
        cells = self.cells
        for labels in dict.fromkeys(column.items for column in columns):
            alike = [column for column in columns if column.items == labels]
            if len(labels) > SIDE_BY_SIDE:
                yield from self.tables.by_item(alike, labels)
                continue
            rows = []
            for column in alike:
                first = column.first
                start = (cells.title(first), cells.own_sign(first, first.name), cell(cells.unit(first)))
                values = (cell(self.tables.result(column, i, "strong")) for i in range(len(column)))
                rows.append(Row((*start, *values)))
            heads = (Column(cells.label(label) or self.say(Message("Result")), "number") for label in labels)
            yield Table((*self.tables.heads(), *heads), tuple(rows))

    def _items(self, items: Iterable[str]) -> str:
        labels = [self.cells.label(item) for item in items if item]
        return f" ({', '.join(labels) if len(labels) <= 6 else f'{labels[0]} … {labels[-1]}'})" if labels else ""

    def _failure(self, column: EntryColumn) -> Cell:
        check, lang = column.first, self.lang
        name = check.cell.column if check.cell else check.name
        title = Styled(
            (check.about.title.get(lang) or name) + self._items(column.items), "bad", name=CHECK + check.name
        )
        ref = check.about.ref.get(lang)
        head = (title, muted(f" [{name}]" * bool(check.about.title and self.cells.full) + f", {ref}" * bool(ref)))
        return (head, self.cells.formula(check), *self.cells.working(check), *cell(check.advice.get(lang)))

    def _warning(self, notice: Notice) -> Cell:
        """The full trace names its subject as files do; other reports by its title, unless the text has that."""
        trace, lang = self.trace, self.lang
        about = [trace.checks[n.removeprefix(CHECK)] if n.startswith(CHECK) else trace.entries[n] for n in notice.names]
        subject, text = notice.subject, notice.text.get(lang)
        if about and about[0].about.title and not self.cells.full:
            title = about[0].about.title.get(lang)
            subject = ("" if title.rstrip(".") in text else title) + self._items(map(item_of, about))
        said = (
            p.get(lang) if isinstance(p, Text | Message) else self.cells.authored(p, about[0]) for p in notice.parts
        )
        lead = Styled(f"{subject.strip() if subject[0] != ' ' else subject[2:-1]}: ", "warn") if subject else ""
        return cell(*filter(None, (lead, *(said if notice.parts else [text]))))

    def departures(self) -> Iterator[Table]:
        """Every formula and table of this case that is not as printed. Those with one reason share a row."""
        trace, lang, cells = self.trace, self.lang, self.cells
        entries = [entry for entry in trace.distinct if entry.origin not in ("absent", "pinned")]
        found: dict[About, Line] = {}
        for entry in entries:
            if entry.about.departs_from_source and entry.about not in found:
                title = entry.about.title.get(lang)
                name: Line = (Link(title or entry.column_name, CHECK * (entry.role == "check") + entry.name),)
                has_sign = title and entry.role != "check" and not cells.goes_by_title(entry)
                name += (" ", Sign(cells.symbol(entry), entry.name)) if has_sign else ()
                found[entry.about] = name + ((muted(f" [{entry.column_name}]"),) if title and cells.full else ())
        for table in (trace.tables[name] for entry in entries for name in entry.tables):
            if table.about.departs_from_source:
                found.setdefault(table.about, (table.about.title.get(lang) or table.name,))
        alike: dict[tuple[str, Text], list[About]] = {}
        for about in found:
            alike.setdefault((about.standing, about.reason), []).append(about)
        rows = []
        for (standing, reason), abouts in alike.items():
            why: Cell = cell(Styled(f"{self.say(STANDINGS[standing])}: ", "warn"), reason.get(lang))
            bears = cell(*self._bearing(abouts)) if cells.full or self.tables.folded else ()
            names = cell(*listed([found[about] for about in abouts], "", "; "))
            rows.append(Row((names, why + bears)) if cells.full else Row((names, why), more=bears))
        if rows:
            yield Table(
                (Column(self.say(Message("Quantity"))), Column(self.say(Message("How it departs")), "remark")),
                tuple(rows),
            )

    def _bearing(self, abouts: list[About]) -> Iterator[Inline]:
        """The key results that rest on these, by their symbols, and then the checks."""
        trace = self.trace
        names = dict.fromkeys(name for caveat in trace.caveats if caveat.about in abouts for name in caveat.results)
        results = {trace.entries[name].column_name: trace.entries[name] for name in reversed(trace.results)}
        parts: list[Line] = [(Sign(self.cells.symbol(results[n]), results[n].name),) for n in names if n in results]
        if len(parts) > 2 and len(parts) == len(results):
            parts = [(muted(self.say(Message("all key results"))),)]
        if checks := [name for name in names if name not in results]:
            which = ", ".join(checks) if len(checks) <= 3 else len(checks)
            parts.append((muted(self.say(Message("checks ({names_or_count})", names_or_count=which))),))
        yield from listed(parts, muted(self.say(Message("Bears on")) + ": "), ", ")
