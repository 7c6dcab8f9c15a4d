"""Brings pieces of a formula to one unit: a declared one, or each other's."""

from collections.abc import Sequence
from dataclasses import replace

from calctrace.compile.dimensions import scales, temperatures
from calctrace.compile.dimensions.measure import Measure
from calctrace.errors import InputError
from calctrace.notation.units import Unit, describe, is_temperature, same_dimension

_EMPIRICAL = 'If the formula is an empirical fit, mark the step "empirical: true".'


class Converter:
    """Serves one formula, whose result is declared in `target`."""

    def __init__(self, target: Unit) -> None:
        self.target = target
        self.by_hand = False  # whether the author's own numbers were taken for a unit factor

    def into(self, measure: Measure, unit: Unit, subject: str) -> Measure:
        """`measure` in `unit`; `subject` is what asks for that unit."""
        if measure.bare:
            return measure
        if not same_dimension(measure.dimension, unit.dimension):
            raise InputError(
                f"{subject} must be {describe(unit.dimension)}, but {measure} is {describe(measure.dimension)}",
                f'Correct the formula or the unit; a constant can carry one, as in "9.81 [m/s2]". {_EMPIRICAL}',
            )
        measure = self._to_scale(measure, unit)
        if is_temperature(unit.dimension) and unit.thermal in ("celsius", "kelvin", "difference"):
            return temperatures.on_scale(measure, unit.thermal)
        return measure

    def _to_scale(self, measure: Measure, target: Unit | Measure) -> Measure:
        if scales.close(measure.scale, target.scale):
            return measure
        if scales.converts_by_hand(measure, target.scale):
            self.by_hand = True
            return replace(measure, scale=target.scale, by_hand=(), percent=target.percent, declared=False)
        if (rest := scales.without_hundreds(measure, target.percent)) is not None:
            self.by_hand, measure = True, rest
        scales.refuse_half_done(measure, target.parts)
        return replace(scales.rescaled(measure, target.scale), percent=target.percent)

    def aligned(self, measures: Sequence[Measure], verb: str) -> tuple[list[Measure], Measure]:
        """The pieces in one unit, and a measure that describes that unit. `verb` is add, compare or choose."""
        sized = [measure for measure in measures if not measure.bare]
        if not sized:
            return list(measures), replace(measures[0], constant=None, by_hand=())
        for other in sized[1:]:
            if not same_dimension(other.dimension, sized[0].dimension):
                raise InputError(
                    f"cannot {verb} {sized[0]}, which is {describe(sized[0].dimension)}, "
                    f"and {other}, which is {describe(other.dimension)}",
                    f"Correct the formula or the units. {_EMPIRICAL}",
                )
        common = self._common_unit(sized)
        numbers = [measure for measure in measures if measure.bare and measure.constant != 0]
        if numbers:
            common = self._adoptable(common, numbers, measures[0], verb)
        converted = [m if m.bare else self._to_scale(m, common) for m in measures]
        if verb != "add" and is_temperature(common.dimension):
            converted = temperatures.comparable(converted)
        return converted, common

    def _common_unit(self, sized: list[Measure]) -> Measure:
        first = replace(sized[0], constant=None)
        if all(scales.close(measure.scale, first.scale) for measure in sized):
            shared = tuple(own for own in first.by_hand if all(own in measure.by_hand for measure in sized))
            return replace(first, by_hand=shared, declared=any(measure.declared for measure in sized))
        for scale in (*(m.scale for m in sized), *(first.scale / own for own in first.by_hand)):
            if all(scales.close(m.scale, scale) or scales.converts_by_hand(m, scale) for m in sized):
                already = (m for m in sized if scales.close(m.scale, scale))
                return replace(
                    next(already, replace(first, declared=False, percent=0)), scale=scale, by_hand=(), constant=None
                )
        wanted = [self.target.scale] if same_dimension(self.target.dimension, first.dimension) else []
        wanted += [1.0] if first.dimensionless else []
        # A piece that may hold a conversion of its own cannot say what the common unit is.
        plain = [m for m in sized if not m.by_hand] or sized
        chosen = next((m for scale in wanted for m in plain if scales.close(m.scale, scale)), plain[0])
        scales.refuse_half_done(chosen, [part for other in sized if other is not chosen for part in other.parts])
        mixed = len({m.scale for m in sized if m.declared}) > 1
        return replace(chosen, constant=None, by_hand=(), declared=chosen.declared and not mixed)

    def _adoptable(self, common: Measure, numbers: list[Measure], first: Measure, verb: str) -> Measure:
        """The unit that bare numbers take beside `common`, refused where an author could mean another."""
        pure = replace(common, scale=1.0, parts=(), percent=0, by_hand=(), declared=True)
        if common.dimensionless:
            if scales.close(common.scale, 1):
                return common
            if not common.declared or scales.converts_by_hand(common, 1.0):
                return pure
            ones = [number for number in numbers if number.constant == 1 and verb == "add"]
            if ones and ones[0] is not first:
                raise InputError(
                    f"the 1 beside {common} may be a whole or one of its units",
                    'Write "1 [%]" (or its other unit) or "1 [1]".',
                )
            return pure if ones else common  # 1 - q is a fraction; 100 - q is a percentage
        like_target = same_dimension(common.dimension, self.target.dimension)
        expected = self.target.scale if like_target else 1.0
        if common.declared or scales.close(common.scale, expected) or scales.converts_by_hand(common, expected):
            return common
        raise InputError(
            f"the unit of {numbers[0]} beside {common} is not clear",
            'Give the number its unit, as in "5 [kPa]".',
        )
