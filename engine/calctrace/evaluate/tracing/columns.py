"""Gathers the quantities and checks of a run by column, and finds the items of which a report would say the same."""

import math
from collections.abc import Hashable, Iterator, Mapping

import numpy as np

from calctrace.compile.program import CHECK, Node, Stretch
from calctrace.evaluate.solving.row import Row
from calctrace.evaluate.tracing.lines.lookups import Survey, rows_read
from calctrace.evaluate.tracing.view import View
from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.trace import Entry, EntryColumn


def item_columns(view: View, entries: Mapping[str, Entry], checks: Mapping[str, Entry]) -> tuple[EntryColumn, ...]:
    """In the order of their first items."""
    gathered: dict[Hashable, list[Node]] = {}
    for node in view.model.program.distinct_nodes():
        if node.role != "validity":
            key = (node.role, node.section.number, node.cell.repeat, node.cell.column) if node.cell else node.name
            gathered.setdefault(key, []).append(node)
    return tuple(_column(view, nodes, checks if nodes[0].role == "check" else entries) for nodes in gathered.values())


def _column(view: View, nodes: list[Node], entries: Mapping[str, Entry]) -> EntryColumn:
    names, items, stand_ins = list[str](), list[str](), list[str]()
    table_rows: set[tuple[str, int]] = set()
    for node in nodes:
        names += node.names
        if node.stretch:
            items += node.stretch.items
            stand_ins += (of_stretch := _stand_ins(view, node, node.stretch))
            table_rows.update(_table_rows(view.declared.row, node, node.stretch, of_stretch))
        else:
            items.append(node.cell.item if node.cell else "")
            stand_ins.append(node.name)
    if nodes[0].role == "check":
        names, stand_ins = ([name.removeprefix(CHECK) for name in marked] for marked in (names, stand_ins))
    return EntryColumn(
        entries,
        lambda name: view.figure(name).text,
        tuple(names),
        tuple(items),
        tuple(stand_ins),
        frozenset(table_rows),
    )


def _stand_ins(view: View, pattern: Node, stretch: Stretch) -> list[str]:
    """For each item of a stretch, the first that takes the same branches, and has a value of the same kind."""
    model, row = view.model, view.declared.row
    assert pattern.cell is not None
    if model.program.repeats[pattern.cell.repeat].item_by_item:
        return list(stretch.names)
    values = row.of_all(stretch.names)
    facts = [np.isnan(values) if pattern.domain.kind == "number" else values]
    if pattern.formula and (conditions := list(_conditions(pattern.rule))):
        facts += map(row.across(stretch).value, conditions)
    columns = (np.broadcast_to(np.nan_to_num(fact, nan=-math.inf), len(values)).tolist() for fact in facts)
    singled_out = view.singled_out.union(model.pins)
    first_of_kind: dict[Hashable, str] = {}
    stand_ins = []
    for name, kind in zip(stretch.names, zip(*columns, strict=True), strict=True):
        if given := model.inputs.get(name):
            kind += (given.is_default, given.entry.reading)
        has_more_to_say = name in singled_out or (given and (given.entry.note or given.entry.fitted_to))
        stand_ins.append(name if has_more_to_say else first_of_kind.setdefault(kind, name))
    return stand_ins


def _table_rows(row: Row, pattern: Node, stretch: Stretch, stand_ins: list[str]) -> Iterator[tuple[str, int]]:
    """The rows of tables that are read by the items that another stands in for. These make the same look-ups as it."""
    if not pattern.formula or row.model.program.lookups.keys().isdisjoint(pattern.formula.operands):
        return
    others: dict[str, list[int]] = {}
    for position, (name, stand_in) in enumerate(zip(stretch.names, stand_ins, strict=True)):
        if name != stand_in and name not in row.model.inputs and not math.isnan(row[name]):
            others.setdefault(stand_in, []).append(position)
    across = row.across(stretch)
    for positions in others.values():
        one = row.trying({name: row[of_items[positions[0]]] for name, of_items in stretch.counterparts.items()})
        for lookup in Survey(one, pattern.rule).looked_up:
            if isinstance(lookup, tree.Lookup):
                arguments = np.broadcast_to(across.value(lookup.arguments[0]), len(stand_ins))[positions]
                for x in np.unique(arguments[~np.isnan(arguments)]).tolist():
                    yield from ((lookup.table, index) for index in rows_read(row, lookup, x))


def _conditions(formula: Expr) -> Iterator[Expr]:
    """The pieces whose values decide which others count."""
    for part in tree.walk(formula):
        if isinstance(part, tree.Call) and part.function == "if":
            yield part.arguments[0]
        elif isinstance(part, tree.Chain) and part.operators[0] in ("and", "or"):
            yield from part.operands
