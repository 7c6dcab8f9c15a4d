"""The unit of a column's readings, from all that the header and the mapping say of it."""

import math
import re
from collections.abc import Iterator, Sequence

from calctrace.batch import looks
from calctrace.batch.header import Cell, Heading
from calctrace.batch.mentions import fitting, mentions, multiple_in
from calctrace.batch.readers.sheet import Line
from calctrace.compile.program import Node
from calctrace.errors import InputError, Place, located
from calctrace.notation.units import parse_unit, same_dimension
from calctrace.read.tags import Tag
from calctrace.studies.sources import Source, source_in, tidy
from calctrace.studies.wording import either
from calctrace.translation import Message

_SET_OFF = (r".*\[(.+)\].*", r".*?\(((?:[^()]|\([^()]*\))+)\)[^()]*", r".*[,;:] ?(.+)")
_KEEP_ONE = Message("Keep one unit.")
_StatedUnit = tuple[str, Place]  # as the header spells it, and where


def alike(one: Source, other: Source) -> bool:
    return math.isclose(one.factor, other.factor) and math.isclose(one.shift, other.shift, abs_tol=1e-9)


def unit_within(text: str) -> str:
    """The unit in a description such as "Feed flow, kg/s" or "Inlet temperature °F"."""
    for at, pattern in enumerate(_SET_OFF):
        match = re.fullmatch(pattern, text)
        if match and (looks.unit_in(match[1]) or looks.is_like_unit(match[1])) and (at < 2 or "(" not in text[-1:]):
            return match[1].strip()
    words = text.split()
    if len(words) > 2 and re.fullmatch(looks.MULTIPLE, words[-2], re.IGNORECASE) and looks.is_like_unit(words[-1]):
        return " ".join(words[-2:])
    for count in (3, 2, 1):
        rest, last = words[:-count], " ".join(words[-count:])
        if rest and not looks.is_number(rest[-1]) and not last.startswith(("in ", "в ", "at ")):
            if looks.is_surely_unit(last) and (count == 1 or not looks.is_surely_unit(words[-1])):
                return last
            if count == 1 and last in ("K", "К", "F"):
                return last
    return ""


def _stated(node: Node, cell: Cell) -> str:
    """The unit that a cell over the input's column states, be it right for the input or not."""
    text = looks.bare(cell.text)
    if node.domain.kind != "number" or looks.is_no_value(text):
        return ""
    if (cell.among_units and fitting(node, text)) or looks.is_like_unit(text):
        return text
    within = unit_within(text)
    if fitting(node, within) or looks.is_like_unit(within):
        return within
    return text if cell.among_units else ""


def _sure_units(node: Node, cell: Cell) -> list[str]:
    """None where the cell has several that differ, as "°F, was °C" has: that is asked about."""
    sure = [mention.source for mention in mentions(node, cell.text) if mention.is_sure and mention.source]
    return [source.unit for source in sure] if all(alike(source, sure[0]) for source in sure) else []


def column_source(node: Node, heading: Heading, name: str, name_unit: str, tag: Tag | None) -> Source:
    """`name` is the text by which the column was matched, and `name_unit` the unit that goes with that name.

    The mapping's unit holds if it gives one, or else the header's, or else the spec's. All that are stated must agree:
    a column "flow [t/h]" with "kg/s" in the row below is refused.
    """
    stated = list(_header_units(node, heading, name, name_unit, is_mapped=tag is not None))
    if tag and tag.unit:
        with located(tag.place):
            source = source_in(heading.index, node, tag.unit, tag.unit)
        _require_as_mapped(source, heading, stated)
        return source
    source = _agreed_source(node, heading, stated)
    _require_absolute(source, heading)
    _require_no_multiple(source, heading)
    return source


def _header_units(node: Node, heading: Heading, name: str, name_unit: str, is_mapped: bool) -> Iterator[_StatedUnit]:
    if name_unit:
        yield name_unit, next((cell.place for cell in heading.cells if cell.text == name), heading.place)
    for cell in heading.cells:
        is_name = f" {cell.text} " in f" {name} "
        if is_name and not is_mapped:  # it is the input's name, and no part of that is a unit
            continue
        unit = _stated(node, cell)
        # A tag's name has one unit at most, and is not itself one.
        if unit and not (is_name and (name_unit or unit == cell.text)):
            yield unit, cell.place
        for unit in _sure_units(node, cell):
            yield unit, cell.place


def _agreed_source(node: Node, heading: Heading, stated: Sequence[_StatedUnit]) -> Source:
    first = Source(heading.index, node)
    for unit, place in stated:
        source = _source(node, heading, unit, place)
        if source.unit and not first.unit:
            first = source
        elif source.unit and not alike(first, source):
            cause = Message(
                '{name} is headed "{first}", but line {line} has "{second}"',
                name=node.name,
                first=first.unit,
                line=place.line,
                second=unit,
            )
            raise InputError(cause, _KEEP_ONE, place)
    return first


def _require_as_mapped(mapped: Source, heading: Heading, stated: Sequence[_StatedUnit]) -> None:
    """The mapping stands in for a unit that cannot be read, and may say where its zero is, or its multiple."""
    if any(multiple_in(cell.text) for cell in heading.cells):
        return
    node = mapped.node
    for unit, place in stated:
        if not fitting(node, unit) or _is_refined(mapped, unit):
            continue
        source = _source(node, heading, unit, place)
        if source.unit and not alike(mapped, source):
            cause = Message(
                '{name} is mapped as "{first}", but line {line} has "{second}"',
                name=node.name,
                first=mapped.unit,
                line=place.line,
                second=unit,
            )
            raise InputError(cause, _KEEP_ONE, place)


