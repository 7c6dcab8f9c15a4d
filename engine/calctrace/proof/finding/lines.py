"""The worked lines of a chain."""

import itertools
import re
from collections.abc import Iterator

from calctrace.proof import linear, reasons
from calctrace.proof.finding.chains import Chain, Kind, Member
from calctrace.proof.finding.passages import Passage
from calctrace.proof.grammar.characters import BLANK, LETTER
from calctrace.proof.grammar.numbers import figure_at
from calctrace.proof.grammar.parser import FUNCTION
from calctrace.proof.habits import Habits
from calctrace.proof.judging.worked import Worked, judged
from calctrace.proof.result import Finding, Line, unchecked
from calctrace.translation import Message

_SCRIPT = re.compile(f"[_^]{linear.OPEN}[^{linear.OPEN}{linear.CLOSE}]*{linear.CLOSE}")
_LONE_SYMBOL = re.compile(rf"[-|\[ {linear.EDGE}]*+(?:[∆Δ]?{LETTER}+[0-9]*[′″]*)?[|\] {linear.EDGE}]*")
_SCRIPT_BELOW = re.compile(f"_{linear.OPEN}[^{linear.OPEN}{linear.CLOSE}]*{linear.CLOSE}")
_FUNCTION_OF_SYMBOL = re.compile(rf"\W*(sin|cos|tan|tg|cot|ctg)\W*{LETTER}+[0-9]*\W*")
_LABEL = re.compile(r"\W*[0-9]{1,2}-[0-9]{1,2}\W*")  # of a section or a span: "1-2 = 40 m"


def line_of(passage: Passage, chain: Chain, habits: Habits) -> Line | None:
    """None for a chain that only states a value or a formula."""
    findings = [judged(worked, habits) for worked in _worked(chain)]
    if findings:
        finding = next((finding for finding in findings if finding.fails), findings[0])
    elif reason := _why_unchecked(chain):
        finding = unchecked(reason)
    else:
        return None
    return line_with(passage, chain, finding)


def line_with(passage: Passage, chain: Chain, finding: Finding, result: str = "") -> Line:
    """`result` is one that stands in another cell."""
    start = chain[0].end - len(chain[0].text.lstrip(BLANK))
    end = chain[-1].start + len(chain[-1].text.rstrip(BLANK))
    text = linear.shown(passage.printed[start:end]).strip("= ")
    return Line(f"{text} = {result}" if result else text, finding, passage.anchor(start, end))


def last_steps(members: Chain) -> tuple[str, ...]:
    """The members at the end that are numbers alone."""
    steps = itertools.takewhile(lambda member: member.kind is Kind.NUMBERS, reversed(members))
    return tuple(member.text for member in steps)[::-1]


def _worked(chain: Chain) -> Iterator[Worked]:
    if _LABEL.fullmatch(chain[0].text):
        chain = chain[1:]
    since_result: Chain = []
    for member, following in itertools.zip_longest(chain, chain[1:]):
        if member.kind is not Kind.RESULT:
            since_result.append(member)
            continue
        if steps := last_steps(since_result):
            steps = _towards_angle(chain[0], steps, member)
            is_restated = following and following.kind is Kind.RESULT and following.is_exact
            yield Worked(steps, member.text, following.text if is_restated else "")
        since_result = []


def _towards_angle(opening: Member, steps: tuple[str, ...], result: Member) -> tuple[str, ...]:
    """In  tg φ = 125/216 = 30°  the numbers give the tangent, and the result is its angle."""
    function, figure = _FUNCTION_OF_SYMBOL.fullmatch(_SCRIPT_BELOW.sub("", opening.text)), figure_at(result.text)
    if not (function and figure and figure.unit and figure.unit.text in ("°", "rad", "рад")):
        return steps
    return tuple(f"arc{function[1]}({step})" for step in steps)


def _why_unchecked(chain: Chain) -> Message | None:
    working = [member for member in chain[1:] if member.kind is not Kind.RESULT and not _is_lone_symbol(member)]
    if not working or len(chain) < 3:
        return None
    last = working[-1]
    if any(member.kind is Kind.NUMBERS and not _has_symbols(member.text) for member in working[-2:]):
        return reasons.NO_RESULT if last.kind is Kind.NUMBERS else reasons.UNREADABLE
    if _has_symbols(last.text) and all(member.kind is not Kind.RESULT for member in chain[1:]):  # a derivation
        return None
    return why_not_numbers(last.text)


def why_not_numbers(text: str) -> Message:
    if linear.PICTURE in text:
        return reasons.PICTURE
    if _has_symbols(text):
        return reasons.NO_NUMBERS
    if text.count("(") != text.count(")") or text.count("[") != text.count("]"):
        return reasons.BRACKETS
    return reasons.UNREADABLE


def _has_symbols(text: str) -> bool:
    return re.search(LETTER, re.sub(f"{FUNCTION}|π", "", text)) is not None


def _is_lone_symbol(member: Member) -> bool:
    return _LONE_SYMBOL.fullmatch(_SCRIPT.sub("", member.text)) is not None
