"""A call of an Excel function of single numbers, as the importer translates it: ROUND(x, 2) is round(x, 0.01)."""

from calctrace.importing import grammar
from calctrace.importing.addresses import Address
from calctrace.importing.functions import mathematics
from calctrace.importing.meaning import Translator, accepts
from calctrace.importing.terms import Term
from calctrace.notation import tree


class _Arguments(Translator):
    """Stands in for a workbook whose first row holds the call's arguments."""

    def __init__(self, arguments: tuple[tree.Expr, ...]) -> None:
        self.cells_of_row = [grammar.Reference(Address("", 0, column)) for column in range(len(arguments))]
        self._terms = dict(zip(self.cells_of_row, map(Term, arguments), strict=True))

    def term(self, node: grammar.Node) -> Term:
        return self._terms[node] if isinstance(node, grammar.Reference) else super().term(node)


def translated(call: tree.Call) -> tree.Expr | None:
    """None if it is no such function, or has other arguments than Excel takes."""
    translation, arguments = mathematics.TRANSLATIONS.get(call.function), _Arguments(call.arguments)
    if translation is None or not accepts(translation, len(call.arguments)):
        return None
    try:
        return translation(arguments, *arguments.cells_of_row).tree
    except grammar.Untranslatable:
        return None
