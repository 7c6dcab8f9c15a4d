"""A sweep as tables and plots, and as JSON."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from calctrace.report.layouts.cells import Cells
from calctrace.report.layouts.step_tables import value_column
from calctrace.report.layouts.study_preamble import study_preamble
from calctrace.report.model.document import (
    Block,
    Bullets,
    Column,
    Document,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Row,
    Sign,
    Styled,
    Table,
    cell,
)
from calctrace.report.model.inline import plain
from calctrace.trace import Line, Plot, Value
from calctrace.trace.studies import OK, Series, Swept
from calctrace.translation import LANGUAGES, Message, Text, Translatable, in_context, verbatim

MOST_CURVES = 12
_SIDE_BY_SIDE = 7  # up to so many curves, each gets a column
_STATUS, _OK = Message("Status"), in_context("status", "ok")
_APART = 3  # outputs get a plot each where the gap between them is so many times what either covers
_UNSOUND = Message("Points that fail or were not computed")


def sweep_data(swept: Swept, lang: str) -> dict[str, Any]:
    def described(all_series: Sequence[Series]) -> dict[str, Any]:
        return {series.entry.name: {"unit": series.entry.unit.text} for series in all_series}

    names = [series.entry.name for series in (*swept.axes, *swept.outputs)]
    results = zip(swept.points, swept.status, *(series.values for series in swept.outputs), strict=True)
    return {
        "title": swept.trace.title.get(lang),
        "over": described(swept.axes),
        "outputs": described(swept.outputs),
        "rows": [
            {"values": dict(zip(names, (*at, *values), strict=True)), "status": why} for at, why, *values in results
        ],
        "warnings": list(_warnings(swept, lang)),
    }


def sweep_document(swept: Swept, lang: str) -> Document:
    blocks: list[Block] = list(study_preamble(swept.trace, lang))
    if swept.cautions:
        warnings = Bullets(tuple(cell(Styled(text, "warn")) for text in _warnings(swept, lang)))
        blocks += [Heading(Message("Warnings").get(lang)), warnings]
    blocks += map(Figure, sweep_plots(swept))
    tables = _Tables(swept, lang)
    blocks += tables.crossed() if 1 < len(_curves(swept)) <= _SIDE_BY_SIDE else tables.listed()
    return Document(swept.trace.title.get(lang), lang, tuple(blocks))


def sweep_plots(swept: Swept) -> list[Plot]:
    """A plot for each numeric output; with a single axis, outputs of one unit and a like size share a plot."""
    curves, along = _curves(swept), swept.axes[0]
    if len(curves) > MOST_CURVES:
        return []
    groups: list[list[Series]] = []
    for series in filter(_numbers, swept.outputs):
        if group := next((known for known in groups if len(curves) == 1 and _can_join(series, known)), None):
            group.append(series)
        else:
            groups.append([series])
    words = [_Tables(swept, lang) for lang in LANGUAGES]
    plots = []
    for group in groups:
        lines = [
            Line(
                Text(
                    *(
                        plain(wording.curve(part), wording.lang) if len(curves) > 1 else wording.title(series)
                        for wording in words
                    )
                ),
                tuple(value if isinstance(value, float) else None for value in series.values[part]),
            )
            for series in group
            for part in curves
        ]
        entry = group[0].entry
        x_title = Text(*(wording.with_unit(wording.title(along), along) for wording in words))
        y_title: Translatable = Text(*(wording.with_unit(wording.title(group[0]), group[0]) for wording in words))
        x = tuple(value if isinstance(value, float) else words[0].cells.text(value) for value in along.values)
        y_title = y_title if len(group) == 1 else entry.unit.label
        title = (
            Text(*("; ".join(map(wording.title, group)) for wording in words)) if len(group) < 3 else swept.trace.title
        )
        symbols = tuple(Text(*(wording.spelling(series) for wording in words)) for series in (*swept.axes, *group))
        plots.append(Plot(entry.name, title, Text(), x_title, y_title, x, tuple(lines), symbols=symbols))
    return plots


def _numbers(series: Series) -> list[float]:
    return [value for value in series.values if isinstance(value, float)]


def _can_join(series: Series, group: Sequence[Series]) -> bool:
    """On one axis, an efficiency of 93 % and a loss of 5 % would both look flat."""
    unit, one, others = series.entry.unit.text, _numbers(series), [y for other in group for y in _numbers(other)]
    gap = max(min(one), min(others)) - min(max(one), max(others))
    covered = (max(one) - min(one), max(others) - min(others))
    is_near = gap <= _APART * max(covered) or not min(covered)  # a constant is a limit to compare with
    return bool(unit) and unit == group[0].entry.unit.text and is_near


def _curves(swept: Swept) -> list[slice]:
    """The stretches of points along which only the first input changes."""
    length = len(swept.axes[0].values)
    return [slice(start, start + length) for start in range(0, len(swept.points), length)]


def _warnings(swept: Swept, lang: str) -> Iterator[str]:
    for warning, count in swept.cautions.items():
        yield Message(
            "{warning}: at {count} of {total} points.", warning=warning, count=count, total=len(swept.points)
        ).get(lang)


def _listed(items: Iterable[Sequence[Inline]]) -> tuple[Inline, ...]:
    return tuple(part for item in items for part in ("; ", *item))[1:]


class _Tables:
    def __init__(self, swept: Swept, lang: str) -> None:
        self.swept, self.lang, self.cells = swept, lang, Cells(swept.trace, lang)

    def sign(self, series: Series) -> Sign:
        return Sign(self.cells.sign(series.entry).symbol)

    def spelling(self, series: Series) -> str:
        base, sub, sup = self.sign(series).symbol
        return base + f"_{{{sub}}}" * bool(sub) + f"^{{{sup}}}" * bool(sup)

    def title(self, series: Series) -> str:
        entry = series.entry
        title = entry.about.title.get(self.lang)
        return title + (f" ({entry.cell.item})" if entry.cell else "") if title else entry.name

    def with_unit(self, text: str, series: Series) -> str:
        return ", ".join(filter(None, (text, self.cells.unit(series.entry))))

    def shown(self, series: Series, value: Value) -> str:
        option = series.options.get(value, Text()) if isinstance(value, str) else Text()
        return option.get(self.lang) or self.cells.text(value)

    def _state(self, axes: Sequence[Series], values: Sequence[Value]) -> tuple[Inline, ...]:
        return _listed(
            (self.sign(axis), f" = {self.shown(axis, value)} {self.cells.unit(axis.entry)}".rstrip())
            for axis, value in zip(axes, values, strict=True)
        )

    def curve(self, part: slice) -> tuple[Inline, ...]:
        return self._state(self.swept.axes[1:], self.swept.points[part.start][1:])

    def _status(self, status: str) -> str:
        return (_OK if status == OK else verbatim(status)).get(self.lang)

    def _column(self, series: Series) -> Column:
        return value_column(self.sign(series), self.cells.unit(series.entry))

    def _key(self, all_series: Sequence[Series]) -> Iterator[Paragraph]:
        if titled := [one for one in all_series if one.entry.about.title]:
            yield Paragraph(_listed((self.sign(one), Styled(f": {self.title(one)}", "muted")) for one in titled))

    def listed(self) -> Iterator[Block]:
        """A row for each point."""
        swept = self.swept
        all_series = (*swept.axes, *swept.outputs)
        marked = any(status != OK for status in swept.status)
        rows = []
        for at, status, *outputs in zip(swept.points, swept.status, *(s.values for s in swept.outputs), strict=True):
            numbers = [
                cell(self.shown(series, value)) for series, value in zip(all_series, (*at, *outputs), strict=True)
            ]
            rows.append(
                Row((*numbers, *[cell(Styled(self._status(status), "good" if status == OK else "bad"))] * marked))
            )
        yield Table((*map(self._column, all_series), *[Column(_STATUS.get(self.lang))] * marked), tuple(rows))
        yield from self._key(all_series)

    def crossed(self) -> Iterator[Block]:
        """For each output, a row for each value of the first input and a column for each curve."""
        swept, curves = self.swept, _curves(self.swept)
        along = swept.axes[0]
        columns = (self._column(along), *(Column(plain(h, self.lang), "number", h) for h in map(self.curve, curves)))
        for series in swept.outputs:
            texts = [self.shown(series, value) for value in series.values]
            marked = [t if s == OK else Styled(f"{t} *", "bad") for t, s in zip(texts, swept.status, strict=True)]
            rows = zip((self.shown(along, x) for x in along.values), *(marked[part] for part in curves), strict=True)
            yield Heading(self.with_unit(self.title(series), series))
            yield Table(columns, tuple(Row(tuple(map(cell, row))) for row in rows))
        yield from self._key(swept.axes)
        if unsound := [(at, why) for at, why in zip(swept.points, swept.status, strict=True) if why != OK]:
            yield Heading(f"* {_UNSOUND.get(self.lang)}", 2)
            yield Bullets(tuple(cell(*self._state(swept.axes, at), f": {self._status(why)}") for at, why in unsound))
