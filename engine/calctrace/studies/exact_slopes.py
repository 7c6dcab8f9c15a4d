"""The exact sensitivities of some results to some inputs and pins, each with its formula where that is short."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calctrace.compile.calculus.algebra import ZERO, Algebra, tidied
from calctrace.compile.calculus.naming import Seed
from calctrace.compile.calculus.steps import Derivatives
from calctrace.compile.model import Model
from calctrace.errors import InputError
from calctrace.evaluate.solving.machine import Machine
from calctrace.evaluate.solving.row import Row
from calctrace.notation import tree
from calctrace.notation.tree import Expr

_MOST_STEPS = 20_000  # that the derivatives may take; beyond it differences are far quicker
_MOST_PIECES = 200  # of a formula before it is tidied
_SHORT = 12  # names and numbers


class Exact(NamedTuple):
    value: float
    formula: Expr | None


def exact_slopes(model: Model, results: Sequence[str], sources: Sequence[str]) -> dict[tuple[str, str], Exact]:
    """By result and source. Pairs that have no derivative here are left out."""
    if sum(len(model.program.between([source], results)) for source in sources) > _MOST_STEPS:
        return {}
    derivatives = Derivatives(model.program, watch_kinks=False)
    try:
        slopes = {(y, x): derivatives.slope(tree.Name(y), Seed(x)) for x in sources for y in results}
        machine = Machine(replace(model, program=derivatives.program()), many=True)
    except InputError:
        return {}
    row = Row(machine, machine.evaluate())
    with np.errstate(all="ignore"):
        values = {pair: float(row.value(slope)) for pair, slope in slopes.items()}
        writer = _Writer(row, model)
        return {pair: Exact(x, writer.formula(slopes[pair])) for pair, x in values.items() if math.isfinite(x)}


class _TooLong(Exception):
    """Or it has no formula at all."""


class _Writer:
    """Puts the steps of a derivative into one formula of the method's own quantities, for the branches taken."""

    def __init__(self, row: Row, model: Model) -> None:
        self.row, self.method_nodes, self.nodes = row, model.program.nodes, row.model.program.nodes
        self.level = row.model.program.stilled([*model.pins, *model.inputs])
        self._room = 0

    def formula(self, slope: Expr) -> Expr | None:
        self._room = _MOST_PIECES
        try:
            whole = self._whole(slope)
        except _TooLong:
            return None
        algebra = Algebra()
        found = tree.unbracketed(algebra.written(tidied(algebra.term(whole))))
        return found if sum(not tree.children(part) for part in tree.walk(found)) <= _SHORT else None

    def _whole(self, node: Expr) -> Expr:
        self._room -= 1
        if self._room < 0 or isinstance(node, tree.Variable):
            raise _TooLong
        if isinstance(node, tree.Name) and node.name not in self.method_nodes:
            step = self.nodes[node.name]
            if step.right and node.name not in self.level:
                raise _TooLong
            return ZERO if node.name in self.level else tree.bracketed(self._whole(step.rule), tree.ATOM_LEVEL)
        if isinstance(node, tree.Call) and node.function == "if":
            taken = node.arguments[1 if self.row.value(node.arguments[0]) == 1 else 2]
            return tree.bracketed(self._whole(taken), tree.ATOM_LEVEL)
        return tree.rebuilt(node, self._whole)
