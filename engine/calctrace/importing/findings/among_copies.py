"""Findings among copied formulas: a constant, or a formula that differs from the copies on both sides of it."""

import difflib
import itertools
import math
from collections.abc import Iterator

from calctrace.importing import terms
from calctrace.importing.addresses import ACROSS, DOWN, Address, Direction
from calctrace.importing.book import Fault
from calctrace.importing.captions import plain, unit_in
from calctrace.importing.copies import Copies, Run, Shape
from calctrace.importing.draft import Draft
from calctrace.importing.findings.remark import Finding, quoted, shown
from calctrace.importing.grammar import Constant
from calctrace.notation import tree
from calctrace.translation import Message

_PI = [Constant(value) for value in (3.14, 3.141, 3.142, 3.1415, 3.1416, 3.14159)]
_FEWEST_COPIES = 3
_FURTHEST = 10  # lines from a run to another of the same table
_LEAST_LIKENESS = 0.6  # of a formula to the copies, for it to be one of them that was spoilt
_MOST_ODD = 0.34  # of the copies' number; with more, the column has no one rule to depart from


def odd_cells(draft: Draft, copies: Copies) -> Iterator[Finding]:
    book = draft.outline.book
    odd: dict[Address, tuple[Address, Run]] = {}  # each with a copy beside it
    for run in copies.runs:
        if (
            len(run.cells) >= _FEWEST_COPIES
            and draft.calculation.rule(run.cells[0]).role == "step"
            and copies.moving(run)
        ):
            cells = {
                cell: (copy, run)
                for cell, copy in _interruptions(draft, copies, run)
                if _is_doubtful(draft, copies, cell, copy, run)
            }
            if len(cells) <= max(1, _MOST_ODD * len(run.cells)):
                odd |= cells
    groups: list[list[Address]] = []
    for cell in sorted(odd, key=book.position):
        near = (
            group
            for group in groups
            if _is_beside(group[-1], cell) and bool(book.formula(cell)) == bool(book.formula(group[0]))
        )
        if group := next(near, None):
            group.append(cell)
        else:
            groups.append([cell])
    for first, *others in groups:
        yield Finding([first, *others], _text(draft, copies, first, *odd[first]))


def _is_beside(first: Address, second: Address) -> bool:
    return first.sheet == second.sheet and abs(first.row - second.row) + abs(first.column - second.column) == 1


def _interruptions(draft: Draft, copies: Copies, run: Run) -> Iterator[tuple[Address, Address]]:
    direction, slots = run.direction, draft.outline.slots
    for before, after in itertools.pairwise(run.cells):
        for steps in range(1, after.along(direction) - before.along(direction)):
            yield before.moved(direction, steps), before
    # At an end, a line often has a rule of its own. It counts if it is an item like the others, and no recurrence.
    slot, inputs = slots.get(run.cells[0]), draft.outline.inputs
    if any(read.along(direction) != run.cells[0].along(direction) for read in copies.moving(run)):
        return
    if not (slot and slot.quantity.repeat and len(run.cells) >= len(slot.quantity.filled) - 1):
        return
    for end, step in ((run.cells[0], -1), (run.cells[-1], 1)):
        cell = end.moved(direction, step)
        is_like = cell not in copies.shapes or len(copies.shapes[cell].cells) == len(copies.shapes[end].cells)
        beside = (cell.moved(direction.crosswise, side) for side in (-1, 1))
        is_line_typed = any(it in inputs and inputs[it].quantity.supplies for it in beside)
        book = draft.outline.book
        is_last_typed = step > 0 and not book.formula(cell) and not isinstance(book.value(cell.moved(direction)), float)
        is_item = cell in slot.quantity.cells or (is_last_typed and cell not in slots)  # nothing reads that one
        if is_item and is_like and not is_line_typed:
            yield cell, end


def _is_doubtful(draft: Draft, copies: Copies, cell: Address, copy: Address, run: Run) -> bool:
    """Whether the usual formula could have stood in the cell, and nothing shows that another was meant."""
    book, direction = draft.outline.book, run.direction
    moved = zip(copies.moving_at(run, copy), copies.moving_at(run, cell), strict=True)
    if any(isinstance(book.value(old), float) and not isinstance(book.value(new), float) for old, new in moved):
        return False  # its line lacks a number that the usual formula needs
    if cell not in copies.shapes:
        return isinstance(book.value(cell), float) and book.value(cell) != 0
    shape, usual = copies.shapes[cell], copies.shapes[copy]
    if isinstance(book.value(cell), Fault) or _is_total(shape, usual, cell, direction):
        return False
    if _has_rule_of_its_own(copies, cell, run):
        return False
    if shape.skeleton == usual.skeleton:
        return not _is_harmless_slip(draft, copies, cell, copy, run)
    has_terms_added = len(shape.cells) > len(usual.cells) + 1
    if has_terms_added or _in_essence(shape) == _in_essence(usual):
        return False
    reads_the_same = set(shape.cells) <= {*usual.cells, *copies.moving_at(run, cell)}
    likeness = difflib.SequenceMatcher(None, shape.skeleton, usual.skeleton, autojunk=False).ratio()
    return reads_the_same or likeness >= _LEAST_LIKENESS


def _is_total(shape: Shape, usual: Shape, cell: Address, direction: Direction) -> bool:
    def reads_only_its_strip(formula: Shape) -> bool:
        return all(read.along(direction.crosswise) == cell.along(direction.crosswise) for read in formula.cells)

    if "range" not in shape.skeleton:
        return False
    return "range" not in usual.skeleton or (reads_only_its_strip(shape) and not reads_only_its_strip(usual))


