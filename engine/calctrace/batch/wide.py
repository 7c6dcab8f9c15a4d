"""A file with a column for each input, perhaps with columns of their qualities, units and times beside them."""

import functools
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calctrace.batch import looks
from calctrace.batch.header import Cell, Header, Heading
from calctrace.batch.log import Feed, Log, UnitColumn, Unused
from calctrace.batch.matching import Match, matched, require_mapped
from calctrace.batch.names import Names, is_called
from calctrace.batch.quality import Quality, has_verdicts, quality_column, subject_of
from calctrace.batch.readers.sheet import Sheet
from calctrace.batch.times import find_clock, holds_times
from calctrace.errors import InputError, Problems
from calctrace.notation.names import suggestion
from calctrace.read.yaml_tree import Scalar
from calctrace.studies.sources import split_heading, tidy
from calctrace.translation import Message

Samples = Sequence[Sequence[str]]  # the first cells of each column


def column_named(name: Scalar, headings: Sequence[Heading]) -> Heading:
    """The column that the case speaks of."""
    for heading in headings:
        if any(is_called(text, name.text) for text in (heading.label, *heading.compounds)):
            return heading
    mend = suggestion(name.text, (tidy(heading.label) for heading in headings))
    raise InputError(Message('the file has no column "{name}"', name=name.text), mend, name.place)


def _stem(label: str) -> str:
    """FT-101 of "FT-101.PV [kg/s]", in a form for comparing."""
    name = re.sub(r"(?i)[\W_]+(pv|val(ue)?y?|значение)$", "", split_heading(label)[0])
    return re.sub(r"[\W_]", "", name.casefold())


