"""Imports a workbook: drafts its spec, runs that, mends what the run shows, and writes the files."""

import contextlib
from dataclasses import dataclass
from pathlib import Path

from calctrace import collector, limits
from calctrace.compile.model import Model
from calctrace.errors import InputError, Place
from calctrace.importing import proving
from calctrace.importing.addresses import Address
from calctrace.importing.book import Fault, read_book, too_many_cells
from calctrace.importing.calculation import Calculation
from calctrace.importing.case_text import case_text
from calctrace.importing.copies import Copies
from calctrace.importing.draft import Draft, drafted
from calctrace.importing.findings import Remark, differences, findings
from calctrace.importing.outline import Quantity
from calctrace.importing.own_reports import is_own_report, keep_calculation
from calctrace.importing.proving import Proof
from calctrace.importing.reading import Formulas
from calctrace.importing.spec_text import Owner, SpecText
from calctrace.importing.units import AS_WRITTEN, UNCHECKED, Units
from calctrace.saving import save
from calctrace.translation import Message

_MOST_DRAFTS = 12
_MOST_READINGS = 12  # of the units of one draft, after which it goes without them


@dataclass(frozen=True)
class Imported:
    spec: Path
    case: Path
    formulas: int  # but for labels
    reproduced: int
    unverified: int  # formulas with no stored value
    labels: int  # formulas that are left out, as they only make text
    cells: dict[str, str]  # the full name that each cell has
    frozen: list[Remark]
    differing: list[Remark]
    findings: list[Remark]  # the worst first
    quantities: int  # a repeat's column is one
    titled: int
    with_units: int
    unchecked: int  # steps whose units are not checked

    @property
    def is_whole(self) -> bool:
        return not (self.frozen or self.differing)


@collector.paused()
def import_workbook(path: Path, folder: Path, lang: str = "en") -> Imported:
    """Writes NAME.yaml and NAME-case.yaml in `folder`. `lang` is that of the notes which it adds to them."""
    spec, case = (folder.absolute() / f"{path.stem}{ending}.yaml" for ending in ("", "-case"))
    _require_new(spec, case)
    book = read_book(path)
    if is_own_report(book):
        keep_calculation(book)
    attempt = _Attempt(path, spec, case, lang, Formulas(book))
    draft, units, proof = attempt.settled()
    found = findings(draft, attempt.copies, units, proof)
    text = SpecText(draft, path.name, lang, {finding.cell: finding.text for finding in found}).text
    _write({spec: text, case: case_text(draft, spec.name, proof.expected, lang)})
    return _result(spec, case, draft, proof, found)


