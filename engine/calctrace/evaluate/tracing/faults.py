"""Says why a row could not be computed: the step, the operation and its operands."""

import math

import numpy as np

from calctrace.compile.model import missing_inputs
from calctrace.compile.program import Node, lookup_key
from calctrace.errors import CalctraceError, CalculationError, InputError
from calctrace.evaluate.solving.row import Row
from calctrace.evaluate.solving.solution import Status
from calctrace.evaluate.tracing import findings
from calctrace.functions import FUNCTIONS, bound_variable, is_table_column, table_columns
from calctrace.functions.record import Refusal
from calctrace.notation import tree
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import format_number
from calctrace.notation.printer import formula_text
from calctrace.notation.tree import Expr
from calctrace.translation import NOTHING, Message, joined, verbatim

_CHECK_INPUTS = Message("Check the inputs, or guard the formula with if(…).")


def fault_of(row: Row) -> CalctraceError | None:
    """The error of a row that failed; None for one that did not."""
    index = row.outcome.failed[row.index]
    if index < 0:
        return None
    with np.errstate(all="ignore"):
        name = row.outcome.faults[index]
        error = _fault(row, row.model.program.nodes[name])
        return _at_trial(row, name, error) if isinstance(error, CalculationError) else error


def _at_trial(row: Row, name: str, error: CalculationError) -> CalculationError:
    """A step of a loop that has no value at the loop's guesses is the fault of the guesses first."""
    for task, solution in row.outcome.solutions.values():
        if name in task.members and not task.bracketed and row.pick(solution.status) == Status.UNDEFINED:
            problem = error.problems[0]
            mend = Message(
                'This is at the first guess for {unknowns}. Check the inputs, give a nearer "guess" (it may be a '
                'formula), or use "solve" with a "bracket".',
                unknowns=", ".join(task.unknowns),
            )
            return CalculationError(problem.cause, mend, problem.place)
    return error


def _fault(row: Row, node: Node) -> CalctraceError:
    value, place = row[node.name], node.rule_place
    if node.severity == "refuse" and value == 0:
        assert node.formula is not None
        title = node.about.title or node.plain_name
        condition = formula_text(node.formula.tree)
        cause = Message('the inputs fail the condition "{title}": {condition}', title=title, condition=condition)
        mend = verbatim(node.advice or Message("Correct the inputs."))
        return InputError(cause + _operands(row, node.formula.tree), mend, row.model.case.place)
    if node.name in row.outcome.solutions and row.pick(row.outcome.solutions[node.name][1].status) != Status.SOLVED:
        return _unsolved(row, node)
    if not math.isnan(value) or node.formula is None:
        try:
            node.domain.require(node.name, float(value))
        except InputError as error:
            problem = error.problems[0]
            if node.role == "input":
                return error
            if bounds := node.domain.range_text():
                mend = Message("It must be {bounds}; check the inputs that it comes from.", bounds=bounds)
            else:
                mend = Message("It must be whole; check the inputs that it comes from.")
            return CalculationError(problem.cause, mend, place)
        return InputError(Message("{name} has no value", name=node.name), Message("Give it a number."))
    for code in filter(None, (node.when, node.formula)):
        if math.isnan(row.value(code.tree)):
            return _undefined(row, node, code.tree)
    return CalculationError(Message("{name} is too large to compute", name=node.name), _CHECK_INPUTS, place)


def _operands(row: Row, node: Expr) -> Message:
    nodes = row.model.program.nodes
    listed: list[Message | str] = []
    for name in tree.names_in(node)[:12]:
        shown = row.model.shown(name, row[name])
        if shown is not None:
            text = format_number(shown) if isinstance(shown, float) else shown
            listed.append(f"{name} = {text} {nodes[name].domain.unit.text}".strip())
    for variable in dict.fromkeys(part for part in tree.walk(node) if isinstance(part, tree.Variable)):
        if not math.isnan(x := row.value(variable)):
            listed.append(Message("{name} = {x} within the range", name=variable.name, x=format_number(x)))
    return Message(", where {operands}", operands=joined(", ", listed)) if listed else NOTHING


