"""Walks a resolved formula, checking each operation and building the tree that will be evaluated."""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calctrace.compile.dimensions import scales, temperatures
from calctrace.compile.dimensions.conversion import Converter
from calctrace.compile.dimensions.measure import Heat, Measure, measure_of
from calctrace.errors import InputError
from calctrace.notation import tree
from calctrace.notation.functions import PURE_FUNCTIONS, ROUNDINGS, WATER
from calctrace.notation.names import suggestion
from calctrace.notation.tree import Call, Chain, Expr, Group, Lookup, Power, Series, Unary
from calctrace.notation.units import PURE, is_temperature, parse_unit
from calctrace.notation.values import Domain
from calctrace.read.spec import Table

_KINDS = {"number": "a number", "text": "a text", "boolean": "a condition"}


class Checker:
    """Serves one quantity. In an empirical step every operand counts as a pure number."""

    def __init__(
        self,
        domains: Mapping[str, Domain],
        tables: Mapping[str, Table],
        target: Domain,
        empirical: bool = False,
    ) -> None:
        self.domains, self.tables, self.empirical = domains, tables, empirical
        self.converter = Converter(PURE if empirical else target.unit)

    def into(self, measure: Measure, domain: Domain, subject: str) -> Expr:
        """The tree of `measure`, converted for a place that holds values of `domain`."""
        _require(measure, domain.kind)
        for option in measure.options if domain.options else ():
            if option not in domain.options:
                raise InputError(f'"{option}" is not an option of {subject}', suggestion(option, domain.options))
        if domain.kind != "number" or self.empirical:
            return measure.tree
        return self.converter.into(measure, domain.unit, subject).tree

    def measure(self, node: Expr) -> Measure:
        match node:
            case tree.Number():
                return self._number(node)
            case tree.String():
                return Measure(node, "text", options=(node.text,))
            case tree.Name():
                return self._result(node, self.domains[node.name])
            case Group():
                inner = self.measure(node.inner)
                return replace(inner, tree=Group(inner.tree))
            case Unary():
                return self._unary(node)
            case Power():
                return self._power(self._numeric(node.base), self._numeric(node.exponent), root=False)
            case Chain():
                return self._chain(node)
            case Lookup():
                return self._lookup(node)
        assert isinstance(node, Call)
        return self._call(node)

    def _result(self, node: Expr, domain: Domain, declared: bool = True) -> Measure:
        return measure_of(node, replace(domain, unit=PURE) if self.empirical else domain, declared)

    def _numeric(self, node: Expr) -> Measure:
        return _require(self.measure(node), "number")

    def _number(self, node: tree.Number) -> Measure:
        if node.text in ("true", "false"):
            return Measure(node, "boolean")
        if node.unit is not None:
            pure = not node.unit.text
            return replace(self._result(node, Domain(unit=node.unit)), constant=node.value if pure else None)
        return _constant(Measure(node, bare=True), node.value)

    def _unary(self, node: Unary) -> Measure:
        inner = _require(self.measure(node.operand), "boolean" if node.operator == "not" else "number")
        heat = inner.heat
        if not isinstance(node.operand, tree.Number):  # -20 [degC] is a temperature, not minus one
            heat = replace(heat, celsius=-heat.celsius, kelvin=-heat.kelvin)
        negated = Unary(node.operator, tree.bracketed(inner.tree, tree.level(node)))
        return replace(inner, tree=negated, heat=heat, constant=inner.constant and -inner.constant)

    def _chain(self, node: Chain) -> Measure:
        first = node.operators[0]
        if first in ("and", "or"):
            operands = [_require(self.measure(operand), "boolean") for operand in node.operands]
            return Measure(_chained(operands, node), "boolean")
        if first in tree.COMPARISONS:
            operands = [self.measure(operand) for operand in node.operands]
            if operands[0].kind == "number" or not set(node.operators) <= {"==", "!="}:
                operands = self.converter.aligned([_require(m, "number") for m in operands], "compare")[0]
            else:
                _require_overlap([_require(operand, operands[0].kind) for operand in operands])
            return Measure(_chained(operands, node), "boolean")
        operands = [self._numeric(operand) for operand in node.operands]
        if first in "*/":
            return functools.reduce(_product, zip(node.operators, operands[1:], strict=True), operands[0])
        signs = [1, *(1 if operator == "+" else -1 for operator in node.operators)]
        terms, total = self._sum(operands, signs)
        return replace(total, tree=_chained(terms, node))

    def _sum(self, operands: Sequence[Measure], signs: Sequence[float]) -> tuple[list[Measure], Measure]:
        terms, common = self.converter.aligned(operands, "add")
        constants = [term.constant for term in terms if term.constant is not None]
        constant = None
        if len(constants) == len(terms):
            constant = sum(sign * value for sign, value in zip(signs, constants, strict=True))
        heat = temperatures.summed(terms, signs, is_temperature(common.dimension))
        return terms, replace(common, heat=heat, constant=constant)

    def _power(self, base: Measure, exponent: Measure, root: bool) -> Measure:
        power = exponent.constant
        raised_to = self.converter.into(exponent, PURE, "an exponent").tree
        if base.dimensionless:
            base = replace(self.converter.into(base, PURE, "the base"), parts=(), percent=0, heat=Heat())
        elif power is None:
            mend = 'Make the base a pure number, or mark the step "empirical: true".'
            raise InputError(f"{base} has a unit, so its exponent must be a fixed number", mend)
        base = temperatures.settled(base)
        node: Expr = Call("sqrt", (base.tree,))
        if not root:
            node = Power(tree.bracketed(base.tree, tree.ATOM_LEVEL), tree.bracketed(raised_to, tree.SIGN_LEVEL))
        if power is None:
            return Measure(node, bare=base.bare and exponent.bare, declared=True)
        if base.constant is not None:
            return _constant(Measure(node, bare=base.bare), _raise(base.constant, power))
        scale = _raise(base.scale, power)
        if scale is None or not 1e-200 < scale < 1e200:
            raise InputError(f"the unit of {base} is too large at this power", "Make the base a pure number.")
        return Measure(
            node,
            dimension=tuple(own * power for own in base.dimension),
            scale=scale,
            parts=tuple(filter(None, (_raise(part, power) for part in base.parts))),
            by_hand=tuple(filter(None, (_raise(own, power) for own in base.by_hand if not base.dimensionless))),
            percent=base.percent * power,
            bare=base.bare,
            heat=Heat() if base.dimensionless else temperatures.raised(base, power),
        )

    def _lookup(self, node: Lookup) -> Measure:
        table = self.tables[node.table]
        value = next(column for column in table.values if column.name == node.column)
        takes, gives = ((value,), table.arguments[0]) if node.inverse else (table.arguments, value)
        arguments = tuple(
            self._argument(argument, column.domain, f"{column.name} in the table {node.table}")
            for argument, column in zip(node.arguments, takes, strict=True)
        )
        return self._result(replace(node, arguments=arguments), gives.domain)

    def _argument(self, node: Expr, domain: Domain, subject: str, bare: bool = True) -> Expr:
        """Tables and the steam tables get their arguments in the right unit, in empirical steps too."""
        checker = Checker(self.domains, self.tables, domain)
        measure = checker.measure(node)
        if measure.bare and not bare:
            raise InputError(f"{subject} has no clear unit", f'Give it one, as in "14 [{domain.unit.text}]".')
        converted = checker.into(measure, domain, subject)
        self.converter.by_hand |= checker.converter.by_hand
        return converted

    def _call(self, call: Call) -> Measure:
        function, arguments = call.function, call.arguments
        if function in WATER:
            return self._water(call)
        if function == "given":
            return Measure(call, "boolean")
        if function == "sqrt":
            return self._power(self._numeric(arguments[0]), self.measure(tree.Number(0.5, "0.5")), root=True)
        if function in (*PURE_FUNCTIONS, *ROUNDINGS, "abs"):
            return self._of_one(call, self._numeric(arguments[0]))
        groups = [[self.measure(item) for item in _items(argument)] for argument in arguments]
        if function == "if":
            condition = _require(groups[0][0], "boolean")
            branches, result = self._one_of(groups[1] + groups[2])
            flat = [condition, *branches]
        elif function in ("at_max", "at_min", "interp"):
            keys = [_require(key, "number") for group in groups[:-1] for key in group]
            values, result = self._one_of(groups[-1])
            _require(result, "number" if function == "interp" else result.kind)
            flat = [*self.converter.aligned(keys, "compare")[0], *values]
        else:
            kind = "boolean" if function in ("any", "all") else "number"
            flat = [_require(measure, kind) for group in groups for measure in group]
            weights = [1 / len(flat) if function == "mean" else 1] * len(flat)
            flat, result = self._sum(flat, weights) if function in ("sum", "mean") else self._one_of(flat)
        trees = iter(measure.tree for measure in flat)
        rebuilt = [
            Series(tuple(next(trees) for _ in a.items)) if isinstance(a, Series) else next(trees) for a in arguments
        ]
        return replace(result, tree=Call(function, tuple(rebuilt)), constant=None)

    def _of_one(self, call: Call, inner: Measure) -> Measure:
        function = call.function
        if function in PURE_FUNCTIONS or (function in ROUNDINGS and inner.dimensionless and not inner.declared):
            argument = self.converter.into(inner, PURE, f"the argument of {function}").tree
            return Measure(Call(function, (argument,)), declared=True)
        if function in ROUNDINGS and not inner.declared:
            raise InputError(f"the unit in which to round {inner} is not clear", "Compute it in a step of its own.")
        inner = temperatures.settled(inner)
        return replace(inner, tree=Call(function, (inner.tree,)), constant=None)

    def _one_of(self, choices: list[Measure]) -> tuple[list[Measure], Measure]:
        for choice in choices:
            _require(choice, choices[0].kind)
        if choices[0].kind != "number":
            known = all(choice.options for choice in choices)
            options = tuple(dict.fromkeys(option for choice in choices for option in choice.options if known))
            return choices, replace(choices[0], options=options)
        converted, common = self.converter.aligned(choices, "choose between")
        return converted, replace(common, heat=temperatures.alternatives(converted))

    def _water(self, call: Call) -> Measure:
        takes, gives = WATER[call.function]
        if self.empirical and gives not in ("", "degC"):
            cause = f"an empirical step has no units, so the unit of {call.function} would be a guess"
            raise InputError(cause, "Compute it in a step of its own, with its unit.")
        arguments = tuple(
            self._argument(
                argument,
                Domain(unit=parse_unit(unit)),
                f"argument {number} of {call.function}",
                unit == "degC",
            )
            for number, (argument, unit) in enumerate(zip(call.arguments, takes, strict=True), 1)
        )
        return self._result(Call(call.function, arguments), Domain(unit=parse_unit(gives)), gives in ("", "degC"))


