"""Writes a method out flat: every item of every repeat, every step of every used spec."""

import functools
from dataclasses import replace

from calctrace import limits
from calctrace.compile.merging import merged
from calctrace.compile.naming import Meaning
from calctrace.compile.program import CHECK, Cell, Repeated
from calctrace.compile.scopes import Bound, Draft, DraftFunction, DraftTable, Items, Scope
from calctrace.compile.sections import Heading, Sections, own_heading
from calctrace.errors import ConsequentError, InputError, Place, Problems, located
from calctrace.notation.names import in_formulas, is_name, require_labels, suggestion
from calctrace.notation.text import About
from calctrace.notation.values import Domain
from calctrace.read.entries import Entries, Entry
from calctrace.read.exceptions import by_item
from calctrace.read.spec import Body, Exceptional, Formula, Input, Method, Repeat, Spec, Step, Use
from calctrace.read.yaml_tree import Scalar
from calctrace.translation import Message, Text

_TRUTH = Domain("boolean")
_SAMPLE_ITEMS = ("1", "2")  # stand in for a case's items where a spec is compiled alone
_LONG_REPEAT, _KEPT_OF_IT = 40, 4  # items


class Expansion:
    def __init__(self, method: Method, given: Entries | None, problems: Problems, cuts_repeats: bool = False) -> None:
        """`cuts_repeats` keeps only the first items of each long repeat."""
        self.method, self.given, self.problems = method, given, problems
        self._cuts_repeats, self._last_items_kept = cuts_repeats, set[str]()
        self.drafts: dict[str, Draft] = {}
        self.tables: list[DraftTable] = []
        self.functions: list[DraftFunction] = []
        self.repeats: dict[str, Repeated] = {}
        self.columns: list[tuple[Scalar, Scope]] = []  # report columns, to be checked once all names exist
        self.counts: list[str] = []
        self.placed: list[tuple[Spec, Scope]] = []  # the specs whose plots are drawn
        self.sections = Sections()
        self._steps: dict[Scope, dict[str, Step]] = {}
        self._bodies: dict[Scope, list[Body]] = {}
        self._defaults: dict[str, Entry] = {}
        self._exceptions: dict[tuple[Items, Place], dict[str, Exceptional]] = {}
        self._scopes = 0
        self.root = Scope()
        self._spec(method.root, self.root, {}, None)

    @property
    def is_cut(self) -> bool:
        return bool(self._last_items_kept)

    @functools.cached_property
    def at_the_cut(self) -> list[str]:
        """The quantities of the last item that is kept of each long repeat. What rests on them has no true value."""
        prefixes = tuple(self._last_items_kept)
        return [name for name in self.drafts if name.startswith(prefixes)]

    def _spec(self, spec: Spec, scope: Scope, bindings: dict[str, Bound], inside: Heading | None) -> None:
        parts = self.method.parts(spec)
        headings = [inside or own_heading(part, scope) for part in parts]
        for table in (table for part in parts for table in part.tables):
            self.tables.append(drafted := DraftTable(scope.prefix + table.name, table, bindings.get(table.name)))
            self._claim(scope, table.name, drafted, table.place)
        for function in (function for part in parts for function in part.functions):
            self.functions.append(of_spec := DraftFunction(scope.prefix + function.name, function, scope))
            self._claim(scope, function.name, of_spec, function.place)
        self._open(scope, [part.body for part in parts], bindings, headings[0])
        for part, heading in zip(parts, headings, strict=True):
            self._fill(scope, part.body, heading)
            self.placed += [] if scope.cell else [(part, scope)]

    def _open(self, scope: Scope, bodies: list[Body], bindings: dict[str, Bound], heading: Heading) -> None:
        """Declare a scope's inputs, and settle which of its steps hold."""
        self._scopes += 1
        self._bodies[scope] = bodies
        scope.broken.update(name for body in bodies for name in body.broken)
        self._require_room()
        inputs, self._steps[scope] = merged(bodies, self.problems)
        for given in inputs.values():
            self._input(scope, given, bindings.get(given.name), heading)

    def _input(self, scope: Scope, given: Input, binding: Bound | None, heading: Heading) -> None:
        role, place = ("step", binding[0].source.place) if binding else ("input", given.place)
        draft = self._add(scope, given.name, role, place, given.about, given.domain, heading)
        draft.formula = binding or _bound(given.otherwise, scope)
        draft.is_binding = binding is not None
        draft.when = scope.conditions if draft.formula else ()
        draft.optional, draft.reading = given.optional or bool(scope.conditions), given.reading
        draft.default = self._defaults.pop(draft.name, None) or (
            Entry(given.place, given.default) if given.default else None
        )
        if binding:  # the binding's wording is the outer spec's, which makes no claim about a source
            draft.about = replace(draft.about, ref=Text())
            draft.default, draft.optional = None, given.optional

    def _fill(self, scope: Scope, body: Body, heading: Heading) -> None:
        for member in body.members:
            if isinstance(member, Step):
                if member.section and not heading.whole:
                    heading = heading.continued(member.name, member.section)
                if (step := self._steps[scope][member.name]).place == member.place:
                    self._step(scope, step, heading)
                continue
            with self.problems.gathering(member.place):
                if isinstance(member, Use):
                    self._use(scope, member, heading)
                else:
                    self._repeat(scope, member, heading)
            self._require_room()
            if isinstance(member, Repeat) or member.about.title or not (scope.cell or heading.whole):
                heading = heading.continued(member.name)
        for check in body.checks:
            name = CHECK + scope.prefix + check.name
            if name in self.drafts:
                cause = Message(
                    "the check {name} is already at {place}", name=check.name, place=self.drafts[name].place
                )
                self.problems.add(cause, Message("Rename one."), check.place)
            self.drafts[name] = Draft(
                name, "check", check.place, check.about, _TRUTH, self.sections.of(heading), scope.cell_of(check.name),
                formula=(check.condition, scope), when=_conditions(scope, check.when), units=check.units,
                severity=check.severity, advice=check.advice,
            )  # fmt: skip

    def _for_item(self, scope: Scope, step: Step) -> Step:
        """The step as this item has it."""
        if scope.items is None or scope.cell is None:
            cause = Message('{name} is in no repeat, so it takes no "except"', name=step.name)
            self.problems.add(cause, Message("Remove it."), step.exceptions[0].place)
            return step
        key = (scope.items, step.place)
        if key not in self._exceptions:
            self._exceptions[key] = {}
            with self.problems.gathering():
                self._exceptions[key] = by_item(step, list(scope.items.scopes))
        exception = self._exceptions[key].get(scope.cell.item)
        if exception is None:
            return step
        step = replace(step, when=exception.when or step.when, guess=exception.guess or step.guess)
        step = replace(step, about=replace(step.about, note=exception.note or step.about.note))
        if exception.formula:  # in place of an equation too
            guess = exception.guess if step.search else step.guess
            return replace(step, formula=exception.formula, search=None, bracket=(), guess=guess)
        return step

    def _step(self, scope: Scope, step: Step, heading: Heading) -> None:
        step = self._for_item(scope, step) if step.exceptions else step
        draft = self._add(scope, step.name, "step", step.place, step.about, step.domain, heading)
        draft.formula, draft.when = (step.formula, scope), _conditions(scope, step.when)
        draft.search, draft.guess = step.search, _bound(step.guess, scope)
        draft.bracket = tuple((end, scope) for end in step.bracket)
        draft.units, draft.allowance = step.units, step.allowance
        draft.inferred = step.domain.kind == "number" and not step.domain.unit.text
        for number, (condition, note) in enumerate(step.valid, 1):
            name = f"valid:{number}:{draft.name}"
            self.drafts[name] = Draft(
                name, "validity", condition.source.place, About(note=note), _TRUTH, draft.section, draft.cell,
                formula=(condition, scope), when=draft.when, owner=draft.name,
            )  # fmt: skip

    def _use(self, scope: Scope, use: Use, heading: Heading) -> None:
        cell = scope.cell_of(f"{use.name}.")
        inner = Scope(f"{scope.prefix}{use.name}.", conditions=_conditions(scope, use.when), cell=cell)
        self._claim(scope, use.name, inner, use.place)
        spec = self.method.links[use.spec.place]
        parts = self.method.parts(spec)
        known = [
            *merged([part.body for part in parts], Problems())[0],
            *(t.name for p in parts for t in p.tables),
        ]
        for name, (_, place) in use.bindings.items():
            if name not in known and not any(name in part.body.broken for part in parts):
                self.problems.add(
                    Message('{spec} has no input or table "{name}"', spec=spec.id, name=name),
                    suggestion(name, known),
                    place,
                )
        bindings = {name: (formula, scope) for name, (formula, _) in use.bindings.items()}
        self._spec(spec, inner, bindings, heading.inside(use, spec.source, scope.cell is not None))

    def _repeat(self, scope: Scope, repeat: Repeat, heading: Heading) -> None:
        title = repeat.about.title or heading.title
        heading = Heading((scope, repeat.place), title, heading.source)
        items = scope.names.get(repeat.name)
        if not isinstance(items, Items):
            items = self._items(scope, repeat, heading)
        for item in items.scopes.values():
            self._fill(item, repeat.body, heading)
            self._require_room()

    def _items(self, scope: Scope, first: Repeat, heading: Heading) -> Items:
        """Create the items of a repeat, which several included specs may each add steps to."""
        members = [member for body in self._bodies[scope] for member in body.members]
        shares = [member for member in members if isinstance(member, Repeat) and member.name == first.name]
        items = Items(scope.prefix + first.name)
        self._claim(scope, first.name, items, first.place)
        labels: tuple[str, ...] = _SAMPLE_ITEMS  # after an error, so that others show and none follow from it
        with self.problems.gathering():
            labels = self._labels(scope, shares)
        case_has_items = self.given is not None and items.name in self.given.blocks
        defaults = {
            scope.prefix + name: entry
            for share in shares
            for name, entry in share.defaults.values.items()
            if not case_has_items
        }
        if self._cuts_repeats and len(labels) > _LONG_REPEAT:
            labels, items.left_out = labels[:_KEPT_OF_IT], len(labels) - _KEPT_OF_IT
            self._last_items_kept.add(f"{items.name}.{labels[-1]}.")
            kept = tuple(f"{items.name}.{label}." for label in labels)
            defaults = {name: entry for name, entry in defaults.items() if name.startswith(kept)}
        self._defaults |= defaults
        conditions = _conditions(scope, *(share.when for share in shares))
        for index, label in enumerate(labels):
            item = Scope(f"{items.name}.{label}.", scope, items, index, conditions, Cell(items.name, label, ""))
            if index:
                item.before = items.scopes[labels[index - 1]]
                item.before.after = item
            items.scopes[label], items.labels[in_formulas(label)] = item, label
            self._open(item, [share.body for share in shares], {}, heading)
        for name, entry in defaults.items():
            if name in self._defaults and name.count(".") == items.name.count(".") + 2:
                known = (given.name for share in shares for given in share.body.inputs)
                short = name.rpartition(".")[2]
                self.problems.add(
                    Message('{name} has no input "{input}"', name=first.name, input=short),
                    suggestion(short, known),
                    entry.place,
                )
        columns = [column for share in shares for column in share.columns]
        summary = [column for share in shares for column in share.summary]
        self.columns += [(column, items.scopes[labels[0]]) for column in (*columns, *summary)]
        title = next((share.about.title for share in shares if share.about.title), Text(items.name))
        self.repeats[items.name] = Repeated(
            title,
            labels,
            tuple(column.text for column in columns),
            tuple(dict.fromkeys(column.text for column in summary)),
            any(share.item_by_item for share in shares),
        )
        return items

    def _labels(self, scope: Scope, shares: list[Repeat]) -> tuple[str, ...]:
        name, place = scope.prefix + shares[0].name, shares[0].place
        block = self.given and self.given.blocks.get(name)
        stated = next((share for share in reversed(shares) if share.labels or share.count), None)
        if block:
            labels, place = block.labels, block.place
        elif stated and stated.count:
            labels = tuple(str(number + 1) for number in range(self._count(scope, stated.count)))
        else:
            labels = stated.labels if stated else _SAMPLE_ITEMS if self.given is None else ()
        if not labels:
            mend = Message(
                'In the case, put "{name}:" under "inputs:", and below it each item with its inputs.', name=name
            )
            raise InputError(Message("{name} has no items", name=name), mend, place).marked(lacks_inputs=True)
        if len(labels) > limits.REPEAT_ITEMS:
            raise InputError(
                Message("{name} has more than {limit} items", name=name, limit=limits.REPEAT_ITEMS),
                Message("Use fewer."),
                place,
            )
        require_labels(name, labels, place)
        return labels

    def _count(self, scope: Scope, count: Scalar) -> int:
        source: Scalar | None = count
        if is_name(count.text):
            draft = scope.names.get(count.text)
            if count.text in scope.broken:
                raise ConsequentError
            if not isinstance(draft, Draft) or count.text in self._steps[scope]:
                raise InputError(
                    Message('"{name}" is not an input', name=count.text),
                    Message("A count is a number or an input."),
                    count.place,
                )
            entry = self.given and self.given.values.get(draft.name)
            default = draft.formula[0].source if draft.formula else draft.default.value if draft.default else None
            source = entry.value if entry and entry.value else default
            self.counts.append(draft.name)
        if source is None:  # binding the case reports the missing input
            return len(_SAMPLE_ITEMS)
        with located(source.place):
            return int(
                Domain(low=1, high=limits.REPEAT_ITEMS, integer=True).read(Message("the count"), source.text).value
            )

    def _add(
        self,
        scope: Scope,
        name: str,
        role: str,
        place: Place,
        about: About,
        domain: Domain,
        heading: Heading,
    ) -> Draft:
        about = about if about.symbol else replace(about, symbol=Text(name))
        draft = Draft(scope.prefix + name, role, place, about, domain, self.sections.of(heading), scope.cell_of(name))
        self._claim(scope, name, draft, place)
        self.drafts[draft.name] = draft
        return draft

    def _claim(self, scope: Scope, name: str, meaning: Meaning, place: Place) -> None:
        if scope.names.setdefault(name, meaning) is not meaning:
            cause = Message(
                '"{name}" names two things among the quantities, tables, functions, repeats and uses', name=name
            )
            self.problems.add(cause, Message("Rename one."), place)

    def _require_room(self) -> None:
        if max(len(self.drafts), self._scopes) > limits.QUANTITIES:
            cause = Message("written out, the method has more than {limit} quantities", limit=limits.QUANTITIES)
            raise InputError(
                cause, Message("Use fewer items or fewer nested specs."), Place(str(self.method.root.path), 1)
            )


def _bound(formula: Formula | None, scope: Scope) -> Bound | None:
    return (formula, scope) if formula else None


def _conditions(scope: Scope, *formulas: Formula | None) -> tuple[Bound, ...]:
    return (*scope.conditions, *((formula, scope) for formula in formulas if formula))
