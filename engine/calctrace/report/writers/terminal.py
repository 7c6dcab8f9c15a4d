"""A document for the terminal. rich styles it; the columns are set here, as rich's own tables are slow at this size."""

import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from rich.cells import cell_len

from calctrace.report.model import document as doc
from calctrace.report.model.columns import column_groups
from calctrace.report.model.inline import clean, plain_inline

WIDTH = 100  # where there is no terminal to ask
_ROOMY = 130  # from this width formulas have a column; below it they go under their row
_GAP = 2
_STYLES = {
    "strong": "bold",
    "muted": "dim",
    "good": "green",
    "bad": "bold red",  # not a message
    "warn": "yellow",
    "heading": "bold cyan",  # not a message
}
_Item = TypeVar("_Item")
_Run = list[tuple[str, str]]  # one printed line: texts with their styles


def render(
    document: doc.Document, width: int = WIDTH, colour: bool = False, printable: Callable[[str], str] = str
) -> bytes:
    """`printable` spells out what the terminal cannot show, before the columns are measured."""
    styles = {}
    if colour:
        from rich.style import Style

        styles = {name: Style.parse(style) for name, style in _STYLES.items()}
    lines = []
    for line in _Page(document, max(width, 40), printable).lines():
        while line and not line[-1][0].strip():
            line.pop()
        lines.append("".join(styles[style].render(text) if style in styles else text for text, style in line))
    return "\n".join([*lines, ""]).encode()


def _length(run: _Run) -> int:
    return _width(run[0][0] if len(run) == 1 else "".join([text for text, _ in run]))


def _width(text: str) -> int:
    return len(text) if text.isascii() else cell_len(text)


def _wrapped(run: _Run, width: int, hang: int = 0) -> list[_Run]:
    """Break at spaces, and inside a word only where it is wider than a whole line."""
    if _length(run) <= width:
        return [list(run)]
    lines: list[_Run] = [[]]
    used, hang = 0, hang if width > 20 else 0
    words: list[_Run] = [[]]
    for text, style in run:
        for piece in re.findall(r" +|[^ ]+", text):
            if piece[0] == " " and words[-1]:
                words.append([])
            words[-1].append((piece, style))
    for word in words:
        if lines[-1] and used + _length(word) > width:
            word = [(text, style) for text, style in word if text.strip()]
            lines.append([(" " * hang, "")])
            used = hang
        for text, style in word:
            while used + _width(text) > width:
                room = max(1, width - used)
                lines[-1].append((text[:room], style))
                lines.append([])
                text, used = text[room:], 0
            lines[-1].append((text, style))
            used += _width(text)
    return lines


def _fitted(natural: list[int], least: list[int], shortest: list[int], room: int) -> list[int]:
    """Narrow the widest columns first, break words only when nothing else helps, and numbers last."""
    widths = [min(width, room) for width in natural]
    for floors in (least, shortest, [3] * len(widths)):
        while sum(widths) > room and (loose := [i for i, width in enumerate(widths) if width > floors[i]]):
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths


def _plain_value(cell: doc.Cell) -> str | None:
    """The text of a cell that has one line in no style."""
    if len(cell) != 1 or len(cell[0]) != 1:
        return None
    part = cell[0][0]
    return part if isinstance(part, str) else part.text if isinstance(part, doc.Styled) and not part.style else None


def _padded(texts: list[str], width: int, column: doc.Column) -> list[str]:
    if column.role == "number":
        return [" " * (width - _width(text)) + text for text in texts]
    return [text + " " * (width - _width(text)) for text in texts]


def _some(items: list[_Item], indices: list[int]) -> list[_Item]:
    return [items[index] for index in indices]


