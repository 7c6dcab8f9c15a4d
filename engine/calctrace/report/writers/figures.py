"""A plot as a picture. matplotlib is loaded only when one is drawn."""

from __future__ import annotations

import io
import math
import re
import textwrap
import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from calctrace.notation.numbers import format_number, raised
from calctrace.notation.symbols import Symbol, parse_symbol
from calctrace.report.model.inline import clean
from calctrace.trace import Plot

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis

# Each format's own stamps of the clock and the library's version, blanked.
_METADATA: dict[str, dict[str, None]] = {
    "png": {"Software": None},
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}
WIDTH = 6.6  # inches: the text of an A4 page
_LINE = 84  # letters that fit in that width
_SETTINGS: dict[str, Any] = {
    "font.size": 9,
    "svg.hashsalt": "calctrace",  # else the ids in an SVG are random
    "pdf.fonttype": 42,
    "axes.grid": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": "#e2e2e2",
    "legend.frameon": False,
}
# Lines differ in marker and dash as well as colour, for a black-and-white printer.
_COLOURS = ("#0b5cad", "#d1495b", "#00876c", "#e08a00", "#7a4fa3", "#1b9fc4", "#8c564b", "#c2549d", "#6b7f1a", "#333")
_MARKERS = "os^DvP<X>*p"
_DASHES = ("-", "--", "-.")
_MOST_MARKERS = 25
_DENSE = 200  # points; a longer line has no markers
_MOST_LABELS = 24
_SPAN_NAMES = 0.9  # inches of height


def figure_bytes(plot: Plot, lang: str, format: str, width: float = WIDTH) -> bytes:
    """The plot as a png, svg or pdf file, `width` inches wide. The same plot gives the same bytes."""
    from matplotlib import style
    from matplotlib.figure import Figure

    line = round(_LINE * width / WIDTH)
    with style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Data has no positive|Attempt")
        figure = Figure(layout="constrained")
        axes = figure.add_subplot()
        legend = _draw(axes, plot, lang)
        _label(axes, plot, lang, line)
        _name_spans(axes, plot, lang)
        columns = max(1, min(4, (line + 4) // (max((len(title) for _, title in legend), default=0) + 7)))
        titles = [_typeset(_wrapped(title, line), plot, lang) for _, title in legend]
        if legend:
            marks = [mark for mark, _ in legend]
            figure.legend(marks, titles, loc="outside lower center", ncols=columns)  # not a message
        rows = math.ceil(sum(title.count("\n") + 1 for title in titles) / columns)
        figure.set_size_inches(width, 2.7 + 0.2 * rows + (_SPAN_NAMES if plot.spans else 0))
        stream = io.BytesIO()
        figure.savefig(stream, format=format, dpi=200, metadata=_METADATA[format])
    return stream.getvalue()


def _draw(axes: Axes, plot: Plot, lang: str) -> list[tuple[Artist, str]]:
    """Draws the lines, levels and points, and returns what the legend has to name."""
    x = _numbers(range(len(plot.x)) if _has_categories(plot) else plot.x)
    legend: list[tuple[Artist, str]] = []
    if plot.dated:
        x = [seconds / 86400 for seconds in x]  # matplotlib counts days from 1970
    if plot.log in ("x", "both") and not _has_categories(plot):
        axes.set_xscale("log", nonpositive="mask")
    if plot.log in ("y", "both"):
        axes.set_yscale("log", nonpositive="mask")
    for index, line in enumerate(plot.lines):
        y = _numbers(line.y)
        (drawn,) = axes.plot(
            x,
            y,
            color=_COLOURS[index % len(_COLOURS)],
            linestyle=_DASHES[index // 4 % len(_DASHES)],
            linewidth=1.4,
            marker=_MARKERS[index % len(_MARKERS)],
            markersize=4,
            markevery=None if plot.spans else _marked(y),
        )
        title = line.title.get(lang)
        if title and (len(plot.lines) > 1 or not plot.y_title.get(lang).startswith(title)):
            legend.append((drawn, title))
    for index, (name, level) in enumerate(plot.levels):
        dashes = (0, ((6, 3), (1, 2), (6, 2, 1, 2), (10, 2, 1, 2, 1, 2))[index % 4])
        drawn = axes.axhline(level, color="#444", linewidth=1, linestyle=dashes)
        legend.append((drawn, f"{name.get(lang)}: {_number(level, 4, lang)}"))
    for index, (name, at, level) in enumerate(plot.points):
        marker = _MARKERS[index % len(_MARKERS)]
        (drawn,) = axes.plot(at, level, marker, color="black", markerfacecolor="#ffd23f", markersize=8, zorder=3)
        legend.append((drawn, f"{name.get(lang)} ({_number(at, 4, lang)}; {_number(level, 4, lang)})"))
    return legend


def _label(axes: Axes, plot: Plot, lang: str, line: int) -> None:
    axes.set_title(_typeset(_wrapped(plot.title.get(lang), line - 12), plot, lang), fontsize=10.5)
    axes.set_xlabel(_typeset(_wrapped(plot.x_title.get(lang), line), plot, lang))
    # A longer line of Cyrillic would overrun the axis.
    axes.set_ylabel(_typeset(_wrapped(plot.y_title.get(lang), 30), plot, lang))
    (_dates if plot.dated else _ticks)(axes.xaxis, lang)
    _ticks(axes.yaxis, lang)
    if _has_categories(plot):
        shown = range(0, len(plot.x), math.ceil(len(plot.x) / _MOST_LABELS))
        texts = [_number(x, 6, lang) if isinstance(x := plot.x[i], float) else x or "" for i in shown]
        labels = [clean(plot.labels[text].get(lang) if text in plot.labels else text) for text in texts]
        if (max(map(len, labels)) + 1) * len(labels) > line - 4:
            labels = [_wrapped(label, 24) for label in labels]
            axes.set_xticks(
                shown, labels, parse_math=False, rotation=40, horizontalalignment="right", rotation_mode="anchor"
            )
        else:
            axes.set_xticks(shown, labels, parse_math=False)


def _name_spans(axes: Axes, plot: Plot, lang: str) -> None:
    """The items' names above the plot, and their borders in place of the upright grid."""
    if not 0 < len(plot.spans) <= _MOST_LABELS:
        return
    axes.grid(False, axis="x")
    for border in sorted({end for _, *ends in plot.spans for end in ends}):
        axes.axvline(border, color=_SETTINGS["grid.color"], linewidth=0.8, zorder=1)
    names = [_wrapped(plot.labels[item].get(lang) if item in plot.labels else item, 24) for item, *_ in plot.spans]
    middles = [(start + end) / 2 for _, start, end in plot.spans]
    top = axes.secondary_xaxis("top")
    top.set_xticks(middles, names, parse_math=False, fontsize=7.5, rotation=90)


def _ticks(axis: Axis, lang: str) -> None:
    from matplotlib import ticker

    low, high = axis.get_view_interval()
    if axis.get_scale() != "log":
        axis.set_major_formatter(_tick_writer(low, high, lang))
        return
    decades = abs(math.log10(high / low))
    if decades < 3:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)) if decades > 0.7 else ticker.MaxNLocator(6))
    in_powers = decades >= 3 and not 1e-4 < min(low, high) < max(low, high) < 1e5
    axis.set_major_formatter(lambda x, _: f"10{raised(round(math.log10(x)))}" if in_powers else _number(x, 6, lang))
    axis.set_minor_formatter(ticker.NullFormatter())
    axis.grid(which="minor", color="#f0f0f0")


