"""What looks wrong in a workbook. Each kind is looked for only where it is seldom meant."""

from collections.abc import Iterable

from calctrace.importing.addresses import Address
from calctrace.importing.copies import Copies
from calctrace.importing.draft import Draft
from calctrace.importing.findings import among_copies, typed_numbers, values
from calctrace.importing.findings.misfits import misfits, typed_degrees
from calctrace.importing.findings.remark import Finding, Remark, listed
from calctrace.importing.findings.sums import sums, unpaired
from calctrace.importing.findings.values import differences
from calctrace.importing.proving import Proof
from calctrace.importing.units import Units
from calctrace.translation import Message

__all__ = ["Remark", "differences", "findings"]

_MOST_OF_A_KIND = 6  # the last of them names the rest


def findings(draft: Draft, copies: Copies, units: Units, proof: Proof) -> list[Remark]:
    """The worst first, and at most one for a cell."""
    kinds = (
        values.circles(draft),
        values.stale(draft, proof),
        sums(draft, copies),
        unpaired(draft),
        among_copies.odd_cells(draft, copies),
        typed_degrees(draft),
        misfits(draft, units),
        values.unsorted(draft),
        values.errors(draft),
        among_copies.typed_columns(draft, copies),
        typed_numbers.typed_numbers(draft),
    )
    found: dict[Address, Remark] = {}
    for kind in kinds:
        fresh = _merged((finding for finding in kind if finding.cells[0] not in found), copies)
        if len(fresh) > _MOST_OF_A_KIND:
            last, *rest = fresh[_MOST_OF_A_KIND - 1 :]
            cells = listed([finding.cells[0] for finding in rest], last.cells[0])
            more = last.remark.text + " " + Message("Look for the same kind of fault in {cells}.", cells=cells)
            fresh[_MOST_OF_A_KIND - 1 :] = [Finding(last.cells[:1], more)]
        found |= {finding.cells[0]: finding.remark for finding in fresh}
    return list(found.values())


def _merged(findings: Iterable[Finding], copies: Copies) -> list[Finding]:
    """Those with the same words about like formulas are one, as on sheets that were copied from each other."""
    cells: dict[tuple[Message, object], list[Address]] = {}
    for finding in findings:
        shape = copies.shapes.get(finding.cells[0])
        cells.setdefault((finding.text, shape and shape.skeleton), []).extend(finding.cells)
    return [Finding(same, text) for (text, _), same in cells.items()]
