"""A document as PDF. report.typ reads it as JSON, so no text of a user's is ever Typst source."""

import json
import re
from importlib.resources import files
from typing import Any

import typst

from calctrace.report.model.document import Document
from calctrace.report.model.inline import clean
from calctrace.report.writers.pictures import Picture
from calctrace.report.writers.typeset.boxes import (
    Atom,
    Box,
    Cases,
    Fenced,
    Fraction,
    Linked,
    Root,
    Run,
    Scripts,
    chunks,
    is_tall,
)
from calctrace.report.writers.typeset.grids import PADDING, Grid
from calctrace.report.writers.typeset.lines import Equation, Lines, Span
from calctrace.report.writers.typeset.pages import (
    Contents,
    Fold,
    Items,
    Medium,
    Pages,
    Part,
    Passage,
    Section,
    set_pages,
)
from calctrace.translation import Message

_PAGE = 56.6  # 180 mm in ems of 9 pt
_Data = list[Any]  # a kind, then what report.typ needs to set it


def render(document: Document) -> bytes:
    pages = set_pages(document, Medium(_PAGE, "svg"))
    data = {"title": pages.title, "lang": pages.lang, "parts": list(map(_Writer(pages).part, pages.parts))}
    data["number"] = clean(document.fields.get("number", ""))
    template = files(__name__).joinpath("report.typ").read_bytes()
    return typst.compile(template, format="pdf", ignore_system_fonts=True, sys_inputs={"report": json.dumps(data)})


class _Writer:
    def __init__(self, pages: Pages) -> None:
        self.lang = pages.lang
        self._labels = {anchor: f"row{number}" for number, anchor in enumerate(pages.defined)}
        self._unplaced = dict(self._labels)

    def part(self, part: Part) -> _Data:
        match part:
            case Section():
                return ["heading", _breakable(part.text, _PAGE / 2), part.level]
            case Contents():
                return ["contents", Message("Contents").get(self.lang)]
            case Passage():
                return ["passage", self._lines(part.lines, 0.8 * _PAGE), part.leads]
            case Items():
                return ["items", [self._lines(item, 0.8 * _PAGE) for item in part.items]]
            case Picture():
                data = part.data.decode() if part.format == "svg" else list(part.data)
                return ["picture", data, part.width, _breakable(part.caption, 0.8 * _PAGE)]
            case Fold():
                return ["folded"]
            case Grid():
                return self._table(part)

    def _table(self, grid: Grid) -> _Data:
        def cells(row: tuple[Lines, ...], size: float = 1.0) -> list[_Data]:
            return [
                self._lines(lines, (room - 2 * PADDING) / size) for lines, room in zip(row, grid.widths, strict=True)
            ]

        rows = []
        for row in grid.rows:
            labels = [label for anchor in row.anchors if (label := self._unplaced.pop(anchor, ""))]
            rows.append([cells(row.cells), self._lines(row.under, _PAGE - 2), labels, row.may_split])
        return ["table", grid.widths, grid.roles, cells(grid.heads, 0.9) * any(grid.heads), rows]

    def _lines(self, lines: Lines, room: float) -> list[_Data]:
        return [
            ["equation", self._run(line.run), line.continued, room]
            if isinstance(line, Equation)
            else ["prose", [self._span(span, room) for span in line.spans]]
            for line in lines
        ]

    def _span(self, span: Span, room: float) -> _Data:
        content = _breakable(span.content, room) if isinstance(span.content, str) else self._run(span.content)
        return [content, span.style, self._labels.get(span.target)]

    def _run(self, run: Run) -> list[_Data]:
        return list(map(self._box, run))

    def _box(self, box: Box) -> _Data:
        match box:
            case Atom():
                return [box.kind, box.text]
            case Scripts():
                return ["scripts", self._run(box.base), self._run(box.sub), self._run(box.sup)]
            case Fraction():
                return ["fraction", self._run(box.above), self._run(box.below)]
            case Root():
                return ["root", self._run(box.inner)]
            case Fenced():
                return ["fenced", self._run(box.inner), is_tall(box.inner), box.left + box.right]
            case Cases():
                return ["cases", list(map(self._run, box.rows))]
            case Linked():
                return ["linked", self._run(box.inner), self._labels.get(box.target)]


def _breakable(text: str, room: float) -> str:
    """Typst lets a word that is too long run out of its cell, so it is given places to break."""
    return re.sub(r"[^ ]{4,}", lambda word: "\u200b".join(chunks(word[0], room)), text)
