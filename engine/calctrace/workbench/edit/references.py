"""The places where a case names a quantity, a table or an item."""

import re
from collections.abc import Callable

from calctrace.read.editing.entries import is_entry, routes
from calctrace.read.editing.spans import Route, data_at, data_of, spans_of
from calctrace.read.editing.splices import put, rename
from calctrace.read.schemas import ENTRY_KEYS
from calctrace.workbench.edit.entries import without

Renamer = Callable[[str], str]  # from a full name to its new spelling, with as many parts

_KEYED_BY_NAMES = (["tables"], ["report", "show"], ["sweep", "over"])
# Each finds the names in the texts under a key.
_WHOLE_TEXT = re.compile(r"[^,\s](?:[^,]*[^,\s])?")
_BEFORE_UNIT = re.compile(r"^[^\[\s](?:[^\[]*[^\[\s])?")
_IN_BRACES = re.compile(r"(?<=\{)[^{}]+(?=\})")
_NAMING_KEYS = ("outputs", "between", "vary", "find", "target")


def renamed_in_case(text: str, renamed: Renamer) -> str:
    """A block's name is passed with a dot at its end: "zones.A." is an item, and "zones.A" a column."""
    data, keys = data_of(text), list[tuple[str, Route]]()
    for section in ENTRY_KEYS:
        for name, route in routes(data, section).items():
            keys.append((name if is_entry(data_at(data, route), section) else f"{name}.", route))
    for route in _KEYED_BY_NAMES:
        holder = data_at(data, route)
        keys += [(name, [*route, name]) for name in holder] if isinstance(holder, dict) else []
    for name, at in reversed(keys):  # inner keys first, while the routes to them still hold
        if isinstance(key := at[-1], str) and spans_of(text).at(at):
            new_key = ".".join(renamed(name).removesuffix(".").split(".")[-len(key.split(".")) :])
            text = rename(text, at, new_key) if new_key != key else text
    for at, span in spans_of(text).walk():
        finder = _finder(at) if span.kind == "scalar" else None
        if finder and (new := finder.sub(lambda name: renamed(name[0]), span.text)) != span.text:
            text = put(text, at, new)
    return text


def _finder(route: Route) -> re.Pattern[str] | None:
    if route[0] == "tags" and list(route[2:]) in ([], ["input"]):
        return _BEFORE_UNIT
    if route[0] in ("sweep", "correlations", "studies") and any(key in route for key in _NAMING_KEYS):
        return _WHOLE_TEXT
    return _IN_BRACES if route[0] == "report" else None


def without_entries(text: str, prefix: str) -> str:
    """Removes the inputs, pins and expected values of the item whose full name is `prefix`."""
    for section in ENTRY_KEYS:
        for name, route in reversed(routes(data_of(text), section).items()):
            holder = name.removesuffix(str(route[-1])).removesuffix(".")
            if f"{name}.".startswith(f"{prefix}.") and (name == prefix or not f"{holder}.".startswith(f"{prefix}.")):
                text = without(text, route)
    return text
