"""What to ask where a formula depends on the zero of a temperature or a pressure.

`c * t`, with t in °C, is read with `absolute(t)`, with `celsius(t)`, or with t declared as a difference.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from calctrace.compile.dimensions.interpretations import terms_of
from calctrace.compile.dimensions.measure import Measure, ScaleTerm, short_name, shown
from calctrace.compile.dimensions.questions import AS_WRITTEN, LIKELY, Question, Reading, around, with_unit
from calctrace.notation import tree
from calctrace.notation.spans import Splice
from calctrace.notation.units import PRESSURE, Unit, unit_of
from calctrace.translation import Message

_TEMPERATURE_NAME = re.compile(r"(?i)(t|т|θ|ϑ|theta|temp[a-z]*)(\d|_|[a-zа-я]{0,3}\d*$)|.*_t(emp[a-z]*)?$")
_DIFFERENCE_NAME = re.compile(r"(?i)^[dδΔ]_?[tтθϑ]|rise|drop|diff|delta|incr|range|approach")


def is_named_as_difference(name: str) -> bool:
    """`dT` and `t_rise` are. Names decide only which of two answers with one value is offered, never a value."""
    return bool(_DIFFERENCE_NAME.search(short_name(name)))


def is_named_as_temperature(name: str) -> bool:
    """`t_in` and `T2` are; `k1` is named as neither."""
    return bool(_TEMPERATURE_NAME.match(short_name(name))) and not is_named_as_difference(name)


def difference_of(unit: Unit) -> str:
    return f"delta_{unit_of(unit.words).text}"


def zero_question(pieces: Sequence[Measure], unit: Unit | None) -> Question:
    """`unit` is where the one piece goes, if that has a zero of its own to meet."""
    doubt = _Doubt(pieces, unit)
    if doubt.on_a_scale:
        term = doubt.on_a_scale[0]
        cause = Message(
            "{name} is in {unit}, and the result depends on where that scale has its zero",
            name=shown(term.operand),
            unit=term.operand.source.label,
        )
        return Question(cause, term.operand, doubt.readings())
    if doubt.is_pressure:
        cause = Message("{piece} may be absolute, a gauge pressure, or a difference", piece=pieces[0])
    else:
        cause = Message(
            "{piece} may be absolute, count from the zero of its scale, or be a difference", piece=pieces[0]
        )
    return Question(cause, doubt.undecided[0].operand if doubt.undecided else pieces[0].tree, doubt.readings())


class _Doubt:
    def __init__(self, pieces: Sequence[Measure], unit: Unit | None) -> None:
        self.pieces, self.unit, self.terms = pieces, unit, terms_of(pieces)
        with_offset = [term for term in self.terms if term.has_offset and term.role != "moved"]
        self.on_a_scale = [term for term in with_offset if term.role != "number"] or with_offset  # in °C, °F or barg
        self.undecided = [term for term in self.terms if term.is_undecided and term.role != "number"]  # in K or bar
        dimension = self.on_a_scale[0].dimension if self.on_a_scale else pieces[0].unit.dimension
        self.is_pressure = dimension == PRESSURE
        self.reader = "gauge" if self.is_pressure else "celsius"  # the function that takes a value as it reads

    def readings(self) -> Iterator[Reading]:
        scale = self.on_a_scale[0].operand.source if self.on_a_scale else self.unit
        if scale and scale.offset:
            yield from self._of_whole_pieces(scale)
        if self.on_a_scale:
            yield from self._of_terms_on_a_scale()
        yield from self._of_undecided_terms()
        for term in self.terms:
            if term.role == "number" and len(term.zeros) > 1:
                words = Message("{piece} is a difference", piece=shown(term.operand))
                edit = with_unit([term.operand], difference_of(term.operand.source))
                yield Reading(f"shift {shown(term.operand)}", words, edit)
        if self.unit and self.unit.text:
            if any(term.role == "moved" for term in self.terms):
                yield _absolute_piece(self.pieces[0])
            yield Reading("difference", Message("the result is a difference"), key=("unit", difference_of(self.unit)))
        has_numbers = any(piece.numbers for piece in self.pieces) or any(t.role == "number" for t in self.terms)
        if has_numbers or (scale and scale.offset and scale.scale != 1):
            yield AS_WRITTEN

    def _of_whole_pieces(self, scale: Unit) -> Iterator[Reading]:
        """For a piece such as I / c, which has degrees but no zero."""
        for piece in self.pieces:
            if not piece.has_offset and 1 not in (piece.difference, piece.absolute):
                words = Message("{piece} counts from 0 {unit}", piece=piece, unit=scale.label)
                tag = "counted" if self.on_a_scale else self.reader
                yield Reading(tag, words, (around(piece.tree, f"0 [{scale.text}] + {{}}"),))
                yield _absolute_piece(piece)

    def _of_terms_on_a_scale(self) -> Iterator[Reading]:
        terms, names = self.on_a_scale, _names(self.on_a_scale)
        if self.is_pressure:
            words = Message("{names} is taken as it reads, as in a force or in p + p_atm", names=names)
            yield Reading("gauge", words, _within("gauge", terms))
        words = Message("{names} must be made absolute, as for a gas law", names=names)
        yield Reading("absolute", words, _within("absolute", terms))
        if self.is_pressure:
            return
        words = Message("{names} counts from 0 °C, as in an enthalpy or in 1 + t / 273", names=names)
        yield Reading("celsius", words, _within("celsius", terms))
        suspects = [t for t in terms if isinstance(t.operand.inner, tree.Name) and not is_named_as_temperature(t.name)]
        suspects = list({term.name: term for term in suspects}.values())
        groups = [suspects] if suspects else []
        if len(suspects) == 2:  # in a + b, one may be the temperature
            groups += [[term] for term in suspects]
        elif named := [term for term in suspects if is_named_as_difference(term.name)]:
            groups.append(named)
        for group in groups:
            declared = tuple(dict.fromkeys((term.name, difference_of(term.operand.source)) for term in group))
            words = Message("{piece} is a difference", piece=_names(group))
            yield Reading(f"declare {_names(group)}", words, declared=declared, rank=LIKELY)

    def _of_undecided_terms(self) -> Iterator[Reading]:
        terms = self.undecided
        if terms:
            yield Reading(
                "all-absolute", Message("{piece} is absolute", piece=_names(terms)), _within("absolute", terms)
            )
        if len(terms) > 1:
            words = Message(
                "{first} is absolute and {rest} a difference", first=_names(terms[:1]), rest=_names(terms[1:])
            )
            yield Reading(f"{self.reader} first", words, _within(self.reader, terms[:1]))


def _absolute_piece(piece: Measure) -> Reading:
    return Reading("absolute", Message("{piece} is absolute", piece=piece), (around(piece.tree, "absolute({})"),))


def _names(terms: Iterable[ScaleTerm]) -> str:
    return ", ".join(dict.fromkeys(shown(term.operand) for term in terms))


def _within(function: str, terms: Iterable[ScaleTerm]) -> tuple[Splice, ...]:
    return tuple(dict.fromkeys(around(term.operand, f"{function}({{}})") for term in terms))
