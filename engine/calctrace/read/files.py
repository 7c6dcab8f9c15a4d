"""Text files in the encodings that people save them in."""

import codecs
import hashlib
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from calctrace import limits
from calctrace.errors import InputError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WATCHED: ContextVar[dict[Path, bytes | None] | None] = ContextVar("watched", default=None)


@contextmanager
def files_read() -> Iterator[dict[Path, bytes | None]]:
    """Collects every file that the block reads, with its content; None for one that could not be read."""
    seen: dict[Path, bytes | None] = {}
    token = _WATCHED.set(seen)
    try:
        yield seen
    finally:
        _WATCHED.reset(token)


def read_bytes(path: Path, named_at: Place | None = None) -> bytes:
    """`named_at` is where another file asks for this one."""
    seen = watched if (watched := _WATCHED.get()) is not None else {}
    seen[path] = None
    try:
        if path.exists() and not path.is_file():
            raise InputError(f'"{path}" is not a file', "Give the path of a file.", named_at)
        with path.open("rb") as stream:
            data = stream.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f'cannot read "{path}": {reason}', "Check the path.", named_at) from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"the file is larger than {limits.FILE_BYTES // 10**6} MB", "Split it up.", Place(str(path)))
    seen[path] = data
    return data


def read_text(path: Path, named_at: Place | None = None) -> str:
    """The file's text with plain line ends and spaces."""
    data = read_bytes(path, named_at)
    try:
        text = data.decode(detect_encoding(data, path))
    except UnicodeError:
        raise _undecodable(path) from None
    text = re.sub("\r{1,2}\n|[\r\x85\u2028\u2029]", "\n", unicodedata.normalize("NFC", text))
    return re.sub("[\ufeff\u200b\x1a]", "", re.sub("[\u00a0\u202f\u2009\u2007]", " ", text))


def detect_encoding(start: bytes, path: Path) -> str:
    """The encoding of a file that begins with `start`: by its mark, else UTF-16, UTF-8 or Windows-1251."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # UTF-16 has a NUL at every line end and digit. Fewer are strays, as a logger leaves after a power cut.
    if len(re.findall(b"\0+", start)) > max(start.count(b"\n"), start.count(b"\r")) and not start.startswith(b"PK"):
        return "utf-16-le" if start[1:200:2].count(0) > start[0:200:2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start, final=len(start) < 2**16)
    except UnicodeDecodeError as error:
        # Good UTF-8 letters before the fault mean a damaged file, not a legacy code page.
        damaged = re.search("[а-яА-Я]{3}", start[: error.start].decode("utf-8"))
        if damaged or not _reads_as_russian(start.decode("cp1251", errors="replace")):
            raise _undecodable(path, start.count(b"\n", 0, error.start) + 1) from None
        return "cp1251"
    return "utf-8"


def _reads_as_russian(text: str) -> bool:
    """Other code pages, read as Windows-1251, give Serbian letters, mixed scripts or "рТЙЧЕФ"."""
    odd = re.findall("[\ufffdЂ-Џђ-џҐґ¤¦¬®©]|[a-z]{2}[а-я]|[а-я][a-z]{2}|[а-я][А-Я]{3}", text)
    return len(odd) <= len(re.findall("[а-яА-Я]", text)) // 50


def _undecodable(path: Path, line: int = 0) -> InputError:
    return InputError(
        "the file's encoding is not UTF-8, UTF-16 or Windows-1251",
        "Save it as UTF-8 text.",
        Place(str(path), line),
    )


def digest(text: str) -> str:
    """The SHA-256 of text from `read_text`, so that encodings and line ends make no difference."""
    return hashlib.sha256(text.encode()).hexdigest()
