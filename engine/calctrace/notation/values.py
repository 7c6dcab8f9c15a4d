"""What a quantity may hold, and how typed text becomes such a value.

Every value is a float at run time: yes and no are 1 and 0, a text is its code, and NaN is absent.
"""

import functools
import hashlib
import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from calctrace.errors import Answer, InputError, Place, Problems, question
from calctrace.notation.names import folded, suggestion
from calctrace.notation.numbers import REPORT_DIGITS, format_number, in_each_language, split_quantity
from calctrace.notation.units import (
    ANGLES,
    ATMOSPHERE,
    PURE,
    TURNS,
    Unit,
    conversion,
    currencies_in,
    describe,
    is_temperature,
    parse_unit,
    power_of,
    same_dimension,
    with_degrees_of_temperature,
    with_words,
)
from calctrace.translation import Message, Text, joined

_TRUTHS = {"true": 1.0, "yes": 1.0, "да": 1.0, "1": 1.0, "false": 0.0, "no": 0.0, "нет": 0.0, "0": 0.0}


def text_code(text: str) -> float:
    """The number that stands for a text in arrays: 44 bits of its hash, well within a float's digits."""
    return float(int(hashlib.sha256(text.encode(errors="replace")).hexdigest()[:11], 16))


class Typed(NamedTuple):
    """A value with how it was reached: value = number * factor + shift."""

    value: float
    number: float = 0.0
    unit: Unit | None = None  # as typed, where that needed converting
    factor: float = 1.0
    shift: float = 0.0


