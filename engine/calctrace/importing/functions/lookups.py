"""Look-ups. Over constants they become tables; over computed cells, at_first or at_last.

Each is a search, which finds a position among keys, and the values that are picked by it. Nothing is interpolated.
"""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from calctrace import limits
from calctrace.importing import arrays, grammar, operators, terms
from calctrace.importing.book import Stored
from calctrace.importing.functions import fits
from calctrace.importing.grammar import Constant, Function, Node, Operation, Reference, Untranslatable
from calctrace.importing.meaning import JOINS_TEXTS, Translation, Translator, unusual
from calctrace.importing.tables import Column
from calctrace.importing.terms import FALSE, TRUE, Kind, Term, combined
from calctrace.notation import tree
from calctrace.translation import Message

NAMES = ("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH", "INDEX")
_SIGNS = {"exact": "=", "previous": "<=", "falling": ">="}
_WHOLE_LINE = {Constant(0.0), Constant(None)}  # as the row or the column of INDEX
_CHARACTERS_PER_CELL = 10  # at the least, where a formula names each cell of a grid


class _Search(NamedTuple):
    sought: Node
    keys: Sequence[Node]
    rule: str  # exact; previous: the last key that is not above; falling: the last that is not below


def _positions(count: int) -> list[Node]:
    return [Constant(float(position)) for position in range(1, count + 1)]


def _search(translator: Translator, position: Node, count: int) -> _Search:
    """What gives a position: a MATCH among as many keys, or any number."""
    position = grammar.unbracketed(position)
    if isinstance(position, Function) and position.name == "MATCH" and len(position.arguments) in (2, 3):
        search = _matching(translator, *position.arguments)
        if len(search.keys) == count:
            return search
    is_whole = isinstance(position, Constant) or (isinstance(position, Function) and position.name == "MATCH")
    return _Search(position if is_whole else Function("INT", (position,)), _positions(count), "exact")


def _matching(translator: Translator, sought: Node, keys: Node, order: Node = Constant(1.0)) -> _Search:
    sense = translator.fixed(order)
    return _Search(sought, arrays.flat(keys), "previous" if sense > 0 else "falling" if sense < 0 else "exact")


def _stored(translator: Translator, node: Node) -> Stored:
    if isinstance(node, Reference):
        return translator.cells.book.value(node.address)
    if isinstance(node, Function) and node.name == grammar.MINUS:
        return terms.constant(translator.term(node).tree)
    return node.value if isinstance(node, Constant) else None


def _is_data(translator: Translator, nodes: Sequence[Node]) -> bool:
    def is_constant(node: Node) -> bool:
        if isinstance(node, Reference):
            return translator.cells.is_table_data(node.address)
        return _stored(translator, node) is not None

    return all(is_constant(node) and not isinstance(_stored(translator, node), bool) for node in nodes)


def _usable(translator: Translator, search: _Search, kind: Kind) -> tuple[list[int], str]:
    """The rows that the search can find, in the order of their keys; and the rule for a table of them."""
    keys = [_stored(translator, node) for node in search.keys]
    rows: dict[float | str, int] = {}
    for row, key in enumerate(keys):
        if kind == "text" and isinstance(key, str) and key.strip():
            found: float | str = key.casefold()
        elif kind == "number" and isinstance(key, float):
            found = key
        else:
            continue
        if search.rule != "exact" or found not in rows:
            rows[found] = row
    if search.rule != "exact":
        numbers = [key for key in keys if isinstance(key, float)]
        pairs = itertools.pairwise(numbers[::-1] if search.rule == "falling" else numbers)
        texts = [key.casefold() for key in keys if isinstance(key, str) and key.strip()]
        if any(a > b for a, b in pairs) if kind == "number" else texts != sorted(texts):
            raise Unsorted(Message("it looks for the nearest key among keys that are not in order"))
    # Between texts there is no nearest: one that is not in the table stops the run.
    return list(rows.values()), "exact" if kind == "text" else search.rule


class Unsorted(Untranslatable):
    """Excel then halves its way to an arbitrary row."""


