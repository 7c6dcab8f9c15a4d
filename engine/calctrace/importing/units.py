"""Adopts the labels' units, and says how each formula is to be read so that no value changes."""

import math
from dataclasses import replace

from calctrace.errors import InputError
from calctrace.importing import terms
from calctrace.importing.addresses import Address
from calctrace.importing.calculation import Rule
from calctrace.importing.captions import PURE, unit_in
from calctrace.importing.draft import Draft
from calctrace.importing.measures import (
    Measure,
    Measurer,
    Misfit,
    Unfit,
    Unmarked,
    is_conversion,
    is_power_of_ten,
    require_fit,
)
from calctrace.importing.naming import NamedColumn
from calctrace.importing.outline import Quantity
from calctrace.importing.terms import CellName
from calctrace.notation import tree
from calctrace.notation.units import NO_DIMENSION, parse_unit, same_dimension

AS_WRITTEN, UNCHECKED = "as-written", "empirical"
# Labels often leave these out: t for tonne-force, m3 for normal cubic metres.
_LEFT_UNSAID = ("m/s2", "nm3/m3")
# A round number may be one of these and no conversion: 24 hours, 1000 metres, the density of water.
_TYPED_AS_NUMBERS = ("s", "m", "kg", "kg/m3", "m*s", "m/s")


class Units:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.outline = draft, draft.outline
        self.misfits: dict[Address, Misfit | Unmarked] = {}  # only those that are certain
        self._doubted: set[Quantity] = set()
        self._by_formula: dict[Quantity, Measure] = {}  # the unit that a mislabelled step may have instead
        self._trusts_formulas = False
        self._settled: set[Quantity] = set()
        self._measurer = Measurer(self._of_cell, self._of_table)
        for quantity in self.outline.quantities:
            if quantity.kind == "number" and quantity.label.unit != PURE:
                quantity.unit = quantity.label.unit
        for table in draft.tables.values():
            for named in (*table.arguments, *table.values):
                if named.column.kind == "number" and named.label.unit != PURE:
                    named.unit = named.label.unit
        order = {cell: position for position, cell in enumerate(draft.calculation.cells)}
        steps = sorted(draft.wordings, key=lambda step: order.get(step.filled[-1], 0))
        early = []
        for step in steps:
            if not all(it.is_input or it in self._settled for it in draft.operands(step)):
                early.append(step)
            self._read(step)
            self._settled.add(step)
        for step in early:  # now all its operands have their units
            self._read(step)
        for quantity in self.outline.quantities:
            if quantity.supplies:
                quantity.unit = quantity.supplies.unit

    def weaken(self, quantity: Quantity, only_converts: bool) -> bool:
        """After the compiler has refused a step, or would convert in it: the next reading that asks less of its units.

        False if there is none, since units are not the cause.
        """
        involved: list[Quantity | NamedColumn] = [quantity]
        if not quantity.is_input:
            involved += [*self.draft.operands(quantity), *self._table_columns(quantity)]
        has_units = any(member.unit for member in involved)
        if not quantity.is_input and quantity.reading != UNCHECKED:
            quantity.reading = AS_WRITTEN if only_converts and has_units and not quantity.reading else UNCHECKED
            return True
        for member in involved:  # even unchecked, sin takes degrees for degrees, and a table converts its argument
            drop_unit(member)
        return has_units

    def drop_all(self) -> None:
        for quantity in self.outline.quantities:
            drop_unit(quantity)
            quantity.reading = "" if quantity.is_input else UNCHECKED
        for table in self.draft.tables.values():
            for named in (*table.arguments, *table.values):
                drop_unit(named)

    def _table_columns(self, step: Quantity) -> list[NamedColumn]:
        rules = [self.draft.calculation.rule(cell) for cell in step.filled] if self.draft.tables else []
        parts = (part for rule in rules for formula in (rule.formula, rule.when) for part in tree.walk(formula))
        tables = [self.draft.tables[number] for number in {it.table for it in parts if isinstance(it, tree.Lookup)}]
        return [named for table in tables for named in (*table.arguments, *table.values)]

    def _of_cell(self, name: CellName) -> Measure:
        quantity = self.outline.slot(name.address).quantity
        if self._trusts_formulas and quantity in self._by_formula:
            return self._by_formula[quantity]
        if quantity.unit:
            return _labelled(quantity)
        if not (quantity.is_input or quantity in self._settled):  # the item before, in a recurrence
            return Measure(is_certain=False, is_bare=True)
        value = self.outline.book.value(name.address)
        may_convert = isinstance(value, float) and value != 1 and is_power_of_ten(value) and not 0.01 < value < 100
        is_pure = quantity.label.unit == PURE or not quantity.is_input
        return Measure(is_certain=is_pure and not may_convert and quantity not in self._doubted)

    def _of_table(self, lookup: tree.Lookup) -> Measure:
        unit = self.draft.tables[lookup.table].values[int(lookup.column)].unit
        return Measure(parse_unit(unit), is_certain=bool(unit))

    def _read(self, step: Quantity) -> None:
        for items in self.draft.wordings[step].values():
            cell = step.cells[items[0]]
            if cell is None or (rule := self.draft.calculation.rule(cell)).is_given:
                continue
            try:
                self._measurer.measure(rule.when)
            except (Misfit, Unfit, Unmarked):
                step.reading = UNCHECKED
            try:
                self._fit(step, self._measurer.measure(rule.formula))
            except Unfit:
                step.reading = UNCHECKED
                self._doubted.add(step)
            except Unmarked as misfit:
                self.misfits[cell] = misfit
            except Misfit as misfit:
                step.reading = AS_WRITTEN if misfit.ratio and step.reading != UNCHECKED else UNCHECKED
                self._doubted.add(step)
                if (
                    _is_certain(misfit)
                    and self._is_telling(rule, misfit)
                    and not self._follows_from_another(step, rule.formula)
                ):
                    self.misfits[cell] = misfit
                    self._by_formula[step] = misfit.second if misfit.is_result else misfit.first

    def _is_telling(self, rule: Rule, misfit: Misfit) -> bool:
        """A rule of thumb tells nothing: 2 t for each metre, or 0.5 t for each square metre of length times breadth."""
        operands = {self.outline.slot(cell).quantity for cell in rule.reads}
        dimensions = {parse_unit(operand.unit).dimension for operand in operands if operand.unit}
        if not dimensions:
            return False
        if misfit.ratio is not None:  # ten times a length is a length; only a conversion to another unit can be wrong
            return len(operands) > 1 or not misfit.first.unit.equals(misfit.second.unit)
        if not (misfit.is_result and len(dimensions) == 1 and _has_coefficient(rule.formula)):
            return True
        powers = zip(misfit.first.unit.dimension, dimensions.pop(), strict=True)
        return len(operands) > 1 and not any(labelled and not given for labelled, given in powers)

    def _follows_from_another(self, step: Quantity, formula: tree.Expr) -> bool:
        """Whether it fits once the misfits found so far are put down to their labels."""
        self._trusts_formulas = True
        try:
            measure = self._measurer.measure(formula)
            if step.unit:
                require_fit(_labelled(step), measure)
        except (Misfit, Unfit, Unmarked):
            return False
        finally:
            self._trusts_formulas = False
        return True

    def _fit(self, step: Quantity, measure: Measure) -> None:
        if step.kind != "number":
            return
        if measure.is_bare:
            self._doubted.add(step)
            return
        if not step.unit and measure.is_certain and math.isclose(measure.factor, 1):
            step.unit = _spelt(measure)
        if step.unit:
            require_fit(_labelled(step), measure, is_result=True)
        elif not (measure.is_certain and math.isclose(measure.scale, 1)) or measure.unit.dimension != NO_DIMENSION:
            self._doubted.add(step)
            require_fit(Measure(is_certain=False), measure)


