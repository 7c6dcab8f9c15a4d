"""Reads Excel workbooks. A cell keeps its type and number format."""

import collections
import contextlib
import itertools
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

from calctrace import limits
from calctrace.batch.readers.number_formats import cell_text
from calctrace.batch.readers.sheet import Line, Rank, Sheet, best_line, text_columns
from calctrace.errors import InputError, Place
from calctrace.studies.sheets.sheet import Chunk, Stored
from calctrace.translation import Message

_CHUNK_ROWS = 4_096  # cells are Python objects here, and take far more room than in a CSV chunk
_EMPTY: Stored = (None, "")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_ESCAPED = re.compile(r"_x(00[01][0-9A-Fa-f]|005[Ff])_")  # how a workbook keeps a control character
_Merges = dict[int, set[tuple[int, int, int]]]  # by first row: the first and last columns, and the last row


@contextlib.contextmanager
def _undamaged(path: Path) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl remarks on styles and extensions that it drops
        try:
            yield
        except Exception:  # a damaged workbook fails in zipfile, in the XML parser or in openpyxl
            cause = Message("this is not a readable XLSX workbook")
            raise InputError(cause, Message("Save it again as XLSX or CSV."), Place(str(path))) from None


def _stored(cell: Any) -> Stored:
    value = cell.value
    if isinstance(value, str) and "_x" in value:
        value = _ESCAPED.sub(lambda match: chr(int(match[1], 16)), value)
    return _EMPTY if value is None else (value, cell.number_format or "")


def _merges(worksheet: Any) -> _Merges:
    """They are listed after the last row, and openpyxl gives them only with the whole sheet in memory."""
    from openpyxl.utils import range_boundaries

    found: _Merges = collections.defaultdict(set)
    with worksheet._get_source() as stream:
        text = b""
        while block := stream.read(2**20):
            text = text[-100:] + block
            for match in _MERGED.finditer(text) if b"mergeCell" in text else ():
                if match.end() < len(text):
                    left, first, right, last = range_boundaries(match[1].decode())
                    found[first].add((left - 1, right - 1, last))
    return found


def _rows(worksheet: Any, merges: _Merges, across: bool = False) -> Iterator[tuple[int, list[Stored]]]:
    """The rows that are not empty. A merged cell holds for the rows that it covers; if `across`, the columns too."""
    worksheet.reset_dimensions()  # some exporters state a size of one cell
    covering: list[tuple[int, int, int, Stored]] = []
    for number, cells in enumerate(worksheet.iter_rows(), 1):
        row = list(map(_stored, cells))
        filled = any(value is not None and str(value).strip() for value, _ in row)
        covering = [merge for merge in covering if merge[2] >= number]
        covering += [(*merge, row[merge[0]]) for merge in merges.get(number, ()) if merge[0] < len(row)]
        for left, right, _, cell in covering:
            end = right + 1 if across else left + 1
            row += [_EMPTY] * (end - len(row))
            row[left:end] = [cell] * (end - left)
        if filled:
            yield number, row


def _top(worksheet: Any, merges: _Merges) -> list[Line]:
    rows = itertools.islice(_rows(worksheet, merges, across=True), limits.HEADER_LINES)
    return [Line(number, list(map(cell_text, row))) for number, row in rows]


def xlsx_sheet(stream: BinaryIO, path: Path, rank: Rank) -> Sheet:
    """The visible sheet with the likeliest header."""
    import openpyxl

    with _undamaged(path):
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
        stated = {sheet.title: sheet.max_row or 0 for sheet in book.worksheets}
        tops = {sheet.title: _top(sheet, {}) for sheet in book.worksheets if sheet.sheet_state == "visible"}
    best = {title: max(rank(line.cells)[0] for line in top) for title, top in tops.items() if top}
    if not best:
        raise InputError(Message("the workbook is empty"), Message("Give it a header and rows."), Place(str(path)))
    title = max(best, key=lambda name: (best[name], not best[name] and len(tops[name])))
    at = best_line(tops[title], rank)
    with _undamaged(path):
        merges = _merges(book[title])
        top = _top(book[title], merges) if merges else tops[title]
    width = max(index + 1 for line in tops[title][at:] for index, text in enumerate(line.cells) if text)
    skipped = ", ".join(f'"{other}"' for other in best if best[other] and other != title)

    def chunks(_: list[str], start: int, count: int) -> Iterator[Chunk]:
        below = (numbered for numbered in _rows(book[title], merges) if numbered[0] >= start)
        while True:
            with _undamaged(path):
                block = list(itertools.islice(below, min(count, _CHUNK_ROWS)))
            if not block:
                return
            beyond = ((i, line) for i, (line, row) in enumerate(block) if any(map(cell_text, row[width:])))
            faults = {
                index: Message("row {line} has cells to the right of the table", line=line) for index, line in beyond
            }
            stored = [(row + [_EMPTY] * width)[:width] for _, row in block]
            done = min(1, block[-1][0] / max(1, stated[title]))
            columns = text_columns([list(map(cell_text, row)) for row in stored])
            yield Chunk(columns, faults, stored, done, [line for line, _ in block])

    remarks = (
        (Message('The sheet "{title}" is read, and not {skipped}.', title=title, skipped=skipped),) if skipped else ()
    )
    top = [Line(line.number, (line.cells + [""] * width)[:width]) for line in top]
    return Sheet(str(path), top, at, chunks, remarks=remarks)
