"""One number: how it is worked out, what it comes from and what it feeds."""

from pathlib import Path

from calctrace.compile.program import CHECK
from calctrace.errors import Place
from calctrace.notation.numbers import format_number
from calctrace.report.layouts.cells import Cells
from calctrace.review.explanation import explanation
from calctrace.trace import Entry
from calctrace.workbench.views.live import calculation
from calctrace.workbench.views.problems import route_of
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.results import described, valued_item
from calctrace.workbench.views.typesetting import cell_html

_ROOM = 36


def follow(request: Request) -> Json:
    live = calculation(request)
    model, exact, trace = live.model, live.trace, live.shown
    cells, found = Cells(trace, request.lang), explanation(trace, request.given["name"])
    subject, nodes = found.subject, model.program.nodes
    key = CHECK * (subject.role == "check") + subject.name

    def brief(entry: Entry) -> Json:
        return described(cells, entry) | valued_item(cells, entry) | {"role": entry.role}

    def where(place: Place) -> Json:
        return {"file": request.folder.name(Path(place.file)), "line": place.line, "route": route_of(place)}

    readers = [node for node in nodes.values() if key in node.reads and node.name != key and node.role != "validity"]
    fed = [(trace.checks if node.role == "check" else trace.entries)[node.plain_name] for node in readers]
    lines = (cells.formula(subject), *cells.working(subject), *cells.basis(subject))
    value = subject.value if subject.role == "check" else exact[subject.name]
    return brief(subject) | {
        "working": cell_html(tuple(filter(None, lines)), request.lang, _ROOM),
        "advice": subject.advice.get(request.lang) if subject.role == "check" and subject.value is False else "",
        "from": [brief(trace.entries[branch.name]) for branch in found.direct],
        "feeds": [brief(entry) for entry in fed if entry.value is not None],
        "definition": where(nodes[key].place),
        "typed": format_number(value) if isinstance(value, float) else str(value).lower() if value in (0, 1) else value,
    }
