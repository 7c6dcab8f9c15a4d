"""The pieces of a table row that describe one entry of a trace."""

from collections.abc import Iterable, Iterator, Sequence

from calctrace.notation import tree
from calctrace.notation.numbers import DIGITS, format_number, localised
from calctrace.notation.tree import Expr
from calctrace.report.layouts.naming import Naming
from calctrace.report.model.document import Cell, Inline, Line, Math, Sign, Styled, cell, titled
from calctrace.report.model.inline import plain
from calctrace.report.model.terms import STANDINGS, VERDICT_STYLES, VERDICTS
from calctrace.trace import Entry, LookupUse, Reason, Trace, Value
from calctrace.translation import Message, in_context

_GIVEN = {
    "input": Message("given"),
    "default": Message("default"),
    "reading": Message("reading"),
    "fitted": Message("fitted"),
    "pinned": Message("pinned"),
}
_YES, _NO = Message("yes"), Message("no")
_WHERE, _AS = Message("where"), in_context("before a reason", "as")


def value_text(value: Value, digits: int, lang: str) -> str:
    if isinstance(value, bool):
        return (_YES if value else _NO).get(lang)
    return format_number(value, digits, lang) if isinstance(value, float) else value or "—"


def muted(text: str) -> Styled:
    return Styled(text, "muted")


