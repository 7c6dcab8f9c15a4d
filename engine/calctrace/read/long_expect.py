"""The case of an imported workbook has a line of `expect` for each cell, which a run has no use for.

Where every line under `expect:` is a plain name and value, nothing in them can be wrong to the reader of YAML, and
nothing else in the file can rest on them. They are then left until a command asks for them.
"""

import re
from typing import NamedTuple

_SECTION = re.compile(r"^expect: *\n((?:(?:[ #].*)?(?:\n|\Z))*)(?=\w|\Z)", re.MULTILINE)
_NUMBER = r"-?\d[\d.e+-]*"
_VALUE = rf'{_NUMBER}|absent|true|false|"[^"\\\n]*"|\{{value: {_NUMBER}, tolerance: {_NUMBER}\}}'
_PLAIN_LINE = re.compile(rf"^  (\w[\w.-]*(?: [\w.-]+)*): (?:{_VALUE})$", re.MULTILINE)
_IDLE_LINE = re.compile(r"^ *(?:#.*)?$", re.MULTILINE)
_MAY_BE_THOUSANDS = re.compile(r",\d{3}")  # every number of the file is evidence on what its commas mean
_FEWEST_LINES = 200


class Shortened(NamedTuple):
    text: str  # with blank lines in their place, so that all else keeps its position
    line: int  # of `expect:`


def without_long_expect(text: str) -> Shortened | None:
    section = _SECTION.search(text)
    if section is None or (breaks := section[1].count("\n")) < _FEWEST_LINES or _MAY_BE_THOUSANDS.search(text):
        return None
    names = _PLAIN_LINE.findall(section[1])
    if len(set(names)) + len(_IDLE_LINE.findall(section[1])) != breaks + 1:
        return None
    before, after = text[: section.start()], text[section.end() :]
    return Shortened(f"{before}expect: {{}}\n" + "\n" * breaks + after, before.count("\n") + 1)
