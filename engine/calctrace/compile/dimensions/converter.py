"""Brings pieces of a formula to one unit: a declared one, or each other's.

For `D / 3.6 + G`, declared in kg/s with D in t/h, `aligned` chooses kg/s and sends each term to `scaled`. That sees
that the first term would be converted and has a number in it. The number is the conversion, so nothing is left to do.
Had it been 0.9, the author would have been asked.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from calctrace.compile.dimensions import (
    addends,
    as_written,
    conversions,
    ice_points,
    mismatches,
    multipliers,
    scaling,
    turns,
)
from calctrace.compile.dimensions.conversions import HandConversion
from calctrace.compile.dimensions.measure import (
    ROUNDING_NOISE,
    Measure,
    Operand,
    Role,
    Verb,
    close,
    is_power_of_ten,
)
from calctrace.compile.dimensions.questions import TERM, ends
from calctrace.compile.dimensions.zeros import Zeros, loosened
from calctrace.compile.program import HiddenFactor
from calctrace.deferred import amended
from calctrace.notation import tree
from calctrace.notation.numbers import format_number
from calctrace.notation.units import (
    ANGLES,
    PURE,
    TEMPERATURE,
    ZERO_CELSIUS,
    Unit,
    Words,
    in_si,
    parse_unit,
    power_of,
    same_dimension,
    unit_of,
)
from calctrace.translation import Message

DIMENSIONS_ONLY = "dimensions"  # a mode that converts nothing and asks nothing, to see whether the dimensions agree
PIECE = Message("it")  # the subject of a piece that has no name


@dataclass
class Findings:
    """What checking a formula shows, beside its tree."""

    remarks: list[Message] = field(default_factory=list)  # what its numbers are taken for
    cautions: list[Message] = field(default_factory=list)
    hidden_factors: list[HiddenFactor] = field(default_factory=list)
    unitless_angles: list[str] = field(default_factory=list)  # inputs with no unit that sin or cos takes
    given_units: dict[int, Unit] = field(default_factory=dict)  # of bare numbers, by their place in the text
    keeps_units: bool = False  # it holds only in its declared units, so a report cannot restate it in others
    is_rewritten: bool = False  # a call such as celsius(t) is written out
    converts_by_hand: bool = False  # a number converts something other than a percentage
    takes_off_32: bool = False  # from a temperature in °F


class Converter:
    """Serves one formula. `mode` is its `units`, or empirical, or empty, or DIMENSIONS_ONLY."""

    def __init__(self, mode: str, atmosphere: float) -> None:
        self.zeros, self.findings = Zeros(atmosphere), Findings()
        self._declared_units: dict[int, Unit] = {}  # by an operand's key; an empirical step works without them
        self.set_mode(mode)

    def set_mode(self, mode: str) -> None:
        self.mode = mode
        self.converts = self.zeros.strict = mode in ("", "convert")
        self.asks = mode != DIMENSIONS_ONLY

    def quantity(
        self, node: tree.Expr, unit: Unit, sample: float, declared: bool = True, role: Role = "quantity"
    ) -> Measure:
        working_unit = unit
        if self.mode == "empirical" and not _is_angle(unit):
            working_unit = PURE
        elif unit.words == parse_unit("1/min").words and isinstance(node, tree.Name):  # as drawings give a speed
            working_unit = amended(unit, words=parse_unit("rpm").words)
        wrapped = scaling.operand(node, working_unit)
        self._declared_units[wrapped.key] = unit
        return Measure(
            wrapped,
            unit=working_unit,
            declared=declared,
            share=_share(working_unit),
            sample=sample,
            scale_terms=self.zeros.terms_of(wrapped, role),
            absolute=float(working_unit.sense == "absolute"),
            difference=float(working_unit.sense == "difference"),
        )

    def declared_units(self, pieces: Sequence[Measure]) -> list[tuple[Measure, Unit]]:
        """Those of the pieces that are single quantities, each with the unit that it is declared in."""
        operands = [(piece, piece.tree.key) for piece in pieces if piece.declared and isinstance(piece.tree, Operand)]
        return [(piece, self._declared_units.get(key, PURE)) for piece, key in operands]

    def in_unit(self, number: Measure, unit: Unit) -> Measure:
        """A piece of bare numbers that takes a unit."""
        digits = tree.unbracketed(number.tree)
        if isinstance(digits, tree.Unary):
            digits = digits.operand
        if unit.words and (number.constant != 0 or unit.offset):
            if isinstance(digits, tree.Number) and digits.at >= 0:
                self.findings.given_units[digits.at] = unit
            else:
                self.findings.keeps_units = True
        return self.quantity(number.tree, amended(unit, sense=""), number.sample * unit.scale, False, "number")

    def scaled(self, measure: Measure, unit: Unit, subject: Message, is_mixed: bool = False) -> Measure:
        """`measure` in the scale of `unit`. `is_mixed` says that it meets a term in another unit."""
        is_radians = measure.has_pi and not any(unit.dimension)  # π is never degrees
        if measure.bare and not is_radians:
            self.in_unit(measure, unit)
            return amended(measure, sample=measure.sample * unit.scale)
        if measure.bare and self.converts:
            measure = self.quantity(measure.tree, parse_unit("rad"), measure.sample, False)
        measure = self.with_percentages_converted(measure, power_of(unit.words, "%"))
        if self.mode != "empirical" and not same_dimension(measure.unit.dimension, unit.dimension):
            raise mismatches.of_result(measure, unit, subject)
        if not self.converts:
            return as_written.angle_scaled(measure, unit) if measure.computed_angle else measure
        if measure.derivative_numbers:
            measure = self._with_derivative_numbers(measure, unit)
        measure = self._with_hand_conversions(measure, unit, is_mixed)
        if turns.lacks_circle(measure, unit):
            raise turns.turn_question(measure, unit)
        is_converted = measure.converted or not close(measure.unit.scale, unit.scale)
        if not self.mode:
            multipliers.require_clear_hundred(measure)
            if numbers := multipliers.doubtful(measure, unit, is_converted or is_mixed):
                raise multipliers.factor_question(measure, unit, TERM if subject is PIECE else subject, numbers)
        if measure.unitless_inputs and not close(measure.unit.scale, unit.scale):
            self._note_hidden_factor(measure, unit)
        return amended(scaling.rescaled(measure, unit), converted=is_converted, share=_share(unit))

    def with_percentages_converted(self, measure: Measure, wanted_percents: float = 0.0) -> Measure:
        """Even `units: convert` leaves the 100 of q / 100 its meaning."""
        if measure.bare or not measure.numbers or self.mode in ("as-written", "empirical"):
            return measure
        for made in list(conversions.of_percentages(measure, wanted_percents)):
            self.findings.given_units[made.numbers[0].at] = parse_unit("%")
            measure = self._taken(measure, made)
        return measure

    def _with_hand_conversions(self, measure: Measure, unit: Unit, is_mixed: bool, whole_only: bool = False) -> Measure:
        """Numbers are looked at only where they would otherwise be asked about, so no other formula changes."""
        is_converted = is_mixed or measure.converted or not close(measure.unit.scale, unit.scale)
        if self.mode or not multipliers.doubtful(measure, unit, is_converted):
            return measure
        for made in conversions.made_by_hand(measure, unit, whole_only):
            self.findings.keeps_units = self.findings.converts_by_hand = True
            measure = self._taken(measure, made)
        return measure

    def _taken(self, measure: Measure, made: HandConversion) -> Measure:
        self.findings.remarks.append(made.remark)
        return conversions.after(measure, made)

    def _with_derivative_numbers(self, measure: Measure, unit: Unit) -> Measure:
        """The numbers inside derivative(y, x) count as pure ones, unless they may settle a doubt about 2π."""
        merged = amended(measure, numbers=(*measure.numbers, *measure.derivative_numbers), derivative_numbers=())
        if turns.lacks_circle(measure, unit):
            return merged
        if not self.mode:
            for made in conversions.made_by_hand(amended(merged, numbers=measure.derivative_numbers), unit):
                caution = Message(
                    "Inside a derivative every number is a pure one. If {remark}, divide the result by {factor}.",
                    remark=made.remark,
                    factor=format_number(made.conversion.factor, 4),
                )
                self.findings.cautions.append(caution)
        return measure

    def _note_hidden_factor(self, measure: Measure, unit: Unit) -> None:
        """An input such as 0.01 or 1000 is seldom a conversion, unless it is the whole one and nobody has said so."""
        needed = [one for one in conversions.partial(measure, unit) if not is_power_of_ten(one.factor)]
        for one in conversions.whole(measure, unit):
            if not (self.mode == "convert" and is_power_of_ten(one.factor)):
                needed.insert(0, one)
        factors = tuple(one.as_factor() for one in needed)
        self.findings.hidden_factors.append(HiddenFactor(measure.unitless_inputs, factors))

    def aligned(self, pieces: Sequence[Measure], verb: Verb, wanted: Unit | None) -> tuple[list[Measure], Unit]:
        """The pieces in one unit, and that unit. `wanted` is the unit that they go straight to, if any."""
        first = next(piece for piece in pieces if not piece.bare)
        for other in pieces:
            if not (other.bare or same_dimension(other.unit.dimension, first.unit.dimension)):
                raise mismatches.of_terms(first, other, verb, wanted)
        if wanted and not same_dimension(wanted.dimension, first.unit.dimension):
            wanted = None
        if first.dimensionless:
            pieces = [self._as_ratio(piece, pieces, wanted) for piece in pieces]
        if not self.converts:
            unit = addends.neighbour(pieces).unit
            return self._as_written(pieces, unit, verb), unit
        if any(piece.is_bare_addend for piece in pieces):
            pieces = self._with_clear_addends(pieces, verb, wanted)
            unit = addends.neighbour(pieces).unit
        else:
            unit = _common_unit(pieces, wanted)
        # Terms that go straight to the step's unit are each converted to that, whatever the others are in.
        goes_straight = wanted is not None and verb != "compare"
        if not goes_straight and _are_mixed(pieces):
            pieces = [piece if piece.bare else self._prepared(piece, unit) for piece in pieces]
        is_mixed = not goes_straight and _are_mixed(pieces)
        return [
            self._beside(piece, unit, pieces) if piece.bare else self.scaled(piece, unit, PIECE, is_mixed)
            for piece in pieces
        ], unit

    def _prepared(self, piece: Measure, unit: Unit) -> Measure:
        """A term whose number brings it to the others' unit casts no doubt on their numbers."""
        return self._with_hand_conversions(piece, unit, is_mixed=True, whole_only=True)

    def _with_clear_addends(self, pieces: Sequence[Measure], verb: Verb, wanted: Unit | None) -> Sequence[Measure]:
        """In `p / 1000 + 101.3` the first term has converted itself, and so the unit of 101.3 is clear."""
        rivals = addends.rivals(pieces, verb, wanted)
        if not rivals:
            return pieces
        beside = addends.neighbour(pieces)
        if wanted or beside.declared or beside.dimensionless or verb == "compare":
            for unit in [beside.unit] if beside.declared else rivals:
                pieces = [piece if piece.bare else self._prepared(piece, unit) for piece in pieces]
        if rivals := addends.rivals(pieces, verb, wanted):
            raise addends.addend_question(pieces, rivals, wanted)
        return pieces

    def _as_ratio(self, piece: Measure, pieces: Sequence[Measure], wanted: Unit | None) -> Measure:
        """π beside an angle is in radians, and l / d with l in m and d in mm is a pure number."""
        if piece.bare:
            is_angle = any(power_of(other.unit.words, *ANGLES) for other in pieces)
            if piece.has_pi and (is_angle or any(not close(other.unit.scale, 1) for other in pieces)):
                radians = self.quantity(piece.tree, parse_unit("rad" if is_angle else ""), piece.sample, False)
                return amended(radians, computed_angle=is_angle)
            return piece
        units = [wanted or PURE, *(other.unit for other in pieces if other.declared)]
        piece = self.with_percentages_converted(piece, max(power_of(unit.words, "%") for unit in units))
        if piece.declared or power_of(piece.unit.words, *ANGLES) or not self.converts:
            return piece
        unit = unit_of(piece.share) if piece.percents >= 0 else PURE  # nobody means 1/%
        if unit.words and close(piece.unit.scale, unit.scale):
            return piece
        return self.scaled(piece, unit, PIECE)

    def _beside(self, number: Measure, unit: Unit, pieces: Sequence[Measure]) -> Measure:
        """A bare number beside a temperature is one on the same scale, or a difference."""
        taken = self.in_unit(number, unit)
        zeros = (zero for piece in pieces for term in piece.scale_terms for zero in term.zeros if zero is not None)
        options = (*dict.fromkeys(zeros), None)
        if number.constant == 32 and parse_unit("degF").offset in options:
            self.findings.takes_off_32 = True
        return amended(taken, scale_terms=tuple(term._replace(zeros=options) for term in taken.scale_terms))

    def _as_written(self, pieces: Sequence[Measure], unit: Unit, verb: Verb) -> list[Measure]:
        self.findings.cautions += as_written.cautions([declared for _, declared in self.declared_units(pieces)], verb)
        if any(piece.computed_angle for piece in pieces):
            pieces = [piece if piece.bare else as_written.angle_scaled(piece, unit) for piece in pieces]
        return [self._beside(piece, unit, pieces) if piece.bare else piece for piece in pieces]

    def summed(self, node: Operand, terms: Sequence[Measure], weights: Sequence[float], common: Measure) -> Measure:
        """The sum `node` of `terms`, which are aligned. `common` describes their unit."""
        weighted = list(zip(terms, weights, strict=True))
        scale_terms = [part.times(weight) for term, weight in weighted for part in loosened(term).scale_terms]
        total = amended(common, sample=sum(term.sample * weight for term, weight in weighted))
        if common.unit.dimension == TEMPERATURE and (moved := ice_points.moved_by_hand(node, scale_terms, common)):
            for number in moved.numbers:
                self.findings.given_units.pop(ends(number.operand)[0], None)
            if moved.scale.offset != ZERO_CELSIUS:  # 460 would be wrong for the temperature restated in °C
                self.findings.keeps_units = True
            is_absolute = not any(term.has_offset for term in moved.terms)
            return amended(total, scale_terms=moved.terms, absolute=float(is_absolute), difference=0.0)
        of_absolutes = [term.weight for term in scale_terms if term.is_absolute]
        if of_absolutes and abs(math.fsum(of_absolutes)) < ROUNDING_NOISE * abs(of_absolutes[0]):
            total = amended(total, absolute=0.0, difference=1.0)
        return amended(total, scale_terms=tuple(scale_terms))


def _is_angle(unit: Unit) -> bool:
    return bool(power_of(unit.words, *ANGLES)) and not any(unit.dimension)


def _share(unit: Unit) -> Words:
    """The words of a unit such as % or mg/kg; none for any other."""
    if any(unit.dimension) or _is_angle(unit) or close(unit.scale, 1):
        return ()
    return unit.words


def _are_mixed(pieces: Sequence[Measure]) -> bool:
    scale = addends.neighbour(pieces).unit.scale
    return not all(piece.bare or close(piece.unit.scale, scale) for piece in pieces)


def _common_unit(pieces: Sequence[Measure], wanted: Unit | None) -> Unit:
    """The first declared unit; but pieces in several units meet in the wanted one, or in SI if none is declared."""
    first, is_mixed = addends.neighbour(pieces), _are_mixed(pieces)
    if wanted and (is_mixed or not first.declared):
        return wanted
    if is_mixed and (not first.declared or any(piece.computed_angle for piece in pieces)):
        return parse_unit("rad") if _is_angle(first.unit) else in_si(first.unit)
    return first.unit
