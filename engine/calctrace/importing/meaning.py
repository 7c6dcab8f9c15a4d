"""Translates one formula, keeping what it means in Excel."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Protocol

from calctrace.importing import arrays, grammar, operators, terms
from calctrace.importing.addresses import Address
from calctrace.importing.book import Book, Fault, Stored
from calctrace.importing.grammar import Node, Untranslatable
from calctrace.importing.tables import Tables
from calctrace.importing.terms import BLANK, FALSE, TRUE, CellName, Term
from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.translation import Message

Translation = Callable[..., Term]  # of a `Translator` and the arguments of one of Excel's functions
JOINS_TEXTS = Message("it joins texts")


class Cells(Protocol):
    """What a formula can learn of the cells that it reads."""

    book: Book
    tables: Tables
    functions: dict[str, Translation]

    def term(self, address: Address, in_range: bool) -> Term: ...
    def formula(self, address: Address) -> Node: ...
    def is_table_data(self, address: Address) -> bool: ...
    def spelling(self, text: str) -> str: ...
    def may_be_absent(self, address: Address) -> bool: ...


class Translator:
    def __init__(self, cells: Cells, at: Address) -> None:
        self.cells, self.at = cells, at
        self._present: frozenset[Expr] = frozenset()  # the given(…) that hold in the branch being translated

    def term(self, node: Node) -> Term:
        match node:
            case grammar.Reference():
                term = self.cells.term(node.address, node.in_range)
                return Term(term.tree, term.kind) if term.when is not TRUE and term.when in self._present else term
            case grammar.Constant():
                return self.literal(node.value)
            case grammar.Operation():
                return self._operation(node)
            case grammar.Function():
                return self._function(node)
            case grammar.Range():
                return self.term(arrays.crossing(node, self.at))
            case grammar.Array():
                return self.term(node.rows[0][0])
        raise Untranslatable(node.reason)

    def number(self, node: Node) -> Term:
        return operators.as_number(self.term(node))

    def truth(self, node: Node) -> Term:
        return operators.as_truth(self.term(node))

    def fixed(self, node: Node) -> float:
        """An argument that says what a function does, such as the last of VLOOKUP."""
        value = terms.constant(self.number(node).tree)
        if value is None:
            raise Untranslatable(Message("a cell chooses how one of its functions works"))
        return value

    def literal(self, value: Stored) -> Term:
        if value is None or isinstance(value, Fault):
            return terms.void(BLANK) if value is None else terms.void()
        if isinstance(value, bool):
            return Term(TRUE if value else FALSE, "truth")
        if isinstance(value, float):
            return Term(terms.number(value))
        return Term(tree.String(self.cells.spelling(value)), "text") if value.strip() else terms.void(value)

    @contextmanager
    def assuming(self, condition: Expr) -> Iterator[None]:
        before = self._present
        facts = list(terms.parts_of(condition, "and"))
        if isinstance(condition, tree.Unary):
            facts += map(terms.negated, terms.parts_of(condition.operand, "or"))
        self._present = before | {fact for fact in facts if isinstance(fact, tree.Call)}
        try:
            yield
        finally:
            self._present = before

    def _operation(self, node: grammar.Operation) -> Term:
        if node.operators[0] == "&":
            raise Untranslatable(JOINS_TEXTS)
        result = self.term(node.arguments[0])
        for sign, argument in zip(node.operators, node.arguments[1:], strict=True):
            if sign in operators.SIGNS:
                result = operators.compared(result, operators.SIGNS[sign], self.term(argument))
            else:
                result = operators.arithmetic(result, sign, self.term(argument))
        return result

    def _function(self, node: grammar.Function) -> Term:
        if node.name == grammar.BRACKETS:
            inner = self.term(node.arguments[0])
            is_plain = isinstance(inner.tree, CellName) or tree.level(inner.tree) >= tree.POWER_LEVEL
            return inner if is_plain else replace(inner, tree=tree.Group(inner.tree))
        translation = self.cells.functions.get(node.name)
        if translation is None:
            cause = Message("it calls {function}, which is a macro or a function that a spec lacks", function=node.name)
            raise Untranslatable(cause)
        if not accepts(translation, len(node.arguments)):
            raise unusual(node.name)
        return translation(self, *node.arguments)


def accepts(translation: Translation, count: int) -> bool:
    code = translation.__code__
    most = code.co_argcount - 1
    takes_more = bool(code.co_flags & inspect.CO_VARARGS)
    return most - len(translation.__defaults__ or ()) <= count and (takes_more or count <= most)


def unusual(function: str) -> Untranslatable:
    return Untranslatable(Message("a spec has nothing like this use of {function}", function=function))
