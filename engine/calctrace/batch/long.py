"""A long log: a line for each reading, with its time, its tag and its value."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calctrace.batch import looks
from calctrace.batch.aligning import aligned
from calctrace.batch.faults import fault
from calctrace.batch.file_order import FileOrder
from calctrace.batch.header import Cell, Header, Heading
from calctrace.batch.log import Feed, Log, UnitColumn, Unused
from calctrace.batch.matching import Match, matched, require_mapped
from calctrace.batch.names import Names
from calctrace.batch.quality import Quality, has_verdicts, quality_column, subject_of
from calctrace.batch.readers.sheet import Sheet
from calctrace.batch.sorting import Sorter, Table
from calctrace.batch.times import HOUR, Clock, find_clock, holds_times
from calctrace.batch.wide import Samples, column_named, with_unit
from calctrace.errors import InputError, Place
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.studies.sheets.sheet import Chunk, as_text
from calctrace.studies.sources import tidy
from calctrace.studies.workers import Progress
from calctrace.translation import NOTHING, Message, joined

_CHUNK_ROWS = 32_768
_MOST_UNUSED = 2_000  # tags that are remembered, to be listed


@dataclass(frozen=True)
class Parts:
    tag: Heading
    value: Heading


def long_parts(header: Header, samples: Samples, names: Names) -> Parts | None:
    """The columns of tags and values, if the file is a long log. A table may have a column "tag" too."""
    log, headings = names.tags.log, header.headings
    plain = [heading for heading in headings if not names.knows(heading.label)]
    naming = [heading for heading in plain if any(map(names.knows, set(samples[heading.index])))]
    tags = [heading for heading in plain if names.is_for("tag", heading.label)]
    tags = [heading for heading in tags if heading in naming] or (naming if "tag" not in log else []) or tags
    values = [heading for heading in headings if names.is_for("value", heading.label)]
    if not values and tags and tags[0] in naming and len(plain) == len(headings):
        numeric = [heading for heading in headings if any(map(looks.is_number, samples[heading.index][:20]))]
        values = [heading for heading in numeric if not _is_aside(heading, names)]
        values = values[:1] if len(values) == 1 or not header.headings[0].cells else []
    if tags and values and (len(plain) == len(headings) or (tags[0] in naming and names.is_for("tag", tags[0].label))):
        return Parts(tags[0], values[0])
    for key in ("tag", "value"):
        if key in log and len(plain) == len(headings):
            column_named(log[key], headings)
    return None


def _is_aside(heading: Heading, names: Names) -> bool:
    label = heading.label
    return names.is_for("time", label) or looks.is_headed("count", label) or subject_of(label) is not None


class _Readings:
    """Picks the inputs' readings out of each chunk, and learns the tags as they turn up."""

    def __init__(self, header: Header, samples: Samples, names: Names, parts: Parts) -> None:
        self.header, self.samples, self.names, self.parts = header, samples, names, parts
        self.feeds: list[Feed] = []
        self.unused: dict[str, Unused] = {}
        self.remarks = list(header.remarks)
        self._numbers: dict[str, int] = {}  # of the feeds, by their tags
        self._units: list[UnitColumn | None] = []
        self._qualities: list[list[Quality]] = []
        left_out = [heading for heading in header.headings if (tag := names.tag(heading.label)) and not tag.input]
        self.spare = [heading for heading in header.headings if heading not in (parts.tag, parts.value, *left_out)]
        self.unit, self.description = self._unit_column(), self._column("description")
        self.qualities = self._quality_columns()

    def _column(self, job: str) -> int | None:
        return next((heading.index for heading in self.spare if self.names.is_for(job, heading.label)), None)

    def _unit_column(self) -> int | None:
        if named := self.names.tags.log.get("unit"):
            return column_named(named, self.spare).index
        for heading in self.spare:
            cells = [text for text in set(self.samples[heading.index]) if not looks.is_no_value(text)]
            if looks.is_headed("unit", heading.label):  # which may as well head the number of a boiler
                if not cells or any(looks.is_like_unit(text) or text in "KКCСF" for text in cells):
                    return heading.index
            elif any(map(looks.is_surely_unit, cells)) and all(map(looks.unit_in, cells)):
                return heading.index
        return None

    def _quality(self, heading: Heading, named: bool) -> list[Quality]:
        found = quality_column(heading.index, heading.label, self.samples[heading.index], self.names.tags.good, named)
        return [found] if found else []

    def _quality_columns(self) -> list[Quality]:
        if named := self.names.tags.log.get("quality"):
            return self._quality(column_named(named, self.spare), True)
        found = []
        for heading in self.spare:
            after = self.parts.value.index + 1
            is_bare = not heading.cells and heading.index == after + (self.unit == after)  # in a file with no header
            sample = self.samples[heading.index]
            is_likely = subject_of(heading.label) is not None or has_verdicts(heading.label, sample)
            if (is_likely or is_bare) and not looks.is_headed("count", heading.label):
                found += self._quality(heading, False)
        # Wonderware gives its own code beside OPC's.
        opc = [quality for quality in found if "opc" in quality.label.casefold()]
        return opc if opc and not self.names.tags.good else [quality for quality in found if quality not in opc] or opc

    def of(self, chunk: Chunk, clock: Clock) -> Table:
        tags = pc.dictionary_encode(as_text(chunk.columns[self.parts.tag.index]))
        places = tags.indices.to_numpy()
        firsts = np.unique(places, return_index=True)[1].tolist()
        known = [self._number(tag, chunk, row) for tag, row in zip(tags.dictionary.to_pylist(), firsts, strict=True)]
        numbers = np.array(known, np.int32)[places]
        used = np.flatnonzero(numbers >= 0)
        faults = pa.nulls(len(chunk), pa.binary())
        if chunk.faults:
            ragged = (chunk.faults.get(row) for row in range(len(chunk)))
            faults = pa.array([why and fault("ragged", why) for why in ragged], pa.binary())
        part = Chunk([cells.take(used) for cells in chunk.columns]) if len(used) < len(chunk) else chunk
        numbers, faults = numbers[used], faults.take(used)
        values, stamps = as_text(part.columns[self.parts.value.index]), clock.texts(part)
        for quality in dict.fromkeys(quality for qualities in self._qualities for quality in qualities):
            applies = np.array([quality in qualities for qualities in self._qualities])[numbers]
            faults = pc.coalesce(faults, pc.if_else(applies, quality.verdicts(part.columns[quality.index]), None))
        if self.unit is not None:
            usual = pa.array([column.usual if column else "" for column in self._units], pa.string()).take(numbers)
            units = pc.utf8_trim_whitespace(as_text(part.columns[self.unit]))
            values = UnitColumn(self.unit, "").applied(values, pc.if_else(pc.equal(units, usual), "", units))
        times = clock.read(stamps) if used.size else np.empty(0)
        faults = pc.if_else(np.isnan(times), fault("untimed"), faults)
        times = np.where(np.isnan(times), np.inf, times)
        return pa.table({"time": times, "stamp": stamps, "input": numbers, "value": values, "fault": faults})

    def _number(self, tag: str, chunk: Chunk, row: int) -> int:
        if tag in self._numbers or tag in self.unused:
            return self._numbers.get(tag, -1)
        if len(self.unused) >= _MOST_UNUSED and not self.names.knows(tag):
            return -1
        cells, value = chunk.texts(row), self.parts.value
        place = Place(self.header.place.file, chunk.lines[row] if chunk.lines else 0)
        about = [] if self.description is None else [Cell(tidy(cells[self.description]), place, may_name=False)]
        shared = (replace(cell, may_name=False) for cell in value.cells)
        heading = Heading(len(self.feeds) + 1, tidy(tag), place, (Cell(tidy(tag), place), *about, *shared))
        unit = "" if self.unit is None else cells[self.unit].strip()
        match = matched(replace(heading, cells=heading.cells[:1]), self.names, self._mapped)
        if match and match.input and (match.tag or match.input not in self._mapped):
            self._numbers[tag] = self._add(replace(match, heading=heading), unit, cells[value.index])
            return self._numbers[tag]
        heading = with_unit(Match(heading, "", tag), unit).heading
        self.unused[tag] = Unused(heading, [cells[value.index]], bool(match) or tag.startswith("$RT_"))
        return -1

    @functools.cached_property
    def _mapped(self) -> set[str]:
        return {tag.input for tag in self.names.tags.mapped}

    def _add(self, match: Match, unit: str, value: str) -> int:
        label = match.heading.label
        for number, origin in enumerate(feed.origin for feed in self.feeds):
            if origin.name == match.input and origin.text.casefold() == label.casefold():
                return number
            if origin.name == match.input:
                cause = Message(
                    '{input} is given twice, by the tags "{first}" and "{second}"',
                    input=match.input,
                    first=origin.text,
                    second=label,
                )
                raise InputError(
                    cause, Message('Leave one out, as by --map "{label}=".', label=label), match.heading.place
                )
        source = with_unit(match, unit).source(self.names, self.header.titles)
        named = match.tag and match.tag.quality
        qualities = self._quality(column_named(named, self.spare), True) if named else self.qualities
        self._qualities.append(qualities)
        self._units.append(None if self.unit is None else UnitColumn(self.unit, unit))
        self.feeds.append(Feed(source, match.origin("tag", source, [value], [quality.label for quality in qualities])))
        self.remarks += match.remarks(self.names, "tag")
        return len(self.feeds) - 1


