"""The lines of a cell for a given width: prose, which each format wraps, and equations, which are broken here."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calctrace.notation.numbers import raised
from calctrace.notation.tree import Name
from calctrace.report.model.document import Cell, Inline, Line, Link, Math, Sign, Styled
from calctrace.report.model.inline import clean, plain
from calctrace.report.writers.typeset.boxes import Atom, Linked, Run, is_flat, symbol_run, text_width, width
from calctrace.report.writers.typeset.formulas import formula_pieces, sign_pieces
from calctrace.report.writers.typeset.pieces import INDENT, Measure, Pieces

_SHORT_REMARK = 19.0  # ems
_ENDLESS = Measure(1e9)


@dataclass(frozen=True)
class Span:
    """Text with no control characters, or the boxes of a symbol."""

    content: str | Run
    style: str = ""
    target: str = ""
    name: str = ""  # the quantity whose value it is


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
    measure, before = Measure(room / math_size), Line()
    for line in filter(None, cell):
        last = lines[-1] if lines else None
        if isinstance(last, Equation) and (joined := _joined(last, before, line, lang, measure, math_size)):
            lines[-1] = joined
        elif not has_formula(line) and isinstance(last, Prose) and _are_remarks(before, line):
            lines[-1] = Prose((*last.spans, Span("; ", "muted"), *(_span(part, room) for part in line)))
        elif not has_formula(line):
            lines.append(Prose(tuple(_span(part, room) for part in line)))
        elif (
            math_size > 1
            and len(line) > 1
            and (_is_remark(line) or line[0] == "= ")
            and (spans := _spans(line, lang, _ENDLESS))
        ):
            lines.append(Prose(spans))  # where equations are set larger, flat lines of numbers are text
        elif _is_sentence(line, lang) and (spans := _spans(line, lang, measure)):
            lines.append(Prose(spans))
        else:
            runs = measure.lines(_pieces(line, lang, measure))
            lines += [Equation(run, index > 0) for index, run in enumerate(runs)]
        before = line
    return tuple(lines)


def _joined(last: Equation, before: Line, line: Line, lang: str, measure: Measure, math_size: float) -> Equation | None:
    """The last equation with `line` after it, where that may follow and has room."""
    if (gap := _gap(before, line)) is None or _is_sentence(line, lang) or (_is_remark(line) and math_size > 1):
        return None
    runs = measure.lines(_pieces(line, lang, measure))
    run = (*last.run, *gap, *runs[0]) if len(runs) == 1 else ()
    return replace(last, run=run) if run and width(run) <= measure.line + INDENT * (not last.continued) else None


def _is_remark(line: Line) -> bool:
    """Words alone, or a formula after a word such as "where"."""
    return not has_formula(line) or any(isinstance(part, Styled) and not part.text.endswith(": ") for part in line[:2])


def _are_remarks(before: Line, line: Line) -> bool:
    """Whether a line of words alone goes on from the one before, as neither is a sentence of its own."""
    is_phrase = (
        len(line) == 1 and isinstance(line[0], Styled) and line[0].style == "muted" and line[0].text[0].islower()
    )
    return is_phrase and isinstance(before[0], Styled) and not plain(before, "en").endswith(".")


def _is_sentence(line: Line, lang: str) -> bool:
    words = tuple(part for part in line if isinstance(part, Styled) or (isinstance(part, str) and "=" not in part))
    return text_width(plain(words, lang)) > _SHORT_REMARK


def _spans(line: Line, lang: str, measure: Measure) -> tuple[Span, ...]:
    """Nothing where a formula is too tall or too long to stand among words."""
    spans = []
    for part in line:
        if not isinstance(part, Math):
            spans.append(_span(_with_figure(part) if isinstance(part, str) else part, measure.line))
        elif (run := measure.whole(formula_pieces(part, lang, measure))) and (
            is_flat(run) or isinstance(part.tree, Name)
        ):
            spans.append(Span(run))
        else:
            return ()
    return tuple(spans)


def _with_figure(text: str) -> str:
    """The number of " = -1.95e8 Pa" as print has it."""
    return re.sub(r"^( ?= )(\S+)", lambda match: f"{match[1]}{as_figure(match[2])}", text)


def _gap(before: Line, line: Line) -> Run | None:
    """What stands between two short lines that share one; None where they may not."""
    labelled = [isinstance(one[0], Styled) and one[0].text.endswith(": ") for one in (before, line)]
    if labelled[1]:  # two items' numbers, or the formula and the first item's
        return (Atom(";     "),) if len(before) == 1 or (labelled[0] and ("= " in before) >= ("= " in line)) else None
    if line[0] == "= ":
        return () if len(before) == 1 else None
    return (Atom(";   "),)


def height(lines: Lines, room: float) -> float:
    """About how many lines of text they take."""
    return sum(2 if isinstance(line, Equation) else 1 + _length(line) // room for line in lines)


def _length(line: Prose) -> float:
    return sum(
        text_width(span.content) if isinstance(span.content, str) else width(span.content) for span in line.spans
    )


def has_formula(line: Line) -> bool:
    return any(isinstance(part, Math) for part in line)


def as_figure(part: Inline) -> Inline:
    """A cell's number as print has it: -1.95e8 becomes −1.95·10⁸. Anything else is left alone."""
    if isinstance(part, Styled):
        return replace(part, text=str(as_figure(part.text)))
    if isinstance(part, str) and (match := re.fullmatch(r"([-+±]?\d+(?:[.,]\d+)?)(?:e(-?\d+))?( ?%|\u00a0.+)?", part)):
        power = f"·10{raised(int(match[2]))}" if match[2] else ""
        return match[1].replace("-", "−") + power + (match[3] or "")
    return part


def _span(part: Inline, room: float) -> Span:
    match part:
        case Sign():
            run = symbol_run(part.symbol)
            return Span(run if width(run) <= room else clean(str(part.symbol)), target=part.target)
        case Styled():
            return Span(clean(part.text), part.style, name=part.name)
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
            if part.text in ("; ", ", "):  # it stays with what it follows, and a line may break after it
                yield False, measure.words(part.text)
                yield True, []
                return
            yield True, measure.words(part.text, part.style or "text")
        case Link():
            yield True, [(Linked(piece, part.target),) for piece in measure.words(part.text)]
        case "= " | " = ":
            yield True, [(Atom("=", "operator"),)]
        case str() if part.lstrip().startswith("= "):
            yield False, measure.glued([(Atom("=", "operator"),)], measure.words(_with_figure(part).lstrip()[2:]))
        case str():
            yield True, measure.words(part)
