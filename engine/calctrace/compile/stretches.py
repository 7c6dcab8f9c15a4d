"""Finds the items of a long repeat that share a formula, and keeps that formula once.

In a pipe of 2000 sections, `p: prev(p, p_in) - loss` is `p_in - loss` in the first, and the same but for its names in
all others. Items 2 to 2000 of `p` are a stretch, and the node of item 2 is their pattern. The program stays flat to
whoever asks for a node, which is then written from its pattern. A run asks for few.
"""

from collections.abc import Mapping
from dataclasses import replace

from calctrace import collector
from calctrace.compile.program import Code, HiddenFactor, Node, PackedNodes, Program, Stretch
from calctrace.deferred import amended
from calctrace.notation import tree
from calctrace.notation.tree import Expr

FEWEST_ITEMS = 25  # a shorter stretch is quicker to treat item by item


@collector.paused()
def packed(program: Program) -> Program:
    runs = [nodes for nodes in _Likeness(program).runs() if len(nodes) >= FEWEST_ITEMS]
    if not runs:
        return program
    patterns = dict(program.nodes)
    for nodes in runs:
        patterns |= dict.fromkeys((node.name for node in nodes), replace(nodes[0], stretch=_stretch(nodes)))
    return replace(program, nodes=PackedNodes(patterns, _node_of_item))


def _stretch(nodes: list[Node]) -> Stretch:
    names = zip(*map(_names_in, nodes), strict=True)
    return Stretch(
        names=tuple(node.name for node in nodes),
        items=tuple(node.cell.item for node in nodes if node.cell),
        counterparts={of_items[0]: of_items for of_items in names if of_items[0] != of_items[-1]},
    )


def _names_in(node: Node) -> tuple[str, ...]:
    return node.name, node.owner, *node.reads


def _node_of_item(pattern: Node, name: str) -> Node:
    stretch = pattern.stretch
    assert stretch is not None
    position = stretch.positions[name]
    names = {old: of_items[position] for old, of_items in stretch.counterparts.items()}
    return _renamed(pattern, stretch.items[position], names)


def _renamed(node: Node, item: str, names: Mapping[str, str]) -> Node:
    """The node for another item of its repeat."""

    def new(name: str) -> str:
        return names.get(name, name)

    def formula(part: Expr) -> Expr:
        return tree.Name(new(part.name), part.at) if isinstance(part, tree.Name) else tree.rebuilt(part, formula)

    def code(old: Code | None) -> Code | None:
        return old and old._replace(tree=formula(old.tree), operands=tuple(map(new, old.operands)))

    def hidden(factor: HiddenFactor) -> HiddenFactor:
        return factor._replace(inputs=tuple((new(name), power) for name, power in factor.inputs))

    assert node.cell is not None
    return amended(
        node,
        name=new(node.name),
        cell=node.cell._replace(item=item),
        owner=new(node.owner),
        reads=tuple(map(new, node.reads)),
        formula=code(node.formula),
        when=code(node.when),
        meaning=node.meaning and formula(node.meaning),
        hidden_factors=tuple(map(hidden, node.hidden_factors)),
        unitless_angles=tuple(map(new, node.unitless_angles)),
        stretch=None,
    )


class _Likeness:
    """Two items are alike if they differ in names alone, and a report spells their formulas alike."""

    def __init__(self, program: Program) -> None:
        self._nodes = program.nodes
        self._positions = {
            name: {label: position for position, label in enumerate(repeat.labels)}
            for name, repeat in program.repeats.items()
            if len(repeat.labels) >= FEWEST_ITEMS
        }

    def runs(self) -> list[list[Node]]:
        """The nodes of long repeats, each with those after it in its column that are like it."""
        runs: list[list[Node]] = []
        latest: dict[object, list[Node]] = {}
        for node in self._nodes.values():
            if node.cell and node.cell.repeat in self._positions:
                column = (node.role, node.column_name, node.place)
                if column not in latest or not self._is_like(node, latest[column][0]):
                    latest[column] = []
                    runs.append(latest[column])
                latest[column].append(node)
        return runs

    def _is_like(self, node: Node, pattern: Node) -> bool:
        assert node.cell is not None
        if node.search or node.guess or node.slope_of or self._operands(node) != self._operands(pattern):
            return False
        return node == _renamed(pattern, node.cell.item, dict(zip(_names_in(pattern), _names_in(node), strict=True)))

    def _operands(self, node: Node) -> list[object]:
        """What it reads. Of its own item and the two beside it, that is a column and a distance; otherwise a name."""
        assert node.cell is not None
        positions, found = self._positions[node.cell.repeat], list[object]()
        for operand in map(self._nodes.__getitem__, node.reads):
            if operand.cell and operand.cell.repeat == node.cell.repeat:
                distance = positions[operand.cell.item] - positions[node.cell.item]
                if abs(distance) <= 1:
                    found.append((operand.cell.column, distance, operand.domain))
                    continue
            found.append(operand.name)
        return found
