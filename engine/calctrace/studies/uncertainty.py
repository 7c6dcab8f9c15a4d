"""Uncertainty budgets by the GUM's law of propagation, with Monte Carlo as a cross-check.

Inputs and pins that have an uncertainty are taken as independent and normally distributed.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from calctrace import limits
from calctrace.compile.model import Given, bind
from calctrace.errors import CalculationError, InputError
from calctrace.evaluate.arithmetic import Values
from calctrace.evaluate.tracer import traced
from calctrace.read.case import Case
from calctrace.studies.calculator import Calculator
from calctrace.studies.quantities import output_nodes, require_number
from calctrace.studies.sensitivity import PROBES, probes, slope
from calctrace.studies.workers import Progress, mapped
from calctrace.trace import Trace
from calctrace.trace.studies import Budget, Contribution, Sampling, Spread, Uncertainty

_SAMPLES, _FEW_SAMPLES = 10_000, 1_000
_SLOW = 3_000  # a method that fits fewer rows than this in a chunk takes milliseconds for each


@dataclass(frozen=True)
class _Trials:
    values: Values  # results by trials, with NaN for none
    failed: int
    reason: str  # of the first that failed
    failures: dict[str, int]  # of each check that applies to some trial


@dataclass(frozen=True)
class _Job:
    calculator: Calculator
    names: tuple[str, ...]

    def __call__(self, trials: Values) -> _Trials:
        """`trials` has a row for each trial and a column for each uncertain quantity."""
        calculator, pinned = self.calculator, self.calculator.model.pins
        columns = dict(zip(self.names, np.ascontiguousarray(trials.T), strict=True))
        inputs = {name: column for name, column in columns.items() if name not in pinned}
        outcome = calculator.machine.evaluate(inputs, {name: columns[name] for name in columns if name in pinned})
        sound = outcome.failed < 0
        verdicts = {c.plain_name: outcome.column(c.name)[sound] for c in calculator.checks if c.severity != "refuse"}
        return _Trials(
            np.array([np.where(sound, outcome.column(node.name), np.nan) for node in calculator.outputs]),
            int((~sound).sum()),
            calculator.reason(outcome, int(sound.argmin())),
            {name: int((own == 0).sum()) for name, own in verdicts.items() if np.isfinite(own).any()},
        )


def assess(case: Case, of: Sequence[str], samples: int | None, seed: int, progress: Progress) -> Uncertainty:
    if not (not samples or 2 <= samples <= limits.MONTE_CARLO_SAMPLES) or seed < 0:
        mend = f"Give 2 to {limits.MONTE_CARLO_SAMPLES} samples, or 0 for none, and a seed of 0 or more."
        raise InputError("the number of samples or the seed is out of range", mend)
    model = bind(case)
    nodes = [require_number(node, "it has no uncertainty") for node in output_nodes(model.program, of)] if of else []
    uncertain = {name: given for name, given in (model.inputs | model.pins).items() if given.uncertainty}
    if not uncertain:
        mend = 'Give some, as in "t: {value: 240, uncertainty: 2}".'
        raise InputError("no input or pin has an uncertainty", mend, case.place)
    for name, given in uncertain.items():
        if model.program.nodes[name].domain.integer:
            cause = f"{name} is a whole number, so it cannot have an uncertainty"
            raise InputError(cause, "Remove the uncertainty.", given.entry.place)
    trace = traced(model)
    for node in nodes:
        if trace[node.name] is None:
            raise CalculationError(f"{node.name} has no value in this case", "Choose another quantity.")
    nodes = nodes or output_nodes(model.program, [n for n in trace.results if isinstance(trace[n], float)])
    job = _Job(Calculator(model, nodes), tuple(uncertain))
    if samples is None:
        samples = _FEW_SAMPLES if job.calculator.chunk_rows < _SLOW else _SAMPLES
    sampling = _sampling(job, list(uncertain.values()), samples, seed, progress) if samples else None
    return Uncertainty(trace, tuple(_budgets(job, list(uncertain.values()), trace)), sampling)


def _budgets(job: _Job, uncertain: list[Given], trace: Trace) -> Iterator[Budget]:
    trials = np.tile([given.typed.value for given in uncertain], (1 + PROBES * len(uncertain), 1))
    for index, given in enumerate(uncertain):
        trials[1 + PROBES * index : 1 + PROBES * (index + 1), index] = probes(given.typed.value, given.uncertainty)
    found = job(trials)
    for node, (centre, *results) in zip(job.calculator.outputs, found.values, strict=True):
        parts = []
        for name, given, own in zip(job.names, uncertain, np.reshape(results, (-1, PROBES)), strict=True):
            value, shape = slope(centre, own, given.typed.value, given.uncertainty)
            if math.isnan(value):
                cause = f"{node.name} has no value once {name} changes either way: {found.reason or 'it is absent'}"
                raise CalculationError(cause, f"Remove the uncertainty of {name}.", given.entry.place)
            parts.append((trace.entries[name], value + 0.0, abs(value) * given.uncertainty, shape))
        total = math.hypot(*(amount for _, _, amount, _ in parts))
        ranked = sorted(parts, key=lambda part: -part[2])
        shares = (Contribution(e, c, (amount / total) ** 2 if total else 0.0, shape) for e, c, amount, shape in ranked)
        yield Budget(trace.entries[node.name], total, tuple(shares))


def _sampling(job: _Job, uncertain: list[Given], samples: int, seed: int, progress: Progress) -> Sampling:
    random, rows = np.random.default_rng(seed), job.calculator.chunk_rows
    means, deviations = [given.typed.value for given in uncertain], [given.uncertainty for given in uncertain]
    sizes = (min(rows, samples - start) for start in range(0, samples, rows))
    parts = []
    with mapped(job, (random.normal(means, deviations, (size, len(means))) for size in sizes)) as results:
        for part in results:
            parts.append(part)
            progress(min(1, len(parts) * rows / samples))
    spreads = {}
    for node, values in zip(job.calculator.outputs, np.hstack([part.values for part in parts]), strict=True):
        if len(values := values[np.isfinite(values)]) > 1:
            low, high = np.quantile(values, [0.025, 0.975]).tolist()
            deviation = float((values - values[0]).std(ddof=1))  # exactly zero for a constant
            spreads[node.name] = Spread(len(values), float(values.mean()), deviation, (low, high))
    failed = sum(part.failed for part in parts)
    checks = dict.fromkeys(name for part in parts for name in part.failures)
    chances = {name: sum(part.failures.get(name, 0) for part in parts) / (samples - failed) for name in checks}
    return Sampling(samples, seed, failed, next((part.reason for part in parts if part.failed), ""), spreads, chances)
