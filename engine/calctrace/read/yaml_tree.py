"""YAML as mappings, lists and scalars that keep their place.

Scalars stay text as typed; the reader of each key decides what they mean. So `NO` is a name,
`7.10` keeps its zero and `010` is ten.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from calctrace import limits
from calctrace.errors import InputError, Place, Problems
from calctrace.read.yaml_faults import syntax_fault
from calctrace.translation import Message

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
PERCENT = "\uf8f0"  # a private-use character that stands in for % while YAML is parsed


@dataclass(frozen=True)
class Scalar:
    text: str
    place: Place
    quoted: bool = False
    more_lines: tuple[str, ...] = ()  # where it goes on below its first line

    @property
    def is_empty(self) -> bool:
        return not self.quoted and self.text in ("", "~", "null")

    def part(self, at: int, width: int) -> Place:
        """The place of some characters of the text; that of the whole, where escapes hide them."""
        start = self.place.text.find(self.text, self.place.column - 1)
        if start >= 0:
            return self.place._replace(column=start + at + 1, width=width)
        for below, line in enumerate(self.more_lines, 1):
            piece = line.strip().rstrip("\"'")
            offset = at - self.text.find(piece)
            if piece and piece in self.text and 0 <= offset <= len(piece):
                return Place(self.place.file, self.place.line + below, line.find(piece) + offset + 1, width, line)
        return self.place


@dataclass(frozen=True)
class Sequence:
    items: tuple[Value, ...]
    place: Place


@dataclass(frozen=True)
class Mapping:
    """The typed getters rely on the schema having been checked."""

    values: dict[str, Value]
    keys: dict[str, Place]
    place: Place

    def scalar(self, key: str) -> Scalar | None:
        value = self.values.get(key)
        return value if isinstance(value, Scalar) and not value.is_empty else None

    def text(self, key: str, default: str = "") -> str:
        return found.text.strip() if (found := self.scalar(key)) else default

    def flag(self, key: str) -> bool:
        return self.text(key).casefold() == "true"

    def mapping(self, key: str) -> Mapping:
        return as_mapping(self.values.get(key), self.place)

    def items(self, key: str) -> tuple[Value, ...]:
        """The items of a list; a lone value counts as a list of one."""
        value = self.values.get(key)
        return value.items if isinstance(value, Sequence) else () if value is None else (value,)

    def scalars(self, key: str) -> tuple[Scalar, ...]:
        return tuple(item for item in self.items(key) if isinstance(item, Scalar))

    def members(self, key: str) -> Iterator[tuple[str, Mapping, Place]]:
        """Each named entry under `key`: its name, its keys and the place of its name."""
        section = self.mapping(key)
        for name, value in section.values.items():
            yield name, as_mapping(value, section.keys[name]), section.keys[name]


Value = Scalar | Sequence | Mapping


def scalars_in(root: Value, skipping: Collection[str]) -> Iterator[Scalar]:
    """Every scalar in the order of the file, but those under the keys in `skipping`."""
    waiting = [root]
    while waiting:
        value = waiting.pop()
        if isinstance(value, Scalar):
            yield value
        elif isinstance(value, Sequence):
            waiting += reversed(value.items)
        else:
            waiting += (inner for key, inner in reversed(value.values.items()) if key not in skipping)


def as_mapping(value: Value | None, place: Place) -> Mapping:
    return value if isinstance(value, Mapping) else Mapping({}, {}, place)


def with_percents_hidden(text: str) -> str:
    """YAML lets no value start with %, but `unit: %` can mean one thing only. Positions stay as they are."""
    return re.sub(r"(?<=[ \[{,])%", PERCENT, text)


def parse_yaml(text: str, file: str, problems: Problems) -> Mapping:
    """Faults that leave the rest readable go to `problems`; the others are raised."""
    builder = _Builder(text, file, problems)
    try:
        root = builder.document()
    except yaml.YAMLError as error:
        raise builder.syntax_error(error) from None
    if not isinstance(root, Mapping):
        raise InputError(
            Message("the file is empty") if root is None else Message("the file is not a list of keys and values"),
            Message('A spec or a case starts with "format: 2"; "calctrace new" writes one.'),
            Place(file, 1),
        )
    return root


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.file = file
        self.text = text
        self.lines = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(with_percents_hidden(text), _Loader)
        self.anchors: dict[str, tuple[Value, int, int]] = {}  # value, size, depth
        self.size = 0
        self.deepest = 0
        self.problems = problems

    def document(self) -> Value | None:
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, 1)
                if root is not None and not (isinstance(value, Scalar) and value.is_empty):
                    raise InputError(
                        Message("the file holds a second document"), Message('Remove the "---".'), value.place
                    )
                root = root or value
        return root

    def _place(self, start: Any, end: Any = None) -> Place:
        number = min(start.line, len(self.lines) - 1)
        line = self.lines[number]
        stop = start.column + 1 if end is None else end.column if end.line == start.line else len(line)
        return Place(self.file, number + 1, start.column + 1, stop - start.column, line)

    def _value(self, event: Any, depth: int) -> Value:
        place, last_line = self._place(event.start_mark, event.end_mark), event.end_mark.line
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(
                    Message("*{anchor} names no finished anchor", anchor=event.anchor),
                    Message("Define it earlier."),
                    place,
                )
            value, size, height = self.anchors[event.anchor]
            self._count(size, depth + height, place)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise InputError(
                Message("the YAML tag {tag} is not allowed", tag=event.tag),
                Message("Remove it: files hold data only."),
                place,
            )
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        self._count(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            if len(event.value) > limits.TEXT_CHARACTERS:
                raise InputError(
                    Message("the value has more than {limit} characters", limit=limits.TEXT_CHARACTERS),
                    Message("Shorten it."),
                    place,
                )
            value = Scalar(
                event.value.replace(PERCENT, "%"),
                place,
                bool(event.style),
                tuple(self.lines[place.line : last_line + 1]),
            )
        else:
            items = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                items.append(self._value(inner, depth + 1))
            is_list = isinstance(event, yaml.SequenceStartEvent)
            if event.flow_style:
                self._refuse_decimal_commas(items, is_list)
            value = Sequence(tuple(items), place) if is_list else self._mapping(items, place)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - size_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _count(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if self.size > limits.YAML_VALUES:
            cause = Message(
                "the file holds more than {limit} values, with its aliases expanded", limit=limits.YAML_VALUES
            )
            raise InputError(cause, Message("Split it up, or use fewer aliases."), place)
        if depth > limits.YAML_DEPTH:
            raise InputError(
                Message("nesting is deeper than {limit} levels", limit=limits.YAML_DEPTH),
                Message("Flatten it."),
                place,
            )

    def _mapping(self, items: list[Value], place: Place) -> Mapping:
        mapping = Mapping({}, {}, place)
        merged: list[Value] = []
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise InputError(
                    Message("a key must be a plain name"), Message("Put text with brackets in quotes."), key.place
                )
            name = key.text.strip()
            if name == "<<":
                merged += value.items if isinstance(value, Sequence) else [value]
            elif name in mapping.keys:
                cause = Message(
                    '"{name}" is given twice, on lines {first} and {second}',
                    name=name,
                    first=mapping.keys[name].line,
                    second=key.place.line,
                )
                self.problems.add(cause, Message("Keep one of them."), key.place)
            else:
                mapping.values[name], mapping.keys[name] = value, key.place
        for other in merged:
            if not isinstance(other, Mapping):
                raise InputError(
                    Message('"<<" merges keys and values only'), Message("Point it at a mapping."), other.place
                )
            for name in [name for name in other.keys if name not in mapping.keys]:
                mapping.values[name], mapping.keys[name] = other.values[name], other.keys[name]
        return mapping

    def _refuse_decimal_commas(self, items: list[Value], is_list: bool) -> None:
        """Inside brackets a comma separates. `[0,5,10]` is plain enough; `[1,1, 1,15]` and `{a: 0,5}` are not."""
        pairs = list(itertools.pairwise(items))
        split = [(a, b) for a, b in pairs if _touch(a, b) and _halves_of_a_number(a, b)]
        if split and not (is_list and all(_touch(a, b) for a, b in pairs)):
            a, b = split[0]
            place = a.place._replace(width=a.place.width + 1 + b.place.width)
            typed = place.text[place.column - 1 :][: place.width]
            raise InputError(
                Message("inside brackets the decimal comma splits {typed} in two", typed=typed),
                Message(
                    'Write {with_point} or "{typed}". If two values are meant, add a space.',
                    with_point=typed.replace(",", ".", 1),
                    typed=typed,
                ),
                place,
            )

    def syntax_error(self, error: yaml.YAMLError) -> InputError:
        if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
            odd = re.search("[^\t\n -~\xa0-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]", self.text)
            line = self.text.count("\n", 0, odd.start() if odd else 0) + 1
            return InputError(
                Message("the file holds a control character"), Message("Save it as plain text."), Place(self.file, line)
            )
        place, problem = self._place(error.problem_mark), error.problem or ""
        if re.match(r" *\t", place.text):
            return InputError(Message("a tab indents this line"), Message("Indent with spaces."), place)
        if place.text.lstrip().startswith("```"):
            return InputError(
                Message("this line is a Markdown fence"), Message("Remove the ``` lines around the text."), place
            )
        cause = syntax_fault(error)
        mend = Message(
            'Check the indentation and brackets, put a space after ":", and quote text that holds : # % [ or {{.'
        )
        if re.search(r"\{.*\d \[", place.text):
            mend = Message("Inside {{ }}, put a formula that holds [ ] or a comma in quotes.")
        if "escape" in problem or "hexdecimal" in problem:
            mend = Message("Put text with a backslash in single quotes.")
        return InputError(cause, mend, place)


def _touch(a: Value, b: Value) -> bool:
    return a.place.line == b.place.line and a.place.column + a.place.width + 1 == b.place.column


def _halves_of_a_number(a: Value, b: Value) -> bool:
    if not (isinstance(a, Scalar) and isinstance(b, Scalar)) or a.quoted or b.quoted:
        return False
    return bool(re.search(r"(?<![\w.])\d+$", a.text) and re.match(r"\d+(?![\d.])", b.text))
