"""Checks a YAML tree against a JSON Schema, and words each fault for an engineer."""

import functools
import json
import re
from typing import Any

from calctrace.cache import remembered
from calctrace.errors import InputError, Place, Problems
from calctrace.notation.names import suggestion
from calctrace.read.schema_parts import Schema
from calctrace.read.yaml_tree import Mapping, Scalar, Sequence, Value
from calctrace.translation import NOTHING, Message
from calctrace.version import FORMAT, FORMATS

_TYPED = {"true": True, "false": False} | {str(version): version for version in FORMATS}
_TYPES = {
    "object": Message("keys and values"),
    "array": Message("a list"),
    "string": Message("one value"),
    "boolean": Message("true or false"),
}
_DECIMALS = Message("Write decimals in a list with a point.")


def check_shape(root: Value, schema: Schema, problems: Problems) -> list[tuple[str | int, ...]]:
    """Add every fault to `problems`, and return the paths of the values that cannot be read."""
    from jsonschema import Draft7Validator

    unreadable = []
    for error in Draft7Validator(schema).iter_errors(_plain(root)):
        value, key, place = _locate(root, error.absolute_path)
        rule: Any = error.validator_value
        if error.validator == "additionalProperties" and isinstance(value, Mapping):
            _unknown_keys(value, error.schema["properties"], problems)
            unreadable += [tuple(error.absolute_path)] if error.absolute_path else []
            continue
        unreadable.append(tuple(error.absolute_path))
        if error.validator == "required" and isinstance(value, Mapping):
            for missing in (name for name in rule if name not in value.keys):
                mend = Message(
                    'Add "{missing}: {example}".', missing=missing, example=FORMAT if missing == "format" else "…"
                )
                problems.add(Message('{key} has no "{missing}"', key=key, missing=missing), mend, place)
        elif error.validator == "type":
            wanted = [words for name, words in _TYPES.items() if name in rule]
            if "boolean" in rule and "string" in rule:
                wanted.remove(_TYPES["boolean"])
            kinds = functools.reduce(lambda one, other: Message("{one} or {other}", one=one, other=other), wanted)
            problems.add(Message("{key} must hold {kinds}", key=key, kinds=kinds), _type_mend(value), place)
        elif error.validator == "enum" and isinstance(value, Scalar):
            mend = Message('For a text, list what it may be under "options".') if value.text == "text" else NOTHING
            problems.add(
                Message('{key} cannot be "{value}"', key=key, value=value.text),
                mend or suggestion(value.text, rule),
                value.place,
            )
        elif error.validator == "minItems":
            problems.add(Message("{key} must list at least {count}", key=key, count=rule), _DECIMALS, place)
        elif error.validator == "maxItems":
            problems.add(Message("{key} must list at most {count}", key=key, count=rule), _DECIMALS, place)
        elif error.validator == "enum":  # a list or a mapping, where a choice is wanted
            cause = Message("{key}: {given} is not one of {options}", key=key, given=error.instance, options=rule)
            problems.add(cause, Message("See docs/language.md."), place)
        else:
            problems.add(Message("{key} cannot hold this", key=key), Message("See docs/language.md."), place)
    return unreadable


def has_shape(root: Value, schema: Schema, problems: Problems) -> bool:
    """For a case. Most edits change its values and not its outline, and the validator is slow to load."""
    rules = json.dumps(schema, sort_keys=True)
    named = set(map(json.loads, re.findall(r'"(?:[^"\\]|\\.)*"', rules)))

    def outline(value: Any) -> Any:
        """A text that the schema does not name is to it like any other."""
        if isinstance(value, dict):
            return {key: outline(inner) for key, inner in value.items()}
        if isinstance(value, list):
            return list(map(outline, value))
        return value if not isinstance(value, str) or value in named else "…"

    def fits() -> bool:
        check_shape(root, schema, found := Problems())
        return not any(found)

    return remembered(f"shape {rules} {outline(_plain(root))}", fits) or not check_shape(root, schema, problems)


def require_format(root: Mapping) -> int:
    """Refuse a file of an unknown format before judging its keys by this release's rules."""
    version = root.scalar("format")
    if version is None:
        return FORMAT
    match = re.fullmatch(r"\+?0*([0-9])([.,]0*)?", version.text.strip())
    if not match or int(match[1]) not in FORMATS:
        mend = Message("This release reads formats up to {format}. For a newer file, upgrade calctrace.", format=FORMAT)
        raise InputError(Message('unknown format "{version}"', version=version.text), mend, version.place)
    root.values["format"] = Scalar(match[1], version.place)
    return int(match[1])


def _unknown_keys(value: Mapping, known: Schema, problems: Problems) -> None:
    for name, place in value.keys.items():
        if name not in known:
            mend = suggestion(name, known)
            if ":" in name:
                mend = Message('Put a space after ":".')
            elif value.scalar(name) is None and re.search(r",\s*$", place.text[: place.column - 1]):
                mend = Message("Inside {{ }} a comma ends the value. Put the whole value in quotes.")
            problems.add(Message('unknown key "{key}"', key=name), mend, place)


def _type_mend(value: Value) -> Message:
    if not isinstance(value, Scalar):
        return Message("Check the indentation, and put text that starts with [ or {{ in quotes.")
    return Message("Fill it in or remove it.") if value.is_empty else Message("See docs/language.md for an example.")


def _plain(value: Value) -> Any:
    if isinstance(value, Mapping):
        return {key: _plain(inner) for key, inner in value.values.items()}
    if isinstance(value, Sequence):
        return [_plain(inner) for inner in value.items]
    if value.is_empty:
        return None
    return _TYPED.get(value.text.casefold(), value.text)


def _locate(root: Value, path: Any) -> tuple[Value, Message, Place]:
    value, key, place = root, Message("the file"), root.place
    for step in path:
        if isinstance(value, Mapping):
            key, place, value = Message('"{key}"', key=step), value.keys[step], value.values[step]
        elif isinstance(value, Sequence):
            value, key = value.items[step], Message("item {number} of {key}", number=step + 1, key=key)
            place = value.place
    return value, key, place
