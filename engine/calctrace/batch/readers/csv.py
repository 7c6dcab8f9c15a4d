"""CSV files as spreadsheets and plant historians save them."""

import collections
import contextlib
import csv
import io
import itertools
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from calctrace import limits
from calctrace.batch.readers.encodings import WESTERN, encoding_of
from calctrace.batch.readers.sheet import Line, Rank, Sheet, best_line, text_columns
from calctrace.errors import InputError, Place
from calctrace.read.yaml_tree import Scalar
from calctrace.studies.sheets.sheet import Chunk, Dialect
from calctrace.translation import Message, plural

# While it reads, pyarrow would catch Ctrl-C and SIGTERM itself, and it loses some. Our blocks are read at once.
pa.enable_signal_handlers(False)

_DELIMITERS = ";\t,|"
_CELL_LINES = 50  # a quote still open after so many lines was never meant to open a cell
_BLANK = ' \t\r\n\u00a0\x1a\ufeff"'


class _Lines:
    """The lines of a file, with a look ahead and a count of those taken."""

    def __init__(self, stream: BinaryIO, encoding: str, path: Path) -> None:
        self.text, self.path = io.TextIOWrapper(stream, encoding, newline=""), path
        self.ahead: collections.deque[str] = collections.deque()
        self.taken = 0

    def peek(self, count: int) -> list[str]:
        try:
            self.ahead.extend(itertools.islice(self.text, max(0, count - len(self.ahead))))
        except UnicodeError:
            cause = Message(
                "the text is no longer {encoding} some way after line {line}",
                encoding=self.text.encoding,
                line=self.taken + len(self.ahead),
            )
            raise InputError(cause, Message("Save the whole file as UTF-8 text."), Place(str(self.path))) from None
        return list(itertools.islice(self.ahead, count))

    def rewind(self) -> None:
        self.text.seek(0)
        self.ahead.clear()
        self.taken = 0

    def skip(self, count: int) -> None:
        self.ahead = collections.deque(itertools.islice(self.ahead, count, None))
        self.taken += count