def _column(translator: Translator, nodes: Sequence[Node]) -> Column:
    stored = [_stored(translator, node) for node in nodes]
    numbers = sum(isinstance(value, float) for value in stored)
    cells = tuple(node.address for node in nodes if isinstance(node, Reference))
    if numbers or not any(stored):  # a blank gives 0, and a text among numbers is an empty cell
        return Column(
            tuple(0.0 if it is None else it if isinstance(it, float) else None for it in stored), "number", cells
        )
    return Column(tuple(translator.cells.spelling(it) if isinstance(it, str) else None for it in stored), "text", cells)


def _sought(translator: Translator, search: _Search) -> Term:
    term = translator.term(search.sought)
    if isinstance(term.tree, tree.String) and {"*", "?"} & set(term.tree.text):
        raise unusual("MATCH")
    return term if search.rule == "exact" or term.kind == "text" else operators.as_number(term)


def _picked(translator: Translator, search: _Search, values: Sequence[Node]) -> Term:
    if len(values) != len(search.keys):
        raise unusual("LOOKUP")
    if _joined_parts(translator, search.sought):
        return _among_computed(translator, search, values)
    sought = _sought(translator, search)
    if sought.is_void:
        return terms.void()
    if _is_data(translator, search.keys) and sought.kind != "truth":
        rows, rule = _usable(translator, search, sought.kind)
        if not rows:
            return terms.void()
        if search.keys == _positions(len(values)) and (position := terms.constant(sought.tree)) in range(
            1, len(values) + 1
        ):
            return translator.term(_single(values[int(position or 0) - 1]))
        if rule != "falling" and _is_data(translator, values):
            keys, column = (_column(translator, [nodes[row] for row in rows]) for nodes in (search.keys, values))
            table, name = translator.cells.tables.add((keys,), rule, column)
            return combined(tree.Lookup(table, name, (tree.unbracketed(sought.tree),)), column.kind, sought)
    return _among_computed(translator, search._replace(rule=_usable(translator, search, sought.kind)[1]), values)


def _single(node: Node) -> Node:
    return Reference(node.address) if isinstance(node, Reference) else node


def _joined_parts(translator: Translator, node: Node) -> tuple[Node, ...]:
    """A1 and B1 of A1&B1, also where a cell holds that formula. Nothing if it is no joined text."""
    cell = node if isinstance(node, Reference) else None
    match grammar.unbracketed(translator.cells.formula(cell.address) if cell else node):
        case Operation(parts, ("&", *_)) | Function("CONCATENATE" | "CONCAT", parts):
            if cell and cell.in_range:  # a helper column: its parts are of the same row
                return tuple(Reference(it.address, in_range=True) if isinstance(it, Reference) else it for it in parts)
            return parts
    return ()


def _differ_in_kind(translator: Translator, first: Node, second: Node) -> bool:
    """Whether one is a number and the other a text of digits: once joined, 20 and "20" are the same."""
    values = [_stored(translator, node) for node in (first, second)]
    has_digits = any(isinstance(value, str) and operators.number_in(value) is not None for value in values)
    return has_digits and translator.term(first).kind != translator.term(second).kind


def _parts_match(translator: Translator, search: _Search, key: Node) -> tree.Expr:
    """Joining two keys is the usual way to search by both. A spec joins no texts, so it compares them part by part."""
    wanted, parts = _joined_parts(translator, search.sought), _joined_parts(translator, key)
    if len(wanted) != len(parts) or search.rule != "exact":
        raise Untranslatable(JOINS_TEXTS)
    tests = []
    for part, sought in zip(parts, wanted, strict=True):
        if _differ_in_kind(translator, part, sought):
            raise Untranslatable(JOINS_TEXTS)
        test = translator.truth(Operation((part, sought), ("=",)))
        tests.append(FALSE if test.is_void else test.tree)
    return terms.all_of(tests)


def _tests(translator: Translator, search: _Search, keys: Sequence[Node]) -> list[tree.Expr]:
    """For each key, the condition under which the search takes it."""
    if _joined_parts(translator, search.sought):
        return [_parts_match(translator, search, key) for key in keys]
    sought = _sought(translator, search)
    return [_matches(translator, search, sought, key) for key in keys]


