"""Results of slow, pure work, kept in the user's own cache folder.

A key covers everything its result depends on, the engine included, so an entry is never stale.
An entry whose checksum fails is ignored, and so is a folder that cannot be written.
"""

import contextlib
import functools
import hashlib
import os
import pickle
import stat
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

import platformdirs

T = TypeVar("T")
_KEPT_ENTRIES = 1000
_RECENT_ENTRIES = 64
_recent: dict[tuple[str, str], object] = {}  # of this process, so that a repeated run unpickles nothing


def remembered(key: str, compute: Callable[[], T]) -> T:
    place = key, os.environ.get("CALCTRACE_CACHE", "")
    if (found := _recent.pop(place, None)) is None:
        found = _from_disk(key, compute)
    _recent[place] = found
    for old in list(_recent)[:-_RECENT_ENTRIES]:
        _recent.pop(old, None)
    return cast(T, found)


def _from_disk(key: str, compute: Callable[[], T]) -> T:
    folder = _folder()
    if folder is None:
        return compute()
    name = hashlib.sha256((_engine_stamp() + key).encode(errors="backslashreplace")).hexdigest()
    with contextlib.suppress(Exception):  # whatever is wrong with an entry, recomputing is right
        stored = (folder / name).read_bytes()
        if stored[:32] == _checksum(name, stored[32:]):
            found = pickle.loads(stored[32:])
            with contextlib.suppress(OSError):
                os.utime(folder / name)  # the entries that go first are those unused for longest
            return cast(T, found)
    result = compute()
    with contextlib.suppress(OSError, RecursionError):
        _store(folder, name, pickle.dumps(result))
    return result


def _folder() -> Path | None:
    """The cache folder, if it is this user's alone. A relative path could point beside a case."""
    folder = Path(os.environ.get("CALCTRACE_CACHE") or platformdirs.user_cache_dir("calctrace", False))
    if not folder.is_absolute():
        return None
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        facts = folder.stat()
    except OSError:
        return None
    if sys.platform != "win32" and (facts.st_uid != os.getuid() or facts.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        return None
    return folder


def _checksum(name: str, payload: bytes) -> bytes:
    return hashlib.sha256(name.encode() + payload).digest()


def _store(folder: Path, name: str, payload: bytes) -> None:
    with tempfile.NamedTemporaryFile(dir=folder, delete=False) as draft:
        draft.write(_checksum(name, payload) + payload)
    os.replace(draft.name, folder / name)
    entries = list(folder.glob("[0-9a-f]" * len(name)))
    if len(entries) > _KEPT_ENTRIES:
        for old in sorted(entries, key=lambda entry: entry.stat().st_mtime)[: _KEPT_ENTRIES // 2]:
            old.unlink()


@functools.cache
def _engine_stamp() -> str:
    """Python, every source file of the engine, and the version of every installed library."""
    digest = hashlib.sha256(" ".join([sys.version, *_libraries()]).encode(errors="backslashreplace"))
    for folder, _, names in sorted(os.walk(Path(__file__).parent)):
        for name in sorted(name for name in names if name.endswith(".py")):
            with open(os.path.join(folder, name), "rb", buffering=0) as source:
                digest.update(source.readall())
    return digest.hexdigest()


def _libraries() -> list[str]:
    """The folders that installers name after a library and its version. Reading their metadata would slow a run."""
    found: list[str] = []
    for folder in sys.path:
        with contextlib.suppress(OSError):
            found += sorted(name for name in os.listdir(folder) if name.endswith((".dist-info", ".egg-info")))
    return found
