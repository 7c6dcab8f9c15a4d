"""Excel workbooks. A cell keeps its type and number format, and a text never becomes a formula."""

import contextlib
import datetime
import decimal
import functools
import itertools
import math
import re
import tempfile
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

from calctrace.errors import InputError, Place
from calctrace.studies.sheets.sheet import (
    TITLE_ROWS,
    Chunk,
    Likeness,
    Sheet,
    Stored,
    header_rank,
    python_values,
    text_columns,
)

_MOST_ROWS, _MOST_COLUMNS, _MOST_LETTERS = 1_048_576, 16_384, 32_767  # of a sheet and of a cell, in Excel
_CHUNK_ROWS = 4_096  # cells are Python objects here, and take far more room than in a CSV chunk
_EMPTY: Stored = (None, "")
_TIME_FORMATS = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


@contextlib.contextmanager
def _undamaged(path: Path) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl remarks on styles and extensions that it drops
        try:
            yield
        except Exception as error:  # a damaged workbook fails in zipfile, in the XML parser or in openpyxl
            cause = f"this is not a readable XLSX workbook: {error}"
            raise InputError(cause, "Save it again as XLSX or CSV.", Place(str(path))) from None


def _text(cell: Stored) -> str:
    """What the cell says, at full precision."""
    value, shown = cell
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    if isinstance(value, int | float):
        if "%" in re.sub(r'"[^"]*"|\\.', "", shown):  # shown as 0.5%, kept as 0.005
            return f"{value * 100:.15g}%"
        if value == int(value) and abs(value) < 1e15:
            return f"{int(value):0{len(shown) if set(shown) == {'0'} else 1}d}"
    return str(value)


def _rows(worksheet: Any) -> Iterator[list[Stored]]:
    worksheet.reset_dimensions()  # some exporters state a size of one cell
    for row in worksheet.iter_rows():
        yield [_EMPTY if cell.value is None else (cell.value, cell.number_format or "") for cell in row]


def xlsx_sheet(stream: BinaryIO, path: Path, likeness: Likeness) -> Sheet:
    """The first sheet that has a header."""
    import openpyxl

    with _undamaged(path):
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
        stated = {sheet.title: sheet.max_row or 0 for sheet in book.worksheets}
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        tops = {s.title: [list(map(_text, row)) for row in itertools.islice(_rows(s), TITLE_ROWS)] for s in visible}
    best = {title: max(map(likeness, top)) for title, top in tops.items() if any(map(any, top))}
    if not best:
        raise InputError("the workbook is empty", "Give it a header and rows.", Place(str(path)))
    title = max(best, key=best.__getitem__)
    top = tops[title]
    at = max(range(len(top)), key=lambda at: (*header_rank(top[at], likeness), sum(map(bool, top[at]))))
    width = max(index + 1 for row in top[at:] for index, text in enumerate(row) if text)
    skipped = ", ".join(f'"{other}"' for other in best if best[other] and other != title)

    def chunks(count: int) -> Iterator[Chunk]:
        below = enumerate(itertools.islice(_rows(book[title]), at + 1, None), at + 2)
        filled = ((line, row) for line, row in below if any(v is not None and str(v).strip() for v, _ in row))
        while True:
            with _undamaged(path):
                block = list(itertools.islice(filled, min(count, _CHUNK_ROWS)))
            if not block:
                return
            beyond = ((i, line) for i, (line, row) in enumerate(block) if any(map(_text, row[width:])))
            faults = {index: f"row {line} has cells to the right of the table" for index, line in beyond}
            stored = [(row + [_EMPTY] * width)[:width] for _, row in block]
            done = min(1, block[-1][0] / max(1, stated[title]))
            yield Chunk(text_columns([list(map(_text, row)) for row in stored]), faults, stored, done)

    remarks = (f'The sheet "{title}" is read, and not {skipped}.',) if skipped else ()
    return Sheet((top[at] + [""] * width)[:width], Place(str(path), at + 1), chunks, remarks=remarks)


class _Writer:
    def __init__(self, book: Any, header: list[str]) -> None:
        self.sheet, self.row = book.add_worksheet("Results"), 1
        self.format = functools.cache(lambda shown: book.add_format({"num_format": shown}) if shown else None)
        bold = book.add_format({"bold": True})
        for column, name in enumerate(header):
            self.sheet.set_column(column, column, max(12, min(len(name) + 2, 40)) if column else 20)
            self.sheet.write_string(0, column, name, bold)
        self.sheet.freeze_panes(1, 0)

    def __call__(self, chunk: Chunk) -> None:
        if self.row + len(chunk) > _MOST_ROWS or len(chunk.columns) > _MOST_COLUMNS:
            cause = f"a worksheet holds only {_MOST_ROWS} rows and {_MOST_COLUMNS} columns"
            raise InputError(cause, "Write CSV or Parquet.")
        rows = zip(*(python_values(cells) for cells in chunk.columns), strict=True)
        for values, stored in itertools.zip_longest(rows, chunk.stored, fillvalue=()):
            for column, value in enumerate(values):
                self._cell(column, *(stored[column] if column < len(stored) else (value, "")))
            self.row += 1

    def _cell(self, column: int, value: Any, shown: str) -> None:
        sheet, at = self.sheet, (self.row, column)
        if value is None or value == "":
            return
        if isinstance(value, bool):
            sheet.write_boolean(*at, value)
        elif isinstance(value, float | decimal.Decimal | int) and math.isfinite(value) and _fits(value):
            sheet.write_number(*at, value, self.format(shown))
        elif (
            type(value) in _TIME_FORMATS and not getattr(value, "tzinfo", None) and getattr(value, "year", 1901) > 1900
        ):
            sheet.write_datetime(*at, value, self.format(shown or _TIME_FORMATS[type(value)]))
        elif len(text := str(value)) > _MOST_LETTERS:
            raise InputError(f"row {self.row} has a text too long for a cell", "Write CSV or Parquet.")
        elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
            sheet.write_rich_string(*at, text[0], text[1], text[2:])
        else:
            sheet.write_string(*at, text)


def _fits(number: float | decimal.Decimal) -> bool:
    """Excel keeps 15 digits, which would change a long serial number."""
    return not isinstance(number, int) or abs(number) < 10**15


@contextlib.contextmanager
def xlsx_writer(path: Path, header: list[str]) -> Iterator[Callable[[Chunk], None]]:
    import xlsxwriter

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, path.open("wb") as stream:
        book = xlsxwriter.Workbook(stream, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # same rows, same bytes
        writer = _Writer(book, header)
        try:
            yield writer
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            writer.sheet.row_data_fh.close()
