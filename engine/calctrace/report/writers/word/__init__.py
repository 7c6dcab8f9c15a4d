"""A document as a Word file, with equations that can be edited."""

import io
import re
import zipfile
from typing import Any

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from calctrace.report.model.document import Document
from calctrace.report.writers.pictures import Picture
from calctrace.report.writers.typeset.pages import Medium, set_pages
from calctrace.report.writers.word import styles, template
from calctrace.report.writers.word.body import Body, paragraph, text_run

_MATH_POINTS = 12  # LibreOffice 7 sets every equation at this size, whatever the text's
_POINTS_PER_MM = 72 / 25.4


def render(document: Document) -> bytes:
    file = template.opened(document.template) if document.template else styles.blank()
    end = template.cleared(file)
    template.fill(file, {"title": document.title, **document.fields})
    styles.describe(file, document.title, document.lang)
    ids, size, width = styles.completed(file), styles.table_points(file), _text_width(file, end)
    size *= styles.breadth(file)
    pages = set_pages(document, Medium(width * _POINTS_PER_MM / size, "png", max(1, _MATH_POINTS / size)))
    body = Body(pages, size)

    def append(xml: str) -> None:
        xml = re.sub(r'(<w:(?:p|r|tbl)Style w:val=")(\w+)', lambda match: match[1] + ids[match[2]], xml)
        for element in list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>")):
            end.addprevious(element)

    append(paragraph(text_run(pages.title), "Title"))
    for part in pages.parts:
        if isinstance(part, Picture):
            end.addprevious(_picture(file, part, width))
            append(paragraph(text_run(part.caption), "Caption", "center"))
        else:
            append("".join(body.part(part)))
    return _saved(file)


def _text_width(file: WordFile, end: Any) -> float:
    """In millimetres, in the section that the report goes in."""
    page = file.sections[len(end.xpath("preceding-sibling::w:p/w:pPr/w:sectPr"))]
    if not page.page_width:
        return 165
    margins = sum(margin.mm if margin is not None else 25 for margin in (page.left_margin, page.right_margin))
    return max(100, page.page_width.mm - margins - (page.gutter.mm if page.gutter else 0))


def _picture(file: WordFile, picture: Picture, room: float) -> Any:
    holder = file.add_paragraph()
    holder.alignment, holder.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
    holder.paragraph_format.first_line_indent = Mm(0)
    shape = holder.add_run().add_picture(io.BytesIO(picture.data), width=Mm(min(picture.width, room)))
    next(shape._inline.iter(qn("wp:docPr"))).set("descr", picture.caption)
    return holder._p


def _saved(file: WordFile) -> bytes:
    """python-docx stamps each member of the archive with the time, so it is packed again."""
    stamped, plain = io.BytesIO(), io.BytesIO()
    file.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as archive:
        for name in source.namelist():
            archive.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
