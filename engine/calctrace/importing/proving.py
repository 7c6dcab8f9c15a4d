"""Runs the spec that was written, and sets each cell's value against the one that the workbook stores."""

import math
from dataclasses import dataclass, field
from pathlib import Path

from calctrace.compile.model import Model, bind
from calctrace.evaluate.solving.machine import Machine
from calctrace.importing.addresses import Address
from calctrace.importing.book import Fault, Stored
from calctrace.importing.calculation import Rule
from calctrace.importing.case_text import Expected
from calctrace.importing.draft import Draft
from calctrace.importing.outline import Quantity
from calctrace.importing.terms import TRUE
from calctrace.notation import tree
from calctrace.read.case import read_case
from calctrace.read.files import confined

Value = float | str | bool | None

_AGREEMENT = 1e-9  # of the value
_CANCELLATION = 1e-12  # of the greatest operand: a difference of near equals is no more exact than they are
_INEXACT = 1e-6  # Excel's Bessel functions and polynomial fits have about 8 digits
_INEXACT_FUNCTIONS = ("Jn", "Yn", "In", "Kn", "coefficient")
_ITERATIONS = 10  # times the change at which the workbook stops a loop, which is then still short of its limit
_INHERITED = 10  # times the error of an operand that agrees
_MOST_INHERITED = 1e-2  # of the value


@dataclass
class Proof:
    values: dict[Address, Value] = field(default_factory=dict)
    expected: dict[Address, Expected] = field(default_factory=dict)
    differing: dict[Address, Address] = field(default_factory=dict)  # each with the cell where its difference begins
    failing: list[Address] = field(default_factory=list)  # their formulas stop the run


def compiled(spec: Path, spec_text: str, case: Path, case_text: str) -> Model:
    """From the texts, as the files are not yet written."""
    with confined([spec.parent], {spec: spec_text.encode(), case: case_text.encode()}):
        return bind(read_case(case))


def converting(draft: Draft, model: Model) -> list[Quantity]:
    """The steps in which the compiler would convert a unit, and so change the workbook's arithmetic."""

    def converts(cell: Address) -> bool:
        slot, nodes = draft.outline.slots[cell], model.program.nodes
        names = (slot.full_name, slot.full_name.removesuffix(slot.quantity.name) + slot.quantity.condition_name)
        codes = (code for name in names if name in nodes for code in nodes[name].codes)
        parts = (part for code in codes for part in tree.walk(code.tree))
        return any(
            isinstance(it, tree.Converted) or (isinstance(it, tree.Number) and it.converts and it.at < 0)
            for it in parts
        )

    def samples(step: Quantity) -> list[Address]:
        ends = (step.cells[items[end]] for items in draft.wordings[step].values() for end in (0, -1))
        return [cell for cell in dict.fromkeys(ends) if cell]

    return [step for step in draft.wordings if any(map(converts, samples(step)))]


def proved(draft: Draft, model: Model) -> Proof:
    calculation, book, proof = draft.calculation, draft.outline.book, Proof()
    outcome = Machine(model).evaluate()
    for cell in calculation.cells:
        name = draft.outline.slot(cell).full_name
        number = float(outcome.values[name])
        proof.values[cell] = model.shown(name, number) if math.isfinite(number) else None
        is_step = calculation.cells[cell].role == "step"
        if is_step and proof.values[cell] is None and (calculation.cells[cell].when == TRUE or name in outcome.faults):
            proof.failing.append(cell)
    errors: dict[Address, float] = {}  # relative, of the cells that agree
    for cell, rule in calculation.cells.items():
        stored, value = book.value(cell), proof.values[cell]
        if stored is None or rule.role == "frozen" or not book.formula(cell):
            continue
        if isinstance(stored, float | bool) and isinstance(value, float | bool) and rule.kind == "number":
            tolerance = _tolerance(draft, cell, float(value), proof, errors)
            expected, agrees = Expected(float(stored), float(value), tolerance), abs(value - stored) <= tolerance
            if agrees and value != stored:
                errors[cell] = abs(value - stored) / max(abs(value), abs(stored))
        else:
            expected = Expected(_as_quantity(draft, rule, stored))
            agrees = expected.value == value
        if expected.value != "—":  # a case would read it as absent
            proof.expected[cell] = expected
        if not agrees:
            proof.differing[cell] = next((proof.differing[it] for it in rule.reads if it in proof.differing), cell)
    return proof


def _tolerance(draft: Draft, cell: Address, value: float, proof: Proof, errors: dict[Address, float]) -> float:
    """How far `value` may be from the stored one: the widest of the allowances that the cell has a reason for."""
    calculation, book = draft.calculation, draft.outline.book
    stored, rule = book.value(cell), calculation.rule(cell)
    assert isinstance(stored, float | bool)
    size = max(abs(value), abs(stored))
    if abs(value - stored) <= _AGREEMENT * size:
        return _AGREEMENT * size

    operands = [proof.values.get(read) for read in rule.reads]
    greatest_operand = max((abs(operand) for operand in operands if isinstance(operand, float)), default=0.0)
    operand_error = max((errors.get(read, 0.0) for read in rule.reads), default=0.0)
    allowances = [_CANCELLATION * greatest_operand, _inherited(operand_error, greatest_operand, size)]
    if cell in calculation.in_loops and book.iteration_step:
        allowances.append(_ITERATIONS * book.iteration_step)
    if _calls_inexact_function(rule):
        allowances.append(_INEXACT * size)
    return max(allowances)


def _inherited(operand_error: float, greatest_operand: float, size: float) -> float:
    """The allowance for a value of this `size`, whose operands agree only to the relative `operand_error`.

    1000.0001 - 1000 is 0.0001. If the first term is off by 1e-8 of itself, the result is off by 1e-5: a tenth of it.
    """
    error = _INHERITED * operand_error
    if operand_error < _INEXACT:  # so small an error may be set against the operands, where they cancel
        return error * max(size, greatest_operand)
    is_rounding_noise = size < _AGREEMENT  # such as the residual of a balance, which has no digits at all
    if error <= _MOST_INHERITED or is_rounding_noise:
        return error * size
    return 0.0  # an operand that is so far off excuses nothing


def _calls_inexact_function(rule: Rule) -> bool:
    return any(isinstance(part, tree.Call) and part.function in _INEXACT_FUNCTIONS for part in tree.walk(rule.formula))


def _as_quantity(draft: Draft, rule: Rule, stored: Stored) -> Value:
    """An error value is an absent quantity, and so is a text that stands in place of a number."""
    if isinstance(stored, Fault) or (stored is False and "FALSE" in rule.fillers):
        return None
    if isinstance(stored, str):
        return draft.calculation.spelling(stored) if rule.kind == "text" and stored.strip() else None
    return bool(stored) if rule.kind == "truth" and stored in (0, 1) else stored
