"""Sets a case's entries by their dotted names, and texts that may be given in each language."""

from calctrace.read.editing.entries import new_route, routes
from calctrace.read.editing.spans import Data, Route, data_at, data_of
from calctrace.read.editing.splices import put, remove, unshared
from calctrace.translation import LANGUAGES

# Where a new key goes among those that a file has.
ORDER = """format id spec extends value title source symbol unit type options above range default otherwise optional
results include arguments values across rows inputs pins tables steps repeats checks expect formula solve bracket guess
condition severity advice when units empirical uncertainty tolerance reading ref""".split()  # noqa: SIM905  # not a message


def entry_keys(entry: Data) -> dict[str, Data]:
    """An entry in its long form, with the unit joined to the value."""
    keys: dict[str, Data] = dict(entry) if isinstance(entry, dict) else {"value": entry}
    if keys.get("value") and (unit := keys.pop("unit", None)):
        keys["value"] = f"{keys['value']} {unit}"
    return keys


def set_entry(text: str, section: str, name: str, key: str, typed: str, lang: str) -> str:
    """Sets an entry's value, note or other key. Nothing typed removes that key, and an entry that is left bare."""
    data = data_of(text)
    known = routes(data, section)
    route = known.get(name) or new_route(known, section, name)
    entry = data_at(data, route)
    text = unshared(text, [*route, key] if isinstance(entry, dict) else route)
    if not isinstance(entry, dict):
        if key == "value":
            return put(text, route, typed, ORDER) if typed else without(text, route)
        return put(text, route, {"value": entry, key: typed} if entry else {key: typed}, ORDER) if typed else text
    if key == "value" and "fitted_to" in entry:  # a value that is typed anew is no longer the fit's
        text = remove(remove(text, [*route, "fitted_to"]), [*route, "uncertainty"])
    if key == "value" and (unit := entry.get("unit")):
        if typed.endswith(f" {unit}"):
            typed = typed.removesuffix(f" {unit}").strip()
        else:
            text = remove(text, [*route, "unit"])
    text = set_text(text, [*route, key], typed, lang)
    left = data_at(data_of(text), route)
    if isinstance(left, dict) and list(left) == ["value"] and key != "value":
        return put(text, route, left["value"])
    return text if left else without(text, route)


def set_text(text: str, route: Route, typed: str, lang: str) -> str:
    """Sets or removes a text. Where it is given in each language, only that in `lang` changes."""
    old = data_at(data_of(text), route)
    if isinstance(old, dict) and old and old.keys() <= set(LANGUAGES) and (typed or old.keys() - {lang}):
        route = [*route, lang]
    return put(unshared(text, route), route, typed, ORDER) if typed else without(text, route)


def without(text: str, route: Route) -> str:
    """A section that is left empty goes too."""
    text = remove(text, route)
    return remove(text, route[:1]) if len(route) == 2 and data_of(text).get(str(route[0])) == {} else text
