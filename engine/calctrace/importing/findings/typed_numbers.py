"""Findings where a formula has a number typed in it, though a labelled cell holds that very number."""

from collections import defaultdict
from collections.abc import Iterator

from calctrace.importing import grammar
from calctrace.importing.addresses import ACROSS, Address
from calctrace.importing.draft import Draft
from calctrace.importing.findings.remark import Finding, shown
from calctrace.importing.measures import is_conversion
from calctrace.translation import Message

_COMMON = (0.25, 0.75, 1.25, 1.5, 2.5, 12, 16, 32, 64, 180, 360, 365, 3.14)  # a cell may hold one of these by chance
_SURE_DIGITS = 3
_NEAR = 15  # rows: a number such as 22 or 7.5 is too likely to recur for a cell further off to be meant
_SMALL = 100


def typed_numbers(draft: Draft) -> Iterator[Finding]:
    calculation, book, labels = draft.calculation, draft.outline.book, draft.outline.labels
    typed: dict[tuple[str, float], list[Address]] = defaultdict(list)
    for cell, node in calculation.formulas.trees.items():
        if calculation.rule(cell).role == "step":
            for number in dict.fromkeys(_numbers(node)):
                if _digits(number) > 1 and number not in _COMMON and not is_conversion(number):
                    typed[cell.sheet, number].append(cell)
    holders: dict[tuple[str, float], list[Address]] = defaultdict(list)
    for cell, content in book.cells.items():
        if isinstance(content.value, float) and not content.formula and (cell.sheet, content.value) in typed:
            holders[cell.sheet, content.value].append(cell)
    found: dict[float, Finding] = {}
    for (sheet, number), cells in holders.items():
        # In a table, some cell holds any number. Two digits must also be those of a cell that formulas read.
        single = [cell for cell in cells if _stands_alone(draft, cell)]
        if _digits(number) < _SURE_DIGITS:
            single = [cell for cell in single if cell in calculation.cells and len(cells) == 1]
        readers = typed[sheet, number]
        if single and number < _SMALL and (2 * number).is_integer():
            readers = [cell for cell in readers if abs(cell.row - single[0].row) <= _NEAR]
        if single and readers and (label := labels.of_cell(single[0])):
            text = Message(
                'It has {number} typed in it, which is the value of {cell}, "{label}". It will not follow that cell.',
                number=shown(number),
                cell=single[0].short,
                label=label.title,
            )
            found.setdefault(number, Finding([], text)).cells.extend(readers)
    return iter(found.values())


def _stands_alone(draft: Draft, cell: Address) -> bool:
    slot, book = draft.outline.slots.get(cell), draft.outline.book
    if slot:
        return slot.quantity.repeat is None
    return not any(isinstance(book.value(cell.moved(ACROSS, side)), float) for side in (-1, 1))


def _numbers(node: grammar.Node) -> Iterator[float]:
    """But for exponents, and the bounds of conditions."""
    match node:
        case grammar.Constant(float(value)):
            yield value
        case grammar.Operation((base, *_), ("^", *_)) | grammar.Function("POWER", (base, *_)):
            yield from _numbers(base)
        case grammar.Operation(_, (sign, *_)) if sign not in "+-*/":
            return
        case grammar.Operation() | grammar.Function():
            for argument in node.arguments:
                yield from _numbers(argument)


def _digits(number: float) -> int:
    return len(f"{number:.12e}".partition("e")[0].replace(".", "").rstrip("0"))
