"""An explanation as an indented tree, and as JSON."""

import textwrap
from collections import deque
from collections.abc import Iterator
from typing import Any

from calctrace.notation.printer import formula_text
from calctrace.notation.tree import Expr, as_authored
from calctrace.report.layouts.cells import Cells
from calctrace.report.layouts.run_json import run_data
from calctrace.report.layouts.step_tables import SIDE_BY_SIDE
from calctrace.report.model.inline import clean, plain, plain_inline
from calctrace.report.model.terms import STANDINGS
from calctrace.trace import Entry, TableCopy, Trace
from calctrace.trace.abridging import abridged
from calctrace.trace.explanation import Branch, Explanation
from calctrace.translation import Message

_DEPTH = 8  # a deeper branch starts again at the margin, so that a long chain does not grow ever wider
_ABOVE = Message("see above")
_BELOW = Message("see below")
_LOOP = Message("closes the loop")
_CONTINUED = Message("continued below")
_ABSENT = Message("absent")


def explanation_text(trace: Trace, explanation: Explanation, lang: str, width: int) -> str:
    return "".join(line.rstrip() + "\n" for line in _Tree(trace, explanation, lang, width).lines())


def explanation_data(trace: Trace, explanation: Explanation, lang: str) -> dict[str, Any]:
    """Flat, as in the report of a run: `operands` leads from one value to the next."""
    subject, data = explanation.subject, run_data(trace, lang)
    is_check = subject.role == "check"
    entries = (subject, *(trace.entries[name] for name in explanation.branches))
    used = (table for entry in entries for table in _tables(trace, entry))

    def leading(facts: dict[str, Any], branches: tuple[Branch, ...]) -> dict[str, Any]:
        return facts | {"operands": [branch.name for branch in branches]}

    of_subject = data["checks"].get(subject.name, {"passed": None}) if is_check else data["values"][subject.name]
    first = {subject.name: leading(of_subject, explanation.direct)}
    values = {name: leading(data["values"][name], branches) for name, branches in explanation.branches.items()}
    return {
        "name": subject.name,
        "checks": first if is_check else {},
        "values": values if is_check else first | values,
        "tables": {table.name: {"location": str(table.location)} for table in used},
    }


def _tables(trace: Trace, entry: Entry) -> list[TableCopy]:
    return [trace.tables[name] for name in entry.tables]


class _Tree:
    def __init__(self, trace: Trace, explanation: Explanation, lang: str, width: int) -> None:
        self.trace, self.explanation, self.lang, self.width = trace, explanation, lang, width
        self.cells = Cells(trace, lang)
        self.shown: set[str] = set()
        self.parts = deque([(explanation.subject, explanation.direct)])

    def lines(self) -> Iterator[str]:
        while self.parts:
            yield from self._part(*self.parts.popleft())
            yield from [""] if self.parts else []

    def _part(self, entry: Entry, branches: tuple[Branch, ...], lead: str = "", margin: str = "") -> Iterator[str]:
        """`lead` starts the entry's first line and `margin` the lines under it."""
        self.shown.add(entry.name if entry.role != "check" else "")
        inner = margin + ("│  " if branches else "   ")
        details, source = list(self._details(entry)), str(entry.location)
        if details in ([self.cells.say(Message("given"))], [self.cells.say(Message("default"))]):
            source = f"{details.pop()}, {source}"
        about = "  ".join(filter(None, (entry.about.title.get(self.lang), f"({source})")))
        yield from self._wrapped(f"{self._equation(entry)}  {about}", lead, inner)
        for line in details:
            yield from self._wrapped(line, inner, inner + "  ")
        for index, branch in enumerate(branches, 1):
            fork, below = ("└─ ", "   ") if index == len(branches) else ("├─ ", "│  ")
            operand, further = self.trace.entries[branch.name], self.explanation.branches.get(branch.name, ())
            if branch.standing != "here":
                remark = _LOOP if branch.standing == "loop" else _ABOVE if branch.name in self.shown else _BELOW
            elif further and len(margin + below) >= 3 * _DEPTH:
                remark = _CONTINUED
                self.parts.append((operand, further))
            else:
                yield from self._part(operand, further, margin + fork, margin + below)
                continue
            line = f"{self._equation(operand)}  ({remark.get(self.lang)})"
            yield from self._wrapped(line, margin + fork, margin + below + "  ")

    def _equation(self, entry: Entry) -> str:
        if entry.value is None:
            return f"{entry.name}: {_ABSENT.get(self.lang)}"
        result = plain_inline(self.cells.result(entry), self.lang)
        if entry.role == "check":
            return f"{entry.name}: {result}"
        return f"{entry.name} = {result} {self.cells.unit(entry)}".rstrip()

    def _details(self, entry: Entry) -> Iterator[str]:
        """Formulas are spelt with names, not symbols, as the branches below them are."""
        cells, lang = self.cells, self.lang
        if entry.formula and entry.value is not None:
            yield self._formula(entry.formula)
        if entry.value is not None:
            yield from (plain(line, lang) for line in (*cells.working(entry), *cells.basis(entry)))
        if entry.when and entry.origin != "pinned":
            yield cells.say(Message("only when {condition}", condition=self._formula(entry.when)))
        for table in _tables(self.trace, entry):
            about = table.about
            standing = (
                f"; {cells.say(STANDINGS[about.standing])}: {about.reason.get(lang)}"
                if about.standing and about.reason
                else ""
            )
            yield cells.say(Message("table {name} ({location})", name=table.name, location=table.location)) + standing
        if entry.value is False and entry.advice:
            yield entry.advice.get(lang)

    def _formula(self, node: Expr) -> str:
        return formula_text(abridged(as_authored(node), SIDE_BY_SIDE), lang=self.lang, pretty=True)

    def _wrapped(self, text: str, first: str, rest: str) -> list[str]:
        text = clean(text)
        if len(first + text) <= self.width:
            return [first + text]
        return textwrap.wrap(
            text,
            max(self.width, len(rest) + 40),
            initial_indent=first,
            subsequent_indent=rest,
            break_long_words=False,
            break_on_hyphens=False,
        )
