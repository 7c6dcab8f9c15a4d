"""Files being edited. Each unsaved edit is kept on disk beside the work, so that a killed server loses nothing."""

import base64
import contextlib
import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from calctrace.errors import InputError
from calctrace.read.editing.splices import taken
from calctrace.read.files import decoded, rewritten
from calctrace.system_errors import system_reason
from calctrace.translation import NOTHING, Message
from calctrace.workbench.edit.merging import merged
from calctrace.workbench.folder import IN_LIBRARY, Folder, not_edited

KEPT = Path(".calctrace", "unsaved")
_UNDO_STEPS = 200
_SHOWN_TEXTS = 300


@dataclass
class Draft:
    path: Path
    base: bytes | None  # the file as the edits found it; None once it has been deleted
    text: str
    disk: bytes | None  # the file as it was last seen
    past: list[str] = field(default_factory=list)
    future: list[str] = field(default_factory=list)
    run: str = ""  # names the keystrokes that undo as one
    shown: dict[str, str] = field(default_factory=dict)  # the texts that pages may still rest on, by their digests
    unkept: Message = NOTHING  # why the unsaved edits live in memory alone
    saved_with: set[str] = field(default_factory=set)  # the files whose edits it has been changed to match

    @property
    def base_text(self) -> str:
        return decoded(self.base or b"", self.path)

    @property
    def disk_text(self) -> str:
        return decoded(self.disk or b"", self.path)

    @property
    def is_unsaved(self) -> bool:
        return self.text != self.base_text

    @property
    def in_conflict(self) -> bool:
        return self.disk != self.base

    def show(self, text: str) -> str:
        """The digest by which a page names this text, when it edits what another page has changed since."""
        key = digest(text)
        self.shown.pop(key, None)
        self.shown[key] = text
        if len(self.shown) > _SHOWN_TEXTS:
            del self.shown[next(iter(self.shown))]
        return key

    def become(self, text: str) -> None:
        if text != self.text:
            self.past, self.future, self.run = [*self.past[-_UNDO_STEPS:], self.text], [], ""
            self.text = text


