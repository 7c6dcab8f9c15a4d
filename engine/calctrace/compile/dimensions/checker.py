"""Walks a resolved formula, checking each operation and building the tree that will be evaluated.

`measure` goes down to the names and numbers and comes back with a `Measure` of each piece. Products only multiply
units; nothing is converted until pieces are added or compared, or go `into` a place that has a unit.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from calctrace.compile.dimensions import as_written, mismatches, products
from calctrace.compile.dimensions.applying import Defined
from calctrace.compile.dimensions.constants import Constant
from calctrace.compile.dimensions.converter import Converter
from calctrace.compile.dimensions.measure import Measure, Multiplier, Operand, Verb, arbitrary, power_of_ten, shown
from calctrace.compile.dimensions.questions import ends
from calctrace.compile.dimensions.zeros import Sense
from calctrace.deferred import amended
from calctrace.errors import InputError
from calctrace.notation import tree
from calctrace.notation.names import suggestion
from calctrace.notation.tree import Call, Chain, Expr, Group, Lookup, Power, Unary
from calctrace.notation.units import ATMOSPHERE, PURE, Unit
from calctrace.notation.values import Domain
from calctrace.read.spec import Table
from calctrace.translation import Message

Build = Callable[[Sequence[Measure]], Expr]  # puts converted pieces together
_KINDS = {"number": Message("a number"), "text": Message("a text"), "boolean": Message("a condition")}
_RADIATION_EXPONENT = 4


@dataclass(frozen=True)
class Names:
    """What formulas refer to. `samples` holds `Measure.sample` of the steps checked so far."""

    domains: Mapping[str, Domain]
    tables: Mapping[str, Table]
    atmosphere: float = ATMOSPHERE
    samples: dict[str, float] = field(default_factory=dict)
    function: Callable[[str], Defined] | None = None  # one of the specs' own, by its full name
    typed_in: set[str] = field(default_factory=set)  # inputs, and steps that only state a number


class Checker:
    """Serves one formula. Calls are left to a subclass."""

    def __init__(self, names: Names, mode: str, constants: Sequence[Constant]) -> None:
        self.names = names
        self.converter = Converter(mode, names.atmosphere)
        self.zeros, self.findings = self.converter.zeros, self.converter.findings
        self._constant_units = {at: PURE for constant in constants for at in constant.pure_numbers}
        self._constant_units |= {constant.number.at: constant.unit for constant in constants}
        self.findings.given_units |= self._constant_units
        self.findings.remarks += [constant.remark for constant in constants]

    def call(self, call: Call | Lookup, wanted: Unit | None) -> Measure:
        raise NotImplementedError

    def variable(self, node: tree.Variable) -> Measure:
        raise NotImplementedError

    def into(
        self, measure: Measure, domain: Domain, subject: Message, must_be_point: bool = False
    ) -> tuple[Measure, Sense]:
        """`measure` converted for a place that holds values of `domain`, and its sense where that is sure."""
        require(measure, domain.kind)
        for option in measure.options:
            if domain.options and option not in domain.options:
                cause = Message('"{option}" is not an option of {subject}', option=option, subject=subject)
                raise InputError(cause, suggestion(option, domain.options))
        if domain.kind != "number":
            return measure, ""
        scaled = self.converter.scaled(measure, domain.unit, subject)
        placed, sense = self.zeros.placed(scaled, domain.unit, must_be_point)
        if self.findings.takes_off_32 and self.findings.converts_by_hand:  # (t - 32) / 1.8 only looks like a difference
            sense = ""
        return placed, sense

    @contextmanager
    def converting(self) -> Iterator[None]:
        """Tables and property functions get their arguments in the right unit, in a step taken as written too."""
        mode = self.converter.mode
        if mode in ("as-written", "empirical"):
            self.converter.set_mode("")
        try:
            yield
        finally:
            self.converter.set_mode(mode)

    def measure(self, node: Expr, wanted: Unit | None = None) -> Measure:
        """`wanted` is the unit that the piece goes straight to, if any."""
        match node:
            case tree.Number():
                return self._number(node, node)
            case tree.String():
                return Measure(node, "text", options=(node.text,))
            case tree.Name():
                return self._name(node)
            case tree.Variable():
                return self.variable(node)
            case Group():
                inner = self.measure(node.inner, wanted)
                return amended(inner, tree=Group(inner.tree))
            case Unary():
                return self._unary(node, wanted)
            case Power():
                return self._typed_power(node)
            case Chain():
                return self._chain(node, wanted)
        assert isinstance(node, Call | Lookup)
        return self.call(node, wanted)

    def numeric(self, node: Expr, wanted: Unit | None = None) -> Measure:
        return require(self.measure(node, wanted), "number")

    def of_domain(self, node: Expr, domain: Domain, sample: float) -> Measure:
        if domain.kind != "number":
            return Measure(node, domain.kind, options=tuple(domain.options))
        return self.converter.quantity(node, domain.unit, sample)

    def opaque(self, node: Expr, unit: Unit) -> Measure:
        """The result of a function."""
        sample = arbitrary(repr(tree.names_in(node)) + shown(node))
        return self.converter.quantity(node, unit, sample, declared=False)

    def _name(self, node: tree.Name) -> Measure:
        domain = self.names.domains[node.name]
        measure = self.of_domain(node, domain, self.names.samples.get(node.name) or arbitrary(node.name))
        is_unitless = domain.kind == "number" and not (domain.unit.words or domain.integer)
        if is_unitless and node.name in self.names.typed_in:
            return amended(measure, unitless_inputs=((node.name, 1.0),))
        return measure

    def _number(self, node: Expr, digits: tree.Number) -> Measure:
        """`node` is `digits`, or their negative."""
        value = digits.value if node is digits else -digits.value
        if digits.text in ("true", "false"):
            return Measure(node, "boolean")
        if unit := digits.unit or self._constant_units.get(digits.at):
            measure = self.converter.quantity(node, unit, value * unit.scale, role="number")
            return measure if unit.words else amended(measure, constant=value)
        numbers = (Multiplier(digits, value, digits.at),) if digits.at >= 0 and value else ()
        sample = value + arbitrary("index") if digits.is_index else value  # so all items of a repeat are read alike
        return Measure(node, bare=True, constant=value, numbers=numbers, sample=sample)

    def _unary(self, node: Unary, wanted: Unit | None) -> Measure:
        if node.operator == "-" and isinstance(node.operand, tree.Number) and node.operand.unit:
            return self._number(node, node.operand)  # -20 [degC] is a temperature, not minus one
        inner = require(self.measure(node.operand, wanted), "boolean" if node.operator == "not" else "number")
        return amended(
            inner,
            tree=Unary(node.operator, inner.tree),
            constant=inner.constant and -inner.constant,
            sample=-inner.sample,
            scale_terms=tuple(term.times(-1) for term in inner.scale_terms),
        )

    def _chain(self, node: Chain, wanted: Unit | None) -> Measure:
        first = node.operators[0]
        if first in ("and", "or"):
            operands = [require(self.measure(operand), "boolean") for operand in node.operands]
            return Measure(_chained(operands, node), "boolean")
        if first in tree.COMPARISONS:
            return Measure(_chained(self._compared(node), node), "boolean")
        if first in "*/":
            return self._product([self.numeric(operand) for operand in node.operands], node.operators)
        weights = [1.0, *(1.0 if operator == "+" else -1.0 for operator in node.operators)]
        terms = [self.numeric(operand, wanted) for operand in node.operands]
        return self.sum(terms, weights, wanted, lambda converted: _chained(converted, node))

    def _compared(self, node: Chain) -> list[Measure]:
        """The sides meet in the unit of the first of them that is a single quantity."""
        named = (self.names.domains[side.name] for side in node.operands if isinstance(side, tree.Name))
        wanted = next((domain.unit for domain in named if domain.kind == "number"), None)
        sides = [self.measure(operand, wanted) for operand in node.operands]
        if sides[0].kind == "number" or not set(node.operators) <= {"==", "!="}:
            return self.one_of([require(side, "number") for side in sides], "compare", wanted)[0]
        for one, other in ((sides[0], sides[1]), (sides[1], sides[0])):
            require(other, one.kind)
            if isinstance(one.tree, tree.String) and other.options and one.tree.text not in other.options:
                cause = Message('{piece} is never "{text}"', piece=other, text=one.tree.text)
                raise InputError(cause, suggestion(one.tree.text, other.options))
        return [require(side, sides[0].kind) for side in sides]

    def _product(self, factors: list[Measure], operators: Sequence[str]) -> Measure:
        factors[0] = products.with_unit_given(factors, operators)
        for index, unit in products.echoes(factors, operators).items():
            factors[index] = amended(self.converter.in_unit(factors[index], unit), scale_terms=())
        result = self.zeros.if_difference(factors[0])
        for operator, factor in zip(operators, map(self.zeros.if_difference, factors[1:]), strict=True):
            # A product is linear in one factor at most. That is the one with °C in it, or else the first.
            if operator == "/" or (result.scale_terms and (result.has_offset or not factor.has_offset)):
                factor = self.zeros.free_of_zero(factor)
            elif factor.scale_terms:
                result = self.zeros.free_of_zero(result)
            result = products.product(result, operator, factor)
        if not self.converter.converts:
            result = as_written.with_angle_by_hand(result)
        return self.converter.with_percentages_converted(result)

    def _typed_power(self, node: Power) -> Measure:
        result = self.power(self.numeric(node.base), self.numeric(node.exponent))
        if result.bare and (value := power_of_ten(node)):
            return amended(result, numbers=(Multiplier(node, value, ends(node)[0]),))
        return result

    def power(self, base: Measure, exponent: Measure, root: Call | None = None) -> Measure:
        """`root` is the call, where the power is written as sqrt."""
        fixed = exponent.constant
        exponent = self.into(exponent, Domain(), Message("an exponent"))[0]
        is_radiating = fixed == _RADIATION_EXPONENT and len(base.scale_terms) == 1 and not base.has_offset
        if is_radiating and (name := base.scale_terms[0].name):
            self.zeros.senses[name] = "absolute"
        base = self.zeros.free_of_zero(base)
        if fixed is not None:
            node = amended(root, arguments=(base.tree,)) if root else Power(base.tree, exponent.tree)
            return products.power(node, base, fixed)
        if not base.dimensionless:
            raise mismatches.of_power(base)
        base = self.converter.scaled(base, PURE, Message("the base"))
        if base.bare and exponent.bare:
            numbers = tuple(number._replace(whole=False) for number in base.numbers)
            return Measure(Power(base.tree, exponent.tree), bare=True, numbers=numbers)
        result = self.opaque(Power(base.tree, exponent.tree), PURE)
        return amended(result, converted=base.converted or exponent.converted)

    def sum(self, terms: list[Measure], weights: Sequence[float], wanted: Unit | None, build: Build) -> Measure:
        if all(term.bare for term in terms):
            weighted = list(zip(terms, weights, strict=True))
            constant = None
            if all(term.constant is not None for term in terms):
                constant = sum(term.constant * weight for term, weight in weighted if term.constant)
            sample = sum(term.sample * weight for term, weight in weighted)
            return Measure(build(terms), bare=True, constant=constant, numbers=_inside(terms), sample=sample)
        converted, common = self._joined(terms, "add", wanted, build)
        assert isinstance(common.tree, Operand)
        addends = tuple((term.constant, common.unit) for term in terms if term.bare and term.constant)
        return self.converter.summed(common.tree, converted, weights, amended(common, addends=addends))

    def one_of(
        self, choices: list[Measure], verb: Verb, wanted: Unit | None, build: Build = lambda pieces: pieces[0].tree
    ) -> tuple[list[Measure], Measure]:
        """Pieces that are compared or chosen between, in one unit, and what `build` makes of them."""
        kind = choices[0].kind
        for choice in choices:
            require(choice, kind)
        if kind != "number":
            options = tuple(dict.fromkeys(option for choice in choices for option in choice.options))
            may_be_any = not all(choice.options for choice in choices)
            return choices, Measure(build(choices), kind, options=() if may_be_any else options)
        if all(choice.bare for choice in choices):
            node = build(choices)
            return choices, Measure(node, bare=True, numbers=_inside(choices), sample=arbitrary(shown(node)))
        converted, common = self._joined(choices, verb, wanted, build)
        converted, common = self.zeros.on_one_zero(converted, common)
        assert isinstance(common.tree, Operand)
        return converted, amended(common, tree=amended(common.tree, inner=build(converted)))

    def _joined(
        self, pieces: list[Measure], verb: Verb, wanted: Unit | None, build: Build
    ) -> tuple[list[Measure], Measure]:
        """The pieces in one unit, and the whole that `build` makes of them, as one operand."""
        converted, unit = self.converter.aligned(pieces, verb, wanted)
        absolute = max(piece.absolute for piece in converted)
        has_absolute = any(piece.absolute for piece in converted)
        in_all = [one for one in converted[0].unitless_inputs if all(one in p.unitless_inputs for p in converted)]
        return converted, amended(
            self.opaque(build(converted), amended(unit, sense="")),
            declared=any(piece.declared and piece.unit.equals(unit) for piece in pieces),
            numbers=products.numbers_of_terms(converted),
            unitless_inputs=tuple(in_all),
            converted=any(piece.converted for piece in converted),
            computed_angle=any(piece.computed_angle for piece in pieces),
            scale_terms=(),
            absolute=absolute,
            difference=0.0 if has_absolute else max(piece.difference for piece in converted),
        )


def require(measure: Measure, kind: str) -> Measure:
    if measure.kind == kind:
        return measure
    cause = Message(
        "{piece} is {found}, but {wanted} is needed", piece=measure, found=_KINDS[measure.kind], wanted=_KINDS[kind]
    )
    if kind == "boolean":
        raise InputError(cause, Message('Compare it, as in x > 0 or fuel == "gas".'))
    raise InputError(cause, Message("Choose with if(condition, a, b)."))


def _inside(pieces: Sequence[Measure]) -> tuple[Multiplier, ...]:
    """The numbers of a sum or a choice of bare numbers, none of which multiplies the whole."""
    return tuple(number._replace(whole=False, twins=()) for number in products.numbers_of_terms(pieces))


def _chained(operands: Sequence[Measure], node: Chain) -> Chain:
    return Chain(tuple(operand.tree for operand in operands), node.operators)
