"""Columns that say whether a reading can be trusted."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc

from calctrace.batch.faults import fault
from calctrace.batch.looks import is_headed, is_number
from calctrace.studies.sheets.sheet import Cells, as_text
from calctrace.studies.sources import tidy
from calctrace.translation import NOTHING, Message

_SURE = r"(?:opc|data)?[ _]?qual(?:ity|ität)?(?:[ _]?(?:code|flag))?|qlty|qc|validity|(?:is[ _]?)?(?:valid|good)"
_SURE += r"|(?:is[ _]?)?questionable|(?:код |признак )?(?:качеств[оа]|достоверност[ьи])"
_MAYBE = r"q|status(?:[ _]?code)?|sts|state|flags?|статус|состояние"
_HEADING = re.compile(rf"(?i)(?:(.*?)[\W_]+)??(?:({_SURE})|({_MAYBE}))\W*(?:\d\W*)?")
_LEADING = re.compile(rf"(?i)(?:({_SURE})|(status|статус))(?: of)?[\W_]+(.*?)\W*")
_CAMEL = re.compile(r"(?<=[a-z\d])(?=Quality|Status)")
_GOOD = re.compile(r"(?:raw\W+|ihopc)?good.*|ok|g|valid|normal|gut|хорош.*|норм.*|достоверн.*|ок")
_BAD = re.compile(
    r"(?:raw\W+|ihopc)?(?:bad|uncertain).*|doubtful|questionable|suspect|invalid|not? ?good.*|no data|i/o timeout"
    r"|comm fail.*|schlecht|плох.*|недостовер.*|сомнит.*|неопредел.*|нет данных"
)
_OPC_GOOD = range(192, 220)  # OPC DA; 0 is bad there, but good in OPC UA and in Wonderware's Quality
_OPC = frozenset(map(str, (*range(36), *range(64, 96), *_OPC_GOOD)))
_YES, _NO = ("1", "true", "yes", "y", "да", "истина"), ("0", "false", "no", "n", "нет", "ложь", "")


@dataclass(frozen=True)
class Quality:
    index: int
    label: str
    good: frozenset[str] = frozenset()  # besides the words for it
    strict: bool = True  # whatever is not known as good is bad; otherwise only the words for bad are

    def passes(self, text: str) -> bool:
        text = _levelled(text)
        if text in self.good:
            return True
        return not _BAD.fullmatch(text) and (not self.strict or bool(_GOOD.fullmatch(text)))

    def verdicts(self, cells: Cells) -> Cells:
        """For each cell, the `fault` of a reading that it marks; null where that is good."""
        distinct = pc.dictionary_encode(as_text(cells))
        texts = distinct.dictionary.to_pylist()
        faults = [None if self.passes(text) else fault("quality", tidy(text)[:60]) for text in texts]
        return pa.array(faults, pa.binary()).take(distinct.indices)

    def doubt(self, sample: Sequence[str]) -> Message:
        """A warning where the codes are not those of OPC."""
        codes = sorted({_levelled(text) for text in sample if _levelled(text).isdigit()}, key=int)
        if not codes or (self.strict and any(map(self.passes, sample))):
            return NOTHING
        listed = ", ".join(codes[:6])
        if self.strict:
            return Message(
                '"{label}" has the codes {codes}, none of them known as good, so they count as bad. To say which are '
                'good, put "log: {{good: [CODE]}}" in the case.',
                label=self.label,
                codes=listed,
            )
        return Message(
            '"{label}" has the codes {codes}, none of them known as good, and they are not heeded. To say which are '
            'good, put "log: {{quality: {label}, good: [CODE]}}" in the case.',
            label=self.label,
            codes=listed,
        )


def _levelled(text: str) -> str:
    """192 for 192.0 and 0xC0."""
    text = unicodedata.normalize("NFKC", tidy(text)).casefold()
    if re.fullmatch(r"0x[0-9a-f]{1,8}", text):
        return str(int(text, 16))
    return match[1] if (match := re.fullmatch(r"0*([0-9]{1,12})(?:[.,]0*)?", text)) else text


def subject_of(label: str) -> str | None:
    """What a heading such as "FT-101.Quality" is the quality of; empty if it does not say, None if it is no such."""
    text = _CAMEL.sub(" ", tidy(label))
    if match := _HEADING.fullmatch(text):
        return match[1] or ""
    return match[3] if (match := _LEADING.fullmatch(text)) else None


def has_verdicts(label: str, sample: Sequence[str]) -> bool:
    """Whether the cells say Good and Bad and nothing else, whatever their heading."""
    texts = set(map(_levelled, sample)) - {""}
    return bool(texts) and not is_headed("note", label) and all(re.match("good|bad|uncertain", text) for text in texts)


def quality_column(
    index: int, label: str, sample: Sequence[str], good: Sequence[str], named: bool, is_tied: bool = True
) -> Quality | None:
    """`named`: the user said that this is one. `is_tied`: its heading speaks of the row, or of one of its columns.

    The quality of steam, as 0.97, is none, and nor is a heat Q.
    """
    texts, heading = set(map(_levelled, sample)), _CAMEL.sub(" ", tidy(label)).casefold()
    if not named and any(is_number(text) and not text.lstrip("-").isdigit() for text in texts):
        return None
    worded, faulted = any(map(_GOOD.fullmatch, texts)), any(map(_BAD.fullmatch, texts))
    listed, codes = set(map(_levelled, good)), {*map(str, _OPC_GOOD), *_YES[1:]}
    if "questionable" in heading:
        listed, codes = set(), set(_NO)
    elif re.search("valid|good|достоверн", heading):  # 1 is valid in WinCC
        codes |= set(_YES)
    codes = listed or codes
    is_sure = is_tied and bool(re.search(rf"(?:^|[\W_])(?:{_SURE})(?:$|[\W_])|[\W_]q$", heading))
    # 96 to 100 are no codes of OPC, but percents of dry steam.
    is_coded = any((text.isdigit() and not 96 <= int(text) <= 100) or text in (*_YES, *_NO[:-1]) for text in texts)
    is_known = ("192" in texts and texts - {""} <= _OPC) or bool(is_tied and texts & listed)
    strict = named or is_known or any(text.startswith("good") for text in texts)
    strict |= is_sure and (worded or faulted or is_coded)
    if (heading == "q" or not is_tied) and not (strict or faulted):
        return None
    if not (worded or texts & codes):  # a column that marks only what is wrong
        codes.add("")
    return Quality(index, tidy(label), frozenset(codes), strict)
