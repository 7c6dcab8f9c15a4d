"""Reads the inputs out of a chunk of rows."""

from dataclasses import dataclass, replace

import numpy as np
import pyarrow.compute as pc

from calctrace.batch import looks
from calctrace.batch.codes import fail_listed
from calctrace.batch.faults import worded_fault
from calctrace.batch.log import Feed
from calctrace.batch.marks import ungrouped
from calctrace.batch.mentions import fitting
from calctrace.batch.units import alike
from calctrace.errors import InputError, Place
from calctrace.studies.calculator import Column
from calctrace.studies.cells import read_column, typed_value
from calctrace.studies.sheets.sheet import Cells, Chunk, as_text
from calctrace.studies.sources import Source, split_heading
from calctrace.studies.wording import together
from calctrace.translation import Message


@dataclass(frozen=True)
class Rows:
    file: str
    feeds: list[Feed]
    missing: tuple[float, ...]  # the case's codes for a dead sensor
    separator: str = ""  # of thousands, where the file shows that it has one

    @property
    def numeric(self) -> list[Source]:
        return [feed.source for feed in self.feeds if feed.source.node.domain.kind == "number"]

    def number_cells(self, chunk: Chunk) -> list[Cells]:
        return [chunk.columns[source.index] for source in self.numeric]

    def readable(self, chunk: Chunk) -> Chunk:
        """The chunk with its inputs as a case would give them, and with the faults that their qualities show."""
        columns, faults = list(chunk.columns), self._of_times(chunk)
        for source in self.numeric:
            columns[source.index] = ungrouped(columns[source.index], self.separator)
        for feed in self.feeds:
            if units := feed.units:
                columns[feed.source.index] = units.applied(columns[feed.source.index], columns[units.index])
        for quality in dict.fromkeys(quality for feed in self.feeds for quality in feed.qualities):
            owners = [feed.origin.name for feed in self.feeds if quality in feed.qualities]
            subject = owners[0] if len(owners) == 1 else Message("the row")
            verdicts = quality.verdicts(columns[quality.index])
            rows = np.flatnonzero(verdicts.is_valid().to_numpy(zero_copy_only=False)).tolist()
            for row, verdict in zip(rows, verdicts.drop_null().to_pylist(), strict=True):
                faults[row] = together(faults.get(row), worded_fault(subject, verdict))
        return replace(chunk, columns=columns, faults=faults | chunk.faults)

    def _of_times(self, chunk: Chunk) -> dict[int, Message]:
        timed = [(feed.origin.name, as_text(chunk.columns[feed.time])) for feed in self.feeds if feed.time is not None]
        faults: dict[int, Message] = {}
        for name, times in timed[:0:-1]:
            rows = np.flatnonzero(pc.not_equal(times, timed[0][1]).to_numpy(zero_copy_only=False)).tolist()
            faults |= dict.fromkeys(
                rows, Message("{first} and {second} were read at different times", first=timed[0][0], second=name)
            )
        return faults

    def columns(self, chunk: Chunk) -> dict[str, Column]:
        columns = {feed.origin.name: read_column(feed.source, chunk.columns[feed.source.index]) for feed in self.feeds}
        for source in self.numeric:
            if faults := columns[source.node.name].faults:
                self._require_same_header(source, chunk, np.array(list(faults)))
            fail_listed(source, columns[source.node.name], self.missing)
        return columns

    def _require_same_header(self, source: Source, chunk: Chunk, rows: Cells) -> None:
        """Where exports were joined, a second header may change the unit or the input of all the rows below it."""
        cells = as_text(chunk.columns[source.index].take(rows))
        others = {
            text for feed in self.feeds if feed.source is not source for text in (feed.origin.name, feed.origin.text)
        }
        others -= {source.node.name, *(feed.origin.text for feed in self.feeds if feed.source is source)}
        for text in pc.unique(cells.filter(pc.invert(pc.match_substring_regex(cells, r"^\W*\d|^$")))).to_pylist():
            name, unit = split_heading(text)
            other = fitting(source.node, text) or fitting(source.node, unit)
            if name in others or (other and not alike(other, source)):
                row = int(rows[pc.index(cells, text).as_py()])
                texts = chunk.texts(row)
                if looks.is_surely_unit(text) or not any(
                    looks.is_number(texts[source.index]) for source in self.numeric
                ):
                    cause = Message('"{cell}" stands among the readings of {name}', cell=text, name=source.node.name)
                    if read_in := source.unit or source.node.domain.unit.text:
                        cause += Message(", which are in {unit}", unit=read_in)
                    mend = Message("Move the row up into the header. If another export starts there, split the file.")
                    raise InputError(cause, mend, Place(self.file, chunk.lines[row] if chunk.lines else 0))

    def typed(self, chunk: Chunk, row: int) -> dict[str, str]:
        """A row's inputs as a case would give them."""
        cells = (as_text(chunk.columns[feed.source.index].slice(row, 1))[0].as_py().strip() for feed in self.feeds)
        return {feed.origin.name: typed_value(feed.source, text) for feed, text in zip(self.feeds, cells, strict=True)}
