"""A user's own Word file as the start of a report: its styles, page, frame, header and footer."""

import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.oxml.ns import qn

from calctrace import limits
from calctrace.errors import InputError, Place
from calctrace.read.files import read_bytes
from calctrace.report.model.inline import clean
from calctrace.translation import Message

_MARK = "{report}"
_TYPES = "[Content_Types].xml"
# Sizes must be whole, but Google Docs writes the likes of w:left="1700.787".
_FRACTIONAL_SIZE = re.compile(
    rb"""(?P<before> (?: \sw:(?:w|h|left|right|top|bottom|start|end|header|footer|gutter|space|sz|pos
                              |before|after|line|firstLine|hanging)
                       | <w:(?:sz|szCs|spacing|position|kern|trHeight|defaultTabStop)\b[^<>]{0,80}?\sw:val ) =["'] )
    (?P<number> -?\d{1,9}\.\d+ (?:[eE]-\d+)? ) (?=["'])""",
    re.VERBOSE,
)


def opened(path: Path) -> Document:
    data, mend = read_bytes(path), Message("Save it from Word or LibreOffice as .docx or .dotx, without macros.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
            if sum(member.file_size for member in source.infolist()) > limits.TEMPLATE_BYTES:
                megabytes = limits.TEMPLATE_BYTES // 10**6
                cause = Message("the template unpacks to more than {megabytes} MB", megabytes=megabytes)
                raise InputError(cause, Message("Remove its pictures or its text."), Place(str(path)))
            for name in dict.fromkeys(source.namelist()):
                copy.writestr(name, _as_word_writes(name, source.read(name)))
        return docx.Document(stream)
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError, RuntimeError, EOFError, zipfile.zlib.error):  # type: ignore[attr-defined]
        raise InputError(Message("the template is not a Word document"), mend, Place(str(path))) from None


def _as_word_writes(name: str, content: bytes) -> bytes:
    if name == _TYPES:  # a .dotx differs from a .docx in this one word
        return content.replace(b"template.main+", b"document.main+")
    if name.startswith("word/") and name.endswith(".xml"):
        return _FRACTIONAL_SIZE.sub(lambda size: b"%b%d" % (size["before"], round(float(size["number"]))), content)
    return content


def cleared(file: Document) -> Any:
    """The element before which the report goes. The template's own text stays only around a paragraph `{report}`."""
    body = file.element.body
    end = body.get_or_add_sectPr()
    for paragraph in body.findall(qn("w:p")):
        if "".join(node.text or "" for node in paragraph.iter(qn("w:t"))).strip() == _MARK:
            for node in paragraph.iter(qn("w:t")):
                node.text = ""
            return paragraph
    if _MARK in "".join(node.text or "" for node in body.iter(qn("w:t"))):
        cause = Message("in the template, {mark} stands in a table or among other text", mark=_MARK)
        raise InputError(cause, Message("Give it a paragraph of its own, outside any table."))
    if len(file.sections) > 1:  # the last section may have its header and footer from an earlier one
        tags = (qn("w:headerReference"), qn("w:footerReference"))
        found = {(reference.tag, reference.get(qn("w:type"))): reference for reference in body.iter(*tags)}
        for index, reference in enumerate(found.values()):
            end.insert(index, reference)
    for element in [child for child in body if child is not end]:
        body.remove(element)
    return end


def fill(file: Document, fields: Mapping[str, str]) -> None:
    """Puts the title block in for {number}, {title} and the like, also where Word has split one between runs."""
    parts = (
        relation.target_part
        for relation in file.part.rels.values()
        if relation.reltype.endswith(("/header", "/footer"))
    )
    pattern = re.compile(rf"\{{({'|'.join(fields)})\}}")
    for root in (file.element.body, *(part.element for part in parts)):
        for paragraph in root.iter(qn("w:p")):
            nodes = [text for text in paragraph.iter(qn("w:t")) if next(text.iterancestors(qn("w:p"))) is paragraph]
            owners = [node for node in nodes for _ in node.text or ""]
            letters = [letter for node in nodes for letter in node.text or ""]
            matches = list(pattern.finditer("".join(letters)))
            for match in matches:
                letters[match.start() : match.end()] = [clean(fields[match[1]])] + [""] * (len(match[0]) - 1)
            for node in nodes if matches else ():
                node.text = "".join(letter for letter, owner in zip(letters, owners, strict=True) if owner is node)
                node.set(qn("xml:space"), "preserve")
