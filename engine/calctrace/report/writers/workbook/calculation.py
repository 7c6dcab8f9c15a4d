"""The first sheet: a row for each quantity and check, under one flag that says whether they can be trusted."""

from collections.abc import Callable, Iterable, Iterator

from calctrace.notation import tree
from calctrace.report.layouts.cells import Cells
from calctrace.report.layouts.run import preamble
from calctrace.report.model.document import Line, Paragraph
from calctrace.report.model.inline import plain
from calctrace.report.model.terms import VERDICTS
from calctrace.report.writers.workbook import wording
from calctrace.report.writers.workbook.dependence import GIVEN, is_typed_in
from calctrace.report.writers.workbook.formulas import is_held
from calctrace.report.writers.workbook.grid import Box, Rich, Sheet, Span
from calctrace.report.writers.workbook.quantities import CURRENT, GRADE_OFFSET, INVALID, STALE, Live, Quantities
from calctrace.report.writers.workbook.typeset import typeset
from calctrace.trace import Entry, Trace
from calctrace.translation import Message

_WIDTHS = (28, 38, 14, 15, 62, 13, 18, 13, 0)
_VALUE, _STATE, _GRADE = 5, 6, 5 + GRADE_OFFSET
_ACROSS = 8
_NAMED = 12  # of the values that are not recomputed, at the top; each also says so in its row
_FLAG_ROW, _TOP = 1, 3
_INPUTS, _CHECKS = -1, -2  # in place of the number of a section
_HEADS = (
    Message("Name"),
    Message("Quantity"),
    Message("Symbol"),
    Message("Unit"),
    Message("Formula or basis"),
    Message("Result"),
    wording.STATE,
    Message("As run"),
)
_AS_ABOVE = Message("as above")
_LEGEND = Message(
    "Change a yellow cell, in the unit shown, and the rest recomputes. Blue cells rest on values that a spreadsheet "
    "cannot recompute; once what they were found for changes, they and all that rests on them are struck through. "
    "Remarks and warnings are those of the original run."
)


def sheets(trace: Trace, lang: str) -> list[Sheet]:
    return _Calculation(trace, lang).sheets()


