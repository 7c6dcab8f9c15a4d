"""A case for each row of a file."""

import contextlib
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pyarrow as pa

from calctrace.compile.model import bind
from calctrace.errors import InputError, Place, located
from calctrace.evaluate.tracer import traced
from calctrace.notation.text import Text
from calctrace.read.case import Case
from calctrace.studies.calculator import Calculator, Column
from calctrace.studies.cells import Marks, decimal_marks, plain_numbers, read_column, typed_value
from calctrace.studies.header import Header, Source, with_units_below
from calctrace.studies.quantities import heading, output_nodes, program_of
from calctrace.studies.sheets.reading import opened
from calctrace.studies.sheets.sheet import Cells, Chunk, Dialect, Sheet
from calctrace.studies.sheets.writing import STATUS, Layout, with_results, written
from calctrace.studies.workers import Progress, mapped
from calctrace.trace import Trace

_CHUNK_CELLS = 500_000  # a historian's export can be hundreds of columns wide


@dataclass
class Tally:
    """Rows are numbered from 1, as they stand in the output."""

    rows: int = 0
    failed: int = 0
    unsound: int = 0  # those that failed, and those that fail a check
    first: tuple[int, str] = (0, "")  # the first unsound row, and why
    cautions: dict[Text, tuple[int, int]] = field(default_factory=dict)  # how many rows, and the first of them
    marks: Marks = field(default_factory=Marks)
    done: float = 0.0

    def add(self, later: "Tally") -> None:
        if later.unsound and not self.unsound:
            self.first = self.rows + later.first[0], later.first[1]
        for text, (count, first) in later.cautions.items():
            so_far, first = self.cautions.get(text, (0, self.rows + first))
            self.cautions[text] = so_far + count, first
        self.rows += later.rows
        self.failed += later.failed
        self.unsound += later.unsound
        self.marks |= later.marks


@dataclass(frozen=True)
class _Job:
    calculator: Calculator
    sources: list[Source]
    layout: Layout

    def __call__(self, chunk: Chunk) -> tuple[bytes | Chunk, Tally]:
        columns = {source.node.name: read_column(source, chunk.columns[source.index]) for source in self.sources}
        computed = self.calculator(columns, chunk.faults)
        first = int(computed.unsound.argmax())
        tally = Tally(
            rows=len(chunk),
            failed=int(computed.failed.sum()),
            unsound=int(computed.unsound.sum()),
            first=(first + 1, computed.status[first]),
            cautions={text: (int(rows.sum()), int(rows.argmax()) + 1) for text, rows in computed.cautions.items()},
            marks=_marks(self.sources, chunk),
            done=chunk.done,
        )
        if self.layout.format != "csv":
            chunk = self._with_numbers(chunk, columns)
        return self.layout.encoded(with_results(chunk, self.calculator.outputs, computed)), tally

    def _with_numbers(self, chunk: Chunk, columns: dict[str, Column]) -> Chunk:
        """In a format that has types, inputs that were read from text are written as numbers."""
        cells = list(chunk.columns)
        for source in self.sources:
            if source.node.domain.kind == "number" and pa.types.is_string(cells[source.index].type):
                cells[source.index] = _as_headed(source, columns[source.node.name], chunk)
        if self.layout.format == "xlsx" and not chunk.stored:  # a worksheet can keep an unreadable cell as it was
            typed = (_or_text(new, old) for new, old in zip(cells, chunk.columns, strict=True))
            if any(new is not old and new.null_count for new, old in zip(cells, chunk.columns, strict=True)):
                return replace(chunk, columns=cells, stored=[list(row) for row in zip(*typed, strict=True)])
        return replace(chunk, columns=cells)


def _as_headed(source: Source, column: Column, chunk: Chunk) -> Cells:
    back = replace(source, factor=1 / source.factor, shift=-source.shift / source.factor)
    numbers = np.array(back.converted(column.values))
    plain = plain_numbers(chunk.columns[source.index])
    numbers = np.where(np.isfinite(plain), plain, numbers)
    return pa.array(numbers, from_pandas=True)


def _or_text(new: Cells, old: Cells) -> list[tuple[object, str]]:
    return [
        (text if value is None else value, "") for value, text in zip(new.to_pylist(), old.to_pylist(), strict=True)
    ]


