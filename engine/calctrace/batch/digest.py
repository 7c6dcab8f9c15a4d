"""What a report needs of a batch, gathered chunk by chunk in little memory."""

import collections
import functools
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from calctrace.batch.over_time import Coverage, Timed, Timing, coverage_of, total_unit
from calctrace.compile.program import Node
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.evaluate.tracing.faults import without_operands
from calctrace.studies.calculator import Computed
from calctrace.studies.sheets.sheet import Chunk
from calctrace.trace.batch import Course, Failure, Moment
from calctrace.translation import LANGUAGES, Message, Text, verbatim

_STRIPS = 700  # at most, and over half as many: about one for each dot across a page
_SPANS, _REASONS = 8, 40
_COMPARED = 20  # reasons that are compared number by number; of more, no number is kept
_PAUSE = 20  # times the usual step between rows: a line is not drawn across it
_NUMBER = r"(-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?|…)"
_VARYING = re.compile(r'"[^"]*\d[^"]{3,}"|("[^"]*")|(?<![\w.^/])-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?(?![\w.]*\w)')


@dataclass(frozen=True)
class Sketch:
    """The least and the greatest point in each strip of the axis. Strips double in width, and so nest."""

    x: Values
    y: Values  # NaN where a row has no value
    width: float = 0.0

    def __add__(self, other: "Sketch") -> "Sketch":
        return Sketch(np.append(self.x, other.x), np.append(self.y, other.y), max(self.width, other.width)).thinned()

    def thinned(self) -> "Sketch":
        x, y = self.x, self.y
        if len(x) <= 2 * _STRIPS and not self.width:
            return self
        width = max(self.width, 2.0 ** math.ceil(math.log2(max(np.ptp(x), 1e-6) / _STRIPS)))
        strips = np.floor(x / width)
        kept = []
        for key in (y, -y):  # NaN sorts last, so it stays only where a strip has nothing else
            order = np.lexsort((x, key, strips))
            kept.append(order[np.append(True, np.diff(strips[order]) > 0)])
        at = np.union1d(*kept)
        return Sketch(x[at], y[at], width)

    def line(self, scale: float) -> tuple[tuple[float, ...], tuple[float | None, ...]]:
        order = np.argsort(self.x, kind="stable")
        x, y = self.x[order], self.y[order]
        steps = np.diff(x)
        usual = max(float(np.median(steps[steps > 0])) if steps.any() else 0, self.width)
        pauses = np.flatnonzero(steps > _PAUSE * usual) + 1
        x, y = np.insert(x, pauses, x[pauses - 1]), np.insert(y, pauses, np.nan)
        return tuple((x / scale).tolist()), tuple(None if math.isnan(value) else value for value in y.tolist())


@dataclass
class _Output:
    by_row: Sketch
    by_time: Sketch
    count: int = 0
    mean: float = 0.0
    least: tuple[float, Moment] | None = None
    greatest: tuple[float, Moment] | None = None
    counts: collections.Counter[str | bool] = field(default_factory=collections.Counter)

    def add(self, later: "_Output") -> None:
        self.by_row, self.by_time = self.by_row + later.by_row, self.by_time + later.by_time
        self.count += later.count
        share = later.count / max(1, self.count)
        self.mean = self.mean if later.mean == self.mean else self.mean * (1 - share) + later.mean * share
        self.least = min(filter(None, (self.least, later.least)), default=None, key=lambda extreme: extreme[0])
        self.greatest = max(filter(None, (self.greatest, later.greatest)), default=None, key=lambda extreme: extreme[0])
        self.counts += later.counts


@dataclass
class Digest:
    outputs: dict[str, _Output]
    failures: dict[str, Failure]  # by the reason with its numbers left out
    ends: list[tuple[float, str]]  # the earliest and the latest time
    edges: tuple[float, float]  # the times of the first and the last row
    untimed: int
    is_rising: bool
    timing: Timing | None
    coverage: Coverage | None  # None where no row has a time

    def add(self, later: "Digest") -> None:
        for name, output in self.outputs.items():
            output.add(later.outputs[name])
        for key, failure in later.failures.items():
            _note(self.failures, key, failure)
        ends = self.ends + later.ends
        self.ends = [min(ends), max(ends)] if ends else []
        self.is_rising &= later.is_rising and not later.edges[0] < self.edges[1]
        self.edges = self.edges[0], later.edges[1]
        self.untimed += later.untimed
        if self.timing and self.coverage and later.coverage:
            self.coverage.add(later.coverage, self.timing)
        self.coverage = self.coverage or later.coverage

    def is_thinned(self, timed: bool) -> bool:
        return any((output.by_time if timed else output.by_row).width for output in self.outputs.values())

    def course(self, node: Node, scale: float, coverage: Coverage | None) -> Course:
        """Against time in units of `scale`; against the row's number if that is 0.

        The mean is over the time of `coverage`; with none, over the rows.
        """
        output = self.outputs[node.name]
        x, y = output.by_time.line(scale) if scale else output.by_row.line(1)
        mean = output.mean if output.least else None
        unit = node.domain.unit
        course = Course(
            node.plain_name, node.about, unit, output.count, output.least, mean, output.greatest, x, y, output.counts
        )
        if coverage is None:
            return course
        index = list(self.outputs).index(node.name)
        integral, seconds = float(coverage.integrals[index]), float(coverage.covered[index])
        if not seconds:
            return replace(course, mean=None)
        of_total = total_unit(unit)
        total = (integral * unit.scale / of_total.scale, of_total) if of_total else None
        return replace(course, mean=integral / seconds, total=total, seconds=seconds)


