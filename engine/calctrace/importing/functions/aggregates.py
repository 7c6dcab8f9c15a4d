"""Functions of ranges. Each range becomes a series of terms, which is later named as a repeat's column if it is one."""

import functools
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calctrace.importing import arrays, grammar, operators, terms
from calctrace.importing.grammar import Constant, Node, Operation, Range, Reference
from calctrace.importing.meaning import Translation, Translator, unusual
from calctrace.importing.terms import BLANK, ERROR, FALSE, TRUE, Term, all_of, call, choice, combined, filled
from calctrace.notation import tree
from calctrace.notation.tree import Expr, Series

_ZERO, _ONE = terms.number(0), terms.number(1)
_BEYOND_ALL = 1e300  # stands in for a value that MIN or MAX passes over
_SUBTOTALS = {1: "AVERAGE", 2: "COUNT", 3: "COUNTA", 4: "MAX", 5: "MIN", 6: "PRODUCT", 7: "STDEV", 9: "SUM"}


class _Member(NamedTuple):
    value: Term
    counts: Expr = TRUE  # where this is false, it is passed over


_Groups = list[list[_Member]]  # the members of each argument


def _member(translator: Translator, node: Node, is_listed: bool) -> _Member | None:
    """Texts, truths and blanks in cells are passed over. Typed as an argument, they are numbers."""
    term = translator.term(node)
    if not is_listed:
        return _Member(operators.as_number(term))
    if term.kind != "number" or (term.is_void and ERROR not in term.fillers):
        return None
    return _Member(Term(term.tree), term.when) if term.fillers - {ERROR} else _Member(term)


def _groups(translator: Translator, arguments: Sequence[Node]) -> _Groups:
    groups = []
    for argument in arguments:
        nodes = arrays.flat(argument)
        members = (_member(translator, node, len(nodes) > 1 or isinstance(node, Reference)) for node in nodes)
        groups.append([member for member in members if member])
    return [group for group in groups if group]


def _over(function: str, groups: _Groups, each: Callable[[_Member], Expr]) -> Expr:
    columns = [Series(tuple(map(each, group))) if len(group) > 1 else each(group[0]) for group in groups]
    if len(columns) == 1 and not isinstance(columns[0], Series):
        return columns[0]
    return call(function, *columns) if columns else _ZERO


def _result(formula: Expr, groups: _Groups) -> Term:
    return combined(formula, "number", *(member.value for group in groups for member in group))


def _all_count(groups: _Groups) -> bool:
    return all(member.counts == TRUE for group in groups for member in group)


def _total(groups: _Groups, template: str = "x", **operands: Expr) -> Expr:
    return _over("sum", groups, lambda it: choice(it.counts, filled(template, x=it.value.tree, **operands), _ZERO))


def _count(groups: _Groups) -> Expr:
    """Each cell is named even if it always counts, so that the count follows a repeat that gets more items."""

    def one(member: _Member) -> Expr:
        is_named = member.counts == TRUE and isinstance(member.value.tree, terms.CellName)
        return choice(terms.given(member.value.tree) if is_named else member.counts, _ONE, _ZERO)

    return _over("sum", groups, one)


def _mean(groups: _Groups) -> Expr:
    if groups and _all_count(groups):
        return _over("mean", groups, lambda member: member.value.tree)
    return filled("x / n", x=_total(groups), n=_count(groups))


def _extreme(function: str, groups: _Groups) -> Expr:
    passed_over = terms.number(_BEYOND_ALL if function == "min" else -_BEYOND_ALL)
    found = _over(function, groups, lambda member: choice(member.counts, member.value.tree, passed_over))
    if not groups or any(member.counts == TRUE for group in groups for member in group):
        return found
    return choice(_over("any", groups, lambda member: member.counts), found, _ZERO)


def _product(groups: _Groups) -> Expr:
    factors = [choice(member.counts, member.value.tree, _ONE) for group in groups for member in group]
    return functools.reduce(lambda left, right: tree.joined(left, "*", right), factors) if factors else _ZERO


def _spread(template: str) -> Callable[[_Groups], Expr]:
    return lambda groups: filled(template, s=_total(groups, "(x - m)^2", m=_mean(groups)), n=_count(groups))


