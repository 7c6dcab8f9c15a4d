"""A formula typed as in Excel, or an equation typed as a formula, and the edit that the page offers for it.

`=КОРЕНЬ(A*0,5)` is offered as `sqrt(A*0.5)`. Nothing is changed until the user takes the offer.
"""

import contextlib
import re
from collections.abc import Collection

from calctrace.errors import InputError
from calctrace.functions import FIXED_COUNTS, FUNCTIONS
from calctrace.notation import tree
from calctrace.notation.names import NAME
from calctrace.notation.parser import parse_formula
from calctrace.notation.printer import formula_text

_RUSSIAN_NAMES = {
    "КОРЕНЬ": "SQRT", "СТЕПЕНЬ": "POWER", "ЗНАК": "SIGN", "ОСТАТ": "MOD", "ЧАСТНОЕ": "QUOTIENT", "КОРЕНЬПИ": "SQRTPI",
    "ОКРУГЛ": "ROUND", "ОКРУГЛВВЕРХ": "ROUNDUP", "ОКРУГЛВНИЗ": "ROUNDDOWN", "ОКРУГЛТ": "MROUND", "ОКРВВЕРХ": "CEILING",
    "ОКРВНИЗ": "FLOOR", "ОКРВВЕРХ.МАТ": "CEILING.MATH", "ОКРВНИЗ.МАТ": "FLOOR.MATH", "ЦЕЛОЕ": "INT", "ОТБР": "TRUNC",
    "ЧЁТН": "EVEN", "ЧЕТН": "EVEN", "НЕЧЁТ": "ODD", "НЕЧЕТ": "ODD", "РАДИАНЫ": "RADIANS", "ГРАДУСЫ": "DEGREES",
    "TG": "TAN", "ARCTG": "ATAN", "ФОШ": "ERF", "ДФОШ": "ERFC", "ПЛТ": "PMT", "ПС": "PV", "БС": "FV",
    "ЕСЛИ": "IF", "И": "AND", "ИЛИ": "OR", "НЕ": "NOT", "МИН": "MIN", "МАКС": "MAX", "СУММ": "SUM", "СРЗНАЧ": "AVERAGE",
}  # fmt: skip
# Ours that take or give other things in Excel.
_UNLIKE_EXCEL = ("atan2", "round", "floor", "trunc", "log", "index", "column", "count", "slope")
_OPERATORS = ("and", "or", "not")
_EXCELS = "Excel_"  # marks a call that is still to be translated
_CALL = re.compile(rf"(?<![\w.])({NAME}(?:\.\w+)?)(?=\s*\()")
_TEXT_OR_UNIT = re.compile(r"""("[^"]*"|'[^']*'|\[[^\]]*\])""")


def in_our_spelling(typed: str, declared: Collection[str], all_are_excels: bool = False) -> str | None:
    """None if it needs no change, or if no change makes a formula of it. `declared` are the spec's own names.

    A function in small letters is taken for ours, unless `all_are_excels`.
    """
    # Commas are tried as separators first, unless semicolons do that job.
    for commas_are_decimal in (True,) if ";" in typed else (False, True):
        pieces = _TEXT_OR_UNIT.split(typed.strip().removeprefix("=").strip())
        for index in range(0, len(pieces), 2):
            piece = _with_our_signs(pieces[index], commas_are_decimal)
            pieces[index] = _CALL.sub(lambda call: _our_name(call[1], declared, all_are_excels), piece)
        with contextlib.suppress(InputError):
            text = "".join(pieces)
            node = parse_formula(text, FIXED_COUNTS)
            if _EXCELS in text:
                node = _translated(node, 0)
                text = formula_text(node)
            if all(map(_is_callable, (part for part in tree.walk(node) if isinstance(part, tree.Call)))):
                return None if text == typed.strip() else text
    return None


def _with_our_signs(text: str, commas_are_decimal: bool) -> str:
    if commas_are_decimal:
        text = re.sub(r"(?<![\w.])(\d+),(?=\d)", r"\1.", text)
    text = re.sub(r"(?i)\b(?:PI|ПИ)\s*\(\s*\)", "pi", text).replace("<>", "!=")
    return re.sub(r"(?<![<>=!])=(?!=)", "==", text)


def _our_name(name: str, declared: Collection[str], all_are_excels: bool) -> str:
    english = _RUSSIAN_NAMES.get(name.upper(), name.upper())
    if name in declared or name in _OPERATORS or (name in _UNLIKE_EXCEL and not all_are_excels):
        return name
    if name in FUNCTIONS and name not in _UNLIKE_EXCEL:
        return name
    if english.lower() in FUNCTIONS and english.lower() not in _UNLIKE_EXCEL:
        return english.lower()
    if english == "AVERAGE":
        return "mean"
    from calctrace.importing.functions.mathematics import TRANSLATIONS  # slow to load, and seldom wanted

    return _EXCELS + english if english in TRANSLATIONS or english.lower() in _OPERATORS else name


def _translated(node: tree.Expr, level: int) -> tree.Expr:
    """A call that becomes operators gets brackets if they bind more loosely than `level`."""
    from calctrace.workbench.edit.excel_calls import translated

    inner_level = 0 if isinstance(node, tree.Call | tree.Lookup | tree.Group) else tree.level(node) + 1
    node = tree.rebuilt(node, lambda child: _translated(child, min(inner_level, tree.ATOM_LEVEL)))
    if not (isinstance(node, tree.Call) and node.function.startswith(_EXCELS)):
        return node
    match call := tree.Call(node.function.removeprefix(_EXCELS), node.arguments):
        case tree.Call("NOT", (operand,)):
            node = tree.Unary("not", tree.bracketed(operand, tree.ATOM_LEVEL))
        case tree.Call("AND" | "OR", operands) if operands:
            operands = tuple(tree.bracketed(operand, tree.NOT_LEVEL) for operand in operands)
            node = tree.Chain(operands, (call.function.lower(),) * (len(operands) - 1))
        case _:
            node = translated(call) or node
    return tree.bracketed(node, level)


def _is_callable(call: tree.Call) -> bool:
    count = len(call.arguments)
    return not call.function.startswith(_EXCELS) and count == FIXED_COUNTS.get(call.function, count)


def sides_of(formula: str) -> tuple[str, str] | None:
    """Those of an equation, which is a formula with == as its outermost operator."""
    with contextlib.suppress(InputError):
        match parse_formula(formula):
            case tree.Chain((left, right), ("==",)):
                return formula_text(left), formula_text(right)
    return None
