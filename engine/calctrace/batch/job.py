"""What is done to each chunk of a batch, here or in a worker: read the cells, compute, encode, count."""

from dataclasses import dataclass, field, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calctrace.batch.codes import suspected
from calctrace.batch.digest import Digest, digest_of
from calctrace.batch.marks import Marks, decimal_marks
from calctrace.batch.over_time import Timing
from calctrace.batch.rows import Rows
from calctrace.studies.calculator import Calculator, Column
from calctrace.studies.cells import plain_numbers
from calctrace.studies.sheets.sheet import Cells, Chunk, Stored, python_values
from calctrace.studies.sheets.writing import Layout, with_results
from calctrace.studies.sources import Source
from calctrace.translation import Translatable


@dataclass
class Tally:
    """Rows are numbered from 1, as they stand in the output."""

    rows: int = 0
    failed: int = 0
    unsound: int = 0  # those that failed, and those that fail a check
    first: tuple[int, str] = (0, "")  # the first unsound row, and why
    cautions: dict[Translatable, tuple[int, int]] = field(default_factory=dict)  # how many rows, and the first of them
    inputs: dict[int, dict[str, str]] = field(default_factory=dict)  # of those first rows, and the first computed
    marks: Marks = field(default_factory=Marks)
    lacks_readings: bool = False
    digest: Digest | None = None
    done: float = 0.0

    def add(self, later: "Tally") -> None:
        self.first = self.first if self.unsound else later.first
        for text, (count, first) in later.cautions.items():
            so_far, first = self.cautions.get(text, (0, first))
            self.cautions[text] = so_far + count, first
        inputs = self.inputs | later.inputs
        wanted = {min(inputs, default=0), *(first for _, first in self.cautions.values())}
        self.inputs = {row: given for row, given in inputs.items() if row in wanted}
        self.rows += later.rows
        self.failed += later.failed
        self.unsound += later.unsound
        self.marks |= later.marks
        self.lacks_readings |= later.lacks_readings
        if self.digest and later.digest:
            self.digest.add(later.digest)
        self.digest = self.digest or later.digest


@dataclass(frozen=True)
class Job:
    calculator: Calculator
    rows: Rows
    layout: Layout | None  # None for a report
    timing: Timing | None = None
    is_typed: bool = False  # the file's numbers are not text, so they have no decimal mark of their own

    def __call__(self, numbered: tuple[int, Chunk]) -> tuple[bytes | Chunk, Tally]:
        """The chunk comes with the number of rows before it."""
        before, chunk = numbered
        read = self.rows.readable(chunk)
        columns = self.rows.columns(read)
        computed = self.calculator(columns, read.faults)
        for source in self.rows.numeric:
            for warning, rows in suspected(source, columns[source.node.name]):
                if (rows := rows & ~computed.failed).any():
                    computed.cautions[warning] = rows
        first = int(computed.unsound.argmax())
        firsts = {text: int(rows.argmax()) for text, rows in computed.cautions.items()}
        shown = {int(computed.failed.argmin()), *firsts.values()}
        tally = Tally(
            rows=len(chunk),
            failed=int(computed.failed.sum()),
            unsound=int(computed.unsound.sum()),
            first=(before + first + 1, computed.status[first]),
            cautions={text: (int(computed.cautions[text].sum()), before + at + 1) for text, at in firsts.items()},
            inputs={before + at + 1: self.rows.typed(read, at) for at in shown if not computed.failed[at]},
            marks=decimal_marks(self.rows.number_cells(read)),
            lacks_readings=chunk.lacks_readings,
            done=chunk.done,
        )
        if self.layout is None:
            return b"", replace(tally, digest=digest_of(chunk, before, self.calculator.outputs, computed, self.timing))
        if self.layout.format != "csv":
            chunk = self._with_numbers(chunk, read, columns, keeps_text=self.layout.format == "xlsx")
        elif self.is_typed and self.layout.dialect.decimal == ",":
            chunk = self._with_commas(chunk)
        return self.layout.encoded(with_results(chunk, self.calculator.outputs, computed)), tally

    def _with_commas(self, chunk: Chunk) -> Chunk:
        """Or a spreadsheet that expects decimal commas would take 1.5 for the first of May."""
        cells, inputs = list(chunk.columns), {source.index for source in self.rows.numeric}
        for index in (index for index, column in enumerate(cells) if pa.types.is_string(column.type)):
            is_number = [isinstance(row[index][0], float) for row in chunk.stored] or [index in inputs] * len(chunk)
            changed = pc.replace_substring_regex(cells[index], r"^(-?\d+)\.(\d)", r"\1,\2")
            cells[index] = pc.if_else(pa.array(is_number), changed, cells[index])
        return replace(chunk, columns=cells)

    def _with_numbers(self, chunk: Chunk, read: Chunk, columns: dict[str, Column], keeps_text: bool) -> Chunk:
        """In a format that has types, inputs that were read from text are written as numbers.

        A worksheet can keep a cell that is no number as text.
        """
        cells, unreadable = list(chunk.columns), False
        with_unit_column = {feed.source.index for feed in self.rows.feeds if feed.units}
        for source in self.rows.numeric:
            if source.index not in with_unit_column and pa.types.is_string(cells[source.index].type):
                cells[source.index] = _as_headed(source, columns[source.node.name], read.columns[source.index])
                unreadable |= bool(cells[source.index].null_count)
        if unreadable and keeps_text and not chunk.stored:
            mixed = (_or_text(new, old) for new, old in zip(cells, chunk.columns, strict=True))
            return replace(chunk, columns=cells, stored=list(map(list, zip(*mixed, strict=True))))
        return replace(chunk, columns=cells)


def _as_headed(source: Source, column: Column, cells: Cells) -> Cells:
    """The cells as numbers in the unit that their header states."""
    back = replace(source, factor=1 / source.factor, shift=-source.shift / source.factor)
    plain = plain_numbers(cells)
    return pa.array(np.where(np.isfinite(plain), plain, back.converted(column.values)), from_pandas=True)


def _or_text(new: Cells, old: Cells) -> list[Stored]:
    pairs = zip(python_values(new), python_values(old), strict=True)
    return [(text if value is None else value, "") for value, text in pairs]
