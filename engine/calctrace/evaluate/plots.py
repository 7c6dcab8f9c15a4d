"""The data of the plots that a spec declares."""

from collections.abc import Mapping

import numpy as np

from calctrace.compile.program import Chart
from calctrace.evaluate.machine import Outcome
from calctrace.evaluate.row import Row
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.text import LANGUAGES, Text
from calctrace.notation.units import Unit
from calctrace.trace import Entry, Line, Plot

_VARIED_POINTS = 25


def plots(row: Row, entries: Mapping[str, Entry]) -> tuple[Plot, ...]:
    wanted = (chart for chart in row.model.program.charts if not chart.when or row.value(chart.when) == 1)
    return tuple(plot for plot in (_plot(row, chart, entries) for chart in wanted) if plot.lines)


def axis_title(title: Text, unit: Unit) -> Text:
    return Text(*(", ".join(filter(None, (title.get(lang), unit.label.get(lang)))) for lang in LANGUAGES))


def _title(entry: Entry) -> Text:
    return entry.about.title or Text(*(str(parse_symbol(entry.about.symbol.get(lang))) for lang in LANGUAGES))


def _varied(row: Row, chart: Chart) -> Outcome:
    """The case over the chart's span. A varied step is pinned, so its own equation drops out."""
    name = chart.varied
    along = {name: np.linspace(row.value(chart.span[0]), row.value(chart.span[1]), _VARIED_POINTS)}
    is_input = row.model.program.nodes[name].role == "input"
    return row.machine.evaluate(inputs=along) if is_input else row.machine.evaluate(pins=along)


def _plot(row: Row, chart: Chart, entries: Mapping[str, Entry]) -> Plot:
    varied = _varied(row, chart) if chart.span else None

    def numbers(names: tuple[str, ...]) -> tuple[float | None, ...]:
        if varied:
            column = zip(varied.column(names[0]).tolist(), varied.failed, strict=True)
            return tuple(x if x == x and (fault < 0 or names == (chart.varied,)) else None for x, fault in column)
        return tuple(value if isinstance(value := entries[name].value, float) else None for name in names)

    first = entries[chart.lines[0][0]]
    x: tuple[float | str | None, ...] = numbers(chart.x)
    x_title = axis_title(_title(entries[chart.x[0]]), entries[chart.x[0]].unit) if chart.x else Text()
    if not chart.x:
        x = tuple(cell.item if (cell := entries[name].cell) else name for name in chart.lines[0])
    lines = [Line(_title(entries[names[0]]), numbers(names)) for names in chart.lines]
    levels = [(_title(entries[name]), entries[name].value) for name in chart.levels]
    points = [(title or _title(entries[y]), entries[x].value, entries[y].value) for x, y, title in chart.points]
    return Plot(
        name=chart.name,
        title=chart.about.title or Text(chart.name),
        note=chart.about.note,
        x_title=x_title,
        y_title=axis_title(_title(first) if len(lines) == 1 else Text(), first.unit),
        x=x,
        lines=tuple(line for line in lines if any(y is not None for y in line.y)),
        levels=tuple((title, y) for title, y in levels if isinstance(y, float)),
        points=tuple((title, x, y) for title, x, y in points if isinstance(x, float) and isinstance(y, float)),
    )