class Drafts:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self._open: dict[Path, Draft] = {}
        with contextlib.suppress(OSError, InputError):
            for kept in folder.inside(folder.root / KEPT, "").glob("*.json"):
                with contextlib.suppress(InputError, ValueError, LookupError, TypeError, AttributeError):
                    self._restore(json.loads(folder.inside(kept, "").read_bytes()))

    def _restore(self, kept: dict[str, str]) -> None:
        path, base = self.folder.path(kept["file"]), base64.b64decode(kept["base"])
        draft = Draft(path, base, kept["text"] + "", base, [decoded(base, path)])
        draft.saved_with = set(kept.get("with", ()))
        if not kept["file"].startswith(IN_LIBRARY):
            self._open[_real(path)] = draft

    def unsaved(self) -> dict[Path, bytes]:
        return {draft.path: draft.text.encode("utf-8-sig") for draft in self._open.values() if draft.is_unsaved}

    def matched_to(self, draft: Draft) -> list[Draft]:
        """The files that have unsaved edits because this one was edited."""
        name = self.folder.name(draft.path)
        return sorted((one for one in self._open.values() if name in one.saved_with), key=lambda one: one.path)

    def as_last_seen(self, name: str) -> Draft:
        """An edit is meant for the text that the page shows, even if the file has changed this very moment."""
        return self._open.get(_real(self.folder.path(name))) or self.get(name)

    def get(self, name: str) -> Draft:
        """A file that has changed on disk is taken up, unless it has unsaved edits."""
        path = self.folder.path(name)
        disk, draft = self.folder.content(path), self._open.get(_real(path))
        if draft is None:
            if disk is None:
                raise InputError(Message('there is no file "{name}"', name=name), Message("Check the path."))
            draft = self._open[_real(path)] = Draft(path, disk, decoded(disk, path), disk)
        if disk != draft.disk:
            text = decoded(disk or b"", path)
            draft.disk = disk
            if disk is not None and text in (draft.text, draft.base_text):
                draft.base = disk
            elif disk is not None and not draft.is_unsaved:
                draft.become(text)
                draft.base = disk
            self._keep(draft)
        return draft

    def edit(self, draft: Draft, change: Callable[[str], str], run: str) -> None:
        """Each keystroke of a run starts from the text before the run, so clearing and retyping moves nothing."""
        self._require_own(draft)
        if run and run == draft.run:
            draft.text = change(draft.past[-1])
            if draft.text == draft.past[-1]:
                draft.past.pop()
                draft.run = ""
        elif (text := change(draft.text)) != draft.text:
            draft.become(text)
            draft.run = run
        self._keep(draft)

    def step(self, draft: Draft, back: bool) -> None:
        source, target = (draft.past, draft.future) if back else (draft.future, draft.past)
        if source:
            target.append(draft.text)
            draft.text, draft.run = source.pop(), ""
            self._keep(draft)

    def save(self, draft: Draft, as_utf8: bool = False) -> None:
        """Does nothing while a conflict stands."""
        if not draft.in_conflict and (draft.is_unsaved or draft.disk is None):
            data = rewritten(draft.base_text.encode() if as_utf8 else draft.base or b"", draft.text, draft.path)
            self.folder.write(draft.path, data)
            draft.base = draft.disk = data
            draft.text, draft.run = draft.base_text, ""
            self._keep(draft)

    def rename(self, draft: Draft, name: str) -> str:
        """The file on disk moves as it is, and unsaved edits go with it."""
        self._require_own(draft)
        old, new, key = draft.path, self.folder.path(name), _real(draft.path)
        if not _is_respelling(old, new):
            if os.path.lexists(new):
                raise taken(name)
            self.folder.create(name, b"")  # which tests the name
        try:
            os.replace(old, new)
        except OSError as error:
            if not _is_respelling(old, new):
                new.unlink()
            raise InputError(
                Message('cannot write "{path}": {reason}', path=name, reason=system_reason(error)),
                Message("Check the path."),
            ) from None
        for other in self.matched_to(draft):
            other.saved_with.add(self.folder.name(new))
            self._keep(other)
        draft.path, self._open[_real(new)] = new, self._open.pop(key)
        self._keep(draft)
        self._keep(Draft(old, b"", "", b""))
        return self.folder.name(new)

    def _require_own(self, draft: Draft) -> None:
        if self.folder.name(draft.path).startswith(IN_LIBRARY):
            raise not_edited()

    def settle(self, draft: Draft, choice: str) -> None:
        """Ends a conflict. The file is not written, and the version that is not chosen is one undo away."""
        mine, theirs = draft.text, draft.disk_text
        both = merged(draft.base_text, mine, theirs) if choice == "both" else None
        if choice == "mine" and draft.disk is not None:
            draft.become(theirs)
        draft.become(mine if choice == "mine" else theirs if both is None else both)
        draft.base = draft.disk
        self._keep(draft)

    def _keep(self, draft: Draft) -> None:
        name = self.folder.name(draft.path)
        home = self.folder.root / KEPT
        kept = home / f"{hashlib.sha256(os.fsencode(name)).hexdigest()[:24]}.json"
        draft.unkept = NOTHING
        if draft.is_unsaved:
            base = base64.b64encode(draft.base or b"").decode()
            record = {"file": name, "base": base, "text": draft.text, "with": sorted(draft.saved_with)}
            try:
                if not home.exists():
                    with contextlib.suppress(OSError):
                        self.folder.inside(home.parent, KEPT.as_posix()).mkdir(exist_ok=True)
                    self.folder.write(home / ".gitignore", b"*\n")
                self.folder.write(kept, json.dumps(record).encode())
            except InputError as error:
                draft.unkept = error.problems[0].cause
            return
        draft.saved_with.clear()
        with contextlib.suppress(OSError, InputError):
            self.folder.inside(kept, name).unlink()
            if os.listdir(home) == [".gitignore"]:
                (home / ".gitignore").unlink()
                home.rmdir()
                home.parent.rmdir()


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:20]


def _is_respelling(old: Path, new: Path) -> bool:
    """Whether `new` exists only because the disk takes Pipe.yaml and pipe.yaml for one name."""
    return (
        old.name.casefold() == new.name.casefold() and os.path.lexists(new) and new.name not in os.listdir(new.parent)
    )


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
