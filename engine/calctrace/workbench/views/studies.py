"""Reports of a case and of its studies, to show or to download."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from calctrace import limits
from calctrace.api import run
from calctrace.errors import InputError
from calctrace.read.case import read_case
from calctrace.read.files import files_read
from calctrace.report.formats import render, render_document
from calctrace.report.model.document import Document
from calctrace.translation import Message
from calctrace.workbench.folder import RECORD
from calctrace.workbench.views.brought import log_report, proof_report
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.titling import titles_of

Study = tuple[Document, Json]  # with what the page needs besides


def study(request: Request) -> Json:
    document, facts = _STUDIES[request.given["study"]](request)
    return facts | {"html": render_document(document, "html").decode()}


def download(request: Request) -> bytes:
    if "study" in request.given:
        return render_document(_STUDIES[request.given["study"]](request)[0], request.given["format"])
    return render(run(request.path), request.given["format"], request.lang)


def record(request: Request) -> Json:
    """A record vouches for files, so it is made only of saved ones. It goes beside the case, and replaces none."""
    from calctrace.report.layouts.record import record_bytes
    from calctrace.review.records import record_of

    with files_read() as seen:
        trace = run(request.path)
    if unsaved := [request.folder.name(path) for path in seen if path in request.unsaved]:
        raise InputError(
            Message("a record is of saved files, and {names} has unsaved edits", names=", ".join(unsaved)),
            Message("Save first."),
        )
    data = record_bytes(record_of(trace, request.path, {}, request.path))
    return {"file": request.folder.create(request.folder.name(request.path), data, RECORD)}


def _sweep(request: Request) -> Study:
    from calctrace.report.layouts.sweep import sweep_document
    from calctrace.studies.grid import typed_axis
    from calctrace.studies.sweep import Sweep

    given = request.given
    axes = {name: typed_axis(name, values) for name, values in given["over"]}
    sweep = Sweep(read_case(request.path), axes, given["outputs"])
    if sweep.size > limits.SWEEP_REPORT_POINTS:
        cause = Message(
            "{count} points are too many for a report, which takes {limit}",
            count=sweep.size,
            limit=limits.SWEEP_REPORT_POINTS,
        )
        raise InputError(cause, Message("Take a longer step."))
    swept, titles = sweep.swept(sweep.computed(lambda _: None)), titles_of(sweep.case, request.lang)
    status = tuple(titles.worded(why) if isinstance(why, Message) else why for why in swept.status)
    return sweep_document(replace(swept, status=status), request.lang), {}


def _compare(request: Request) -> Study:
    from calctrace.report.layouts.comparison import comparison_document
    from calctrace.review.comparison import comparison

    paths: list[Path] = [request.path, request.folder.path(request.given["other"])]
    return comparison_document(comparison(paths, [run(path) for path in paths]), request.lang), {}


def _solve(request: Request) -> Study:
    from calctrace.workbench.views.goal import goal_study

    return goal_study(request)


def _calibrate(request: Request) -> Study:
    from calctrace.report.layouts.calibration import calibration_document
    from calctrace.studies.calibration import calibrate, fitted_case_text

    case = read_case(request.path)
    found = calibrate(case, request.given["unknowns"], lambda _: None)
    fitted = "" if found.undetermined else fitted_case_text(case, found, request.path.parent)
    return calibration_document(found, request.lang), {"fitted": fitted}


def _uncertainty(request: Request) -> Study:
    from calctrace.report.layouts.uncertainty import uncertainty_document
    from calctrace.studies.uncertainty import assess

    found = assess(read_case(request.path), request.given["outputs"], None, 0, lambda _: None)
    return uncertainty_document(found, request.lang), {}


def _verify(request: Request) -> Study:
    from calctrace.report.layouts.comparison import verification_document
    from calctrace.review.records import verification

    with request.folder.reading():
        return verification_document(verification(request.path), request.lang), {}


_STUDIES: dict[str, Callable[[Request], Study]] = {
    "sweep": _sweep,
    "compare": _compare,
    "solve": _solve,
    "uncertainty": _uncertainty,
    "calibrate": _calibrate,
    "log": lambda request: (log_report(request), {}),
    "proof": lambda request: (proof_report(request), {}),
    "verify": _verify,
}
