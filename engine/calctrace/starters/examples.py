"""The shipped cases that a user's own case can start from."""

import functools
import re
from pathlib import Path
from typing import NamedTuple

from calctrace.errors import InputError
from calctrace.notation.names import suggestion
from calctrace.read.editing.splices import remove
from calctrace.read.library import LIBRARY, path_from
from calctrace.starters.folding import folded_into
from calctrace.translation import Message

_CASES = LIBRARY.with_name("cases")


class Example(NamedTuple):
    spec: str  # a library id
    text: str


@functools.cache
def examples() -> dict[str, Example]:
    """By names such as boiler/drum-coal, each as it is shipped. An audit of a document is no place to start."""
    found = {}
    for path in sorted(_CASES.rglob("*.yaml")):
        texts = _lineage(path)
        if not re.search(r"(?m)^printed:", texts[0]):
            spec = next(filter(None, (_value_of("spec", text) for text in texts)))
            found[path.relative_to(_CASES).with_suffix("").as_posix()] = Example(spec, texts[0])
    return found


def example(name: str) -> Example:
    """As one file, with the cases that it extends written in. Its expected results would fail at the first edit."""
    whole = [known for known in examples() if name in (known, Path(known).name)]
    if len(whole) != 1:
        raise InputError(Message('there is no example "{name}"', name=name), suggestion(name, whole or examples()))
    text = functools.reduce(folded_into, reversed(_lineage(_CASES / f"{whole[0]}.yaml")))
    return Example(examples()[whole[0]].spec, remove(text, ["expect"]))


def _lineage(path: Path) -> list[str]:
    """The text of a case, of the one that it extends, and so on."""
    text = path.read_text(encoding="utf-8")
    base = _value_of("extends", text)
    return [text, *_lineage(path_from(path.parent, base))] if base else [text]


def _value_of(key: str, text: str) -> str:
    """Parsing every example would hold up the first page."""
    found = re.search(rf"(?m)^{key}: *(\S+)", text)
    return found[1] if found else ""