class _Columns:
    def __init__(self, header: Header, samples: Samples, names: Names) -> None:
        self.header, self.samples, self.names = header, samples, names
        self.remarks = list(header.remarks)
        exact = {names.split(label)[0] for label in header.labels} | {tag.input for tag in names.tags.mapped}
        problems, rivals = Problems(), dict[str, list[Match]]()
        for heading in header.headings:
            with problems.gathering():
                if match := matched(heading, names, exact):
                    rivals.setdefault(match.input, []).append(match)
        self.left_out = {match.heading.index for match in rivals.pop("", [])}
        self.matches: dict[int, Match] = {}
        for matches in rivals.values():
            with problems.gathering():
                match = self._chosen(matches)
                self.matches[match.heading.index] = match
        problems.raise_any()
        self.spare = [heading for heading in header.headings if heading.index not in (*self.matches, *self.left_out)]

    def _chosen(self, rivals: list[Match]) -> Match:
        """A name that is merged over several columns belongs to the one with the values."""
        for is_better in (
            lambda match: match.tag,
            lambda match: not _is_companion(match),
            lambda match: match.is_direct,
            lambda match: any(self.samples[match.heading.index]),
        ):
            rivals = list(filter(is_better, rivals)) or rivals
        if len(rivals) > 1:
            first, second = (match.heading for match in rivals[:2])
            cause = Message(
                "{input} is given twice, in columns {first} and {second}",
                input=rivals[0].input,
                first=first.index + 1,
                second=second.index + 1,
            )
            mend = Message("Remove or rename one of them.")
            if first.label != second.label:
                mend = Message(
                    'Remove or rename one of them, or choose by --map "{label}={input}".',
                    label=first.label,
                    input=rivals[0].input,
                )
            raise InputError(cause, mend, second.place)
        return rivals[0]

    def _owners(self, heading: Heading, subject: str, alone: bool) -> list[int]:
        """The inputs' columns that a column of qualities or units speaks of. `alone`: of all, unless it says."""
        headings = self.header.headings
        if subject:
            named = [other for other in headings if other is not heading and self._is_about(other, subject)]
            if named:
                return [other.index for other in named if other.index in self.matches]
        if alone:
            return list(self.matches)
        before = (other.index for other in headings[: heading.index][::-1] if not self._is_aside(other))
        return [index for index in [next(before, -1)] if index in self.matches]

    def _is_about(self, heading: Heading, subject: str) -> bool:
        match = self.matches.get(heading.index)
        texts = [heading.label, *(cell.text for cell in heading.words), *([match.input, match.text] if match else [])]
        return _stem(subject) in map(_stem, texts) and (bool(match) or not self._is_aside(heading))

    def _is_aside(self, heading: Heading) -> bool:
        is_aside = _quality_subject(heading) is not None or _unit_subject(heading) is not None
        return heading.index not in self.matches and (is_aside or holds_times(self.samples[heading.index]))

    def qualities(self) -> Iterator[tuple[Quality, list[int]]]:
        """Each with the inputs' columns that it is for."""
        tags, headings = self.names.tags, self.header.headings
        named = [(match.tag.quality, [at]) for at, match in self.matches.items() if match.tag and match.tag.quality]
        named += [(tags.log["quality"], list(self.matches))] if "quality" in tags.log else []
        told = [(column_named(name, headings), owners) for name, owners in named]
        found = [(self._quality(heading, named=True), owners) for heading, owners in told]
        taken = {heading.index for heading, _ in told}
        likely = [(column, self._subject(column)) for column in self.spare if column.index not in taken]
        unnamed = [(column, about, self._quality(column, about=about)) for column, about in likely if about is not None]
        labels = [
            _stem(re.sub(r"\W*\d\W*$", "", column.words[-1].text)) if column.words else "" for column, *_ in unnamed
        ]
        for (heading, subject, quality), label in zip(unnamed, labels, strict=True):
            fellows = [column.index for (column, *_), other in zip(unnamed, labels, strict=True) if other == label]
            alternate = len(fellows) > 1 and all(b - a > 1 for a, b in itertools.pairwise([-1, *fellows]))
            found.append((quality, self._owners(heading, subject, not alternate)))
        has_opc = {at for quality, owners in found if quality and "opc" in quality.label.casefold() for at in owners}
        for quality, owners in found:
            if quality:  # Wonderware gives its own code beside OPC's
                is_second = not tags.good and quality.label.casefold() == "quality" and quality.index not in taken
                yield quality, [at for at in owners if not (is_second and at in has_opc)]

    def _subject(self, heading: Heading) -> str | None:
        if self.names.split(heading.label)[0] in self.names.program.nodes:
            return None
        subject = _quality_subject(heading)
        follows = heading.index - 1 in self.matches and has_verdicts(heading.label, self.samples[heading.index])
        return "" if subject is None and follows else subject

    def _quality(self, heading: Heading, named: bool = False, about: str = "") -> Quality | None:
        """The heading "air quality" proves nothing where no column is "air"."""
        is_tied = not about or any(
            self._is_about(other, about) for other in self.header.headings if other is not heading
        )
        sample, good = self.samples[heading.index], self.names.tags.good
        return quality_column(heading.index, heading.label, sample, good, named, is_tied)

    def unit_columns(self) -> tuple[dict[int, UnitColumn], list[Cell]]:
        """By the input's column; and the unit of a lone one, which may be meant for other inputs too.

        "Unit" may as well head the number of a boiler.
        """
        found, unnamed = dict[int, UnitColumn](), []
        for heading in self.spare:
            subject, cells = _unit_subject(heading), [text for text in map(tidy, self.samples[heading.index]) if text]
            if subject is None:
                is_units = all(map(looks.is_surely_unit, cells))
            else:
                is_units = any(map(looks.is_like_unit, cells)) or set(cells) <= set("KКCСF")
            if cells and is_units:
                alone = len(self.matches) == 1 and heading.index < min(self.matches)
                found |= dict.fromkeys(self._owners(heading, subject or "", alone), UnitColumn(heading.index, cells[0]))
                is_tied = subject and any(
                    self._is_about(other, subject) for other in self.header.headings if other is not heading
                )
                unnamed += [Cell(cells[0], heading.place, True)] * (not is_tied)
        return found, unnamed * (len(unnamed) == 1)

    def time_columns(self) -> dict[int, int]:
        """By the input's column, where each tag was exported with its own times."""
        timed = {heading.index for heading in self.spare if holds_times(self.samples[heading.index])}
        pairs = {index: index - 1 for index in self.matches if index - 1 in timed}
        return pairs if len(pairs) == len(self.matches) > 1 else {}


