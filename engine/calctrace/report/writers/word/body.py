"""Paragraphs and tables as WordprocessingML. Elements stand in the schema's order, on which Word insists."""

from collections.abc import Iterator
from xml.sax.saxutils import escape

from calctrace.report.writers.typeset.boxes import Atom, Fenced, Linked, Run, Scripts, is_flat
from calctrace.report.writers.typeset.grids import PADDING, Grid, GridRow
from calctrace.report.writers.typeset.lines import Equation, Lines, Span
from calctrace.report.writers.typeset.pages import Contents, Fold, Items, Pages, Passage, Section
from calctrace.report.writers.word.omml import omml
from calctrace.translation import Message

_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_ALIGNED = {"symbol": "center", "unit": "center", "number": "right"}


def paragraph(content: str, style: str, align: str = "", indent: int = 0, keep: bool = False) -> str:
    properties = f'<w:pStyle w:val="{style}"/>' + "<w:keepNext/>" * keep
    properties += f'<w:ind w:left="{indent}"/>' * bool(indent) + f'<w:jc w:val="{align}"/>' * bool(align)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def text_run(text: str, properties: str = "") -> str:
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


class Body:
    def __init__(self, pages: Pages, table_points: float) -> None:
        self.pages, self._em = pages, round(table_points * 20)  # in twentieths of a point
        names = [*(f"#{section.id}" for section in pages.sections), *(f"={anchor}" for anchor in pages.defined)]
        self._bookmarks = {name: number for number, name in enumerate(names)}
        self._unplaced = dict(self._bookmarks)

    def part(self, part: Section | Contents | Passage | Items | Grid | Fold) -> Iterator[str]:
        match part:
            case Section():
                yield paragraph(self._bookmark(f"#{part.id}") + text_run(part.text), f"Heading{part.level}")
            case Contents():
                yield from self._contents()
            case Passage():
                yield self._lines(part.lines, "Normal", keep=part.leads)
            case Items():
                for item in part.items:
                    yield self._lines(item[:1], "ListBullet") + self._lines(item[1:], "ListContinue")
            case Grid():
                yield self._table(part)
                yield paragraph("", "TableGap")  # Word joins two tables that touch

    def _contents(self) -> Iterator[str]:
        """A field of links with no page numbers, which only Word's own layout could supply."""
        yield paragraph(text_run(Message("Contents").get(self.pages.lang)), "TOCHeading")
        begin, middle, end = (f'<w:r><w:fldChar w:fldCharType="{at}"/></w:r>' for at in ("begin", "separate", "end"))
        links = [
            self._link(text_run(section.text), f"#{section.id}")
            for section in self.pages.sections
            if section.level == 1
        ]
        links[0] = rf'{begin}<w:r><w:instrText>TOC \o "1-1" \h \n</w:instrText></w:r>{middle}{links[0]}'
        links[-1] += end
        yield from (paragraph(link, "toc1") for link in links)

    def _bookmark(self, name: str) -> str:
        if (number := self._unplaced.pop(name, None)) is None:
            return ""
        return f'<w:bookmarkStart w:id="{number}" w:name="_Ref{number}"/><w:bookmarkEnd w:id="{number}"/>'

    def _link(self, runs: str, name: str) -> str:
        number = self._bookmarks.get(name)
        return runs if number is None else f'<w:hyperlink w:anchor="_Ref{number}">{runs}</w:hyperlink>'

    def _table(self, grid: Grid) -> str:
        widths = [round(width * self._em) for width in grid.widths]
        margins = "".join(f'<w:{side} w:w="{PADDING * self._em:.0f}" w:type="dxa"/>' for side in ("left", "right"))
        shade = '<w:shd w:val="clear" w:color="auto" w:fill="EEF1F5"/><w:vAlign w:val="center"/>'
        heads = (
            _cell(self._lines(head, "TableHead", "center", keep=True), width, shade)
            for head, width in zip(grid.heads, widths, strict=True)
        )
        columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>' for side in _SIDES)
        head = f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{''.join(heads)}</w:tr>" * any(grid.heads)
        return (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f"<w:tblBorders>{borders}</w:tblBorders>"
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
            f"<w:tblGrid>{columns}</w:tblGrid>{head}"
            f"{''.join(xml for row in grid.rows for xml in self._rows(row, grid.roles, widths))}</w:tbl>"
        )

    def _rows(self, row: GridRow, roles: tuple[str, ...], widths: list[int]) -> Iterator[str]:
        marks = "".join(self._bookmark(f"={anchor}") for anchor in row.anchors)
        cells: list[str] = []
        for lines, role, width in zip(row.cells, roles, widths, strict=True):
            content = self._lines(lines, "TableText", _ALIGNED.get(role, ""), keep=bool(row.under))
            cells.append(_cell(content, width, _dotted("bottom") * bool(row.under), "" if cells else marks))
        yield _row("".join(cells), row.may_split)
        if row.under:
            span = f'<w:gridSpan w:val="{len(widths)}"/>{_dotted("top")}'
            yield _row(_cell(self._lines(row.under, "TableText", indent=self._em), sum(widths), span), row.may_split)

    def _lines(self, lines: Lines, style: str, align: str = "", indent: int = 0, keep: bool = False) -> str:
        paragraphs = []
        for line in lines:
            if isinstance(line, Equation):  # a display equation, as Word shrinks the fractions of one in a sentence
                side = align or "left"
                content = (
                    f'<m:oMathPara><m:oMathParaPr><m:jc m:val="{side}"/></m:oMathParaPr>{omml(line.run)}</m:oMathPara>'
                )
                hang = self._em * line.continued * (1 if style.startswith("Table") else 3)
                paragraphs.append(
                    paragraph(content, style.replace("TableText", "TableFormula"), side, indent + hang, keep)
                )
            else:
                paragraphs.append(paragraph("".join(map(self._span, line.spans)), style, align, indent, keep))
        return "".join(paragraphs)

    def _span(self, span: Span) -> str:
        if isinstance(span.content, str):
            runs = text_run(span.content, f'<w:rStyle w:val="{span.style.capitalize()}"/>' * bool(span.style))
        elif not is_flat(span.content):
            return omml(span.content)
        else:
            runs = _symbol(span.content)
        return self._link(runs, f"={span.target}")


