"""The rows that head a file's columns: where they start and end, and what each column is called."""

import collections
import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from calctrace.batch import looks
from calctrace.batch.names import Names
from calctrace.batch.readers.sheet import Line, Sheet
from calctrace.errors import Place
from calctrace.studies.sources import tidy
from calctrace.translation import Message


@dataclass(frozen=True)
class Cell:
    text: str
    place: Place
    among_units: bool = False  # in a row of units
    may_name: bool = True  # false for what may be a title's word, such as "fuel" in "fuel;gas"


@dataclass(frozen=True)
class Heading:
    """All that stands over one column, from the top down."""

    index: int
    label: str  # what the column is called in messages and in the result
    place: Place
    cells: tuple[Cell, ...]
    spans: tuple[Cell, ...] = ()  # to the left of its empty cells: CSV keeps a merged cell only in its first column

    @property
    def words(self) -> list[Cell]:
        """The cells that are not units."""
        return [cell for cell in self.cells if not looks.is_like_unit(cell.text)]

    @property
    def compounds(self) -> list[str]:
        """Its tiers read together, as "Boiler 1 flow" or "t in"."""
        tiers = sorted((*self.spans, *self.cells), key=lambda cell: cell.place.line)
        texts = [cell.text for cell in tiers if not (cell.among_units or looks.is_like_unit(cell.text))]
        pairs = itertools.combinations(texts[-4:], 2) if self.cells else ()
        return list(dict.fromkeys([*map(" ".join, pairs), *[" ".join(texts)] * (len(texts) > 2)]))


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    titles: list[Line]  # the lines above that do not line up with the columns
    start: int  # the number of the first line below
    place: Place
    remarks: list[Message]

    @property
    def labels(self) -> list[str]:
        return [heading.label for heading in self.headings]


def read_header(sheet: Sheet, names: Names) -> Header:
    top, at = sheet.top, sheet.names
    main = top[at]
    place = Place(sheet.file, main.number, text=main.text)
    if not any(names.rank(main.cells)) or (at and any(map(looks.is_time, main.cells)) and not _names(main, names)):
        first = next((line for line in top if len(line.cells) == len(main.cells) and _has_readings(line)), main)
        if main.number:  # such labels are names, for a mapping to use, and so the same in every language
            blank = [Heading(i, f"column {i + 1}", first.place(sheet.file, i), ()) for i in range(len(first.cells))]
            return Header(blank, top[: top.index(first)], first.number, place, [])
    below = _rows_below(top[at + 1 :], names)
    above = [line for line in top[:at] if _lines_up(line, main, names)]
    tiers = [*above, main, *(line for line in below if not _is_numbering(line) and not _is_limits(line))]
    units = [line.number for line in tiers if line is not main and _is_units(line)]
    width = max(len(main.cells), *(i + 1 for line in (main, *below) for i, text in enumerate(line.cells) if text), 1)
    headings = list(_headings(sheet.file, tiers, main, units, width))
    following = top[at + 1 + len(below) :]
    start = following[0].number if following else top[-1].number + 1 + "".join(top[-1].cells).count("\n")
    if not below:
        start = main.number + 1 + "".join(main.cells).count("\n") if main.text else main.number + 1
    remarks = [
        Message("Line {number} is read as units.", number=line.number)
        if line.number in units
        else Message("Line {number} is read as a part of the header.", number=line.number)
        for line in (*above, *below)
    ]
    titles = [line for line in top[:at] if line not in above]
    if sum(map(_has_readings, titles)) > 2:
        remarks.insert(
            0, Message("The header is on line {number}; the lines above it are passed over.", number=main.number)
        )
    return Header(_told_apart(headings), titles, start, place, remarks)