def _marks(sources: list[Source], chunk: Chunk) -> Marks:
    marks = Marks()
    for source in sources:
        if source.node.domain.kind == "number":
            marks |= decimal_marks(chunk.columns[source.index])
    return marks


class Batch:
    def __init__(self, case: Case, sheet: Sheet, header: Header, outputs: Sequence[str] | None) -> None:
        self.case, self.sheet, self.headings = case, sheet, list(sheet.header)
        self.sources, remarks = header.read(sheet.header, sheet.place)
        self.remarks = [*sheet.remarks, *remarks]
        model = bind(case, [source.node.name for source in self.sources])
        self.calculator = Calculator(model, () if outputs is None else output_nodes(model.program, outputs))
        chunks = sheet.chunks(max(2, min(self.calculator.chunk_rows, _CHUNK_CELLS // len(sheet.header))))
        first = next(chunks, None)
        if first and self._takes_units(first.texts(0)):
            first = first.without_first() or next(chunks, None)
        if not first:
            raise InputError("there are no rows under the header", "Add a row for each case.", sheet.place)
        self._marks = _marks(self.sources, first)
        self._chunks = itertools.chain([first], chunks)
        self._added = [*map(heading, self.calculator.outputs), STATUS]
        for index, name in enumerate(self.headings):
            if name.strip() in self._added and all(source.index != index for source in self.sources):
                self.headings[index] = f"{name.strip()} (given)"
                self.remarks.append(f'The file\'s own column "{name}" is written as "{self.headings[index]}".')

    def _takes_units(self, cells: list[str]) -> bool:
        with located(Place(self.sheet.place.file), "in the row of units under the header"):
            sources = with_units_below(self.sources, cells)
        if sources is None:
            return False
        for index, unit in enumerate(cell.strip() for cell in cells):
            if unit and not re.search(r"[\[(,]", self.headings[index]):
                self.headings[index] += f" {unit}" if unit.startswith("[") else f" [{unit}]"
        self.sources = sources
        self.remarks.append("The row under the header is read as units.")
        return True

    def dialect(self, otherwise: Dialect) -> Dialect:
        """That of a CSV file, so that the program that saved it can open the result."""
        dialect, marks = self.sheet.dialect, self._marks
        if dialect is None:
            return otherwise
        has_commas = dialect.delimiter != "," and (marks.comma or (dialect.delimiter == ";" and not marks.point))
        return replace(dialect, decimal="," if has_commas else ".")

    def write(self, target: Path | Callable[[bytes], None], layout: Layout, progress: Progress) -> Tally:
        job, total = _Job(self.calculator, self.sources, layout), Tally()
        with written(target, self.headings + self._added, layout) as write, mapped(job, self._chunks) as results:
            for encoded, tally in results:
                write(encoded)
                total.add(tally)
                progress(tally.done)
        return total

    def traced_row(self, number: int) -> Trace:
        at = number - 1
        for chunk in self._chunks:
            if 0 <= at < len(chunk):
                break
            at -= len(chunk)
        else:
            mend = f"Give a number from 1 to {number - 1 - at}."
            raise InputError(f"there is no row {number}", mend, Place(self.sheet.place.file))
        cells, file = chunk.texts(at), Path(self.sheet.place.file).name
        faults = (read_column(source, chunk.columns[source.index].slice(at, 1)).faults for source in self.sources)
        if fault := chunk.faults.get(at) or "; ".join(own[0] for own in faults if own):
            raise InputError(f"row {number}: {fault}", "Mend the row.", Place(self.sheet.place.file))
        given = {source.node.name: typed_value(source, cells[source.index].strip()) for source in self.sources}
        case = self.case.with_settings(given)
        inputs = {source.index for source in self.sources}
        others = [f"{self.headings[i]}: {text}" for i, text in enumerate(cells) if text and i not in inputs]
        about = f" ({'; '.join(others[:6])})" if others else ""
        note = Text(f"Row {number} of {file}{about}.", f"Строка {number} файла {file}{about}.")
        return traced(bind(replace(case, notes=(*case.notes, note))))


@contextlib.contextmanager
def opened_batch(case: Case, path: Path, outputs: Sequence[str] | None) -> Iterator[Batch]:
    """`outputs` is None where only single rows are to be traced."""
    header = Header(program_of(case))
    with opened(path, header.likeness) as sheet:
        yield Batch(case, sheet, header, outputs)