def _has_rule_of_its_own(copies: Copies, cell: Address, run: Run) -> bool:
    """Whether it is copied across its whole line, or from a run further on in its strip."""
    direction = run.direction
    if any(copies.are_copies(cell, cell.moved(direction.crosswise, side)) for side in (-1, 1)):
        return True
    for end, step in ((run.cells[0], -1), (run.cells[-1], 1)):
        further = (copies.run_of.get((end.moved(direction, step * steps), direction)) for steps in range(1, _FURTHEST))
        if any(it and len(it.cells) >= _FEWEST_COPIES and copies.are_copies(it.cells[0], cell) for it in further):
            return True
    return False


def _is_harmless_slip(draft: Draft, copies: Copies, cell: Address, copy: Address, run: Run) -> bool:
    """Whether it reads another cell than the copies do, but no other input, and they would give the same value."""
    book, moved = draft.outline.book, dict(zip(copies.moving_at(run, copy), copies.moving_at(run, cell), strict=True))
    usual = {moved.get(read, read) for read in copies.shapes[copy].cells}
    strays = set(copies.shapes[cell].cells) - usual
    if "range" in copies.shapes[cell].skeleton or any(it in book.cells and not book.formula(it) for it in strays):
        return False

    def with_values(node: tree.Expr) -> tree.Expr:
        if not isinstance(node, terms.CellName):
            return tree.rebuilt(node, with_values)
        value = book.value(moved.get(node.address, node.address)) or 0.0
        return terms.number(value) if isinstance(value, float) else node

    stored, implied = book.value(cell), terms.constant(with_values(draft.calculation.rule(copy).formula))
    return isinstance(stored, float) and implied is not None and math.isclose(stored, implied)


def _in_essence(shape: Shape) -> list[object]:
    """3.14 for PI() is no finding, and neither is an ABS more or less."""
    parts = (("PI", 0) if part in _PI else part for part in shape.skeleton)
    return [part for part in parts if part != ("ABS", 1)]


def _text(draft: Draft, copies: Copies, cell: Address, copy: Address, run: Run) -> Message:
    book = draft.outline.book
    moving = copies.moving_at(run, copy)
    if cell not in copies.shapes:
        value = shown(book.value(cell))
        return Message(
            "The constant {value} stands among copies of a formula: {copy} is {formula}.",
            value=value,
            copy=copy.short,
            formula=quoted(book.formula(copy)),
        )
    shape, usual = copies.shapes[cell], copies.shapes[copy]
    if shape.skeleton == usual.skeleton:
        shift = Direction(cell.row - copy.row, cell.column - copy.column)
        for read, theirs in zip(shape.cells, usual.cells, strict=True):
            implied = theirs.moved(shift) if theirs in moving else theirs
            if read != implied:
                return Message(
                    "It reads {cell} where the copies beside it imply {implied}.",
                    cell=read.seen_from(cell),
                    implied=implied.seen_from(cell),
                )
    return Message(
        "Its formula {formula} differs from the copies beside it: {copy} is {usual}.",
        formula=quoted(book.formula(cell)),
        copy=copy.short,
        usual=quoted(book.formula(copy)),
    )


def typed_columns(draft: Draft, copies: Copies) -> Iterator[Finding]:
    """A whole column of constants, where a table with the same headers has copies of a formula."""
    book, labels = draft.outline.book, draft.outline.labels

    def headers(cell: Address, direction: Direction) -> tuple[Direction, tuple[str, ...]]:
        header = cell.moved(direction, -1)
        return direction, tuple(labels.text(header.moved(direction.crosswise, side)) for side in (0, -1, 1))

    computed = {
        headers(run.cells[0], run.direction): run.cells[0]
        for run in copies.runs
        if len(run.cells) >= _FEWEST_COPIES
        and draft.calculation.rule(run.cells[0]).role == "step"
        and copies.moving(run)
    }
    computed = {key: cell for key, cell in computed.items() if key[1][0] and not unit_in(key[1][0]) and any(key[1][1:])}
    for cell, content in book.cells.items() if computed else ():
        for direction in (DOWN, ACROSS) if isinstance(content.value, float) and not content.formula else ():
            if labels.text(cell.moved(direction, -1)) and (twin := computed.get(headers(cell, direction))):
                line = [cell.moved(direction, steps) for steps in range(_FEWEST_COPIES)]
                beside = (it.moved(direction.crosswise, side) for it in line for side in (-2, -1, 1, 2))
                are_typed = all(book.value(it) and not book.formula(it) for it in line)
                is_twin = cell.sheet == twin.sheet or cell[1:] == twin[1:]
                if (
                    are_typed
                    and is_twin
                    and any(map(book.formula, beside))
                    and not _is_inverse(draft, cell, twin, direction)
                ):
                    text = Message(
                        'The values of "{header}" are typed here, but computed in a like table: {twin} is {formula}.',
                        header=plain(labels.text(cell.moved(direction, -1))),
                        twin=twin.seen_from(cell),
                        formula=quoted(book.formula(twin)),
                    )
                    yield Finding([cell], text)


def _is_inverse(draft: Draft, cell: Address, twin: Address, direction: Direction) -> bool:
    """Whether the two tables solve one relation for different unknowns: each computes what the other has typed."""
    book = draft.outline.book
    for side in (-1, 1):
        for steps in itertools.count(side, side):
            ours, theirs = cell.moved(direction.crosswise, steps), twin.moved(direction.crosswise, steps)
            if ours not in book.cells or theirs not in book.cells:
                break
            if book.formula(ours) and not book.formula(theirs):
                return True
    return False
