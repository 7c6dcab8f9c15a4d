"""Errors and questions, each with the way to the field that it stands at."""

import contextlib
from collections.abc import Iterable, Sequence
from pathlib import Path

from calctrace.errors import Answer, CalctraceError, InputError, Place, Problem
from calctrace.read.case import read_case
from calctrace.read.editing.spans import Route, route_to
from calctrace.read.files import read_text
from calctrace.read.library import SUFFIXES
from calctrace.review.questions import valued
from calctrace.workbench.folder import Folder
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.titling import Titles, titles_of


def problems_data(problems: Iterable[Problem], folder: Folder, lang: str, titles: Titles | None = None) -> list[Json]:
    """With `titles`, each is also `titled`: worded for the form, as against the text."""
    found = []
    for problem in valued(problems):
        place = problem.place or Place("")
        is_yaml = Path(place.file).suffix.lower() in SUFFIXES
        answers = [
            {
                "reading": answer.condition.get(lang),
                "outcome": answer.opening.get(lang),
                "change": _change(answer),
            }
            for answer in problem.answers
        ]
        found.append(
            {
                "cause": problem.cause.get(lang),
                "mend": problem.mend.get(lang),
                "advice": problem.advice.get(lang),
                "file": folder.name(Path(place.file)),
                "opens": is_yaml,
                "line": place.line,
                "column": place.column,
                "width": place.width,
                "excerpt": place.text,
                "route": route_of(place) if is_yaml else [],
                "unknown": problem.unknown_name or None,
                "wants": problem.lacks_inputs,
                "answers": answers,
            }
        )
        if titles:
            found[-1]["titled"] = {
                "cause": titles.worded(problem.cause).get(lang),
                "mend": titles.advice(problem.mend),
                "advice": titles.advice(problem.advice),
                "excerpt": "" if is_yaml else place.text,
                "answers": [
                    plain | {"outcome": titles.worded(answer.opening).get(lang)}
                    for plain, answer in zip(answers, problem.answers, strict=True)
                ],
            }
    return found


def problems_of_case(problems: Sequence[Problem], request: Request) -> list[Json]:
    """They have no titles while the method itself is at fault, and its author needs the names."""
    titles = None
    with contextlib.suppress(CalctraceError):
        titles = titles_of(read_case(request.path), request.lang) if problems and "file" in request.given else None
    return problems_data(problems, request.folder, request.lang, titles)


def route_of(place: Place) -> Route:
    if place.line and Path(place.file).is_absolute():
        with contextlib.suppress(InputError):
            return route_to(read_text(Path(place.file)), place.line, place.column)
    return []


def _change(answer: Answer) -> Json:
    place = answer.place
    change = {"do": "answer", "line": place.line, "column": place.column, "value": answer.value, "key": answer.key}
    return change | {"also": list(map(_change, answer.also))} if answer.also else change
