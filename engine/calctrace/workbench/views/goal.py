"""Goal seek in the page: the answer as a sentence, a plot of how the result meets its target, and the report."""

from dataclasses import replace

import numpy as np

from calctrace.evaluate.tracing.plots import axis_title
from calctrace.notation.numbers import REPORT_DIGITS, format_number
from calctrace.read.case import read_case
from calctrace.report.layouts.run import run_document
from calctrace.report.model.document import Document, Figure, Paragraph
from calctrace.studies.goal import seek
from calctrace.studies.varying import Varying
from calctrace.trace import Line, Plot
from calctrace.translation import Message, Text
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.titling import Titles

_GOAL_DIGITS = 8  # that the value has in the case, so that it meets the target there too
_POINTS = 26  # of the plot


def goal_study(request: Request) -> tuple[Document, Json]:
    given, lang, case = request.given, request.lang, read_case(request.path)
    name, between = given["unknown"], (given["low"], given["high"])
    trace = seek(case, name, (given["target"], given["value"]), between)
    varying = Varying(case, name, given["target"], between)
    unknown, result, model = varying.unknown, varying.result, varying.machine.model
    titles = Titles(case, model.method, model.program, lang)
    value, target = trace[name], result.domain.convert(result.name, given["value"]).value
    assert isinstance(value, float)
    text = f"{format_number(value, REPORT_DIGITS, lang)} {unknown.domain.unit.label.get(lang)}".strip()
    aim = f"{format_number(target, lang=lang)} {result.domain.unit.label.get(lang)}".strip()
    sentence = Message(
        "{unknown}: {value}. Then “{result}” is {aim}.",
        result=titles.of(result) or result.name,
        aim=aim,
        unknown=titles.of(unknown) or name,
        value=text,
    ).get(lang)
    entry = trace.entries[name]
    entry = replace(entry, about=replace(entry.about, note=titles.text(entry.about.note)))
    warnings = tuple(notice._replace(text=titles.text(notice.text)) for notice in trace.warnings)
    trace = replace(trace, entries={**trace.entries, name: entry}, notes=trace.notes[:-1], warnings=warnings)
    document = run_document(trace, lang)
    opening = (Paragraph((sentence,)), Figure(_plot(varying, titles, value, target)))
    found = {
        "name": name,
        "title": titles.of(unknown),
        "text": text,
        "sentence": sentence,
        "warnings": [notice.text.get(lang) for notice in warnings if notice.subject == name],
        "value": format_number(value, _GOAL_DIGITS),
        "unit": unknown.domain.unit.text,
    }
    return replace(document, blocks=(*opening, *document.blocks)), {"found": found}


def _plot(varying: Varying, titles: Titles, value: float, target: float) -> Plot:
    unknown, result = varying.unknown, varying.result
    along = np.union1d(np.linspace(varying.low[0], varying.high[0], _POINTS), [value])
    with np.errstate(all="ignore"):
        values = varying.curve()(along, 0)
    title = Text(titles.of(result) or result.name)
    return Plot(
        name=result.name,
        title=title,
        note=Text(),
        x_title=axis_title(Text(titles.of(unknown) or unknown.name), unknown.domain.unit),
        y_title=result.domain.unit.label,
        x=tuple(along.tolist()),
        lines=(Line(title, tuple(None if np.isnan(y) else y for y in values.tolist())),),
        levels=((Message("Target"), target),),
        points=((Message("Found"), value, target),),
    )
