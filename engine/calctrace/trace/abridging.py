"""A formula without the long lists that a repeat's columns are written out as."""

from calctrace.notation import tree
from calctrace.notation.tree import Expr


def abridged(node: Expr, longest: int) -> Expr:
    """A column of more than `longest` items stands as its first item and an ellipsis."""
    if isinstance(node, tree.Series) and len(node.items) > longest:
        node = tree.Series((node.items[0], tree.Skipped()))
    return tree.rebuilt(node, lambda child: abridged(child, longest))
