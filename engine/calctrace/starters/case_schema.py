"""The JSON Schema of the cases of one spec, with which editors complete the names of inputs."""

from calctrace.compile.program import Node, Program
from calctrace.read.schema_parts import Schema
from calctrace.read.schemas import CASE_SCHEMA, entry_schema
from calctrace.read.spec import Spec
from calctrace.starters.templates import input_summary
from calctrace.translation import Message


def case_schema(spec: Spec, program: Program, lang: str) -> Schema:
    roles = {"inputs": ["input"], "pins": ["step"], "measured": ["step"]}
    roles |= {"printed": ["input", "step"], "expect": ["input", "step", "check"]}
    properties = dict(CASE_SCHEMA["properties"])
    for section, taken in roles.items():
        nodes = [program.nodes[name] for name in program.names(*taken)]
        properties[section] = properties[section] | _names(section, nodes, lang)
    entries = {section: entry_schema(section) for section in roles}
    title = Message("calctrace case of {spec}", spec=spec.id)
    return CASE_SCHEMA | {"title": title, "properties": properties, "definitions": entries}


def _names(section: str, nodes: list[Node], lang: str) -> Schema:
    """Dotted names are let through, as their middle part is a label that each case chooses."""
    properties: Schema = {}
    items: dict[str, Schema] = {}
    for node in nodes:
        entry = _entry(section, node, lang)
        if node.cell:
            items.setdefault(node.cell.repeat, {})[node.cell.column] = entry
        else:
            properties[node.plain_name] = entry
    for repeat, columns in items.items():
        item = {"type": "object", "properties": columns}
        properties[repeat] = {"description": Message("Its items."), "additionalProperties": item, "items": item}
    groups = {name.partition(".")[0] for name in properties if "." in name}
    properties = {name: {"type": "object"} for name in sorted(groups)} | properties
    return {"properties": properties, "patternProperties": {r"\.": {}}, "additionalProperties": False}


def _entry(section: str, node: Node, lang: str) -> Schema:
    described = ", ".join(filter(None, (node.about.title.get(lang), node.domain.unit.text))) or node.name
    described = input_summary(node, lang) if node.role == "input" else described
    entry = {"description": described, "allOf": [{"$ref": f"#/definitions/{section}"}]}
    return entry | ({"examples": list(node.domain.options)} if node.domain.options else {})
