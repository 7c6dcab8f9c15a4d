"""A whole document, typeset for a page of a given width."""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from calctrace.notation import tree
from calctrace.report.model import document as doc
from calctrace.report.model.inline import clean
from calctrace.report.writers.figures import figure_bytes
from calctrace.report.writers.pictures import Picture, checked_picture
from calctrace.report.writers.typeset.grids import Grid, grids
from calctrace.report.writers.typeset.lines import Lines, set_cell
from calctrace.translation import Message, Text

_HEADINGS_FOR_CONTENTS = 12  # on paper, a shorter report has no contents
_PLOT_WIDTH = 150  # mm


class Medium(NamedTuple):
    page: float  # the width of the text, in ems of a table's type
    plot_format: str
    math_size: float = 1.0  # of formulas, against a table's type
    unfolds: bool = False


@dataclass(frozen=True)
class Section:
    text: str
    level: int
    id: str


@dataclass(frozen=True)
class Contents:
    """Where the contents stand on paper."""


@dataclass(frozen=True)
class Passage:
    lines: Lines
    leads: bool = False  # into a table, so that no page may end between them


@dataclass(frozen=True)
class Items:
    items: tuple[Lines, ...]


@dataclass(frozen=True)
class Fold:
    title: str
    parts: tuple["Part", ...]


Part = Section | Contents | Passage | Items | Grid | Picture | Fold


@dataclass(frozen=True)
class Pages:
    title: str
    lang: str
    parts: tuple[Part, ...]
    defined: Mapping[str, doc.Row]  # the row that each anchor belongs to

    @property
    def sections(self) -> list[Section]:
        return [part for part in self.parts if isinstance(part, Section)]


def set_pages(document: doc.Document, medium: Medium) -> Pages:
    setter = _Setter(document.lang, medium)
    parts = list(setter.parts(document.blocks))
    for index in reversed(range(len(parts) - 1)):
        current, after = parts[index : index + 2]
        if isinstance(current, Passage) and (isinstance(after, Grid) or (isinstance(after, Passage) and after.leads)):
            parts[index] = replace(current, leads=True)
    headings = [index for index, part in enumerate(parts) if isinstance(part, Section) and part.level == 1]
    if len(headings) >= _HEADINGS_FOR_CONTENTS:
        parts.insert(headings[0], Contents())
    defined = {anchor: row for row in reversed(setter.rows) for anchor in row.anchors}
    return Pages(clean(document.title), document.lang, tuple(parts), defined)


class _Setter:
    def __init__(self, lang: str, medium: Medium) -> None:
        self.lang, self.medium = lang, medium
        self.rows: list[doc.Row] = []
        self._sections, self._pictures = itertools.count(), itertools.count(1)
        self._explained = False

    def parts(self, blocks: Iterable[doc.Block]) -> Iterator[Part]:
        lang, medium = self.lang, self.medium
        room = 0.85 * medium.page  # running text is larger than a table's
        for block in blocks:
            match block:
                case doc.Heading():
                    yield Section(clean(block.text), block.level, f"section{next(self._sections)}")
                case doc.Paragraph():
                    yield Passage(set_cell((block.line,), lang, room, medium.math_size))
                case doc.Bullets():
                    yield Items(tuple(set_cell(item, lang, room - 2, medium.math_size) for item in block.items))
                case doc.Table():
                    yield from self._table(block, room)
                case doc.Figure(plot):
                    data = figure_bytes(replace(plot, title=Text()), lang, medium.plot_format)
                    caption = self._caption(plot.title.get(lang), plot.note.get(lang))
                    yield Picture(data, medium.plot_format, _PLOT_WIDTH, caption)
                case doc.Illustration():
                    yield checked_picture(block, self._caption(block.caption))
                case doc.Folded() if medium.unfolds:
                    yield Fold(clean(block.title), tuple(self.parts(block.blocks)))

    def _table(self, table: doc.Table, room: float) -> Iterator[Part]:
        self.rows += table.rows
        if not self._explained and _has_factors(table):
            self._explained = True
            legend = doc.Styled(Message("Underlined numbers in formulas convert units.").get(self.lang), "muted")
            yield Passage(set_cell(doc.cell(legend), self.lang, room))
        if not self.medium.unfolds:
            table = replace(table, rows=tuple(replace(row, more=()) for row in table.rows))
        yield from grids(table, self.lang, self.medium.page, self.medium.math_size)

    def _caption(self, *words: str) -> str:
        label = Message("Figure {number}", number=next(self._pictures)).get(self.lang)
        return clean(". ".join(filter(None, (label, *words))))


def _has_factors(table: doc.Table) -> bool:
    parts = (part for row in table.rows for cell in row.cells for line in cell for part in line)
    nodes = (node for part in parts if isinstance(part, doc.Math) for node in tree.walk(part.tree))
    return any(isinstance(node, tree.Number) and node.converts for node in nodes)
