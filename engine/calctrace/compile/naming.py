"""What a name in a formula stands for, and the mend where it stands for nothing."""

from collections import ChainMap
from collections.abc import Iterator, Mapping

from calctrace.compile.scopes import Draft, DraftFunction, DraftTable, Items, Scope
from calctrace.errors import ConsequentError
from calctrace.functions import FUNCTIONS
from calctrace.notation.names import in_formulas, suggestion
from calctrace.notation.parser import FormulaError
from calctrace.notation.tree import Lookup, Name
from calctrace.translation import NOTHING, Message

Meaning = Draft | Scope | Items | DraftTable | DraftFunction
_OTHER_SPELLINGS = {"log": Message("ln (natural) or lg (decimal)"), "pow": "^", "tg": "tan", "arctg": "atan"}


class RangesOver(Exception):
    """A name ranges over the items of a repeat."""

    def __init__(self, items: Items, name: Name) -> None:
        self.items, self.name = items, name


def find(name: Name, scope: Scope, current: Mapping[Items, Scope]) -> tuple[Meaning, list[str]]:
    """Follow a dotted name as far as a quantity or a table; the parts left over come with it."""
    first, *rest = name.name.split(".")
    chain = [scope, scope.outer] if scope.outer else [scope]
    found = next((link.names[first] for link in chain if first in link.names), None)
    if any(first in link.broken for link in chain):
        raise ConsequentError
    if found is None:
        known = [known for link in chain for known in link.names]
        declare = Message(
            "{suggestion} Otherwise declare it under inputs or steps.", suggestion=suggestion(first, known)
        )
        cause = Message('unknown name "{name}"', name=first)
        raise error_at(name, cause, _hint(first, chain) or declare).marked(unknown_name=first)
    while rest and isinstance(found, Scope | Items):
        if isinstance(found, Items):
            rest[0] = found.labels.get(rest[0], rest[0])
        if isinstance(found, Items) and rest[0] not in found.scopes:
            if found not in current:
                raise RangesOver(found, name)
            found = current[found]
            continue
        members = found.scopes if isinstance(found, Items) else found.names
        if isinstance(found, Scope) and rest[0] in found.broken:
            raise ConsequentError
        if rest[0] not in members:
            raise error_at(
                name,
                Message('unknown name "{part}" in {name}', part=rest[0], name=name.name),
                suggestion(rest[0], members),
            )
        found = members[rest.pop(0)]
    return found, rest


def require_callable(name: Name, scope: Scope) -> None:
    first = name.name.partition(".")[0]
    seen = visible(scope)
    if first not in seen and first not in (scope.outer or scope).broken:
        known = [
            *FUNCTIONS,
            *(key for key, meaning in seen.items() if isinstance(meaning, DraftTable | DraftFunction)),
        ]
        mend = (
            Message("Write {function}.", function=_OTHER_SPELLINGS[first])
            if first in _OTHER_SPELLINGS
            else suggestion(first, known)
        )
        raise error_at(name, Message('unknown function or table "{name}"', name=first), mend)


def error_at(name: Name, cause: Message, mend: Message) -> FormulaError:
    return FormulaError(cause, mend, name.at, len(name.name))


def visible(scope: Scope) -> Mapping[str, Meaning]:
    return ChainMap(scope.names, scope.outer.names) if scope.outer else scope.names


def is_own(name: str, scope: Scope) -> bool:
    return isinstance(visible(scope).get(name), DraftTable | DraftFunction) or name in (scope.outer or scope).broken


def table_column(name: Name, found: DraftTable, column: str) -> Lookup:
    if len(found.table.arguments) > 1:
        raise error_at(
            name,
            Message("the table {name} has two arguments, so no columns", name=found.name),
            Message("Use a table of one argument."),
        )
    known = [column.name for column in (*found.table.arguments, *found.table.values)]
    if column not in known:
        cause = (
            Message('the table {name} has no column "{column}"', name=found.name, column=column)
            if column
            else Message("which column is meant?")
        )
        raise error_at(
            name,
            cause,
            Message("Write {name}.column. {suggestion}", name=found.table.name, suggestion=suggestion(column, known)),
        )
    return Lookup(found.name, column, ())


def inner_names(group: Scope | Items) -> Iterator[str]:
    return iter((next(iter(group.scopes.values())) if isinstance(group, Items) else group).names)


def one_item(column: RangesOver) -> str:
    repeat = column.items.name.rpartition(".")[2]
    return column.name.name.replace(f"{repeat}.", f"{repeat}.{in_formulas(next(iter(column.items.scopes)))}.", 1)


def _hint(name: str, scopes: list[Scope]) -> Message:
    """The mend for an unknown name that is something else: part of a group, an option, or Euler's number."""
    for key, meaning in (item for scope in scopes for item in scope.names.items()):
        if isinstance(meaning, Scope | Items) and name in inner_names(meaning):
            return Message("From here it is named {key}.{name}.", key=key, name=name)
        if isinstance(meaning, Draft) and name in meaning.domain.options:
            return Message('An option is a text, so put it in quotes: "{name}".', name=name)
    if name.casefold() in ("inf", "infinity", "∞"):
        return Message("Only a limit of an integral can be infinite: write inf or -inf there, with no factor or unit.")
    return Message("For a power of e, write exp(x).") if name == "e" else NOTHING
