"""What a file of the folder is, and which method it belongs to, with nothing compiled."""

import contextlib
import functools
import re
from collections.abc import Iterator
from pathlib import Path

from calctrace import limits
from calctrace.errors import InputError, Problems
from calctrace.read.case import is_case
from calctrace.read.editing.spans import Data, Route, data_at, data_of
from calctrace.read.files import read_text
from calctrace.read.library import LIBRARY, find_spec, path_from
from calctrace.read.yaml_tree import Mapping, parse_yaml
from calctrace.workbench.edit.declarations import members


@functools.lru_cache(maxsize=4096)
def head(text: str) -> Mapping | None:
    """A file's top level without its long sections, which spares reading them."""
    short = re.sub(r"(?m)^(inputs|steps|checks|tables|repeats|printed):.*(\n([ #].*)?)*$", r"\1:", text)
    for version in (short, text):
        with contextlib.suppress(InputError):
            return parse_yaml(version, "", Problems())
    return None


def kind_of(text: str) -> str:
    """Empty for a YAML file of some other program."""
    root = head(text)
    if root is None:
        is_ours = re.search("(?m)^format:", text)
        return "" if not is_ours else "case" if re.search("(?m)^(spec|extends):", text) else "spec"
    return "" if "format" not in root.keys else "record" if "case" in root.keys else "case" if is_case(root) else "spec"


def lineage(case: Path) -> list[Path]:
    """The case, the one that it extends, and so on."""
    chain = [case]
    with contextlib.suppress(InputError):
        while len(chain) <= limits.FILE_DEPTH and (root := head(read_text(chain[-1]))) and root.text("extends"):
            chain.append(path_from(chain[-1].parent, root.text("extends")))
    return chain


def specs_named(spec: Data) -> Iterator[Route]:
    """Where a spec names those that it includes and uses."""
    included = data_at(spec, ["include"])
    if isinstance(included, list):
        for index in range(len(included)):
            yield ["include", index]
    else:
        yield ["include"]
    bodies: list[list[str]] = [[], *(["repeats", name] for name in members(spec, "repeats"))]
    for body in bodies:
        yield from ([*body, "uses", name, "spec"] for name in members(data_at(spec, body), "uses"))


def specs_in(spec: Path) -> set[Path]:
    """The spec, and those that it includes or uses. The library's name none of a folder's, so they are not opened."""
    found = [spec]
    for path in found:
        with contextlib.suppress(InputError):
            data = {} if path.is_relative_to(LIBRARY) else data_of(read_text(path))
            for reference in (data_at(data, route) for route in specs_named(data)):
                if isinstance(reference, str) and (other := find_spec(reference, path.parent)) not in found:
                    found.append(other)
    return set(found)


def spec_of(case: Path) -> Path:
    """An empty path if it names none."""
    with contextlib.suppress(InputError):
        for path in lineage(case):
            if (root := head(read_text(path))) and root.text("spec"):
                return find_spec(root.text("spec"), path.parent)
    return Path()
