"""The names that a method declares, read from the texts of its specs and with nothing compiled."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from calctrace.errors import InputError
from calctrace.read.editing.spans import Data, data_at, data_of
from calctrace.read.files import read_text
from calctrace.read.library import find_spec

Names = dict[str, Data]  # with their declarations


class Declaration(NamedTuple):
    name: str  # in the method, with no labels of items: zones.wall.t
    path: Path  # of the spec that has it
    route: tuple[str, ...]  # in that spec
    keys: Data

    @property
    def section(self) -> str:
        return self.route[-2]


def members(data: Data, section: str) -> Names:
    found = data_at(data, [section])
    return found if isinstance(found, dict) else {}


def declarations(
    path: Path, body: Data, route: tuple[str, ...] = (), outer: frozenset[Path] = frozenset()
) -> Iterator[Declaration]:
    """Those of a spec, or of its repeat at `route`, and of all that it includes and uses. A name may come twice."""

    def of_spec(reference: Data) -> list[Declaration]:
        with contextlib.suppress(InputError):
            if isinstance(reference, str) and (other := find_spec(reference, path.parent)) not in outer:
                return list(declarations(other, data_of(read_text(other)), (), outer | {path, other}))
        return []

    included = data_at(body, ["include"])
    for reference in included if isinstance(included, list) else [included]:
        yield from of_spec(reference)
    for section in ("inputs", "steps", "tables", "functions", "uses", "repeats"):
        for name, keys in members(body, section).items():
            here, inner = (*route, section, name), list[Declaration]()
            yield Declaration(name, path, here, keys)
            if section == "tables":
                columns = members(keys, "values").items()
                inner = [Declaration(column, path, (*here, "values", column), said) for column, said in columns]
            elif section == "uses":
                inner = of_spec(data_at(keys, ["spec"]))
            elif section == "repeats":
                inner = list(declarations(path, keys, here, outer))
            yield from (one._replace(name=f"{name}.{one.name}") for one in inner)


def declared(path: Path, data: Data) -> Names:
    """Every name that a formula of this spec may use."""
    return {one.name: one.keys for one in declarations(path, data) if one.section != "uses"}


class Outline:
    """A method's declarations, by which a full name such as zones.II.wall.t is known for zones.wall.t."""

    def __init__(self, path: Path, text: str) -> None:
        self.declarations = list(declarations(path, data_of(text)))
        self.names = {one.name for one in self.declarations}
        self.repeats = {one.name for one in self.declarations if one.section == "repeats"}
        self._uses = {one.name for one in self.declarations if one.section == "uses"}

    def names_of(self, path: Path, route: tuple[str, ...]) -> set[str]:
        """What the method calls the declaration at `route` of one of its specs, which it may use several times."""
        return {one.name for one in self.declarations if (one.path, one.route) == (path, route)}

    def leading_names(self, full_name: str) -> Iterator[tuple[int, str]]:
        """For zones.II.wall.t: (0, zones), (2, zones.wall) and (3, zones.wall.t). The numbers count its parts."""
        parts, holder, has_label = full_name.split("."), "", False
        for index, part in enumerate(parts):
            name = f"{holder}.{part}" if holder else part
            if holder in self.repeats and not has_label and index < len(parts) - 1 and name not in self._uses:
                has_label = True
            else:
                holder, has_label = name, False
                yield index, name

    def without_labels(self, full_name: str) -> str:
        return list(self.leading_names(full_name))[-1][1]
