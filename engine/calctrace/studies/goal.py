"""Goal seek: the input at which a result meets a target."""

from dataclasses import replace
from types import MappingProxyType

import numpy as np

from calctrace.compile.model import bind, find_node
from calctrace.compile.program import CHECK, Node
from calctrace.errors import CalctraceError, CalculationError, InputError, located
from calctrace.evaluate.arithmetic import Values
from calctrace.evaluate.faults import fault_of
from calctrace.evaluate.roots import solve_bracketed
from calctrace.evaluate.row import Row
from calctrace.evaluate.solution import Solution, Status
from calctrace.evaluate.tracer import traced
from calctrace.notation.numbers import format_number
from calctrace.notation.text import LANGUAGES, Text
from calctrace.read.case import Case
from calctrace.read.spec import Search
from calctrace.studies.calculator import Calculator
from calctrace.studies.quantities import require_number, varied_input
from calctrace.trace import Notice, Solved, Trace

_INTERVALS = 128
_LISTED = 6
_NUDGE = 1e-10  # relative: far above rounding, and far below any digit that is printed


def seek(case: Case, name: str, target: tuple[str, str], between: tuple[str, str]) -> Trace:
    """The traced case at the lowest value of the input `name` for which the target is met."""
    calculator = Calculator(bind(case, [name]))
    program = calculator.model.program
    unknown = require_number(varied_input(program, name), "it cannot be sought")
    if unknown.domain.integer:
        raise InputError(f"{name} is a whole number, so it cannot be sought", "Use sweep to see each value.")
    if target[0] not in program.nodes and CHECK + target[0] in program.nodes:
        raise InputError(f"{target[0]} is a check, not a number", "Aim at a quantity that the check compares.")
    result = require_number(find_node(program, target[0], "input", "step"), "it cannot be a target")
    with located(None, "--target"):
        wanted = result.domain.convert(*target).value
    with located(None, "--between"):
        low, high = sorted(unknown.domain.convert(name, end).value for end in between)
    if low == high:
        raise InputError("--between gives the same value twice", "Give the two ends of the span to search.")
    with np.errstate(all="ignore"):
        return _Goal(calculator, unknown, result, wanted, (low, high)).reached()


def _quantity(value: float, node: Node, lang: str = "en") -> str:
    return f"{format_number(value, lang=lang)} {node.domain.unit.label.get(lang)}".strip()