class _Attempt:
    def __init__(self, path: Path, spec: Path, case: Path, lang: str, formulas: Formulas) -> None:
        self.path, self.spec, self.case, self.lang, self.formulas = path, spec, case, lang, formulas
        self.copies = Copies(formulas)
        self.frozen: dict[Address, Message] = {}
        self.guarded: set[Address] = set()

    def settled(self) -> tuple[Draft, Units, Proof]:
        """A draft that runs. Each one that does not shows cells to guard or to freeze in the next."""
        for _ in range(_MOST_DRAFTS):
            calculation = Calculation(self.formulas, self.frozen, self.guarded)
            if not calculation.cells:
                cause, mend = Message("the workbook has no formulas to import"), Message("Choose one that calculates.")
                raise InputError(cause, mend, Place(str(self.path)))
            if len(calculation.cells) > limits.QUANTITIES:
                raise too_many_cells(self.path)
            draft = drafted(calculation, self.copies)
            units = Units(draft)
            if self._fits(draft) and (model := self._compiled(draft, units)):
                proof = proving.proved(draft, model)
                if not proof.failing:
                    return draft, units, proof
                self._mend(calculation, proof.failing)
        cause = Message(
            "the spec cannot be made to run; the last cell to stop it was {cell}",
            cell=[*self.guarded, *self.frozen][-1],
        )
        raise InputError(cause, Message("Mend the workbook's errors, and import it again."), Place(str(self.path)))

    def _compiled(self, draft: Draft, units: Units) -> Model | None:
        """With as much of the units as changes no value. None if a formula is refused for another reason."""
        inputs = case_text(draft, self.spec.name, {}, self.lang)
        for reading in range(_MOST_READINGS + 1):
            if reading == _MOST_READINGS - 1:
                units.drop_all()
            written = SpecText(draft, self.path.name, self.lang, {})
            try:
                model = proving.compiled(self.spec, written.text, self.case, inputs)
            except InputError as error:
                if not self._weaken(error, written, units):
                    return None
            else:
                if not [step for step in proving.converting(draft, model) if units.weaken(step, only_converts=True)]:
                    return model
        return None

    def _weaken(self, error: InputError, written: SpecText, units: Units) -> bool:
        refused: list[tuple[Owner, Message]] = []
        only_converts: dict[Quantity, bool] = {}
        for problem in error.problems:
            if problem.place and Path(problem.place.file) == self.spec and problem.place.line in written.owners:
                refused.append((owner := written.owners[problem.place.line], problem.cause))
                only_converts[owner.quantity] = any(answer.value == AS_WRITTEN for answer in problem.answers)
        weakened = [units.weaken(*pair) for pair in only_converts.items()]
        if any(weakened):
            return True
        count = len(self.frozen)
        for (quantity, items), cause in refused:
            self._freeze(quantity, items, Message("a spec cannot hold its formula: {cause}", cause=cause))
        if len(self.frozen) == count:
            cause = Message("the workbook does not fit in a spec: {cause}", cause=error.problems[0].cause)
            mend = Message("Save a copy with only the sheets of the calculation.")
            raise InputError(cause, mend, Place(str(self.path)))
        return False

    def _freeze(self, step: Quantity, items: list[int], reason: Message) -> None:
        self.frozen |= {cell: reason for item in items if (cell := step.cells[item]) and cell in self.formulas.trees}

    def _fits(self, draft: Draft) -> bool:
        """Freezes the formulas that are too long, which needs no compiling to see."""
        count = len(self.frozen)
        for step, wordings in draft.wordings.items():
            for wording, items in wordings.items():
                if max(len(wording.formula), len(wording.when)) > limits.FORMULA_CHARACTERS:
                    self._freeze(step, items, Message("its formula is too long for a spec"))
        return len(self.frozen) == count

    def _mend(self, calculation: Calculation, failing: list[Address]) -> None:
        cells = set(failing)
        for cell in failing:
            stored = calculation.book.value(cell)
            if stored is None and cell not in self.guarded and cell not in calculation.in_loops:
                self.guarded.add(cell)
            elif cell in calculation.guesses:
                self.frozen[cell] = Message("its loop does not converge")
            elif cells.isdisjoint(calculation.rule(cell).reads):
                is_error = stored is None or isinstance(stored, Fault)
                self.frozen[cell] = (
                    Message("it gives an error") if is_error else Message("its formula gives no value in a spec")
                )


def _require_new(*paths: Path) -> None:
    for path in paths:
        if path.exists() or path.is_symlink():
            mend = Message("Move it away, or choose another folder with --to.")
            raise InputError(Message('"{path}" already exists, and is left as it is', path=path), mend)


def _write(texts: dict[Path, str]) -> None:
    """Both files, or neither."""
    _require_new(*texts)
    try:
        for path, text in texts.items():
            with contextlib.suppress(OSError):  # saving then says what is wrong
                path.parent.mkdir(parents=True, exist_ok=True)
            save(path, text.encode())
    except BaseException:
        for path in texts:
            with contextlib.suppress(OSError):
                path.unlink()
        raise


def _result(spec: Path, case: Path, draft: Draft, proof: Proof, found: list[Remark]) -> Imported:
    calculation, book = draft.calculation, draft.outline.book
    computed = [
        cell
        for cell in calculation.formulas.trees
        if cell in calculation.cells or calculation.rule(cell).role == "void"
    ]
    frozen = [cell for cell in computed if calculation.rule(cell).role == "frozen"]
    unverified = sum(book.value(cell) is None and calculation.rule(cell).role != "frozen" for cell in computed)
    cells = sorted({*calculation.cells, *draft.outline.slots}, key=book.position)
    quantities = draft.outline.quantities
    return Imported(
        spec=spec,
        case=case,
        formulas=len(computed),
        reproduced=len(computed) - len(frozen) - unverified - len(proof.differing),
        unverified=unverified,
        labels=len(calculation.formulas.trees) - len(computed),
        cells={str(cell): draft.outline.holder(cell).full_name for cell in cells},
        frozen=[Remark(cell, calculation.rule(cell).reason) for cell in frozen],
        differing=differences(draft, proof),
        findings=found,
        quantities=len(quantities),
        titled=sum(bool(quantity.label.title) for quantity in quantities),
        with_units=sum(bool(quantity.unit) for quantity in quantities),
        unchecked=sum(quantity.reading == UNCHECKED for quantity in quantities),
    )
