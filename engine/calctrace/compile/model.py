"""A case bound to its compiled method: every value read, converted and within its range."""

import contextlib
import functools
import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from calctrace.cache import remembered
from calctrace.compile.correlations import correlation_matrix
from calctrace.compile.program import Node, Program
from calctrace.compile.stretches import packed
from calctrace.compile.table_data import TableData, require_invertible, table_data
from calctrace.errors import InputError, Place, Problems, located
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import split_quantity
from calctrace.notation.units import ATMOSPHERE, parse_unit
from calctrace.notation.values import Domain, Typed, text_code
from calctrace.read.case import Case
from calctrace.read.entries import Entries, Entry
from calctrace.read.method import read_method
from calctrace.read.schemas import ENTRY_KEYS
from calctrace.read.spec import Body, Method, Repeat
from calctrace.read.table_rows import TableRows
from calctrace.read.yaml_tree import Scalar
from calctrace.translation import Message, joined, verbatim


@dataclass(frozen=True)
class Given:
    typed: Typed
    entry: Entry
    source: Scalar
    uncertainty: float  # one standard deviation in the declared unit; 0 where none is given
    is_default: bool = False


@dataclass(frozen=True)
class Model:
    case: Case
    method: Method
    program: Program
    inputs: dict[str, Given]
    pins: dict[str, Given]
    tables: dict[str, TableData]  # those that have data
    texts: dict[float, str]  # by their codes
    measured: dict[str, Given]  # steps, for a fit

    @property
    def with_uncertainty(self) -> list[str]:
        """The values that may be correlated. The uncertainty of some may be zero."""
        return [name for name, given in (self.inputs | self.pins | self.measured).items() if given.entry.spread]

    def shown(self, name: str, value: float) -> float | str | bool | None:
        """A run-time number as what it stands for; None where it is absent."""
        kind = self.program.patterns[name].domain.kind
        if value != value:
            return None
        return self.texts[value] if kind == "text" else bool(value) if kind == "boolean" else float(value)


def compiled(method: Method, given: Entries | None = None, atmosphere: float = ATMOSPHERE) -> Program:
    """The method's program for the items that `given` lists, from the cache if it is there."""
    key: list[object] = [method.files, atmosphere]
    if given is not None:
        counts = {count for spec in method.specs for count in _counts(spec.body)}
        key.append([(name, block.labels) for name, block in given.blocks.items()])
        key.append([(n, e.value.text) for n, e in given.values.items() if e.value and n.split(".")[-1] in counts])
    return remembered(f"program {key}", functools.partial(_compile, method, given, atmosphere))


def _compile(method: Method, given: Entries | None, atmosphere: float) -> Program:
    from calctrace.compile.compiler import compile_method  # loads networkx

    return packed(compile_method(method, given, atmosphere))


def _counts(body: Body) -> Iterator[str]:
    return (member.count.text for member in body.members if isinstance(member, Repeat) and member.count)


def bind(case: Case, supplied: Collection[str] = ()) -> Model:
    """`supplied` names the inputs that a study will give, which the case may therefore lack."""
    problems = Problems(case.problems)
    with problems.gathering():
        method = read_method(case.spec, case.spec_place)
        return _bound(case, method, compiled_for(case, method), supplied)
    raise problems.error()


def compiled_for(case: Case, method: Method) -> Program:
    """Its questions remember the case, which gives their answers values."""
    try:
        return compiled(method, case.inputs, atmosphere_of(case))
    except InputError as error:
        error.problems = tuple(replace(one, case=case) if one.inquiry else one for one in error.problems)
        raise


def bound_leniently(case: Case, method: Method, program: Program, computed: Collection[str]) -> Model:
    """For a part of a method. What is wrong in the case has no value; `computed` are not pinned or given."""
    inputs: dict[str, Given] = {}
    pins: dict[str, Given] = {}
    for name, node in program.nodes.items():
        stated = case.pins.get(name) if node.role == "step" else case.inputs.values.get(name)
        default = node.default if node.role == "input" else None
        if (entry := stated or default) and name not in computed:
            with contextlib.suppress(InputError):
                given = _given(program, name, entry, entry.value or (default.value if default else None))
                (pins if node.role == "step" else inputs)[name] = given
    tables = checked_tables(program, case.tables, Problems())
    return Model(case, method, program, inputs, pins, tables, _texts(program, tables, pins), {})


