"""The report formats. Each one's module is loaded when it is asked for."""

import importlib
from os import PathLike
from pathlib import Path

from calctrace import collector
from calctrace.errors import InputError
from calctrace.notation.names import suggestion
from calctrace.read.about import digits_of
from calctrace.read.presentation import DETAILS, UNIT_SYSTEMS, Style
from calctrace.report.layouts.run import run_document
from calctrace.report.layouts.run_json import json_bytes, run_data
from calctrace.report.model.document import Document
from calctrace.trace import Trace
from calctrace.translation import LANGUAGES, Message

# Each of these modules has render(document) -> bytes.
_DOCUMENT_MODULES = {"text": "terminal", "md": "markdown", "html": "html", "docx": "word", "pdf": "pdf"}
DOCUMENT_FORMATS = tuple(_DOCUMENT_MODULES)
FORMATS = ("text", "json", "md", "html", "docx", "xlsx", "pdf")
BINARY_FORMATS = ("docx", "xlsx", "pdf")


@collector.paused()
def render_document(document: Document, format: str) -> bytes:
    data: bytes = importlib.import_module(f"calctrace.report.writers.{_DOCUMENT_MODULES[format]}").render(document)
    return data


def render(
    trace: Trace,
    format: str = "text",
    lang: str = "en",
    *,
    digits: int | None = None,
    detail: str | None = None,
    units: str | None = None,
    operand_units: bool | None = None,
    template: str | PathLike[str] | None = None,
) -> bytes:
    """The report of a run as the bytes of a file; the text formats are in UTF-8. The options go over the case's."""
    choices = [
        (format, FORMATS, Message('unknown format "{format}"', format=format)),
        (lang, LANGUAGES, Message('unknown language "{language}"', language=lang)),
        (detail or "working", DETAILS, Message('unknown detail "{detail}"', detail=detail)),
        (units or "spec", UNIT_SYSTEMS, Message('unknown units "{system}"', system=units)),
    ]
    for chosen, known, cause in choices:
        if chosen not in known:
            raise InputError(cause, suggestion(chosen, known))
    count = 0 if digits is None else digits_of(str(digits))
    style = Style(count, detail or "", units or "", operand_units, Path(template) if template else None)
    if format == "json":
        return json_bytes(run_data(trace, lang))
    if format == "xlsx":
        data: bytes = importlib.import_module("calctrace.report.writers.workbook").render(trace, lang)
        return data
    return render_document(run_document(trace, lang, style, folds=format == "html"), format)
