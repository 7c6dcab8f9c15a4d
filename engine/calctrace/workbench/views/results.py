"""What follows each keystroke in a case: key results, checks and warnings."""

from calctrace.compile.model import Model
from calctrace.compile.program import CHECK
from calctrace.errors import CalctraceError, Problem
from calctrace.report.layouts.cells import Cells
from calctrace.report.model.inline import plain_inline
from calctrace.report.writers.typeset.lines import as_figure
from calctrace.review.expectations import expectations
from calctrace.trace import Entry, Notice, Trace
from calctrace.translation import Message, Text
from calctrace.workbench.views.live import calculation
from calctrace.workbench.views.problems import problems_data, problems_of_case
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.titling import Titles
from calctrace.workbench.views.typesetting import symbol_html

_MOST_ITEMS = 6  # that a warning names


def results(request: Request) -> Json:
    lang = request.lang
    try:
        found = calculation(request)
    except CalctraceError as error:
        return {"problems": problems_of_case(error.problems, request)}
    model, trace, shown = found.model, found.trace, found.shown
    cells, rows = Cells(shown, lang), dict[tuple[str, str], Json]()  # items share a row only if they share a unit
    for entry in (shown.entries[name] for name in trace.results if trace[name] is not None):
        row = rows.setdefault((entry.column_name, cells.unit(entry)), described(cells, entry) | {"items": []})
        row["items"].append(valued_item(cells, entry))
    checks: dict[str, Json] = {}
    # As in the report, guards against bad input are not listed while they pass.
    judged = [shown.checks[name] for name in trace.checks if model.program.patterns[CHECK + name].severity != "refuse"]
    for check in (one for one in judged if one.value is False or (one.value and not one.about.helper)):
        facts = {"title": check.about.title.get(lang) or check.column_name, "advice": check.advice.get(lang)}
        checks.setdefault(check.column_name, facts | {"items": []})["items"].append(valued_item(cells, check))
    listed = {check.name for check in judged if check.value is False} - trace.entries.keys()
    notices = (notice for notice in trace.warnings if notice.subject not in listed)
    titles = Titles(model.case, model.method, model.program, lang)
    misses, faults = _expected(model, trace)
    return {
        "results": list(rows.values()),
        "checks": list(checks.values()),
        "warnings": [_warning(notice, titles) for notice in notices],
        "misses": {name: titles.worded(miss).get(lang) for name, miss in misses.items()},
        "remarks": problems_data(faults, request.folder, lang, titles),
        "computed": {name: _computed(cells, trace.entries[name]) for name in model.pins},
        "values": {name: trace[name] for name in trace.entries},
    }


def item(request: Request) -> Json:
    """The results of one item of a repeat: those that the spec picks for its tables, or else all."""
    found, name, label = calculation(request), request.given["repeat"], request.given["label"]
    program, cells = found.model.program, Cells(found.shown, request.lang)
    steps = {
        node.cell.column: node.name
        for node in map(program.nodes.__getitem__, program.names("step"))
        if node.cell and node.cell[:2] == (name, label) and not (node.is_binding or node.about.helper)
    }
    picked = (program.repeats[name].summary or program.repeats[name].columns or tuple(steps)) if steps else ()
    entries = [found.shown.entries[steps[column]] for column in picked if column in steps]
    rows = [described(cells, entry) | valued_item(cells, entry) for entry in entries if entry.value is not None]
    return {"repeat": name, "label": label, "results": rows}


def _warning(notice: Notice, titles: Titles) -> Json:
    """Its `title` says in words what its `subject` says by name."""
    nodes, title = [titles.program.nodes[name] for name in notice.names], notice.subject
    if nodes:
        is_named_by_text = nodes[0].role == "check"
        items = [titles.of_item(node.cell.item) for node in nodes if node.cell]
        quantity = "" if is_named_by_text else nodes[0].about.title.get(titles.lang) or nodes[0].column_name
        title = ", ".join(filter(None, [quantity, *items[:_MOST_ITEMS], "…" if items[_MOST_ITEMS:] else ""]))
    return {"subject": notice.subject, "title": title, "text": titles.text(notice.text).get(titles.lang)}


def described(cells: Cells, entry: Entry) -> Json:
    return {
        "title": entry.about.title.get(cells.lang),
        "symbol": "" if entry.role == "check" or cells.goes_by_title(entry) else symbol_html(cells.symbol(entry)),
        "unit": cells.unit(entry),
    }


def valued_item(cells: Cells, entry: Entry) -> Json:
    is_check = entry.role == "check"
    state = "" if not is_check else "good" if entry.value else "warn" if entry.severity == "warn" else "bad"
    label = entry.cell.item if entry.cell else ""
    return {
        "name": CHECK * is_check + entry.name,
        "label": cells.trace.narrative.labels.get(label, Text(label)).get(cells.lang),
        "text": plain_inline(as_figure(cells.result(entry)), cells.lang),
        "state": state,
    }


def _computed(cells: Cells, pinned: Entry) -> str:
    return f"{cells.text(pinned.computed)} {cells.unit(pinned) if pinned.computed is not None else ''}".strip()


def _expected(model: Model, trace: Trace) -> tuple[dict[str, Message], tuple[Problem, ...]]:
    """How the run misses each expected value, and the faults in those, which do not stop it."""
    try:
        return {one.name: one.miss(trace) for one in expectations(model)}, ()
    except CalctraceError as error:
        return {}, error.problems