class _Calculation:
    def __init__(self, trace: Trace, lang: str) -> None:
        self.trace, self.lang = trace, lang
        self.cells = Cells(trace, lang)
        self.sheet = Sheet(Message("Calculation").get(lang), _WIDTHS, frozen=_TOP)

    def sheets(self) -> list[Sheet]:
        """Rows are allotted first, as a formula may name a quantity that stands below it."""
        trace, sheet, say = self.trace, self.sheet, self.cells.say
        self._opening()
        self._banner(say(Message("Key results")) if trace.results else "", "section")
        results = [(trace.entries[name], self._allot()) for name in trace.results]
        start = len(sheet.rows)
        placed = list(self._placed())
        places = {entry.name: place for entry, place in placed if entry.role != "check"}
        quantities = Quantities(self.cells, places)
        live, formulas = quantities.rows(placed), quantities.formulas
        above: Rich = ()
        for entry, place in placed:
            basis = typeset(self._basis(entry, quantities), self.lang)
            row = self._row(entry, live[place])
            repeated = entry.cell and basis == above and entry.origin not in GIVEN and basis
            row[4], above = Box(_AS_ABOVE.get(self.lang) if repeated else basis), basis
            sheet.rows[place.row] = row
            sheet.choices += [(place, options)] if (options := live[place].options) else []
        for entry, place in results:
            sheet.rows[place.row] = self._result(entry, places[entry.name], live[places[entry.name]])
        self._flag(sheet.at(start, _GRADE, len(sheet.rows) - start))
        self._closing()
        others = [*formulas.frozen.finished(), formulas.lookups.sheet, formulas.tables.sheet, formulas.working.sheet]
        return [sheet, *(other for other in others if len(other.rows) > 1)]

    def _opening(self) -> None:
        trace, lang = self.trace, self.lang
        heads = [head.get(lang) for head in _HEADS]
        self.sheet.rows += [[Box(trace.title.get(lang), "title", spans=_ACROSS)], [], [Box(h, "head") for h in heads]]
        for block in preamble(trace, lang):
            self._banner(plain(block.line, lang) if isinstance(block, Paragraph) else "")
        self._banner(_LEGEND.get(lang))
        held = [entry.name for entry in (*trace.entries.values(), *trace.checks.values()) if _is_frozen(entry)]
        self._banner(_not_recomputed(held).get(lang))

    def _closing(self) -> None:
        self._banner(self.cells.say(Message("Warnings")) if self.trace.warnings else "", "section")
        for notice in self.trace.warnings:
            self._banner(f"{notice.subject}: {notice.text.get(self.lang)}")

    def _banner(self, text: str, style: str = "note") -> None:
        self.sheet.rows += [[Box(text, style, spans=_ACROSS)]] if text else []

    def _allot(self) -> Span:
        self.sheet.rows.append([])
        return self.sheet.at(len(self.sheet.rows) - 1, _VALUE)

    def _placed(self) -> Iterator[tuple[Entry, Span]]:
        """The items of a repeat's column stand one under another, so that sums and look-ups can take a range."""
        trace, say = self.trace, self.cells.say
        groups: dict[int, list[Entry]] = {}
        for entry in trace.entries.values():
            groups.setdefault(_INPUTS if entry.role == "input" else entry.section.number, []).append(entry)
        heading, fixed = None, {_INPUTS: say(Message("Inputs")), _CHECKS: say(Message("Checks"))}
        for number, entries in [*sorted(groups.items()), (_CHECKS, list(trace.checks.values()))]:
            for column in _columns(entries):
                title = fixed.get(number) or column[0].section.title.get(self.lang)
                self._banner(title if title != heading else "", "section")
                heading = title
                yield from ((entry, self._allot()) for entry in column)

    def _basis(self, entry: Entry, quantities: Quantities) -> Iterator[Line]:
        """No numbers are put in, as they would not follow the cells."""
        cells, lang = self.cells, self.lang
        yield cells.formula(entry)
        if entry.when:
            yield cells.say(Message("only when")) + " ", cells.math(entry.when, entry)
        if entry.origin in GIVEN:
            yield from list(cells.working(entry))[-2 if entry.conversion else -1 :]
        if entry.solved and entry.solved.optimum:
            yield (Message("an optimum, which is not sought again here").get(lang),)
        elif entry.origin == "solver":
            sheet = quantities.formulas.frozen.equations.name
            yield (Message("not solved again here; its residual is on the sheet {sheet}", sheet=sheet).get(lang),)
        if functions := _held_functions(entry):
            yield (Message("not recomputed here: {functions}", functions=", ".join(functions)).get(lang),)
        if entry.role == "input" and entry.name in self.trace.counts:
            yield (Message("fixes the number of rows; change it in the case").get(lang),)
        yield from cells.basis(entry)

    def _row(self, entry: Entry, live: Live) -> list[Box]:
        cells, is_check = self.cells, entry.role == "check"
        return [
            Box(entry.name, "name"),
            Box(entry.about.title.get(self.lang)),
            Box(() if is_check else (cells.symbol(entry),)),
            Box(cells.unit(entry)),
            Box(),
            live.value,
            live.state,
            Box(entry.value, "muted"),
            live.grade,
        ]

    def _result(self, entry: Entry, place: Span, live: Live) -> list[Box]:
        """A key result repeats its own row, which the name leads to."""
        state, grade = (place._replace(column=column) for column in (_STATE, _GRADE))
        value = Box("" if entry.value is None else entry.value, "result", f'IF({place}="","",{place})')
        copies = Live(value, live.state._replace(formula=str(state)), live.grade._replace(formula=str(grade)), None)
        return [Box(f"→ {entry.name}", "link", link=str(place)), *self._row(entry, copies)[1:]]

    def _flag(self, grades: Span) -> None:
        sheet, lang = self.sheet, self.lang
        failed, all_current = VERDICTS["failed"].get(lang), Message("All values are current.").get(lang)
        failing = f'COUNTIF({grades._replace(column=_STATE)},"{failed}")'

        def counted(sentence: Callable[[str], Message], count: str) -> str:
            """The sentence as a formula, with the formula `count` in the place of its number."""
            return '"' + sentence(f'"&{count}&"').get(lang) + '"'

        formula = f'"{all_current}"&IF({failing}>0,{counted(_some_fail, failing)},"")'
        for grade, sentence in ((STALE, _some_stale), (INVALID, _some_invalid)):
            count = f"COUNTIF({grades},{grade})"
            formula = f"IF({count}>0,{counted(sentence, count)},{formula})"
        stored = all_current + (_some_fail(str(len(self.trace.failed))).get(lang) if self.trace.failed else "")
        sheet.rows[_FLAG_ROW] = [Box(stored, "flag", formula, spans=_ACROSS)]
        height, first = len(sheet.rows) - _TOP, _TOP + 1
        is_failed = f'$G{first}="{failed}"'
        sheet.alarms += [
            (sheet.at(_FLAG_ROW, 0, 1, _ACROSS), f'$A$2<>"{all_current}"', "alarm"),
            (sheet.at(_TOP, _VALUE, height), f"$I{first}>{CURRENT}", "struck"),
            (sheet.at(_TOP, _STATE, height), f"OR($I{first}>{CURRENT},{is_failed})", "alarm"),
        ]


def _some_fail(count: str) -> Message:
    return " " + Message("Checks that fail: {count}.", count=count)


def _some_stale(count: str) -> Message:
    return Message(
        "STALE: {count} values rest on blue cells that no longer fit. Run calctrace with these inputs.", count=count
    )


def _some_invalid(count: str) -> Message:
    return Message(
        "INVALID: {count} values are out of range or cannot be computed, or rest on one that is.", count=count
    )


def _not_recomputed(names: list[str]) -> Message:
    if not names:
        return Message("Every value in this workbook is recomputed.")
    listed = ", ".join(names[:_NAMED])
    if len(names) > _NAMED:
        listed = Message("{names} and {count} more", names=listed, count=len(names) - _NAMED)
    return Message("Not recomputed in this workbook: {names}.", names=listed)


def _held_functions(entry: Entry) -> list[str]:
    roots = () if is_typed_in(entry) else filter(None, (entry.formula, entry.when))
    calls = (part for root in roots for part in tree.walk(root) if isinstance(part, tree.Call))
    return list(dict.fromkeys(call.function for call in calls if is_held(call)))


def _is_frozen(entry: Entry) -> bool:
    return entry.origin == "solver" or bool(_held_functions(entry))


def _columns(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    repeats: dict[str, dict[str, list[Entry]]] = {}
    for entry in entries:
        columns = repeats.setdefault(entry.cell.repeat if entry.cell else "", {})
        columns.setdefault(entry.column_name, []).append(entry)
    return (column for columns in repeats.values() for column in columns.values())