def without_operands(cause: Message) -> Message:
    """The cause of a fault, less the values that `_operands` has added to it."""
    parts = [part for part in cause.arguments.values() if isinstance(part, Message)]
    return parts[0] if len(parts) == 2 and "operands" in parts[1].arguments else cause


def _culprit(row: Row, node: Expr) -> tuple[Row, Expr]:
    """The innermost piece that is undefined although everything that it needs is defined, and where it is so."""
    parts = [(row, child) for child, taken in zip(tree.children(node), row.taken(node), strict=True) if taken]
    if isinstance(node, tree.Series) and table_columns(node):
        parts = [(inner, node.items[0]) for inner in row.down_table(node)]
    elif isinstance(node, tree.Call) and (variable := bound_variable(node)):
        x = FUNCTIONS[node.function].undefined_at(*row.arguments(node))
        parts = parts[2:] + [(row.at(variable, np.float64(x)), node.arguments[0])] * (not math.isnan(x))
    for inner, child in parts:
        if np.isnan(inner.value(child)).any():
            return _culprit(inner, child)
    return row, node


def _undefined(row: Row, node: Node, formula: Expr) -> CalctraceError:
    row, piece = _culprit(row, formula)
    place = node.rule_place
    name = node.plain_name
    if isinstance(piece, tree.Name):
        absent = row.model.program.nodes[piece.name]
        if absent.slope_of and (error := findings.no_slope(row, node, absent)):
            return error
        if absent.slope_of and absent.formula:
            return _undefined(row, absent, absent.formula.tree)
        if absent.role == "input" and not absent.formula:
            cause, mend = missing_inputs([absent, *(other for other in _also_missing(row) if other is not absent)])
            cause = Message("{cause}, which {name} needs", cause=cause, name=name)
            return InputError(cause, mend, row.model.case.place).marked(lacks_inputs=True)
        if absent.optional and absent.formula:  # a used spec's optional input, bound to one that is absent
            return _undefined(row, node, absent.formula.tree)
        cause = Message("{name} needs {absent}, which is not computed in this case", name=name, absent=piece.name)
        if absent.when:
            cause += Message(" (only when {condition})", condition=formula_text(absent.when.tree))
        mend = Message('Give {name} the same "when", or guard it with given({absent}).', name=name, absent=piece.name)
        return CalculationError(cause, mend, place)
    if isinstance(piece, tree.Lookup) and piece.table not in row.model.tables:
        cause = Message("{name} needs the table {table}, which has no data", name=name, table=piece.table)
        mend = Message('Under "tables:" give "{table}:" its "rows:" or a CSV "file:".', table=piece.table)
        if note := row.model.program.tables[piece.table].about.note:
            mend = joined(" ", [note, mend])
        return InputError(cause, mend, row.model.case.place)
    why, mend = _why(row, piece)
    cause = Message("{name} cannot be computed: {why}", name=name, why=why) + _operands(row, piece)
    return CalculationError(cause, mend, place)


def _also_missing(row: Row) -> list[Node]:
    """Every input left out that a step needs, so that a single run asks for them all at once."""
    nodes, found = row.model.program.nodes, set()
    for node in nodes.values() if row.outcome.size == 1 else ():
        applies = node.role != "validity" and (not node.when or row.value(node.when.tree) == 1)
        waiting = [node.formula.tree] if node.formula and applies and math.isnan(row[node.name]) else []
        while waiting:
            part = waiting.pop()
            if isinstance(part, tree.Name) and math.isnan(row[part.name]):
                found.add(part.name)
            elif not (isinstance(part, tree.Call) and part.function == "given"):
                waiting += (child for child, taken in zip(tree.children(part), row.taken(part), strict=True) if taken)
    return [node for name, node in nodes.items() if name in found and not node.formula]


