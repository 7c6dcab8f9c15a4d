"""A line of a document as plain text."""

import re

from calctrace.notation.printer import formula_text
from calctrace.report.document import Inline, Line, Math, Sign


def clean(text: str) -> str:
    """One line without control characters, which no format can carry and terminals obey."""
    return re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)


def plain_inline(part: Inline, lang: str) -> str:
    if isinstance(part, Math):
        signs = part.signs
        return clean(formula_text(part.tree, lambda name: str(signs[name].symbol), lang=lang, pretty=True))
    return clean(part if isinstance(part, str) else str(part.symbol) if isinstance(part, Sign) else part.text)


def plain(line: Line, lang: str) -> str:
    return "".join(plain_inline(part, lang) for part in line)
