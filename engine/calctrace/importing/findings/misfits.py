"""Findings where a formula does not fit the units in the labels."""

import math
from collections.abc import Iterator

from calctrace.importing import grammar
from calctrace.importing.addresses import Address
from calctrace.importing.draft import Draft
from calctrace.importing.findings.remark import Finding, shown
from calctrace.importing.measures import Measure, Misfit, Unmarked
from calctrace.importing.units import Units
from calctrace.notation.units import si_unit
from calctrace.translation import Message


def misfits(draft: Draft, units: Units) -> Iterator[Finding]:
    for cell in sorted(units.misfits, key=draft.outline.book.position):
        yield Finding([cell], _text(units.misfits[cell], cell))


def typed_degrees(draft: Draft) -> Iterator[Finding]:
    """SIN(30), which is -0.988."""
    for cell, node in draft.calculation.formulas.trees.items():
        for part in grammar.walk(node):
            match part:
                case grammar.Function("SIN" | "COS" | "TAN", (grammar.Constant(float(angle)),)) if angle > math.tau:
                    text = Message("It takes {angle} for radians, though that looks like degrees.", angle=shown(angle))
                    yield Finding([cell], text)
                    break


def _text(misfit: Misfit | Unmarked, cell: Address) -> Message:
    if isinstance(misfit, Unmarked):
        angle = misfit.cell.address.seen_from(cell)
        return Message("It takes {angle} for radians, but that is labelled in degrees.", angle=angle)
    first, second = _unit(misfit.first), _unit(misfit.second)
    if misfit.ratio and misfit.is_result:
        if misfit.ratio > 1:
            return Message(
                "By the labels' units it is {ratio} times too small for {unit}.",
                ratio=shown(misfit.ratio, 6),
                unit=first,
            )
        return Message(
            "By the labels' units it is {ratio} times too large for {unit}.",
            ratio=shown(1 / misfit.ratio, 6),
            unit=first,
        )
    if misfit.ratio:
        ratio = shown(max(misfit.ratio, 1 / misfit.ratio), 6)
        return Message(
            "By the labels' units, it adds or compares terms that are {ratio} times apart: {first} and {second}.",
            ratio=ratio,
            first=first,
            second=second,
        )
    if misfit.is_result:
        return Message(
            "It is labelled {labelled}, but by the labels' units its formula gives {computed}.",
            labelled=first,
            computed=second,
        )
    return Message("By the labels' units, it adds or compares {first} and {second}.", first=first, second=second)


def _unit(measure: Measure) -> Message | str:
    if not any(measure.unit.dimension) and measure.unit.scale == 1:
        return Message("a pure number")
    return measure.unit.text if len(measure.unit.words) <= 3 else si_unit(measure.unit.dimension)
