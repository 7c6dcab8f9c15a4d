"""What the page can ask for: edits are made here at once, and views go to the workers."""

import contextlib
import os
import re
from pathlib import Path
from typing import Any

from calctrace.errors import InputError
from calctrace.read.editing import spelling
from calctrace.read.editing.spans import Data, data_of
from calctrace.read.editing.splices import put
from calctrace.read.files import decoded
from calctrace.read.library import typed_path
from calctrace.starters.examples import example
from calctrace.translation import Message
from calctrace.version import FORMAT
from calctrace.workbench.consequences import Consequence, Relatives
from calctrace.workbench.drafts import Draft, Drafts, digest
from calctrace.workbench.edit.changes import changed, goes_by_name, packed
from calctrace.workbench.edit.merging import differences, merged, overlaid
from calctrace.workbench.folder import IN_LIBRARY, Folder, bad_name
from calctrace.workbench.lanes import Lane
from calctrace.workbench.mending import Mending
from calctrace.workbench.views.request import Request

# What follows each keystroke never waits for a report, nor a report for a study.
_LANES = {
    "live": ("form", "results", "item", "follow", "quantities", "vocabulary", "start"),
    "report": ("report", "plots", "trial", "preview"),
    "study": ("study", "download", "record", "columns", "rows", "marked", "import"),
}
Json = dict[str, Any]