def _is_pressure(node: Node) -> bool:
    return same_dimension(node.domain.unit.dimension, parse_unit("Pa").dimension)


def _require_absolute(source: Source, heading: Heading) -> None:
    """A description may say "gauge" where the unit does not."""
    node, unit = source.node, source.unit or source.node.domain.unit.text
    for cell in heading.cells if _is_pressure(node) and not parse_unit(unit).offset else ():
        if re.search(r"(?i)\bgau?ge\b|\bизб(ыточ\w*)?\b", cell.text):
            flags = either(_stating(heading, node, choice) for choice in (f"{unit}(g)", unit))
            raise InputError(
                Message('"{cell}" speaks of a gauge pressure, but {unit} is absolute', cell=cell.text, unit=unit),
                Message("Add {flags}.", flags=flags),
                cell.place,
            )


def _require_no_multiple(source: Source, heading: Heading) -> None:
    node, unit = source.node, source.unit or source.node.domain.unit.text
    for cell in heading.cells if unit else ():
        if (multiple := multiple_in(cell.text)) and multiple not in unit and multiple not in node.name:
            cause = Message(
                'the heading of {name} has "{multiple}", so its readings may not be in plain {unit}',
                name=node.name,
                multiple=multiple,
                unit=unit,
            )
            mend = Message(
                "State the whole unit, as in {thousands} for thousands, or {plain}.",
                thousands=_stating(heading, node, f"1000*{unit}"),
                plain=_stating(heading, node, unit),
            )
            raise InputError(cause, mend, cell.place)


def _is_refined(source: Source, unit: str) -> bool:
    """Whether the mapping only says of the file's unit that it is a gauge's, or a difference."""
    other, stated = fitting(source.node, unit), parse_unit(looks.bare(unit))
    if not (other and math.isclose(other.factor, source.factor)):
        return False
    mapped = parse_unit(source.unit)
    return (mapped.is_gauge and not stated.is_gauge) or (mapped.sense == "difference" and not stated.sense)


def _source(node: Node, heading: Heading, unit: str, place: Place) -> Source:
    try:
        return source_in(heading.index, node, unit, unit)
    except InputError as error:
        cause, mend = error.problems[0].cause, error.problems[0].mend
        if (known := looks.unit_in(unit)) and node.domain.doubts(known):
            mend += Message(" For a difference, add {flag}.", flag=_stating(heading, node, "delta_" + known.label.en))
        elif node.domain.unit.text:
            mend += Message(" {flag} states the unit in place of the file.", flag=_stating(heading, node, "UNIT"))
        if heading.place.column:  # a tag of a long log has a line, but no column
            cause = Message(
                'column {number}, "{label}": {cause}', number=heading.index + 1, label=tidy(heading.label), cause=cause
            )
        raise InputError(cause, mend, place) from None


def _stating(heading: Heading, node: Node, unit: str) -> str:
    return f'--map "{tidy(heading.label)}={node.name} [{unit}]"'


def require_no_other_unit(source: Source, heading: Heading, texts: Sequence[Cell], titles: Sequence[Line]) -> None:
    """A column with no unit is in the spec's, unless a unit in its `texts` or nearby may have been meant for it."""
    node = source.node
    if source.unit:
        return
    spans = [cell for cell in heading.spans if not _is_anothers(cell, heading)]
    nearby = [(_stated(node, cell) or cell.text, cell.place) for cell in spans]
    nearby += [(mention.unit, cell.place) for cell in spans for mention in mentions(node, cell.text) if mention.is_sure]
    nearby += _mentioned(titles, heading.place.file)
    doubts = [(mention.unit, mention.source, cell.place) for cell in texts for mention in mentions(node, cell.text)]
    doubts += [
        (unit, other, place) for unit, place in nearby if (other := fitting(node, unit)) and node.domain.unit.text
    ]
    for unit, other, place in doubts:
        if other and alike(other, source):
            continue
        declared = node.domain.unit.text or "1"
        cause = Message('{name} has no unit of its own, and "{unit}" may be meant for it', name=node.name, unit=unit)
        if other is None:
            cause = Message(
                'the heading of {name} has "{unit}", which cannot be turned into {declared}',
                name=node.name,
                unit=unit,
                declared=declared,
            )
        flags = either(_stating(heading, node, choice) for choice in (unit if other else "UNIT", declared))
        mend = Message("Put its unit in its own column of the header, or add {flags}.", flags=flags)
        raise InputError(cause, mend, place)


def _is_anothers(cell: Cell, heading: Heading) -> bool:
    return cell.place.line == heading.place.line and not looks.unit_in(cell.text)


def _mentioned(titles: Sequence[Line], file: str) -> Iterator[tuple[str, Place]]:
    """The units in lines such as "All temperatures in °F". One that follows a number belongs to that number."""
    for line in titles:
        before = ""
        for index, cell in enumerate(line.cells):
            if len(within := unit_within(cell[:500])) == 1:
                yield within, line.place(file, index)
            for word in re.findall(r"(?i)(?:°|deg\w*) [CFK]\b|[^\s,;:=\[\]()]+", cell[:500]):
                word = word.rstrip(".")
                is_unit = looks.is_surely_unit(word) or (word in ("K", "К", "F") and before in ("in", "в"))
                if is_unit and not looks.is_number(before):
                    yield word, line.place(file, index)
                before = word
