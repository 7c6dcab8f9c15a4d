"""A table fitted to the width of a page, in ems of its text."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from calctrace.report.model.columns import column_groups
from calctrace.report.model.document import Cell, Column, Row, Sign, Styled, Table, cell
from calctrace.report.model.inline import plain, plain_inline
from calctrace.report.writers.typeset.boxes import symbol_run, text_width, width
from calctrace.report.writers.typeset.lines import Lines, as_figure, has_formula, height, set_cell

PADDING = 0.4  # at each side of a cell
HEAD_SIZE = 0.85  # of the bold text of a header row
_LONGEST_WORD = 11.0  # a longer one is broken
_LEAST_FOR_FORMULAS = 20.0  # with less than this left for their column, formulas go under their row
_LONG = 16  # rows
_TALLEST_WHOLE = 24  # lines
_TITLES = (12.5, 16.0, 20.0)  # the widths for the column of titles beside formulas
_NARROW = 5.4  # the least for the other columns there, so that the tables of a report line up


@dataclass(frozen=True)
class GridRow:
    cells: tuple[Lines, ...]
    under: Lines  # formulas, across the whole table
    anchors: tuple[str, ...]
    feeds: tuple[Sign, ...]
    may_split: bool  # across pages; a row that must stay whole is cut off where it is taller than the page
    more: Lines = ()  # to be unfolded


@dataclass(frozen=True)
class Grid:
    roles: tuple[str, ...]
    widths: tuple[float, ...]
    heads: tuple[Lines, ...]
    rows: tuple[GridRow, ...]


@dataclass(frozen=True, eq=False)
class _Need:
    column: Column
    cells: tuple[Cell, ...]
    least: float  # breaks no word
    natural: float  # breaks no line
    has_formulas: bool
    lengths: tuple[tuple[float, ...], ...]  # of each line of each cell


def grids(table: Table, lang: str, page: float, math_size: float) -> Iterator[Grid]:
    """One grid or, for more columns than a page holds, several that each repeat the first column."""
    needs = [_need(table, index, lang) for index in range(len(table.columns))]
    if _is_long_and_narrow(needs, page):
        table = _doubled(table)
        needs = [_need(table, index, lang) for index in range(len(table.columns))]
    under: tuple[Cell, ...] = ()
    wide = [index for index, need in enumerate(needs) if need.column.role == "formula" and index]
    if wide:
        others = sum(_beside_formulas(need) for index, need in enumerate(needs) if index != wide[-1])
        if page - others < (_LEAST_FOR_FORMULAS if needs[wide[-1]].has_formulas else needs[wide[-1]].least):
            under = needs.pop(wide[-1]).cells
            if needs[0].column.role == "text":
                titles, under = zip(*map(_tucked, needs[0].cells, under), strict=True) if under else ((), ())
                needs[0] = replace(needs[0], cells=titles, natural=needs[0].natural + _NARROW)
    parts = [[needs[index] for index in group] for group in column_groups([need.least for need in needs], page)]

    def lines(content: Cell, room: float) -> Lines:
        return set_cell(content, lang, room - 2 * PADDING, math_size)

    for number, part in enumerate(parts):
        widths = _widths(part, page, fill=bool(wide))
        columns = list(zip(part, widths, strict=True))
        rows = []
        for index, whole in enumerate(table.rows):
            row = Row(()) if number else whole
            below = lines(under[index], page - 1) if under and not number else ()
            cells = tuple(lines(need.cells[index], room) for need, room in columns)
            tall = max(map(height, cells, widths)) + height(below, page)
            more = lines(row.more, next((room for need, room in columns if need.column.role == "formula"), page - 1))
            rows.append(GridRow(cells, below, row.anchors, row.feeds, tall > _TALLEST_WHOLE, more))
        heads = tuple(lines(_head(need.column), room) for need, room in columns)
        yield Grid(tuple(need.column.role for need in part), tuple(widths), heads, tuple(rows))


def _is_long_and_narrow(needs: list[_Need], page: float) -> bool:
    is_numbers = all(need.column.role in ("number", "symbol") for need in needs)
    return is_numbers and len(needs[0].cells) >= _LONG and 2 * sum(need.least for need in needs) <= page


def _doubled(table: Table) -> Table:
    """The second half of the rows beside the first, as books print tables of numbers."""
    half, empty = (len(table.rows) + 1) // 2, Row(((),) * len(table.columns))
    pairs = zip_longest(table.rows[:half], table.rows[half:], fillvalue=empty)
    return Table(table.columns * 2, tuple(Row(a.cells + b.cells, a.anchors + b.anchors) for a, b in pairs))


def _tucked(title: Cell, below: Cell) -> tuple[Cell, Cell]:
    """One word, such as "given", goes after the title and takes no row of its own."""
    match below:
        case ((Styled() as word,),) if title and len(word.text) <= 14:
            return (*title[:-1], (*title[-1], Styled(" — ", "muted"), word)), ()
    return title, below


def _head(column: Column) -> Cell:
    return cell(*column.head) or cell(column.title)


def _need(table: Table, index: int, lang: str) -> _Need:
    column = table.columns[index]
    cells = tuple(row.cells[index] if index < len(row.cells) else () for row in table.rows)
    if column.role == "number":
        cells = tuple(tuple(tuple(map(as_figure, line)) for line in content) for content in cells)
    words, lengths, has_formulas = [1.0], [1.0], False
    for line, size in (
        *((x, HEAD_SIZE * 1.06) for x in _head(column)),
        *((x, 1) for content in cells for x in content),
    ):
        if has_formula(line):
            has_formulas = True
            lengths.append(1.2 * text_width(plain(line, lang)) + 4)
            words.append(lengths[-1])
            continue
        lengths.append(0)
        for part in line:
            text = plain_inline(part, lang)
            word_widths = (
                [width(symbol_run(part.symbol))] if isinstance(part, Sign) else list(map(text_width, text.split()))
            )
            bold = 1.14 if getattr(part, "style", "") in ("strong", "bad") and not text[-1:].isdigit() else size
            words += [word * bold for word in word_widths]
            lengths[-1] += (word_widths[0] if isinstance(part, Sign) else text_width(text)) * bold
    least = min(max(words), _LONGEST_WORD) + 2 * PADDING + 0.1
    rest = iter(lengths[1 + len(_head(column)) :])
    by_cell = tuple(tuple(next(rest) for _ in content) for content in cells)
    return _Need(column, cells, least, max(least, max(lengths) + 2 * PADDING + 0.1), has_formulas, by_cell)


def _beside_formulas(need: _Need) -> float:
    if need.column.role == "formula":
        return min(need.natural, _LEAST_FOR_FORMULAS)
    return max(need.least, min(need.natural, _TITLES[0]) if need.column.role == "text" else _NARROW)


def _titles_width(needs: list[_Need], widths: list[float], page: float) -> float:
    """The width for the titles that makes the table about the shortest."""
    titles, formulas = needs[0], next(need for need in needs if need.column.role == "formula")
    shared = page - sum(room for need, room in zip(needs, widths, strict=True) if need not in (titles, formulas))

    def lines(lengths: tuple[float, ...], room: float) -> float:
        return sum(math.ceil(length / (room - 2 * PADDING - 1)) for length in lengths)

    def tall(title_width: float) -> float:
        pairs = zip(titles.lengths, formulas.lengths, strict=True)  # those of formulas err on the long side
        return sum(
            max(lines(title, title_width), 1.4 * lines((0.7 * sum(formula),), shared - title_width))
            for title, formula in pairs
        )

    return min(
        (
            title_width
            for title_width in _TITLES
            if title_width == _TITLES[0] or shared - title_width >= _LEAST_FOR_FORMULAS
        ),
        key=tall,
    )


def _widths(needs: list[_Need], page: float, fill: bool) -> list[float]:
    """Each column gets its least; then text and formulas share the rest, and then the others."""
    widths = [need.least for need in needs]

    def grow(wishes: list[float]) -> None:
        lacks = [max(0.0, wish - room) for wish, room in zip(wishes, widths, strict=True)]
        share = min(1.0, max(0.0, page - sum(widths)) / (sum(lacks) or 1))
        widths[:] = [room + lack * share for room, lack in zip(widths, lacks, strict=True)]

    roles = [need.column.role for need in needs]
    if "remark" in roles:
        grow(
            [
                min(need.natural, page * (0.3 if role == "text" else role == "label"))
                for need, role in zip(needs, roles, strict=True)
            ]
        )
        grow([min(need.natural, page / 2) * (role == "remark") for need, role in zip(needs, roles, strict=True)])
        grow([2 * page * (role == "remark") for role in roles])
    if fill:
        grow([_beside_formulas(need) for need in needs])
        if any(need.has_formulas and need.column.role == "formula" for need in needs):
            grow([_titles_width(needs, widths, page) * (role == "text") for role in roles])
            grow([page * (role == "formula") for role in roles])
    grow([min(need.natural, page / 2) * (need.column.role in ("text", "formula")) for need in needs])
    grow([min(need.natural, 8) for need in needs])
    grow([need.natural for need in needs])
    if fill or sum(widths) > 0.6 * page:
        grow([2 * page * (role == "text" and "text" not in roles[:index]) for index, role in enumerate(roles)])
        grow([2 * page * (role == "formula") for role in roles])
        grow([room + page for room in widths])
    grow([room + 1.5 for room in widths])
    return [round(room * min(1.0, page / sum(widths)), 2) for room in widths]
