"""Numbers that are typed with no unit, and so count in the declared one. They get it in writing before it changes."""

import contextlib
from collections.abc import Callable, Iterable, Iterator

from calctrace.errors import InputError
from calctrace.notation.numbers import parse_number
from calctrace.notation.units import parse_unit
from calctrace.read.editing.entries import is_entry, routes
from calctrace.read.editing.spans import Data, Route, data_at, data_of, spans_of
from calctrace.read.editing.splices import put, unshared
from calctrace.read.schemas import ENTRY_KEYS
from calctrace.workbench.edit.declarations import members
from calctrace.workbench.edit.renaming import named_keys
from calctrace.workbench.edit.values import with_unit

Units = dict[tuple[str, ...], str]  # by the routes to their declarations; empty for a pure number
IsMeant = Callable[[str], bool]  # whether a full name is of the quantity whose unit changes

# The settings of a study that are numbers, by the setting that names their quantity.
_STUDY_NUMBERS = {"vary": ("from", "to", "step"), "find": ("from", "to"), "target": ("value",)}


def units_of(text: str) -> Units:
    """Of a spec's own quantities and tables' columns. A unit that is half typed is left out."""
    spec, units = data_of(text), Units()
    bodies = [(), *(("repeats", name) for name in members(spec, "repeats"))]
    holders = [(*body, section) for body in bodies for section in ("inputs", "steps")]
    holders += [("tables", name, part) for name in members(spec, "tables") for part in ("arguments", "values")]
    for holder in holders:
        for name, keys in members(data_at(spec, holder[:-1]), holder[-1]).items():
            with contextlib.suppress(InputError):
                if isinstance(unit := data_at(keys, ["unit"]) or "", str):
                    parse_unit(unit)
                    units[*holder, name] = "" if unit == "1" else unit
    return units


def bare_among(text: str, places: Iterable[Route]) -> list[Route]:
    found = []
    for route in places:
        with contextlib.suppress(InputError):
            if isinstance(typed := data_at(data_of(text), route), str):
                parse_number(typed)
                found.append(route)
    return found


def with_units(text: str, places: Iterable[Route], unit: str) -> str:
    """`places` have bare numbers. Under a spec's `with` they are formulas, whose units stand in brackets."""
    for route in places:
        typed = str(data_at(data_of(text), route))
        is_formula = list(route[-4:-3]) == ["uses"] and route[-2] == "with"
        text = put(unshared(text, route), route, f"{typed} [{unit}]" if is_formula else with_unit(typed, unit))
    return text


def places_in_case(case: dict[str, Data], is_meant: IsMeant) -> Iterator[Route]:
    """Where a case may give numbers in the declared unit of a quantity."""
    for section in ENTRY_KEYS:
        for name, route in routes(case, section).items():
            if is_meant(name) and is_entry(data_at(case, route), section):
                yield from _places_in_entry(case, route)
    for name, axis in members(case.get("sweep"), "over").items():
        steps: Route = range(len(axis)) if isinstance(axis, list) else ("from", "to", "step")
        yield from (["sweep", "over", name, step] for step in steps if is_meant(name))
    for study, settings in members(case, "studies").items():
        for naming_key, keys in _STUDY_NUMBERS.items():
            if is_meant(str(data_at(settings, [naming_key]))):
                yield from (["studies", study, key] for key in keys)


def places_in_spec(text: str, is_meant: IsMeant) -> Iterator[Route]:
    """Where a spec may give them to another spec's input: under `with`, `items`, or the default that it restates."""
    for route, name in named_keys(spans_of(text)):
        if is_meant(name) and route[-2] == "inputs":
            if data_at(data_of(text), [*route, "unit"]) is None:
                yield [*route, "default"]
        elif is_meant(name):
            yield from _places_in_entry(data_of(text), route)


def _places_in_entry(data: Data, route: Route) -> Iterator[Route]:
    entry = data_at(data, route)
    yield from (route, [*route, "tolerance"])
    if isinstance(entry, dict) and "unit" not in entry:  # beside a value, an uncertainty is in its unit
        yield [*route, "value" if "value" in entry else "uncertainty"]


def cells_in_case(case: Data, table: str, declaration: Data, column_name: str) -> Iterator[Route]:
    """Where a case gives the cells of a table's column. A second argument runs across, and its value fills the rows."""

    def count(*route: str | int) -> int:
        found = data_at(case, ["tables", table, *route])
        return len(found) if isinstance(found, list) else 0

    arguments = list(members(declaration, "arguments"))
    column, is_two_way = [*arguments, *members(declaration, "values")].index(column_name), len(arguments) == 2
    if is_two_way and column == 1:
        for index in range(count("across")):
            yield ["tables", table, "across", index]
        return
    for row in range(count("rows")):
        for cell in range(1, count("rows", row)) if is_two_way and column > 1 else [column]:
            yield ["tables", table, "rows", row, cell]


def is_logged_bare(case: Data, is_meant: IsMeant) -> bool:
    """Whether a log's column gives the quantity, and the case names no unit for it."""
    for tag in members(case, "tags").values():
        name = data_at(tag, ["input"]) or tag
        if isinstance(name, str) and is_meant(name) and not data_at(tag, ["unit"]):
            return True
    return False
