"""What an edit of one file asks of the folder's other files, which would otherwise break or change their meaning.

A renamed quantity is renamed in every method that has it, and in their cases. An item that is renamed, renumbered or
removed is so in the cases that inherit it. When a unit changes, the bare numbers that counted in it get it in writing.
"""

import contextlib
import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from calctrace.errors import InputError
from calctrace.read.editing.spans import Route, data_at, data_of
from calctrace.read.files import read_text
from calctrace.translation import Message
from calctrace.workbench.edit import bare_numbers, items
from calctrace.workbench.edit.changes import Change, changed_labels, renames_quantity
from calctrace.workbench.edit.declarations import Outline
from calctrace.workbench.edit.references import renamed_in_case
from calctrace.workbench.edit.renaming import renamed_in_spec, renaming_in
from calctrace.workbench.folder import Folder
from calctrace.workbench.listing import kind_of, lineage, spec_of, specs_in

Rewriting = Callable[[str], str]  # of a file's text


@dataclass(eq=False)
class Consequence:
    """For one other file."""

    path: Path
    forward: Rewriting
    backward: Rewriting
    texts_before: dict[str, str] = field(default_factory=dict)  # by the texts that `forward` made of them

    def made(self, text: str) -> str:
        self.texts_before[after := self.forward(text)] = text
        return after

    def undone(self, text: str) -> str:
        """Unless the file has been edited since, it gets its old text, with what was said of a removed item."""
        if text in self.texts_before:
            return self.texts_before[text]
        is_undone_there = text in self.texts_before.values()
        return text if is_undone_there else self.backward(text)


@dataclass(frozen=True)
class BareNumbers:
    """Those that one file has for a quantity or a table's column."""

    path: Path
    places: list[Route]
    may_have_more: bool  # in a log or a CSV table, which are not ours to edit, or in a text that cannot be read


class Relatives:
    """The folder's files as they stand to the edited one. It reads files, so it is used under `Folder.reading`."""

    def __init__(self, folder: Folder, edited: Path) -> None:
        self.folder, self.edited = folder, edited

    def consequences(self, before: str, change: Change) -> list[Consequence]:
        """`before` is the text to which `change` is made. One that cannot be carried over is refused."""
        if renames_quantity(change):
            return list(self._of_renaming(before, change["route"], change["name"]))
        if labels := changed_labels(before, change):
            return list(self._of_relabelling(before, change["repeat"], labels))
        return []

    def bare_numbers(self, text: str, route: tuple[str, ...], unit: str) -> Iterator[BareNumbers]:
        """Those that have counted in `unit`, which the edited spec, now `text`, no longer has at `route`."""
        is_column = route[0] == "tables"
        for spec, outline in self._methods(text).items():
            names = outline.names_of(self.edited, route[:2] if is_column else route)
            for one in outline.declarations:  # a spec that restates it with a unit of its own is not affected
                if one.path != self.edited and data_at(one.keys, ["unit"]) not in (None, unit):
                    names.discard(one.name)
            is_meant = functools.partial(_is_among, outline, names)
            if spec != self.edited and not is_column:
                yield BareNumbers(spec, list(bare_numbers.places_in_spec(read_text(spec), is_meant)), False)
            for path in self._cases_of(spec):
                try:
                    case = data_of(read_text(path))
                except InputError:
                    yield BareNumbers(path, [], may_have_more=True)
                    continue
                if is_column:
                    table, places = data_at(data_of(text), route[:2]), list[Route]()
                    for name in names:
                        places += bare_numbers.cells_in_case(case, name, table, route[-1])
                    yield BareNumbers(path, places, any(data_at(case, ["tables", name, "file"]) for name in names))
                else:
                    places = list(bare_numbers.places_in_case(case, is_meant))
                    yield BareNumbers(path, places, bare_numbers.is_logged_bare(case, is_meant))

    def _of_renaming(self, before: str, route: Route, new: str) -> Iterator[Consequence]:
        methods = self._methods(before)
        for spec, outline in methods.items():
            with self._naming(spec):
                renaming = renaming_in(outline, self.edited, route, new)
                undoing = renaming.undone(str(route[-1]))
                for one in outline.declarations:
                    if one.name in renaming.names and one.path not in methods:
                        cause = Message(
                            '{name} is shared with "{path}"', name=route[-1], path=self.folder.name(one.path)
                        )
                        raise InputError(cause, Message("Keep the name, or change it in the text of each file."))
                if spec != self.edited:
                    forward = functools.partial(renamed_in_spec, renaming=renaming)
                    forward(read_text(spec))  # which refuses now what could not be done later
                    yield Consequence(spec, forward, functools.partial(renamed_in_spec, renaming=undoing))
            forward, backward = (functools.partial(renamed_in_case, renamed=one) for one in (renaming, undoing))
            yield from (Consequence(case, forward, backward) for case in self._cases_of(spec))

    def _of_relabelling(self, before: str, repeat: str, labels: items.Relabelling) -> Iterator[Consequence]:
        """A case that lists the items itself is left alone, though it inherits pins by label like any other."""
        forward = functools.partial(items.relabelled, repeat=repeat, labels=labels)
        backward = functools.partial(items.relabelled, repeat=repeat, labels=items.undoing(labels))
        for base in lineage(self.edited)[1:]:
            self._require_no_pins(base, read_text(base), self.edited, repeat, labels)
        for case in self.cases:
            if self.edited in (chain := lineage(case))[1:]:
                between = chain[: chain.index(self.edited)]
                if any(items.labels_in(read_text(link), repeat) for link in between):
                    self._require_no_pins(self.edited, before, case, repeat, labels)
                else:
                    yield Consequence(case, forward, backward)

    def _require_no_pins(self, base: Path, text: str, heir: Path, repeat: str, labels: items.Relabelling) -> None:
        if pinned := [name for label in labels for name in items.handed_down(text, repeat, label)]:
            cause = Message(
                '"{heir}" has items of its own, and takes {name} from "{base}" by its label',
                heir=self.folder.name(heir),
                name=pinned[0],
                base=self.folder.name(base),
            )
            raise InputError(cause, Message("It would fall to another item, or to none. Remove it there first."))

    @contextlib.contextmanager
    def _naming(self, spec: Path) -> Iterator[None]:
        """A refusal says which other method stands in the way."""
        try:
            yield
        except InputError as error:
            problem = error.problems[0]
            if spec == self.edited:
                raise
            cause = Message(
                'in "{path}", which reads this method, {cause}', path=self.folder.name(spec), cause=problem.cause
            )
            raise InputError(cause, problem.mend) from None

    def _methods(self, text: str) -> dict[Path, Outline]:
        """The edited spec, and each spec of the folder that includes or uses it, even through others."""
        found = {self.edited: Outline(self.edited, text)}
        for spec in self._files("spec"):
            if spec != self.edited and self.edited in specs_in(spec):
                found[spec] = Outline(spec, read_text(spec))
        return found

    def _cases_of(self, spec: Path) -> list[Path]:
        return [case for case in self.cases if spec_of(case) == spec]

    @functools.cached_property
    def cases(self) -> list[Path]:
        return list(self._files("case"))

    def _files(self, kind: str) -> Iterator[Path]:
        for path in self.folder.listed():
            with contextlib.suppress(InputError):
                if kind_of(read_text(path)) == kind:
                    yield path


def _is_among(outline: Outline, names: set[str], full_name: str) -> bool:
    return outline.without_labels(full_name) in names
