"""What a batch says of itself: where its inputs came from, what to beware of, and what it came to."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from calctrace.batch.batch import Batch
from calctrace.batch.digest import commonest
from calctrace.batch.job import Tally
from calctrace.batch.log import NOUNS
from calctrace.batch.long import doubtful_dates
from calctrace.batch.over_time import Coverage, Timing
from calctrace.batch.times import SECOND, Clock
from calctrace.compile.model import bind
from calctrace.errors import CalctraceError, InputError
from calctrace.evaluate.solving.machine import Machine
from calctrace.evaluate.solving.row import SettledRow
from calctrace.evaluate.tracing.notices import doubtful_comma, notices
from calctrace.evaluate.tracing.tracer import blank_trace
from calctrace.notation.numbers import split_quantity
from calctrace.notation.units import parse_unit
from calctrace.read.case import SETTING
from calctrace.read.library import portable_name
from calctrace.read.tags import Tags
from calctrace.read.yaml_tree import Scalar
from calctrace.studies.workers import Progress
from calctrace.trace import Notice, Trace
from calctrace.trace.batch import Batched, Holding, Origin
from calctrace.translation import Message, joined, plural

_WORDED_ROWS = 10  # at most, whose warnings are given in full
_LISTED = 200
_LONG_PAUSE = 10  # times the mean of the other steps between rows
_KINDS = {
    "case": Message("From the case"),
    "setting": Message("From --set"),
    "default": Message("From the spec's defaults"),
}


def origins(batch: Batch) -> list[Origin]:
    found = {feed.origin.name: feed.origin for feed in batch.log.feeds}
    for name, given in batch.model.inputs.items():
        node, text = batch.model.program.nodes[name], given.source.text.strip()
        kind = "default" if given.is_default else "setting" if given.source.place.file == SETTING else "case"
        is_bare = node.domain.kind == "number" and not split_quantity(text)[1]
        found.setdefault(name, Origin(name, node.about, kind, text, node.domain.unit.text * is_bare))
    return list(found.values())


def _source(origin: Origin) -> Message:
    line = Message('  {name}: {noun} "{label}"', name=origin.name, noun=NOUNS[origin.kind], label=origin.text)
    if origin.unit:
        line += Message(", in {unit}", unit=origin.unit)
    if origin.is_assumed:
        line += Message(" (the spec's unit, as none is stated)")
    if origin.qualities:
        columns = joined(Message(" and "), (f'"{label}"' for label in origin.qualities))
        line += Message("; quality in {columns}", columns=columns)
    return line


def sources(batch: Batch) -> Iterator[Message]:
    yield Message("Inputs from {file}:", file=batch.file)
    yield from (_source(feed.origin) for feed in batch.log.feeds)
    every = origins(batch)
    for kind, heading in _KINDS.items():
        if given := [f"{one.name} = {one.text} {one.unit}".strip() for one in every if one.kind == kind]:
            listed = joined("; ", given[:_LISTED])
            if len(given) > _LISTED:
                listed += Message("; and {count} more", count=len(given) - _LISTED)
            yield Message("{heading}: {inputs}.", heading=heading, inputs=listed)
    yield from filter(None, [batch.log.matching])


def preface(batch: Batch, is_report: bool) -> Iterator[Message]:
    """What is said before the rows are computed."""
    yield from batch.remarks
    if batch.log.noun == "column" and batch.case.tags.max_age and not is_report:
        yield Message(
            "The file has a column for each input, so the greatest age does not apply: nothing is carried forward."
        )
    yield from (Message("Warning: {warning}", warning=text) for text in batch.warnings)
    if batch.mapping:
        yield "   " + batch.mapping + "\n"


def warnings(batch: Batch, tally: Tally) -> Iterator[Message]:
    """Those of the method's files and of the rows, and then what `run` says of the first rows that have any."""
    marks, dialect = tally.marks, batch.sheet.dialect
    yield from _of_commas(batch, (number for spec in batch.model.method.specs for number in spec.doubtful))
    if marks.doubtful_comma and marks.point:
        yield doubtful_comma(marks.doubtful_comma)
    elif marks.doubtful_comma and dialect and dialect.delimiter == ",":
        yield Message('"{number}" is read with a decimal comma, not as thousands.', number=marks.doubtful_comma)
    elif marks.doubtful_point and marks.comma:
        yield Message(
            '"{number}" is read with a decimal point, but the file also has decimal commas.',
            number=marks.doubtful_point,
        )
    for text, (count, first) in tally.cautions.items():
        yield Message(
            "{warning}: in {count} of {total} rows, first in row {first}.",
            warning=text,
            count=count,
            total=tally.rows,
            first=first,
        )
    said = set()
    for row in sorted({first for _, first in tally.cautions.values()})[:_WORDED_ROWS]:
        for notice in _notices(batch, tally.inputs[row]):
            if notice in said or ":" in notice.subject:
                continue
            said.add(notice)
            yield Message("row {row}, {subject}: {warning}", row=row, subject=notice.subject, warning=notice.text)


def _of_commas(batch: Batch, numbers: Iterable[Scalar]) -> Iterator[Message]:
    for number in numbers:
        where = f"{portable_name(number.place.file, batch.case.path.parent)}:{number.place.line}"
        yield f"{where}: " + doubtful_comma(number.text)


def _notices(batch: Batch, inputs: dict[str, str]) -> tuple[Notice, ...]:
    """With the evaluators that are loaded already: a run's own take a second to load."""
    try:
        machine = Machine(bind(batch.case.with_settings(inputs)), many=True)
    except InputError:  # a value at the very edge of its range can round to the other side
        return ()
    with np.errstate(all="ignore"):
        return notices(SettledRow(machine, machine.evaluate()))