def _matches(translator: Translator, search: _Search, sought: Term, key: Node) -> tree.Expr:
    match key:
        case Operation((Constant(1.0), test), ("/",)) if search.rule == "previous":
            if (terms.constant(translator.number(search.sought).tree) or 0) > 1:
                return translator.truth(test).tree  # LOOKUP(2, 1/(test), values) is the last for which the test holds
    term = translator.term(key)
    if term.is_void or term.kind != sought.kind:
        return FALSE
    sign = operators.SIGNS[_SIGNS[search.rule]]
    holds = operators.compared(Term(term.tree, term.kind), sign, Term(sought.tree, sought.kind))
    return terms.all_of([sought.needs, term.when, holds.tree])


def _is_empty(translator: Translator, key: Node, value: Node) -> bool:
    """Whether a row of the range is blank, as where that runs on past the end of its table."""
    cells = [
        part for node in (key, value) for part in grammar.walk(node) if isinstance(part, Reference) and part.in_range
    ]
    return bool(cells) and all(translator.term(cell).is_void for cell in cells)


def _among_computed(translator: Translator, search: _Search, values: Sequence[Node]) -> Term:
    pairs = [pair for pair in zip(search.keys, values, strict=True) if not _is_empty(translator, *pair)]
    tests = _tests(translator, search, [key for key, _ in pairs])
    found = [(test, value) for test, (_, value) in zip(tests, pairs, strict=True) if test != FALSE]
    rows = [(test, translator.term(value)) for test, value in found]
    if any(term.kind == "text" for _, term in rows):
        rows = [(test, _among_texts(translator, value)) for test, value in found]
    kinds = {term.kind for _, term in rows if not term.is_void}
    kind: Kind = "number" if "number" in kinds or not kinds else kinds.pop()
    if kind == "number":
        rows = [(test, operators.blank_as(term, terms.number(0))) for test, term in rows]
    is_sound = [term.kind == kind and term.needs == TRUE for _, term in rows]
    if search.rule == "exact":  # a row that is left out is then not found, which stops the run
        rows = list(itertools.compress(rows, is_sound))
    elif not all(is_sound):
        raise unusual("LOOKUP")
    if not rows:
        return terms.void()
    columns = tree.Series(tuple(test for test, _ in rows)), tree.Series(tuple(term.tree for _, term in rows))
    return Term(tree.Call("at_first" if search.rule == "exact" else "at_last", columns), kind)


def _among_texts(translator: Translator, node: Node) -> Term:
    """A dash stands for an absent number, but in a column of texts it is one more text."""
    term, stored = translator.term(node), _stored(translator, node)
    is_typed = isinstance(node, Reference) and not translator.cells.book.formula(node.address)
    return translator.literal(stored) if is_typed and term.fillers == {stored} else term


def _picked_from_grid(translator: Translator, grid: arrays.Grid, down: _Search, position: Node) -> Term:
    """The row is found by a search, and the column by its position."""
    column = terms.constant(translator.number(position).tree) if isinstance(position, Constant | Operation) else None
    if column is not None:
        in_grid = 1 <= column < len(grid[0]) + 1
        return _picked(translator, down, [row[int(column) - 1] for row in grid]) if in_grid else terms.void()
    searches = [down, _search(translator, position, len(grid[0]))]
    if not _is_data(translator, [node for row in grid for node in row]):
        if len(grid) * len(grid[0]) * _CHARACTERS_PER_CELL > limits.FORMULA_CHARACTERS:
            raise Untranslatable(Message("its formula is too long for a spec"))
        columns = (
            Function("INDEX", (grammar.Array(tuple((row[at],) for row in grid)), _as_match(down)))
            for at in range(len(grid[0]))
        )
        return translator.term(Function("CHOOSE", (position, *columns)))
    # A table has one rule for both arguments, so a search by another rule gives only its position.
    by_numbers = {search.rule for search in searches if _sought(translator, search).kind == "number"}
    rule = "previous" if "previous" in by_numbers else "exact"
    for index, search in enumerate(searches):
        is_text = _sought(translator, search).kind == "text"
        if not (_is_data(translator, search.keys) and (is_text or search.rule == rule)):
            searches[index] = _Search(_as_match(search), _positions(len(search.keys)), rule)
    sought = [_sought(translator, search) for search in searches]
    rows, columns_found = (_usable(translator, it, term.kind)[0] for it, term in zip(searches, sought, strict=True))
    if not (rows and columns_found):
        return terms.void()
    keys = (
        _column(translator, [search.keys[at] for at in found])
        for search, found in zip(searches, (rows, columns_found), strict=True)
    )
    cells = _column(translator, [grid[row][at] for row in rows for at in columns_found])
    table, name = translator.cells.tables.add(tuple(keys), rule, cells)
    return combined(tree.Lookup(table, name, tuple(tree.unbracketed(it.tree) for it in sought)), cells.kind, *sought)