def _is_companion(match: Match) -> bool:
    """Whether the column has the qualities, times or units of what its name stands for."""
    others = (cell.text for cell in match.heading.cells if cell.text != match.text)
    return any(
        subject_of(text) == "" or looks.is_headed("time", text) or looks.is_headed("unit", text) for text in others
    )


def _quality_subject(heading: Heading) -> str | None:
    texts = (*heading.compounds[-1:], heading.label, *(cell.text for cell in heading.words))
    return next((subject for subject in map(subject_of, texts) if subject is not None), None)


def _unit_subject(heading: Heading) -> str | None:
    label = tidy(heading.label)
    if looks.is_headed("unit", label):
        return ""
    match = re.fullmatch(r"(.+)[\W_]+(\w+)", label)
    return match[1] if match and looks.is_headed("unit", match[2]) else None


def with_unit(match: Match, unit: str) -> Match:
    """As if `unit` stood in the header."""
    heading = match.heading
    return replace(match, heading=replace(heading, cells=(*heading.cells, Cell(unit, heading.place, True))))


def wide_log(sheet: Sheet, header: Header, samples: Samples, names: Names) -> Log:
    columns, labels, problems = _Columns(header, samples, names), header.labels, Problems()
    require_mapped(names, [match.input for match in columns.matches.values()], list(map(tidy, labels)), "column")
    if time := names.tags.log.get("time"):
        column_named(replace(time, text=split_heading(time.text)[0]), header.headings)
    qualities, (units, stray), times = list(columns.qualities()), columns.unit_columns(), columns.time_columns()
    feeds, headings = [], [_with_own_unit(heading) for heading in header.headings]
    for index, match in sorted(columns.matches.items()):
        of_column = tuple(quality for quality, owners in qualities if index in owners)
        with problems.gathering():
            match = replace(match, heading=replace(match.heading, spans=(*match.heading.spans, *stray)))
            source = (with_unit(match, units[index].usual) if index in units else match).source(names, header.titles)
            heeded = [one.label for one in of_column if one.strict or not all(map(one.passes, samples[one.index]))]
            origin = match.origin("column", source, samples[index], heeded)
            feeds.append(Feed(source, origin, of_column, units.get(index), times.get(index)))
            headings[index] = _with_own_unit(match.heading, "" if index in units else source.unit)
            columns.remarks += match.remarks(names, "column")
    problems.raise_any()
    kept = [heading for heading in header.headings if heading.index not in columns.left_out]
    clock = find_clock(kept, samples, names)
    known = {*columns.left_out, *(quality.index for quality, _ in qualities), *(clock.columns if clock else ())}
    unused = [
        Unused(heading, samples[heading.index], heading.index in known)
        for heading in header.headings
        if heading.index not in columns.matches
    ]
    warnings = [doubt for quality, owners in qualities if owners and (doubt := quality.doubt(samples[quality.index]))]
    chunks = functools.partial(sheet.chunks, labels, header.start)
    return Log("column", headings, header.place, feeds, unused, chunks, clock, columns.remarks, warnings)


def _with_own_unit(heading: Heading, unit: str = "") -> str:
    """The result has one row for a header, so a unit from another row joins the name."""
    label = heading.label
    units = (cell.text for cell in heading.cells if cell.among_units or looks.is_surely_unit(cell.text))
    unit = unit or next(units, "")
    if unit in ("", tidy(label)) or looks.is_headed("unit", unit) or looks.is_time(unit) or split_heading(label)[1]:
        return label
    return f"{label} [{looks.bare(unit)}]"
