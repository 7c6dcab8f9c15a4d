"""Runs a model's plan. The same code serves one case and an array of rows.

A value is a scalar until something that it depends on varies from row to row.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from calctrace.compile.model import Model
from calctrace.compile.program import Code, Node, Solve, Stretch, Task
from calctrace.evaluate.solving.arithmetic import evaluators
from calctrace.evaluate.solving.hazards import Call, Hazards
from calctrace.evaluate.solving.loops import solve_linear, solve_loop
from calctrace.evaluate.solving.optima import solve_optimum
from calctrace.evaluate.solving.roots import solve_bracketed
from calctrace.evaluate.solving.scanning import Curve
from calctrace.evaluate.solving.solution import Solution, Status
from calctrace.evaluate.solving.tables import TableReader
from calctrace.functions.numeric import NAN, Evaluator, Values, choose, finite

_SHORT = 8  # steps: an equation of no more is cheap enough to scan in full, at every trial and for further roots


@dataclass
class Outcome:
    """The result of an evaluation. In a row that failed, only the values before its fault mean anything."""

    size: int
    values: dict[str, Values]
    computed: dict[str, Values] = field(default_factory=dict)  # what each pinned step's own formula gives
    solutions: dict[str, tuple[Solve, Solution]] = field(default_factory=dict)  # by unknown
    faults: list[str] = field(default_factory=list)  # the quantities at which rows failed
    failed: Values = None  # for each row, the index of its first fault, or -1

    def __post_init__(self) -> None:
        self.failed = np.full(self.size, -1)

    def column(self, name: str) -> Values:
        return np.broadcast_to(self.values[name], self.size)

    def fail(self, name: str, rows: Values) -> None:
        if _in_any_row(rows) and (fresh := rows & (self.failed < 0)).any():
            self.failed[fresh] = len(self.faults)
            self.faults.append(name)


@dataclass(frozen=True)
class _Frame:
    values: dict[str, Values]
    pins: dict[str, Values]
    nudges: dict[str, Values]

    def part(self, task: Solve) -> _Frame:
        """What a solver needs of this frame."""
        pins = {name: self.pins[name] for name in task.members if name in self.pins}
        nudges = {name: self.nudges[name] for name in task.members if name in self.nudges}
        return _Frame({name: self.values[name] for name in task.needs}, pins, nudges)

    def rows(self, rows: Values) -> _Frame:
        def of_rows(values: dict[str, Values]) -> dict[str, Values]:
            return {name: value[rows] if isinstance(value, np.ndarray) else value for name, value in values.items()}

        return _Frame(of_rows(self.values), of_rows(self.pins), of_rows(self.nudges))

    def size(self) -> int:
        """The number of rows, or 0 if every value is a scalar."""
        everything = (value for values in (self.values, self.pins, self.nudges) for value in values.values())
        return next((len(value) for value in everything if isinstance(value, np.ndarray)), 0)


class Machine:
    def __init__(self, model: Model, many: bool = False) -> None:
        """`many` takes the evaluators that are quickest over many rows."""
        self.model, self.nodes, self.many = model, model.program.nodes, bool(many)
        self._patterns = model.program.patterns
        self.functions = evaluators(self.many)
        self.readers = {
            key: TableReader(model.tables[lookup.table], lookup)
            for key, lookup in model.program.lookups.items()
            if lookup.table in model.tables
        }

    def evaluate(
        self,
        inputs: Mapping[str, Values] | None = None,
        pins: Mapping[str, Values] | None = None,
        nudges: Mapping[str, Values] | None = None,
    ) -> Outcome:
        """Run the case with some inputs and pins replaced, by numbers or by arrays of one length.

        Values are in their declared units. `nudges` are added to what the named steps compute.
        """
        model = self.model
        changed, pinned, nudged = map(_as_values, (inputs, pins, nudges))
        given = {name: np.float64(found.typed.value) for name, found in model.inputs.items()} | changed
        pinned = {name: np.float64(found.typed.value) for name, found in model.pins.items()} | pinned
        pinned |= {name: value for name, value in given.items() if self._patterns[name].formula}
        pinned |= dict.fromkeys(model.program.stilled(pinned), np.float64(0))
        values: dict[str, Values] = dict.fromkeys(model.program.names("input"), NAN) | given
        values |= {key: self.readers.get(key, _no_table) for key in model.program.lookups}
        frame = _Frame(values, pinned, nudged)
        outcome = Outcome(frame.size() or 1, values)
        with np.errstate(all="ignore"):
            for name, value in changed.items():
                outcome.fail(name, ~_allowed(self.nodes[name], value))
            self._run(model.program.plan, frame, outcome)
        return outcome

    def _call(self, code: Code, frame: _Frame, stretch: Stretch | None = None, name: str = "") -> Values:
        """With a `stretch`, the code is its pattern's, and is called for the item `name`."""
        operands = map(frame.values.__getitem__, stretch.operands(code, name) if stretch else code.operands)
        return _function(code.function, self.many)(*operands, *map(np.float64, code.constants))

    def _run(self, tasks: Iterable[Task], frame: _Frame, outcome: Outcome | None) -> None:
        """`outcome` is None for a solver's trials, where an undefined value is no fault yet."""
        for task in tasks:
            if isinstance(task, Solve):
                self._solve(task, frame, outcome)
            else:
                self._store(task, None, frame, outcome)

    def _store(self, name: str, value: Values, frame: _Frame, outcome: Outcome | None, nudge: bool = True) -> None:
        """`value` is a solver's, or None for that of the formula, which is not computed if it applies to no row."""
        node = self._patterns[name]
        applies = self._call(node.when, frame, node.stretch, name) if node.when else None
        if value is None:
            assert node.formula is not None
            if applies is None or _in_any_row(applies):
                value = self._call(node.formula, frame, node.stretch, name)
            else:
                value, applies = NAN, np.float64(0)
        if nudge and name in frame.nudges:
            value = value + frame.nudges[name]
        if applies is not None:
            value = choose(applies, value, NAN)
        if name in frame.pins:
            if outcome:
                outcome.computed[name] = finite(value)
            frame.values[name] = frame.pins[name]
            return
        if not math.isfinite(value.sum() if isinstance(value, np.ndarray) else value):
            value = finite(value)
            if outcome and node.role != "validity" and not node.slope_of:  # a slope fails only where it is used
                outcome.fail(name, np.isnan(value) if applies is None else np.isnan(value) & (applies != 0))
        if outcome and node.severity == "refuse":
            outcome.fail(name, value == 0)
        elif outcome and node.domain.is_bounded and (allowed := _allowed(node, value)) is not np.True_:
            outcome.fail(name, ~allowed & ~np.isnan(value))
        frame.values[name] = value

    def _solve(self, task: Solve, frame: _Frame, outcome: Outcome | None) -> None:
        unknowns = [self.nodes[name] for name in task.unknowns]
        part = frame.part(task)
        size = part.size()
        pinned = [node for node in unknowns if node.name in frame.pins]
        free = [node for node in unknowns if node not in pinned]
        rows = np.flatnonzero(outcome.failed < 0) if outcome and size else np.arange(size or 1)
        if outcome and outcome.size == 1 and outcome.faults and self.nodes[outcome.faults[0]].severity == "refuse":
            rows = rows[:0]

        def of_frame(line: Values) -> Values:
            return line if size else line[0]

        frame.values.update({node.name: frame.pins[node.name] for node in pinned})
        solution = self._solution(task, free, part, rows, size, outcome is not None) if free else None
        may_fail = outcome is not None and not unknowns[0].slope_of
        if solution:
            # Where the equation is undefined, the body runs on a trial value, as one of its steps may be the cause.
            kept = solution.status <= (Status.UNDEFINED if may_fail else Status.SOLVED)
            if outcome:
                outcome.solutions.update({node.name: (task, solution) for node in free})
                outcome.fail(free[0].name, of_frame(solution.status > Status.UNDEFINED) & may_fail)
            for node, line in zip(free, solution.x, strict=True):
                value = of_frame(np.where(kept, line, NAN))
                self._store(node.name, value, frame, outcome, nudge=node.right is not None)
        self._run(task.body, frame, outcome)
        if solution and outcome:
            for node in free:
                undefined = of_frame(solution.status == Status.UNDEFINED)
                outcome.fail(node.name, undefined & ~np.isnan(frame.values[node.name]))
        if not outcome:
            return
        for node in pinned:  # what each would be without its pin, for the report
            if node.right is None:
                self._store(node.name, None, frame, outcome)
                continue
            unpinned = _Frame(part.values, {n: v for n, v in part.pins.items() if n != node.name}, part.nudges)
            alone = self._solution(task, [node, *free], unpinned, rows, size, True)
            self._store(node.name, of_frame(np.where(alone.status == Status.SOLVED, alone.x[0], NAN)), frame, outcome)

    def _solution(self, task: Solve, free: list[Node], part: _Frame, rows: Values, size: int, final: bool) -> Solution:
        """`final` is false within another solver's trials."""
        count_other_roots = final and not size and len(task.members) <= _SHORT
        size = size or 1

        def lines(codes: Iterable[Code | None], missing: float) -> Values:
            return np.array([np.broadcast_to(self._call(c, part) if c else missing, size) for c in codes])

        idle = lines((node.when for node in free), 1.0) == 0
        rows = rows[~idle[:, rows].all(axis=0)]

        def tried(trials: Values, at: Values) -> _Frame:
            frame = part.rows(at)
            frame.values.update({name: frame.pins[name] for name in task.unknowns if name in frame.pins})
            frame.values.update({node.name: line for node, line in zip(free, trials, strict=True)})
            self._run(task.body, frame, None)
            return frame

        def sides(trials: Values, at: Values) -> tuple[Values, Values]:
            frame, left, right = tried(trials, at), trials.copy(), np.empty_like(trials)
            for index, node in enumerate(free):
                assert node.formula is not None
                if node.right:
                    left[index], right[index] = self._call(node.formula, frame), self._call(node.right, frame)
                else:
                    right[index] = self._call(node.formula, frame) + frame.nudges.get(node.name, 0)
            if idle.any():  # an unknown that does not apply in a row has the equation x == 1 there
                return np.where(idle[:, at], trials, left), np.where(idle[:, at], 1, right)
            return left, right

        if task.bracketed:
            node, (low, high) = free[0], lines(free[0].bracket, NAN)
            curve = self._curve(task, lambda x, at: tried(x[None], at), final)
            assert node.search is not None
            if node.search.optimum:
                return solve_optimum(curve, low, high, rows, node.search)
            return solve_bracketed(curve, low, high, rows, node.search, count_other_roots)
        if free[0].slope_of:
            return solve_linear(sides, np.zeros(idle.shape), rows)
        start = np.where(idle, 1, lines((node.guess for node in free), 1.0))
        return solve_loop(sides, start, rows, np.array([node.right is None for node in free]), self.many)

    def _curve(self, task: Solve, tried: Callable[[Values, Values], _Frame], final: bool) -> Curve:
        light = not final and len(task.members) > _SHORT
        node, memo = self.nodes[task.unknowns[0]], self.model.program.memo
        assert node.formula is not None and node.right is not None and node.search is not None
        left, right = node.formula, None if node.search.optimum else node.right

        def trial(x: Values, at: Values) -> tuple[Values, Values, Call]:
            call = functools.partial(self._call, frame=tried(x, at))
            value = call(left)
            return value if np.ndim(value) else np.full(x.shape, value), call(right) if right else 0.0, call

        def hazards() -> Hazards:
            if ("hazards", node.name, light) not in memo:
                sides = tuple(code.tree for code in (left, right) if code)
                memo["hazards", node.name, light] = Hazards(self.nodes, node.name, task.members, sides, light)
            found: Hazards = memo["hazards", node.name, light]
            return found

        return Curve(trial, hazards, self.readers, is_inner=not final)

    def caller(self, outcome: Outcome) -> Call:
        """Evaluates further code on the values of an outcome."""
        return functools.partial(self._call, frame=_Frame(outcome.values, {}, {}))


@functools.lru_cache(maxsize=65536)
def _function(source: str, many: bool) -> Evaluator:
    """The source is the code generator's own, and holds nothing that a user typed."""
    function: Evaluator = eval(source, _scope(many))
    return function


@functools.cache
def _scope(many: bool) -> dict[str, object]:
    return {"__builtins__": {}, **{f"f_{name}": function for name, function in evaluators(many).items()}}


def _as_values(given: Mapping[str, Values] | None) -> dict[str, Values]:
    return {name: np.asarray(value, float)[()] for name, value in (given or {}).items()}


def _in_any_row(condition: Values) -> bool:
    """Quicker than `np.any` for a scalar."""
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def _no_table(*_: Values) -> Values:
    return NAN


def _allowed(node: Node, value: Values) -> Values:
    domain = node.domain
    if isinstance(value, float) and not domain.integer:
        x = float(value)
        return np.bool_(domain.floor <= x <= domain.high and domain.above < x < math.inf)
    if np.size(value) > 2 and not domain.integer and _allowed(node, np.array([value.min(), value.max()])).all():
        return np.True_
    inside = (value >= domain.floor) & (value <= domain.high) & (value > domain.above) & np.isfinite(value)
    return inside & (value == np.round(value)) if domain.integer else inside
