"""A case file, with the cases that it extends folded in."""
# ruff: noqa: RUF009

from __future__ import annotations

import functools
import json
import os
import re
from collections.abc import Mapping as Settings
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from calctrace import limits
from calctrace.deferred import Deferred, amended
from calctrace.errors import InputError, Place, Problem, Problems
from calctrace.notation.numbers import may_be_thousands
from calctrace.read.about import PROSE_KEYS, text_of
from calctrace.read.correlations import Correlation, read_correlations, without_names
from calctrace.read.entries import Entries, Entry, overlaid, read_entries
from calctrace.read.files import digest, read_text
from calctrace.read.library import find_spec, path_from
from calctrace.read.long_expect import without_long_expect
from calctrace.read.presentation import Presentation, read_presentation
from calctrace.read.schemas import CASE_SCHEMA, ENTRY_KEYS
from calctrace.read.shape import has_shape, require_format
from calctrace.read.table_rows import TableRows, read_rows
from calctrace.read.tags import Tags, read_tags
from calctrace.read.yaml_tree import Mapping, Scalar, parse_yaml, scalars_in
from calctrace.translation import Message, Text, Translatable
from calctrace.version import FORMAT

SETTING = "--set"  # stands for the file of a value that was given outside any file


@dataclass(frozen=True)
class Axis:
    """The values of one swept input: listed, or a span with the keys from, to, and step or points."""

    place: Place
    values: tuple[Scalar, ...]
    span: dict[str, Scalar]


@dataclass(frozen=True)
class Sweep:
    axes: dict[str, Axis]
    outputs: tuple[Scalar, ...]


@dataclass(frozen=True)
class Case:
    path: Path
    place: Place  # where a missing input would go
    spec: Path
    spec_place: Place
    title: Text
    notes: tuple[Translatable, ...]
    inputs: Entries
    pins: dict[str, Entry]
    measured: dict[str, Entry]
    printed: dict[str, Entry]  # this and `expect` and `sweep` belong to one case and are not inherited
    tables: dict[str, TableRows]
    allowances: dict[str, Scalar]
    correlations: tuple[Correlation, ...]
    sweep: Sweep | None
    atmosphere: Scalar | None
    presentation: Presentation
    tags: Tags
    files: dict[str, str]  # path: digest, of this case, the ones it extends and their data files
    doubtful: tuple[Scalar, ...]  # numbers like 1,234, whose comma may separate thousands
    problems: tuple[Problem, ...]  # held back until binding, to be reported with those found there
    expect: Deferred[dict[str, Entry]] = Deferred(dict)

    @property
    def fitted(self) -> dict[str, Entry]:
        """The inputs and pins whose values a fit has found."""
        return {name: entry for name, entry in (self.inputs.values | self.pins).items() if entry.fitted_to}

    def with_settings(self, settings: Settings[str, object], origin: str = SETTING) -> Case:
        """The case with some inputs given anew, as by `--set NAME=VALUE`. `origin` stands for their file."""
        entries = Entries()
        for name, value in settings.items():
            line, text = f"{name}={value}", str(value)
            scalar = Scalar(text, Place(origin, 0, len(name) + 2, len(text), line), quoted=True)
            entries.values[name] = Entry(Place(origin, 0, 1, len(name), line), scalar)
        typed = (entry.value for entry in entries.values.values())
        doubtful = tuple(
            scalar for scalar in typed if scalar and may_be_thousands(scalar.text) and scalar.text.isascii()
        )
        inputs, correlations = overlaid(self.inputs, entries), _still_correlated(self, entries, Entries())
        return amended(self, inputs=inputs, correlations=correlations, doubtful=self.doubtful + doubtful)


def is_case(root: Mapping) -> bool:
    return "steps" not in root.keys and bool(
        root.keys.keys() & {"spec", "extends", "pins", "measured", "expect", "printed"}
    )


def read_case(path: Path, named_at: Place | None = None, extending: tuple[Path, ...] = ()) -> Case:
    path = Path(os.path.abspath(path))
    if path in extending or len(extending) > limits.FILE_DEPTH:
        chain = " → ".join(link.name for link in (*extending, path))
        cause = Message("cases extend each other in a circle: {chain}", chain=chain)
        if path not in extending:
            cause = Message(
                "cases extend each other more than {limit} deep: {chain}", limit=limits.FILE_DEPTH, chain=chain
            )
        raise InputError(cause, Message('Remove an "extends".'), named_at)
    return _case_of(path, read_text(path, named_at), extending)


def blank_case(spec: Path, inputs: Entries | None) -> Case:
    """A case that states nothing but `inputs`, so that the spec's defaults hold."""
    case = _case_of(
        spec.with_name("case.yaml"), f"format: {FORMAT}\nspec: {json.dumps(str(spec), ensure_ascii=False)}", ()
    )
    return amended(case, inputs=inputs) if inputs else case


