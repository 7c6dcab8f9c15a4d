"""The parts of a typeset formula, and about how wide they are. Widths are in ems."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calctrace.notation.symbols import Symbol, derivative_parts
from calctrace.report.model.inline import clean


@dataclass(frozen=True, slots=True)
class Atom:
    text: str
    kind: str = "text"  # text (upright), variable, number, factor, operator, or a style of document.Styled
    name: str = ""  # the quantity whose value it is


@dataclass(frozen=True, slots=True)
class Scripts:
    base: Run
    sub: Run = ()
    sup: Run = ()


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Run
    below: Run


@dataclass(frozen=True, slots=True)
class Root:
    inner: Run


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with what they hold."""

    inner: Run
    left: str = "("
    right: str = ")"


@dataclass(frozen=True, slots=True)
class Cases:
    rows: tuple[Run, ...]


@dataclass(frozen=True, slots=True)
class Linked:
    inner: Run
    target: str


Box = Atom | Scripts | Fraction | Root | Fenced | Cases | Linked
Run = tuple[Box, ...]
SCRIPT_SIZE = 0.72


@lru_cache(maxsize=4096)
def symbol_run(symbol: Symbol) -> Run:
    """One letter is italic; a word such as Re, and every index, is upright. Δt″ is three atoms."""
    base, sub, sup = map(clean, symbol)
    if base.startswith("∂") and len(base) > 1:
        pieces = ((Atom(mark), *symbol_run(variable), Atom(power)) for mark, variable, power in derivative_parts(base))
        run = tuple(box for piece in pieces for box in piece if box != Atom(""))
        return (Scripts((Fenced(run),), (Atom(sub),)),) if sub else run
    if len(base) > 1 and base.endswith("⁰"):
        base, sup = base[:-1], "0" + sup
    stem = base.rstrip("′″") or base
    prefix = stem[:-1] if stem[:-1] in ("Δ", "δ", "Σ") else ""
    core = stem.removeprefix(prefix)
    atoms = (Atom(prefix), Atom(core, "variable" if len(core) == 1 and core.isalpha() and core != "Σ" else "text"))
    run = tuple(atom for atom in (*atoms, Atom(base[len(stem) :])) if atom.text)
    return (Scripts(run, (Atom(sub),) if sub else (), (Atom(sup),) if sup else ()),) if sub or sup else run


def is_tall(run: Run) -> bool:
    """Whether brackets around the run have to grow."""
    return any(
        isinstance(box, Fraction | Cases | Root)
        or (isinstance(box, Fenced) and is_tall(box.inner))
        or (isinstance(box, Scripts) and is_tall(box.base))
        for box in run
    )


def is_flat(run: Run, in_script: bool = False) -> bool:
    """Whether plain text can set it: with no fraction or root, no index above another, and no index of an index."""
    for box in run:
        if isinstance(box, Scripts):
            if in_script or (box.sub and box.sup) or not (is_flat(box.base) and is_flat(box.sub + box.sup, True)):
                return False
        elif not (isinstance(box, Atom) or (isinstance(box, Fenced | Linked) and is_flat(box.inner, in_script))):
            return False
    return True


def width(run: Run) -> float:
    return sum(map(_box_width, run))


def _box_width(box: Box) -> float:
    match box:
        case Atom(kind="operator"):
            return 0.75 if box.text == "·" else 1.0 if box.text == "/" else 1.3
        case Atom():
            return text_width(box.text) + (0.14 if box.kind == "variable" else 0.06)
        case Scripts():
            return width(box.base) + SCRIPT_SIZE * max(width(box.sub), width(box.sup)) + 0.1
        case Fraction():
            return max(width(box.above), width(box.below)) + 0.4
        case Root():
            return width(box.inner) + 1.1
        case Fenced():
            return width(box.inner) + (1.4 if is_tall(box.inner) else 0.9)
        case Cases():
            return max(map(width, box.rows)) + 0.4
        case Linked():
            return width(box.inner)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(map(_letter_width, text))


@lru_cache(maxsize=1024)
def _letter_width(letter: str) -> float:
    """Classes of letters in the serif faces of the three formats, erring on the wide side."""
    if letter in " .,:;'|!ijl′\u00a0":
        return 0.28
    if letter in "frtI()[]/-·°″⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
        return 0.38
    if letter in "MWЖШЩЮМФЫ%—…→№@" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    if letter.isupper() or letter in "mwжшщюмфыω=+−<>&":
        return 0.75
    return 0.52


def chunks(text: str, room: float) -> Iterator[str]:
    """A word cut into parts no wider than `room`, after a point or an underscore where there is one."""
    while text_width(text) > room and len(text) > 1:
        end, used = 1, _letter_width(text[0])
        while (used := used + _letter_width(text[end])) <= room and end < len(text) - 1:
            end += 1
        end = max(text.rfind(mark, end // 2, end) for mark in "._/") + 1 or end
        yield text[:end]
        text = text[end:]
    yield text
