"""Findings in ranges: one that stops short of its column, holds a number typed as text, or is out of step."""

from collections.abc import Iterator

from calctrace.importing import grammar
from calctrace.importing.addresses import DOWN, Address, Area, Direction
from calctrace.importing.book import Fault
from calctrace.importing.captions import says_total
from calctrace.importing.copies import Copies
from calctrace.importing.draft import Draft
from calctrace.importing.findings.remark import Finding, listed
from calctrace.importing.operators import number_in
from calctrace.translation import Message

_TOTALS = ("SUM", "AVERAGE", "MIN", "MAX")
_PAIRING = ("SUMIF", "AVERAGEIF", "LOOKUP")
_FURTHEST = 6  # cells between a range and its total


def sums(draft: Draft, copies: Copies) -> Iterator[Finding]:
    found: list[Finding] = []
    for cell, node in draft.calculation.formulas.trees.items():
        for part in grammar.walk(node):
            match part:
                case grammar.Function(name, (grammar.Range(area),)) if name in _TOTALS:
                    if text := _left_out(draft, copies, cell, area) or _typed_as_text(draft, cell, area):
                        if found and copies.are_copies(found[-1].cells[0], cell):
                            found[-1].cells.append(cell)
                        else:
                            found.append(Finding([cell], text))
                        break
    return iter(found)


def unpaired(draft: Draft) -> Iterator[Finding]:
    """Excel pairs two ranges from their first cells on. So M10:M19 with D2:D19 pairs M10 with D2."""
    found: dict[str, Finding] = {}  # by the function, as its copies have the same fault
    for cell, node in draft.calculation.formulas.typed.items():
        for part in grammar.walk(node):
            if isinstance(part, grammar.Function) and part.name in _PAIRING:
                areas = [it.area for it in grammar.walk(part) if isinstance(it, grammar.Range)]
                if len(areas) == 2 and _are_out_of_step(*areas):
                    first, second = (f"{area.first.seen_from(cell)}:{area.last.short}" for area in areas)
                    text = Message(
                        "Its ranges {first} and {second} do not begin together, so their cells are paired out of step.",
                        first=first,
                        second=second,
                    )
                    found.setdefault(part.name, Finding([], text)).cells.append(cell)
                    break
    return iter(found.values())


def _are_out_of_step(keys: Area, values: Area) -> bool:
    direction = keys.direction
    if direction is None or direction != values.direction:
        return False
    end_together = keys.last.along(direction) == values.last.along(direction)
    return end_together and keys.first.along(direction) != values.first.along(direction)


def _left_out(draft: Draft, copies: Copies, total: Address, area: Area) -> Message | None:
    direction, book = area.direction, draft.outline.book
    if direction is None or area.first == area.last or (total, direction) in copies.run_of:  # a moving average
        return None
    gap = total.along(direction) - area.last.along(direction)
    is_under = 0 < gap <= _FURTHEST and area.last.moved(direction, gap) == total
    missed = [area.last.moved(direction, steps) for steps in range(1, gap)] if is_under else []
    missed = [cell for cell in missed if isinstance(book.value(cell), float) or book.formula(cell)]
    if any(_is_summary(copies, cell, area) for cell in missed):
        missed = []
    # A column that goes on for just one cell past an end. A total that stands elsewhere often skips a first row on
    # purpose, as that holds a starting value.
    ends = ((area.first, -1), (area.last, 1)) if is_under else ((area.last, 1),)
    for end, step in ends:
        beyond = end.moved(direction, step)
        is_one_more = _goes_on(draft, copies, end, beyond) and not _goes_on(
            draft, copies, beyond, beyond.moved(direction, step)
        )
        if is_one_more and beyond != total and beyond not in missed:
            missed.append(beyond)
    read = set(copies.shapes[total].cells)
    missed = [
        cell
        for cell in missed
        if cell not in read and book.value(cell) not in (0, "") and not isinstance(book.value(cell), Fault)
    ]
    missed = [cell for cell in missed if not _is_labelled_total(draft, cell, direction)]
    if not missed:
        return None
    cells = f"{area.first.seen_from(total)}:{area.last.short}"
    return Message("Its range {range} stops short: it leaves out {cells}.", range=cells, cells=listed(missed, total))


def _goes_on(draft: Draft, copies: Copies, cell: Address, beyond: Address) -> bool:
    slots = draft.outline.slots
    if copies.are_copies(cell, beyond):
        return True
    return (
        cell in slots
        and beyond in slots
        and slots[cell].quantity is slots[beyond].quantity
        and slots[cell].quantity.is_input
    )


def _is_summary(copies: Copies, cell: Address, area: Area) -> bool:
    """Whether a cell under a column is itself worked out from it, as another total is."""
    shape = copies.shapes.get(cell)
    is_copy = copies.are_copies(area.last, cell)
    return shape is not None and not is_copy and any(map(area.holds, shape.cells))


def _is_labelled_total(draft: Draft, cell: Address, direction: Direction) -> bool:
    """A total may stand above its parts, in a line like theirs."""
    texts = draft.outline.labels.texts
    labels = texts.left_of(cell) if direction == DOWN else texts.above(cell)
    return any(says_total(texts.text(label)) for label in labels)


def _typed_as_text(draft: Draft, total: Address, area: Area) -> Message | None:
    book = draft.outline.book
    texts = (cell for cell in draft.calculation.formulas.filled(area) if isinstance(book.value(cell), str))
    if cells := [cell for cell in texts if number_in(str(book.value(cell))) is not None]:
        return Message("It passes over {cells}, where a number is typed as text.", cells=listed(cells, total))
    return None
