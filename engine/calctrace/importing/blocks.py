"""Finds the blocks of a workbook that become repeats.

         A      B        C
    2    I     400    =B2/W              A block has lines, here the rows 2 to 4, which become the items;
    3    II    900    =C2+B3/W           and strips, here B2:B4 and C2:C4, which become its quantities.
    4    III   200    =C3+B4/W

A block grows from its longest run of copies. It takes in the strips that its copies read line by line, wherever they
stand, and the runs that read it so. Any layout gives the right numbers, since a cell that does not fit its strip gets
a formula of its own; a good one gives few of those.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from calctrace import limits
from calctrace.importing import grammar
from calctrace.importing.addresses import DOWN, Address, Area, Direction
from calctrace.importing.calculation import Calculation
from calctrace.importing.copies import Copies, Run

Strip = list[Address | None]  # a cell for each line

_FEWEST_COPIES = 3  # in a run; with two, as many runs must stand side by side
_FEWEST_CONSTANTS = 6  # in a range that is summed, for it to be a repeat with no copies in it
_SHORT = 8  # lines: a run of no more stays single steps, if it reads other blocks and not its own lines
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
    def __init__(self, calculation: Calculation, copies: Copies) -> None:
        self.calculation, self.copies, self.book = calculation, copies, calculation.book
        self.all: list[Block] = []
        self._taken: set[Address] = set()
        runs = [run for run in copies.runs if sum(cell in calculation.cells for cell in run.cells) > 1]
        self._run_of = {(cell, run.direction): run for run in runs for cell in run.cells}
        self._readers: dict[tuple[Address, Direction], list[Address]] = defaultdict(list)
        for run in runs:
            for read in copies.moving(run):
                self._readers[read, run.direction].append(run.cells[0])
        seeds = [run for run in runs if self._is_seed(run)]
        for seed in sorted([*seeds, *self._ranges()], key=lambda run: (-len(run.cells), run.direction != DOWN)):
            if free := [cell for cell in seed.cells if cell not in self._taken]:
                self._grow(Run(tuple(free), seed.direction), is_whole=len(free) == len(seed.cells))
        self.all = [part for block in self.all for part in _within_limit(block)]

    def _is_seed(self, run: Run) -> bool:
        if self.calculation.rule(run.cells[0]).role not in ("step", "frozen") or not self.copies.moving(run):
            return False
        if len(run.cells) >= _FEWEST_COPIES:
            return True
        beside = (run.cells[0].moved(run.direction.crosswise, steps) for steps in range(-4, 5))
        runs = (self._run_of.get((cell, run.direction)) for cell in beside)
        is_pair = run.cells[1] == run.cells[0].moved(run.direction)
        return is_pair and sum(other is not None and len(other.cells) == 2 for other in runs) >= _FEWEST_COPIES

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
                fewest = _FEWEST_COPIES if area in formulas.looked_up else _FEWEST_CONSTANTS if is_data else _LONG_RANGE
                if len(line) >= fewest:
                    yield Run(tuple(line), direction)

    def _grow(self, seed: Run, is_whole: bool) -> None:
        if len(seed.cells) < (2 if is_whole else _FEWEST_COPIES):
            return
        direction, first = seed.direction, seed.cells[0]
        length = seed.cells[-1].along(direction) - first.along(direction) + 1
        block = Block(direction, list(range(length)))
        if not self._reads_own_lines(seed) and len(seed.cells) <= _SHORT:
            return
        self._gather(block, first)
        for end, step in ((0, -1), (-1, 1)):
            while self._continues(block, block.offsets[end] + step):
                block.offsets.insert(len(block.offsets) if end else 0, block.offsets[end] + step)
        self._gather(block, first)
        kept = [line for line in range(len(block.offsets)) if any(strip[line] for strip in block.strips)]
        block.offsets = [block.offsets[line] for line in kept]
        block.strips = [[strip[line] for line in kept] for strip in block.strips]
        is_aside = len(block.strips) == 1 and len(kept) <= _LONG_RANGE and (first, direction) in self._run_of
        if is_aside:  # a column beside a list of single quantities, such as the same values in another unit
            cells = set(block.strips[0])
            is_aside = cells.isdisjoint(self.copies.moving(self._run_of[first, direction]))
            is_aside &= not any(map(self._taken.__contains__, self.copies.moving(self._run_of[first, direction])))
        if len(kept) > 1 and not is_aside:
            self._taken.update(cell for strip in block.strips for cell in strip if cell)
            self.all.append(block)

    def _reads_own_lines(self, seed: Run) -> bool:
        run = self._run_of.get((seed.cells[0], seed.direction))
        return run is None or any(cell not in self._taken for cell in self.copies.moving(run))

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
            if strip is None:
                continue
            block.starts.append(start)
            block.strips.append(strip)
            claimed.update(filter(None, strip))
            for linked in self._linked(block, start, strip):
                aligned = linked.moved(direction, start.along(direction) - linked.along(direction))
                is_near = linked.sheet == start.sheet and abs(linked.along(direction) - start.along(direction)) <= 1
                level += [aligned] if is_near else []
                shifted += [linked] if linked != aligned or not is_near else []

    def _strip(self, block: Block, start: Address, claimed: set[Address]) -> Strip | None:
        """The free cells of one kind, if they fill half of the lines that the block uses."""
        cells, places = self.calculation.cells, block.places(start)
        free = [place for place in places if place not in self._taken and place not in claimed]
        kinds = Counter(cells[place].kind for place in free if place in cells and self._has_kind(place))
        kind = kinds.most_common(1)[0][0] if kinds else "number"
        fitting = {
            place for place in free if place in cells and (cells[place].kind == kind or not self._has_kind(place))
        }
        lines = max((sum(map(bool, strip)) for strip in block.strips), default=0)
        if len(fitting) < max(2, lines / 2):
            return None
        if self._is_list(fitting, block.direction):
            return None
        if kind == "number" and all(cells[place].is_given for place in fitting):  # its numbers that nothing reads, too
            fitting.update(
                place for place in free if isinstance(self.book.value(place), float) and not self.book.formula(place)
            )
        return [place if place in fitting else None for place in places]

    def _is_list(self, cells: set[Address], direction: Direction) -> bool:
        """Whether they are different quantities, each worked out from others of them by a formula of its own."""
        rules = self.calculation.cells
        unlike = [cell for cell in cells if rules[cell].role == "step" and (cell, direction) not in self._run_of]
        linked = sum(not cells.isdisjoint(rules[cell].reads) for cell in unlike)
        return linked >= max(_FEWEST_COPIES, len(cells) / 4)

    def _has_kind(self, address: Address) -> bool:
        rule = self.calculation.cells[address]
        return not rule.is_given or rule.value is not None

    def _linked(self, block: Block, start: Address, strip: Strip) -> Iterator[Address]:
        """Where the strips would start that this one reads, that read it, or that stand beside it."""
        direction, origin = block.direction, start.along(block.direction)
        for run in dict.fromkeys(self._run_of.get((cell, direction)) for cell in strip if cell):
            if run and self.calculation.rule(run.cells[0]).role != "frozen":
                for read in self._moving_cells(run):
                    yield read.moved(direction, origin - run.cells[0].along(direction))
        for cell in filter(None, strip):
            for reader in self._readers.get((cell, direction), ()):
                if self._lies_within(block, self._run_of[reader, direction], cell.along(direction) - origin):
                    yield reader.moved(direction, origin - cell.along(direction))
        for side in (-1, 1):
            beside = start.moved(direction.crosswise, side)
            places = block.places(beside)
            runs = {self._run_of.get((place, direction)) for place in places} - {None}
            is_copies = any(
                self._lies_within(block, run, run.cells[0].along(direction) - origin) for run in runs if run
            )
            if is_copies or all(self._is_data_of_range(place) for place in places if place in self.book.cells):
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

    def _is_data_of_range(self, address: Address) -> bool:
        formulas = self.calculation.formulas
        return address not in formulas.trees and address not in formulas.read_singly

    def _continues(self, block: Block, offset: int) -> bool:
        """Whether a line just outside belongs to the block: the start of a recurrence, or a line with odd formulas."""
        cells = self.calculation.cells
        inside = 0 if offset < block.offsets[0] else -1
        computed: list[Address] = []
        inputs: list[Address] = []
        for start, strip in zip(block.starts, block.strips, strict=True):
            place = start.moved(block.direction, offset)
            if place in self._taken or self._is_total(place, block.direction):
                return False
            if strip[inside]:
                is_step = 2 * sum(cell in self.copies.shapes for cell in strip) > len(strip)
                (computed if is_step else inputs).append(place)
        has_numbers = all(isinstance(self.book.value(place), float) or place in cells for place in (*computed, *inputs))
        if not (computed and has_numbers and all(place in self.book.cells for place in computed)):
            return False
        neighbours = (cell for strip in block.strips if (cell := strip[inside]) and cell in cells)
        is_read = any(read in computed for cell in neighbours for read in cells[cell].reads)
        is_copy = any((place, block.direction) in self._run_of for place in computed)
        reads_line = any(read in inputs for place in computed if place in cells for read in cells[place].reads)
        return is_read or reads_line or (is_copy and len(computed) > 1)

    def _is_total(self, address: Address, direction: Direction) -> bool:
        node = self.calculation.formulas.trees.get(address)
        areas = (part.area for part in grammar.walk(node) if isinstance(part, grammar.Range)) if node else ()
        return any(_runs_past(area, address, direction) for area in areas)


def _runs_past(area: Area, address: Address, direction: Direction) -> bool:
    in_line = area.first.along(direction.crosswise) == address.along(direction.crosswise)
    return area.direction == direction and in_line and area.first.sheet == address.sheet


def _within_limit(block: Block) -> Iterator[Block]:
    for first in range(0, len(block.offsets), limits.REPEAT_ITEMS):
        lines = slice(first, first + limits.REPEAT_ITEMS)
        kept = [
            (start, strip[lines]) for start, strip in zip(block.starts, block.strips, strict=True) if any(strip[lines])
        ]
        yield Block(block.direction, block.offsets[lines], [start for start, _ in kept], [strip for _, strip in kept])
