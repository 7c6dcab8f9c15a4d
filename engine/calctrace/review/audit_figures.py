"""What a case says for an audit: the printed figures, and how far look-ups may be off."""

from dataclasses import dataclass

from calctrace.compile.model import Model, find_node
from calctrace.compile.program import Node
from calctrace.errors import InputError, Problems, located
from calctrace.notation.numbers import split_quantity
from calctrace.notation.units import Unit
from calctrace.notation.values import Domain
from calctrace.read.entries import Entry
from calctrace.read.yaml_tree import Scalar
from calctrace.review.allowance import rounding_of
from calctrace.translation import Message, Translatable

# Editions of the steam tables differ by about half of this in enthalpy; interpolating by hand adds the rest.
DEFAULT_ALLOWANCE = 0.001


@dataclass(frozen=True)
class Figure:
    typed: str
    value: float  # in the declared unit
    rounding: float  # half a unit of the last digit; 0 for texts and counts
    digits: str  # for a formula's worked line: with a decimal point, or empty where the unit was converted
    note: Translatable


@dataclass(frozen=True)
class Allowances:
    steam: float
    tables: float


def read_figures(model: Model) -> tuple[dict[str, Figure], Allowances]:
    problems = Problems()
    figures, fractions = {}, {"steam": DEFAULT_ALLOWANCE, "tables": DEFAULT_ALLOWANCE}
    for name, entry in model.case.printed.items():
        with problems.gathering(entry.place):
            figures[name] = _figure(find_node(model.program, name, "input", "step"), entry)
    for kind, source in model.case.allowances.items():
        with problems.gathering(source.place):
            fractions[kind] = _fraction(kind, source)
    for node in model.program.nodes.values():
        with problems.gathering():
            step_allowance(node, 1.0)
    problems.raise_any()
    return figures, Allowances(**fractions)


def magnitude(value: float, unit: Unit) -> float:
    """What a relative allowance is a part of. A temperature counts from absolute zero, as 0 °C is no less uncertain."""
    return abs(value + unit.offset / unit.scale)


def step_allowance(node: Node, value: float) -> float:
    """The allowance that a step states for itself, in its unit."""
    if node.allowance is None:
        return 0.0
    with located(node.allowance.place):
        if node.domain.kind != "number":
            raise InputError(
                Message("{name} is not a number, so it has no allowance", name=node.name), Message("Remove it.")
            )
        return node.domain.amount(node.name, node.allowance.text, magnitude(value, node.domain.unit))


def _figure(node: Node, entry: Entry) -> Figure:
    if entry.value is None:
        raise InputError(Message("{name} has no value", name=node.name), Message('Add "value:".'))
    text, domain = entry.value.text.strip(), node.domain
    with located(entry.value.place):
        typed = domain.convert(node.name, text)
    if domain.kind != "number":
        return Figure(text, typed.value, 0.0, "", entry.note)
    number = split_quantity(text)[0]
    rounding = 0.0 if domain.integer else rounding_of(number) * abs(typed.factor)
    digits = "" if typed.unit else f"{abs(number):g}".replace("e+", "e")
    return Figure(text, typed.value, rounding, digits, entry.note)


def _fraction(kind: str, source: Scalar) -> float:
    number, spelling = split_quantity(source.text)
    if number and "%" not in spelling:
        cause = Message("the {kind} allowance serves look-ups in many units, so it must be relative", kind=kind)
        raise InputError(cause, Message('Write it like "0.1 rel%", or give one step its own "allowance" in the spec.'))
    return Domain().amount(Message("the {kind} allowance", kind=kind), source.text, 1.0) if number else 0.0
