"""Starting files for `calctrace new`: a commented case for a spec, and a small working spec."""

import json
import re
from collections.abc import Iterator

from calctrace.compile.program import Node, Program
from calctrace.read.spec import Spec, Table
from calctrace.translation import Message, Translatable, verbatim
from calctrace.version import FORMAT

_HELP = (
    Message(
        "Fill in the empty values. A bare number is in the unit shown; any other fitting unit may follow a number."
    ),
    Message("A line that starts with # is a comment: remove the # to change that default."),
)


def schema_line(schema_file: str) -> str:
    """The line by which the YAML extension of VS Code finds a file's schema."""
    return f"# yaml-language-server: $schema={schema_file}\n"


def spec_template(name: str, lang: str) -> str:
    return Message(
        """\
format: {format}
id: {id}
title: Heat to warm a flow of water
source: An energy balance   # name your handbook or standard here
results: [Q, t_out]         # the report opens with these

# What a case gives. Values are refused outside their range.
inputs:
  G:
    title: Water flow
    unit: t/h
    above: 0
    default: 36
  p:
    title: Pressure, absolute
    unit: MPa
    default: 1
  t_in:
    title: Inlet temperature
    unit: degC
    range: [0, 350]
    default: 70
  dt:
    title: Temperature rise
    symbol: Δt
    unit: delta_degC
    default: 25

# What is computed, in any order. Units are checked, and their factors are put in for you.
steps:
  t_out:
    title: Outlet temperature
    unit: degC
    formula: t_in + dt

  Q:
    title: Heat taken up
    unit: kW
    formula: G * (h_pt(p, t_out) - h_pt(p, t_in))
    ref: first law

checks:
  no_boiling:
    title: The water does not boil
    condition: t_out < t_sat(p)
    advice: Raise the pressure or the flow.
""",
        format=FORMAT,
        id=_scalar(name),
    ).get(lang)


def case_template(spec: Spec, program: Program, reference: str, lang: str) -> str:
    """`reference` is how the case names its spec."""
    lines = [f"# {_one_line(spec.about.title.get(lang) or spec.id)}", *(f"# {line.get(lang)}" for line in _HELP)]
    lines += [f"format: {FORMAT}", f"spec: {_scalar(reference)}", "", "inputs:"]
    nodes = [program.nodes[name] for name in program.names("input")]
    for node in (node for node in nodes if not node.cell):
        lines += [*_comments(node, lang, "  "), _assignment(node.name, node, "  ", restate=False), ""]
    for repeat in dict.fromkeys(node.cell.repeat for node in nodes if node.cell):
        lines += [f"  # {_one_line(program.repeats[repeat].title.get(lang))}", f"  {repeat}:"]
        for number, label in enumerate(program.repeats[repeat].labels):
            columns = {node.cell.column: node for node in nodes if node.cell and node.cell[:2] == (repeat, label)}
            assignments = {name: _assignment(name, node, "      ", restate=True) for name, node in columns.items()}
            all_comments = all(line.lstrip().startswith("#") for line in assignments.values())
            lines.append(f"    {_scalar(label)}:{' {}' * all_comments}")
            for name, node in columns.items():
                lines += [*(_comments(node, lang, "      ") if number == 0 else []), assignments[name]]
        lines.append("")
    wanted = {name: table for name, table in program.tables.items() if not table.rows}
    lines += ["# tables:"] if wanted else []
    lines += [line for name, table in wanted.items() for line in _table(name, table, lang)]
    return "\n".join(lines).rstrip() + "\n"


def input_summary(node: Node, lang: str) -> str:
    """One line on an input: its title, unit, range or options, and whether it must be given."""
    domain = node.domain
    options = ["true", "false"] if domain.kind == "boolean" else list(domain.options)
    facts: list[Translatable] = [node.about.title, domain.range_text() or verbatim(domain.unit.text)]
    if options:
        facts.append(Message("one of: {options}", options=", ".join(options)))
    if node.reading:
        facts.append(Message("a reading"))
    if node.source:
        facts.append(Message("if left out: {formula}", formula=node.source.text))
    elif not node.default:
        facts.append(Message("optional") if node.optional else Message("required"))
    return _one_line("; ".join(fact.get(lang) for fact in facts if fact))


def _comments(node: Node, lang: str, indent: str) -> list[str]:
    return [f"{indent}# {text}" for text in (input_summary(node, lang), _one_line(node.about.note.get(lang))) if text]


def _assignment(name: str, node: Node, indent: str, restate: bool) -> str:
    """A block of items replaces the spec's own, so there defaults are restated rather than commented out."""
    if node.default and node.default.value:
        return f"{indent}{'' if restate else '# '}{name}: {_scalar(node.default.value.text)}"
    return f"{indent}{'# ' if node.optional or node.formula else ''}{name}:"


def _table(name: str, table: Table, lang: str) -> Iterator[str]:
    columns = (f"{column.name} {column.domain.unit.text}".strip() for column in (*table.arguments, *table.values))
    yield f"#   {name}:   # {_one_line(' '.join(text.get(lang) for text in (table.about.title, table.about.note)))}"
    yield f"#     rows:   # [{', '.join(columns)}]"


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"-?[\w.][\w ./%°+-]*(?<! )", text) else json.dumps(text, ensure_ascii=False)