def _why(row: Row, piece: Expr) -> Refusal:
    parts = [row.value(child) for child in tree.children(piece)]
    formula = formula_text(piece)[:200]
    if isinstance(piece, tree.Lookup) and is_table_column(piece):
        cause = Message(
            "the column {column} of the table {table} has an empty cell", column=piece.column, table=piece.table
        )
        return cause, Message("Fill it, or remove its row.")
    if isinstance(piece, tree.Lookup):
        return _outside_table(row, piece, parts)
    if isinstance(piece, tree.Call) and (refusal := FUNCTIONS[piece.function].refusal(*row.arguments(piece))):
        return refusal
    if isinstance(piece, tree.Chain) and any(
        s == "/" and p == 0 for s, p in zip(piece.operators, parts[1:], strict=True)
    ):
        return Message("{formula} divides by zero", formula=formula), _CHECK_INPUTS
    if isinstance(piece, tree.Power) and parts[0] <= 0 and (parts[0] == 0 or parts[1] != round(parts[1])):
        base, exponent = map(format_number, parts)
        cause = Message(
            "{formula} raises {base} to the power {exponent}", formula=formula, base=base, exponent=exponent
        )
        return cause, _CHECK_INPUTS
    if isinstance(piece, tree.Call) and _is_undefined(piece, parts):
        argument = format_number(parts[-1])
        cause = Message("{formula} is undefined, as its argument is {argument}", formula=formula, argument=argument)
        return cause, _CHECK_INPUTS
    return Message("{formula} is too large (above 1e308)", formula=formula), _CHECK_INPUTS


def _is_undefined(call: tree.Call, arguments: list[float]) -> bool:
    """As sqrt(-1) and ln(0) are, and exp(1000) is not."""
    record = FUNCTIONS[call.function]
    assert record.evaluate is not None
    return record.kind == "plain" and (arguments[-1] == 0 or math.isnan(record.evaluate(*arguments)))


def _outside_table(row: Row, lookup: tree.Lookup, arguments: list[float]) -> Refusal:
    reader = row.machine.readers[lookup_key(lookup)]
    for axis, (column, x) in enumerate(zip(reader.takes, arguments, strict=True)):
        if reader.is_outside(axis, x):
            known, texts = reader.axes[axis], row.model.texts
            if column.domain.kind == "text":
                cause = Message(
                    'the table {table} has no {column} "{key}"', table=lookup.table, column=column.name, key=texts[x]
                )
                return cause, suggestion(texts[x], [texts[code] for code in known])
            if reader.table.between == "exact":
                cause = Message(
                    "the table {table} has no row for {column} = {x}",
                    table=lookup.table,
                    column=column.name,
                    x=format_number(x, 12),
                )
                nearest = format_number(known[abs(known - x).argmin()], 12)
                return cause, Message("Check the inputs or add a row; the nearest is {key}.", key=nearest)
            high = f"{format_number(known[-1])} {column.domain.unit.text}".strip()
            cause = Message(
                "{column} = {x} is outside the table {table}, which runs from {low} to {high}",
                column=column.name,
                x=format_number(x),
                table=lookup.table,
                low=format_number(known[0]),
                high=high,
            )
            return cause, Message('Check the inputs or add rows; a table is extrapolated only with "outside: extend".')
    cause = Message("the table {table} has an empty cell there", table=lookup.table)
    return cause, Message("Fill the cell, or give the value another way.")


def _unsolved(row: Row, node: Node) -> CalctraceError:
    task, solution = row.outcome.solutions[node.name]
    status = row.pick(solution.status)
    free = [name for name in task.unknowns if name in row.outcome.solutions]
    trials = {name: row.pick(line) for name, line in zip(free, solution.x, strict=True)}
    if status == Status.UNDEFINED:
        trial = row.trying(trials)
        for name in free:
            unknown = row.model.program.nodes[name]
            for code in filter(None, (unknown.when, *unknown.bracket, unknown.guess, unknown.formula, unknown.right)):
                if math.isnan(trial.value(code.tree)):
                    return _undefined(trial, unknown, code.tree)
    return findings.unsolved(row, node)
