"""Turns a question into answers, each of which settles the whole formula.

Take `0.9 * c * t`, with c in kcal/(kg·K) and t in °C, and the result in kJ/kg. The checker stops at its first doubt,
the zero of t. Each reading of that is edited in, the formula is checked again, and so on until none is left:

    absolute(t) ── 0.9 is a pure number        0.9 [1] * c * absolute(t)
                └─ 0.9 is made for the units   0.9 [kJ/kcal] * c * absolute(t)
    celsius(t) ─── 0.9 is a pure number        0.9 [1] * c * celsius(t)
                └─ 0.9 is made for the units   0.9 [kJ/kcal] * c * celsius(t)
    as written                                 units: as-written

The last two compute the same, so they are one answer.
"""

import functools
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from calctrace.compile.dimensions.checker import Names
from calctrace.compile.dimensions.formulas import Checked, Site, Wording, read, reworded
from calctrace.compile.dimensions.likeness import alike, ratio
from calctrace.compile.dimensions.measure import close
from calctrace.compile.dimensions.mismatches import EMPIRICAL, Mismatch
from calctrace.compile.dimensions.questions import AS_WRITTEN, CONVERT, UNLIKELY, Question, Reading
from calctrace.errors import InputError
from calctrace.notation import tree

_MOST_TRIALS = 300  # wordings of one formula
_MOST_READINGS = 30  # in one answer: a long sum may have a doubt in each term
_MOST_ANSWERS = 6  # more are read by nobody
_SAME = 1e-10  # a term that is small for the samples may be large in a case
_SAME_TO_FOUR_DIGITS = 1e-4


class Settlement(NamedTuple):
    """A wording that leaves no doubt, and the readings that lead to it."""

    readings: tuple[Reading, ...]
    results: tuple[Checked, ...]  # one for each site
    rank: int

    @property
    def wording(self) -> Wording:
        return self.results[0].wording

    @property
    def declares_anew(self) -> bool:
        return bool(self.wording.unit or self.wording.declared)

    def computes_as(self, other: "Settlement") -> bool:
        pairs = zip(self.results, other.results, strict=True)
        return all(_compute_alike(one.tree, two.tree) for one, two in pairs)


def _compute_alike(one: tree.Expr, other: tree.Expr) -> bool:
    """9549 and the exact 9549.3 give one answer."""
    return alike(one, other, _SAME) or close(ratio(one, other) or 0, 1, _SAME_TO_FOUR_DIGITS)


def settlements(sites: Sequence[Site], names: Names, question: Question) -> list[Settlement]:
    """The likeliest first. `sites` are those of one formula in several items of a repeat, which one edit must serve.

    Those that declare a quantity anew are kept even if another computes the same, since they bear on other steps.
    """
    search = _Search(sites, names, isinstance(question, Mismatch))
    kept: list[Settlement] = []
    for found in map(search.shortened, search.after(sites[0].wording, question, ())):
        twins = [index for index, other in enumerate(kept) if _are_one(found, other)]
        if not twins:
            kept.append(found)
            continue
        twin = kept[twins[0]]
        plainer = found if _size(found, sites[0]) < _size(twin, sites[0]) else twin
        kept[twins[0]] = plainer._replace(rank=min(found.rank, twin.rank))
    kept.sort(key=lambda found: (EMPIRICAL in found.readings, found.rank, len(found.readings)))
    ordinary = [found for found in kept if not (found.declares_anew or EMPIRICAL in found.readings)]
    return [found for found in kept if not any(found is unlikely for unlikely in ordinary[_MOST_ANSWERS:])]


def _are_one(one: Settlement, other: Settlement) -> bool:
    declare_alike = (one.wording.unit, one.wording.declared) == (other.wording.unit, other.wording.declared)
    return declare_alike and one.computes_as(other)


def _size(settlement: Settlement, site: Site) -> tuple[int, int, bool, int]:
    """How much there is to edit. A unit on one number is better than `empirical`, and that than units on several."""
    edits = sum(new != old for new, old in zip(settlement.wording, site.wording, strict=True))
    mends = sum(reading.mends_dimensions for reading in settlement.readings)
    return edits, mends, EMPIRICAL in settlement.readings, len(settlement.readings)


