"""The unit and the digits in which a report shows each quantity."""

import math
from collections.abc import Collection
from dataclasses import replace

from calctrace.compile.model import Model
from calctrace.errors import InputError, Problems
from calctrace.evaluate.solving.row import Row, SettledRow
from calctrace.evaluate.tracing.lines.fitting import Figure
from calctrace.evaluate.tracing.lines.noise import Noise
from calctrace.functions.numeric import Values
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import REPORT_DIGITS, as_typed
from calctrace.notation.si import si_for
from calctrace.notation.units import Unit, conversion
from calctrace.notation.values import Domain
from calctrace.read.presentation import Style
from calctrace.translation import Message


def wished_units(model: Model) -> dict[str, Unit]:
    """The units that the case chooses, by quantity. Raises `InputError` for one that does not fit."""
    wishes, problems, units = model.case.presentation.wishes, Problems(), {}
    nodes = [model.program.nodes[name] for name in model.program.names("input", "step")] if wishes else []
    for name, wish in sorted(wishes.items(), key=lambda pair: pair[0] in model.program.nodes):  # an item's goes last
        with problems.gathering(wish.place):
            if not (named := [node for node in nodes if name in (node.name, node.column_name)]):
                known = dict.fromkeys(node.column_name for node in nodes)
                cause = Message('the spec has no quantity "{name}" to show', name=name)
                raise InputError(cause, suggestion(name, known))
            for node in named if wish.unit else ():
                if wish.unit is None or node.domain.kind != "number":
                    cause = Message("{name} is not a number, so it has no unit", name=name)
                    raise InputError(cause, Message("Remove it."))
                factor, _ = node.domain.conversion_from(name, wish.unit, wish.unit.text)
                units[node.name] = beside(wish.unit, node.domain, factor)
    problems.raise_any()
    return units


def beside(unit: Unit, domain: Domain, factor: float) -> Unit:
    """`unit` as a quantity reads it, `factor` of its own: as a difference, or with 2π between turns and angles."""
    unit = unit.as_difference() if domain.unit.sense == "difference" else unit
    scale = domain.unit.scale * factor
    return unit if math.isclose(scale, unit.scale) else replace(unit, scale=scale)


class View:
    """`row` has each quantity in its shown unit. `declared` is the same view in the spec's own units."""

    def __init__(self, row: Row, asked: Style, wished: dict[str, Unit], sought: Collection[str]) -> None:
        self.model, self.wished, self._sought = row.model, wished, sought
        self.style = asked.over(self.model.case.presentation.style)
        self.is_si = self.style.units == "si"
        self.row: Row = _ShownRow(row, self) if self.is_si or wished else row
        self.declared = self if self.row is row else View(row, asked._replace(units="spec"), {}, sought)
        self._asked_digits = asked.digits
        self._noise = Noise(row)

    @property
    def singled_out(self) -> set[str]:
        """The quantities for which the case has a wish, and those that a study has sought."""
        return {*self.model.case.presentation.wishes, *self._sought}

    def system_unit(self, unit: Unit) -> Unit:
        return si_for(unit) if self.is_si else unit

    def unit(self, name: str) -> Unit:
        return self.wished.get(name) or self.system_unit(self.model.program.patterns[name].domain.unit)

    def shown(self, name: str, value: Values) -> Values:
        """A value of the quantity, from its declared unit."""
        domain, unit = self.model.program.patterns[name].domain, self.unit(name)
        factor, shift = (1, 0) if unit is domain.unit else conversion(domain.unit, unit, domain.atmosphere)
        return value * factor + shift

    def digits(self, name: str) -> int:
        """A command's wish goes over all others; then the narrower goes over the wider."""
        node, wishes = self.model.program.patterns[name], self.model.case.presentation.wishes
        wished = [wishes[key].digits for key in (name, node.column_name) if key in wishes] if wishes else ()
        return self._asked_digits or next(filter(None, wished), node.about.digits or self.style.digits or REPORT_DIGITS)

    def typed(self, name: str) -> tuple[str, Unit] | None:
        """The number and the unit that a quantity was given in."""
        given = self.model.inputs.get(name) or self.model.pins.get(name)
        if (
            given is None
            or name in self._sought
            or (domain := self.model.program.patterns[name].domain).kind != "number"
        ):
            return None
        unit = beside(given.typed.unit, domain, given.typed.factor) if given.typed.unit else domain.unit
        if given.typed.unit and not given.typed.shift and unit.offset != domain.unit.offset:
            unit = replace(unit, offset=domain.unit.offset)  # it was read as a difference
        return as_typed(given.source.text), unit

    def figure(self, name: str) -> Figure:
        typed = self.typed(name)
        if typed and typed[1].equals(self.unit(name)):
            return Figure(float(typed[0]), self.digits(name), typed[0])
        is_zero = self._noise.is_nil(name) and not self.shown(name, 0.0)
        return Figure(float(self.row[name]), self.digits(name), "0" if is_zero else "")


class _ShownRow(SettledRow):
    def __init__(self, source: Row, view: View) -> None:
        super().__init__(source.machine, source.outcome)
        self._source, self._view = source, view

    def __getitem__(self, name: str) -> Values:
        return self._view.shown(name, self._source[name])

    def trying(self, values: dict[str, Values]) -> Row:
        return _TrialRow(self, values)


class _TrialRow(Row):
    def __init__(self, source: Row, values: dict[str, Values]) -> None:
        super().__init__(source.machine, source.outcome)
        self._source, self._trial = source, values

    def __getitem__(self, name: str) -> Values:
        return self._trial[name] if name in self._trial else self._source[name]

    def trying(self, values: dict[str, Values]) -> Row:
        return _TrialRow(self._source, self._trial | values)
