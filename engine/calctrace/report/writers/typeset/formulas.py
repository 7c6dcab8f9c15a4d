"""A formula tree as boxes, in the author's order. What is too wide to stack is set in its linear form."""

import re
from dataclasses import replace

from calctrace.functions import acts_as
from calctrace.notation import tree
from calctrace.notation.numbers import localised
from calctrace.notation.printer import PRETTY_SIGNS, call_key, power_of_ten, pretty_signs
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.tree import Expr, unbracketed
from calctrace.report.model.document import Math, Sign
from calctrace.report.writers.typeset import rewriting
from calctrace.report.writers.typeset.boxes import (
    Atom,
    Cases,
    Fenced,
    Fraction,
    Linked,
    Root,
    Run,
    Scripts,
    symbol_run,
    width,
)
from calctrace.report.writers.typeset.pieces import Measure, Pieces
from calctrace.translation import in_context

_STOREYS = 2  # of fractions within fractions; deeper ones, and those in exponents, take a slash
_MOST_CASES = 8  # behind one brace, which cannot break across pages
_PRODUCT = tree.LEVELS["*"]
_OTHERWISE = in_context("formula", "otherwise")


def formula_pieces(math: Math, lang: str, measure: Measure) -> Pieces:
    return _Setter(math, lang, measure).bare(rewriting.written_out(math.tree), 0)


def sign_pieces(sign: Sign, measure: Measure) -> Pieces:
    run = symbol_run(sign.symbol)
    pieces = [run] if width(run) <= measure.line else measure.words(str(sign.symbol))
    return [(Linked(piece, sign.target),) for piece in pieces] if sign.target else pieces