def _symbol(run: Run, shift: str = "") -> str:
    runs = []
    for box in run:
        if isinstance(box, Scripts):
            runs += [_symbol(box.base), _symbol(box.sub, "subscript"), _symbol(box.sup, "superscript")]
        elif isinstance(box, Fenced):
            runs.append(_symbol((Atom(box.left), *box.inner, Atom(box.right)), shift))
        elif isinstance(box, Linked):
            runs.append(_symbol(box.inner, shift))
        elif isinstance(box, Atom):
            text = f" {box.text}\u00a0" if box.kind == "operator" and not shift else box.text
            look = "<w:i/>" * (box.kind == "variable") + '<w:sz w:val="20"/>'
            look += '<w:u w:val="single"/>' * (box.kind == "factor") + f'<w:vertAlign w:val="{shift}"/>' * bool(shift)
            runs.append(text_run(text, look))
    return "".join(runs)


def _dotted(side: str) -> str:
    return f'<w:tcBorders><w:{side} w:val="dotted" w:sz="4" w:space="0" w:color="auto"/></w:tcBorders>'


def _cell(paragraphs: str, width: int, properties: str, bookmarks: str = "") -> str:
    paragraphs = (paragraphs or paragraph("", "TableText")).replace("</w:pPr>", "</w:pPr>" + bookmarks, 1)
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>'


def _row(cells: str, may_split: bool) -> str:
    return f"<w:tr>{'<w:trPr><w:cantSplit/></w:trPr>' * (not may_split)}{cells}</w:tr>"