def _require(measure: Measure, kind: str) -> Measure:
    if measure.kind != kind:
        mend = 'Compare it, as in x > 0 or fuel == "gas".' if kind == "boolean" else "Choose with if(condition, a, b)."
        raise InputError(f"{measure} is {_KINDS[measure.kind]}, but {_KINDS[kind]} is needed", mend)
    return measure


def _require_overlap(operands: list[Measure]) -> None:
    """A comparison with a text that the other side can never be is a misspelling."""
    for one, other in (operands[:2], operands[1::-1]):
        if isinstance(one.tree, tree.String) and other.options and one.tree.text not in other.options:
            raise InputError(f'{other} is never "{one.tree.text}"', suggestion(one.tree.text, other.options))


def _items(argument: Expr) -> tuple[Expr, ...]:
    return argument.items if isinstance(argument, Series) else (argument,)


def _chained(operands: Sequence[Measure], node: Chain) -> Chain:
    least = tree.level(node) + 1
    return Chain(tuple(tree.bracketed(operand.tree, least) for operand in operands), node.operators)


def _raise(base: float, power: float) -> float | None:
    try:
        return math.pow(base, power)
    except (OverflowError, ValueError):
        return None


def _constant(measure: Measure, value: float | None) -> Measure:
    if value is None or not math.isfinite(value):
        return measure
    own = (abs(value),) if measure.bare and scales.looks_like_a_factor(abs(value)) else ()
    return replace(measure, constant=value, by_hand=tuple(dict.fromkeys((*measure.by_hand, *own))))


