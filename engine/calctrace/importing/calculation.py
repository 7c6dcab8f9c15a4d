"""What each cell of a workbook is in the calculation: an input, a step, another name for a cell, or frozen."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, replace
from typing import Literal

import networkx as nx

from calctrace import limits
from calctrace.importing import grammar, operators, terms
from calctrace.importing.addresses import Address, Area
from calctrace.importing.book import Fault, Stored
from calctrace.importing.functions import TRANSLATIONS
from calctrace.importing.functions.lookups import Unsorted
from calctrace.importing.grammar import Untranslatable
from calctrace.importing.guards import has_value
from calctrace.importing.meaning import Translator
from calctrace.importing.reading import Formulas
from calctrace.importing.tables import Tables
from calctrace.importing.terms import BLANK, ERROR, FALSE, TRUE, CellName, Kind, Term
from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.translation import NOTHING, Message

_CLOCKS = (grammar.Function("TODAY", ()), grammar.Function("NOW", ()))
_TEXT_FUNCTIONS = (
    "CONCATENATE CONCAT TEXTJOIN TEXT FIXED DOLLAR LEFT RIGHT MID UPPER LOWER PROPER TRIM SUBSTITUTE REPT CHAR "
    "HYPERLINK CELL FORMULATEXT"
)


@dataclass(frozen=True)
class Rule:
    """`void` is a formula that never has a value, such as =#REF!/2; a `label` is built from text."""

    role: Literal["input", "frozen", "step", "alias", "void", "label"]
    kind: Kind = "number"
    value: float | str | bool | None = None  # of an input or a frozen cell; None where it is absent
    formula: Expr = FALSE  # of a step or an alias
    when: Expr = TRUE
    fillers: frozenset[str] = frozenset()  # what the cell holds where the quantity is absent
    reason: Message = NOTHING  # why it is frozen

    @property
    def is_given(self) -> bool:
        return self.role in ("input", "frozen")

    @functools.cached_property
    def reads(self) -> list[Address]:
        return list(dict.fromkeys(name.address for name in terms.cells_in(self.formula, self.when)))


