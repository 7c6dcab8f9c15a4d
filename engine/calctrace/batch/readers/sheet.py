"""A file of rows that is open for reading, whatever its format."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import pyarrow as pa

from calctrace.errors import Place
from calctrace.studies.sheets.sheet import Cells, Chunk, Dialect
from calctrace.translation import Message

# Of a row, as the one that names the columns: its known names, whether it is free of readings, and its units.
Rank = Callable[[Sequence[str]], tuple[float, bool, int]]


@dataclass(frozen=True)
class Line:
    """A row near the top of a file. A merged cell stands in every place that it covers."""

    number: int
    cells: list[str]
    text: str = ""  # as typed, in a text file

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def place(self, file: str, index: int) -> Place:
        """In a text file the column counts characters; in the others, cells."""
        if not self.text:
            return Place(file, self.number, index + 1 if self.number else 0)
        at = end = 0
        for cell in self.cells[: index + 1]:
            at = max(self.text.find(cell, end), end)
            end = at + len(cell) + 1
        return Place(file, self.number, at + 1, len(self.cell(index)), self.text)


@dataclass(frozen=True)
class Sheet:
    file: str
    top: list[Line]  # the first rows that are not empty
    names: int  # which of them looks most like the names of the columns
    # Given the columns' headings, the number of the first line to read, and about how many rows a chunk is to have.
    # No chunk is empty. Each call starts anew, and ends the one before.
    chunks: Callable[[list[str], int, int], Iterator[Chunk]]
    dialect: Dialect | None = None
    remarks: tuple[Message, ...] = ()


def best_line(top: Sequence[Line], rank: Rank) -> int:
    """Where exports were joined, the first header counts, even if a later one says more."""
    ranks = [(*rank(line.cells), len(set(line.cells) - {""})) for line in top]
    best = max(range(len(top)), key=lambda at: (ranks[at][0] + ranks[at][2] / 2, *ranks[at][1:]))
    first = next(at for at, other in enumerate(ranks) if (*other[:2], other[3]) == (*ranks[best][:2], ranks[best][3]))
    return best if all(other[1] for other in ranks[first:best]) else first


def text_columns(rows: Sequence[Sequence[str]]) -> list[Cells]:
    return [pa.array(column, pa.string()) for column in zip(*rows, strict=True)]
