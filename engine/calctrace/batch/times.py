"""The times of a log's rows."""

import contextlib
import datetime
import functools
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calctrace.batch import looks
from calctrace.batch.header import Heading
from calctrace.batch.names import Names
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.notation.units import parse_unit, same_dimension
from calctrace.studies.cells import plain_numbers
from calctrace.studies.sheets.sheet import Cells, Chunk, as_text
from calctrace.studies.sources import split_heading, tidy
from calctrace.translation import Message

SECOND = 1e6  # times are whole microseconds, which a float holds exactly
HOUR = 3_600 * SECOND
_DAY = 24 * HOUR
_STAMP = r"^(?P<date>.*?)[ T,_]*(?P<h>\d{1,2}):(?P<m>\d\d)(?::(?P<s>\d\d(?:[.,]\d+)?))?(?P<tail>.*)$"
_TAIL = re.compile(
    r"(?i) *(?:(?P<half>[ap])\.?m\.?(?!\w))? *\(?(?P<zone>z|[^\W\d_]{2,5})? *"
    r"(?:(?P<sign>[-+])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?\)?"
)
# Hours ahead of UTC. Only differences within one file count, so it does no harm that CST is China's time too.
_ZONES = {
    "": 0, "Z": 0, "UTC": 0, "GMT": 0, "BST": 1, "WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2,
    "EET": 2, "EEST": 3, "MSK": 3, "МСК": 3, "MSD": 4, "AST": -4, "ADT": -3, "EST": -5, "EDT": -4, "CST": -6,
    "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "AKST": -9, "AKDT": -8, "ACST": 9.5, "ACDT": 10.5,
    "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13,
}  # fmt: skip
_UNIX_SECONDS = (1e9, 2e9)  # 2001 to 2033; a later one could as well be 2024011508
_EXCEL_DAYS = (32_874, 58_440)  # 1990 to 2059
_EXCEL_1970 = 25_569
_MONTHS = "jan|янв feb|фев mar|мар apr|апр may|ма[йя] jun|июн jul|июл aug|авг sep|сен oct|окт nov|ноя dec|дек"
_ORDERS = ("day-first", "month-first")


class Serial(NamedTuple):
    """Dates that are written as numbers."""

    tick: float  # the time that 1 stands for
    start: float  # the number of the start of 1970
    grain: float  # what they are rounded to: 45306.33333 is meant as 8:00


@dataclass(frozen=True)
class Clock:
    columns: tuple[int, ...]  # one, or a date's and a time's
    label: str
    kind: str  # dated, daily (times of day alone) or counted (plain numbers)
    order: str = ""  # of a date's day and month; empty where the file leaves that open
    unit: str = ""  # of plain numbers
    zone: str = ""  # UTC, or the name that the first time ends in; all times are read in it. Empty where none is stated
    serial: Serial | None = None
    remark: Message | None = None  # how numbers were taken for dates

    @property
    def is_local(self) -> bool:
        """Whether its dates may be those of a clock that changes for the summer."""
        return self.kind == "dated" and self.zone not in _ZONES.keys() - {""}

    def written(self, time: float) -> str:
        """A time that `read` gave."""
        if self.kind == "counted":
            return f"{time / (parse_unit(self.unit).scale * SECOND):.12g} {self.unit}".strip()
        text = str(np.datetime64(round(time / SECOND), "s")).replace("T", " ")
        return text[11:] if self.kind == "daily" else f"{text} {self.zone}".strip()

    def texts(self, chunk: Chunk) -> Cells:
        *date, time = (pc.utf8_trim_whitespace(as_text(chunk.columns[index])) for index in self.columns)
        if not date:
            return time
        return pc.binary_join_element_wise(pc.replace_substring(date[0], " 00:00:00", ""), time, " ")

    def read(self, texts: Cells) -> Values:
        """NaN for a time that is not written as the others are."""
        if self.kind == "counted":
            numbers = plain_numbers(texts) * (parse_unit(self.unit).scale * SECOND)
            return np.where(np.isfinite(numbers), numbers, np.nan)
        if self.serial:
            tick, start, grain = self.serial
            times = np.round((plain_numbers(texts) - start) * tick / grain) * grain
            return np.where((times > 0) & (times < 100 * 365 * _DAY), times, np.nan)
        if self.kind == "dated" and self.zone in ("", "UTC"):
            with contextlib.suppress(pa.ArrowInvalid):
                stamps = texts.cast(pa.timestamp("us", self.zone or None))
                return stamps.cast(pa.int64()).to_numpy().astype(float)
        date, hours, minutes, seconds, tail = _parts(texts)
        hours, minutes, seconds = map(_numbers, (hours, minutes, seconds))
        days = _each(date, (lambda text: _day(text, self.order)) if self.kind == "dated" else _no_day)
        half, offset = _each(tail, lambda text: _tail(text, self.zone)).T
        hours = np.where(half < 0, hours, np.where(hours > 12, np.nan, hours % 12 + half))
        of_day = np.round(((hours * 60 + minutes) * 60 + seconds) * SECOND)
        valid = (of_day <= _DAY) & (minutes < 60) & (seconds < 61)
        valid &= pc.binary_length(texts).to_numpy() > 0
        return np.where(valid, days * _DAY + of_day - offset, np.nan)

    def settled(self, chunks: Iterable[Chunk]) -> tuple["Clock", list[str]]:
        """With the order of day and month, from the first date that shows it; failing that, two dates in doubt."""
        doubtful: dict[str, None] = {}
        for chunk in chunks if self.kind == "dated" and not self.order else ():
            for text in pc.unique(_parts(pc.unique(self.texts(chunk)))[0]).to_pylist():
                days = [_day(text, order) for order in _ORDERS]
                possible = [order for order, day in zip(_ORDERS, days, strict=True) if day == day]
                if len(possible) == 1 or (possible and not re.fullmatch(r"\d\d?[-/]\d\d?[-/]\d+", text)):
                    return replace(self, order=possible[0]), []
                doubtful |= {text: None} if possible else {}
        if all(_day(text, _ORDERS[0]) == _day(text, _ORDERS[1]) for text in doubtful):
            return replace(self, order=self.order or _ORDERS[0]), []
        return self, list(doubtful)[:2]


