"""Where the texts of a workbook stand among its values."""

import re
import string
from collections import Counter, defaultdict

from calctrace.importing import grammar
from calctrace.importing.addresses import ACROSS, DOWN, Address, Direction
from calctrace.importing.captions import tidy, unit_in
from calctrace.importing.reading import Formulas

REACH = {ACROSS: 8, DOWN: 3}  # blank cells, between a value and its label
_MOST_TEXTS = 5
_UNIT_SHARE = 0.5  # of a column's texts, for it to be a column of units
_FILLED_SHARE = 0.6  # of the places for units nearby, for a blank among them to be meant
_NEARBY = 6  # rows
_LARGEST_MERGED = 200  # cells: a larger one is a box of prose
# Headers that say what a column is for, and nothing about the values in it.
_ROLES = {
    "name": r"name|id",
    "symbol": r"symbol|notation|sym\.?|обознач\w*\.?|символ|formelzeichen",
    "unit": r"units?|ед\.? ?изм\w*\.?|единиц\w*( измерения)?|размерн\w*\.?|einheit",
    "value": r"values?|results?|значени\w|результат\w?|величина|расч[её]т|wert",
    "remark": r"formula.*|notes?|comments?|remarks?|source|формула.*|расч[её]тная формула.*|примечани\w|источник",
}