class _Page:
    def __init__(self, document: doc.Document, width: int, printable: Callable[[str], str]) -> None:
        self.document, self.width, self.printable = document, width, printable

    def lines(self) -> Iterator[_Run]:
        yield from self._heading(self.document.title, "=")
        before: doc.Block | None = None
        for block in self.document.text_blocks:
            if isinstance(block, doc.Heading | doc.Table) or isinstance(before, doc.Table):
                yield from [] if isinstance(before, doc.Heading) and before.level == 2 else [[]]
            match block:
                case doc.Heading():
                    yield from self._heading(block.text, "=" if block.level == 1 else "")
                case doc.Paragraph():
                    yield from _wrapped(self._run(block.line), self.width)
                case doc.Bullets():
                    for item in block.items:
                        lines = [part for line in item for part in _wrapped(self._run(line), self.width - 2)]
                        yield from ([("  " if index else "- ", ""), *line] for index, line in enumerate(lines))
                case doc.Table():
                    yield from self._figures(block) or self._table(block)
            before = block

    def _heading(self, text: str, rule: str) -> Iterator[_Run]:
        text = self.printable(clean(text))
        yield from _wrapped([(text, "heading")], self.width)
        if rule:
            yield [(rule * min(cell_len(text), self.width), "heading")]

    def _run(self, line: doc.Line) -> _Run:
        lang = self.document.lang
        return [
            (self.printable(plain_inline(part, lang)), part.style if isinstance(part, doc.Styled) else "")
            for part in line
        ]

    def _figures(self, table: doc.Table) -> list[_Run] | None:
        """The lines of a table of plain values that fits as it is; None for any other. It may have many thousands."""
        columns = []
        for head, cells in zip(table.columns, zip(*(row.cells for row in table.rows), strict=True), strict=False):
            texts = list(map(_plain_value, cells))
            if None in texts or not head.title:
                return None
            columns.append([self.printable(clean(text or "")) for text in (head.title, *texts)])
        widths = [max(map(_width, texts)) for texts in columns]
        if not columns or (whole := sum(widths) + _GAP * (len(widths) - 1)) > self.width:
            return None
        padded = (_padded(*column) for column in zip(columns, widths, table.columns, strict=True))
        heading, *rows = ((" " * _GAP).join(row).rstrip() for row in zip(*padded, strict=True))
        return [[(heading, "strong")], [("-" * whole, "muted")], *([(row, "")] for row in rows)]

    def _table(self, table: doc.Table) -> Iterator[_Run]:
        roles = [column.role for column in table.columns]
        grid = [[[self._run(line) for line in cell] for cell in row.cells] for row in table.rows]
        heads = [[[(self.printable(clean(column.title)), "strong")]] for column in table.columns]
        under: list[list[_Run]] = [[] for _ in grid]
        lines = (line for row in table.rows for cell in row.cells for line in cell)
        tall = "formula" in roles and any(isinstance(part, doc.Math) for line in lines for part in line[:2])
        if tall and self.width < _ROOMY + 12 * max(0, len(roles) - 5):
            at = roles.index("formula")
            under = [row.pop(at) for row in grid]
            del heads[at], roles[at]
        columns = [[line for cell in column for line in cell] for column in zip(heads, *grid, strict=True)]
        natural = [max(map(_length, column)) for column in columns]
        words = [(word for line in column for word in "".join(t for t, _ in line).split()) for column in columns]
        least = [min(24, max(map(_width, of_column), default=1)) for of_column in words]
        shortest = [width if role == "number" else min(width, 12) for width, role in zip(least, roles, strict=True)]
        if "formula" in roles and tall:
            natural[0] = min(natural[0], max(least[0], self.width // 4))
        for number, group in enumerate(column_groups([width + _GAP for width in shortest], self.width + _GAP)):
            room = self.width - _GAP * (len(group) - 1)
            widths = _fitted(_some(natural, group), _some(least, group), _some(shortest, group), room)
            if number:
                under = [[] for _ in grid]
                yield []
            if any(under):  # fill the line, so that results stand clear of the formulas below them
                widths[0] += room - sum(widths)
            if any(column.title for column in table.columns):
                yield from self._row(_some(heads, group), widths, _some(roles, group))
            yield [("-" * (sum(widths) + _GAP * (len(widths) - 1)), "muted")]
            for index, (row, below) in enumerate(zip(grid, under, strict=True)):
                if tall and index and any(len(cell) > 1 for cell in (under[index - 1], below, *grid[index - 1], *row)):
                    yield []
                yield from self._row(_some(row, group), widths, _some(roles, group))
                yield from ([("    ", ""), *part] for line in below for part in _wrapped(line, self.width - 4, 2))

    def _row(self, row: list[list[_Run]], widths: list[int], roles: list[str]) -> Iterator[_Run]:
        wrapped = [
            [part for line in cell for part in _wrapped(line, width, 2 * (role == "formula"))]
            for cell, width, role in zip(row, widths, roles, strict=True)
        ]
        for number in range(max(map(len, wrapped))):
            line: _Run = []
            for cell, width, role in zip(wrapped, widths, roles, strict=True):
                part = cell[number] if number < len(cell) else []
                padding = [(" " * (width - _length(part)), "")]
                line += [*(padding + part if role == "number" else part + padding), (" " * _GAP, "")]
            yield line
