"""Which columns of a plant's log give which inputs of a case."""

import re
from collections.abc import Mapping as Table
from dataclasses import dataclass, field, replace

from calctrace.errors import InputError, Place, Problems, located
from calctrace.notation.names import LABEL, suggestion
from calctrace.notation.numbers import parse_number, split_quantity
from calctrace.notation.units import parse_unit, same_dimension
from calctrace.notation.values import Domain
from calctrace.read.schema_parts import Schema, choice, named, one_or_more, record, scalar
from calctrace.read.yaml_tree import Mapping, Scalar
from calctrace.translation import Message

KEYS: Schema = {
    "tags": named(Message("For `calctrace batch`: the input that each column or tag of a log gives."), record(
        Message('Such as "flow [kg/s]". Left empty, the column is not used.'),
        {
            "input": scalar(Message("The input's name.")),
            "unit": scalar(Message("The unit of the readings.")),
            "quality": scalar(Message("The column that says whether each reading is good.")),
        },
        "input",
        also=("string", "null"),
    )),
    "log": record(Message("For `calctrace batch`: what a log does not show by itself."), {
        "time": scalar(Message("The column of times.")),
        "tag": scalar(Message("In a long log, the column of tags.")),
        "value": scalar(Message("In a long log, the column of values.")),
        "unit": scalar(Message("In a long log, the column of units.")),
        "quality": scalar(Message("The column that says whether a whole row is good.")),
        "good": one_or_more(Message("The quality codes that mean good."), scalar(Message("A code."))),
        "missing": one_or_more(Message("The numbers that stand for a dead sensor."), scalar(Message("A code."))),
        "encoding": scalar(Message("Of a CSV file, such as cp866.")),
        "dates": choice(Message("How to read 01/02/2024."), "day-first", "month-first", "year-first"),
        "max_age": scalar(Message('How long a reading may hold, such as "5 min".')),
    }),
}  # fmt: skip


@dataclass(frozen=True)
class Tag:
    name: str  # of a column, or of a tag in a long log
    input: str  # empty for one that is not to be used
    unit: str
    place: Place
    quality: Scalar | None = None


@dataclass(frozen=True)
class Tags:
    mapped: tuple[Tag, ...] = ()
    log: dict[str, Scalar] = field(default_factory=dict)
    good: tuple[str, ...] = ()
    missing: tuple[float, ...] = ()

    def over(self, base: "Tags") -> "Tags":
        """These on top of `base`. A tag replaces any of the same name, and any that gave the same input."""
        names, inputs = {tag.name for tag in self.mapped}, {tag.input for tag in self.mapped} - {""}
        kept = [tag for tag in base.mapped if tag.name not in names and tag.input not in inputs]
        earlier = {(tag.name, tag.input): tag for tag in base.mapped}
        completed = (_completed(tag, earlier.get((tag.name, tag.input), tag)) for tag in self.mapped)
        return Tags((*kept, *completed), base.log | self.log, self.good or base.good, self.missing or base.missing)

    @property
    def max_age(self) -> float:
        """In seconds."""
        if not (given := self.log.get("max_age")):
            return 0.0
        with located(given.place):
            number, spelling = split_quantity(given.text)
            unit = parse_unit(spelling)
            if number < 0 or (number and not same_dimension(unit.dimension, parse_unit("s").dimension)):
                raise InputError(
                    Message('"{text}" is not a length of time', text=given.text),
                    Message('Write it like "30 s" or "5 min".'),
                )
        return float(number) * unit.scale

    def check(self, inputs: Table[str, Domain], problems: Problems) -> None:
        """That each tag gives an input of its own, in a unit that fits."""
        given: dict[str, str] = {}
        for tag in (tag for tag in self.mapped if tag.input):
            with problems.gathering(tag.place):
                if tag.input not in inputs:
                    raise InputError(
                        Message('the spec has no input "{name}"', name=tag.input), suggestion(tag.input, inputs)
                    )
                if given.setdefault(tag.input, tag.name) != tag.name:
                    cause = Message(
                        '{input} is given twice, by "{first}" and "{second}"',
                        input=tag.input,
                        first=given[tag.input],
                        second=tag.name,
                    )
                    raise InputError(cause, Message("Keep one of them."))
                if tag.unit:
                    inputs[tag.input].conversion_from(tag.input, parse_unit(tag.unit), tag.unit)


def _completed(tag: Tag, earlier: Tag) -> Tag:
    return replace(tag, unit=tag.unit or earlier.unit, quality=tag.quality or earlier.quality)


def typed_tag(name: str, target: str, place: Place) -> Tag:
    """`target` is an input, perhaps with a unit, as in "flow [kg/s]"."""
    match = re.fullmatch(rf"([^\s\[\]]*|\w+(?:\.{LABEL})+\.\w+)\s*(?:\[(.*)\])?", target.strip())
    if not match or (match[2] and not match[1]):
        raise InputError(
            Message('"{target}" is not INPUT or INPUT [UNIT]', target=target),
            Message("Write it like: flow [kg/s]"),
            place,
        )
    return Tag(" ".join(name.split()), match[1], (match[2] or "").strip(), place)


def read_tags(root: Mapping, problems: Problems) -> Tags:
    section, log, mapped = root.mapping("tags"), root.mapping("log"), []
    for name, keys, place in root.members("tags"):
        target = section.scalar(name) or keys.scalar("input") or Scalar("", place)
        with problems.gathering():
            tag = typed_tag(name, target.text, target.place)
            if tag.unit and keys.text("unit"):
                raise InputError(
                    Message('"{name}" has two units', name=name), Message("Keep one of them."), keys.keys["unit"]
                )
            mapped.append(replace(tag, unit=tag.unit or keys.text("unit"), quality=keys.scalar("quality")))
    settings = {key: value for key in log.keys if key not in ("good", "missing") and (value := log.scalar(key))}
    missing = []
    for code in log.scalars("missing"):
        with problems.gathering(code.place):
            missing.append(parse_number(code.text))
    tags = Tags(tuple(mapped), settings, tuple(code.text for code in log.scalars("good")), tuple(missing))
    with problems.gathering():
        _ = tags.max_age
    return tags
