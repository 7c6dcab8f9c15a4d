"""A batch as a short report: what each output came to, and which rows failed and why."""

from collections.abc import Iterator

from calctrace.notation.text import About
from calctrace.report.layouts.cells import value_text
from calctrace.report.layouts.study_preamble import study_preamble
from calctrace.report.model.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Document,
    Figure,
    Heading,
    Paragraph,
    Row,
    Styled,
    Table,
    cell,
    titled,
)
from calctrace.trace import Line, Plot
from calctrace.trace.batch import Batched, Course, Failure, Holding, Moment, Origin
from calctrace.translation import LANGUAGES, Message, Text, in_context, joined, verbatim

_DIGITS = 5
_FIXED = {
    "case": in_context("batch report", "From the case"),
    "setting": Message("From the command"),
    "default": Message("The spec’s defaults"),
}
_AXES = {
    "dated": Message("Time"),
    "hours": Message("Time of day, h"),
    "rows": Message("Row"),
}


def batch_document(batched: Batched, lang: str) -> Document:
    layout = _Layout(batched, lang)
    blocks = (
        *study_preamble(batched.trace, lang),
        *layout.facts(),
        *layout.results(),
        *layout.warnings(),
        *layout.failures(),
        *layout.inputs(),
        *layout.plots(),
    )
    return Document(batched.trace.title.get(lang), lang, blocks)


def _duration(seconds: float) -> Message:
    def number(value: float) -> Text:
        return Text(*(value_text(value, 4, lang) for lang in LANGUAGES))

    if seconds < 60:
        return Message("{seconds}\u00a0s", seconds=number(seconds))
    if seconds < 3600:
        return Message("{minutes}\u00a0min", minutes=number(seconds / 60))
    return Message("{hours}\u00a0h", hours=number(seconds / 3600))