def _case_of(path: Path, text: str, extending: tuple[Path, ...]) -> Case:
    root, sections, doubtful, earlier = _parsed_for_a_run(path, text)
    problems = Problems(earlier)
    tables = _tables(root, problems)

    parent = root.scalar("extends")
    base = parent and read_case(path_from(path.parent, parent.text), parent.place, (*extending, path))
    if spec := root.scalar("spec"):
        spec_path, spec_place = find_spec(spec.text, path.parent, spec.place), spec.place
    elif base:
        spec_path, spec_place = base.spec, base.spec_place
    else:
        problems.raise_any()
        raise InputError(
            Message("the case names no spec"), Message('Add "spec:" with a file or a library id.'), root.place
        )
    allowances = root.mapping("allowances")
    case = Case(
        path=path,
        place=root.keys.get("inputs", root.place),
        spec=spec_path,
        spec_place=spec_place,
        title=text_of(root.values.get("title")),
        notes=tuple(filter(None, [text_of(root.values.get("note"))])),
        inputs=sections["inputs"],
        pins=sections["pins"].values,
        measured=sections["measured"].values,
        expect=functools.partial(_expect, path, text),
        printed=sections["printed"].values,
        tables=tables,
        allowances={key: value for key in allowances.keys if (value := allowances.scalar(key))},
        correlations=read_correlations(root, problems),
        sweep=_sweep(root.mapping("sweep")),
        atmosphere=root.scalar("atmosphere"),
        presentation=read_presentation(root, problems),
        tags=read_tags(root, problems),
        files={str(path): digest(text)} | dict(rows.file for rows in tables.values() if rows.file),
        doubtful=doubtful,
        problems=tuple(problems),
    )
    return _extended(base, case) if base else case


class _Parsed(NamedTuple):
    root: Mapping
    sections: dict[str, Entries]
    doubtful: tuple[Scalar, ...]
    problems: tuple[Problem, ...]


def _parsed_for_a_run(path: Path, text: str) -> _Parsed:
    if short := without_long_expect(text):
        parsed = _parsed(path, short.text)
        key = parsed.root.keys.get("expect")
        if key and key.line == short.line:  # otherwise those lines were inside a quoted text
            return parsed
    return _parsed(path, text)


def _expect(path: Path, text: str) -> dict[str, Entry]:
    return _parsed(path, text).sections["expect"].values


@functools.lru_cache(maxsize=32)
def _parsed(path: Path, text: str) -> _Parsed:
    """The slow part of reading a case, which depends on no other file."""
    problems = Problems()
    root = parse_yaml(text, str(path), problems)
    require_format(root)
    if "steps" in root.keys:
        mend = Message('Write a case for it: "calctrace new case {name}".', name=path.name)
        raise InputError(Message("this is a spec, and a case is wanted"), mend, root.keys["steps"])
    if not has_shape(root, CASE_SCHEMA, problems):
        problems.raise_any()
    sections = {name: read_entries(name, root.mapping(name), problems) for name in ENTRY_KEYS}
    return _Parsed(root, sections, doubtful_numbers(root), tuple(problems))


def _extended(base: Case, case: Case) -> Case:
    # A fit uses its measurements up: beside the uncertainties that it gives, they would count twice.
    measured, used_up = ({}, base.measured) if case.fitted else (base.measured, {})
    correlations = without_names(_still_correlated(base, case.inputs, Entries(case.pins)), used_up)
    return amended(
        case,
        notes=base.notes + case.notes,
        inputs=overlaid(base.inputs, case.inputs),
        pins=overlaid(Entries(base.pins), Entries(case.pins)).values,
        measured=overlaid(Entries(measured), Entries(case.measured)).values,
        tables=base.tables | case.tables,
        allowances=base.allowances | case.allowances,
        correlations=correlations + case.correlations,
        atmosphere=case.atmosphere or base.atmosphere,
        presentation=case.presentation.over(base.presentation),
        tags=case.tags.over(base.tags),
        files=case.files | base.files,
        doubtful=base.doubtful + case.doubtful,
        problems=base.problems + case.problems,
    )


def _still_correlated(base: Case, inputs: Entries, pins: Entries) -> tuple[Correlation, ...]:
    """The correlations that a fit found for a value go when that value is given anew."""
    correlations = base.correlations
    if fitted := base.fitted:
        after = overlaid(base.inputs, inputs).values | overlaid(Entries(base.pins), pins).values
        for name, entry in fitted.items():
            if entry.value and (name not in after or after[name].value is not entry.value):
                correlations = without_names(correlations, [name], entry.value.place.file)
    return correlations


def _tables(root: Mapping, problems: Problems) -> dict[str, TableRows]:
    tables = {}
    for name, keys, place in root.members("tables"):
        with problems.gathering():
            rows = read_rows(keys, place)
            if rows is None:
                raise InputError(
                    Message("the table {name} has no data", name=name), Message('Give it "rows" or "file".'), place
                )
            tables[name] = rows
    return tables


def _sweep(keys: Mapping) -> Sweep | None:
    over = keys.mapping("over")
    axes = {
        name: Axis(place, over.scalars(name), {k: v for k, v in span.values.items() if isinstance(v, Scalar)})
        for name, span, place in keys.members("over")
    }
    return Sweep(axes, keys.scalars("outputs")) if axes else None


def doubtful_numbers(root: Mapping) -> tuple[Scalar, ...]:
    """Numbers like 1,234, unless all else in the file shows that its commas are decimal ones."""
    scalars = list(scalars_in(root, ("printed", *PROSE_KEYS)))
    doubtful = tuple(scalar for scalar in scalars if may_be_thousands(scalar.text))
    others = [scalar.text for scalar in scalars if scalar not in doubtful] if doubtful else []
    has_commas = any(re.match(r"[-+]?[\d ]+,\d+(?![\d,.])", text) for text in others)
    if any(re.match(r"[-+]?\d*\.\d", text) for text in others):
        return doubtful
    return () if has_commas else tuple(scalar for scalar in doubtful if scalar.text.isascii())