def _as_match(search: _Search) -> Node:
    order = {"exact": 0.0, "previous": 1.0, "falling": -1.0}[search.rule]
    return Function("MATCH", (search.sought, grammar.Array((tuple(search.keys),)), Constant(order)))


def _by_first_line(is_across: bool) -> Translation:
    def translation(
        translator: Translator, sought: Node, cells: Node, position: Node, nearest: Node = Constant(True)
    ) -> Term:
        grid = arrays.transposed(arrays.elements(cells)) if is_across else arrays.elements(cells)
        search = _Search(sought, [row[0] for row in grid], "previous" if translator.fixed(nearest) else "exact")
        return _picked_from_grid(translator, grid, search, position)

    return translation


def _lookup(translator: Translator, sought: Node, keys: Node, values: Node | None = None) -> Term:
    if values:
        search = _Search(sought, arrays.flat(keys), "previous")
        return _picked(translator, search, arrays.flat(values)[: len(search.keys)])  # paired from the first cell on
    grid = arrays.elements(keys)
    lines = grid if len(grid[0]) > len(grid) else arrays.transposed(grid)
    return _picked(translator, _Search(sought, lines[0], "previous"), lines[-1])


def _xlookup(
    translator: Translator,
    sought: Node,
    keys: Node,
    values: Node,
    missing: Node = Constant(None),
    mode: Node = Constant(0.0),
) -> Term:
    if missing != Constant(None):
        return translator.term(
            Function("IFERROR", (Function("XLOOKUP", (sought, keys, values, Constant(None), mode)), missing))
        )
    rule = {0.0: "exact", -1.0: "previous", 1.0: "falling"}.get(translator.fixed(mode))
    if rule is None:
        raise unusual("XLOOKUP")
    order = -1 if rule == "falling" else 1  # the next key up, among rising keys
    return _picked(translator, _Search(sought, arrays.flat(keys)[::order], rule), arrays.flat(values)[::order])


def _match(translator: Translator, sought: Node, keys: Node, order: Node = Constant(1.0)) -> Term:
    search = _matching(translator, sought, keys, order)
    return _picked(translator, search, _positions(len(search.keys)))


def _index(translator: Translator, cells: Node, row: Node, column: Node | None = None) -> Term:
    if isinstance(cells, Function) and cells.name == "LINEST":
        return fits.coefficient(translator, cells, row, column)
    if isinstance(cells, Function) and cells.name in arrays.TAKE_RANGES:
        raise unusual(cells.name)
    grid = arrays.elements(cells)
    is_one_cell = column is not None and _WHOLE_LINE.isdisjoint((row, column))
    if is_one_cell and isinstance(row, Constant) and row.value in range(1, len(grid) + 1):
        grid = [grid[int(translator.fixed(row)) - 1]]
    if len(grid) == 1:
        return _picked(translator, _search(translator, column or row, len(grid[0])), grid[0])
    if len(grid[0]) == 1:
        column = Constant(1.0)
    if column is None or not _WHOLE_LINE.isdisjoint((row, column)):
        raise unusual("INDEX")
    return _picked_from_grid(translator, grid, _search(translator, row, len(grid)), column)


TRANSLATIONS: dict[str, Translation] = {
    "VLOOKUP": _by_first_line(is_across=False),
    "HLOOKUP": _by_first_line(is_across=True),
    "LOOKUP": _lookup,
    "XLOOKUP": _xlookup,
    "MATCH": _match,
    "INDEX": _index,
}
