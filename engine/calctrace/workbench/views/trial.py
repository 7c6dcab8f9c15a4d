"""A spec tried out while it is written: its errors, and the values that can be had so far."""

import itertools
import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from calctrace.compile.model import Model, bind
from calctrace.errors import CalctraceError, InputError, Problem
from calctrace.evaluate.solving.machine import Machine
from calctrace.read.case import Case, read_case
from calctrace.read.editing.spans import data_at, data_of
from calctrace.read.editing.splices import put, remove
from calctrace.read.files import read_text
from calctrace.report.layouts.cells import value_text
from calctrace.review.validation import validate
from calctrace.studies.quantities import program_of
from calctrace.trace import Value
from calctrace.version import FORMAT
from calctrace.workbench.views.problems import problems_data, route_of
from calctrace.workbench.views.request import Json, Request

_DIGITS = 5
_ROUNDS = 4


def trial(request: Request) -> Json:
    case = request.folder.path(request.given["case"]) if request.given.get("case") else None
    errors: Sequence[Problem] = ()
    warnings: Iterable[Problem] = ()
    try:
        warnings = validate(request.path)
    except CalctraceError as error:
        errors = error.problems
    values: dict[str, list[str]] = {}
    failure: list[Json] = []
    try:
        model = _model(request, case)
        for name, value in _values(model).items():
            text = value_text(value, _DIGITS, request.lang) if value is not None else ""
            values.setdefault(model.program.nodes[name].column_name, []).append(text)
    except CalctraceError as error:
        failure = problems_data(error.problems[:1] if not errors else (), request.folder, request.lang)
    return {
        "errors": problems_data(_in_the_case(errors, case), request.folder, request.lang),
        "warnings": problems_data(warnings, request.folder, request.lang),
        "values": values,
        "failure": failure,
    }


def _in_the_case(errors: Sequence[Problem], case: Path | None) -> Sequence[Problem]:
    """The spec's questions as the chosen case raises them, so that their answers have its values."""
    if case and any(error.answers for error in errors):
        try:
            program_of(read_case(case))
        except InputError as raised:
            of_case = {problem.edits: problem for problem in raised.problems if problem.answers}
            return [of_case.get(error.edits, error) for error in errors]
    return errors


def _model(request: Request, case: Path | None) -> Model:
    """A step with an error counts as an input that is not given, so the steps that do not read it have values."""
    edits: dict[Path, str] = {}  # texts to read in place of files
    spec, set_aside, rounds = request.path, set[str](), itertools.count()
    if case is None:
        case = request.folder.root / ".trial.yaml"
        edits[case] = f"format: {FORMAT}\nspec: {json.dumps(str(spec), ensure_ascii=False)}\n"
    while True:
        with request.folder.reading(request.unsaved | {path: text.encode() for path, text in edits.items()}):
            try:
                return _bound(read_case(case), set_aside)
            except InputError as error:
                text = read_text(spec)
                edits[spec] = _without(text, error.problems, spec, set_aside)
                if edits[spec] == text or next(rounds) == _ROUNDS:
                    raise


def _values(model: Model) -> dict[str, Value]:
    found = Machine(model).evaluate()
    names = model.program.names("input", "step", "check")
    return {name: model.shown(name, float(found.column(name)[0])) for name in names if name in found.values}


def _own_name(name: str) -> str:
    return name.rpartition(".")[2]


def _bound(case: Case, set_aside: set[str]) -> Model:
    pins = {name: entry for name, entry in case.pins.items() if _own_name(name) not in set_aside}
    return bind(replace(case, pins=pins), program_of(case).names("input"))


def _without(text: str, problems: Iterable[Problem], spec: Path, set_aside: set[str]) -> str:
    routes = [list(route_of(one.place)) for one in problems if one.place and one.place.file == str(spec)]
    for route in routes:
        body, rest = (route[:2], route[2:]) if route[:1] == ["repeats"] else ([], route)
        member = data_at(data_of(text), [*body, *rest[:2]])
        if rest[:1] in (["results"], ["plots"]):
            text = remove(text, rest[:1])
        elif len(rest) > 1 and rest[0] in ("steps", "checks") and not data_at(member, ["replaces"]):
            text = remove(text, [*body, *rest[:2]])
            if rest[0] == "steps" and rest[1] not in set_aside:
                set_aside.add(str(rest[1]))
                unit = data_at(member, ["unit"])
                text = put(text, [*body, "inputs", rest[1]], {"unit": unit} if unit else {})
        elif len(rest) > 2 and rest[0] == "inputs" and rest[1] in set_aside:  # the unit itself is at fault
            text = put(text, [*body, *rest[:2]], {})
    return text