class _Layout:
    def __init__(self, batched: Batched, lang: str) -> None:
        self.batched, self.lang = batched, lang

    def say(self, message: Message) -> str:
        return message.get(self.lang)

    def _fact(self, key: Message, *parts: str | Styled) -> Paragraph:
        return Paragraph((Styled(f"{self.say(key)}: ", "muted"), *parts))

    def _title(self, about: About, name: str) -> Cell:
        return titled(about.title.get(self.lang), name)

    def facts(self) -> Iterator[Block]:
        batched = self.batched
        log = batched.file
        if batched.period:
            start, end = batched.period
            log = self.say(Message("{file}, from {start} to {end}", file=batched.file, start=start, end=end))
        yield self._fact(Message("Log"), log)
        sound, failing = batched.rows - batched.unsound, batched.unsound - batched.failed
        counts = [
            (sound, in_context("batch report", "{count} ok", count=sound), "good"),
            (failing, in_context("batch report", "{count} with a failed check", count=failing), "bad"),
            (batched.failed, in_context("batch report", "{count} not computed", count=batched.failed), "bad"),
        ]
        parts = [Styled(self.say(words), style) for count, words, style in counts if count]
        yield self._fact(Message("Rows"), f"{batched.rows}", *(piece for part in parts for piece in ("; ", part)))
        if batched.matching:
            yield Paragraph((batched.matching.get(self.lang),))

    def _moment(self, moment: Moment) -> str:
        return moment.time or self.say(Message("row {row}", row=moment.row))

    def _extreme(self, extreme: tuple[float, Moment] | None) -> Cell:
        if extreme is None:
            return cell("—")
        return (value_text(extreme[0], _DIGITS, self.lang),), (Styled(self._moment(extreme[1]), "muted"),)

    def results(self) -> Iterator[Block]:
        courses = self.batched.courses
        yield Heading(self.say(Message("Results")))
        if numeric := [course for course in courses if not course.counts]:
            yield self._figures(numeric)
            yield Paragraph((Styled(self.say(joined(" ", self._weighing())), "muted"),))
        if worded := [course for course in courses if course.counts]:
            rows = (Row((self._title(course.about, course.name), cell(self._counts(course)))) for course in worded)
            yield Table((Column(self.say(Message("Quantity"))), Column(self.say(Message("Rows")))), tuple(rows))

    def _figures(self, courses: list[Course]) -> Table:
        is_timed = self.batched.holding is not None
        means = [cell(value_text(course.mean, _DIGITS, self.lang)) for course in courses]
        numbers = {
            Message("Least"): [self._extreme(course.least) for course in courses],
            Message("Mean over time") if is_timed else Message("Mean"): means,
            Message("Greatest"): [self._extreme(course.greatest) for course in courses],
        }
        if any(course.total for course in courses):
            numbers[in_context("over time", "Total")] = [self._total(course) for course in courses]
        if is_timed:
            numbers[Message("Time covered")] = [cell(self.say(_duration(course.seconds))) for course in courses]
        numbers[Message("Rows")] = [cell(str(course.count)) for course in courses]
        columns = [Column(self.say(Message("Quantity"))), Column(self.say(Message("Unit")), "unit")]
        columns += [Column(self.say(title), "number") for title in numbers]
        rows = (
            Row((self._title(course.about, course.name), cell(course.unit.label.get(self.lang)), *figures))
            for course, *figures in zip(courses, *numbers.values(), strict=True)
        )
        return Table(tuple(columns), tuple(rows))

    def _total(self, course: Course) -> Cell:
        if course.total is None:
            return ()
        total, unit = course.total
        return cell(f"{value_text(total, _DIGITS, self.lang)}\u00a0{unit.label.get(self.lang)}")

    def _weighing(self) -> Iterator[Message]:
        """How the means were taken, and what became of the gaps."""
        if holding := self.batched.holding:
            yield from self._gaps(holding)
        else:
            yield Message("The mean gives each row with a value the same weight, whatever time it covers.")
        if self.batched.unsound > self.batched.failed:
            yield Message("Rows that fail a check are included.")

    def _gaps(self, holding: Holding) -> Iterator[Message]:
        yield Message(
            "Each row holds until the next, and the last ends the period of {period}. The longest step between rows is "
            "{longest}, from {start}.",
            period=_duration(holding.period),
            longest=_duration(holding.longest[0]),
            start=holding.longest[1].time,
        )
        if holding.beyond_age:
            yield Message(
                "A row holds for no more than {age}, which leaves gaps of {time} in all.",
                age=holding.max_age,
                time=_duration(holding.beyond_age),
            )
        if holding.failed:
            yield Message("Rows that are not computed leave gaps of {time} in all.", time=_duration(holding.failed))
        if holding.beyond_age or holding.failed:
            yield Message("Gaps are not filled: they are left out of the means, and add nothing to the totals.")
        else:
            yield Message("No time is left out as a gap.")

    def _counts(self, course: Course) -> str:
        ranked = sorted(course.counts.items(), key=lambda item: -item[1])
        return "; ".join(f"{value_text(value, _DIGITS, self.lang)}: {count}" for value, count in ranked)

    def warnings(self) -> Iterator[Block]:
        if self.batched.warnings:
            yield Heading(self.say(Message("Warnings")))
            texts = (warning.get(self.lang) for warning in self.batched.warnings)
            yield Bullets(tuple(cell(Styled(text, "warn")) for text in texts))

    def failures(self) -> Iterator[Block]:
        if failures := self.batched.failures:
            is_timed = any(failure.first.time for failure in failures)
            columns = (
                Column(self.say(Message("Reason"))),
                Column(self.say(Message("Rows")), "number"),
                Column(self.say(Message("Which"))),
            )
            rows = (Row(self._failure(failure)[: 3 + is_timed]) for failure in failures)
            yield Heading(self.say(Message("Rows that are not ok")))
            yield Table((*columns, *[Column(self.say(Message("First")))] * is_timed), tuple(rows))

    def _failure(self, failure: Failure) -> tuple[Cell, ...]:
        reason = cell(self.say(verbatim(failure.reason)) or self.say(Message("other reasons")))
        if failure.example != failure.reason:
            reason += cell(Styled(self.say(Message("such as: {example}", example=failure.example)), "muted"))
        spans = [f"{start}–{end}" if end > start else str(start) for start, end in failure.spans]
        spans += ["…"] * (sum(end - start + 1 for start, end in failure.spans) < failure.count)
        return reason, cell(str(failure.count)), cell(", ".join(spans)), cell(failure.first.time)

    def inputs(self) -> Iterator[Block]:
        origins = self.batched.origins
        yield Heading(self.say(Message("Inputs")))
        titles = (Message("Quantity"), Message("Comes from"), Message("Unit"))
        columns = tuple(Column(self.say(title)) for title in titles)
        yield Table(columns, tuple(self._origin(origin) for origin in origins if origin.kind not in _FIXED))
        for kind, words in _FIXED.items():
            if given := [self._setting(origin) for origin in origins if origin.kind == kind]:
                yield self._fact(words, "; ".join(given))
        if self.batched.pins:
            yield self._fact(Message("Pinned by the case, and so the same in every row"), ", ".join(self.batched.pins))

    def _setting(self, origin: Origin) -> str:
        return self.say(joined(" ", [origin.name, "=", origin.text, origin.unit])).strip()

    def _origin(self, origin: Origin) -> Row:
        column, tag = Message("column “{name}”", name=origin.text), Message("tag “{name}”", name=origin.text)
        qualities = (Message("quality in “{column}”", column=name) for name in origin.qualities)
        source = joined("; ", [tag if origin.kind == "tag" else column, *qualities])
        assumed = [Styled(" " + self.say(Message("(not stated; the spec’s)")), "muted")] * origin.is_assumed
        return Row(
            (
                self._title(origin.about, origin.name),
                cell(self.say(source)),
                cell(self.say(verbatim(origin.unit)), *assumed),
            )
        )

    def plots(self) -> Iterator[Block]:
        batched = self.batched
        if not (drawn := [course for course in batched.courses if any(y is not None for y in course.y)]):
            return
        yield Heading(self.say(Message("Plots")))
        yield from map(Figure, map(self._plot, drawn))
        if batched.is_thinned:
            note = Message(
                "A line passes through the least and the greatest value of each short stretch, so that no peak is lost."
            )
            yield Paragraph((Styled(self.say(note), "muted"),))

    def _plot(self, course: Course) -> Plot:
        axis, names = self.batched.axis, [course.about.title.get(lang) for lang in LANGUAGES]
        title = Text(*(f"{name} [{course.name}]" if name else course.name for name in names))
        y_title = Text(*(", ".join(filter(None, (course.name, course.unit.label.get(lang)))) for lang in LANGUAGES))
        x_title = _AXES.get(axis) or verbatim(self.batched.axis_title)
        if self.batched.zone and axis == "dated":
            x_title += f", {self.batched.zone}"
        levels = () if course.mean is None else ((in_context("level of a plot", "mean"), course.mean),)
        lines = (Line(Text(), course.y),)
        return Plot(course.name, title, Text(), x_title, y_title, course.x, lines, levels, dated=axis == "dated")
