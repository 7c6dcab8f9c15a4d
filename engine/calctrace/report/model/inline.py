"""A line of a document as plain text."""

import functools
import re

from calctrace.notation.printer import formula_text
from calctrace.notation.symbols import Symbol
from calctrace.report.model.document import Inline, Line, Math, Sign


def clean(text: str) -> str:
    """One line without control characters, which no format can carry and terminals obey."""
    return text if text.isprintable() else re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)


@functools.lru_cache(maxsize=4096)
def _spelt(symbol: Symbol) -> str:
    """An index that could be read as arithmetic gets brackets: t_(i−1)."""
    return str(symbol._replace(sub=f"({symbol.sub})") if re.search("[-−+/· ]", symbol.sub) else symbol)


def plain_inline(part: Inline, lang: str) -> str:
    if isinstance(part, Math):
        if lang not in part.texts:
            spelt = {key: _spelt(sign.symbol) for key, sign in part.signs.items()}
            text = formula_text(part.tree, spelt.__getitem__, lang=lang, pretty=True, called=spelt.get)
            part.texts[lang] = clean(text)
        return part.texts[lang]
    return clean(part if isinstance(part, str) else _spelt(part.symbol) if isinstance(part, Sign) else part.text)


def plain(line: Line, lang: str) -> str:
    return "".join(plain_inline(part, lang) for part in line)
