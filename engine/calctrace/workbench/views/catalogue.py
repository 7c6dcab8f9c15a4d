"""Each view by its name."""

from collections.abc import Callable

from calctrace.errors import CalctraceError
from calctrace.read.files import files_read
from calctrace.workbench.views import brought, following, form, quantities, report, results, start, studies, trial
from calctrace.workbench.views.problems import problems_of_case
from calctrace.workbench.views.request import Json, Request

_VIEWS: dict[str, Callable[[Request], Json | bytes]] = {
    "start": start.start,
    "form": form.form,
    "results": results.results,
    "item": results.item,
    "report": report.report,
    "plots": report.plots,
    "preview": report.preview,
    "columns": brought.columns,
    "rows": brought.rows,
    "import": brought.imported,
    "marked": brought.marked,
    "follow": following.follow,
    "quantities": quantities.quantities,
    "vocabulary": quantities.vocabulary,
    "trial": trial.trial,
    "study": studies.study,
    "download": studies.download,
    "record": studies.record,
}


def answer(request: Request) -> Json | bytes:
    """With `reads`, the files of the folder that the view rests on."""
    folder = request.folder
    with folder.reading(request.unsaved), files_read() as seen:
        try:
            found = _VIEWS[request.view](request)
        except CalctraceError as error:
            found = {"problems": problems_of_case(error.problems, request)}
    if isinstance(found, bytes):
        return found
    return found | {"reads": [folder.name(path) for path in seen if path.is_relative_to(folder.root)]}
