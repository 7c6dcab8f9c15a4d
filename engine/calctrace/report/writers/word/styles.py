"""The styles that a report needs of a Word file, and the file that it is written into where it has no template."""

from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from calctrace.report.model.inline import clean

COLOURS = {"muted": "565F6A", "good": "17692F", "bad": "B3201A", "warn": "8F5200", "factor": "7A3E9D"}
_TABLE_POINTS = 9
# Parts of python-docx's template that say nothing true of a report: a preview, statistics, a second copy of the styles.
_UNWANTED = ("thumbnail", "extended-properties", "stylesWithEffects", "customXml")
_FONT = "Times New Roman"
_TABLE_STYLE = "table text"  # not a message
_LANGUAGES = {"en": "en-GB", "ru": "ru-RU"}
# name: (size, bold, space before, space after), in points
_PARAGRAPHS = {
    "Normal": (10.5, False, 0, 3),
    "Title": (16, True, 0, 8),
    "Heading 1": (13, True, 12, 4),
    "Heading 2": (11, True, 8, 3),
    "Caption": (10, False, 2, 8),
    "TOC Heading": (13, True, 12, 4),
    "toc 1": (10, False, 0, 0),
    "Table Text": (_TABLE_POINTS, False, 1, 1),
    "Table Formula": (10, False, 2, 2),
    "Table Head": (7.5, True, 1, 1),
    "Table Gap": (4, False, 0, 0),
}
_LISTS = ("List Bullet", "List Continue")
_CHARACTERS = ("Strong", "Muted", "Good", "Bad", "Warn")


def blank() -> Document:
    """A4 with page numbers."""
    file = docx.Document()
    for name in _PARAGRAPHS.keys() & {style.name for style in file.styles}:
        _set_paragraph(file, name, _FONT)
    _tidy(file)
    page = file.sections[0]
    page.page_width, page.page_height, page.footer_distance = Mm(210), Mm(297), Mm(9)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(10), Mm(15), Mm(18)
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    return file


def completed(file: Document) -> dict[str, str]:
    """Adds the styles that the file lacks, and gives the id of each: a localised Word has ids of its own."""
    styles, ids = file.styles, {}
    for name in (*_PARAGRAPHS, *_LISTS, *_CHARACTERS, "Table Grid"):
        style = next((known for known in styles if (known.name or "").casefold() == name.casefold()), None)
        ids[name.replace(" ", "")] = escape((style or _added(file, name)).style_id, {'"': "&quot;"})
    return ids


def table_points(file: Document) -> float:
    size = next(style for style in file.styles if (style.name or "").casefold() == _TABLE_STYLE).font.size
    return min(14.0, max(6.0, size.pt)) if size else _TABLE_POINTS


def breadth(file: Document) -> float:
    """Widths are estimated for Times; a template's face may be as wide as Arial."""
    faces = (
        style.font.name
        for name in (_TABLE_STYLE, "normal")
        for style in file.styles
        if (style.name or "").casefold() == name
    )
    return 1.0 if next(filter(None, faces), "") == _FONT else 1.15


def _added(file: Document, name: str) -> Any:
    styles: Any = file.styles
    if name in _CHARACTERS:
        style = styles.add_style(name, WD_STYLE_TYPE.CHARACTER)
        style.font.bold = name in ("Bad", "Strong") or None
        if colour := COLOURS.get(name.lower()):
            style.font.color.rgb = RGBColor.from_string(colour)
        return style
    if name == "Table Grid":
        return styles.add_style(name, WD_STYLE_TYPE.TABLE, builtin=True)
    style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("Table"))
    style.base_style = styles.default(WD_STYLE_TYPE.PARAGRAPH) if name != "Normal" else None
    style.paragraph_format.first_line_indent = Pt(0)
    if name in _LISTS:
        style.paragraph_format.left_indent = Pt(18)
        return style
    _set_paragraph(file, name)
    style.paragraph_format.alignment = WD_ALIGN_PARAGRAPH.LEFT
    if name.startswith("Heading"):
        style.paragraph_format.keep_with_next = True
        style.element.pPr.append(parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{int(name[-1]) - 1}"/>'))
    return style


def _set_paragraph(file: Document, name: str, font: str | None = None) -> None:
    style: Any = file.styles[name]
    size, bold, before, after = _PARAGRAPHS[name]
    for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):  # python-docx's theme fonts and colours
        inherited.getparent().remove(inherited)
    style.font.name, style.font.size, style.font.bold = font, Pt(size), bold
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1


def describe(file: Document, title: str, lang: str) -> None:
    about = file.core_properties
    about.title, about.language, about.author, about.comments = clean(title)[:255], _LANGUAGES[lang], "", ""
    for stamp in about._element.xpath("dcterms:created | dcterms:modified"):
        stamp.getparent().remove(stamp)
    for default in file.styles.element.xpath("w:docDefaults//w:lang"):
        default.set(qn("w:val"), _LANGUAGES[lang])


def _tidy(file: Document) -> None:
    for mode in file.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    for zoom in file.settings.element.xpath("w:zoom"):  # the schema requires what the template leaves out
        zoom.set(qn("w:percent"), "100")
    for relations in (file.part.package.rels, file.part.rels):
        for key in [key for key, relation in relations.items() if relation.reltype.endswith(_UNWANTED)]:
            del relations[key]