def _product(left: Measure, step: tuple[str, Measure]) -> Measure:
    operator, right = step
    sign = 1 if operator == "*" else -1
    if not (left.constant is not None and left.bare) and not (right.constant is not None and right.bare):
        left, right = temperatures.settled(left), temperatures.settled(right)
    scale = left.scale * right.scale**sign
    if not 1e-200 < scale < 1e200:
        raise InputError("the formula's unit is too large or too small", "Split it into several steps.")
    plain = [side.dimensionless and scales.close(side.scale, 1) for side in (left, right)]
    product = Measure(
        tree.joined(left.tree, operator, right.tree),
        dimension=tuple(a + sign * b for a, b in zip(left.dimension, right.dimension, strict=True)),
        scale=scale,
        parts=(*left.parts, *(part**sign for part in right.parts))[:24],
        by_hand=scales.combined(left.by_hand, (own**sign for own in right.by_hand)),
        percent=left.percent + sign * right.percent,
        bare=left.bare and right.bare,
        declared=(left.declared and plain[1]) or (right.declared and plain[0] and sign > 0),
    )
    if left.constant is not None and right.constant:
        return _constant(product, left.constant * right.constant if sign > 0 else left.constant / right.constant)
    heat = temperatures.multiplied(left, operator, right)
    return product if product.dimensionless else replace(product, heat=heat)
