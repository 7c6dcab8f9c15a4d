"""Gives each input its column, or its tag."""

import contextlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calctrace.batch import looks
from calctrace.batch.header import Heading
from calctrace.batch.log import NOUNS
from calctrace.batch.mentions import fitting
from calctrace.batch.names import Names
from calctrace.batch.readers.sheet import Line
from calctrace.batch.units import column_source, require_no_other_unit
from calctrace.errors import InputError, Problems, located
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import split_quantity
from calctrace.read.tags import Tag
from calctrace.studies.sources import Source, tidy
from calctrace.studies.wording import either
from calctrace.trace.batch import Origin
from calctrace.translation import Message


@dataclass(frozen=True)
class Match:
    heading: Heading
    input: str  # empty where the mapping leaves the column out
    text: str  # the part of the heading that matched
    tag: Tag | None = None
    is_direct: bool = True  # by the mapping or the row of names, and not by another tier

    def source(self, names: Names, titles: Sequence[Line]) -> Source:
        unit = names.split(self.text)[1]
        with located(self.heading.place):
            node = names.node(self.input)
        # A tag may end in a letter that is no unit, as "Pump A" does.
        unit = unit if not self.tag or fitting(node, unit) or looks.is_surely_unit(unit) else ""
        source = column_source(node, self.heading, self.text, unit, self.tag)
        # Of a heading that is just the input's name, no part is a unit.
        texts = [cell for cell in self.heading.cells if self.tag or f" {cell.text} " not in f" {self.text} "]
        require_no_other_unit(source, self.heading, texts, titles)
        return source

    def origin(self, noun: str, source: Source, sample: Sequence[str], qualities: Sequence[str]) -> Origin:
        node = source.node
        numbers = filter(looks.is_number, sample[:50] if node.domain.kind == "number" else ())
        typed = [split_quantity(text)[1] for text in numbers]
        stated = [unit or source.unit for unit in typed] or [source.unit]
        units = either([*filter(None, dict.fromkeys(unit or node.domain.unit.text for unit in stated))][:4])
        label = tidy(self.heading.label)
        return Origin(node.name, node.about, noun, label, units, bool(units) and not any(stated), tuple(qualities))

    def remarks(self, names: Names, noun: str) -> list[Message]:
        typed = names.split(self.text)[0]
        if self.tag or typed == self.input:
            return []
        return [
            Message(
                'The {noun} "{typed}" is read as the input {input}.', noun=NOUNS[noun], typed=typed, input=self.input
            )
        ]


def matched(heading: Heading, names: Names, exact: Collection[str] = ()) -> Match | None:
    label, compounds = tidy(heading.label), heading.compounds
    over = [cell for cell in heading.spans if any(looks.is_headed("value", other.text) for other in heading.cells)]
    for text in (*compounds[::-1], label, *(cell.text for cell in (*heading.cells, *over))):
        if tag := names.tag(text):
            return Match(heading, tag.input, text, tag)
    tiers = [cell.text for cell in (*heading.words, *over) if cell.may_name and not cell.among_units]
    compounds = [text for text in compounds if text.endswith(("]", ")")) or not names.split(text)[1]]
    for text in (*compounds[::-1], label, *(text for text in tiers if not looks.unit_in(text))):
        with located(heading.place), contextlib.suppress(*[InputError] * (text != label)):
            if name := names.input(text, exact):
                return Match(heading, name, text, is_direct=text == label)
        if text == label and names.split(label)[0] in names.program.nodes:
            break
    return None


def require_mapped(names: Names, given: Collection[str], present: Sequence[str], noun: str) -> None:
    """Else a tag that was renamed would leave its input at the case's value."""
    problems = Problems()
    for tag in names.tags.mapped:
        if tag.input and tag.input not in given:
            mend = Message(
                '{suggestion} To take {input} from the case, add --map "{name}=".',
                suggestion=suggestion(tag.name, present),
                input=tag.input,
                name=tag.name,
            )
            problems.add(
                Message(
                    'the file has no {noun} "{name}" to give {input}', noun=NOUNS[noun], name=tag.name, input=tag.input
                ),
                mend,
                tag.place,
            )
    problems.raise_any()