def _numbers(texts: Cells) -> Values:
    distinct = pc.dictionary_encode(texts)
    return np.nan_to_num(plain_numbers(distinct.dictionary))[distinct.indices.to_numpy()]


def _parts(texts: Cells) -> list[Cells]:
    """The date, the hours, minutes and seconds, and what follows. Cutting at fixed places is many times quicker."""
    first = texts[0].as_py() if len(texts) else ""
    if first.isascii() and (match := re.match(_STAMP, first)):
        form = "".join("[0-9]" if sign.isdigit() else rf"\x{ord(sign):02x}" for sign in first)
        if pc.all(pc.match_substring_regex(texts, f"^{form}$")).as_py():
            spans = (match.span(group) if match[group] else (0, 0) for group in range(1, 6))
            return [pc.utf8_slice_codeunits(texts, *span) for span in spans]
    whole = pc.if_else(pc.match_substring(texts, ":"), texts, pc.binary_join_element_wise(texts, "0:00", " "))
    found = pc.extract_regex(whole, _STAMP).flatten()
    return [part.fill_null(blank) for part, blank in zip(found, "?000?", strict=True)]


def _each(texts: Cells, read: Callable[[str], object]) -> Values:
    distinct = pc.dictionary_encode(texts)
    return np.array(list(map(read, distinct.dictionary.to_pylist())))[distinct.indices.to_numpy()]


def _no_day(text: str) -> float:
    return math.nan if text else 0.0


@functools.lru_cache(maxsize=4096)
def _day(text: str, order: str) -> float:
    """Days since 1970."""
    parts = re.findall(r"[0-9]+|[^\W\d_]{3,}", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text.casefold()))
    if len(parts) != 3:
        return math.nan
    if (len(parts[0]) == 4 and parts[0].isdigit()) or order == "year-first":
        year, month, day = parts
    elif parts[0].isalpha() or (order == "month-first" and parts[1].isdigit()):
        month, day, year = parts
    else:
        day, month, year = parts
    month = next((str(n) for n, name in enumerate(_MONTHS.split(), 1) if re.match(name, month)), month)
    try:
        century = 0 if len(year) == 4 else 1900 if int(year) >= 70 else 2000
        return float((datetime.date(century + int(year), int(month), int(day)) - datetime.date(1970, 1, 1)).days)
    except (ValueError, OverflowError):
        return math.nan


def _tail(text: str, zone: str) -> tuple[float, float]:
    """The hour at which the half of the day starts, or -1; and how far the time is ahead of `zone`."""
    tail = _TAIL.fullmatch(text)
    if not tail or bool(zone) != bool(tail["zone"] or tail["sign"]):
        return -1, math.nan
    name = (tail["zone"] or "").upper()
    hours = 0 if name == zone else _ZONES.get(name, math.nan) - _ZONES.get(zone, math.nan)
    shift = int(tail["hours"] or 0) + int(tail["minutes"] or 0) / 60
    hours += -shift if tail["sign"] == "-" else shift
    return {"a": 0, "p": 12}.get((tail["half"] or "").lower(), -1), round(hours * 60, 0) * 60 * SECOND


