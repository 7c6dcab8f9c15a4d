"""Checks a whole formula for the place where it stands.

A `Site` is the formula with all that surrounds it. A `Wording` is what the author could type there: the formula as
it is, or as an answer would edit it. `read` checks one wording, and either gives the tree to evaluate or raises a
`Question`, which `answers` takes from there.
"""

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

from calctrace.compile.dimensions import constants, scaling
from calctrace.compile.dimensions.calls import FormulaChecker
from calctrace.compile.dimensions.checker import Names
from calctrace.compile.dimensions.constants import Constant
from calctrace.compile.dimensions.converter import DIMENSIONS_ONLY, PIECE
from calctrace.compile.dimensions.mismatches import Mismatch
from calctrace.compile.dimensions.questions import Question, Reading
from calctrace.compile.dimensions.zeros import Sense
from calctrace.compile.program import HiddenFactor
from calctrace.errors import InputError, Place
from calctrace.functions import FIXED_COUNTS
from calctrace.notation import tree
from calctrace.notation.parser import parse_formula
from calctrace.notation.spans import spliced
from calctrace.notation.tree import Expr
from calctrace.notation.units import Unit, parse_unit
from calctrace.notation.values import Domain
from calctrace.read.spec import Formula
from calctrace.translation import Message, Text


class Wording(NamedTuple):
    """All that an answer may change."""

    text: str
    units: str = ""  # convert, as-written or empirical
    unit: str = ""  # where the step is declared anew
    declared: tuple[tuple[Place, str], ...] = ()  # the declarations of operands that get a new unit, with that unit


class Checked(NamedTuple):
    tree: Expr
    domain: Domain  # with what the formula shows: that it is a text, or a difference
    wording: Wording
    sample: float = 0.0
    senses: tuple[tuple[str, str], ...] = ()  # operands in K, and whether they are absolute or differences here
    remarks: tuple[Message, ...] = ()  # the conversions and constants that its numbers are taken for
    cautions: tuple[Message, ...] = ()
    hidden_factors: tuple[HiddenFactor, ...] = ()
    unitless_angles: tuple[str, ...] = ()
    meaning: Expr | None = None  # where `tree` without its conversions no longer says it all; see compile/restating.py
    keeps_units: bool = False  # it holds numbers that cannot be restated in other units
    converts_by_hand: bool = False  # a number is taken for a conversion, other than the 100 of a percentage


@dataclass(frozen=True)
class Site:
    """A formula where it stands."""

    formula: Formula
    tree: Expr  # resolved
    resolve: Callable[[Expr], Expr]
    domain: Domain
    units: str = ""
    takes_keys: bool = False  # it is the formula of a step, check or function, so `units` can stand beside it
    inferred: bool = False  # whether it is a number, a text or a truth follows from it
    variables: Mapping[str, Domain] = field(default_factory=dict)  # the parameters, if it defines a function
    declarations: Mapping[str, Place] = field(default_factory=dict)  # of the quantities that its own file declares

    @property
    def wording(self) -> Wording:
        return Wording(self.formula.text, self.units)


def read(site: Site, names: Names, wording: Wording) -> Checked:
    """As `attempt`, but wrong dimensions come before any other doubt, and constants such as g may put them right."""
    try:
        return attempt(site, names, wording)
    except Question:
        mismatch = _mismatch(site, names, wording, ())
        if mismatch is None:
            raise
    for selection in constants.selections(_resolved(site, wording)):
        if _mismatch(site, names, wording, selection) is None:
            return attempt(site, names, wording, selection)
    raise mismatch


def _mismatch(site: Site, names: Names, wording: Wording, selection: Sequence[Constant]) -> Mismatch | None:
    if wording.units == "empirical":
        return None
    try:
        attempt(site, names, wording._replace(units=DIMENSIONS_ONLY), selection)
    except Mismatch as mismatch:
        return mismatch
    except InputError:  # it is met again when the formula is read in earnest
        pass
    return None


def attempt(site: Site, names: Names, wording: Wording, selection: Sequence[Constant] = ()) -> Checked:
    """`selection` has the numbers that are taken for constants."""
    node = _resolved(site, wording)
    domain = replace(site.domain, unit=parse_unit(wording.unit)) if wording.unit else site.domain
    checker = FormulaChecker(_declared_anew(names, site, wording), wording.units, site.variables, selection)
    measure = checker.measure(node, domain.unit if domain.kind == "number" else None)
    if site.inferred and measure.kind != "number":
        domain = Domain(measure.kind, options=dict.fromkeys(measure.options, Text()))
    measure, sense = checker.into(measure, domain, Message("the result") if site.takes_keys else PIECE)
    findings = checker.findings
    return Checked(
        tree=scaling.finished(measure.tree, checker.zeros.shifts),
        domain=_with_sense(domain, sense),
        wording=wording,
        sample=measure.sample if checker.converter.converts else 0.0,
        senses=tuple(checker.zeros.senses.items()),
        remarks=tuple(dict.fromkeys(findings.remarks)),
        cautions=tuple(dict.fromkeys(findings.cautions)),
        hidden_factors=tuple(dict.fromkeys(findings.hidden_factors)),
        unitless_angles=tuple(dict.fromkeys(findings.unitless_angles)),
        meaning=_with_units(node, findings.given_units) if findings.given_units or findings.is_rewritten else None,
        keeps_units=findings.keeps_units,
        converts_by_hand=findings.converts_by_hand,
    )


def _resolved(site: Site, wording: Wording) -> Expr:
    if wording.text == site.formula.text:
        return site.tree
    return site.resolve(parse_formula(wording.text, FIXED_COUNTS))


def _declared_anew(names: Names, site: Site, wording: Wording) -> Names:
    if not wording.declared:
        return names
    units, anew = dict(wording.declared), {}
    for name, place in site.declarations.items():
        if place in units:
            anew[name] = replace(names.domains[name], unit=parse_unit(units[place]))
    return replace(names, domains=ChainMap(anew, cast(dict[str, Domain], names.domains)))


def _with_sense(domain: Domain, sense: Sense) -> Domain:
    if sense == "difference":
        return replace(domain, unit=domain.unit.as_difference())
    if sense == "point" and not domain.unit.offset:
        return replace(domain, unit=replace(domain.unit, sense="absolute"))
    return domain


def _with_units(node: Expr, given: dict[int, Unit]) -> Expr:
    if isinstance(node, tree.Number) and node.at in given:
        return replace(node, unit=given[node.at])
    return tree.rebuilt(node, lambda child: _with_units(child, given))


def reworded(site: Site, wording: Wording, reading: Reading) -> Wording | None:
    """`wording` with the edit of `reading` made. None where that edit cannot be made here."""
    if reading.declared:
        if not all(name in site.declarations for name, _ in reading.declared):
            return None
        declared = tuple((site.declarations[name], unit) for name, unit in reading.declared)
        return wording._replace(declared=tuple(dict.fromkeys(wording.declared + declared)))
    if reading.key is None:
        return wording._replace(text=spliced(wording.text, reading.splices))
    key, value = reading.key
    if not site.takes_keys:
        return None
    if key == "unit":
        return wording._replace(unit=value) if site.domain.kind == "number" else None
    if wording.units:
        return None
    return wording._replace(units="empirical" if key == "empirical" else value)
