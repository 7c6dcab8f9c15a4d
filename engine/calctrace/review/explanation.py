"""Finds everything that one value or check rests on."""

import itertools
import math
from collections import deque

from calctrace.compile.program import CHECK
from calctrace.errors import InputError
from calctrace.functions import FUNCTIONS
from calctrace.notation import tree
from calctrace.notation.names import suggestion
from calctrace.notation.tree import Expr, names_in
from calctrace.trace import Entry, Trace
from calctrace.trace.explanation import Branch, Explanation
from calctrace.translation import Message


def explanation(trace: Trace, name: str) -> Explanation:
    """`name` is a quantity or a check; `check:NAME` is the check where both have one name."""
    subject = _find(trace, name)
    root = CHECK + subject.name if subject.role == "check" else subject.name
    reads = {root: _reads(trace, subject)}
    parents = {root: ""}
    waiting = deque([root])
    while waiting:  # breadth first, so that each quantity is worked out as near the root as it appears
        reader = waiting.popleft()
        for operand in reads[reader]:
            if operand not in parents:
                parents[operand], reads[operand] = reader, _reads(trace, trace.entries[operand])
                waiting.append(operand)

    branches = {}
    path: dict[str, None] = {}
    stack = [root]
    while stack:
        reader = stack.pop()
        while path and next(reversed(path)) != parents[reader]:
            path.popitem()
        path[reader] = None
        branches[reader] = tuple(
            Branch(operand, "here" if parents[operand] == reader else "loop" if operand in path else "shared")
            for operand in reads[reader]
        )
        stack += [branch.name for branch in reversed(branches[reader]) if branch.standing == "here"]
    return Explanation(subject, branches.pop(root), branches)


def _reads(trace: Trace, entry: Entry) -> tuple[str, ...]:
    """Of a column that is interpolated in, only the items on either side of the argument count."""

    def value(node: Expr) -> float:
        found = trace[node.name] if isinstance(node, tree.Name) else entry.parts.get(node)
        return found if isinstance(found, float) else math.nan

    def narrowed(node: Expr) -> Expr:
        if isinstance(node, tree.Call) and FUNCTIONS[node.function].kind == "interpolation":
            x, *columns = node.arguments
            gaps = [value(key) - value(x) for key in tree.children(columns[0])]
            if rows := [row for row, (a, b) in enumerate(itertools.pairwise(gaps)) if a * b <= 0]:
                node = tree.Series((x, *(item for column in columns for item in tree.children(column)[rows[0] :][:2])))
        return tree.rebuilt(node, narrowed)

    needed = set(names_in(narrowed(entry.formula))) if entry.formula else set()
    deciding = names_in(entry.when) if entry.when and entry.origin != "pinned" else ()
    return tuple(dict.fromkeys((*(name for name in entry.operands if name in needed), *deciding)))


def _find(trace: Trace, name: str) -> Entry:
    if found := trace.entries.get(name) or trace.checks.get(name.removeprefix(CHECK)):
        return found
    everything = (*trace.entries.values(), *trace.checks.values())
    for entry in everything:
        if entry.cell and name in (entry.cell.column, entry.column_name):
            raise InputError(
                Message("{name} has a value for each item", name=name),
                Message("Name one of them, as in {example}.", example=entry.name),
            )
    mend = suggestion(name, (entry.name for entry in everything))
    raise InputError(Message('the case has no quantity or check "{name}"', name=name), mend)