@dataclass(frozen=True)
class Domain:
    kind: str = "number"  # number, text or boolean
    unit: Unit = PURE
    options: dict[str, Text] = field(default_factory=dict)  # the texts allowed, with their titles
    low: float = -math.inf
    high: float = math.inf
    above: float = -math.inf
    integer: bool = False
    atmosphere: float = ATMOSPHERE
    asks: bool = False  # rather than take °C for a temperature where it may be a difference; format 1 only warns

    def read(self, name: str, text: str) -> Typed:
        """The value of `text` in the declared unit, refused if it is not allowed here."""
        typed = self.convert(name, text)
        self.require(name, typed.value)
        return typed

    def convert(self, name: str, text: str) -> Typed:
        """As `read`, but with no regard to the range."""
        if self.kind == "text":
            return Typed(text_code(self.option(name, text)))
        if self.kind == "boolean":
            if text.strip().casefold() not in _TRUTHS:
                raise InputError(
                    Message('{name} is true or false, not "{text}"', name=name, text=text),
                    Message("Write true or false."),
                )
            return Typed(_TRUTHS[text.strip().casefold()])
        number, spelling = split_quantity(text)
        if not spelling:
            return Typed(float(number))
        unit = self._as_meant(parse_unit(spelling))
        self._require_clear_turns(name, float(number), unit)
        factor, shift = self._by_range(name, float(number), unit).conversion_from(name, unit, text)
        if math.isclose(factor, 1, rel_tol=1e-14) and not shift:
            return Typed(float(number))
        value = float(f"{float(number) * factor + shift:.15g}")
        if not math.isfinite(value):
            raise InputError(Message('"{text}" is too large', text=text), Message("Keep numbers below 1e308."))
        return Typed(value, float(number), unit, factor, shift)

    def _as_meant(self, unit: Unit) -> Unit:
        """A "град" is a degree of temperature where only that fits this quantity."""
        other = with_degrees_of_temperature(unit)
        return other if other and same_dimension(other.dimension, self.unit.dimension) else unit

    def conversion_from(self, name: str, unit: Unit, text: str) -> tuple[float, float]:
        """(factor, shift) from `unit`, which the user typed as part of `text`."""
        unit = self._as_meant(unit)
        if not same_dimension(unit.dimension, self.unit.dimension):
            wanted = describe(self.unit.dimension)
            given_in, declared_in = currencies_in(unit.dimension), currencies_in(self.unit.dimension)
            if given_in and declared_in and given_in != declared_in:
                raise InputError(
                    Message(
                        '{name} is in {unit}, but "{text}" is in another currency',
                        name=name,
                        unit=self.unit.text,
                        text=text,
                    ),
                    Message(
                        "Give it in {unit}, or make the rate of exchange an input of the spec.", unit=self.unit.text
                    ),
                )
            if power_of(unit.words, "m") == 3 * power_of(self.unit.words, "nm³") != 0:
                cause = Message('{name} is in {unit}, but "{text}" has m3', name=name, unit=self.unit.text, text=text)
                raise InputError(
                    cause, Message("If these are normal cubic metres, at 0 °C and 101.325 kPa, write nm3 for m3.")
                )
            raise InputError(
                Message(
                    '{name} is {wanted}, but "{text}" is {found}',
                    name=name,
                    wanted=wanted,
                    text=text,
                    found=describe(unit.dimension),
                ),
                Message("Give it in {unit} or a unit of that kind.", unit=self.unit.text)
                if self.unit.text
                else Message("Drop the unit."),
            )
        angles, turns = (power_of(with_words(unit.words, self.unit.words, -1), *kind) for kind in (ANGLES, TURNS))
        if angles + turns and angles:
            if angles > 0:
                cause = Message('"{text}" has an angle in its unit, unlike {name}', text=text, name=name)
            else:
                cause = Message('"{text}" has no angle in its unit, unlike {name}', text=text, name=name)
            mend = (
                Message("Give it in {unit}.", unit=self.unit.text)
                if self.unit.text
                else Message("Give a plain number.")
            )
            raise InputError(cause, mend)
        if self.asks and power_of(unit.words, "rpm") and self.unit.words == parse_unit("1/s").words:
            cause = Message(
                '"{text}" for {name}, which is in {unit}, may be meant as turns or as radians',
                text=text,
                name=name,
                unit=self.unit.text,
            )
            raise InputError(
                cause,
                Message(
                    'Give it in {unit}, or in the spec declare {name} in "Hz" or "rad/s".',
                    unit=self.unit.text,
                    name=name,
                ),
            )
        if self.asks and self.doubts(unit):
            raise InputError(
                Message(
                    '"{text}" for {name}, which is in {unit}, may be a temperature or a difference',
                    text=text,
                    name=name,
                    unit=self.unit.text,
                ),
                Message(
                    'Give it in {unit}, or in the spec declare {name} in "{unit} abs" or "delta_{unit}".',
                    unit=self.unit.text,
                    name=name,
                ),
            )
        factor, shift = conversion(unit, self.unit, self.atmosphere)
        return factor * math.tau**-angles, shift

    def doubts(self, unit: Unit) -> bool:
        """Whether a value in `unit` may be meant as a temperature or as a difference."""
        return bool(unit.offset) and is_temperature(unit.dimension) and not (self.unit.offset or self.unit.sense)

    def _by_range(self, name: str, number: float, unit: Unit) -> "Domain":
        """The domain with the one sense that its range leaves to a value in °C or °F; otherwise the question."""
        if not (self.asks and self.doubts(unit) and is_temperature(self.unit.dimension)):
            return self
        values = {}
        for sense in ("absolute", "difference"):
            domain = replace(self, unit=replace(self.unit, sense=sense))
            factor, shift = conversion(unit, domain.unit)
            if domain.floor <= (value := number * factor + shift) <= self.high and value > self.above:
                values[sense] = value
        if len(values) < 2:
            return replace(self, unit=replace(self.unit, sense=next(iter(values), "absolute")))
        readings = {
            Message("it is a temperature"): values["absolute"],
            Message("it is a difference"): values["difference"],
        }
        advice = Message(
            'To settle it for every case, declare it in the spec in "{unit} abs" or "delta_{unit}".',
            unit=self.unit.text,
        )
        raise self._question(name, number, unit, readings, advice)

    def _require_clear_turns(self, name: str, number: float, unit: Unit) -> None:
        if self.asks and power_of(unit.words, "rpm") and self.unit.words == parse_unit("1/s").words:
            turns = number * unit.scale
            readings = {Message("it counts turns"): turns, Message("it is an angular speed"): math.tau * turns}
            advice = Message('To settle it for every case, declare it in the spec in "Hz" or "rad/s".')
            raise self._question(name, number, unit, readings, advice)

    def _question(
        self, name: str, number: float, unit: Unit, readings: dict[Message, float], advice: Message
    ) -> InputError:
        """`readings` has the value in the declared unit that each gives."""
        answers = []
        for reading, value in readings.items():
            typed = f"{format_number(value, 12)} {self.unit.text}"
            figure = in_each_language(value, REPORT_DIGITS)
            outcome = Message("{name} = {value} {unit}", name=name, value=figure, unit=self.unit.label)
            edit = Message("write  {answer}", answer=typed)
            answers.append(Answer(reading, Place(""), typed, outcome=outcome, instruction=edit))
        cause = Message(
            "{name} is in {unit}, so {number} {given} can be read in two ways",
            name=name,
            unit=self.unit.text,
            number=format_number(number, 12),
            given=unit.label,
        )
        return Problems([question(cause, None, answers, advice)]).error()

    def amount_of_typed(self, name: str, text: str, typed: Typed) -> float:
        """As `amount`, where "1 rel%" is of the value as typed: 0.1 psi of 10 psig, though that is 24.7 psia."""
        return self.amount(name, text, typed.number * typed.factor if typed.shift else typed.value)

    def amount(self, name: str, text: str, of: float) -> float:
        """A tolerance or an uncertainty: a difference in any fitting unit, or "0.5 rel%" of a value."""
        number, spelling = split_quantity(text)
        if number < 0:
            raise InputError(Message('"{text}" is negative', text=text), Message("Give a size of zero or more."))
        if spelling.replace(" ", "").casefold() in ("rel%", "отн%", "отн.%"):
            return float(number) / 100 * abs(of)
        if spelling == "%" and self.unit.text != "%":
            raise InputError(
                Message('"{text}" is ambiguous for {name}', text=text, name=name),
                Message('Write "{number} rel%" for a relative size.', number=number),
            )
        unit = parse_unit(spelling) if spelling else self.unit
        return float(number) * Domain(unit=self.unit.as_difference()).conversion_from(name, unit, text)[0]

    def option(self, name: str, text: str) -> str:
        text = text.strip()
        if text in self.options or not self.options:
            return text
        alike = [option for option in self.options if folded(option) == folded(text)]
        if len(alike) == 1 and alike[0].casefold() == text.casefold():
            return alike[0]
        raise InputError(
            Message('"{text}" is not an option of {name}', text=text, name=name), suggestion(text, self.options)
        )

    @property
    def floor(self) -> float:
        """The least value allowed; a temperature is bounded by absolute zero too, and a gauge pressure by a vacuum."""
        if not self.unit.offset and (self.unit.sense != "absolute" or not is_temperature(self.unit.dimension)):
            return self.low
        return max(self.low, -self.unit.zero(self.atmosphere) / self.unit.scale)

    @functools.cached_property
    def is_bounded(self) -> bool:
        return self.integer or any(map(math.isfinite, (self.low, self.high, self.above)))

    def require(self, name: Message | str, value: float) -> None:
        if value < self.floor or value > self.high or value <= self.above:
            bounds = self.range_text() or Message("above absolute zero")
            raise InputError(
                Message("{quantity} is outside its range", quantity=self._stated(name, value)),
                Message("Give a value {bounds}; check its unit too.", bounds=bounds),
            )
        if self.integer and value != round(value):
            cause = Message("{quantity} is not a whole number", quantity=self._stated(name, value))
            raise InputError(cause, Message("Give a whole number."))

    def _stated(self, name: Message | str, value: float) -> Message:
        return joined(" = ", [name, f"{format_number(value, 10)} {self.unit.text}".strip()])

    def range_text(self) -> Message:
        """Such as "from 0 up to 350 degC"; empty where there are no bounds."""
        bounds = []
        if math.isfinite(self.above):
            bounds.append(Message("above {bound}", bound=format_number(self.above, 10)))
        if math.isfinite(self.low):
            bounds.append(Message("from {bound}", bound=format_number(self.low, 10)))
        if math.isfinite(self.high):
            bounds.append(Message("up to {bound}", bound=format_number(self.high, 10)))
        said = joined(" ", bounds)
        return Message("{bounds} {unit}", bounds=said, unit=self.unit.text) if bounds and self.unit.text else said
