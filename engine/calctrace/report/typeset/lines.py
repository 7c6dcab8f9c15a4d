"""The lines of a cell for a given width: prose, which each format wraps, and equations, which are broken here."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calctrace.notation.numbers import SUPERSCRIPTS
from calctrace.report.document import Cell, Inline, Line, Link, Math, Sign, Styled
from calctrace.report.inline import clean
from calctrace.report.typeset.boxes import Atom, Linked, Run, symbol_run, width
from calctrace.report.typeset.formulas import formula_pieces, sign_pieces
from calctrace.report.typeset.pieces import Measure, Pieces

_RAISED = str.maketrans("0123456789-", SUPERSCRIPTS[:11])


@dataclass(frozen=True)
class Span:
    """Text with no control characters, or the boxes of a symbol."""

    content: str | Run
    style: str = ""
    target: str = ""


@dataclass(frozen=True)
class Prose:
    spans: tuple[Span, ...]


@dataclass(frozen=True)
class Equation:
    run: Run
    continued: bool  # a further line of the formula above


Lines = tuple[Prose | Equation, ...]


def set_cell(cell: Cell, lang: str, room: float, math_size: float = 1.0) -> Lines:
    """`room` is in ems of the text; `math_size` is the size of formulas against it."""
    lines: list[Prose | Equation] = []
    for line in cell:
        if has_formula(line):
            measure = Measure(room / math_size)
            runs = measure.lines(_pieces(line, lang, measure))
            lines += [Equation(run, index > 0) for index, run in enumerate(runs)]
        elif line:
            lines.append(Prose(tuple(_span(part, room) for part in line)))
    return tuple(lines)


def has_formula(line: Line) -> bool:
    return any(isinstance(part, Math) for part in line)


def as_figure(part: Inline) -> Inline:
    """A cell's number as print has it: -1.95e8 becomes −1.95·10⁸. Anything else is left alone."""
    if isinstance(part, Styled):
        return replace(part, text=str(as_figure(part.text)))
    if isinstance(part, str) and (match := re.fullmatch(r"([-+]?\d+(?:[.,]\d+)?)(?:e(-?\d+))?( ?%)?", part)):
        power = f"·10{match[2].translate(_RAISED)}" if match[2] else ""
        return match[1].replace("-", "−") + power + (match[3] or "")
    return part


def _span(part: Inline, room: float) -> Span:
    match part:
        case Sign():
            run = symbol_run(part.symbol)
            return Span(run if width(run) <= room else clean(str(part.symbol)), target=part.target)
        case Styled():
            return Span(clean(part.text), part.style)
        case Link():
            return Span(clean(part.text), target=part.target)
    return Span(clean(str(part)))


def _pieces(line: Line, lang: str, measure: Measure) -> Pieces:
    """The words around a formula are set with it, so that its "=" is never left on a line of its own."""
    groups: list[Pieces] = [[]]
    for part in line:
        for starts_group, pieces in _parts(part, lang, measure):
            if starts_group and sum(map(width, groups[-1])) > 4:
                groups.append([])
            groups[-1] = measure.glued(groups[-1], pieces)
    return [piece for group in groups for piece in group]


def _parts(part: Inline, lang: str, measure: Measure) -> Iterator[tuple[bool, Pieces]]:
    match part:
        case Math():
            yield False, formula_pieces(part, lang, measure)
        case Sign():
            yield False, sign_pieces(part, measure)
        case Styled():
            yield True, measure.words(part.text, part.style)
        case Link():
            yield True, [(Linked(piece, part.target),) for piece in measure.words(part.text)]
        case str() if part.lstrip().startswith("= "):
            yield True, measure.glued([(Atom("=", "operator"),)], measure.words(part.lstrip()[2:]))
        case str():
            yield True, measure.words(part)
