"""What a cell of a log looks like: a number, a time, a unit, or the heading of a column with a known job."""

import contextlib
import functools
import re

from calctrace.errors import InputError
from calctrace.notation.numbers import split_quantity
from calctrace.notation.units import Unit, parse_unit
from calctrace.studies.sources import split_heading, tidy

# Headings, in small letters with nothing between the words.
_JOBS = {
    job: re.compile(pattern)
    for job, pattern in {
        "time": r"(local|utc|source|event|sample)?(date(and)?)?(time(stamp|string)?|date|stamp)(utc|local)?|ts|dt"
        r"|(unix|epoch|posix|excel|serial)(time(stamp)?|date)?(m?s)?|time(stamp)?(unix|epoch)"
        r"|датаи?время|время|дата|меткавремени|zeit(stempel)?|datum|uhrzeit",
        "tag": r"(pi)?(tag|point|item|var|variable|signal|sensor|parameter|channel|node|attribute)(name|id|path)?"
        r"|name|(имя|код)?(тег|тэг|параметр|сигнал|датчик)а?|имя|переменная",
        "value": r"(var|tag|real|numeric|raw)?value|val|reading|pv|значение|показание|величина|wert",
        "unit": r"(eng(ineering)?)?units?(ofmeasure(ment)?)?|eu|egu|uom"
        r"|ед(иниц[аы])?(изм(ерения)?)?|размерность|einheit",
        "description": r"desc(ription|riptor)?|описание|наименование",
        "note": r"notes?|comments?|remarks?|label|case|примечание|комментарий",
        "limit": r"(eu|eng|scale|raw)?(min|max)(imum|eu)?|zero|span|range|(hi(gh)?|low?)(limit|range)?|limits?|decimals"
        r"|address|register|мин(имум)?|макс(имум)?|шкала|предел|адрес",
        "count": r"|n[or]?|num(ber)?|id|index|row|line|run|test|shift|unit|year|month|day|hour|minute|timems|ms"
        r"|milliseconds?|qualitydetail|n?пп|номер|смена|блок|год|месяц|день|сутки|час",
    }.items()
}
_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
_TIME = re.compile(r"(?:.*[\sT])?\d\d?:\d\d.{0,20}|\d{1,4}([-./ ])(?:\d\d?|[^\W\d]{3,9})\1\d{2,4}(?: ?г\.)?")
_NO_VALUE = re.compile(
    r"(?i)[-—–?*.x ]*|#.*|\[-\d+\].*|n/?a|nan|[-+]?inf.*|null|none|missing|н/?д|нет( данных)?|error|ошибка|обрыв|off"
    r"|bad(\W.*)?|no (good )?(data|sample|result).*|i/o timeout|(calc|comm) fail.*|shutdown|pt created|scan off"
    r"|intf shut|configure|not connect.*|out of serv.*|(over|under) ?range|останов.*"
)
_UNIT_SIGNS = re.compile(
    r"(?i)[°º].{0,4}|(deg|град)\W*\w?|(k?g|k?lb|k?p|[tlmf])p[hsmd]|(kg|k?lb|n?m3|кг|н?м3)_?(s|sec|hr?|min|с|ч)"
    r"|[km]{0,2}[as]cf[mhd]|\w+ (per|в) (s|sec|second|hr?|hour|min|minute|day|секунду|час)"
)
MULTIPLE = r"(?:thousands?|millions?|тыс|млн|[x×*] ?10+|1000+)\.?"
_SYMBOL = re.compile(r"\d+|(?![mм][23]$)[^\W\d]-?\d+|\w+[01]\d*|[A-Z]+-\d+|[A-Z]+\d\d+")
_PLAIN_WORDS = ("in", "at", "min", "day", "days", "hour", "hours", "year", "years", "second", "meter", "год", "час")


def is_headed(job: str, heading: str) -> bool:
    name = re.sub(r"\s*[\[(].*", "", split_heading(heading)[0])
    return bool(_JOBS[job].fullmatch(re.sub(r"[\W_]", "", name.casefold())))


def is_time(text: str) -> bool:
    return text[:40].strip()[:1].isalnum() and len(text) < 50 and bool(_TIME.fullmatch(text.strip()))


def is_number(text: str) -> bool:
    """With or without a unit. A tag such as 10LAB10CF001 is not one."""
    if _PLAIN.fullmatch(text):
        return True
    if re.match(r"[-+−–.,\s]*\d", text):
        with contextlib.suppress(InputError):
            rest = split_quantity(text)[1]
            return not rest or unit_in(rest) is not None
    return False


def is_reading(text: str) -> bool:
    return is_number(text) or (is_time(text) and sum(map(str.isalpha, text)) < 12)


def is_no_value(text: str) -> bool:
    """What loggers and spreadsheets write in place of a number."""
    return bool(_NO_VALUE.fullmatch(text.strip()))


def bare(text: str) -> str:
    """Without the brackets around it."""
    text = tidy(text)
    return text[1:-1].strip() if re.fullmatch(r"\[.*\]|\([^()]*\)", text) else text


@functools.lru_cache(maxsize=4096)
def unit_in(text: str) -> Unit | None:
    """The unit that the whole text spells. N/A is not newtons per ampere, nor t2 square tonnes."""
    if len(text) < 40 and not is_no_value(text) and not _SYMBOL.fullmatch(bare(text)):
        with contextlib.suppress(InputError):
            return unit if (unit := parse_unit(bare(text))).text else None
    return None


def is_surely_unit(text: str) -> bool:
    """A known unit that is not also a letter or an everyday word."""
    text = bare(text)
    return unit_in(text) is not None and (len(text) > 1 or text == "%") and text.casefold() not in _PLAIN_WORDS


def is_like_unit(text: str) -> bool:
    """That, or spelt as units are, though unknown."""
    text = bare(text)
    if is_surely_unit(text) or _UNIT_SIGNS.fullmatch(text):
        return True
    parts = re.fullmatch(rf"({MULTIPLE} )?([^\s/]{{1,8}})(?: ?/ ?(\S{{1,10}}))?", text, re.IGNORECASE)
    sides = [side for side in parts.groups()[1:] if side] if parts and (parts[1] or parts[3]) else []
    return not is_no_value(text) and any(unit_in(side) and side.casefold() not in ("in", "a") for side in sides)