def atmosphere_of(case: Case) -> float:
    if case.atmosphere is None:
        return ATMOSPHERE
    with located(case.atmosphere.place):
        if parse_unit(unit := split_quantity(case.atmosphere.text)[1]).offset or not unit:
            raise InputError(
                Message("the atmosphere needs a unit of absolute pressure"), Message('Write it like "745 mmHg".')
            )
        return 1000 * Domain(unit=parse_unit("kPa"), low=10, high=200).read("atmosphere", case.atmosphere.text).value


def _bound(case: Case, method: Method, program: Program, supplied: Collection[str]) -> Model:
    problems = Problems(case.problems)
    inputs, pins = {}, {}
    unknown = bool(case.problems)
    for name, entry in case.inputs.values.items():
        with problems.gathering(entry.place):
            unknown |= name not in program.nodes
            _require_role(program, name, ("input",))
            default = program.patterns[name].default
            source = entry.value or (default.value if default else None)
            inputs[name] = _given(program, name, entry, source, is_default=not entry.value)
    for name, entry in case.pins.items():
        with problems.gathering(entry.place):
            _require_role(program, name, ("step",))
            pins[name] = _given(program, name, entry, entry.value)
    measured = {}
    for name, entry in case.measured.items():
        with problems.gathering(entry.place):
            measured[name] = _measurement(find_node(program, name, "step"), entry, case)
    missing = []
    for name in program.names("input"):
        if name in case.inputs.values:
            continue
        node = program.nodes[name]
        if node.default:
            with problems.gathering():
                inputs[name] = _given(program, name, node.default, node.default.value, is_default=True)
        elif not (name in supplied or node.optional or node.formula):
            missing.append(node)
    if missing and not unknown:  # a misspelt name has its own error, which says more
        with problems.gathering():
            raise InputError(*missing_inputs(missing), case.place).marked(lacks_inputs=True)
    for name, rows in case.tables.items():
        if name not in program.tables:
            problems.add(
                Message('the spec has no table "{name}"', name=name), suggestion(name, program.tables), rows.place
            )
    tables = checked_tables(program, case.tables, problems)
    if case.correlations and not any(problems):
        with problems.gathering():
            stated = inputs | pins | measured
            correlation_matrix(case.correlations, [name for name, given in stated.items() if given.entry.spread])
    problems.raise_any()
    for name, step in program.stilled([*pins, *inputs]).items():
        place = (pins.get(step) or inputs[step]).source.place
        note = Message("{step} is given, so it does not vary", step=step)
        pins[name] = Given(Typed(0.0), Entry(place, Scalar("0", place), note=note), Scalar("0", place), 0.0)
    return Model(case, method, program, inputs, pins, tables, _texts(program, tables, pins), measured)


def _texts(program: Program, tables: dict[str, TableData], pins: dict[str, Given]) -> dict[float, str]:
    texts = [*program.texts, *(text for data in tables.values() for text in data.texts)]
    texts += [given.source.text.strip() for given in pins.values()]
    return {text_code(text): text for text in texts}


def checked_tables(program: Program, of_case: dict[str, TableRows], problems: Problems) -> dict[str, TableData]:
    tables = {}
    for name, table in program.tables.items():
        if name not in of_case and ("table", name) in program.memo:
            tables[name] = program.memo["table", name]
        elif rows := of_case.get(name, table.rows):
            with problems.gathering():
                tables[name] = data = table_data(table, rows)
                for lookup in program.lookups.values():
                    if lookup.inverse and lookup.table == name:
                        require_invertible(data, lookup.column)
                if name not in of_case:
                    program.memo["table", name] = data
    return tables


