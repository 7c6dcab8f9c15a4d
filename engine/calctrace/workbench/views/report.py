"""The report beside the form, and its plots. Of a long report, only the section that is being read is typeset."""

import base64
import json
from dataclasses import replace

from calctrace.report.formats import render_document
from calctrace.report.layouts.run import run_document
from calctrace.report.model.document import Block, Heading
from calctrace.report.writers.figures import figure_bytes
from calctrace.translation import Text
from calctrace.version import FORMAT
from calctrace.workbench.views.live import calculation
from calctrace.workbench.views.request import Json, Request

_LONG = 400  # quantities
_PLOT_WIDTH = 4.4  # inches: beside the key results, a page-wide plot would be too small to read


def report(request: Request) -> Json:
    """`section` is the number of a heading, from 0. Without it, the report is whole.

    A long one leaves out the folded full trace, which is five times its size. Follow and the download have that.
    """
    found, section = calculation(request), request.given.get("section")
    is_long = len(found.trace.entries) > _LONG
    document = found.plain_document if is_long else run_document(found.trace, request.lang, folds=True)
    contents = [[block.text, block.level] for block in document.blocks if isinstance(block, Heading)]
    if section is None or not is_long or not contents:
        section = None
    else:
        section = min(int(request.given["section"]), len(contents) - 1)
        document = replace(document, blocks=_section(document.blocks, section))
    html = render_document(document, "html").decode()
    return {"html": html, "contents": contents, "section": section, "long": is_long}


def _section(blocks: tuple[Block, ...], number: int) -> tuple[Block, ...]:
    """From a heading to the next one that does not follow it at once. The first has the title page too."""
    starts = [index for index, block in enumerate(blocks) if isinstance(block, Heading)]
    ends = [index for index in starts[number + 1 :] if not isinstance(blocks[index - 1], Heading)]
    return blocks[starts[number] if number else 0 : ends[0] if ends else len(blocks)]


def plots(request: Request) -> Json:
    found = []
    for plot in calculation(request).shown.plots:
        picture = base64.b64encode(figure_bytes(replace(plot, title=Text()), request.lang, "svg", _PLOT_WIDTH)).decode()
        found.append({"title": plot.title.get(request.lang), "image": f"data:image/svg+xml;base64,{picture}"})
    return {"plots": found}


def preview(request: Request) -> Json:
    """The report of a spec, for one of its cases or else for its defaults."""
    case, unsaved = request.given.get("case") or ".preview.yaml", dict(request.unsaved)
    if not request.given.get("case"):
        spec = json.dumps(str(request.path), ensure_ascii=False)
        unsaved[request.folder.path(case)] = f"format: {FORMAT}\nspec: {spec}\n".encode()
    with request.folder.reading(unsaved):
        return report(replace(request, given=request.given | {"file": case}))
