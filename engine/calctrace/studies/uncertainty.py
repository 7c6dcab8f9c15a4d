"""Uncertainty budgets by the GUM's law of propagation, with Monte Carlo as a cross-check.

Inputs and pins that have an uncertainty are taken as normally distributed, and as independent unless the case
states a correlation.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calctrace import limits
from calctrace.compile.correlations import correlation_matrix, stated_pairs
from calctrace.compile.model import Given, bind
from calctrace.errors import CalculationError, InputError
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.evaluate.tracing.tracer import traced
from calctrace.read.case import Case
from calctrace.read.correlations import without_names
from calctrace.studies.calculator import Calculator
from calctrace.studies.quantities import output_nodes, require_number
from calctrace.studies.sensitivity import PROBES, bears_out, probes, slope
from calctrace.studies.workers import Progress, mapped
from calctrace.trace import Trace
from calctrace.trace.studies import Budget, Contribution, Sampling, Spread, Uncertainty
from calctrace.translation import NOTHING, Message

_SAMPLES, _FEW_SAMPLES = 10_000, 1_000
_CANCELLED = 1e-14  # of a variance: all that rounding leaves where correlated errors cancel
_SLOW = 3_000  # a method that fits fewer rows than this in a chunk takes milliseconds for each


@dataclass(frozen=True)
class _Trials:
    values: Values  # results by trials, with NaN for none
    failed: int
    reason: Message  # of the first that failed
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
            {name: int((holds == 0).sum()) for name, holds in verdicts.items() if np.isfinite(holds).any()},
        )


def assess(case: Case, of: Sequence[str], samples: int | None, seed: int, progress: Progress) -> Uncertainty:
    if not (not samples or 2 <= samples <= limits.MONTE_CARLO_SAMPLES) or seed < 0:
        mend = Message(
            "Give 2 to {limit} samples, or 0 for none, and a seed of 0 or more.",
            limit=limits.MONTE_CARLO_SAMPLES,
        )
        raise InputError(Message("the number of samples or the seed is out of range"), mend)
    model = bind(case)
    nodes = (
        [require_number(node, Message("it has no uncertainty")) for node in output_nodes(model.program, of)]
        if of
        else []
    )
    uncertain = {name: given for name, given in (model.inputs | model.pins).items() if given.uncertainty}
    if not uncertain:
        mend = Message('Give some, as in "t: {{value: 240, uncertainty: 2}}".')
        raise InputError(Message("no input or pin has an uncertainty"), mend, case.place)
    for name, given in uncertain.items():
        if model.program.nodes[name].domain.integer:
            cause = Message("{name} is a whole number, so it cannot have an uncertainty", name=name)
            raise InputError(cause, Message("Remove the uncertainty."), given.entry.place)
    trace = traced(model)
    for node in nodes:
        if trace[node.name] is None:
            raise CalculationError(
                Message("{name} has no value in this case", name=node.name), Message("Choose another quantity.")
            )
    nodes = nodes or output_nodes(model.program, [n for n in trace.results if isinstance(trace[n], float)])
    job = _Job(Calculator(model, nodes), tuple(uncertain))
    if samples is None:
        samples = _FEW_SAMPLES if job.calculator.chunk_rows < _SLOW else _SAMPLES
    stated = model.with_uncertainty
    kept = [stated.index(name) for name in uncertain]
    matrix = correlation_matrix(case.correlations, stated)[np.ix_(kept, kept)]
    sampling = _sampling(job, list(uncertain.values()), matrix, samples, seed, progress) if samples else None
    budgets = tuple(_budgets(job, list(uncertain.values()), matrix, trace))
    pairs = stated_pairs(without_names(case.correlations, model.measured), stated)
    return Uncertainty(trace, budgets, sampling, pairs)


def _budgets(job: _Job, uncertain: list[Given], matrix: Values, trace: Trace) -> Iterator[Budget]:
    """Differences show the shape of each result. Where it is smooth, and they bear it out, the exact slope is taken."""
    from calctrace.studies.exact_slopes import exact_slopes  # loads sympy, which worker processes do not need

    exact = exact_slopes(job.calculator.model, [node.name for node in job.calculator.outputs], job.names)
    trials = np.tile([given.typed.value for given in uncertain], (1 + PROBES * len(uncertain), 1))
    for index, given in enumerate(uncertain):
        trials[1 + PROBES * index : 1 + PROBES * (index + 1), index] = probes(given.typed.value, given.uncertainty)
    found = job(trials)
    for node, (centre, *results) in zip(job.calculator.outputs, found.values, strict=True):
        parts = []
        for name, given, probed in zip(job.names, uncertain, np.reshape(results, (-1, PROBES)), strict=True):
            value, shape = slope(centre, probed, given.typed.value, given.uncertainty)
            if math.isnan(value):
                cause = Message(
                    "{result} has no value once {name} changes either way: {reason}",
                    result=node.name,
                    name=name,
                    reason=found.reason or Message("it is absent"),
                )
                raise CalculationError(
                    cause, Message("Remove the uncertainty of {name}.", name=name), given.entry.place
                )
            part, derived = Contribution(trace.entries[name], value + 0.0, 0.0, shape), exact.get((node.name, name))
            if (
                derived
                and shape in ("smooth", "one-sided")
                and bears_out(value, derived.value, centre, given.uncertainty)
            ):
                part = replace(part, sensitivity=derived.value + 0.0, is_exact=True, formula=derived.formula)
            parts.append(part)
        amounts = np.array([part.sensitivity * given.uncertainty for part, given in zip(parts, uncertain, strict=True)])
        alone = math.hypot(*amounts)
        ratio = float((amounts / alone) @ (matrix - np.eye(len(parts))) @ (amounts / alone)) if alone else 0.0
        total = alone * math.sqrt(1 + ratio) if 1 + ratio > _CANCELLED else 0.0
        ranked = sorted(parts, key=lambda part: -part.amount)
        shares = tuple(replace(part, share=(part.amount / total) ** 2 if total else 0.0) for part in ranked)
        yield Budget(trace.entries[node.name], total, shares, ratio / (1 + ratio) if total else 0.0)


def _sampling(
    job: _Job, uncertain: list[Given], matrix: Values, samples: int, seed: int, progress: Progress
) -> Sampling:
    random, rows = np.random.default_rng(seed), job.calculator.chunk_rows
    means, deviations = [given.typed.value for given in uncertain], [given.uncertainty for given in uncertain]
    # The symmetric root, which unlike Cholesky's exists for a coefficient of 1 too.
    variances, mixes = np.linalg.eigh(matrix)
    root = mixes * np.sqrt(variances * (variances > _CANCELLED)) @ mixes.T
    sizes = (min(rows, samples - start) for start in range(0, samples, rows))
    parts = []
    with mapped(
        job, (means + random.standard_normal((size, len(means))) @ root * deviations for size in sizes)
    ) as results:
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
    return Sampling(
        samples, seed, failed, next((part.reason for part in parts if part.failed), NOTHING), spreads, chances
    )