class Cells(Naming):
    """With `full` false, what belongs to the full trace alone is left out."""

    def __init__(self, trace: Trace, lang: str, full: bool = True) -> None:
        super().__init__(trace, lang)
        self.full = full

    def say(self, message: Message) -> str:
        return message.get(self.lang)

    def text(self, value: Value, digits: int = DIGITS) -> str:
        return value_text(value, digits, self.lang)

    def result(self, entry: Entry) -> Styled | str:
        if entry.role == "check" and entry.value is not None:
            failed = "warning" if entry.severity == "warn" else "failed"
            verdict = "passed" if entry.value else failed
            return Styled(self.say(VERDICTS[verdict]), VERDICT_STYLES[verdict], name=f"check:{entry.name}")
        if isinstance(entry.value, str):
            return entry.option.get(self.lang) or self.label(entry.value)
        exact = entry.origin in _GIVEN and not entry.conversion
        return localised(entry.figure, self.lang) or self.text(entry.value, 15 if exact else DIGITS)

    def named_result(self, entry: Entry, style: str = "") -> Styled:
        """The result, marked with the name of its quantity."""
        return Styled(result, style, entry.name) if isinstance(result := self.result(entry), str) else result

    def unit(self, entry: Entry) -> str:
        return entry.unit.label.get(self.lang)

    def title(self, entry: Entry) -> Cell:
        """The title and, in the full trace, the name that files and commands use where no symbol spells it."""
        name, title = entry.cell.column if entry.cell else entry.name, entry.about.title.get(self.lang)
        needless = not self.full or (str(self.symbol(entry)) == name and not self.goes_by_title(entry))
        return cell(title) if title and needless and (entry.role != "check" or not self.full) else titled(title, name)

    def cited_title(self, entry: Entry) -> Cell:
        """Outside the full trace the clause and the standing follow the title, where they take no line of their own."""
        about, (title,) = entry.about, self.title(entry)
        if self.full:
            return (title,)
        clause = about.ref.get(self.lang)
        ref = [muted((" " if clause[0] == "(" else ", ") + clause)] if clause else []
        standing = (
            [muted("; "), Styled(self.say(STANDINGS[about.standing]), "warn")] if about.departs_from_source else []
        )
        return cell(*title, *ref, *standing)

    def own_sign(self, entry: Entry, target: str = "") -> Cell:
        """For the column of symbols."""
        return () if self.goes_by_title(entry) else cell(Sign(self.symbol(entry), target))

    def formula(self, entry: Entry) -> Line:
        """The author's formula; outside the full trace, only the branches taken."""
        shown = entry.taken if entry.taken and not self.full else entry.formula
        if shown and entry.solved and entry.solved.optimum:
            aim = "min" if entry.solved.optimum == "least" else "max"
            return self.authored(tree.children(shown)[0], entry), f" → {aim}"
        return (self.authored(shown, entry),) if shown else ()

    def authored(self, node: Expr, of: Entry) -> Math:
        return self.math(tree.unbracketed(tree.as_authored(node)), of)

    def working(self, entry: Entry) -> tuple[Line, ...]:
        """What differs from item to item."""
        return *self.numbers(entry), *self.reasons(entry), *self.origin(entry)

    def reasons(self, entry: Entry) -> Iterator[Line]:
        reasons = (reason for reason in entry.reasons if not self._goes_without_saying(reason, entry))
        said = [(line, reason) for reason in reasons if (line := self._reason(reason, entry))]
        distinct = {plain(line, self.lang): (line, self._is_denial(reason)) for line, reason in said}.values()
        yield from cell(*listed([line for line, denies in distinct if not denies], muted(self.say(_AS) + " "), "; "))
        yield from cell(*listed([line for line, denies in distinct if denies], "", "; "))

    def origin(self, entry: Entry) -> Iterator[Line]:
        """How a solver fared, or how the value was given."""
        if entry.solved:
            yield (muted(self._solved(entry)),)
        if entry.origin == "absent" and entry.when and self.full:
            yield muted(self.say(Message("only when")) + " "), self.authored(entry.when, entry)
        elif entry.origin == "absent" and entry.role == "input":
            yield (muted(self.say(Message("not given"))),)
        if entry.conversion:
            typed = Math(entry.conversion.quantity) if entry.conversion.quantity else entry.conversion.typed
            yield typed, " → ", Math(entry.conversion.worked)
        if entry.origin in _GIVEN:
            yield (Styled(self._provenance(entry), "warn" if entry.origin == "pinned" else "muted"),)

    def numbers(self, entry: Entry) -> Iterator[Line]:
        is_relation = entry.role == "check" or isinstance(entry.value, bool) or (entry.solved and _is_equation(entry))
        uses, shown = list(entry.lookups), entry.taken or entry.formula
        if entry.worked and tree.children(_unsigned(entry.worked)):
            if entry.worked != shown:
                yield (self.math(entry.worked, entry),) if is_relation else ("= ", self.math(entry.worked, entry))
        elif giving := next((use for use in reversed(uses) if entry.taken and _gives(use, entry.worked)), None):
            uses.remove(giving)
            yield ("= ", *self._lookup(giving, entry))
        yield from cell(*listed([self._lookup(use, entry) for use in uses], muted(self.say(_WHERE) + " "), "; "))
        if self.full:
            yield from (self._lookup(use.native, entry) for use in entry.lookups if _says_more(use) and use.native)

    def _lookup(self, use: LookupUse, entry: Entry) -> Line:
        between: Line = (" = ", Math(use.worked)) if use.worked else ()
        value = self.option(use.value) if isinstance(use.value, str) else localised(use.figure, self.lang)
        unit = use.unit.label.get(self.lang) if use.unit else ""
        call = use.call
        if isinstance(call, tree.Call) and all(isinstance(x, tree.Name) for x in call.arguments):
            return self.math(call.arguments[-1], entry), f" = {value or self.text(use.value)}"  # the item chosen
        return self.math(call, entry), *between, f" = {value or self.text(use.value)} {unit}".rstrip()

    def _goes_without_saying(self, reason: Reason, entry: Entry) -> bool:
        """In an item's own section, what kind of item it is has been said at the top."""
        if self.full or not entry.cell or not self.trace.repeats[entry.cell.repeat].item_by_item:
            return False
        named = [self.trace.entries[name] for name in tree.names_in(reason.statement)]
        item = entry.cell.repeat, entry.cell.item
        return all(one.domain.kind != "number" and one.cell and one.cell[:2] == item for one in named)

    def _is_denial(self, reason: Reason) -> bool:
        """A title cannot be negated, so it stands as a question with its answer, and with no "as"."""
        denied = reason.statement.operand if isinstance(reason.statement, tree.Unary) else None
        return isinstance(denied, tree.Name) and self.goes_by_title(self.trace.entries[denied.name])

    def _reason(self, reason: Reason, entry: Entry) -> Line:
        statement = reason.statement
        denied = isinstance(statement, tree.Unary)
        subject = tree.unbracketed(tree.children(statement)[0]) if denied else statement
        if isinstance(subject, tree.Call) and subject.function == "given":
            said = self.say(Message("not given") if denied else _GIVEN["input"])
            return (self.math(subject.arguments[0], entry), f" — {said}") if self.full else ()
        names = [self.trace.entries[name] for name in tree.names_in(subject)]
        if len(names) == 1 and names[0].domain.kind != "number" and not isinstance(subject, tree.Call):
            (quantity,) = names
            if not self.goes_by_title(quantity):
                return Sign(self.symbol(quantity), quantity.name), muted(f" — {self.result(quantity)}")
            title = lowered(quantity.about.title.get(self.lang))
            if isinstance(quantity.value, str):
                return (muted(f"{title} — {lowered(str(self.result(quantity)))}"),)
            return (muted(title if quantity.value else f"{title}: {self.say(_NO)}"),)
        numbers: Line = (": ", self.math(reason.worked, entry)) if reason.worked else ()
        return self.math(statement, entry), *numbers

    def _solved(self, entry: Entry) -> str:
        solved = entry.solved
        assert solved is not None
        if not self.full:
            return solved.account.get(self.lang) or self.say(Message("by successive approximation"))
        residual = format_number(solved.residual, 2, self.lang)
        account = solved.account or Message(
            "solved in {iterations} iterations, residual {residual}", iterations=solved.iterations, residual=residual
        )
        if others := ", ".join(name for name in solved.unknowns if name != entry.name):
            account = Message("{account}, together with {unknowns}", account=account, unknowns=others)
        return account.get(self.lang)

    def _provenance(self, entry: Entry) -> str:
        parts = [self.say(_GIVEN[entry.origin])]
        if entry.uncertainty:
            parts[0] += f" ± {self.text(entry.uncertainty, 3)}"
        if entry.origin == "pinned":
            value = localised(entry.computed_figure, self.lang) or self.text(entry.computed)
            gives = self.say(Message("the formula gives {value}", value=value))
            parts.append(gives if entry.computed is not None else self.say(Message("the formula gives no value")))
        return _remarks([*parts, entry.note.get(self.lang)])

    def basis(self, entry: Entry, items: Sequence[Entry] = ()) -> Iterator[Line]:
        """What is the same for all `items`: the clause, the standing, and remarks."""
        about, lang = entry.about, self.lang
        if entry.as_written and entry.formula:
            yield from cell(*self._operand_units(entry))
        sources = dict.fromkeys(use.source.remark.get(lang) for item in items or (entry,) for use in item.lookups)
        remarks = [
            *dict.fromkeys(remark.get(lang) for item in items or (entry,) for remark in item.remarks),
            *sources,
            self.say(Message("empirical: units are not checked")) if self.full and entry.units == "empirical" else "",
            about.note.get(lang),
        ]
        yield from cell(muted(about.ref.get(lang)) if self.full and about.ref else "")
        yield from cell(muted(text) if (text := _remarks(remarks)) else "")
        if self.full and about.departs_from_source:
            yield (Styled(f"{self.say(STANDINGS[about.standing])}: {about.reason.get(lang)}", "warn"),)
        if self.full and entry.formula and (changes := _conversions(entry.formula, lang)):
            yield (muted(self.say(Message("unit factors: {conversions}", conversions="; ".join(changes)))),)

    def _operand_units(self, entry: Entry) -> Line:
        """As a handbook has it under a formula that holds in certain units only."""
        assert entry.formula is not None
        by_unit: dict[str, list[Line]] = {}
        for sign in self.authored(entry.taken or entry.formula, entry).signs.values():
            operand = self.trace.entries.get(sign.target)
            if operand and (unit := operand.domain.unit.label.get(self.lang)):
                by_unit.setdefault(unit, []).append((sign,))
        if entry.domain.unit != entry.unit and (unit := entry.domain.unit.label.get(self.lang)):
            by_unit.setdefault(unit, []).append((Sign(self.symbol(entry)),))
        parts = [
            (*listed(signs, "", ", "), muted(" " + self.say(Message("in {unit}", unit=unit))))
            for unit, signs in by_unit.items()
        ]
        return listed(parts, muted(self.say(in_context("before the units of operands", "here")) + " "), "; ")


