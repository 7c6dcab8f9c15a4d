"""YAML as a person lays it out. A cell's text is quoted wherever YAML could take it for anything else."""

import re
from collections.abc import Iterable, Mapping

from calctrace import limits
from calctrace.importing import terms
from calctrace.read.editing.spelling import scalar

_WIDTH = 120
# calctrace reads these as texts, but other readers of YAML would take them for truths, numbers or dates.
_NOT_TEXT = re.compile(r"(?i)y|n|yes|no|on|off|true|false|null|=|[-+.\d].*")


class Literal(str):
    """Written as it is: a number, a flag, or a list in brackets."""


def spelt(value: str | float | bool, in_brackets: bool = False) -> str:
    if isinstance(value, Literal):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        return terms.digits(value)
    text = value[: limits.TEXT_CHARACTERS]
    return scalar(text, in_brackets, style='"' if _NOT_TEXT.fullmatch(text) else "")


def key(name: str) -> str:
    return name if re.fullmatch(r"[1-9][0-9]*|y|n", name) else spelt(name, in_brackets=True)


def listed(values: Iterable[str | float | bool]) -> Literal:
    return Literal("[" + ", ".join(spelt(value, in_brackets=True) for value in values) + "]")


def braced(keys: Mapping[str, str | float | bool]) -> Literal:
    pairs = (f"{key(name)}: {spelt(value, in_brackets=True)}" for name, value in keys.items() if value != "")
    return Literal("{" + ", ".join(pairs) + "}")


class Lines:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def add(self, depth: int, text: str) -> None:
        self.lines.append("  " * depth + text if text else "")

    def pair(self, depth: int, name: str, value: str | float | bool) -> None:
        if value != "":
            self.add(depth, f"{key(name)}: {spelt(value)}")

    def entry(self, depth: int, name: str, keys: Mapping[str, str | float | bool], may_be_short: bool = True) -> None:
        """On one line if it fits."""
        short = f"{key(name)}: {braced(keys)}"
        if may_be_short and 2 * depth + len(short) <= _WIDTH:
            self.add(depth, short)
            return
        self.add(depth, f"{key(name)}:")
        for inner, value in keys.items():
            self.pair(depth + 1, inner, value)

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"
