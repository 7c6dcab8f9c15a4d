"""`calctrace check` and `calctrace test`, which take files and whole folders."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from calctrace.cli import console, options
from calctrace.cli.asking import ask
from calctrace.compile.model import bind
from calctrace.errors import CalctraceError, InputError
from calctrace.evaluate.tracing.tracer import traced
from calctrace.read.case import Case, read_case
from calctrace.read.library import SUFFIXES
from calctrace.review.expectations import expectations
from calctrace.review.questions import valuing_answers
from calctrace.review.validation import checked_files, holds_case
from calctrace.translation import Message, joined, plural


def register(commands: options.Commands) -> None:
    for name, summary, execute in (
        ("check", Message("validate specs and cases, and report all their errors"), _check),
        ("test", Message("run cases against their `expect`"), _test),
    ):
        parser = options.command(commands, name, summary, execute)
        parser.add_argument(
            "paths", metavar=Message("PATH"), nargs="+", type=Path, help=Message("a file, or a folder of them")
        )
        if name == "check":
            purpose = Message("take the answer to each question about units by its number, and make its edit")
            parser.add_argument("--ask", action="store_true", help=purpose)


def yaml_files(paths: Iterable[Path]) -> list[Path]:
    found = []
    for path in paths:
        inside = (file for file in path.rglob("*") if file.suffix.lower() in SUFFIXES)
        visible = sorted(f for f in inside if not any(p.startswith(".") for p in f.relative_to(path).parts))
        if path.is_dir() and not visible:
            raise InputError(Message('"{path}" holds no YAML files', path=path), Message("Check the path."))
        found += visible if path.is_dir() else [path]
    return list(dict.fromkeys(found))


def _check(arguments: options.Arguments) -> int:
    files = yaml_files(arguments.paths)
    if arguments.ask:
        ask(files)
    errors, warnings = checked_files(files)
    for error in errors:
        console.complain(error.message + "\n")
    for warning in warnings:
        console.complain(Message("warning: {warning}", warning=warning.message) + "\n")
    console.tell(
        Message(
            "Checked {files}: {errors}, {warnings}.",
            files=plural("{n} file", "{n} files", len(files)),
            errors=plural("{n} error", "{n} errors", len(errors)),
            warnings=plural("{n} warning", "{n} warnings", len(warnings)),
        )
    )
    return 2 if errors else 0


def _test(arguments: options.Arguments) -> int:
    statuses = []
    for file in yaml_files(arguments.paths):
        try:
            if holds_case(file) and ((case := read_case(file)).expect or case.problems):
                with valuing_answers():
                    statuses.append(_test_case(file, case))
        except CalctraceError as error:
            console.complain(error.message)
            console.tell(Message("ERROR  {file}", file=file))
            statuses.append(error.status)
    if not statuses:
        raise InputError(
            Message('no case there has an "expect"'), Message('Add "expect:" with the results that a case must give.')
        )
    console.tell(
        Message("{passed} passed, {failed} failed", passed=statuses.count(0), failed=len(statuses) - statuses.count(0))
    )
    return 2 if 2 in statuses else max(statuses)


def _test_case(file: Path, case: Case) -> int:
    model = bind(case)
    expected, trace = expectations(model), traced(model)
    misses = [f"       {one.place}: " + miss for one in expected if (miss := one.miss(trace))]
    if misses:
        verdict = Message("FAIL   {file} ({count} expected)", file=file, count=len(expected))
    else:
        verdict = Message("ok     {file} ({count} expected)", file=file, count=len(expected))
    console.tell(joined("\n", [verdict, *misses]))
    return 1 if misses else 0
