"""Reads what a cell is from the texts to its left and above it, and the unit to its right."""

import bisect
import functools
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calctrace.importing.addresses import ACROSS, DOWN, Address, Direction
from calctrace.importing.captions import PURE, Caption, caption, is_symbol, may_be_unit_of, plain, unit_in
from calctrace.importing.reading import Formulas
from calctrace.importing.terms import digits
from calctrace.importing.texts import REACH, Texts, role_of

_LONGEST_UNKNOWN_UNIT = 12
_LONGEST_REMARK = 40
_LONGEST_NUMBER = 6
_LONGEST_HEADING = 120


@dataclass(frozen=True)
class Label:
    title: str = ""
    symbol: str = ""
    unit: str = ""  # PURE where the sheet shows that it has none
    name: str = ""  # where the sheet gives one
    qualifier: str = ""  # in a grid: the label of its row, which goes with the header of its column
    group: str = ""  # a merged text that it shares with the rows or columns beside it
    is_doubtful: bool = False  # its unit is from a header that may be another table's
    column: int = 0  # the leftmost that it takes up

    def __bool__(self) -> bool:
        return bool(self.title or self.symbol or self.name)


class Labels:
    def __init__(self, formulas: Formulas) -> None:
        self.book, self.texts = formulas.book, Texts(formulas)
        self.text = self.texts.text
        self.used: set[Address] = set()  # the texts that are labels, and so are no headings

    def of_cell(self, address: Address) -> Label:
        texts = self.texts
        left, unit = texts.left_of(address), texts.unit_after(address)
        above = [cell for cell in texts.above(address) if not role_of(self.text(cell))]
        upper, lower = address.moved(DOWN, -1), address.moved(DOWN)
        is_under_text = bool(above) and texts.corners.get(upper, upper) == above[-1]
        is_in_table = texts.has_header_row(address, above)
        has_row_label = bool(left) and not (len(left) == 1 and texts.is_unit_of_value(left[0]))
        is_after_label = has_row_label and texts.follows(address, left[-1])
        if is_after_label and not is_in_table:
            label = self._of_row(left, unit)
            if texts.is_value(lower) and not texts.left_of(lower):  # the label serves that value too
                label = self._with_remark(label, address)
        elif is_under_text or is_in_table:
            label = replace(self._of_headers(above), is_doubtful=not is_under_text)
            if has_row_label and (is_after_label or not is_under_text or texts.is_value(lower)):
                row = self._of_row(left, unit)
                label = replace(label, qualifier=row.title or row.symbol, column=row.column)
                if row.unit and not label.unit:
                    label = replace(label, unit=row.unit, is_doubtful=label.is_doubtful or not is_after_label)
        elif left:  # a second value in the row of a label
            label = self._of_row(left[:1], None) if has_row_label else Label()
            label = self._with_unit(replace(label, unit="") if unit else label, unit)
        else:
            label = self._continuing(address)
        return self._shown(label, address)

    def of_strip(self, first: Address, last: Address, direction: Direction) -> Label:
        if direction == DOWN:
            label = self._of_headers(self.texts.above(first))
            return self._shown(replace(label, is_doubtful=self.texts.is_value(first.moved(DOWN, -1))), first)
        return self._shown(
            self._of_row(self.texts.left_of(first), self.texts.unit_after(last, reach=REACH[ACROSS])), first
        )

    def of_lines(self, places: Sequence[Address], direction: Direction) -> list[Address]:
        """The cells that name the lines of a block. Typed numbers may stand among their texts: AP, 1, 2, FP."""
        for steps in range(1, REACH[ACROSS]):
            cells = [place.moved(direction.crosswise, -steps) for place in places]
            words, texts = [self.words(cell) for cell in cells], sum(bool(self.text(cell)) for cell in cells)
            are_distinct = all(words) and 2 * len(set(words)) > len(words)
            if are_distinct and (texts > 1 or (texts == 1 and steps == 1)) and not all(map(unit_in, words)):
                self.used.update(cells)
                return cells
            if texts and direction == ACROSS:
                break
        return self._numbers_of_lines(places, direction)

    def header_of_lines(self, first: Address, direction: Direction) -> str:
        """What those cells are, such as "Zone"."""
        headers = self.texts.above(first) if direction == DOWN else self.texts.left_of(first)
        if not headers or first.along(direction) - headers[-1].along(direction) > REACH[DOWN]:
            return ""
        beside = (headers[-1].moved(direction.crosswise, steps) for steps in (1, 2))
        is_one_more_line = any(map(self.texts.is_value, beside))
        return "" if is_one_more_line else caption(self.text(headers[-1])).title

    def words(self, cell: Address) -> str:
        """A cell's text, or its typed number."""
        value = self.book.value(cell)
        if isinstance(value, float) and value >= 0 and not self.book.formula(cell):
            return digits(value)
        return plain(self.text(cell))

    def _numbers_of_lines(self, places: Sequence[Address], direction: Direction) -> list[Address]:
        """The distinct numbers just before the lines of a block, such as the sizes in a price list."""
        cells = [place.moved(direction.crosswise, -1) for place in places]
        numbers = {self.words(cell) for cell in cells if self.texts.is_value(cell)} - {""}
        is_dates = any("y" in self.book.cells[cell].number_format for cell in cells if cell in self.book.cells)
        is_short = len(numbers) == len(cells) and max(map(len, numbers)) <= _LONGEST_NUMBER
        return cells if is_short and not is_dates else []

    def heading(self, address: Address, label: Label) -> Address | None:
        """The nearest text above that stands alone. Asked once every label is read."""
        leftmost = (label.column or address.column) - 1
        return next((it for it in self._headings_above(address) if leftmost <= it.column <= address.column), None)

    def outer_heading(self, address: Address) -> Address | None:
        """The nearest heading that its sheet has only once: "Stage 2", above the "Radiation" that each stage has."""
        above = (it for it in self._headings_above(address) if it.column <= address.column)
        return next((it for it in above if self._heading_counts[it.sheet, self.text(it)] == 1), None)

    def _headings_above(self, address: Address) -> Iterator[Address]:
        headings = self._headings.get(address.sheet, [])
        count = bisect.bisect_left(headings, address.row, key=lambda cell: cell.row)
        return (headings[index] for index in reversed(range(count)))

    @functools.cached_property
    def _headings(self) -> dict[str, list[Address]]:
        headings = defaultdict(list)
        for cell in filter(self.is_heading, self.texts.all):
            headings[cell.sheet].append(cell)
        return headings

    @functools.cached_property
    def _heading_counts(self) -> Counter[tuple[str, str]]:
        return Counter((cell.sheet, self.text(cell)) for cells in self._headings.values() for cell in cells)

    def is_heading(self, cell: Address) -> bool:
        text = self.texts.all.get(cell, "")
        is_words = sum(map(str.isalpha, text)) > 2 and not unit_in(text)
        if not is_words or len(text) > _LONGEST_HEADING or cell in self.used:
            return False
        stands_out = self._is_bolder(cell) or cell in self.texts.corners or self.texts.in_row[cell.sheet, cell.row] == 1
        if role_of(text) and self.texts.in_row[cell.sheet, cell.row] > 1:
            return False
        beside = (cell.moved(ACROSS, side) for side in (-1, 1))
        if any(
            it in self.texts.all and not role_of(self.texts.all[it]) and self.texts.all[it][0].isalpha()
            for it in beside
        ):
            return False  # one header of several
        return stands_out and not any(self.texts.is_value(cell.moved(ACROSS, side)) for side in (-1, 1))

    def _is_bolder(self, cell: Address) -> bool:
        """Among bold labels, one whose row is left blank is no heading."""
        upper = cell.moved(DOWN, -1)
        is_under_bold_label = upper in self.used and upper in self.book.cells and self.book.cells[upper].is_bold
        return self.book.cells[cell].is_bold and not is_under_bold_label

    def _of_headers(self, above: list[Address]) -> Label:
        """Of a column: "Pipe" merged over several columns, then "Bore", "d" and "mm", one under another."""
        cells = self.texts.own_headers(above)
        self.used.update(cells)
        captions: list[Caption] = []
        unit_cell = None
        for index, cell in enumerate(cells):
            is_unit = self._is_unit_header(cell, is_under_header=index > 0)
            if is_unit:
                unit_cell = cell
            if not (is_unit and index > 0) and any(map(str.isalpha, self.text(cell))):
                captions.append(caption(self.text(cell)))
        upper = [cell for cell in above if cells and cell.row < cells[0].row]
        label = _merged(captions, title_at=-1)
        others = [it.title for it in captions if it.title not in (label.title, plain(label.symbol))]
        group = others[-1] if others else plain(self.text(upper[-1])) if upper else ""
        return self._with_unit(replace(label, group=group, column=cells[0].column if cells else 0), unit_cell)

    def _is_unit_header(self, cell: Address, is_under_header: bool) -> bool:
        """Hp among Hh and Hv is a symbol, and m among kg and kW a unit."""
        text = self.text(cell)
        if not unit_in(text):
            return False
        is_unit_row = self.texts.is_unit_row(cell)
        if not is_symbol(text) or is_unit_row is None:
            return (is_under_header or bool(is_unit_row)) and not (is_symbol(text) and len(text) == 1)
        return is_unit_row if is_under_header else is_unit_row and not (text.isascii() and text.isalnum())

    def _of_row(self, cells: list[Address], unit_cell: Address | None) -> Label:
        """Of the texts before a value: "Water" merged over several rows, then "Flow", "G" and "kg/s"."""
        self.used.update(cells)
        leftmost = cells[0].column if cells else 0
        groups = [cell for cell in cells[:-1] if self.texts.spans(cell, DOWN)]
        cells = [cell for cell in cells if cell not in groups]
        has_unit_after = unit_cell is not None and bool(self.text(unit_cell))
        captions: list[Caption] = []
        name = symbol = ""
        for index, cell in enumerate(cells):
            text, role = self.text(cell), self.texts.role_at(cell)
            is_in_unit_column = self.texts.is_unit_column(cell) and not has_unit_after
            may_be_symbol = is_symbol(text) and not is_in_unit_column
            if role == "unit" or ((index > 0 or groups) and unit_in(text) and not may_be_symbol):
                unit_cell = unit_cell if has_unit_after else cell
            elif role == "name" and len(cells) > 1 and re.fullmatch(r"[\w.]+", text):
                name = text
            elif role == "symbol":
                symbol = text
            elif role != "remark" and any(map(str.isalpha, text)):
                captions.append(caption(text))
        if unit_cell is None and cells:
            blank = cells[-1].moved(ACROSS)
            unit_cell = blank if self.texts.is_unit_column(blank) and blank not in self.book.cells else None
        group = caption(self.text(groups[-1])) if groups else Caption()
        if group.title and not any(map(_is_worded, captions)):
            captions.insert(0, group)
        label = _merged(captions, title_at=0)
        if name and not label.title:  # under "Name" stood the title
            label, name = replace(label, title=name), ""
        label = replace(label, symbol=symbol or label.symbol, name=name, group=group.title, column=leftmost)
        return self._with_unit(label, unit_cell)

    def _with_unit(self, label: Label, cell: Address | None) -> Label:
        """A unit that we do not know stays in the title."""
        if cell is None:
            return label
        self.used.add(cell)
        text = self.text(cell)
        if not text:
            return replace(label, unit=label.unit or PURE) if self.texts.shows_no_unit(cell) else label
        if (unit := unit_in(text)) and may_be_unit_of(unit, label.title):
            return replace(label, unit=unit if unit != PURE else label.unit or PURE)
        is_short = len(text) <= _LONGEST_UNKNOWN_UNIT and label.title
        return replace(label, title=f"{label.title}, {plain(text).strip('[]')}") if is_short else label

    def _continuing(self, address: Address) -> Label:
        """A value with no label, just under one that has: the same thing in another unit, or another of the kind."""
        upper = address.moved(DOWN, -1)
        while self.texts.is_value(upper) and not self.texts.left_of(upper) and address.row - upper.row < REACH[DOWN]:
            upper = upper.moved(DOWN, -1)
        texts = self.texts.left_of(upper) if self.texts.is_value(upper) else []
        is_listed = texts and self.texts.follows(upper, texts[-1])
        label = replace(self._of_row(texts[:1], None), unit="") if is_listed else Label()
        return self._with_remark(self._with_unit(label, self.texts.unit_after(address)), address)

    def _with_remark(self, label: Label, address: Address) -> Label:
        """Values that share a label are told apart by a word after each: "height", "width"."""
        unit = self.texts.unit_after(address)
        place = (unit or address).moved(ACROSS)
        remark = plain(self.text(place))
        if not label or not remark or len(remark) > _LONGEST_REMARK or self.texts.is_value(place.moved(ACROSS)):
            return label
        return replace(label, qualifier=remark)

    def _shown(self, label: Label, address: Address) -> Label:
        """What the cell's format says. Shown as 6 %, it holds 0.06, which is a pure number."""
        cell = self.book.cells.get(address)
        shown = cell.number_format.partition(";")[0] if cell else ""
        if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
            return replace(label, unit=PURE)
        suffix = "".join(a or b for a, b in re.findall(r'"([^"]*)"|\\(.)', shown)).strip()
        return replace(label, unit=unit_in(suffix)) if label.unit in ("", PURE) and unit_in(suffix) else label


def _is_worded(found: Caption) -> bool:
    return found.title != plain(found.symbol) and "=" not in found.title


def _merged(captions: list[Caption], title_at: int) -> Label:
    """The title is the first or the last in words. The symbol and the unit are the nearest to the value."""
    worded = list(filter(_is_worded, captions)) or captions
    return Label(
        title=worded[title_at].title if worded else "",
        symbol=next((it.symbol for it in reversed(captions) if it.symbol), ""),
        unit=next((it.unit for it in reversed(captions) if it.unit), ""),
    )