def digest_of(chunk: Chunk, before: int, outputs: Sequence[Node], computed: Computed, timing: Timing | None) -> Digest:
    """`before` rows of the file precede the chunk."""
    clock = timing.clock if timing else None
    stamps = clock.texts(chunk) if clock else None
    times = clock.read(stamps) if clock else np.full(len(chunk), np.nan)
    timed = np.flatnonzero(np.isfinite(times))

    def moment(row: int) -> Moment:
        time = "" if stamps is None else stamps[row].as_py()[:60]
        if clock and clock.serial and np.isfinite(times[row]):
            time = clock.written(times[row])
        return Moment(before + int(row) + 1, time)

    found = {}
    for node in outputs:
        values, empty = computed.values[node.name], Sketch(np.empty(0), np.empty(0))
        if node.domain.kind != "number":
            counts = collections.Counter(value for value in values.tolist() if value is not None)
            found[node.name] = _Output(empty, empty, counts.total(), counts=counts)
            continue
        by_row = Sketch(before + 1.0 + np.arange(len(chunk)), values).thinned()
        output = found[node.name] = _Output(by_row, Sketch(times[timed], values[timed]).thinned())
        if count := int(np.isfinite(values).sum()):
            output.count, output.mean = count, float(np.nansum(values / count))
            output.least, output.greatest = (
                (float(values[at]), moment(int(at))) for at in (np.nanargmin(values), np.nanargmax(values))
            )
    known = times[timed]
    ends = [(float(known[at]), moment(timed[at]).time) for at in (known.argmin(), known.argmax())] if timed.size else []
    edges = (known[0], known[-1]) if timed.size else (math.nan, math.nan)
    coverage = None
    if timing and timed.size:
        blank = np.full(len(chunk), np.nan)
        columns = np.array([computed.values[node.name] if node.domain.kind == "number" else blank for node in outputs])
        coverage = coverage_of(Timed(known, columns[:, timed], computed.failed[timed], before + 1 + timed), timing)
    untimed, is_rising = len(chunk) - timed.size, bool((np.diff(known) >= 0).all())
    return Digest(found, _failures(computed, moment), ends, edges, untimed, is_rising, timing, coverage)


@functools.lru_cache(maxsize=1024)
def _pattern(reason: str, lang: str) -> str:
    """The reason without its numbers, and without the values that follow it."""
    text = without_operands(reason).get(lang) if isinstance(reason, Message) else reason
    return _VARYING.sub(lambda match: match[1] or "…", text)


def _failures(computed: Computed, moment: Callable[[int], Moment]) -> dict[str, Failure]:
    groups: dict[str, list[int]] = {}
    for row in np.flatnonzero(computed.unsound).tolist():
        reason = computed.status[row]
        groups.setdefault(_pattern(reason, "en") if computed.failed[row] else reason, []).append(row)
    found = {}
    for key, rows in groups.items():
        first, reasons = moment(rows[0]), computed.status[rows]
        runs = np.split(np.array(rows) - rows[0] + first.row, np.flatnonzero(np.diff(rows) > 1)[: _SPANS + 1] + 1)
        spans = tuple((int(run[0]), int(run[-1])) for run in runs[:_SPANS])
        found[key] = Failure(_common(list(dict.fromkeys(reasons)), reasons[0]), reasons[0], len(rows), first, spans)
    return found


def _common(reasons: Sequence[str], example: str) -> str:
    """The reason, with … for each number in which `reasons` differ. `example` is that of one row, in full."""
    if len(set(reasons)) == 1:
        return reasons[0]
    return verbatim(Text(*(_compared(reasons, lang) or _pattern(example, lang) for lang in LANGUAGES)))


def _compared(reasons: Sequence[str], lang: str) -> str:
    """Empty where the reasons are too many, or differ in more than numbers."""
    if len(reasons) - 1 > _COMPARED:
        return ""
    first, *others = (verbatim(reason).get(lang) for reason in reasons)
    pieces = re.split(_NUMBER, first)
    for other in others:
        other_pieces = re.split(_NUMBER, other)
        if other_pieces[::2] != pieces[::2]:
            return ""
        pieces = [a if a == b else "…" for a, b in zip(pieces, other_pieces, strict=True)]
    return "".join(pieces)


def _note(failures: dict[str, Failure], key: str, later: Failure) -> None:
    if key not in failures and len(failures) >= 10 * _REASONS:
        key, later = "", replace(later, reason="")
    failures[key] = _merged(failures[key], later) if key in failures else later


def _merged(one: Failure, other: Failure) -> Failure:
    spans: list[tuple[int, int]] = []
    for start, end in sorted((*one.spans, *other.spans)):
        if spans and spans[-1][1] + 1 == start:  # a run that goes on from one chunk into the next
            spans[-1] = spans[-1][0], end
        else:
            spans.append((start, end))
    first = min(one, other, key=lambda failure: failure.first)
    reason = one.reason and other.reason and _common([one.reason, other.reason], first.example)
    return Failure(reason, first.example, one.count + other.count, first.first, tuple(spans[:_SPANS]))


def commonest(failures: dict[str, Failure]) -> tuple[Failure, ...]:
    """The rarer reasons are taken together, as one with no text."""
    ranked = sorted(failures.values(), key=lambda failure: (not failure.reason, -failure.count, failure.first))
    rest = [replace(failure, reason="") for failure in ranked[_REASONS:]]
    return (*ranked[:_REASONS], *([functools.reduce(_merged, rest)] if rest else []))