def _headings(file: str, tiers: list[Line], main: Line, units: list[int], width: int) -> Iterator[Heading]:
    left: dict[int, Cell] = {}
    for index in range(width):
        main_text, cells, spans = main.cell(index), dict[str, Cell](), []
        is_open = not tidy(main_text) or looks.is_like_unit(main_text) or looks.is_headed("value", main_text)
        for line in tiers:
            if text := tidy(line.cell(index)):
                may_name = is_open or line.number >= main.number
                left[line.number] = Cell(text, line.place(file, index), line.number in units, may_name)
                if text not in cells or line is main:
                    cells[text] = left[line.number]
            elif line.number in left:
                spans.append(left[line.number])
        words = (cell.text for cell in cells.values() if not cell.among_units and not looks.is_like_unit(cell.text))
        label = next(words, main_text) if not tidy(main_text) or looks.is_like_unit(main_text) else main_text
        yield Heading(index, label, main.place(file, index), tuple(cells.values()), tuple(spans))


def _told_apart(headings: list[Heading]) -> list[Heading]:
    """Columns of one name, such as "Value" under each tag, are called by their tiers together."""
    counts = collections.Counter(heading.label for heading in headings)
    return [
        Heading(heading.index, heading.compounds[-1], heading.place, heading.cells, heading.spans)
        if counts[heading.label] > 1 and heading.compounds
        else heading
        for heading in headings
    ]


def _has_readings(line: Line) -> bool:
    return any(map(looks.is_reading, line.cells))


def _names(line: Line, names: Names) -> bool:
    return any(map(names.knows, line.cells))


def _is_numbering(line: Line) -> bool:
    """The row "1 2 3 …" under the header of a printed form."""
    cells = [text for text in map(tidy, line.cells) if text]
    return len(cells) > 1 and cells == [str(number + 1) for number in range(len(cells))]


def _is_limits(line: Line) -> bool:
    """A row with a number that describes each tag, such as an end of its range or its address."""
    return _has_readings(line) and looks.is_headed("limit", line.cells[0])


def _is_units(line: Line) -> bool:
    first, *rest = map(tidy, line.cells)
    cells = [text for text in (first, *rest) if not looks.is_no_value(text) and text != "1"]
    if first and not looks.unit_in(first) and not looks.is_like_unit(first):  # the row's own name, or a time's form
        if looks.is_headed("unit", first) and not all(len(text) < 2 for text in rest):
            return True
        cells = cells[1:]
        if len(cells) > 1 and all(map(looks.unit_in, cells)):
            return True
    elif cells and all(map(looks.unit_in, cells)):
        return True
    return 2 * sum(map(looks.is_like_unit, cells)) >= len(cells) > 0


def _lines_up(line: Line, main: Line, names: Names) -> bool:
    """Whether a line above the names has a cell for each column, as a title has not."""
    texts = set(map(tidy, line.cells)) - {"", "1"}
    if any(map(looks.is_number, texts)):
        return False
    if any(map(looks.unit_in, texts)) or any(map(looks.is_like_unit, texts)) or _names(line, names):
        return True
    return len(line.cells) >= len(main.cells) and len(texts) > bool(tidy(line.cells[0]))


def _rows_below(lines: list[Line], names: Names) -> list[Line]:
    """The rows between the names and the readings. A row that may hold readings is never taken for one of them."""
    readings = [line for line in lines if _has_readings(line) and not _is_numbering(line)]
    counted = {i for line in readings[:30] for i, text in enumerate(line.cells) if looks.is_reading(text)}
    timed = {i for line in readings[:6] for i, text in enumerate(line.cells) if looks.is_time(text)}
    end = 0
    for at, line in enumerate(lines):
        cells = [text for i in counted or range(len(line.cells)) if not looks.is_no_value(text := tidy(line.cell(i)))]
        filled = set(cells) - {"1"}
        has_units = any(map(looks.is_surely_unit, filled)) and not any(map(looks.is_number, filled))
        if _is_numbering(line):
            end = at + 1 if any(line.cell(i).strip() for i in timed) else end
        elif has_units or (0 in timed and _is_limits(line)):
            end = at + 1
        elif _has_readings(line) and not (filled and all(map(looks.unit_in, filled))):
            break
        elif counted and cells:
            is_prose = len(set(cells)) > 1 or " " in cells[0] or looks.is_headed("value", cells[0])
            if is_prose or looks.unit_in(cells[0]) or looks.is_like_unit(cells[0]) or names.knows(cells[0]):
                end = at + 1
    return lines[:end]