def _ranked(groups: _Groups, rank: Expr, function: str) -> Expr:
    if not (groups and _all_count(groups)):
        raise unusual(function)
    return call("nth_least", rank, *(Series(tuple(member.value.tree for member in group)) for group in groups))


def _median(groups: _Groups) -> Expr:
    values = [member.value.tree for group in groups for member in group]
    if len(values) == 3 and _all_count(groups):  # the usual way to keep a value between two bounds
        return filled("max(min(x, y), min(max(x, y), z))", **dict(zip("xyz", values, strict=True)))
    low, high = (_ranked(groups, terms.number((len(values) + more) // 2), "MEDIAN") for more in (1, 2))
    return low if len(values) % 2 else filled("(x + y) / 2", x=low, y=high)


_FORMULAS: dict[str, Callable[[_Groups], Expr]] = {
    "SUM": _total,
    "SUMSQ": lambda groups: _total(groups, "x^2"),
    "AVERAGE": _mean,
    "MIN": functools.partial(_extreme, "min"),
    "MAX": functools.partial(_extreme, "max"),
    "PRODUCT": _product,
    "MEDIAN": _median,
    "GEOMEAN": lambda groups: filled("exp(s / n)", s=_total(groups, "ln(x)"), n=_count(groups)),
    "DEVSQ": _spread("s"),
    **dict.fromkeys(("STDEV", "STDEV.S"), _spread("sqrt(s / (n - 1))")),
    **dict.fromkeys(("STDEVP", "STDEV.P"), _spread("sqrt(s / n)")),
    **dict.fromkeys(("VAR", "VAR.S"), _spread("s / (n - 1)")),
    **dict.fromkeys(("VARP", "VAR.P"), _spread("s / n")),
}


def _of_numbers(name: str) -> Translation:
    def translation(translator: Translator, *arguments: Node) -> Term:
        groups = _groups(translator, arguments)
        return _result(_FORMULAS[name](groups), groups)

    return translation


def _by_rank(name: str) -> Translation:
    def translation(translator: Translator, values: Node, position: Node) -> Term:
        groups, rank = _groups(translator, [values]), translator.number(position)
        if terms.constant(rank.tree) == 1:
            return _result(_extreme("max" if name == "LARGE" else "min", groups), groups)
        from_least = filled("n + 1 - k", n=_count(groups), k=rank.tree) if name == "LARGE" else rank.tree
        return combined(_ranked(groups, from_least, name), "number", rank, _result(_ZERO, groups))

    return translation


def _counting(name: str) -> Translation:
    def translation(translator: Translator, *arguments: Node) -> Term:
        groups, always = [], 0
        for argument in arguments:
            members = []
            for term in map(translator.term, arrays.flat(argument)):
                if name == "COUNTA" and term.fillers != {BLANK} and (term.fillers or term.kind == "text"):
                    always += 1
                elif not term.is_void and (name == "COUNTA" or term.kind == "number"):
                    members.append(_Member(Term(term.tree), term.when))
            groups += [members] if members else []
        if always:
            return Term(tree.joined(_count(groups), "+", terms.number(always)) if groups else terms.number(always))
        return Term(_count(groups))

    return translation


def _sumproduct(translator: Translator, *arguments: Node) -> Term:
    columns = [arrays.flat(argument) for argument in arguments]
    if len(set(map(len, columns))) != 1:
        return terms.void()
    products = []
    for nodes in zip(*columns, strict=True):
        factors = [member for node in nodes if (member := _member(translator, node, is_listed=True))]
        if len(factors) == len(nodes):
            value = functools.reduce(lambda a, b: operators.arithmetic(a, "*", b), (it.value for it in factors))
            products.append(_Member(value, all_of(factor.counts for factor in factors)))
    groups = [products] if products else []
    return _result(_total(groups), groups)


def _meets(translator: Translator, node: Node, criterion: Node) -> Expr:
    """A criterion is a value, a text such as ">=5", or ">="&B2. It is met only by a value of its own kind."""
    sign, wanted = "=", criterion
    match criterion:
        case Operation((Constant(str(text)), value), ("&",)) if text in operators.SIGNS:
            sign, wanted = text, value
        case Constant(str(text)):
            spelt, rest = re.findall(r"(?s)(<>|<=|>=|<|>|=|)(.*)", text)[0]
            if re.search(r"[*?]", rest):
                raise unusual("COUNTIF")
            number = operators.number_in(rest)
            sign, wanted = spelt or "=", Constant(rest if number is None else number)
        case Reference(address) if re.search(r"^[<>=]|[*?]", str(translator.cells.book.value(address))):
            raise unusual("COUNTIF")
    term, target = translator.term(node), translator.term(wanted)
    ours = operators.SIGNS[sign]
    if target.is_void:
        return operators.compared(term, ours, target).tree
    if term.is_void or term.kind != target.kind:
        return TRUE if sign == "<>" else FALSE
    holds = operators.compared(Term(term.tree, term.kind), ours, target).tree
    return choice(term.when, holds, TRUE if sign == "<>" else FALSE)


def _selected(translator: Translator, values: Node | None, criteria: Sequence[Node]) -> _Groups:
    ranges = [arrays.flat(node) for node in criteria[::2]]
    nodes = arrays.flat(values) if values else None
    if not criteria or len(criteria) % 2 or len({len(cells) for cells in (*ranges, nodes or ranges[0])}) != 1:
        raise unusual("SUMIF")
    members = []
    for index in range(len(ranges[0])):
        member = _member(translator, nodes[index], is_listed=True) if nodes else _Member(Term(_ONE))
        if member:
            tests = (_meets(translator, cells[index], it) for cells, it in zip(ranges, criteria[1::2], strict=True))
            members.append(_Member(member.value, all_of([*tests, member.counts])))
    members = [member for member in members if member.counts != FALSE]
    return [members] if members else []


def _where(name: str) -> Translation:
    def translation(translator: Translator, values: Node, *criteria: Node) -> Term:
        groups = _selected(translator, values, criteria)
        return _result(_FORMULAS[name](groups), groups)

    return translation


def _where_one(name: str) -> Translation:
    def translation(translator: Translator, tested: Node, criterion: Node, values: Node | None = None) -> Term:
        return _where(name)(translator, values or tested, tested, criterion)

    return translation


def _countifs(translator: Translator, *criteria: Node) -> Term:
    return Term(_total(_selected(translator, None, criteria)))


def _subtotal(translator: Translator, code: Node, *arguments: Node) -> Term:
    name = _SUBTOTALS.get(int(translator.fixed(code)) % 100)
    cells = (cell for node in arguments if isinstance(node, Range) for cell in node.area.cells())
    if name is None or any("SUBTOTAL(" in translator.cells.book.formula(cell) for cell in cells):
        raise unusual("SUBTOTAL")
    return translator.term(grammar.Function(name, arguments))


def _npv(translator: Translator, rate: Node, *arguments: Node) -> Term:
    groups, interest = _groups(translator, arguments), translator.number(rate)
    if not (groups and _all_count(groups)):
        raise unusual("NPV")
    values = (member.value.tree for group in groups for member in group)
    flows = (filled("x / (1 + r)^n", x=x, r=interest.tree, n=terms.number(year)) for year, x in enumerate(values, 1))
    return combined(call("sum", Series(tuple(flows))), "number", interest, _result(_ZERO, groups))


TRANSLATIONS: dict[str, Translation] = {name: _of_numbers(name) for name in _FORMULAS} | {
    "COUNT": _counting("COUNT"),
    "COUNTA": _counting("COUNTA"),
    "LARGE": _by_rank("LARGE"),
    "SMALL": _by_rank("SMALL"),
    "SUMPRODUCT": _sumproduct,
    "SUMIF": _where_one("SUM"),
    "AVERAGEIF": _where_one("AVERAGE"),
    "SUMIFS": _where("SUM"),
    "AVERAGEIFS": _where("AVERAGE"),
    "MINIFS": _where("MIN"),
    "MAXIFS": _where("MAX"),
    "COUNTIF": _countifs,
    "COUNTIFS": _countifs,
    "SUBTOTAL": _subtotal,
    "NPV": _npv,
}