class Texts:
    def __init__(self, formulas: Formulas) -> None:
        self.book = book = formulas.book
        self.all: dict[Address, str] = {}
        for address, cell in book.cells.items():
            is_typed = not cell.formula or isinstance(formulas.trees[address], grammar.Reference)
            if isinstance(cell.value, str) and is_typed and (text := tidy(cell.marked_up or cell.value)):
                self.all[address] = re.sub(r"(https?://|www\.)\S*", "", text).strip() or "…"
        self.corners = {  # a merged header stands over each of its columns, and a merged label beside each row
            address: area.first
            for area in book.merged
            if area.first in self.all and area.height * area.width < _LARGEST_MERGED
            for address in area.cells()
        }
        self._roles: dict[tuple[str, int], list[tuple[int, str]]] = defaultdict(list)
        counts: Counter[tuple[str, int]] = Counter()
        units: dict[tuple[str, int], list[str]] = defaultdict(list)
        for address, text in self.all.items():
            if role := role_of(text):
                self._roles[address.sheet, address.column].append((address.row, role))
            elif any(self.is_value(address.moved(ACROSS, side)) for side in (-1, 1, 2)):
                counts[address.sheet, address.column] += 1
                units[address.sheet, address.column] += [text] if unit_in(text) else []
        self._unit_columns = {
            column
            for column, found in units.items()
            if len(found) >= _UNIT_SHARE * counts[column] and _are_units(found, counts[column])
        }
        self.in_row = Counter(cell[:2] for cell in book.cells if cell in self.all or self.is_value(cell))

    def shows_no_unit(self, address: Address) -> bool:
        """A blank among units says that its value has none, unless the units around it are often left out too."""
        around = (address.moved(DOWN, steps) for steps in range(-_NEARBY, _NEARBY + 1) if steps)
        places = [it for it in around if any(self.is_value(it.moved(ACROSS, side)) for side in (-1, 1))]
        filled = sum(bool(self.text(place)) for place in places)
        return filled >= _FILLED_SHARE * len(places) or self.role_at(address) == "unit"

    def text(self, address: Address) -> str:
        return self.all.get(self.corners.get(address, address), "")

    def is_value(self, address: Address) -> bool:
        return address in self.book.cells and address not in self.all and not isinstance(self.book.value(address), str)

    def is_unit_of_value(self, address: Address) -> bool:
        return self.is_unit_column(address) and self.is_value(address.moved(ACROSS, -1))

    def own_headers(self, texts: list[Address]) -> list[Address]:
        """Of texts one above another, those that are of this column: not the title of the whole table."""
        if len(texts) > 1 and self.is_column_tag(texts[-1]):
            texts = texts[:-1]
        kept = texts[-1:]
        for cell in reversed(texts[-3:-1]):
            is_wide = self.spans(cell, ACROSS)
            is_in_row = any(self.text(cell.moved(ACROSS, side)) for side in (-1, 1))
            only_units = all(unit_in(self.text(it)) for it in kept)
            if (not only_units and (is_wide or not is_in_row)) or re.search(r"[*=]", self.text(cell)):
                break
            kept.insert(0, cell)
        return kept

    def has_header_row(self, address: Address, above: list[Address]) -> bool:
        """Whether the text above it is one of several side by side, over columns of values."""
        if not above:
            return False
        sides = (side for side in (-1, 1) if self.is_value(address.moved(ACROSS, side)))
        return any(self.text(Address(address.sheet, above[-1].row, address.column + side)) for side in sides)

    def role_at(self, address: Address) -> str:
        roles = self._roles.get((address.sheet, address.column), ())
        return next((role for row, role in reversed(roles) if row < address.row), "")

    def unit_after(self, address: Address, reach: int = 2) -> Address | None:
        """The cell of its unit. That may be blank, in a column of units."""
        for steps in range(1, reach + 1):
            place = address.moved(ACROSS, steps)
            is_column = self.is_unit_column(place) or self.role_at(place) == "unit"
            if self.text(place):
                is_label_of_next = self.is_value(place.moved(ACROSS)) and not is_column
                return place if is_column or (unit_in(self.text(place)) and not is_label_of_next) else None
            if place in self.book.cells:
                return None
            if is_column and steps == 1:
                return place
        return None

    def is_unit_column(self, address: Address) -> bool:
        return (address.sheet, address.column) in self._unit_columns

    def is_unit_row(self, address: Address) -> bool | None:
        """Whether the texts beside a header are units too. None if there are none."""
        beside = (address.moved(ACROSS, steps) for steps in range(-_MOST_TEXTS, _MOST_TEXTS + 1))
        texts = [self.all[cell] for cell in beside if cell in self.all and self.is_value_under(cell)]
        if len(texts) < 2:
            return None
        units = [text for text in texts if unit_in(text)]
        return len(units) >= _UNIT_SHARE * len(texts) and _are_units(units, len(texts))

    def is_value_under(self, address: Address) -> bool:
        return any(self.is_value(address.moved(DOWN, steps)) for steps in range(1, REACH[DOWN]))

    def is_column_tag(self, address: Address) -> bool:
        """One of the letters A, B, C in a row under the headers, by which a sheet's notes name its columns."""
        letters = [self.text(address.moved(ACROSS, steps)) for steps in range(-2, 3)]
        triples = ("".join(letters[start : start + 3]) for start in range(3))
        return len(letters[2]) == 1 and any(len(it) == 3 and it in string.ascii_uppercase for it in triples)

    def spans(self, address: Address, direction: Direction) -> bool:
        """Whether a text is merged over several rows, or columns."""
        return self.corners.get(address.moved(direction)) == address

    def left_of(self, address: Address) -> list[Address]:
        """The nearest texts in its row, in reading order. The values of a table are passed over."""
        found: list[Address] = []
        blanks = 0
        for steps in range(1, address.column):
            place = address.moved(ACROSS, -steps)
            if found and blanks and self._has_words(place) and self._heads_values(place, found[0]):
                break
            if self._has_words(place) or (steps == 1 and self.text(place)):  # a dash just before it is its unit
                found.insert(0, self.corners.get(place, place))
                blanks = 0
            elif found and self.is_value(place):
                return self._not_about(place, list(dict.fromkeys(found)))
            else:
                blanks += place not in self.book.cells
            if blanks > REACH[ACROSS] or len(set(found)) == _MOST_TEXTS:
                break
        return list(dict.fromkeys(found))

    def _heads_values(self, text: Address, label: Address) -> bool:
        """Whether a text further left is the heading of another list: one whose values stand before our label."""
        columns = range(self.corners.get(text, text).column, label.column)
        return any(self.is_value(Address(text.sheet, text.row + 1, column)) for column in columns)

    def _not_about(self, value: Address, texts: list[Address]) -> list[Address]:
        """Without those that belong to a value further left: its unit, and a remark that a gap parts from the rest."""
        while len(texts) > 1 and texts[0] == value.moved(ACROSS):
            has_gap = texts[-1].column - texts[0].column >= len(texts)
            if not (has_gap or self.is_unit_of_value(texts[0])):
                break
            value, *texts = texts
        return texts

    def above(self, address: Address) -> list[Address]:
        """The nearest texts in its column, top first. A blank row may part only a unit from its header."""
        found: list[Address] = []
        blanks = 0
        for steps in range(1, address.row):
            place = address.moved(DOWN, -steps)
            if self.text(place) and self.is_unit_of_value(place):  # of a list that stands above
                break
            if self._has_words(place):
                found.insert(0, self.corners.get(place, place))
                blanks = 0
            elif found and self.is_value(place):
                break
            else:
                blanks += place not in self.book.cells
            most_blanks = REACH[DOWN] if not found else 1 if unit_in(self.text(found[0])) else 0
            if blanks > most_blanks or len(set(found)) == _MOST_TEXTS:
                break
        return list(dict.fromkeys(found))

    def follows(self, address: Address, text: Address) -> bool:
        """Whether no other value stands between a text and the cell to its right."""
        return not any(self.is_value(address._replace(column=it)) for it in range(text.column + 1, address.column))

    def _has_words(self, address: Address) -> bool:
        return bool(self.text(address).strip("-–— "))


def _are_units(texts: list[str], among: int) -> bool:
    """Single letters, such as m, A or t, may all be symbols. Units recur, or fill their column."""
    return any(len(text) > 1 or not text.isalpha() for text in texts) or len(set(texts)) < len(texts) == among


def role_of(text: str) -> str:
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, text.casefold())), "")
