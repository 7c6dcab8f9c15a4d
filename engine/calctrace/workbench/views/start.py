"""The first page: the folder's files and the library."""

import contextlib
import functools
import re
import tomllib
from pathlib import Path

from calctrace.errors import InputError, Problems
from calctrace.read.about import text_of
from calctrace.read.case import is_case
from calctrace.read.files import read_text
from calctrace.read.library import LIBRARY, find_spec, library_specs, path_from
from calctrace.read.yaml_tree import Mapping, parse_yaml
from calctrace.workbench.views.request import Json, Request


def start(request: Request) -> Json:
    lang, files, library = request.lang, [], []
    for path in request.folder.listed():
        with contextlib.suppress(InputError):
            if kind := _kind(text := read_text(path)):
                facts = {"file": request.folder.name(path), "kind": kind, "unsaved": path in request.unsaved}
                spec = request.folder.name(_spec_of(path)) if kind == "case" else ""
                files.append(facts | _described(text, lang) | {"spec": spec})
    for name, path in library_specs().items() if request.given.get("library") else ():
        subject = path.parent.name
        heading = _subjects().get(subject, {}).get(lang, subject)
        facts = {"file": request.folder.name(path), "id": name, "subject": subject, "heading": heading}
        library.append(facts | _described(read_text(path), lang))
    return {"folder": request.folder.root.name, "path": str(request.folder.root), "files": files, "library": library}


@functools.cache
def _subjects() -> dict[str, dict[str, str]]:
    return tomllib.loads((LIBRARY / "subjects.toml").read_text(encoding="utf-8"))


@functools.lru_cache(maxsize=4096)
def _head(text: str) -> Mapping | None:
    """A file's top level without its long sections, which spares reading them."""
    short = re.sub(r"(?m)^(inputs|steps|checks|tables|repeats|printed):.*(\n([ #].*)?)*$", r"\1:", text)
    for own in (short, text):
        with contextlib.suppress(InputError):
            return parse_yaml(own, "", Problems())
    return None


def _kind(text: str) -> str:
    """Empty for a YAML file of some other program."""
    root = _head(text)
    if root is None:
        is_ours = re.search("(?m)^format:", text)
        return "" if not is_ours else "case" if re.search("(?m)^(spec|extends):", text) else "spec"
    return "" if "format" not in root.keys else "record" if "case" in root.keys else "case" if is_case(root) else "spec"


def _described(text: str, lang: str) -> Json:
    root = _head(text)
    title, source, note = (text_of(root and root.values.get(key)) for key in ("title", "source", "note"))
    words = " ".join([*title, *source, *note]).casefold()
    return {"title": title.get(lang), "source": source.get(lang), "note": note.get(lang), "words": words}


def _spec_of(case: Path, depth: int = 0) -> Path:
    with contextlib.suppress(InputError):
        root = _head(read_text(case))
        if root and root.text("spec"):
            return find_spec(root.text("spec"), case.parent)
        if root and root.text("extends") and depth < 5:
            return _spec_of(path_from(case.parent, root.text("extends")), depth + 1)
    return Path()