def _contradicts(reading: Reading, taken: Sequence[Reading]) -> bool:
    if reading.tag == AS_WRITTEN.tag:  # it would leave the unit that a number has just been given without effect
        return any(one.mends_dimensions and not one.key for one in taken)
    if reading.is_of_an_addend and any(one.is_inside_a_sum for one in taken):  # one guess on top of another
        return True
    if reading.declared and any(one.declared for one in taken):  # several are declared anew by one reading
        return True
    if reading.tag == "coherent" and any(one.mends_dimensions for one in taken):  # likewise
        return True
    tags = {one.tag for one in (*taken, reading)}
    return "difference" in tags and not tags.isdisjoint(("absolute", "celsius", "gauge"))


class _Search:
    def __init__(self, sites: Sequence[Site], names: Names, has_wrong_dimensions: bool) -> None:
        self.sites, self.names, self.has_wrong_dimensions = sites, names, has_wrong_dimensions
        self.tried = {sites[0].wording}

    def after(self, wording: Wording, question: Question, taken: tuple[Reading, ...]) -> Iterator[Settlement]:
        """The settlements that follow from `wording`, which `question` is asked of and `taken` has led to."""
        if len(taken) == _MOST_READINGS or (isinstance(question, Mismatch) and not self.has_wrong_dimensions):
            return
        tags = {reading.tag for reading in taken}
        for reading in question.readings:
            if reading.tag in tags and (found := list(self._by(reading, wording, taken))):
                yield from found
                return
        if taken and isinstance(question, Mismatch):  # a unit of another sort on a second number is a mere guess
            return
        working: set[str] = set()
        for reading in question.readings:
            if reading.tag not in tags | working and (found := list(self._by(reading, wording, taken))):
                working.add(reading.tag)
                yield from found

    def _by(self, reading: Reading, wording: Wording, taken: tuple[Reading, ...]) -> Iterator[Settlement]:
        if (reading is EMPIRICAL and not self._may_be_empirical()) or _contradicts(reading, taken):
            return
        if reading.tag == "absolute" and self._is_linear_in_a_temperature:
            reading = reading._replace(rank=UNLIKELY)
        taken = (*taken, reading)
        with suppress(InputError):  # an edit that leads to an error is no answer
            edited = reworded(self.sites[0], wording, reading)
            if edited is None or edited in self.tried or len(self.tried) > _MOST_TRIALS:
                return
            self.tried.add(edited)
            try:
                results = self._read(edited)
            except Question as further:
                yield from self.after(edited, further, taken)
            else:
                yield Settlement(taken, results, sum(one.rank for one in {one.tag: one for one in taken}.values()))

    def _read(self, wording: Wording) -> tuple[Checked, ...]:
        return tuple(read(site, self.names, wording) for site in self.sites)

    @functools.cached_property
    def _is_linear_in_a_temperature(self) -> bool:
        """In `1 + t / 273` and `1 + a * t`, a temperature in °C counts from its own zero, even in a gas law."""
        for part in tree.walk(self.sites[0].tree):
            match part:
                case tree.Chain((tree.Number(1.0), tree.Chain(factors, operators)), ("+" | "-",)):
                    multipliers = (x for sign, x in zip(("*", *operators), factors, strict=True) if sign == "*")
                    if any(isinstance(x, tree.Name) and self.names.domains[x.name].unit.offset for x in multipliers):
                        return True
        return False

    def _may_be_empirical(self) -> bool:
        """A coefficient must hold the missing units: a bare number, an input that has none, or the 1 before a root."""
        for part in tree.walk(self.sites[0].tree):
            if isinstance(part, tree.Number) and not part.unit:
                return True
            if isinstance(part, tree.Call) and part.function in ("sqrt", "ln", "lg"):
                return True
            if isinstance(part, tree.Name) and part.name in self.names.typed_in:
                domain = self.names.domains[part.name]
                if domain.kind == "number" and not domain.unit.words:
                    return True
        return False

    def shortened(self, settlement: Settlement) -> Settlement:
        """With `units: convert` in place of a [1] after each number, where that means the same."""
        site = self.sites[0]
        if all(reading.tag == CONVERT.tag for reading in settlement.readings):
            with suppress(InputError):
                if by_key := reworded(site, site.wording, CONVERT):
                    shorter = settlement._replace(results=self._read(by_key))
                    return shorter if shorter.computes_as(settlement) else settlement
        return settlement