def _dates(axis: Axis, lang: str) -> None:
    """In numbers alone, so that no month has an English name."""
    from matplotlib import dates

    month, day, date = ("%m.%Y", "%d.%m", "%d.%m.%Y") if lang == "ru" else ("%Y-%m", "%m-%d", "%Y-%m-%d")
    formats = ["%Y", month, day, "%H:%M", "%H:%M", "%H:%M:%S"]
    axis.set_major_locator(locator := dates.AutoDateLocator(tz="UTC", maxticks=9))  # type: ignore[no-untyped-call]
    zeros, offsets = ["%Y", month, day, day, "%H:%M", "%H:%M:%S"], ["", "", "%Y", date, date, date]
    axis.set_major_formatter(dates.ConciseDateFormatter(locator, "UTC", formats, offsets, zeros))  # type: ignore[no-untyped-call]


def _typeset(text: str, plot: Plot, lang: str) -> str:
    """The text for matplotlib: the plot's symbols as formulas, and every other $ as a dollar."""
    symbols = {str(parsed): parsed for parsed in (parse_symbol(symbol.get(lang)) for symbol in plot.symbols)}
    fit = [spelling for spelling, symbol in symbols.items() if re.fullmatch(r"[\w.,′″⁰/+−() -]+", "".join(symbol))]
    pattern = "|".join(map(re.escape, sorted(fit, key=len, reverse=True))) or "(?!)"
    # A lone letter before a word is a preposition or an article.
    parts = re.split(rf"(?<![^\s,;(])({pattern})(?=$|[,;:)]| [=(])", text)
    return "".join(_formula(symbols[part]) if i % 2 else part.replace("$", "\\$") for i, part in enumerate(parts))


def _formula(symbol: Symbol) -> str:
    def upright(text: str) -> str:
        return "\\mathrm{" + text.replace("_", "\\_").replace(" ", "\\ ").replace(",", "{,}").replace(".", "{.}") + "}"

    stem = symbol.base.rstrip("′″⁰")
    marks = "".join({"′": "\\prime ", "″": "\\prime\\prime ", "⁰": "0"}[mark] for mark in symbol.base[len(stem) :])
    base = stem if len(stem) == 1 and stem.isalpha() else upright(stem)
    above = marks + (upright(symbol.sup) if symbol.sup else "")
    return f"${base}" + f"_{{{upright(symbol.sub)}}}" * bool(symbol.sub) + f"^{{{above}}}" * bool(above) + "$"


def _tick_writer(low: float, high: float, lang: str) -> Callable[[float, float], str]:
    """A tick at zero can come out as 1e-17."""
    return lambda x, _: _number(x if abs(x) > abs(high - low) * 1e-9 else 0, 12, lang)


def _has_categories(plot: Plot) -> bool:
    return any(isinstance(x, str) for x in plot.x)


def _numbers(values: Iterable[float | str | None]) -> list[float]:
    """matplotlib leaves a gap at a NaN."""
    return [math.nan if value is None else float(value) for value in values]


def _marked(y: Sequence[float]) -> list[int]:
    """Every point of a short line. Of a long one a few, and each lone point, which no segment would show."""
    step, padded = 1 if len(y) <= _MOST_MARKERS else len(y) // 10, [math.nan, *y, math.nan]
    chosen = range(0, len(y) if len(y) <= _DENSE else 0, step)
    return [i for i in range(len(y)) if i in chosen or (math.isnan(padded[i]) and math.isnan(padded[i + 2]))]


def _number(value: float, digits: int, lang: str) -> str:
    return format_number(float(value), digits, lang).replace("-", "−")


def _wrapped(text: str, width: int) -> str:
    """At most four lines, so that the axes keep their room. A legend skips a label that starts with _."""
    lines = textwrap.fill(clean(text), width, max_lines=4, placeholder="…")
    return " " + lines if lines.startswith("_") else lines
