"""Finds the blocks of a workbook that become repeats.

         A      B        C
    2    I     400    =B2/W              A block has lines, here the rows 2 to 4, which become the items;
    3    II    900    =C2+B3/W           and strips, here B2:B4 and C2:C4, which become its quantities.
    4    III   200    =C3+B4/W

A block grows from its longest run of copies. It takes in the strips that its copies read line by line, wherever they
stand, and the runs that read it so. Any layout gives the right numbers, since a cell that does not fit its strip gets
a formula of its own; a good one gives few of those. So a few copies among single quantities, such as A1 to A3 from D1
to D3, each with a label of its own, make no block: they keep the names that their author gave them.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from calctrace import limits
from calctrace.importing import grammar
from calctrace.importing.addresses import DOWN, Address, Direction, around
from calctrace.importing.calculation import Calculation
from calctrace.importing.copies import Copies, Run
from calctrace.importing.strips import FEWEST_COPIES, Strip, Strips
from calctrace.importing.texts import Texts

_FEWEST_CONSTANTS = 6  # in a range that is summed, for it to be a repeat with no copies in it
_SHORT = 8  # lines: a block of no more is kept only if one formula serves most of a strip
_LONG_RANGE = 30  # cells: too many to name one by one


@dataclass
class Block:
    direction: Direction
    offsets: list[int]  # of its lines from the first
    starts: list[Address] = field(default_factory=list)  # of each strip: its place in the first line
    strips: list[Strip] = field(default_factory=list)

    def places(self, start: Address) -> list[Address]:
        return [start.moved(self.direction, offset) for offset in self.offsets]


class Blocks:
    def __init__(self, calculation: Calculation, copies: Copies, texts: Texts) -> None:
        self.calculation, self.copies, self.texts, self.book = calculation, copies, texts, calculation.book
        self.all: list[Block] = []
        self._taken: set[Address] = set()
        self.strips = Strips(calculation, copies, texts)
        seeds = [run for run in self.strips.runs if self._is_seed(run)]
        for seed in sorted([*seeds, *self._ranges()], key=lambda run: (-len(run.cells), run.direction != DOWN)):
            if free := [cell for cell in seed.cells if cell not in self._taken]:
                self._grow(Run(tuple(free), seed.direction), is_whole=len(free) == len(seed.cells))
        self.all = [part for block in self.all for part in _within_limit(block)]

    def _is_seed(self, run: Run) -> bool:
        if self.calculation.rule(run.cells[0]).role not in ("step", "frozen") or not self.copies.moving(run):
            return False
        if len(run.cells) >= FEWEST_COPIES:
            return len(run.cells) > _SHORT or not self.strips.alternates(run)
        beside = (run.cells[0].moved(run.direction.crosswise, steps) for steps in range(-4, 5))
        runs = (self.strips.run_of.get((cell, run.direction)) for cell in beside)
        is_pair = run.cells[1] == run.cells[0].moved(run.direction)
        return is_pair and sum(other is not None and len(other.cells) == 2 for other in runs) >= FEWEST_COPIES

    def _ranges(self) -> Iterator[Run]:
        formulas, cells = self.calculation.formulas, self.calculation.cells
        for area in (*formulas.ranges, *formulas.looked_up):
            direction = area.direction or (DOWN if area.height >= area.width else DOWN.crosswise)
            lines: dict[int, list[Address]] = defaultdict(list)
            for cell in formulas.filled(area):
                if cell in cells:
                    lines[cell.along(direction.crosswise)].append(cell)
            for line in lines.values():
                is_data = all(cells[cell].is_given for cell in line) and not formulas.read_singly.issuperset(line)
                fewest = FEWEST_COPIES if area in formulas.looked_up else _FEWEST_CONSTANTS if is_data else _LONG_RANGE
                if len(line) >= fewest:
                    yield Run(tuple(line), direction)

    def _grow(self, seed: Run, is_whole: bool) -> None:
        if len(seed.cells) < (2 if is_whole else FEWEST_COPIES):
            return
        direction, first = seed.direction, seed.cells[0]
        length = seed.cells[-1].along(direction) - first.along(direction) + 1
        block = Block(direction, list(range(length)))
        self._gather(block, first)
        for end, step in ((0, -1), (-1, 1)):
            while self._continues(block, block.offsets[end] + step):
                block.offsets.insert(len(block.offsets) if end else 0, block.offsets[end] + step)
        self._gather(block, first)
        self._trim(block, first)
        if len(block.offsets) > 1 and self._is_worth_keeping(block, first):
            self._taken.update(cell for strip in block.strips for cell in strip if cell)
            self.all.append(block)

    def _trim(self, block: Block, first: Address) -> None:
        """Drops the strips of unlike formulas that no copies read, and the lines that are left empty."""
        direction, rules = block.direction, self.calculation.cells
        copied = [strip for strip in block.strips if self.strips.is_copied(strip, direction)]
        read = {operand for strip in copied for cell in strip if cell in rules for operand in rules[cell].reads}

        def is_wanted(start: Address, strip: Strip) -> bool:
            cells = [cell for cell in strip if cell in rules]
            is_mostly_used = 2 * sum(cell in read or rules[cell].is_given for cell in cells) >= len(cells)
            return start == first or is_mostly_used or self.strips.is_copied(strip, direction)

        wanted = [pair for pair in zip(block.starts, block.strips, strict=True) if is_wanted(*pair)]
        lines = [line for line in range(len(block.offsets)) if any(strip[line] for _, strip in wanted)]
        block.offsets = [block.offsets[line] for line in lines]
        block.starts = [start for start, _ in wanted]
        block.strips = [[strip[line] for line in lines] for _, strip in wanted]

    def _is_worth_keeping(self, block: Block, first: Address) -> bool:
        run = self.strips.run_of.get((first, block.direction))
        if run is None or len(block.offsets) > _LONG_RANGE:  # a range is a column to the formulas that read it
            return True
        lines = {cell: line for strip in block.strips for line, cell in enumerate(strip) if cell}
        if any(self.strips.has_one_formula(strip, block.direction, lines) for strip in block.strips):
            return True
        # Each item would have a formula of its own. That suits a long column that reads another block, but not one
        # beside a list of single quantities, such as the same values in another unit.
        is_aside = len(block.strips) == 1 and self._taken.isdisjoint(self.copies.moving(run))
        return len(block.offsets) > _SHORT and not is_aside

    def _gather(self, block: Block, first: Address) -> None:
        """Strips in the block's own lines come first, so that a cell of the line above is not a strip of its own."""
        direction = block.direction
        block.starts, block.strips = [], []
        claimed: set[Address] = set()
        level, shifted, seen = [first], list[Address](), set[Address]()
        while level or shifted:
            start = level.pop() if level else shifted.pop(0)
            if start in seen:
                continue
            seen.add(start)
            strip = self._strip(block, start, claimed)
            if strip is None or self._has_other_lines(block, first, start, strip):
                continue
            block.starts.append(start)
            block.strips.append(strip)
            claimed.update(filter(None, strip))
            for linked in self._linked(block, start, strip):
                aligned = linked.moved(direction, start.along(direction) - linked.along(direction))
                shift = abs(linked.along(direction) - start.along(direction))
                is_near = linked.sheet == start.sheet and shift <= 1
                if is_near and (shift == 0 or self._adjoin(block, start, aligned)):
                    level.append(aligned)
                if shift or not is_near:
                    shifted.append(linked)

    def _adjoin(self, block: Block, start: Address, other: Address) -> bool:
        """Whether two strips in the same lines are of one table: no blank parts them, in the middle line."""
        middle = block.offsets[len(block.offsets) // 2]
        between = around(cell.moved(block.direction, middle) for cell in (start, other)).cells()[1:-1]
        return all(cell in self.book.cells for cell in between)

    def _has_other_lines(self, block: Block, first: Address, start: Address, strip: Strip) -> bool:
        """Whether the labels of a short strip say that its lines are not those of the first strip."""
        direction = block.direction
        if sum(map(bool, strip)) > _SHORT or start == first:
            return False
        in_same_lines = start.sheet == first.sheet and start.along(direction) == first.along(direction)
        if in_same_lines and self.texts.text(block.places(start)[0].moved(direction, -1)):  # a column with a header
            return False
        ours, theirs = (self.strips.line_labels(cells, direction) for cells in (block.strips[0], strip))
        return len(ours) > 1 and len(theirs) > 1 and ours.isdisjoint(theirs)

    def _strip(self, block: Block, start: Address, claimed: set[Address]) -> Strip | None:
        """The free cells of one kind, if they fill half of the lines that the block uses."""
        cells, places = self.calculation.cells, block.places(start)
        free = [place for place in places if place not in self._taken and place not in claimed]
        free = [place for place in free if not self.strips.is_total(place, block.direction)]
        kinds = Counter(cells[place].kind for place in free if place in cells and self._has_kind(place))
        kind = kinds.most_common(1)[0][0] if kinds else "number"
        fitting = {
            place for place in free if place in cells and (cells[place].kind == kind or not self._has_kind(place))
        }
        lines = max((sum(map(bool, strip)) for strip in block.strips), default=0)
        if len(fitting) < max(2, lines / 2):
            return None
        if self.strips.is_list(fitting, block.direction) or self.strips.runs_crosswise(fitting, block.direction):
            return None
        if kind == "number" and all(cells[place].is_given for place in fitting):  # its numbers that nothing reads, too
            fitting.update(
                place for place in free if isinstance(self.book.value(place), float) and not self.book.formula(place)
            )
        return [place if place in fitting else None for place in places]

    def _has_kind(self, address: Address) -> bool:
        rule = self.calculation.cells[address]
        return not rule.is_given or rule.value is not None

    def _linked(self, block: Block, start: Address, strip: Strip) -> Iterator[Address]:
        """Where the strips would start that this one reads, that read it, or that stand beside it."""
        direction, origin = block.direction, start.along(block.direction)
        for run in self.strips.runs_in(strip, direction):
            if self.calculation.rule(run.cells[0]).role != "frozen":
                for read in self._moving_cells(run):
                    yield read.moved(direction, origin - run.cells[0].along(direction))
        for cell in filter(None, strip):
            for reader in self.strips.readers.get((cell, direction), ()):
                if self._lies_within(block, self.strips.run_of[reader, direction], cell.along(direction) - origin):
                    yield reader.moved(direction, origin - cell.along(direction))
        for side in (-1, 1):
            yield from self._beside(block, start, side)

    def _beside(self, block: Block, start: Address, side: int) -> Iterator[Address]:
        """The next strip of the same table, if it has copies or inputs. Those that nothing reads are passed over."""
        direction, rules = block.direction, self.calculation.cells
        for steps in itertools.count(side, side):
            beside = start.moved(direction.crosswise, steps)
            places = block.places(beside)
            if needed := [place for place in places if place in rules]:
                break
            if 2 * sum(self.texts.is_value(place) or place in self.copies.shapes for place in places) < len(places):
                return
        origin, runs = start.along(direction), self.strips.runs_in(places, direction)
        is_copies = any(self._lies_within(block, run, run.cells[0].along(direction) - origin) for run in runs)
        is_inputs = all(
            rules[cell].is_given and (cell, direction.crosswise) not in self.strips.read_by_line for cell in needed
        )
        if is_copies or is_inputs:
            yield beside

    def _moving_cells(self, run: Run) -> Iterator[Address]:
        moving = self.copies.moving(run)
        yield from moving
        for part in grammar.walk(self.calculation.formulas.trees[run.cells[0]]):
            if (
                isinstance(part, grammar.Range)
                and part.area.first in moving
                and part.area.direction == run.direction.crosswise
            ):
                yield from self.calculation.formulas.filled(part.area)

    def _lies_within(self, block: Block, run: Run, first_offset: int) -> bool:
        length = run.cells[-1].along(run.direction) - run.cells[0].along(run.direction)
        return first_offset >= block.offsets[0] - 1 and first_offset + length <= block.offsets[-1] + 1

    def _continues(self, block: Block, offset: int) -> bool:
        """Whether a line just outside belongs to the block: the start of a recurrence, a line with odd formulas, or one
        that has only the inputs which its neighbour reads.
        """
        cells = self.calculation.cells
        inside = 0 if offset < block.offsets[0] else -1
        computed: list[Address] = []
        inputs: list[Address] = []
        for start, strip in zip(block.starts, block.strips, strict=True):
            place = start.moved(block.direction, offset)
            if place in self._taken or self.strips.is_total(place, block.direction):
                return False
            if strip[inside]:
                is_step = 2 * sum(cell in self.copies.shapes for cell in strip) > len(strip)
                (computed if is_step else inputs).append(place)
        neighbours = (cell for strip in block.strips if (cell := strip[inside]) and cell in cells)
        read = {operand for cell in neighbours for operand in cells[cell].reads}
        if not any(place in self.book.cells for place in computed):
            return not read.isdisjoint(inputs) and not any(map(self.book.formula, inputs))
        has_numbers = all(isinstance(self.book.value(place), float) or place in cells for place in (*computed, *inputs))
        if not (has_numbers and all(place in self.book.cells for place in computed)):
            return False
        is_copy = any((place, block.direction) in self.strips.run_of for place in computed)
        reads_line = any(operand in inputs for place in computed if place in cells for operand in cells[place].reads)
        return not read.isdisjoint(computed) or reads_line or (is_copy and len(computed) > 1)


def _within_limit(block: Block) -> Iterator[Block]:
    for first in range(0, len(block.offsets), limits.REPEAT_ITEMS):
        lines = slice(first, first + limits.REPEAT_ITEMS)
        kept = [
            (start, strip[lines]) for start, strip in zip(block.starts, block.strips, strict=True) if any(strip[lines])
        ]
        yield Block(block.direction, block.offsets[lines], [start for start, _ in kept], [strip for _, strip in kept])