def _record(lines: list[str], at: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of the record that starts at `at`, and its number of lines."""
    if '"' in lines[at]:
        reader = csv.reader(lines[at : at + _CELL_LINES], delimiter=delimiter, strict=True)
        with contextlib.suppress(csv.Error):
            cells = next(reader)
            if not any(cell.lstrip().startswith('"') and cell[0] == " " for cell in cells):
                return cells, reader.line_num
        # Spaces around quoted cells, or quotes that are just text: this line stands alone.
        sign = re.escape(delimiter)
        found = re.findall(rf'(?: *"((?:[^"]|"")*)" *|([^{sign}]*)){sign}', lines[at].rstrip("\r\n") + delimiter)
        return [quoted.replace('""', '"') or plain for quoted, plain in found], 1
    return lines[at].rstrip("\r\n").split(delimiter), 1


def _top(lines: list[str], delimiter: str) -> list[Line]:
    top, at = [], 0
    while at < len(lines):
        cells, length = _record(lines, at, delimiter)
        if length > 1 or _is_filled(lines[at], delimiter):
            top.append(Line(at + 1, cells, lines[at].rstrip("\r\n")))
        at += length
    return top


def _find_header(lines: list[str], rank: Rank) -> tuple[list[Line], int, str, int]:
    """The first rows, which of them has the names, the delimiter, and the usual number of cells in a row below."""
    stated = re.match(r'"?sep=(.)', lines[0], re.IGNORECASE)
    choices = []
    for delimiter in stated[1] if stated else _DELIMITERS:
        if top := _top(["", *lines[1:]] if stated else lines, delimiter):
            at = best_line(top, rank)
            lengths, width = collections.Counter(len(line.cells) for line in top[at + 1 :]), len(top[at].cells)
            usual = max(lengths, key=lengths.__getitem__, default=width)
            choices.append(
                ((rank(top[at].cells)[::2], min(usual, width) > 1, usual == width, width), top, at, delimiter, usual)
            )
    return max(choices, key=lambda choice: choice[0])[1:]


def _is_filled(line: str, delimiter: str) -> bool:
    return bool(line.strip(_BLANK + delimiter))


def csv_sheet(stream: BinaryIO, path: Path, rank: Rank, named: Scalar | None) -> Sheet:
    """`named` is the encoding, where the user has stated it."""
    encoding = encoding_of(stream, path, named)
    lines = _Lines(stream, encoding, path)
    sample = lines.peek(limits.HEADER_LINES)
    if not any(_is_filled(line, _DELIMITERS) and not re.match(r'(?i)"?sep=', line) for line in sample):
        raise InputError(Message("the file is empty"), Message("Give it a header and rows."), Place(str(path)))
    top, at, delimiter, usual = _find_header(sample, rank)
    if len(top[at].cells) == 1 and not any(re.search(r"\d,\d|;", line.text) for line in top[at + 1 :]):
        dialect_sign = ","  # one column shows no delimiter, and nothing speaks for a semicolon
    else:
        dialect_sign = delimiter
    line_end = "\r\n" if sample[top[at].number - 1].endswith("\r\n") else "\n"

    def chunks(headings: list[str], start: int, count: int) -> Iterator[Chunk]:
        size, rows = path.stat().st_size, _Rows(headings, delimiter, usual)
        lines.rewind()
        lines.skip(len(lines.peek(start - 1)))
        while block := lines.peek(count + _CELL_LINES):
            here, before = min(count, len(block)), lines.taken
            columns, faults, numbers, taken = rows.plain(block[:here], before) or rows.careful(block, here, before)
            lines.skip(taken)
            if columns:
                yield Chunk(columns, faults, done=stream.tell() / size, lines=numbers)

    dialect = Dialect(dialect_sign, ".", line_end, mark=encoding != "utf-8")
    guess = Message("The file is read as Windows-1252. If its letters come out wrong, name another by --encoding.")
    return Sheet(str(path), top, at, chunks, dialect, (guess,) if encoding == WESTERN and not named else ())


# Columns, the faults of rows, the rows' line numbers, and how many lines were taken.
_Parsed = tuple[list[pa.Array], dict[int, Message], Sequence[int], int]


class _Rows:
    def __init__(self, header: list[str], delimiter: str, usual: int) -> None:
        self.width, self.delimiter, self.usual = len(header), delimiter, usual
        self.named = max((index + 1 for index, cell in enumerate(header) if cell.strip()), default=0)

    def plain(self, lines: list[str], before: int) -> _Parsed | None:
        """The quick way, for a block with no empty or ragged rows, and no quotes but those around a whole cell."""
        text, blank = "".join(lines), _BLANK + self.delimiter
        if text[0] == "\ufeff" or not all(map(str.strip, lines, itertools.repeat(blank))):
            return None
        sign = rf"\x{{{ord(self.delimiter):x}}}"
        tidy = rf'^(("([^"\r\n]|"")*"|[^"\r\n{sign}]*)([\r\n{sign}]|$))*$'
        if '"' in text and not pc.match_substring_regex(text, tidy).as_py():
            return None
        names = list(map(str, range(self.width)))
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(text.encode()),
                pyarrow.csv.ReadOptions(column_names=names, use_threads=False),
                pyarrow.csv.ParseOptions(delimiter=self.delimiter),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
        except (pa.ArrowInvalid, ValueError):
            return None
        numbers = range(before + 1, before + 1 + len(lines))
        return [column.combine_chunks() for column in table.columns], {}, numbers, len(lines)

    def careful(self, lines: list[str], count: int, before: int) -> _Parsed:
        """Records that start within the first `count` lines."""
        rows: list[list[str]] = []
        faults, numbers, at = {}, [], 0
        while at < count:
            cells, length = _record(lines, at, self.delimiter)
            # In a file of one column, "" is how an empty cell is told from an empty line.
            if length > 1 or _is_filled(lines[at], self.delimiter) or (self.width == 1 and '"' in lines[at]):
                if len(cells) != self.width:
                    if not self._lines_up(cells):
                        faults[len(rows)] = self._ragged(before + at + 1, len(cells))
                    last = self.delimiter.join(cells[self.width - 1 :]).rstrip(self.delimiter)
                    cells = [*(cells + [""] * self.width)[: self.width - 1], last]
                rows.append(cells)
                numbers.append(before + at + 1)
            at += length
        return text_columns(rows), faults, numbers, at

    def _lines_up(self, cells: list[str]) -> bool:
        """Whether only unnamed cells are missing, or only empty ones extra. An odd comma may be a decimal one."""
        if len(cells) < self.width:
            return len(cells) >= self.named
        return not "".join(cells[self.width :]).strip() and (self.delimiter != "," or len(cells) == self.usual)

    def _ragged(self, line: int, count: int) -> Message:
        reason = plural(
            "line {line} has {n} cell, but the header has {width}",
            "line {line} has {n} cells, but the header has {width}",
            count,
            line=line,
            width=self.width,
        )
        if self.delimiter == "," and count > self.width:
            reason += Message("; a decimal comma needs quotes here")
        return reason
