"""Forms of a formula that read better on paper than the call that the spec spells. Each keeps its value."""

from functools import reduce

from calctrace.notation import tree
from calctrace.notation.tree import Call, Expr

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}


def arguments(node: Call | tree.Lookup) -> list[Expr]:
    return [
        item
        for argument in node.arguments
        for item in (argument.items if isinstance(argument, tree.Series) else (argument,))
    ]


def written_out(node: Expr) -> Expr:
    """Sums of numbers as 1 + 2 + 3, and a choice that no condition explains as the branch taken."""
    node = tree.rebuilt(node, written_out)
    if isinstance(node, Call) and node.function == "sum" and not tree.names_in(node):
        terms = [tree.bracketed(term, 6) for term in arguments(node) if not isinstance(term, tree.Skipped)]
        if terms:
            return tree.Chain(tuple(terms), ("+",) * (len(terms) - 1)) if terms[1:] else terms[0]
    if is_choice(node) and (choice := taken(node)) and choice[1] is None:
        return choice[0]
    return node


def is_choice(node: Expr) -> bool:
    return isinstance(node, Call) and node.function == "if"


def branches(node: Expr) -> list[tuple[Expr, Expr | None]]:
    """The values of if(a, x, if(b, y, z)) with their conditions; the last has none."""
    rows: list[tuple[Expr, Expr | None]] = []
    while is_choice(node):
        condition, value, node = map(tree.unbracketed, tree.children(node))
        rows.append((value, condition))
    return [*rows, (node, None)]


def taken(node: Expr) -> tuple[Expr, Expr | None] | None:
    """Of a choice in a worked line: the branch taken, and a true statement of why. None for any other choice."""
    reasons: list[Expr] = []
    while is_choice(node):
        condition, yes, no = map(tree.unbracketed, tree.children(node))
        if isinstance(yes, tree.Skipped) == isinstance(no, tree.Skipped):
            break
        node, reason = (no, _denied(condition)) if isinstance(yes, tree.Skipped) else (yes, condition)
        reasons.append(reason)
    if not reasons:
        return None
    telling = [reason for reason in reasons if any(map(_is_comparison, tree.walk(reason)))]
    return node, reduce(lambda a, b: tree.joined(a, "and", b), telling) if telling else None


def _is_comparison(node: Expr) -> bool:
    return isinstance(node, tree.Chain) and node.operators[0] in tree.COMPARISONS


def _denied(condition: Expr) -> Expr:
    if isinstance(condition, tree.Chain) and len(condition.operators) == 1 and _is_comparison(condition):
        return tree.Chain(condition.operands, (_OPPOSITES[condition.operators[0]],))
    return tree.Unary("not", tree.bracketed(condition, tree.ATOM_LEVEL))
