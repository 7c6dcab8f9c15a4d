"""The part of a method that lies between one printed row and the printed or given values behind it.

Each row is evaluated as a small model of its own, so a fault in one cannot reach another.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from calctrace.compile.model import Model
from calctrace.compile.ordering import Ordering, plan_of, vertex_of
from calctrace.compile.program import Code, Node, Solve, Task
from calctrace.errors import Problems
from calctrace.notation import tree
from calctrace.notation.values import Domain


@dataclass(frozen=True)
class Excerpt:
    row: str
    model: Model  # its inputs are the printed and given values, whatever they are in the whole method
    values: dict[str, float]  # of those inputs
    loops: Mapping[str, Solve]  # of the whole method, by unknown

    @property
    def steps(self) -> list[Node]:
        return [node for node in self.model.program.nodes.values() if node.formula]

    def with_nodes(self, nodes: Mapping[str, Node]) -> "Excerpt":
        """The excerpt with these nodes added or replaced, and its plan made anew."""
        nodes = {**self.model.program.nodes, **nodes}
        problems = Problems()
        order = Ordering({name: vertex_of(node, name in self.loops) for name, node in nodes.items()}, problems).order
        problems.raise_any()
        operands = {operand for node in nodes.values() for code in node.codes for operand in code.operands}
        lookups = {key: lookup for key, lookup in self.model.program.lookups.items() if key in operands}
        program = replace(self.model.program, nodes=nodes, plan=plan_of(order, nodes), lookups=lookups)
        return replace(self, model=replace(self.model, program=program))


class Excerpts:
    def __init__(self, model: Model, printed: Mapping[str, float]) -> None:
        self.nodes, self.printed = model.program.nodes, printed
        self.given = {name: given.typed.value for name, given in (model.inputs | model.pins).items()}
        self.known = self.given | dict(printed)
        self.loops = {name: task for task in _loops(model.program.plan) for name in task.unknowns}
        self.blank = replace(model, inputs={}, pins={}, program=replace(model.program, nodes={}))

    def releases(self, row: str) -> Iterator[set[str]]:
        """The printed steps to recompute for a row: as few as its equations need, then all on their loops.

        A row is never its own operand, so where it lies on a loop, the loop is solved.
        """
        least, whole = {row}, {row}
        for released, always in ((least, False), (whole, True)):
            while cutting := self._cutting(released, self._reached([row], released), always):
                released |= cutting
        yield least
        if whole != least:
            yield whole

    def of(self, row: str, released: Collection[str]) -> Excerpt:
        names = self._reached([row], released)
        values = {name: self.known[name] for name in names if self._is_held(name, released)}
        nodes = {name: as_input(self.nodes[name]) if name in values else _unbounded(self.nodes[name]) for name in names}
        return Excerpt(row, self.blank, values, self.loops).with_nodes(nodes)

    def _is_held(self, name: str, released: Collection[str]) -> bool:
        return name in self.known and name not in released

    def _reached(self, start: Iterable[str], released: Collection[str]) -> list[str]:
        """`start` and all that it reads, as far as the values that are held."""
        found = list(dict.fromkeys(start))
        seen = set(found)
        for name in found:
            if not self._is_held(name, released):
                found += (fresh := [read for read in self.nodes[name].reads if read not in seen])
                seen.update(fresh)
        return found

    def _cutting(self, released: Collection[str], names: list[str], always: bool) -> set[str]:
        """Printed steps between an equation and its unknown. Unless `always`, only where they cut every path."""
        for name in names:
            node = self.nodes[name]
            if node.right and not self._is_held(name, released):
                reached = self._reached(_names((node.formula, node.right)), released)
                nearest = {other for other in reached if self._is_held(other, released) and other not in self.given}
                if (always or name not in reached) and (cutting := nearest.intersection(self.loops[name].members)):
                    return cutting
        return set()


def as_input(node: Node) -> Node:
    bare = replace(node, formula=None, right=None, bracket=(), guess=None, when=None, reads=(), allowance=None)
    return replace(_unbounded(bare), role="input")


def _unbounded(node: Node) -> Node:
    """A document may print an impossible value, and the rows below it still follow from it or do not."""
    domain = node.domain
    return replace(node, domain=Domain(domain.kind, domain.unit, domain.options)) if domain.is_bounded else node


def _names(codes: Iterable[Code | None]) -> tuple[str, ...]:
    return tuple(name for code in codes if code for name in tree.names_in(code.tree))


def _loops(tasks: Iterable[Task]) -> Iterator[Solve]:
    for task in tasks:
        if isinstance(task, Solve):
            yield task
            yield from _loops(task.body)
