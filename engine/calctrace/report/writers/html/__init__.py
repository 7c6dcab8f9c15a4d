"""A document as one HTML file, with no script and nothing to fetch."""

import base64
import re
from collections.abc import Iterator
from html import escape
from importlib.resources import files

from calctrace.report.model.document import Document, Sign
from calctrace.report.model.inline import plain
from calctrace.report.writers.html.mathml import data_name, mathml
from calctrace.report.writers.pictures import Picture
from calctrace.report.writers.typeset.boxes import symbol_run
from calctrace.report.writers.typeset.grids import Grid, GridRow
from calctrace.report.writers.typeset.lines import Equation, Lines, Span
from calctrace.report.writers.typeset.pages import (
    Contents,
    Fold,
    Items,
    Medium,
    Pages,
    Part,
    Passage,
    Section,
    set_pages,
)
from calctrace.translation import Message

_FEEDS, _FULL_TRACE = Message("Feeds"), Message("Full trace")
_PAGE = 54  # ems of a table's type, on screen and on A4: see report.css
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def render(document: Document) -> bytes:
    return "\n".join(_Writer(set_pages(document, Medium(_PAGE, "svg", unfolds=True))).file()).encode()


def _id(anchor: str) -> str:
    """A name as an id that needs no escaping, and that no section has."""
    return "q-" + re.sub(r"[^\w.]", lambda match: f"-{ord(match[0]):x}-", anchor)


class _Writer:
    def __init__(self, pages: Pages) -> None:
        self.pages = pages
        self._placed: set[str] = set()

    def file(self) -> Iterator[str]:
        pages, title = self.pages, escape(self.pages.title)
        yield f'<!DOCTYPE html>\n<html lang="{pages.lang}">\n<head>\n<meta charset="utf-8">'
        yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        yield f'<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>{title}</title>'
        yield f"<style>\n{files(__name__).joinpath('report.css').read_text('utf-8')}</style>\n</head>\n<body>"
        yield f"<main>\n<h1>{title}</h1>"
        first = next((part for part in pages.parts if isinstance(part, Contents | Section)), None)
        closing = ""
        for part in pages.parts:
            if part is first:
                yield from self._contents(on_paper=isinstance(part, Contents))
            if isinstance(part, Section) and part.level == 1:
                yield f"{closing}<section>"
                closing = "</section>"
            yield from self._part(part)
        yield f"{closing}</main>\n</body>\n</html>\n"

    def _contents(self, on_paper: bool) -> Iterator[str]:
        yield "<nav>" if on_paper else '<nav class="screen">'
        heading = Message("Contents").get(self.pages.lang)
        yield f"<b>{heading}</b>\n<ul>"
        for section in self.pages.sections:
            yield f'<li class="level{section.level}"><a href="#{section.id}">{escape(section.text)}</a></li>'
        yield "</ul>\n</nav>"

    def _part(self, part: Part) -> Iterator[str]:
        match part:
            case Section():
                yield f'<h{part.level + 1} id="{part.id}">{escape(part.text)}</h{part.level + 1}>'
            case Passage():
                yield f'<div class="passage">{self._lines(part.lines)}</div>'
            case Items():
                yield from ("<ul>", *(f"<li>{self._lines(item)}</li>" for item in part.items), "</ul>")
            case Grid():
                yield from self._table(part)
            case Picture():
                source, caption = base64.b64encode(part.data).decode(), escape(part.caption)
                kind, share = part.format.replace("svg", "svg+xml"), part.width / 1.8
                yield f'<figure><img alt="{caption}" style="width:{share:.0f}%"'
                yield f'src="data:image/{kind};base64,{source}">'
                yield f"<figcaption>{caption}</figcaption></figure>"
            case Fold():
                yield f"<details><summary>{escape(part.title)}</summary>"
                yield from (line for inner in part.parts for line in self._part(inner))
                yield "</details>"

    def _table(self, grid: Grid) -> Iterator[str]:
        total = sum(grid.widths)
        yield f'<table style="width:{min(100, 100 * total / _PAGE):.1f}%">'
        columns = "".join(f'<col style="width:{100 * width / total:.1f}%">' for width in grid.widths)
        yield f"<colgroup>{columns}</colgroup>"
        if any(grid.heads):
            yield f"<thead><tr>{''.join(f'<th>{self._lines(head)}</th>' for head in grid.heads)}</tr></thead>"
        yield from (self._row(row, grid.roles) for row in grid.rows)
        yield "</table>"

    def _row(self, row: GridRow, roles: tuple[str, ...]) -> str:
        """A body of its own keeps a row on one page with the formulas under it."""
        contents = [self._lines(lines) for lines in row.cells]
        below = self._lines(row.under)
        if more := self._lines(row.more) + self._feeds(row.feeds):
            hint = _FULL_TRACE.get(self.pages.lang)
            more = f'<details class="more"><summary title="{hint}" aria-label="{hint}"></summary>{more}</details>'
        if below:
            below += more
        else:
            contents[next((roles.index(role) for role in ("formula", "remark") if role in roles), 0)] += more
        fresh = [anchor for anchor in dict.fromkeys(row.anchors) if anchor not in self._placed]
        self._placed.update(fresh)
        contents[0] = "".join(f'<span id="{_id(anchor)}"></span>' for anchor in fresh[1:]) + contents[0]
        cells = "".join(
            f'<td class="{escape(role)}">{content}</td>' for role, content in zip(roles, contents, strict=True)
        )
        under = f'<tr><td class="under" colspan="{len(roles)}">{below}</td></tr>' if below else ""
        attributes = (f' id="{_id(fresh[0])}"' if fresh else "") + ' class="long"' * row.may_split
        attributes += data_name(row.anchors[0] if row.anchors else "")
        return f"<tbody{attributes}><tr>{cells}</tr>{under}</tbody>"

    def _feeds(self, feeds: tuple[Sign, ...]) -> str:
        signs = ", ".join(self._span(Span(symbol_run(sign.symbol), target=sign.target)) for sign in feeds)
        return f'<p class="feeds">{_FEEDS.get(self.pages.lang)}: {signs}</p>' if feeds else ""

    def _lines(self, lines: Lines) -> str:
        return "".join(
            f'<p class="equation{" continued" * line.continued}">{mathml(line.run, self._link)}</p>'
            if isinstance(line, Equation)
            else f"<p>{''.join(map(self._span, line.spans))}</p>"
            for line in lines
        )

    def _span(self, span: Span) -> str:
        inner = escape(span.content) if isinstance(span.content, str) else mathml(span.content, self._link)
        attributes = f' class="{escape(span.style)}"' * bool(span.style) + data_name(span.name)
        return self._link(f"<span{attributes}>{inner}</span>" if attributes else inner, span.target)

    def _link(self, inner: str, target: str) -> str:
        if (row := self.pages.defined.get(target)) is None:
            return inner
        hint = " ".join(plain(line, self.pages.lang) for cell in row.cells[:1] for line in cell)
        return f'<a href="#{_id(target)}" title="{escape(hint)}"{data_name(target)}>{inner}</a>'
