"""The named values of a case, with nested blocks flattened to dotted names."""

from dataclasses import dataclass, field, replace

from calctrace import limits
from calctrace.errors import InputError, Place, Problems, located
from calctrace.notation.numbers import parse_number, split_quantity
from calctrace.read.about import text_of
from calctrace.read.schemas import ENTRY_KEYS, entry_schema
from calctrace.read.shape import has_shape
from calctrace.read.yaml_tree import Mapping, Scalar, Sequence, Value
from calctrace.translation import Message, Text, Translatable


@dataclass(frozen=True)
class Entry:
    place: Place  # of its name
    value: Scalar | None  # None where only the note or the uncertainty is given
    spread: Scalar | None = None  # its uncertainty or tolerance
    note: Translatable = Text()
    reading: bool = False
    fitted_to: Text = Text()  # the measurements, if a fit found the value
    unfitted_spread: Scalar | None = None  # the uncertainty that a fit's own has replaced


@dataclass(frozen=True)
class Block:
    """The labels under one name: the items of a repeat, or the inputs of a used spec."""

    labels: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class Entries:
    values: dict[str, Entry] = field(default_factory=dict)
    blocks: dict[str, Block] = field(default_factory=dict)


def read_entries(section: str, root: Mapping, problems: Problems) -> Entries:
    found = Entries()
    for name, value in root.values.items():
        with problems.gathering():
            _flatten(section, name, root.keys[name], value, found, problems)
    return found


def _flatten(section: str, name: str, place: Place, value: Value, found: Entries, problems: Problems) -> None:
    if isinstance(value, Scalar):
        if value.is_empty:
            mend = Message('Put a space after ":".') if ":" in name else Message("Type its value after the colon.")
            raise InputError(Message("{name} has no value", name=name), mend, place)
        _add(found, name, Entry(place, value))
    elif (
        isinstance(value, Mapping)
        and value.keys
        and ("value" in value.keys or value.keys.keys() <= ENTRY_KEYS[section].keys())
    ):
        if has_shape(value, entry_schema(section), problems):
            _add(found, name, _entry(value, place))
    else:
        members = _members(value)
        found.blocks[name] = Block(tuple(label for label, _, _ in members), place)
        for label, at, inner in members:
            _flatten(section, f"{name}.{label}", at, inner, found, problems)


def _members(value: Mapping | Sequence) -> list[tuple[str, Place, Value]]:
    if isinstance(value, Mapping):
        members = [(label, value.keys[label], inner) for label, inner in value.values.items()]
    else:
        members = [(str(number), item.place, item) for number, item in enumerate(value.items, 1)]
    if len(members) > limits.REPEAT_ITEMS:
        raise InputError(
            Message("there are more than {limit} items", limit=limits.REPEAT_ITEMS),
            Message("Use fewer."),
            value.place,
        )
    return members


def _entry(keys: Mapping, place: Place) -> Entry:
    value, spread = keys.scalar("value"), keys.scalar("uncertainty") or keys.scalar("tolerance")
    if "unit" in keys.keys and value is None:
        raise InputError(Message('"unit" is given without "value"'), Message("Add the value."), keys.keys["unit"])
    if value and (unit := keys.text("unit")):
        with located(value.place):
            parse_number(value.text)
        value = Scalar(f"{value.text} {unit}", value.place)
    if value and spread and "uncertainty" in keys.keys:
        with located(spread.place):  # a bare uncertainty is in the unit that its value was typed in
            if not split_quantity(spread.text)[1]:
                spread = Scalar(f"{spread.text} {split_quantity(value.text)[1]}".strip(), spread.place)
    note, fitted_to = (text_of(keys.values.get(key)) for key in ("note", "fitted_to"))
    return Entry(place, value, spread, note, keys.flag("reading"), fitted_to)


def _add(found: Entries, name: str, entry: Entry) -> None:
    if name in found.values:
        cause = Message(
            '"{name}" is given twice, on lines {first} and {second}',
            name=name,
            first=found.values[name].place.line,
            second=entry.place.line,
        )
        raise InputError(cause, Message("Keep one of them."), entry.place)
    found.values[name] = entry


def overlaid(base: Entries, top: Entries) -> Entries:
    """`top` over `base`. A block replaces the whole block; a dotted name replaces one value."""
    replaced = tuple(f"{name}." for name in top.blocks)
    values = {name: entry for name, entry in base.values.items() if not name.startswith(replaced)}
    for name, entry in top.values.items():
        values[name] = _over(entry, values[name]) if name in values else entry
    blocks = {name: block for name, block in base.blocks.items() if not name.startswith(replaced)}
    return Entries(values, blocks | top.blocks)


def _over(new: Entry, old: Entry) -> Entry:
    """A new value keeps the old uncertainty, which is the instrument's. That of a fit goes with the fitted value."""
    if new.value is None:
        spread, note, reading = new.spread or old.spread, new.note or old.note, new.reading or old.reading
        return replace(old, place=new.place, spread=spread, note=note, reading=reading)
    inherited = old.unfitted_spread if old.fitted_to else old.spread
    return replace(new, spread=new.spread or inherited, unfitted_spread=inherited if new.fitted_to else None)
