"""Documents that describe specs, with no case: the library's list, and one spec in full."""

from collections.abc import Iterator

from calctrace.compile.program import Node, Program
from calctrace.notation.text import About
from calctrace.read.library import subject_title
from calctrace.read.spec import Spec
from calctrace.report.model.document import (
    Block,
    Column,
    Document,
    Heading,
    Line,
    Paragraph,
    Row,
    Styled,
    Table,
    cell,
)
from calctrace.report.model.terms import STANDINGS
from calctrace.translation import Message


def library_document(specs: list[Spec], lang: str) -> Document:
    blocks: list[Block] = []
    for subject in sorted({spec.path.parent.name for spec in specs}):
        of_subject = (spec for spec in specs if spec.path.parent.name == subject)
        rows = tuple(Row((cell(spec.id), cell(spec.about.title.get(lang)))) for spec in of_subject)
        columns = (Column("id", "symbol"), Column(Message("Method").get(lang)))
        blocks += [Heading(subject_title(subject).get(lang), 2), Table(columns, rows)]
    return Document(Message("Method library").get(lang), lang, tuple(blocks))


def spec_document(spec: Spec, program: Program, lang: str) -> Document:
    facts = {
        Message("Method"): spec.id,
        Message("Source"): spec.source.get(lang),
        Message("Key results"): ", ".join(_results(program)),
    }
    blocks: list[Block] = [Paragraph((Styled(f"{k.get(lang)}: ", "muted"), v)) for k, v in facts.items() if v]
    blocks += [Paragraph((spec.about.note.get(lang),))] if spec.about.note else []
    heads = (
        Column(Message("Name").get(lang), "symbol"),
        Column(Message("Quantity").get(lang)),
        Column(Message("Unit").get(lang), "unit"),
        Column(Message("Formula or basis").get(lang), "formula"),
    )
    for role, heading in (
        ("input", Message("Inputs").get(lang)),
        ("step", Message("Steps").get(lang)),
        ("check", Message("Checks").get(lang)),
    ):
        rows = tuple(
            Row(
                (
                    cell(name),
                    cell(node.about.title.get(lang)),
                    cell(node.domain.unit.text),
                    tuple(_facts(node, lang)),
                )
            )
            for name, node in _generic_nodes(program, role).items()
        )
        blocks += [Heading(heading), Table(heads, rows)] if rows else []
    tables = []
    for name, table in program.tables.items():
        units = ", ".join(
            f"{c.name} [{c.domain.unit.text}]".removesuffix(" []") for c in (*table.arguments, *table.values)
        )
        supply = () if table.rows else cell(Message("the case supplies its rows").get(lang))
        tables.append(
            Row(
                (
                    cell(name),
                    cell(table.about.title.get(lang)),
                    (),
                    (*cell(units), *supply, *_cited(table.about, lang)),
                )
            )
        )
    blocks += [Heading(Message("Tables").get(lang)), Table(heads, tuple(tables))] if tables else []
    return Document(spec.about.title.get(lang) or spec.id, lang, tuple(blocks))


def _generic_nodes(program: Program, role: str) -> dict[str, Node]:
    """Each quantity once; that of a repeat is named like `zones.*.t`."""
    found: dict[str, Node] = {}
    for name in program.names(role):
        found.setdefault(_generic(program.nodes[name]), program.nodes[name])
    return found


def _generic(node: Node) -> str:
    return f"{node.cell.repeat}.*.{node.cell.column}" if node.cell else node.plain_name


def _results(program: Program) -> list[str]:
    return list(dict.fromkeys(_generic(program.nodes[name]) for name in program.results))


def _facts(node: Node, lang: str) -> Iterator[Line]:
    if node.source:
        yield (" ".join(node.source.text.split()),)
    default = node.default and node.default.value
    optional = node.optional or node.formula
    need = Message("optional") if optional else Message("required")
    if default:
        need = Message("default {value}", value=default.text)
    facts = [
        node.role == "input" and need.get(lang),
        node.domain.range_text().get(lang),
        " | ".join(node.domain.options),
        node.reading and Message("reading").get(lang),
    ]
    if text := "; ".join(fact for fact in facts if isinstance(fact, str) and fact):
        yield (text,)
    yield from _cited(node.about, lang)


def _cited(about: About, lang: str) -> Iterator[Line]:
    if remarks := "; ".join(text.get(lang) for text in (about.ref, about.note) if text):
        yield (Styled(remarks, "muted"),)
    if about.departs_from_source:
        yield (Styled(f"{STANDINGS[about.standing].get(lang)}: {about.reason.get(lang)}", "warn"),)
