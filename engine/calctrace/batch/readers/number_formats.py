"""What a spreadsheet's cell says, given its number format."""

import datetime
import functools
import operator
import re

from calctrace.batch.looks import is_surely_unit, unit_in
from calctrace.studies.sheets.sheet import Stored, duration_text

# Quoted text, an escaped sign, a sign's width of space, a filling sign, a colour or a condition, or any other sign.
_PIECES = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *([-+]?\d*\.?\d+(?:[eE][-+]?\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_Section = tuple[str, float, bool, str]  # a comparison and its bound, whether it shows per cent, and its unit


def cell_text(cell: Stored) -> str:
    """At full precision."""
    value, shown = cell
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    if isinstance(value, datetime.timedelta):
        return duration_text(value)
    if not isinstance(value, int | float):
        return str(value)
    percent, unit = _shown_as(value, shown)
    if percent:  # shown as 0.5%, kept as 0.005
        return f"{value * 100:.15g}%"
    if abs(value) < 1e15 and value == int(value):
        return f"{int(value):0{len(shown) if set(shown) == {'0'} else 1}d}{unit}"
    return f"{value}{unit}"


def _shown_as(value: float, shown: str) -> tuple[bool, str]:
    """Whether the format's section for `value` shows per cent, and its unit."""
    for comparison, bound, percent, unit in _sections(shown):
        if not comparison or _TESTS[comparison](value, bound):
            return percent, unit
    return False, ""


@functools.lru_cache(maxsize=1024)
def _sections(shown: str) -> list[_Section]:
    """Unless they state conditions, they are for positive numbers, negative ones and zero."""
    parts: list[list[str]] = [[]]
    for piece in _PIECES.findall(shown):
        if piece == ";":
            parts.append([])
        else:
            parts[-1].append(piece)
    parts = [part for part in parts[:3] if "@" not in part]
    usual = {2: [">=", ""], 3: [">", "<", ""]}.get(len(parts), [""])
    sections = []
    for part, test in zip(parts, usual, strict=False):
        stated = next(filter(None, map(_CONDITION.fullmatch, part)), None)
        test, bound = (stated[1], float(stated[2])) if stated else (test, 0.0)
        sections.append((test, bound, "%" in part, _unit(part)))
    return sections


def _unit(part: list[str]) -> str:
    """That of `0.0" kg/s"`. After a comma that divides by 1000, it is not the unit of the number that is kept."""
    last = max((at for at, piece in enumerate(part) if piece in "0#?"), default=len(part))
    after = part[last + 1 :]
    text = "".join(piece.strip('"').removeprefix("\\") for piece in after if piece[0] not in "_*[").strip()
    is_unit = is_surely_unit(text) or (text in ("K", "К") and unit_in(text) is not None)
    return f" {text}" if is_unit and text != "%" and "," not in after else ""
