"""Finds every error in a spec or a case, and what is unused."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from calctrace.compile.model import Model, bind, checked_tables, compiled
from calctrace.compile.program import Program
from calctrace.errors import InputError, Problem, Problems
from calctrace.evaluate.solving.machine import Machine
from calctrace.evaluate.solving.row import Row
from calctrace.evaluate.tracing.faults import fault_of
from calctrace.evaluate.tracing.narrative import Narrator
from calctrace.evaluate.tracing.notices import doubtful_comma
from calctrace.evaluate.tracing.view import wished_units
from calctrace.functions import FUNCTIONS
from calctrace.notation import tree
from calctrace.read.case import Case, is_case, read_case
from calctrace.read.files import read_text
from calctrace.read.library import LIBRARY
from calctrace.read.method import read_method
from calctrace.read.spec import Method
from calctrace.read.yaml_tree import parse_yaml
from calctrace.review.audit_figures import read_figures
from calctrace.review.expectations import expectations
from calctrace.review.questions import valued
from calctrace.translation import NOTHING, Message, verbatim


def holds_case(path: Path) -> bool:
    return is_case(parse_yaml(read_text(path), str(path), Problems()))


def checked_files(files: Iterable[Path]) -> tuple[list[Problem], list[Problem]]:
    """The errors and the warnings. A spec's fault is one fault, however many cases use it.

    The values of a question's answers come from the first case that raises it, or else from the spec's defaults.
    """
    errors: dict[object, Problem] = {}
    warnings: list[Problem] = []
    for file in files:
        try:
            warnings += validate(file)
        except InputError as error:
            for problem in error.problems:
                key = problem.edits or problem.message
                if key not in errors or (problem.case and not errors[key].case):
                    errors[key] = problem
    return list(valued(errors.values())), list({warning.message: warning for warning in warnings}.values())


def validate(path: Path) -> list[Problem]:
    """Raises every error in the file and in those that it names; returns the warnings."""
    path = Path(os.path.abspath(path))
    problems = Problems()
    if holds_case(path):
        case = read_case(path)
        model = _bound(case, problems)
        method, program, doubtful = model.method, model.program, case.doubtful
        with problems.gathering():
            expectations(model)
        with problems.gathering():
            read_figures(model)
        with problems.gathering():
            wished_units(model)
        with problems.gathering():
            Narrator(model).narrative()
        case.tags.check({name: program.nodes[name].domain for name in program.names("input")}, problems)
        problems.raise_any()
        _require_acceptable(model)
    else:
        method, doubtful = read_method(path), ()
        program = compiled(method)
        checked_tables(program, {}, problems)
    problems.raise_any()
    doubtful += tuple(number for spec in method.specs for number in spec.doubtful)
    warnings = [
        Problem(verbatim(doubtful_comma(n.text)), Message("Use one decimal sign throughout."), n.place)
        for n in doubtful
    ]
    cautions = ((node.source.place, text) for node in program.nodes.values() if node.source for text in node.cautions)
    warnings += [Problem(verbatim(text), NOTHING, place) for place, text in dict.fromkeys(cautions)]
    warnings += dict.fromkeys(_unknown_texts(program))
    is_users_spec = method.root.path == path or not method.root.path.is_relative_to(LIBRARY)
    return warnings + (list(dict.fromkeys(_unused(method, program))) if is_users_spec else [])


def _bound(case: Case, problems: Problems) -> Model:
    """Where the inputs have errors, a model without them, against which the rest of the case can be checked."""
    with problems.gathering():
        return bind(case, case.sweep.axes if case.sweep else ())
    if any(problem.inquiry for problem in problems):  # compiling again would only ask the same
        raise problems.error()
    with problems.gathering():
        method = read_method(case.spec, case.spec_place)
        return Model(case, method, compiled(method, case.inputs), {}, {}, {}, {}, {})
    raise problems.error()


def _require_acceptable(model: Model) -> None:
    """Raise what only an evaluation shows to be wrong with a case: a refusal, or a needed input or table left out."""
    if model.case.sweep is None:
        machine = Machine(model)
        if isinstance(fault := fault_of(Row(machine, machine.evaluate())), InputError):
            raise fault


def _unknown_texts(program: Program) -> Iterator[Problem]:
    """A misspelt fluid, say, which would otherwise show only in a case that comes to it."""
    for node in (node for node in program.nodes.values() if node.formula):
        parts = list(tree.walk(node.rule))
        has_choice = node.when or any(isinstance(part, tree.Call) and part.function == "if" for part in parts)
        for call in (part for part in parts if isinstance(part, tree.Call) and part.arguments):
            last = tree.unbracketed(call.arguments[-1])
            texts = [last.text] if isinstance(last, tree.String) else []
            if isinstance(last, tree.Name) and not has_choice:  # else only some of its options may come here
                texts += program.nodes[last.name].domain.options
            for cause, mend in filter(None, map(FUNCTIONS[call.function].unknown, texts)):
                yield Problem(cause, mend, node.rule_place)


def _unused(method: Method, program: Program) -> Iterator[Problem]:
    """Without a list of results, any step that nothing reads may be one."""
    used = {*program.results, *program.counts}
    for node in program.nodes.values():
        used.update(name for name in node.reads if name not in (node.name, node.owner))
    for name, repeat in program.repeats.items():
        used.update({f"{name}.{repeat.labels[0]}.{column}" for column in repeat.summary} & program.nodes.keys())
    for chart in program.charts:
        used.update(chart.drawn)
        for formula in filter(None, (chart.when, *chart.span)):
            used.update(tree.names_in(formula))
    places = {program.nodes[name].place for name in used}  # one item of a repeat speaks for all
    for node in program.nodes.values():
        if node.place in places or node.place.file != str(method.root.path):
            continue
        name = node.cell.column if node.cell else node.name
        tabulated = node.cell and name in program.repeats[node.cell.repeat].columns
        if node.role == "input":
            yield Problem(
                Message("the input {name} is not used", name=name),
                Message("Use it in a formula, or remove it."),
                node.place,
            )
        elif node.role == "step" and method.root.results and not tabulated and not node.about.ref:
            mend = Message('Add it to "results", or remove it. A step that is kept for the record can cite its "ref".')
            yield Problem(Message("no result, check or plot uses the step {name}", name=name), mend, node.place)
