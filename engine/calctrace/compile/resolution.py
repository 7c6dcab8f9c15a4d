"""Gives every name in a formula its full name, and writes out what ranges over a repeat."""

import contextlib
from collections.abc import Iterator

from calctrace import limits
from calctrace.compile.naming import (
    Meaning,
    RangesOver,
    error_at,
    find,
    inner_names,
    is_own,
    one_item,
    require_callable,
    table_column,
    visible,
)
from calctrace.compile.own_functions import Definitions
from calctrace.compile.scopes import Draft, DraftFunction, DraftTable, Items, Scope
from calctrace.errors import InputError
from calctrace.functions import FIRST_FUNCTIONS, FUNCTIONS, Function, table_columns
from calctrace.notation import tree
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import INFINITY
from calctrace.notation.parser import FormulaError
from calctrace.notation.tree import Call, Expr, Lookup, Name, Number, Series
from calctrace.translation import Message, plural


class Resolver:
    def __init__(self) -> None:
        self._references = 0
        self._current: dict[Items, Scope] = {}  # the item that an enclosing aggregate has reached
        self._variables: tuple[str, ...] = ()  # of the enclosing integrals
        self._parameters: tuple[str, ...] = ()  # of the function whose formula this is
        self.definitions = Definitions(self._defining)
        self._takes_tables = False  # whether a table's column may stand here
        self._drafts: dict[str, Draft] = {}  # all that have been named
        self._surveys = False  # only to learn which quantities a formula names

    @property
    def exhausted(self) -> bool:
        return self._references > limits.REFERENCES

    def formula(self, node: Expr, scope: Scope) -> Expr:
        try:
            return self._resolve(node, scope)
        except RangesOver as column:
            name = column.name
            mend = Message(
                "Put it inside sum, max, min, mean, first or last, or name one item, as in {example}.",
                example=one_item(column),
            )
            raise FormulaError(
                Message("{name} has a value for each item", name=name.name), mend, name.at, len(name.name)
            ) from None

    def _defining(self, draft: DraftFunction, node: Expr) -> Expr:
        parameters = tuple(column.name for column in draft.function.arguments)
        with self._within(_parameters=parameters, _variables=(), _current={}, _takes_tables=False):
            return self.formula(node, draft.scope)

    def names(self, text: str, scope: Scope) -> tuple[str, ...]:
        """The one quantity that `text` names, or all those of its column."""
        resolved = self._argument(Name(text.strip()), scope)
        return tree.names_in(resolved)

    def table(self, found: DraftTable) -> DraftTable:
        """The table whose data stands behind `found`."""
        while found.binding:
            formula, scope = found.binding
            target = self._find(formula.tree, scope)[0] if isinstance(formula.tree, Name) else None
            if not isinstance(target, DraftTable):
                cause = Message("{name} takes a table, and this is none", name=found.table.name)
                raise InputError(cause, Message("Give the name of a table."), formula.source.place)
            found = target
        return found

    def _resolve(self, node: Expr, scope: Scope) -> Expr:
        self._references += 1
        if self.exhausted:
            raise InputError(
                Message("written out, the method has more than {limit} terms", limit=limits.REFERENCES),
                Message("Use fewer items."),
            )
        if isinstance(node, Call):
            return self._call(node, scope)
        if isinstance(node, Name) and node.name in (*self._variables, *self._parameters):
            return tree.Variable(node.name, node.at)
        if isinstance(node, Name):
            found, rest = self._find(node, scope)
            if isinstance(found, DraftTable) and self._takes_tables:
                return table_column(node, self.table(found), ".".join(rest))
            if isinstance(found, DraftTable):
                raise error_at(
                    node,
                    Message("{name} is a table", name=node.name),
                    Message("Look a value up with {name}(…).", name=node.name),
                )
            if isinstance(found, DraftFunction):
                raise error_at(
                    node,
                    Message("{name} is a function", name=node.name),
                    Message("Call it with {name}(…).", name=node.name),
                )
            if not isinstance(found, Draft):
                example = f"{node.name}.{next(inner_names(found), 'name')}"
                raise error_at(
                    node,
                    Message("{name} is a group of quantities", name=node.name),
                    Message("Name one of them, as in {example}.", example=example),
                )
            if rest:
                raise error_at(
                    node,
                    Message("{name} has no part {part}", name=found.name, part=rest[0]),
                    Message("Remove the dot and what follows."),
                )
            self._drafts[found.name] = found
            return Name(found.name, node.at)
        return tree.rebuilt(node, lambda child: self._resolve(child, scope))

    def _find(self, name: Name, scope: Scope) -> tuple[Meaning, list[str]]:
        return find(name, scope, self._current)

    def _argument(self, node: Expr, scope: Scope) -> Expr:
        """An argument that may range over a repeat."""
        try:
            return self._resolve(node, scope)
        except RangesOver as column:
            items = column.items
        written = []
        try:
            for item in items.scopes.values():
                self._current[items] = item
                written.append(self._resolve(node, scope))
        finally:
            del self._current[items]
        return Series(tuple(written))

    def _column(self, node: Expr, scope: Scope, record: Function, must_be: bool) -> Expr:
        """In sum(a.x - mean(a.x)) the mean is over all the items, though the sum has reached one of them."""
        if isinstance(node, Call) and node.function == "column" and node.arguments and not is_own("column", scope):
            return Series(tuple(self._resolve(value, scope) for value in node.arguments))
        with self._within(_takes_tables=record.kind == "numerical"):
            found = self._argument(node, scope)
            if must_be and self._current and not isinstance(found, Series):
                with self._within(_current={}):
                    found = self._argument(node, scope)
            if not (self._takes_tables and (columns := table_columns(found))):
                return found
        if isinstance(found, Series) or len({column.table for column in columns}) > 1:
            raise FormulaError(
                Message("an argument of {name} mixes rows of different lists", name=record.name),
                Message("Use one table."),
            )
        return Series((found,))

    def _integral(self, call: Call, scope: Scope) -> Expr:
        formula, x, *ends = call.arguments
        called = Name(call.function, call.at)
        if not isinstance(x, Name) or "." in x.name:
            raise error_at(
                called,
                Message("argument 2 of integral must name its variable"),
                Message("Write it like integral(x^2, x, 0, 1)."),
            )
        if x.name in (*self._variables, *self._parameters):
            raise error_at(
                x,
                Message("{name} is already the variable of an outer integral or function", name=x.name),
                Message("Give this one another name."),
            )
        if len(self._variables) >= limits.INTEGRAL_DEPTH:
            cause = Message("integrals nest {limit} deep at most", limit=limits.INTEGRAL_DEPTH)
            raise error_at(called, cause, Message("Integrate once by hand."))
        with self._within(_variables=(*self._variables, x.name)):
            body = self._resolve(formula, scope)
        declared = visible(scope).get(x.name)
        if isinstance(declared, Draft) and not self._surveys and (step := self._resting_on(declared, body)):
            subject = Message("a function here") if step == declared.name else step
            cause = Message(
                "{subject} is computed from the quantity {name}, and would not vary along the integral",
                subject=subject,
                name=x.name,
            )
            mend = Message(
                "To vary it, write its formula inside integral(…). To hold it, rename this {name}.", name=x.name
            )
            raise error_at(x, cause, mend)
        ends = [self._limit(end, scope) for end in ends]
        return Call(call.function, (body, tree.Variable(x.name, x.at), *ends), call.at)

    def _limit(self, end: Expr, scope: Scope) -> Expr:
        """It may be infinite, unless the spec has a quantity of that name."""
        if isinstance(end, tree.Unary | tree.Group):
            return tree.rebuilt(end, lambda inner: self._limit(inner, scope))
        if isinstance(end, Name) and end.name.casefold() in ("inf", "infinity", "∞"):
            declared = (*visible(scope), *self._variables, *self._parameters)
            if end.name not in declared:
                return Number(INFINITY, "∞", at=end.at)
        return self._resolve(end, scope)

    def _resting_on(self, declared: Draft, body: Expr) -> str | None:
        """A quantity in `body` that is computed from `declared`."""
        seen = {declared.name}
        for first in tree.names_in(body):
            waiting = [first]
            while waiting:
                if (name := waiting.pop()) == declared.name:
                    return first
                if name not in seen and (formula := self._drafts[name].formula):
                    seen.add(name)
                    waiting += self._read_by(formula[0].tree, formula[1])
        return None

    def _read_by(self, node: Expr, scope: Scope) -> tuple[str, ...]:
        """Every quantity that a formula names. Its own errors are reported where it stands."""
        surveyor = Resolver()
        surveyor._drafts, surveyor._surveys = self._drafts, True
        with contextlib.suppress(InputError):
            return tree.names_in(surveyor.formula(node, scope))
        return ()

    @contextlib.contextmanager
    def _within(self, **state: object) -> Iterator[None]:
        before = {name: getattr(self, name) for name in state}
        vars(self).update(state)
        try:
            yield
        finally:
            vars(self).update(before)

    def _call(self, call: Call, scope: Scope) -> Expr:
        function, arguments = call.function, call.arguments
        if function not in FUNCTIONS or (function not in FIRST_FUNCTIONS and is_own(function, scope)):
            return self._lookup(Name(function, call.at), arguments, scope, inverse=False)
        record = FUNCTIONS[function]
        if not record.accepts(len(arguments)):
            mend = Message("Write {signature}; see docs/functions.md.", signature=record.signature)
            raise error_at(Name(function, call.at), _wrong_count(function, record, len(arguments)), mend)
        if function in ("prev", "next", "index"):
            return self._positional(call, scope)
        if function in ("count", "given", "inverse"):
            return self._on_name(call, scope)
        if function == "column":
            mend = Message("Make it the argument of a function such as interp or at_first.")
            raise error_at(Name(function, call.at), Message("a column is not one value"), mend)
        if record.units.acts_as == "integral":
            return self._integral(call, scope)
        resolved = []
        for position, argument in enumerate(arguments):
            is_column = position in record.columns
            is_open = record.repeats and position >= len(record.parameters) - 1
            if is_column or is_open:
                resolved.append(self._column(argument, scope, record, must_be=is_column or len(arguments) == 1))
            else:
                resolved.append(self._resolve(argument, scope))
            if is_column and not isinstance(resolved[-1], Series):
                cause = Message(
                    "argument {position} of {function} must be a repeat's column",
                    position=position + 1,
                    function=function,
                )
                mend = Message("Write it as repeat.name.")
                if record.kind == "numerical":
                    mend = Message("Write it as repeat.name, or name a table's: table.column.")
                raise error_at(Name(function, call.at), cause, mend)
        tables = {column.table for at in record.columns for column in table_columns(resolved[at])}
        if tables and (len(tables) > 1 or not all(table_columns(resolved[at]) for at in record.columns)):
            raise error_at(
                Name(function, call.at),
                Message("{function} needs columns of one table", function=function),
                Message("Take both from one table."),
            )
        lengths = {len(argument.items) for argument in resolved if isinstance(argument, Series)}
        if record.columns and (len(lengths) > 1 or min(lengths) < record.fewest_items):
            cause = Message("{function} needs columns of the same length", function=function)
            if record.fewest_items > 1:
                cause = Message("{function} needs columns of the same length, two or more", function=function)
            raise error_at(Name(function, call.at), cause, Message("Take both from one repeat."))
        if function in ("first", "last") and isinstance(resolved[0], Series):
            return tree.bracketed(resolved[0].items[0 if function == "first" else -1], tree.ATOM_LEVEL)
        return Call(function, tuple(resolved), call.at)

    def _positional(self, call: Call, scope: Scope) -> Expr:
        if scope.items is None:
            raise error_at(
                Name(call.function, call.at),
                Message("{function} works inside a repeat only", function=call.function),
                Message("Move the step."),
            )
        if call.function == "index":
            return Number(scope.index + 1.0, str(scope.index + 1), is_index=True)
        subject, *ends = call.arguments
        if neighbour := scope.before if call.function == "prev" else scope.after:
            return tree.bracketed(self._resolve(subject, neighbour), tree.ATOM_LEVEL)
        if not ends:
            item = scope.prefix.rstrip(".")
            cause = Message("{function} has no item to read for {item}", function=call.function, item=item)
            mend = Message('Add a second argument for that item, or give it a formula of its own under "except".')
            raise error_at(Name(call.function, call.at), cause, mend)
        of_item, start = self._resolve(subject, scope), tree.bracketed(self._resolve(ends[0], scope), tree.ATOM_LEVEL)
        # The unit check converts the start to the subject's unit. It is named as a text, which is no dependency.
        return Call("prev", (start, tree.String(of_item.name))) if isinstance(of_item, Name) else start

    def _on_name(self, call: Call, scope: Scope) -> Expr:
        subject = call.arguments[0]
        if not isinstance(subject, Name):
            raise error_at(
                Name(call.function, call.at),
                Message("{function} takes a name first", function=call.function),
                Message("Give it a plain name."),
            )
        if call.function == "inverse":
            return self._lookup(subject, call.arguments[1:], scope, inverse=True)
        found = self._find(subject, scope)[0]
        if call.function == "given":
            if isinstance(found, Draft) and found.role == "input" and found.formula:
                mend = Message(
                    'Make it "optional: true", and choose in a step: if(given({name}), {name}, …).', name=subject.name
                )
                raise error_at(
                    subject, Message('{name} has an "otherwise", so it always has a value', name=subject.name), mend
                )
            return Call("given", (self._resolve(subject, scope),), call.at)
        if not isinstance(found, Items):
            raise error_at(
                subject,
                Message("{name} is not a repeat", name=subject.name),
                Message("count takes the name of a repeat."),
            )
        count = len(found.scopes) + found.left_out
        return Number(float(count), str(count))

    def _lookup(self, name: Name, arguments: tuple[Expr, ...], scope: Scope, inverse: bool) -> Expr:
        require_callable(name, scope)
        found, rest = self._find(name, scope)
        if isinstance(found, DraftFunction) and not (rest or inverse):
            return self.definitions.call(name, found, tuple(self._resolve(node, scope) for node in arguments))
        if not isinstance(found, DraftTable):
            raise error_at(
                name,
                Message("{name} is not a function or a table", name=name.name),
                Message('To multiply, put "*" before the bracket.'),
            )
        found = self.table(found)
        columns = [column.name for column in found.table.values]
        column = ".".join(rest) or (columns[0] if len(columns) == 1 else "")
        if column not in columns:
            cause = (
                Message('the table {name} has no value column "{column}"', name=found.name, column=column)
                if column
                else Message("which column is meant?")
            )
            raise error_at(
                name,
                cause,
                Message(
                    "Write {name}.column(…). {suggestion}",
                    name=found.table.name,
                    suggestion=suggestion(column, columns),
                ),
            )
        if len(arguments) != len(found.table.arguments):
            listed = ", ".join(argument.name for argument in found.table.arguments)
            mend = (
                Message('Only a table of one argument has an inverse; use "solve".')
                if inverse
                else Message("Give each in turn.")
            )
            raise error_at(
                name, Message("the table {name} is looked up by {arguments}", name=found.name, arguments=listed), mend
            )
        return Lookup(found.name, column, tuple(self._resolve(node, scope) for node in arguments), inverse, name.at)


def _wrong_count(function: str, record: Function, given: int) -> Message:
    count = len(record.parameters)
    if record.repeats:
        return Message(
            "{function} takes {least} or more arguments, not {given}", function=function, least=count, given=given
        )
    if record.optional:
        return Message(
            "{function} takes {least} or {most} arguments, not {given}",
            function=function,
            least=count - 1,
            most=count,
            given=given,
        )
    return plural(
        "{function} takes {n} argument, not {given}",
        "{function} takes {n} arguments, not {given}",
        count,
        function=function,
        given=given,
    )
