"""The sheet of pieces that do not fit into one formula, and the means of staying within Excel's limits."""

import itertools
import re
from collections.abc import Iterable, Sequence

from calctrace.report.writers.workbook import wording
from calctrace.report.writers.workbook.grid import Box, Sheet, Span
from calctrace.trace import Value
from calctrace.translation import Message

# Excel allows 8192 characters, 64 levels and 255 arguments. A formula is built of a few pieces, each within these.
_CHARACTERS, _LEVELS, _ARGUMENTS = 1_200, 24, 40
_LITERAL = 255


class Working:
    def __init__(self, lang: str) -> None:
        self.sheet = Sheet.headed(Message("Working"), [(wording.USED_BY, 30), (wording.VALUE, 24)], lang)
        self.owner = ""  # the quantity whose formulas are being written
        self._columns: dict[tuple[Box, ...], Span] = {}

    def column(self, boxes: Iterable[Box]) -> Span:
        """The cells one under another; the same ones are written once."""
        column = tuple(boxes)
        if column not in self._columns:
            self._columns[column] = self.sheet.next(1)._replace(height=len(column))
            self.sheet.rows += [[Box(self.owner, "name"), box] for box in column]
        return self._columns[column]

    def cell(self, formula: str, stored: Value = "") -> str:
        return str(self.column([Box(stored, "number", formula)]))

    def fitted(self, formula: str) -> str:
        """The formula itself or, if it is growing too long or too deep, a cell that holds it."""
        signs = re.findall("[()]", re.sub('"[^"]*"', "", formula))
        depth = max(itertools.accumulate(1 if sign == "(" else -1 for sign in signs), default=0)
        return self.cell(formula) if len(formula) > _CHARACTERS or depth > _LEVELS else formula

    def gathered(self, function: str, arguments: Sequence[str]) -> str:
        """A function such as SUM or MAX, which may be taken in instalments, of any number of arguments."""
        held: list[str] = []
        for argument in arguments:
            if held and (len(held) >= _ARGUMENTS or sum(map(len, held)) + len(argument) > _CHARACTERS):
                held = [self.cell(f"{function}({','.join(held)})")]
            held.append(argument)
        return f"{function}({','.join(held)})"

    def text(self, text: str) -> str:
        if len(text) > _LITERAL // 2 or not text.isprintable():
            return str(self.column([Box(text)]))
        return '"' + text.replace('"', '""') + '"'


def number(value: float) -> str:
    text = repr(float(value)).upper().removesuffix(".0")
    return f"({text})" if value < 0 else text
