"""Writes a file whole or not at all."""

import contextlib
import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from calctrace.errors import InputError


@contextlib.contextmanager
def replacing(path: Path, make_folder: bool = False) -> Iterator[Path]:
    """Yields a draft path to write to, which becomes `path` only if the block ends without an error."""
    special = path.exists() and not (path.is_file() or path.is_dir())  # a pipe or a device is written directly
    target = Path(os.path.realpath(path))
    draft = path if special else target.with_name(f".{target.stem[:80]}.{os.getpid()}.part{target.suffix}")
    try:
        if make_folder:
            target.parent.mkdir(exist_ok=True)
        if not special:
            draft.touch()
        yield draft
        if not special:
            if target.is_file():
                shutil.copymode(target, draft)
            os.replace(draft, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        mend = "Check that its folder exists, that there is room, and that no other program has it open."
        raise InputError(f'cannot write "{path}": {error.strerror or error}', mend) from None
    finally:
        if not special:
            with contextlib.suppress(OSError):
                draft.unlink()


def save(path: Path, data: bytes, make_folder: bool = False) -> None:
    with replacing(path, make_folder) as draft:
        draft.write_bytes(data)
