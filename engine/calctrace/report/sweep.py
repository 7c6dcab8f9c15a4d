"""A sweep as tables and plots, and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from calctrace.notation.text import LANGUAGES, Text
from calctrace.report.cells import Cells
from calctrace.report.document import (
    Block,
    Bullets,
    Column,
    Document,
    Figure,
    Heading,
    Paragraph,
    Row,
    Styled,
    Table,
    cell,
)
from calctrace.report.study_preamble import study_preamble
from calctrace.trace import Line, Plot, Value
from calctrace.trace.studies import Series, Swept

MOST_CURVES = 12
_SIDE_BY_SIDE = 7  # up to so many curves, each gets a column
_OK = "ok"
_STATUS = Text("Status", "Состояние")
_UNSOUND = Text("Points that fail or were not computed", "Точки с невыполненными проверками или без результата")


def sweep_data(swept: Swept, lang: str) -> dict[str, Any]:
    def described(all_series: Sequence[Series]) -> dict[str, Any]:
        return {series.entry.name: {"unit": series.entry.unit.text} for series in all_series}

    names = [series.entry.name for series in (*swept.axes, *swept.outputs)]
    results = zip(swept.points, swept.status, *(series.values for series in swept.outputs), strict=True)
    return {
        "title": swept.trace.title.get(lang),
        "over": described(swept.axes),
        "outputs": described(swept.outputs),
        "rows": [{"values": dict(zip(names, (*at, *own), strict=True)), "status": why} for at, why, *own in results],
        "warnings": list(_warnings(swept, lang)),
    }


def sweep_document(swept: Swept, lang: str) -> Document:
    blocks: list[Block] = list(study_preamble(swept.trace, lang))
    if swept.cautions:
        warnings = Bullets(tuple(cell(Styled(text, "warn")) for text in _warnings(swept, lang)))
        blocks += [Heading(Cells(swept.trace, lang).say("Warnings")), warnings]
    blocks += map(Figure, sweep_plots(swept))
    tables = _Tables(swept, lang)
    blocks += tables.crossed() if 1 < len(_curves(swept)) <= _SIDE_BY_SIDE else tables.listed()
    return Document(swept.trace.title.get(lang), lang, tuple(blocks))


def sweep_plots(swept: Swept) -> list[Plot]:
    """A plot for each numeric output; with a single axis, outputs of one unit share a plot."""
    curves, along = _curves(swept), swept.axes[0]
    if len(curves) > MOST_CURVES:
        return []
    groups: dict[str, list[Series]] = {}
    for series in swept.outputs:
        if any(isinstance(value, float) for value in series.values):
            shared = len(curves) == 1 and series.entry.unit.text
            groups.setdefault(f"[{shared}]" if shared else series.entry.name, []).append(series)
    words = [_Tables(swept, lang) for lang in LANGUAGES]
    plots = []
    for group in groups.values():
        lines = [
            Line(
                Text(*(own.curve(part) if len(curves) > 1 else own.title(series) for own in words)),
                tuple(value if isinstance(value, float) else None for value in series.values[part]),
            )
            for series in group
            for part in curves
        ]
        entry = group[0].entry
        x_title = Text(*(own.with_unit(own.title(along), along) for own in words))
        y_title = Text(*(own.with_unit(own.title(group[0]), group[0]) for own in words))
        x = tuple(value if isinstance(value, float) else words[0].cells.text(value) for value in along.values)
        y_title = y_title if len(group) == 1 else entry.unit.label
        plots.append(Plot(entry.name, swept.trace.title, Text(), x_title, y_title, x, tuple(lines)))
    return plots


def _curves(swept: Swept) -> list[slice]:
    """The stretches of points along which only the first input changes."""
    length = len(swept.axes[0].values)
    return [slice(start, start + length) for start in range(0, len(swept.points), length)]


def _warnings(swept: Swept, lang: str) -> Iterator[str]:
    where = Text("{}: at {} of {} points.", "{}: в {} точках из {}.").get(lang)
    return (where.format(text.get(lang), count, len(swept.points)) for text, count in swept.cautions.items())


class _Tables:
    def __init__(self, swept: Swept, lang: str) -> None:
        self.swept, self.lang, self.cells = swept, lang, Cells(swept.trace, lang)

    def symbol(self, series: Series) -> str:
        return str(self.cells.sign(series.entry).symbol)

    def title(self, series: Series) -> str:
        entry = series.entry
        title = entry.about.title.get(self.lang)
        return title + (f" ({entry.cell.item})" if entry.cell else "") if title else entry.name

    def with_unit(self, text: str, series: Series) -> str:
        return ", ".join(filter(None, (text, self.cells.unit(series.entry))))

    def shown(self, series: Series, value: Value) -> str:
        option = series.options.get(value, Text()) if isinstance(value, str) else Text()
        return option.get(self.lang) or self.cells.text(value)

    def _state(self, axes: Sequence[Series], values: Sequence[Value]) -> str:
        return "; ".join(
            f"{self.symbol(axis)} = {self.shown(axis, value)} {self.cells.unit(axis.entry)}".strip()
            for axis, value in zip(axes, values, strict=True)
        )

    def curve(self, part: slice) -> str:
        return self._state(self.swept.axes[1:], self.swept.points[part.start][1:])

    def _column(self, series: Series) -> Column:
        return Column(self.with_unit(self.symbol(series), series), "number")

    def _key(self, all_series: Sequence[Series]) -> Paragraph:
        titled = (f"{self.symbol(own)}: {self.title(own)}" for own in all_series if own.entry.about.title)
        return Paragraph((Styled("; ".join(titled), "muted"),))

    def listed(self) -> Iterator[Block]:
        """A row for each point."""
        swept = self.swept
        all_series = (*swept.axes, *swept.outputs)
        marked = any(status != _OK for status in swept.status)
        rows = []
        for at, status, *own in zip(swept.points, swept.status, *(s.values for s in swept.outputs), strict=True):
            numbers = [cell(self.shown(series, value)) for series, value in zip(all_series, (*at, *own), strict=True)]
            rows.append(Row((*numbers, *[cell(Styled(status, "good" if status == _OK else "bad"))] * marked)))
        yield Table((*map(self._column, all_series), *[Column(_STATUS.get(self.lang))] * marked), tuple(rows))
        yield self._key(all_series)

    def crossed(self) -> Iterator[Block]:
        """For each output, a row for each value of the first input and a column for each curve."""
        swept, curves = self.swept, _curves(self.swept)
        along = swept.axes[0]
        columns = (self._column(along), *(Column(self.curve(part), "number") for part in curves))
        for series in swept.outputs:
            texts = [self.shown(series, value) for value in series.values]
            marked = [t if s == _OK else Styled(f"{t} *", "bad") for t, s in zip(texts, swept.status, strict=True)]
            rows = zip((self.shown(along, x) for x in along.values), *(marked[part] for part in curves), strict=True)
            yield Heading(self.with_unit(self.title(series), series))
            yield Table(columns, tuple(Row(tuple(map(cell, row))) for row in rows))
        yield self._key(swept.axes)
        if unsound := [(at, why) for at, why in zip(swept.points, swept.status, strict=True) if why != _OK]:
            yield Heading(f"* {_UNSOUND.get(self.lang)}", 2)
            yield Bullets(tuple(cell(f"{self._state(swept.axes, at)}: {why}") for at, why in unsound))
