"""Carries an edit's consequences into the folder's other files, and takes them back when it is undone.

They are unsaved edits there, and are saved with the edited file.
"""

import contextlib
import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calctrace.errors import InputError
from calctrace.read.editing.spans import Route, data_at, data_of
from calctrace.read.editing.splices import put
from calctrace.read.files import common_ends, read_text
from calctrace.read.library import path_from, typed_path
from calctrace.translation import Message
from calctrace.workbench.consequences import Consequence, Relatives, Rewriting
from calctrace.workbench.drafts import Draft, Drafts, digest
from calctrace.workbench.edit.bare_numbers import Units, bare_among, units_of, with_units
from calctrace.workbench.listing import kind_of, specs_named


@dataclass
class _History:
    """Of one edited file."""

    in_force: tuple[Consequence, ...] = ()  # in the order in which they were made
    by_text: dict[str, tuple[Consequence, ...]] = field(default_factory=dict)  # those in force with each of its texts
    units: Units = field(default_factory=dict)  # in which other files' bare numbers count
    of_last_run: list[Path] = field(default_factory=list)  # mended before the server last stopped, so past undoing


class Mending:
    def __init__(self, drafts: Drafts) -> None:
        self.drafts, self.folder = drafts, drafts.folder
        self.unmended: dict[Path, set[str]] = {}  # by the edited file, until it is saved
        self._histories: dict[Path, _History] = {}
        self._typing: tuple[object, ...] = ()  # where the last edit was made, and what it left

    @contextlib.contextmanager
    def following(self, draft: Draft, made: Sequence[Consequence] | None = None, field: str = "") -> Iterator[None]:
        """The block changes the draft's text: by an edit, which fills `made`, or else by going back to another text.

        While typing goes on in one `field`, only the units from before it count: on the way from none to mm lies m.
        """
        if draft.path not in self._histories:
            self._histories[draft.path] = _History(of_last_run=[one.path for one in self.drafts.matched_to(draft)])
        history = self._histories[draft.path]
        history.by_text[digest(draft.text)] = history.in_force
        if not field or self._typing != (draft.path, field, draft.base, draft.text):
            history.units |= _units_in(draft.text)
        yield
        if made is None:  # a text that is new to it has come from the disk, where the other files are as last saved
            saved = history.by_text.get(digest(draft.base_text), history.in_force)
            self._bring_to(draft, history, history.by_text.get(digest(draft.text), saved))
            for path in history.of_last_run if not draft.is_unsaved else ():
                self._give_up(draft, path)
        else:
            self._bring_to(draft, history, (*history.in_force, *made))
        for route, unit in _units_in(draft.text).items():
            if history.units.get(route, unit) != unit:
                self._spell_out(draft, route, history.units.pop(route))
        self._typing = (draft.path, field, draft.base, draft.text)

    def save_with(self, draft: Draft) -> None:
        for other in self.drafts.matched_to(draft):
            self.drafts.save(self.drafts.get(self.folder.name(other.path)))
        self.unmended.pop(draft.path, None)

    def rename_file(self, draft: Draft, name: str) -> str:
        """The files that name it follow it, and are saved unless they have edits of their own."""
        old, namings = draft.path, dict[Path, list[tuple[Route, Path]]]()
        for path in set(self.folder.listed()) - {old}:
            text = self._text(path)
            namings[path] = self._namings(old, path, text)
            if not namings[path] and re.search(rf"(?m)^[^#\n]*(?<![\w-]){re.escape(old.name)}", text):
                cause = Message('"{path}" names this file, and would lose it', path=self.folder.name(path))
                raise InputError(cause, Message("Make a copy under the new name."))
        name = self.drafts.rename(draft, name)
        for path in filter(namings.get, namings):
            other = self.drafts.get(self.folder.name(path))
            was_saved = not other.is_unsaved
            for route, home in namings[path]:
                self.drafts.edit(other, functools.partial(put, route=route, value=typed_path(draft.path, home)), "")
            if was_saved:
                self.drafts.save(other)
        self._histories[draft.path] = self._histories.pop(old, _History())
        for consequence in (one for history in self._histories.values() for one in history.in_force):
            consequence.path = draft.path if consequence.path == old else consequence.path
        return name

    def _namings(self, file: Path, path: Path, text: str) -> list[tuple[Route, Path]]:
        """Where the case or spec at `path` names `file`, each with the folder that the name counts from."""
        found = []
        with contextlib.suppress(InputError):
            data = data_of(text) if file.name in text and kind_of(text) in ("case", "spec") else {}
            places: list[tuple[Route, Path]] = [(["studies", "compare", "with"], self.folder.root)]
            places += [(route, path.parent) for route in (["spec"], ["extends"], *specs_named(data))]
            for route, home in places:
                if isinstance(typed := data_at(data, route), str) and path_from(home, typed) == file:
                    found.append((route, home))
        return found

    def _text(self, path: Path) -> str:
        with contextlib.suppress(InputError), self.folder.reading(self.drafts.unsaved()):
            return read_text(path)
        return ""

    def _bring_to(self, draft: Draft, history: _History, wanted: tuple[Consequence, ...]) -> None:
        shared, _ = common_ends(history.in_force, wanted)
        for consequence in reversed(history.in_force[shared:]):
            self._mend(draft, consequence.path, consequence.undone)
        for consequence in wanted[shared:]:
            self._mend(draft, consequence.path, consequence.made)
        history.in_force = wanted

    def _spell_out(self, draft: Draft, route: tuple[str, ...], unit: str) -> None:
        with self.folder.reading(self.drafts.unsaved()):
            found = list(Relatives(self.folder, draft.path).bare_numbers(draft.text, route, unit))
        for numbers in found:
            places = bare_among(self._text(numbers.path), numbers.places)
            if numbers.may_have_more or (places and not unit):  # a pure number has no unit to write
                self._give_up(draft, numbers.path)
            if places and unit:
                self._mend(draft, numbers.path, functools.partial(with_units, places=places, unit=unit))

    def _mend(self, draft: Draft, path: Path, rewriting: Rewriting) -> None:
        try:
            other = self.drafts.get(self.folder.name(path))
            if (text := rewriting(other.text)) != other.text:
                other.saved_with.add(self.folder.name(draft.path))
                self.drafts.edit(other, lambda _: text, "")
        except InputError:
            self._give_up(draft, path)

    def _give_up(self, draft: Draft, path: Path) -> None:
        self.unmended.setdefault(draft.path, set()).add(self.folder.name(path))


def _units_in(text: str) -> Units:
    with contextlib.suppress(InputError):
        return units_of(text) if kind_of(text) == "spec" else {}
    return {}