def listed(lines: list[Line], lead: Inline, between: str) -> Line:
    """Short lines as one."""
    parts = [part for index, line in enumerate(lines) for part in (muted(between) if index else lead, *line)]
    return tuple(filter(None, parts))


def _remarks(parts: Iterable[str]) -> str:
    """Joined by semicolons, but a sentence stays a sentence."""
    text = ""
    for part in filter(None, parts):
        is_sentence = part[0].isupper() and part.endswith(".")
        text += ("" if not text else " " if text.endswith(".") else ". " if is_sentence else "; ") + part
    return text


def lowered(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title


def _conversions(formula: Expr, lang: str) -> list[str]:
    found = (node for node in tree.walk(formula) if isinstance(node, tree.Converted))
    pairs = dict.fromkeys((node.source.label.get(lang) or "1", node.target.label.get(lang) or "1") for node in found)
    return [f"{source} → {target}" for source, target in pairs]


def _gives(use: LookupUse, line: Expr | None) -> bool:
    number = _unsigned(line) if line else None
    return isinstance(number, tree.String) or (
        isinstance(number, tree.Number) and number.text == use.figure.lstrip("-")
    )


def _says_more(use: LookupUse) -> bool:
    """Whether the same look-up in its own units shows an interpolation, or other units."""
    if use.native is None:
        return False
    units = [
        [node.unit for node in tree.walk(version.call) if isinstance(node, tree.Number)]
        for version in (use, use.native)
    ]
    labels = [
        [unit.label for unit in (*of_call, end.unit) if unit]
        for of_call, end in zip(units, (use, use.native), strict=True)
    ]
    return bool(use.native.worked) or labels[0] != labels[1]


def _is_equation(entry: Entry) -> bool:
    return isinstance(entry.formula, tree.Chain) and entry.formula.operators == ("==",)


def _unsigned(node: Expr) -> Expr:
    node = tree.unbracketed(node)
    return node.operand if isinstance(node, tree.Unary) and node.operator == "-" else node