def find_node(program: Program, name: str, *roles: str, place: Place | None = None) -> Node:
    """The quantity `name`, which must be an input or a step as `roles` allow."""
    _require_role(program, name, roles, place)
    return program.nodes[name]


def _require_role(program: Program, name: str, roles: tuple[str, ...], place: Place | None = None) -> None:
    node = program.patterns.get(name)
    if node and node.role in roles:
        return
    if node and node.role == "step":
        raise InputError(
            Message("{name} is computed, not an input", name=name),
            Message('To replace it, put it under "pins:".'),
            place,
        )
    if node and node.role == "input":
        raise InputError(
            Message("{name} is an input, not a computed step", name=name), Message('Give it under "inputs:".'), place
        )
    owner, _, key = name.rpartition(".")
    if owner in program.nodes:
        raise InputError(
            Message('unknown key "{key}" of {owner}', key=key, owner=owner),
            suggestion(key, ENTRY_KEYS["inputs"]),
            place,
        )
    if owner in program.tables or name in program.tables:
        raise InputError(
            Message("{name} is a table", name=owner or name), Message('Give its data under "tables:".'), place
        )
    if roles == ("input",):
        cause = Message('the spec has no input "{name}"', name=name)
    elif roles == ("step",):
        cause = Message('the spec has no step "{name}"', name=name)
    else:
        cause = Message('the spec has no quantity "{name}"', name=name)
    raise InputError(cause, suggestion(name, program.names(*roles)), place)


def missing_inputs(nodes: list[Node]) -> tuple[Message, Message]:
    """The cause and the mend for inputs that a case must give."""
    heading = Message('Add under "inputs:"')
    if len(nodes) == 1 and nodes[0].about.note:
        heading = joined(" ", [nodes[0].about.note, heading])
    lines = [heading]
    for node in nodes[:30]:
        hint = joined(", ", (fact for fact in (node.about.title, node.domain.unit.text, *node.domain.options) if fact))
        line = verbatim(f"     {node.name}: …")
        lines.append(line + "   # " + hint if hint else line)
    names = ", ".join(node.name for node in nodes[:30]) + (", …" if len(nodes) > 30 else "")
    return Message("the case gives no value for {names}", names=names), joined("\n", lines)


def _given(program: Program, name: str, entry: Entry, source: Scalar | None, is_default: bool = False) -> Given:
    """The last reading of each quantity is kept, for a case that is run again."""
    last: Given | None = program.memo.get(("given", name))
    if last is None or last.entry != entry or last.source != source:
        last = program.memo["given", name] = _read(name, program.patterns[name].domain, entry, source, is_default)
    return last


def _measurement(node: Node, entry: Entry, case: Case) -> Given:
    """An instrument's error may carry a reading outside the range of its step."""
    name = node.name
    if name in case.pins:
        cause = Message("{name} is both pinned and measured", name=name)
        raise InputError(cause, Message("A pinned step does not follow the inputs. Remove the pin."))
    unbounded = replace(node.domain, low=-math.inf, high=math.inf, above=-math.inf, integer=False)
    given = _read(name, unbounded, entry, entry.value, is_default=False)
    if not given.uncertainty:
        cause = Message("the measurement of {name} needs an uncertainty above zero", name=name)
        mend = Message('Give one standard deviation, as in "{name}: {{value: 138, uncertainty: 2}}".', name=name)
        raise InputError(cause, mend)
    return given


def _read(name: str, domain: Domain, entry: Entry, source: Scalar | None, is_default: bool) -> Given:
    if source is None:
        raise InputError(Message("{name} has no value", name=name), Message('Add "value:".'), entry.place)
    with located(source.place):
        typed = domain.read(name, source.text)
    uncertainty = 0.0
    if entry.spread:
        with located(entry.spread.place):
            if domain.kind != "number":
                raise InputError(
                    Message("{name} is not a number, so it has no uncertainty", name=name), Message("Remove it.")
                )
            uncertainty = domain.amount_of_typed(name, entry.spread.text, typed)
    return Given(typed, entry, source, uncertainty, is_default)