class Calculation:
    """`frozen` and `guarded` are what an earlier run of the spec has shown: cells that it cannot compute, and why; and
    cells with no stored value whose formulas give an error.
    """

    def __init__(self, formulas: Formulas, frozen: Mapping[Address, Message], guarded: Set[Address]) -> None:
        self.formulas, self.book, self.tables, self.functions = formulas, formulas.book, Tables(), TRANSLATIONS
        self.rules: dict[Address, Rule] = {}  # each after those that it reads, loops aside
        self.guesses: set[Address] = set()
        self.in_loops: set[Address] = set()
        self.circles: list[list[Address]] = []  # loops that the workbook does not iterate
        self.unsorted: list[Address] = []
        self._frozen, self._guarded = dict(frozen), guarded
        self._spellings: dict[str, str] = {}
        self._terms: dict[tuple[Address, bool], Term] = {}
        self._translate_all()
        self.cells = self._needed()

    def rule(self, address: Address) -> Rule:
        if address not in self.rules:
            if address in self.formulas.trees:  # in a loop, and not yet translated
                return Rule("step")
            self.rules[address] = self._constant(address)
        return self.rules[address]

    def source(self, address: Address) -> Address:
        """The cell that a chain of plain =A1 leads to."""
        while (rule := self.rule(address)).role == "alias":
            address = rule.reads[0]
        return address

    def term(self, address: Address, in_range: bool) -> Term:
        if (address, in_range) in self._terms:
            return self._terms[address, in_range]
        if address not in self.book.cells and address not in self.formulas.read_singly:
            return terms.void(BLANK)
        rule, name = self.rule(address), CellName(str(address), 0, address, in_range)
        if rule.role == "void":
            term = Term(terms.number(0), when=FALSE, fillers=rule.fillers)
        elif rule.kind == "text" and address in self.formulas.computed_with and isinstance(rule.value, str):
            term = Term(tree.String(rule.value), "text")  # arithmetic may take it for a number, while sums pass it over
        else:
            term = Term(
                name, rule.kind, terms.given(name) if rule.fillers else TRUE, rule.fillers, rule.value is not None
            )
        if address in self.rules:
            self._terms[address, in_range] = term
        return term

    def formula(self, address: Address) -> grammar.Node:
        return self.formulas.trees.get(address, grammar.Constant(self.book.value(address)))

    def is_table_data(self, address: Address) -> bool:
        """A constant that only look-ups read. Any other must be an input, so that it is changed in one place."""
        formulas = self.formulas
        return not (address in formulas.trees or address in formulas.read_singly or address in formulas.read_in_ranges)

    def may_be_absent(self, address: Address) -> bool:
        return bool(self.rule(address).fillers)

    def spelling(self, text: str) -> str:
        """Excel compares texts without regard to letter case, so all take the spelling that came first."""
        plain = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ufeff\u200b]", " ", unicodedata.normalize("NFC", text)).split())
        return self._spellings.setdefault(plain.casefold(), plain.replace('"', "″"))

    def _constant(self, address: Address) -> Rule:
        value, formulas = self.book.value(address), self.formulas
        if value is None:
            if address in formulas.tested_for_blank or formulas.is_blank_in_range(address):
                return Rule("input", fillers=frozenset({BLANK}))
            return Rule("input", value=0.0)
        is_operand = address in formulas.computed_with and address not in formulas.read_in_ranges
        if is_operand and isinstance(value, str) and (number := operators.number_in(value)) is not None:
            return Rule("input", value=number)
        rule = self._holding("input", value)
        if address in formulas.tested_for_blank and not rule.fillers:
            return replace(rule, fillers=frozenset({BLANK}))
        return rule

    def _holding(self, role: Literal["input", "frozen"], value: Stored) -> Rule:
        if value is None or isinstance(value, Fault):
            return Rule(role, fillers=frozenset({ERROR}))
        if isinstance(value, str):
            if not any(letter.isalnum() for letter in value):  # a dash in a column of numbers
                return Rule(role, fillers=frozenset({value}))
            return Rule(role, "text", self.spelling(value))
        return Rule(role, "truth" if isinstance(value, bool) else "number", value)

    def _translate_all(self) -> None:
        graph = nx.DiGraph()
        trees = self.formulas.trees
        graph.add_nodes_from(trees)
        for address, node in trees.items():
            for part in grammar.walk(node):
                if isinstance(part, grammar.Reference) and part.address in trees:
                    graph.add_edge(address, part.address)
                elif isinstance(part, grammar.Range):
                    if part.area not in graph:  # a range is a node of its own, since many formulas may read it
                        graph.add_edges_from((part.area, it) for it in self.formulas.filled(part.area) if it in trees)
                    graph.add_edge(address, part.area)
        for group in nx.strongly_connected_components(graph):  # each comes after all that it reads
            cells = sorted((member for member in group if not isinstance(member, Area)), key=self.book.position)
            is_loop = len(group) > 1 or any(graph.has_edge(cell, cell) for cell in cells)
            for address in cells:
                self.rules[address] = self._translated(address, is_loop)
            if is_loop:
                self._close_loops(cells)

    def _translated(self, address: Address, is_in_loop: bool) -> Rule:
        if address in self._frozen:
            return self._freezing(address, self._frozen[address])
        node, stored = self.formulas.trees[address], self.book.value(address)
        try:
            term = Translator(self, address).term(node)
        except Untranslatable as error:
            self.unsorted += [address] if isinstance(error, Unsorted) else []
            rule = self._freezing(address, error.reason)
            return replace(rule, role="label") if self._is_label(node, stored) else rule
        except RecursionError:
            return self._freezing(address, Message("its formula is too long for a spec"))
        term = operators.blank_as(term, terms.number(0))
        formula = tree.unbracketed(term.tree)
        if term.is_void and (stored is False or not isinstance(stored, float | bool)):
            return Rule("void", fillers=term.fillers)
        if term.is_void:
            return self._freezing(address, Message("its formula gives no value in a spec"))
        if isinstance(formula, CellName) and term.needs == TRUE and not is_in_loop:
            return Rule("alias", term.kind, formula=formula, fillers=term.fillers)
        if not any(isinstance(part, grammar.Reference | grammar.Range) for part in grammar.walk(node)):
            if isinstance(formula, tree.String):
                return Rule("input", "text", formula.text)
            if (value := terms.constant(formula)) is not None:
                return Rule("input", term.kind, bool(value) if term.kind == "truth" else value)
        if isinstance(stored, Fault) or address in self._guarded or address in self.formulas.tested_for_error:
            when = terms.all_of([has_value(term.when, self), term.when, has_value(formula, self)])
            if when == FALSE:
                return Rule("void", fillers=frozenset({ERROR}))
            if when != term.when:
                return Rule("step", term.kind, None, formula, when, term.fillers | {ERROR})
        fillers = term.fillers if term.when != TRUE else frozenset()
        return Rule("step", term.kind, None, formula, tree.unbracketed(term.when), fillers)

    def _freezing(self, address: Address, reason: Message) -> Rule:
        return replace(self._holding("frozen", self.book.value(address)), reason=reason)

    def _is_label(self, node: grammar.Node, stored: Stored) -> bool:
        if node in _CLOCKS:
            return True
        return not isinstance(stored, float | bool) and any(
            part.operators[0] == "&" if isinstance(part, grammar.Operation) else part.name in _TEXT_FUNCTIONS.split()
            for part in grammar.walk(node)
            if isinstance(part, grammar.Operation | grammar.Function)
        )

    def _close_loops(self, cells: list[Address]) -> None:
        graph = nx.DiGraph((cell, read) for cell in cells for read in self.rules[cell].reads)
        for loop in _loops(graph):
            starts = list(self._starts(graph.subgraph(loop)))
            if self.book.iteration_step is None:
                self.circles.append(sorted(loop, key=self.book.position))
                reason = Message("it depends on itself, and the workbook does not iterate")
            elif len(starts) > limits.LOOP_UNKNOWNS:
                reason = Message("its loop has more than {limit} unknowns", limit=limits.LOOP_UNKNOWNS)
            else:
                self.guesses.update(starts)
                self.in_loops.update(loop)
                continue
            self.rules.update({start: self._freezing(start, reason) for start in starts})

    def _starts(self, graph: nx.DiGraph) -> Iterator[Address]:
        """Few cells that every circle passes through. A loop's other cells follow from them."""
        waiting = [graph.copy()]
        while waiting:
            rest = waiting.pop()
            numbers = [cell for cell in rest if self.rules[cell].kind == "number"] or list(rest)
            start = max(
                sorted(numbers, key=self.book.position), key=lambda it: rest.in_degree(it) * rest.out_degree(it)
            )
            yield start
            rest.remove_node(start)
            waiting += [rest.subgraph(loop).copy() for loop in _loops(rest)]

    def _needed(self) -> dict[Address, Rule]:
        """The cells that become quantities or stand for one, in the order of calculation."""
        waiting = []
        for address in self.formulas.trees:
            rule, source = self.rules[address], self.rule(self.source(address))
            is_text = source.role == "label" or (
                source.role == "input" and (source.kind == "text" or source.value is None)
            )
            if rule.role != "void" and not is_text:
                waiting.append(address)
        needed = set(waiting)
        for address in waiting:
            rule = self.rule(address)
            if rule.role == "label":  # a calculation reads it, so it is no mere label
                self.rules[address] = rule = replace(rule, role="frozen")
            reads = self._typed_operands(address) if rule.role == "frozen" else rule.reads
            waiting += (fresh := [read for read in reads if read not in needed])
            needed.update(fresh)
        return {address: rule for address, rule in self.rules.items() if address in needed}

    def _typed_operands(self, address: Address) -> list[Address]:
        """The numbers that a frozen cell reads stay inputs, for whoever writes its formula anew."""
        read = (
            part.address for part in grammar.walk(self.formulas.trees[address]) if isinstance(part, grammar.Reference)
        )
        return [cell for cell in read if isinstance(self.book.value(cell), float) and self.rule(cell).role == "input"]


def _loops(graph: nx.DiGraph) -> list[set[Address]]:
    groups = nx.strongly_connected_components(graph)
    return [group for group in groups if len(group) > 1 or any(graph.has_edge(cell, cell) for cell in group)]