def _clock(sheet: Sheet, readings: _Readings, warnings: list[Message]) -> Clock:
    header, names = readings.header, readings.names
    clock = find_clock(readings.spare, readings.samples, names)
    if clock is None:
        mend = Message('Head that column "time", or name it in the case: "log: {{time: COLUMN}}".')
        raise InputError(
            Message("the file is a log of tags and values, but no column has their times"), mend, header.place
        )
    sample = readings.samples[clock.columns[-1]]
    if not (holds_times(sample) or any(map(looks.is_number, sample))):
        cause = Message(
            'the times in "{label}", such as "{sample}", cannot be read', label=clock.label, sample=sample[0]
        )
        raise InputError(cause, Message("Export them like 2024-01-15 08:00:00 or 15.01.2024 08:00."), header.place)
    if clock.kind == "counted" and names.tags.max_age and not clock.unit:
        mend = Message('Give their unit in the header, or in the case: log: {{time: "{label} [s]"}}', label=clock.label)
        raise InputError(
            Message('the times in "{label}" are plain numbers, so their age is unknown', label=clock.label),
            mend,
            header.place,
        )
    clock, doubtful = clock.settled(sheet.chunks(header.labels, header.start, _CHUNK_ROWS))
    if len(doubtful) > 1:
        cause, mend = doubtful_dates(doubtful[0])
        if names.tags.max_age:
            raise InputError(cause, mend, header.place)
        warnings.append(Message("{cause}; the rows are sorted as if the day did. {mend}", cause=cause, mend=mend))
    return clock