class Desk:
    def __init__(self, folder: Folder) -> None:
        self.folder, self.drafts = folder, Drafts(folder)
        self.mending = Mending(self.drafts)
        self.lanes = {name: Lane() for name in _LANES}
        self.lanes["live"].started()

    def close(self) -> None:
        for lane in self.lanes.values():
            lane.close()

    async def call(self, name: str, given: Json, lang: str) -> Json | bytes:
        for lane_name, views in _LANES.items():
            if name in views:
                request = Request(name, self.folder, self.drafts.unsaved(), lang, given)
                found: Json | bytes = await self.lanes[lane_name].ask(request)
                return found
        if name == "cancel":
            for lane in self.lanes.values():
                lane.cancel()
            return {}
        if name == "new":
            return {"file": self._new(given["kind"], given.get("name", ""), given.get("of", ""), given.get("text"))}
        if name == "edit":
            return self._edit(self.drafts.as_last_seen(given["file"]), given, lang)
        draft = self.drafts.get(given["file"])
        match name:
            case "undo" | "redo":
                with self.mending.following(draft):
                    self.drafts.step(draft, back=name == "undo")
            case "save":
                self.drafts.save(draft, bool(given.get("utf8")))
                if not draft.is_unsaved:
                    self.mending.save_with(draft)
            case "settle":
                with self.mending.following(draft):
                    self.drafts.settle(draft, given["choice"])
            case "rename":
                return {"file": self._renamed(draft, given["name"])}
            case "look":
                state = {"stamp": self._stamp(draft), "beside": self._beside(given.get("reads", []))}
                return state if state["stamp"] == given.get("stamp") else state | self._state(draft, lang)
        return self._state(draft, lang)

    def _edit(self, draft: Draft, given: Json, lang: str) -> Json:
        """`basis` names the text that the page had. If another page has changed it since, both edits are kept.

        The answer's `own` names that text with this edit alone, which is what the page's next edit may rest on.
        """
        changes, basis = given["changes"], given.get("basis", digest(draft.text))
        made: list[Consequence] = []

        def change(text: str) -> str:
            made.clear()
            with self.folder.reading(self.drafts.unsaved()):
                for one in changes:
                    before, text = text, changed(text, one, lang, draft.path)
                    made.extend(Relatives(self.folder, draft.path).consequences(before, one))
            return decoded(text.encode("utf-8-sig", "replace"), draft.path)

        def merge(text: str) -> str:
            with contextlib.suppress(InputError):
                if all(map(goes_by_name, changes)):
                    return change(text)
            return overlaid(draft.shown[basis], text, change(draft.shown[basis]))

        is_current = basis == digest(draft.text)
        if given.get("seen", digest(draft.text)) != digest(draft.text) or not (is_current or basis in draft.shown):
            raise InputError(Message("the file has changed since this was asked"), Message("Check it again."))
        run = given.get("run", "")
        with self.mending.following(draft, made, "text" if any(one["do"] == "text" for one in changes) else run):
            if is_current:
                self.drafts.edit(draft, change, run)
                with_this_edit = draft.text
            else:
                with_this_edit = change(draft.shown[basis])
                self.drafts.edit(draft, merge, "")
        return {"own": draft.show(with_this_edit)} | self._state(self.drafts.get(given["file"]), lang)

    def _stamp(self, draft: Draft) -> str:
        return digest(repr((draft.text, draft.base, draft.disk, list(self.drafts.unsaved()))))

    def _beside(self, names: list[str]) -> str:
        """Changes whenever one of these files does, on disk or in another tab."""
        unsaved, facts = self.drafts.unsaved(), list[object]()
        for name in names:
            with contextlib.suppress(InputError, OSError):
                path = self.folder.inside(self.folder.root / name, name)
                facts.append(unsaved.get(path) or (os.stat(path).st_mtime_ns, os.stat(path).st_size))
        return digest(repr(facts))

    def _state(self, draft: Draft, lang: str) -> Json:
        name, conflict, data = self.folder.name(draft.path), None, None
        with contextlib.suppress(InputError):
            data = data_of(draft.text)
        if draft.in_conflict:
            conflict = {
                "deleted": draft.disk is None,
                "mine": differences(draft.base_text, draft.text),
                "theirs": differences(draft.base_text, draft.disk_text),
                "merges": merged(draft.base_text, draft.text, draft.disk_text) is not None,
            }
        return {
            "file": name,
            "text": draft.text,
            "data": None if data is None else packed(data),
            "seen": draft.show(draft.text),
            "stamp": self._stamp(draft),
            "library": name.startswith(IN_LIBRARY),
            "unsaved": draft.is_unsaved,
            "others": [self.folder.name(path) for path in self.drafts.unsaved() if path != draft.path],
            "mended": [self.folder.name(case.path) for case in self.drafts.matched_to(draft)],
            "unmended": sorted(self.mending.unmended.get(draft.path, ())),
            "unkept": draft.unkept.get(lang),
            "undo": bool(draft.past),
            "redo": bool(draft.future),
            "conflict": conflict,
        }

    def _new(self, kind: str, name: str, of: str, text: str | None) -> str:
        """A spec, a case of the spec `of`, a copy of the example or the file `of`, or `text` beside that file."""
        if kind == "example":
            return self.folder.create(name or f"my-{Path(of).name}", example(of).text.encode())
        keys: dict[str, Data] = {"format": str(FORMAT)}
        if kind == "spec":
            name = name or "method"
        elif kind == "case":
            spec = self.folder.path(of)
            name = name or f"{spec.stem}-case"
            home = (self.folder.root / name).parent
            keys["spec"] = spec.stem if of.startswith(IN_LIBRARY) else typed_path(spec, home)
        elif of.startswith(IN_LIBRARY):
            draft = self.drafts.get(of)
            name = name or f"my-{draft.path.stem}"
            return self.folder.create(name, put(draft.text, ["id"], Path(name).stem).encode())
        else:
            draft = self.drafts.get(of)
            return self.folder.create(self._sibling(draft, name or draft.path.stem), (text or draft.text).encode())
        return self.folder.create(name, "".join(spelling.pair(*pair, 0) + "\n" for pair in keys.items()).encode())

    def _sibling(self, draft: Draft, name: str) -> str:
        """In the same folder, so that the paths in the file still hold."""
        if re.search(r"[/\\]", name):
            raise bad_name(name)
        return self.folder.name(draft.path.with_name(name))

    def _renamed(self, draft: Draft, name: str) -> str:
        name = self._sibling(draft, re.sub(r"(?i)\.ya?ml$", "", name.strip()) + ".yaml")
        return self.mending.rename_file(draft, name)