class _Setter:
    """Each method takes `depth`, the number of fractions that the node stands in."""

    def __init__(self, math: Math, lang: str, measure: Measure) -> None:
        self.signs, self.lang, self.measure = math.signs, lang, measure

    def bare(self, node: Expr, depth: int) -> Pieces:
        """A node whose place sets it apart, as a numerator's does, so that it needs no brackets."""
        node = unbracketed(node)
        return self._choice(node, depth, alone=True) if rewriting.is_choice(node) else self._set(node, depth)

    def _set(self, node: Expr, depth: int) -> Pieces:
        measure = self.measure
        match node:
            case tree.Number():
                return self._number(node, "{}")
            case tree.String():
                return measure.words(("«{}»" if self.lang == "ru" else "“{}”").format(node.text))
            case tree.Name():
                return sign_pieces(self.signs.get(node.name) or Sign(parse_symbol(node.name)), measure)
            case tree.Variable():
                return sign_pieces(Sign(parse_symbol(node.name)), measure)
            case tree.Converted():  # within a fraction it keeps to its line
                pieces = self.bare(node, depth and _STOREYS)
                return (
                    pieces if [type(box) for run in pieces for box in run] == [Fraction] else measure.bracketed(pieces)
                )
            case tree.Group():
                return measure.bracketed(self.bare(node, depth))
            case tree.Unary(operator="not"):
                return measure.glued(self._word("{} ", "not"), self._operand(node.operand, tree.ATOM_LEVEL, depth))
            case tree.Unary():
                return measure.glued([(Atom("−"),)], self._signless(node.operand, depth))
            case tree.Power():
                return self._power(node, depth)
            case tree.Chain():
                return self._product(node, depth) if tree.level(node) == _PRODUCT else self._chain(node, depth)
            case tree.Call():
                return self._call(node, depth)
            case tree.Lookup():
                name = measure.words(f"{node.table}.{node.column}")
                name = self._symbol(node) or (measure.raised(name, (Atom("−1"),)) if node.inverse else name)
                return self._applied(name, node, depth) if node.arguments else name
            case tree.Series():
                return self._listed(list(node.items), depth)
        return [(Atom("…"),)]

    def _symbol(self, node: tree.Call | tree.Lookup) -> Pieces:
        return sign_pieces(sign, self.measure) if (sign := self.signs.get(call_key(node))) else []

    def _word(self, pattern: str, word: str) -> Pieces:
        spelt = _OTHERWISE.get(self.lang) if word == "otherwise" else pretty_signs(self.lang)[word]
        return [(Atom(pattern.format(spelt)),)]

    def _number(self, node: tree.Number, unit_pattern: str) -> Pieces:
        if node.text in ("true", "false"):
            return self._word("{}", node.text)
        kind = "factor" if node.converts else "number"
        digits, power = _split(node)
        run: Run = (Atom(PRETTY_SIGNS.get(digits) or localised(digits, self.lang), kind, node.of),)
        if power:
            ten = Scripts((Atom("10", kind),), sup=(Atom(str(int(power)).replace("-", "−"), "number"),))
            run = (ten,) if digits == "1" and not node.of else (*run, Atom("·", "operator"), ten)
        unit = node.unit.label.get(self.lang) if node.unit else ""
        return self.measure.glued([run], self.measure.words(" " + unit_pattern.format(unit)) if unit else [])

    def _operand(self, node: Expr, least: int, depth: int, first: bool = False) -> Pieces:
        """In brackets if it binds too loosely, or if its minus would follow another operator."""
        leading = node
        while isinstance(leading, tree.Chain):
            leading = leading.operands[0]
        if isinstance(node, tree.Number) and node.unit and least > _PRODUCT:  # 2 m/s · 3 would blur the unit's end
            return self._number(node, "[{}]")
        signed = not first and least > tree.LEVELS["+"] and tree.level(leading) == tree.SIGN_LEVEL
        return self._set(tree.Group(node) if signed else tree.bracketed(node, least), depth)

    def _signless(self, node: Expr, depth: int) -> Pieces:
        return self._set(node, depth) if isinstance(node, tree.Number) else self._operand(node, tree.POWER_LEVEL, depth)

    def _after(self, operator: str, pieces: Pieces) -> Pieces:
        if operator in ("and", "or"):
            return self.measure.glued(self._word("  {}  ", operator), pieces)
        return self.measure.glued([(Atom(PRETTY_SIGNS.get(operator, operator), "operator"),)], pieces)

    def _chain(self, node: tree.Chain, depth: int) -> Pieces:
        level = tree.level(node)
        parts = [self._operand(node.operands[0], level + (level == tree.LEVELS["<"]), depth, first=True)]
        for operator, operand in zip(node.operators, node.operands[1:], strict=True):
            parts.append(self._after(operator, self._operand(operand, level + 1, depth)))
        return self.measure.row(parts)

    def _product(self, node: tree.Chain, depth: int) -> Pieces:
        """a * b / c * d is (a·b over c)·d: each stretch of factors stands over the divisors that follow it."""
        stretches: list[tuple[list[Expr], list[Expr]]] = []
        for operator, operand in zip(("*", *node.operators), node.operands, strict=True):
            if operator == "*" and (not stretches or stretches[-1][1]):
                stretches.append(([], []))
            stretches[-1][operator == "/"].append(operand)
        parts: list[Pieces] = []
        for factors, divisors in stretches:
            count, fraction = self._fraction(factors, divisors, depth)
            factors_set = [
                self._operand(
                    x, _PRODUCT + bool(parts or i or not isinstance(x, tree.Chain)), depth, not parts and not i
                )
                for i, x in enumerate(factors[:count])
            ]
            if fraction:
                factors_set.append([(fraction,)])
            for pieces in factors_set:
                parts.append(self._after("*", pieces) if parts else pieces)
            for divisor in [] if fraction else divisors:
                whole = tree.Group(divisor) if _split(divisor)[1] else divisor
                parts.append(self._after("/", self._operand(whole, _PRODUCT + 1, depth)))
        return self.measure.row(parts)

    def _fraction(self, factors: list[Expr], divisors: list[Expr], depth: int) -> tuple[int, Fraction | None]:
        """The fraction of as many of the last factors as fit, and the number of factors left before it."""

        def storey(nodes: list[Expr]) -> Run | None:
            if len(nodes) == 1 and isinstance(tree.ungrouped(nodes[0]), tree.Converted):
                return self.measure.whole(self.bare(nodes[0], _STOREYS))
            product = tree.Chain(tuple(nodes), ("*",) * (len(nodes) - 1)) if nodes[1:] else unbracketed(nodes[0])
            return self.measure.whole(self._set(product, depth + 1))

        count, fraction = len(factors), None
        # The factor of a whole product follows it, and does not sink it a storey.
        converts = isinstance(factors[0], tree.Chain) and any(
            getattr(divisor, "converts", False) for divisor in divisors
        )
        if divisors and not converts and depth < _STOREYS and (below := storey(divisors)):
            while count and (above := storey(factors[count - 1 :])):
                count, fraction = count - 1, Fraction(above, below)
        return count, fraction

    def _power(self, node: tree.Power, depth: int) -> Pieces:
        measure, base = self.measure, self._operand(node.base, tree.ATOM_LEVEL, depth)
        last = base[-1][-1]
        last = last.inner[-1] if isinstance(last, Linked) else last
        has_unit = isinstance(node.base, tree.Number) and node.base.unit
        is_open_ended = acts_as(node.base) in ("integral", "sum")  # in ∫ f dx² and Σ(x)², only the x would be raised
        if has_unit or is_open_ended or isinstance(last, Root | Fraction) or (isinstance(last, Scripts) and last.sup):
            base = measure.bracketed(base)
        pieces = self.bare(node.exponent, _STOREYS)
        if not (exponent := measure.whole(pieces)):
            return measure.glued(base, [(Atom("^"),)], measure.bracketed(pieces))
        match base:  # a plain exponent stands right above a symbol's index
            case [(Linked((Scripts() as symbol,)) as link,)] if not tree.names_in(node.exponent):
                return [(Linked((replace(symbol, sup=exponent),), link.target),)]
        return measure.raised(base, exponent)

    def _call(self, node: tree.Call, depth: int) -> Pieces:
        function, measure = node.function, self.measure
        if function == "if":
            return self._choice(node, depth, alone=False)
        if function in ("sqrt", "abs"):
            inner = self.bare(node.arguments[0], depth)
            if run := measure.whole(inner):
                return [(Root(run) if function == "sqrt" else Fenced(run, "|", "|"),)]
            if function == "sqrt":
                return measure.raised(measure.bracketed(inner), (Atom("1/2"),))
            return measure.glued([(Atom(function),)], measure.bracketed(inner))
        if acts_as(node) == "integral":
            return self._integral(node, depth)
        name = {"sum": "Σ", "given": pretty_signs(self.lang)["given"]}.get(function, function)
        return self._applied(self._symbol(node) or [(Atom(name),)], node, depth)

    def _integral(self, node: tree.Call, depth: int) -> Pieces:
        body, variable, *ends = node.arguments
        measure = self.measure
        low, high = (measure.whole(self.bare(end, _STOREYS)) for end in ends)
        if not (low and high):
            return self._applied([(Atom("∫"),)], node, depth)
        inner = self._operand(unbracketed(body), _PRODUCT, depth)
        return measure.glued(
            [(Scripts((Atom("∫", "large"),), low, high),)], inner, [(Atom(" d"),)], self._set(variable, depth)
        )

    def _applied(self, name: Pieces, node: tree.Call | tree.Lookup, depth: int) -> Pieces:
        listed = self._listed(rewriting.arguments(node), depth)
        return self.measure.glued(name, self.measure.bracketed(listed) if listed else [(Atom("()"),)])

    def _listed(self, nodes: list[Expr], depth: int) -> Pieces:
        comma: Pieces = [(Atom("; " if self.lang == "ru" else ", "),)]
        items = [self._set(node, depth) for node in nodes]
        return self.measure.row([*(self.measure.glued(item, comma) for item in items[:-1]), *items[-1:]])

    def _choice(self, node: Expr, depth: int, alone: bool) -> Pieces:
        """Cases behind a brace; in a worked line, the branch taken and the reason."""
        measure = self.measure

        def case(value: Expr, word: str, condition: Expr | None) -> Pieces:
            tail = self._word("{}", word)
            tail = measure.glued(tail, [(Atom(" "),)], self._set(condition, depth)) if condition else tail
            return measure.row([measure.glued(self._set(value, depth), [(Atom(",  "),)]), tail])

        if choice := rewriting.taken(node):
            pieces = case(choice[0], "as", choice[1])
        else:
            rows = [case(value, "if" if test else "otherwise", test) for value, test in rewriting.branches(node)]
            if len(rows) <= _MOST_CASES and all(runs := [measure.whole(row) or () for row in rows]):
                return [(Fenced((Cases(tuple(runs)),), "{", "" if alone else "}"),)]
            ended = [[*measure.glued(row, [(Atom(";"),)]), ()] for row in rows[:-1]]
            pieces = [piece for row in (*ended, rows[-1]) for piece in row]
        return pieces if alone else measure.bracketed(pieces)


def _split(node: Expr) -> tuple[str, str]:
    """The digits of 1.95e8 and its power of ten."""
    if isinstance(node, tree.Number) and (power := power_of_ten(node)):
        return "1", str(power)
    text = node.text if isinstance(node, tree.Number) else ""
    match = re.fullmatch(r"([\d.]+)[eE]([-+]?\d+)", text)
    return (match[1], match[2]) if match else (text, "")