def _traced(batch: Batch, tally: Tally, row: int) -> Trace:
    try:
        return batch.traced_with(row, tally.inputs[row]) if row in tally.inputs else blank_trace(batch.model)
    except CalctraceError:  # a row at the very edge of a range can fail by a rounding when it is computed alone
        return blank_trace(batch.model)


def summary(batch: Batch, tally: Tally) -> Iterator[Message]:
    sound, unmet = tally.rows - tally.unsound, tally.unsound - tally.failed
    counts = [
        (sound, Message("{count} ok", count=sound)),
        (unmet, Message("{count} with a failed check", count=unmet)),
        (tally.failed, Message("{count} not computed", count=tally.failed)),
    ]
    listed = joined(", ", (words for count, words in counts if count))
    yield plural("{n} row: {counts}.", "{n} rows: {counts}.", tally.rows, counts=listed)
    if tally.unsound:
        row, status = tally.first
        yield Message("The first that is not ok is row {row}: {status}. --row {row} says more.", row=row, status=status)
    if tally.lacks_readings and batch.log.advice:
        yield batch.log.advice


def _axis(clock: Clock | None, tally: Tally) -> tuple[str, float]:
    """What the outputs are drawn against, and the size of its unit; 0 for the rows' numbers."""
    assert tally.digest is not None
    if not clock or 2 * tally.digest.untimed > tally.rows or (clock.kind == "dated" and not clock.order):
        return "rows", 0
    if clock.kind == "daily":  # times of day fall back at midnight
        return ("hours", 3600 * SECOND) if tally.digest.is_rising else ("rows", 0)
    if clock.kind == "counted":
        return "counted", parse_unit(clock.unit).scale * SECOND
    return "dated", SECOND


def _timing(batch: Batch, clock: Clock) -> Timing:
    times = clock.read(clock.texts(next(batch.chunks())))
    steps = np.diff(times[np.isfinite(times)])
    return Timing(clock, bool((steps < 0).sum() > (steps > 0).sum()), batch.case.tags.max_age or math.inf)


def _of_times(coverage: Coverage, max_age: float) -> Iterator[Message]:
    if coverage.disorder:
        yield Message(
            "The time of row {row} is out of order, so there are no means over time and no totals. Sort the rows.",
            row=coverage.disorder,
        )
        return
    if coverage.put_back:
        yield Message("The clock goes back at row {row}; both passes of that hour are counted.", row=coverage.put_back)
    if coverage.put_forward:
        yield Message(
            "If the clock went forward at row {row}, an hour that never was is counted. Times with a zone avoid that.",
            row=coverage.put_forward,
        )
    if coverage.longest and coverage.steps > 1 and not max_age:
        others = (coverage.period - coverage.longest.seconds) / (coverage.steps - 1)
        if coverage.longest.seconds > _LONG_PAUSE * others:
            yield Message(
                "Row {row} holds far longer than the others. That is right if values are logged when they change; if "
                'the logger was off, leave such pauses out by --max-age "10 min", or whatever fits the plant.',
                row=coverage.longest.start.row,
            )


def _holding(coverage: Coverage, tags: Tags) -> Holding:
    assert coverage.longest is not None
    max_age = tags.log["max_age"].text if tags.max_age else ""
    return Holding(coverage.period, coverage.failed, max_age, coverage.beyond_age, coverage.longest)


def batched(batch: Batch, progress: Progress) -> tuple[Batched, Tally, list[Message]]:
    """Computes every row for a report. The warnings are those that came of it."""
    log = batch.log
    clock, doubtful = log.clock.settled(batch.chunks()) if log.clock else (None, [])
    tally = batch.digest(_timing(batch, clock) if clock else None, progress)
    digest, found = tally.digest, list(warnings(batch, tally))
    assert digest is not None
    if doubtful:
        cause, mend = doubtful_dates(doubtful[0])
        found.append(Message("{cause}, so the plots are by row. {mend}", cause=cause, mend=mend))
    axis, scale = _axis(clock, tally)
    if scale and digest.untimed:
        found.append(
            Message(
                "Rows with no time, such as totals, are not in the plots, nor in means over time: {count}.",
                count=digest.untimed,
            )
        )
    coverage = digest.coverage if scale and clock and (clock.kind != "counted" or clock.unit) else None
    found += _of_times(coverage, batch.case.tags.max_age) if coverage else ()
    if coverage and (coverage.disorder or not coverage.period):
        coverage = None
    result = Batched(
        trace=_traced(batch, tally, min(tally.inputs, default=0)),
        file=batch.file,
        rows=tally.rows,
        failed=tally.failed,
        unsound=tally.unsound,
        period=(digest.ends[0][1], digest.ends[1][1]) if scale else None,
        axis=axis,
        zone=clock.zone if clock else "",
        holding=_holding(coverage, batch.case.tags) if coverage else None,
        axis_title=clock.label if clock else "",
        is_thinned=digest.is_thinned(bool(scale)),
        matching=log.matching,
        origins=tuple(origins(batch)),
        pins=tuple(batch.case.pins),
        courses=tuple(digest.course(node, scale, coverage) for node in batch.calculator.outputs),
        failures=commonest(digest.failures),
        warnings=(*batch.warnings, *_of_commas(batch, batch.case.doubtful), *found),
    )
    return result, tally, found
