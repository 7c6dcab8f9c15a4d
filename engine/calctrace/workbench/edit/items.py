"""Inserts, copies, removes, moves and renames an item of a case. Its pins and expected values stay with it."""

from calctrace.errors import InputError
from calctrace.notation.names import require_labels
from calctrace.read.editing.entries import routes
from calctrace.read.editing.spans import Data, Route, data_at, data_of
from calctrace.read.editing.splices import move, put, remove, unshared
from calctrace.read.schemas import ENTRY_KEYS
from calctrace.translation import Message
from calctrace.workbench.edit.declarations import members
from calctrace.workbench.edit.entries import ORDER, without
from calctrace.workbench.edit.references import renamed_in_case, without_entries

Relabelling = dict[str, str]  # from an item's old label to its new one, if that differs

_PARKED = "⇄"  # marks a label between its old and its new value, as two items may change places
_REMOVED = "✗"  # no label has it, so a study or a log's column that names a removed item fails, and takes no other


def labels_in(text: str, repeat: str) -> list[str]:
    """Empty unless this very file lists the items."""
    block = data_at(data_of(text), _route(text, repeat))
    return list(block) if isinstance(block, dict) else [str(index + 1) for index in range(len(block or ()))]


def inserted(text: str, repeat: str, after: str, name: str, is_copy: bool) -> str:
    """A new item after the item `after`, or at the end. It is empty, or a copy of that item."""
    route, labels = _route(text, repeat), labels_in(text, repeat)
    place = _index(labels, after) + 1 if after else len(labels)
    item = _inputs_of(text, repeat, after) if is_copy else {}
    if block := _list_of(text, repeat):
        text = _with_titles(text, repeat, labels_after_insertion(text, repeat, after))
        return put(text, route, [*block[:place], item, *block[place:]])
    require_labels(repeat, [*labels, name])
    return put(text, [*route, name], item, [name, *labels[place:]] if labels else ORDER)


def removed(text: str, repeat: str, label: str) -> str:
    return _with_titles(text, repeat, labels_after_removal(text, repeat, label))


def moved(text: str, repeat: str, label: str, by: int) -> str:
    route, labels = _route(text, repeat), labels_after_move(text, repeat, label, by)
    if not (block := _list_of(text, repeat)):
        return move(text, [*route, label], by)
    by_new_number = {int(labels.get(str(old), old)): item for old, item in enumerate(block, 1)}
    text = _with_titles(unshared(text, route), repeat, labels)
    return put(text, route, [by_new_number[number] for number in sorted(by_new_number)])


def renamed(text: str, repeat: str, label: str, name: str) -> str:
    labels = labels_in(text, repeat)
    labels[_index(labels, label)] = name
    require_labels(repeat, labels)
    return _without_title(relabelled(text, repeat, {label: name}), label)


def labels_after_insertion(text: str, repeat: str, after: str) -> Relabelling:
    """The new item counts as a removed one that comes back, so that undoing removes it."""
    labels = labels_in(text, repeat)
    place = _index(labels, after) + 1 if after else len(labels)
    return _renumbering(text, repeat, [*labels[:place], f"{place + 1}{_REMOVED}", *labels[place:]])


def labels_after_removal(text: str, repeat: str, label: str) -> Relabelling:
    labels = labels_in(text, repeat)
    del labels[_index(labels, label)]
    return {label: label + _REMOVED} | _renumbering(text, repeat, labels)


def labels_after_move(text: str, repeat: str, label: str, by: int) -> Relabelling:
    labels = labels_in(text, repeat)
    index = _index(labels, label)
    labels.insert(max(index + by, 0), labels.pop(index))
    return _renumbering(text, repeat, labels)


def undoing(labels: Relabelling) -> Relabelling:
    return {new: old for old, new in labels.items()}


def relabelled(text: str, repeat: str, labels: Relabelling) -> str:
    """All that a case says of the items by their labels. The order of its own list of them is left as it is."""
    for section in ENTRY_KEYS.keys() - {"inputs"}:  # pins that are listed go by number too
        route = routes(data_of(text), section).get(repeat)
        if route and labels and isinstance(listed := data_at(data_of(text), route), list):
            text = put(text, route, {str(number): item for number, item in enumerate(listed, 1)})
    for old, new in labels.items():
        text = without_entries(text, f"{repeat}.{old}") if new.endswith(_REMOVED) else text

    def parked(name: str) -> str:
        label, dot, rest = name.removeprefix(f"{repeat}.").partition(".")
        is_moved = name.startswith(f"{repeat}.") and dot and label in labels
        return f"{repeat}.{labels[label]}{_PARKED}.{rest}" if is_moved else name

    return renamed_in_case(renamed_in_case(text, parked), lambda name: name.replace(_PARKED, ""))


def handed_down(text: str, repeat: str, label: str) -> list[str]:
    """The pins and measurements of an item, which a case inherits even if it lists the items anew."""
    names = (name for section in ("pins", "measured") for name in routes(data_of(text), section))
    return [name for name in names if name.startswith(f"{repeat}.{label}.")]


def _list_of(text: str, repeat: str) -> list[Data]:
    """Empty if the items have names."""
    block = data_at(data_of(text), _route(text, repeat))
    return block if isinstance(block, list) else []


def _renumbering(text: str, repeat: str, order: list[str]) -> Relabelling:
    """`order` has the old label of each item, in the new order."""
    numbers = {old: str(new) for new, old in enumerate(order, 1) if old != str(new)}
    return numbers if _list_of(text, repeat) else {}


def _route(text: str, repeat: str) -> Route:
    return routes(data_of(text), "inputs").get(repeat, ["inputs", repeat])


def _index(labels: list[str], label: str) -> int:
    if label not in labels:
        raise InputError(Message("the file has changed since this was asked"), Message("Check it again."))
    return labels.index(label)


def _inputs_of(text: str, repeat: str, label: str) -> dict[str, Data]:
    """Those in the item's block, and those under dotted names beside it."""
    data, prefix = data_of(text), f"{repeat}.{label}"
    known = routes(data, "inputs")
    block = data_at(data, known[prefix])
    inputs = dict(block) if isinstance(block, dict) else {}
    for name, route in known.items():
        if name.startswith(f"{prefix}.") and len(route) == 2:
            inputs[name.removeprefix(f"{prefix}.")] = data_at(data, route)
    return inputs


def _without_title(text: str, label: str) -> str:
    """A title under `report: labels:` would stand in reports in place of the item's new name, or for nothing."""
    titles = data_at(data_of(text), ["report", "labels"])
    if not isinstance(titles, dict) or label not in titles:
        return text
    return remove(text, ["report", "labels", label]) if len(titles) > 1 else without(text, ["report", "labels"])


def _with_titles(text: str, repeat: str, labels: Relabelling) -> str:
    """In the case that lists the items, their titles under `report: labels:` follow them too."""
    text = relabelled(text, repeat, labels)
    for old, new in labels.items():
        text = _without_title(text, old) if new.endswith(_REMOVED) else text
    titles = members(data_of(text).get("report"), "labels")
    if titles.keys() & labels.keys():
        text = put(text, ["report", "labels"], {labels.get(label, label): title for label, title in titles.items()})
    return text