def _has_coefficient(formula: tree.Expr) -> bool:
    products = (part for part in tree.walk(formula) if isinstance(part, tree.Chain))
    numbers = (number for product in products for number in terms.multipliers(product))
    return any(not math.isclose(number.value, math.pi, rel_tol=1e-3) for number in numbers)


def _labelled(quantity: Quantity) -> Measure:
    """A ratio such as kg/t is often used as the kilograms of one tonne, so it proves nothing."""
    unit = parse_unit(quantity.unit)
    is_ratio = unit.dimension == NO_DIMENSION and len(unit.words) > 1
    return Measure(unit, is_certain=not (quantity.label.is_doubtful or is_ratio))


def _spelt(measure: Measure) -> str:
    """The unit that a step with none in its label has by its formula, if that is short enough to be likely."""
    unit = measure.unit
    if unit.dimension == NO_DIMENSION and unit.text != "%":
        return ""
    if len(unit.words) > 3 or not all(float(power).is_integer() for _, power in unit.words):
        return ""
    try:
        return unit.text if unit_in(unit.text) and parse_unit(unit.text).equals(unit) else ""
    except InputError:
        return ""


def _is_certain(misfit: Misfit) -> bool:
    if not (misfit.first.is_certain and misfit.second.is_certain):
        return False
    if misfit.ratio:
        return is_conversion(misfit.ratio)
    lacking = tuple(a - b for a, b in zip(misfit.first.unit.dimension, misfit.second.unit.dimension, strict=True))
    if not misfit.is_result and NO_DIMENSION in (misfit.first.unit.dimension, misfit.second.unit.dimension):
        return False  # more likely, a unit is missing from a label
    if not all(float(power).is_integer() for power in lacking):
        return False  # as in d = K * T^(1/3), where K has a unit that nobody writes
    # The 1000 of d / 1000 converts millimetres, and then the scales agree. One that is left over may hide a unit.
    is_converted = math.isclose(misfit.first.scale, misfit.second.scale)
    has_factor = not (is_converted or math.isclose(misfit.first.factor, misfit.second.factor))
    units = map(parse_unit, _LEFT_UNSAID + (_TYPED_AS_NUMBERS if has_factor else ()))
    opposite = tuple(-power for power in lacking)
    return not any(same_dimension(unit.dimension, it) for unit in units for it in (lacking, opposite))


def drop_unit(member: Quantity | NamedColumn) -> None:
    """It stays in the title."""
    if member.unit and member.unit == member.label.unit:
        member.label = replace(member.label, title=f"{member.label.title}, {member.unit}".lstrip(", "), unit="")
    member.unit = ""