class _Goal:
    def __init__(
        self, calculator: Calculator, unknown: Node, result: Node, wanted: float, span: tuple[float, float]
    ) -> None:
        self.machine, self.case = calculator.machine, calculator.model.case
        self.unknown, self.result, self.wanted, self.span = unknown, result, wanted, span
        low, high = np.clip(span, max(unknown.domain.floor, unknown.domain.above), unknown.domain.high)
        low, high = (low, high) if low < high else span
        self.grid = np.linspace(low, high, _INTERVALS + 1)
        if low >= 0 and high > 100 * low:  # a wide span would otherwise cross its lower decades in one interval
            self.grid = np.union1d(self.grid, np.geomspace(low or high / 1e6, self.grid[1], _INTERVALS // 2)[:-1])
        self.values = self._results(self.grid)

    def _results(self, trials: Values) -> Values:
        outcome = self.machine.evaluate({self.unknown.name: trials})
        return np.where(outcome.failed < 0, outcome.column(self.result.name), np.nan)

    def _crossings(self) -> Solution:
        """Each interval that holds a change of sign, or the edge of what can be computed, is solved as a row."""
        signs = np.sign(self.values - self.wanted)
        at = np.flatnonzero((signs[:-1] * signs[1:] < 0) | (np.isnan(signs[:-1]) != np.isnan(signs[1:])))

        def sides(trials: Values, _: Values) -> tuple[Values, Values]:
            return self._results(trials[0])[None], np.full(trials.shape, self.wanted)

        return solve_bracketed(sides, self.grid[at], self.grid[at + 1], np.arange(at.size), Search("lowest"))

    def reached(self) -> Trace:
        solution = self._crossings()
        exact = abs(self.values - self.wanted) <= 1e-12 * abs(self.wanted)
        found = [(x, 0) for x in self.grid[exact].tolist()]
        found += [(solution.x[0, i], solution.iterations[i]) for i in np.flatnonzero(solution.status == Status.SOLVED)]
        roots: dict[float, int] = {}
        for x, iterations in sorted(found):
            if not roots or x - max(roots) > 1e-9 * abs(x):
                roots[float(f"{x:.13g}")] = int(iterations)
        if not roots:
            raise self._why_not(solution)
        return self._annotated(self._traced(min(roots)), roots)

    def _traced(self, root: float) -> Trace:
        """A target often is the very limit of a check: rounding must not leave the answer on its failing side."""
        traces, errors = [], []
        for x in (root, root * (1 + _NUDGE), root * (1 - _NUDGE)):
            try:
                case = self.case.with_settings({self.unknown.name: float(f"{x:.13g}")}, "goal seek")
                traces.append(traced(bind(case)))
            except CalctraceError as error:
                errors.append(error)
            if traces and all(check.value is not False for check in traces[-1].checks.values()):
                break
        if not traces:
            raise errors[0]
        return min(traces, key=lambda trace: sum(check.value is False for check in trace.checks.values()))

    def _annotated(self, trace: Trace, roots: dict[float, int]) -> Trace:
        name, reached = self.unknown.name, trace[self.result.name]
        entry = trace.entries[name]
        assert isinstance(reached, float) and isinstance(entry.value, float)
        solved = Solved(roots[min(roots)], reached - self.wanted, len(roots), (name,))
        found = [f"{name} = {_quantity(entry.value, self.unknown, lang)}" for lang in LANGUAGES]
        aim = [f"{self.result.name} = {_quantity(self.wanted, self.result, lang)}" for lang in LANGUAGES]
        note = Text(
            f"{found[0]} was found by goal seek, so that {aim[0]}.",
            f"Значение {found[1]} найдено подбором параметра из условия {aim[1]}.",
        )
        short = Text(f"found by goal seek, so that {aim[0]}", f"найдено подбором из условия {aim[1]}")
        entry = replace(entry, origin="solver", solved=solved, uncertainty=0.0, note=Text())
        entry = replace(entry, about=replace(entry.about, note=short))
        warnings = trace.warnings
        if len(roots) > 1:
            en, ru = (
                "; ".join(_quantity(x, self.unknown, lang) for x in list(roots)[:_LISTED])
                + "; …" * (len(roots) > _LISTED)
                for lang in LANGUAGES
            )
            several = Text(
                f"Several values meet the target: {en}. The lowest is taken; narrow --between for another.",
                f"Условию отвечают несколько значений: {ru}. Взято наименьшее; для другого сузьте --between.",
            )
            warnings = (Notice(name, several), *warnings)
        return replace(
            trace,
            entries=MappingProxyType({**trace.entries, name: entry}),
            results=tuple(dict.fromkeys((name, self.result.name, *trace.results))),
            notes=(*trace.notes, note),
            warnings=warnings,
        )

    def _why_not(self, solution: Solution) -> CalctraceError:
        name, result = self.unknown.name, self.result.name
        span = f"between {format_number(self.span[0])} and {_quantity(self.span[1], self.unknown)}"
        start = f"no value of {name} {span} gives {result} = {_quantity(self.wanted, self.result)}"
        known = np.isfinite(self.values)
        if not known.any():
            error = self._fault(self.grid[len(self.grid) // 2])
            if isinstance(error, InputError) and error.problems[0].cause.startswith("the case gives no"):
                return error
            return CalculationError(f"{start}: {self._gap(~known)}", "Check the span and its unit.")
        if (jumps := solution.x[0, solution.status == Status.JUMP]).size:
            step = 1e-9 * abs(jumps[0]) + 1e-12 * (self.span[1] - self.span[0])
            before, after = (_quantity(y, self.result) for y in self._results(jumps[0] + np.array([-step, step])))
            at = f"at {name} = {_quantity(jumps[0], self.unknown)}"
            mend = "The method has a step or a pole there, and a jump is not a root."
            return CalculationError(f"{start}: {result} jumps past the target {at}, from {before} to {after}", mend)
        points, values = self.grid[known], self.values[known]
        if (passed := np.flatnonzero(np.diff(np.sign(values - self.wanted)))).size:
            before, after = (
                f"{_quantity(values[i], self.result)} at {name} = {_quantity(points[i], self.unknown)}"
                for i in (passed[0], passed[0] + 1)
            )
            cause = f"{start}: {result} jumps past the target, from {before} to {after}"
            mend = "The method has no value somewhere between the two, as steam has none on the saturation line."
            return CalculationError(cause + ("" if known.all() else f"; {self._gap(~known)}"), mend)
        least, most = np.nanmin(self.values), np.nanmax(self.values)
        nearest = _quantity(self.grid[np.nanargmin(abs(self.values - self.wanted))], self.unknown)
        seen = f"{result} runs from {format_number(least)} to {_quantity(most, self.result)}"
        seen, mend = f"{seen}, and is nearest at {name} = {nearest}", "Widen --between, or check the target."
        if least == most:
            seen, mend = f"{result} stays at {_quantity(most, self.result)}", f"Check that it depends on {name}."
        return CalculationError(f"{start}: {seen}" + ("" if known.all() else f"; {self._gap(~known)}"), mend)

    def _fault(self, x: float) -> CalctraceError | None:
        return fault_of(Row(self.machine, self.machine.evaluate({self.unknown.name: x})))

    def _gap(self, missing: Values) -> str:
        points = self.grid[missing]
        x = points[len(points) // 2]
        error = self._fault(x)
        cause = error.problems[0].cause if error else f"{self.result.name} does not apply"
        tried = f"{len(points)} of the {len(self.grid)} values tried"
        return f"there is no result at {tried}, as at {self.unknown.name} = {_quantity(x, self.unknown)}, where {cause}"
