"""The warnings of one calculation, in each report language."""

from collections.abc import Iterator

from calctrace.compile.program import Node
from calctrace.evaluate.solving.row import Row
from calctrace.evaluate.tracing import findings, hidden_factors
from calctrace.evaluate.tracing.lines.lookups import Survey
from calctrace.notation.printer import formula_text
from calctrace.notation.text import with_full_stop
from calctrace.notation.tree import Expr
from calctrace.notation.units import ZERO_CELSIUS
from calctrace.read.library import portable_name
from calctrace.trace import Notice
from calctrace.translation import LANGUAGES, Message, Text, Translatable

COLDEST_LIKELY = 150  # K
FROZEN = Message("Frozen: it does not follow the other inputs.")
TAKEN_FOR_A_TEMPERATURE = Message(
    "It is given in °C or °F, and is taken for a temperature. If it is a difference, give it in its declared unit."
)
# What it is about, its text, and its parts if it has a formula.
_Found = tuple[Node, Translatable, tuple[Translatable | Expr, ...]]


def notices(row: Row) -> tuple[Notice, ...]:
    """The same warning for several items of a repeat is given once."""
    grouped: dict[tuple[str, Translatable], list[_Found]] = {}
    for warning in (*_of_checks(row), *_of_steps(row)):
        grouped.setdefault((warning[0].column_name, warning[1]), []).append(warning)
    found = []
    for (name, text), group in grouped.items():
        nodes = [node for node, *_ in group]
        if items := [node.cell.item for node in nodes if node.cell]:
            listed = ", ".join(items) if len(items) <= 6 else f"{items[0]} … {items[-1]}"
            name = nodes[0].plain_name if len(items) == 1 else f"{name} [{listed}]"
        found.append(Notice(name, text, tuple(node.name for node in nodes), group[0][2]))
    return (*found, *dict.fromkeys(_of_tables(row)), *dict.fromkeys(_of_files(row)))


def _sentences(*texts: Translatable) -> Text:
    return Text(*(" ".join(with_full_stop(text.get(lang)) for text in texts if text) for lang in LANGUAGES))


def _of_checks(row: Row) -> Iterator[_Found]:
    program = row.model.program
    for name in program.names("check"):
        if row[name] == 0 and (check := program.nodes[name]).severity == "warn":
            title = check.about.title or Text(formula_text(check.rule))
            unmet = Message("Not met: {check}", check=title)
            if check.about.ref:
                unmet += Message(" ({reference})", reference=check.about.ref)
            yield check, _sentences(unmet, check.advice), ()


def _has_value(row: Row, node: Node) -> bool:
    """Whether the quantity is in this case, and by its own formula."""
    return bool(row[node.name] == row[node.name]) and node.name not in row.model.pins


def _of_steps(row: Row) -> Iterator[_Found]:
    program = row.model.program
    nodes = program.nodes
    for node in map(nodes.__getitem__, program.names("validity")):
        owner = nodes[node.owner]
        if row[node.name] != 1 and _has_value(row, owner):
            if node.source is None:  # the compiler's own, as for a derivative at a kink
                yield owner, _sentences(node.about.note), ()
                continue
            lead = Message("Outside its range of validity, ")
            outside = lead + " ".join(node.source.text.split())
            note = Text(*(f". {side}".rstrip() for side in _sentences(node.about.note)))
            yield owner, _sentences(outside, node.about.note), (lead, node.rule, note)
    for node in program.nodes_where(lambda node: node.cautions or node.hidden_factors or node.unitless_angles):
        if node.cautions and _has_value(row, node):
            yield nodes[node.owner or node.name], _sentences(*node.cautions), ()
        if (node.hidden_factors or node.unitless_angles) and _has_value(row, node):
            yield from ((nodes[node.owner or node.name], text, ()) for text in hidden_factors.warnings(row, node))
    for name, given in row.model.inputs.items():
        if reason := program.patterns[name].about.frozen:
            yield nodes[name], _sentences(FROZEN, reason), ()
        if given.typed.unit and given.typed.shift and nodes[name].domain.doubts(given.typed.unit):
            if not nodes[name].domain.asks:  # otherwise its range has settled the matter
                yield nodes[name], TAKEN_FOR_A_TEMPERATURE, ()
        elif given.typed.shift == -ZERO_CELSIUS and given.typed.number < COLDEST_LIKELY:
            typed = given.source.text.strip()
            text = Message(
                '"{typed}" is read as a temperature from absolute zero. For a difference, give it in °C.', typed=typed
            )
            yield nodes[name], text, ()
    yield from ((nodes[name], text, ()) for name, text in findings.notices(row))


def _of_tables(row: Row) -> Iterator[Notice]:
    model, program = row.model, row.model.program
    lenient = {key for key, lookup in program.lookups.items() if program.tables[lookup.table].outside != "refuse"}
    for node in map(program.nodes.__getitem__, program.names("input", "step", "check") if lenient else ()):
        applies = node.name not in model.inputs and row[node.name] == row[node.name]
        if not (applies and any(lenient.intersection(code.operands) for code in (node.formula, node.right) if code)):
            continue
        for lookup in Survey(row, node.rule).outside:
            end = Message(" is outside the table: it is extrapolated.")
            if program.tables[lookup.table].outside == "clamp":
                end = Message(" is outside the table: its end value is taken.")
            text = Text(*(formula_text(lookup, lang=lang, pretty=True) + end.get(lang) for lang in LANGUAGES))
            yield Notice(node.plain_name, text, (node.name,), (lookup, end))


def _of_files(row: Row) -> Iterator[Notice]:
    case = row.model.case
    for number in (*case.doubtful, *(number for spec in row.model.method.specs for number in spec.doubtful)):
        where = f"{portable_name(number.place.file, case.path.parent)}:{number.place.line}"
        yield Notice(where, doubtful_comma(number.text))


def doubtful_comma(typed: str) -> Message:
    read = typed.replace(",", ".", 1)
    return Message(
        '"{typed}" is read with a decimal comma, as {read}. If the comma separates thousands, remove it.',
        typed=typed,
        read=read,
    )