def _zone_of(example: str) -> str:
    stamp = re.match(_STAMP, example)
    tail = _TAIL.fullmatch(stamp["tail"]) if stamp else None
    if not (tail and (tail["zone"] or tail["sign"])):
        return ""
    name = (tail["zone"] or "").upper()
    return "UTC" if name in ("", "Z", "GMT") or (tail["sign"] and name in _ZONES) else name


def _as_dates(clock: Clock, sample: Sequence[str]) -> Clock | None:
    """Unix times and Excel's days, which are known by their size. A stated unit must agree."""
    numbers = plain_numbers(pa.array(sample, pa.string()))
    numbers = numbers[np.isfinite(numbers)]
    if not numbers.size:
        return None
    stated = parse_unit(clock.unit).scale * SECOND if clock.unit else None

    def fits(tick: float, least: float, most: float) -> bool:
        return math.isclose(stated or tick, tick) and bool(((least <= numbers) & (numbers < most)).all())

    for per_second in (1, 1e3, 1e6, 1e9):
        if fits(SECOND / per_second, *(per_second * end for end in _UNIX_SECONDS)):
            dated = replace(clock, kind="dated", zone="UTC", serial=Serial(SECOND / per_second, 0, 1))
            return _explained(dated, Message("Unix times"), numbers[0])
    # Whole numbers under "time" could as well be the seconds since midnight.
    if fits(_DAY, *_EXCEL_DAYS) and (
        (numbers % 1).any() or stated or re.search("(?i)dat|дат|stamp|excel", clock.label)
    ):
        steps = np.diff(np.unique(numbers)) * _DAY
        grain = SECOND / 1000 if (steps < SECOND / 2).any() else SECOND
        dated = replace(clock, kind="dated", serial=Serial(_DAY, _EXCEL_1970, grain))
        return _explained(dated, Message("Excel's days"), numbers[0])
    return None


def _explained(clock: Clock, kind: Message, number: float) -> Clock:
    remark = Message(
        'The numbers under "{label}" are read as {kind}: {number} is {time}.',
        label=clock.label,
        kind=kind,
        number=str(float(number)).removesuffix(".0"),
        time=clock.written(clock.read(pa.array([number]))[0]),
    )
    return replace(clock, order="year-first", remark=remark)


def holds_times(sample: Sequence[str]) -> bool:
    filled = [text for text in sample[:20] if text.strip()]
    return 2 * sum(looks.is_time(text) and looks.is_reading(text) for text in filled) >= len(filled) > 0


def find_clock(headings: Sequence[Heading], samples: Sequence[Sequence[str]], names: Names) -> Clock | None:
    """The first column of times among `headings`, with the one beside it if they are a date and a time of day."""
    named, dates = names.tags.log.get("time"), names.tags.log.get("dates")
    order = dates.text if dates else ""
    headed = [heading for heading in headings if names.is_for("time", heading.label)]
    timed = [heading for heading in headings if holds_times(samples[heading.index])]
    first = next((heading for heading in headed if named or heading in timed), None) or next(
        iter(timed or headed), None
    )
    if first is None or (named and first not in headed):
        return None
    if first not in timed:
        units = [split_heading(named.text)[1]] if named else []
        units += [split_heading(cell.text)[1] or cell.text for cell in first.cells]
        known = (unit for unit in map(looks.unit_in, units) if unit)
        unit = next((unit.text for unit in known if same_dimension(unit.dimension, parse_unit("s").dimension)), "")
        counted = Clock((first.index,), tidy(first.label), "counted", unit=unit)
        return _as_dates(counted, samples[first.index]) or counted

    def examples(heading: Heading) -> list[str]:
        return [text.strip() for text in samples[heading.index] if looks.is_time(text)]

    near = [heading for heading in timed if abs(heading.index - first.index) <= 1]
    days = [heading for heading in near if all(re.fullmatch(r"[^:]+( 00:00:00)?", text) for text in examples(heading))]
    hours = [heading for heading in near if re.match(r"\d\d?:", examples(heading)[0])]
    columns = [days[0], hours[0]] if days and hours and first in (days[0], hours[0]) else [first]
    zone = _zone_of(examples(columns[-1])[0])
    kind = "daily" if columns[0] in hours else "dated"
    return Clock(tuple(h.index for h in columns), " ".join(tidy(h.label) for h in columns), kind, order, zone=zone)