def doubtful_dates(example: str) -> tuple[Message, Message]:
    cause = Message('no date shows whether the day or the month comes first in "{example}"', example=example)
    return cause, Message('Put "log: {{dates: day-first}}" or "log: {{dates: month-first}}" in the case.')


def _matching(age: str) -> Message:
    rows = Message("There is a row for each time at which an input was read.")
    if age:
        return joined(" ", [rows, Message("A reading holds until the next, for up to {age}.", age=age)])
    return joined(" ", [rows, Message("Only readings of exactly that time count.")])


def _without_hours(readings: Table, hours: Values) -> Table:
    """With a fault for each reading in those hours."""
    if not hours.size:
        return readings
    is_within = np.isin(np.floor(readings["time"].to_numpy() / HOUR), hours)
    faults = pc.if_else(is_within, fault("repeated"), readings["fault"])
    return readings.set_column(readings.schema.get_field_index("fault"), "fault", faults)


def long_log(
    sheet: Sheet, header: Header, samples: Samples, names: Names, parts: Parts, sorter: Sorter, progress: Progress
) -> Log:
    """Reads the whole file, since any tag may first turn up on its last line."""
    readings, warnings = _Readings(header, samples, names, parts), list[Message]()
    clock = _clock(sheet, readings, warnings)
    for heading in readings.spare:
        if names.knows(heading.label) and heading.index not in clock.columns:
            mend = Message(
                'Give the input as a tag or in the case, and leave the column out by --map "{label}=".',
                label=heading.label,
            )
            raise InputError(
                Message('in a long log, the column "{label}" cannot give an input', label=heading.label),
                mend,
                heading.place,
            )
    order = FileOrder(clock)
    for chunk in sheet.chunks(header.labels, header.start, _CHUNK_ROWS):
        table = readings.of(chunk, clock)
        order.add(table)
        sorter.add(table)
        progress(chunk.done)
    sorter.flush()
    feeds, unused = readings.feeds, list(readings.unused.values())
    inputs, tags = [feed.origin.name for feed in feeds], [feed.origin.text for feed in feeds]
    require_mapped(names, inputs, [*tags, *readings.unused], "tag")
    warnings += filter(None, (quality.doubt(samples[quality.index]) for quality in readings.qualities))
    warnings += filter(None, [order.warning(inputs)])
    repeated = order.repeated_hours()
    age = names.tags.log["max_age"].text if names.tags.max_age else ""
    lack = fault("stale", age) if age else fault("absent")

    def chunks(count: int) -> Iterator[Chunk]:
        tables = ((_without_hours(table, repeated), done) for table, done in sorter)
        return aligned(tables, inputs, names.tags.max_age, lack, count)

    units = (feed.source.unit for feed in feeds)
    headings = [f"{tag} [{unit}]" if unit and unit not in tag else tag for tag, unit in zip(tags, units, strict=True)]
    advice = (
        NOTHING
        if age
        else Message('To let a reading hold for a while, add --max-age "5 min", or whatever fits the plant.')
    )
    clock = replace(clock, columns=(0,))
    return Log(
        "tag",
        [clock.label, *headings],
        header.place,
        feeds,
        unused,
        chunks,
        clock,
        readings.remarks,
        warnings,
        _matching(age),
        advice,
    )
