"""The changes that the page asks for."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from calctrace.errors import Answer, Place
from calctrace.read.editing import answered
from calctrace.read.editing.spans import Data
from calctrace.read.editing.splices import move, put, rename, unshared
from calctrace.translation import NOTHING
from calctrace.workbench.edit import items
from calctrace.workbench.edit.entries import ORDER, set_entry, set_text, without
from calctrace.workbench.edit.renaming import rename_quantity
from calctrace.workbench.edit.values import with_unit, worked_out

Change = Mapping[str, Any]


def changed(text: str, change: Change, lang: str, path: Path) -> str:
    match change:
        case {"do": "text", "text": whole}:
            return str(whole)
        case {"do": "type", "route": route, "value": typed}:
            return set_text(text, route, _typed(typed, change), lang)
        case {"do": "entry", "section": section, "name": name, "key": key, "value": typed}:
            return set_entry(text, section, name, key, _typed(typed, change), lang)
        case {"do": "put", "route": route, "value": value}:
            return put(unshared(text, route), route, unpacked(value), ORDER if len(route) != 2 else ())
        case {"do": "remove", "route": route}:
            return without(text, route)
        case {"do": "rename", "route": route, "name": name} if renames_quantity(change):
            return rename_quantity(text, route, name, path)
        case {"do": "rename", "route": route, "name": name}:
            return rename(text, route, name)
        case {"do": "move", "route": route, "by": by}:
            return move(text, route, int(by))
        case {"do": "add_item" | "copy_item" as action, "repeat": repeat, "label": label, "name": name}:
            return items.inserted(text, repeat, label, name, is_copy=action == "copy_item")
        case {"do": "remove_item", "repeat": repeat, "label": label}:
            return items.removed(text, repeat, label)
        case {"do": "move_item", "repeat": repeat, "label": label, "by": by}:
            return items.moved(text, repeat, label, int(by))
        case {"do": "rename_item", "repeat": repeat, "label": label, "name": name}:
            return items.renamed(text, repeat, label, name)
        case {"do": "answer"}:
            return answered(text, *map(_answer, (change, *change.get("also", ()))))
    raise ValueError(change)


def _answer(edit: Change) -> Answer:
    return Answer(NOTHING, Place("", int(edit["line"]), int(edit["column"])), edit["value"], edit["key"])


def renames_quantity(change: Change) -> bool:
    route = change.get("route", [])
    is_quantity = len(route) in (2, 4) and route[-2] in ("inputs", "steps", "tables")
    return change["do"] == "rename" and is_quantity and bool(change.get("everywhere"))


def changed_labels(text: str, change: Change) -> items.Relabelling:
    """What the change does to the labels of the items that `text` has."""
    match change:
        case {"do": "add_item" | "copy_item", "repeat": repeat, "label": label}:
            return items.labels_after_insertion(text, repeat, label)
        case {"do": "remove_item", "repeat": repeat, "label": label}:
            return items.labels_after_removal(text, repeat, label)
        case {"do": "move_item", "repeat": repeat, "label": label, "by": by}:
            return items.labels_after_move(text, repeat, label, int(by))
        case {"do": "rename_item", "label": label, "name": name}:
            return {label: name}
    return {}


def goes_by_name(change: Change) -> bool:
    """Whether it means the same in a text that has changed meanwhile. Whole texts and whole lists do not."""
    by_number = any(isinstance(step, int) for step in change.get("route", []))
    return change["do"] not in ("text", "put", "answer") and not by_number


def _typed(typed: str, change: Change) -> str:
    """A field of numbers sends the `unit` that it shows, which may be empty."""
    return with_unit(worked_out(typed.strip()), change["unit"]) if "unit" in change else typed.strip()


def packed(data: Data) -> Any:
    """Mappings travel as pairs, since JavaScript would put keys such as "10" and "2" in an order of its own."""
    if isinstance(data, dict):
        return {"pairs": [[key, packed(value)] for key, value in data.items()]}
    return [packed(item) for item in data] if isinstance(data, list) else data


def unpacked(data: Any) -> Data:
    if isinstance(data, dict):
        return {str(key): unpacked(value) for key, value in data["pairs"]}
    return [unpacked(item) for item in data] if isinstance(data, list) else None if data is None else str(data)
