"""Finds a case's entries by their dotted names, wherever the file has them: in a block, or under the dotted name."""

from calctrace.read.editing.spans import Data, Route, data_at
from calctrace.read.schemas import ENTRY_KEYS


def is_entry(data: Data, section: str) -> bool:
    """As against a block of further names."""
    if isinstance(data, dict):
        return bool(data) and ("value" in data or data.keys() <= ENTRY_KEYS[section].keys())
    return not isinstance(data, list)


def routes(data: dict[str, Data], section: str) -> dict[str, Route]:
    """The route to every entry and block of a section."""
    found: dict[str, Route] = {}

    def visit(block: Data, prefix: str, route: Route) -> None:
        steps: Route = list(block) if isinstance(block, dict) else range(len(block or ()))
        for step in steps:
            name, inner = prefix + (step if isinstance(step, str) else str(step + 1)), data_at(block, [step])
            found[name] = [*route, step]
            if not is_entry(inner, section):
                visit(inner, f"{name}.", found[name])

    if isinstance(data.get(section), dict):
        visit(data[section], "", [section])
    return found


def new_route(known: dict[str, Route], section: str, name: str) -> Route:
    """Inside a block that is there. A new block would replace the items that the case inherits."""
    blocks = [block for block in known if name.startswith(f"{block}.")]
    if block := max(blocks, key=len, default=""):
        return [*known[block], name.removeprefix(f"{block}.")]
    return [section, name]
