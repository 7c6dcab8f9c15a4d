"""A file of rows, whatever its format."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from calctrace.translation import Message

Cells = Any  # a pyarrow array
Stored = tuple[Any, str]  # a spreadsheet cell's value and number format


@dataclass(frozen=True)
class Dialect:
    delimiter: str = ","
    decimal: str = "."
    line_end: str = "\n"
    # A byte-order mark, without which Excel takes UTF-8 for the local code page. None: unless all is ASCII.
    mark: bool | None = None


def dialect_of(lang: str) -> Dialect:
    """For rows that did not come from a CSV file: what Excel opens in that language."""
    return Dialect(";", ",", "\r\n", mark=True) if lang == "ru" else Dialect()


@dataclass(frozen=True)
class Chunk:
    columns: list[Cells]
    faults: dict[int, Message] = field(default_factory=dict)  # rows whose cells do not line up with the header
    stored: list[list[Stored]] = field(default_factory=list)  # by row, where the file is a spreadsheet
    done: float = 0.0  # the share of the file that has been read
    lines: Sequence[int] = ()  # where the file has numbered lines, that of each row
    lacks_readings: bool = False  # in a long log, some row is at fault for want of a reading

    def __len__(self) -> int:
        return len(self.columns[0])

    def texts(self, row: int) -> list[str]:
        return [as_text(cells.slice(row, 1))[0].as_py() for cells in self.columns]


def duration_text(duration: datetime.timedelta) -> str:
    """As a spreadsheet shows it: 36:00:00."""
    minutes, rest = divmod(abs(duration), datetime.timedelta(minutes=1))
    seconds = f"{rest.total_seconds():09.6f}".rstrip("0").rstrip(".")
    return f"{'-' * (duration.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds}"


def as_text(cells: Cells) -> Cells:
    if pa.types.is_duration(cells.type):  # a cast would give a bare count of its ticks
        return pa.array(
            ["" if duration is None else duration_text(duration) for duration in python_values(cells)], pa.string()
        )
    try:
        text = cells.cast(pa.string())
    except pa.ArrowException:  # lists, structures and binary data
        text = pa.array([None if cell is None else str(cell) for cell in cells.to_pylist()], pa.string())
    if pa.types.is_timestamp(cells.type):
        text = pc.replace_substring_regex(text, r"\.0+($|[Z+-])", r"\1")
    return text.fill_null("") if text.null_count else text


def python_values(cells: Cells) -> list[Any]:
    if pa.types.is_timestamp(cells.type):  # Python's times have no nanoseconds
        cells = cells.cast(pa.timestamp("us", cells.type.tz), safe=False)
    elif pa.types.is_duration(cells.type):
        cells = cells.cast(pa.duration("us"), safe=False)
    return list(cells.to_pylist())
