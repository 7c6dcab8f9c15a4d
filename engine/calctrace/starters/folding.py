"""Writes a case into the text of the one that it extends, which gives one file with the same meaning.

    inputs: {load: 100 %, zones: {I: {F: 65}}}    extended by    inputs: {zones.I.F: 70}

becomes `inputs: {load: 100 %, zones: {I: {F: 70}}}`. What is inherited follows `read/case.py`.
"""

import re

from calctrace.read.editing.entries import is_entry, new_route, routes
from calctrace.read.editing.spans import Data, Route, data_at, data_of, line_end, spans_of
from calctrace.read.editing.splices import put, remove, unshared

_NOT_INHERITED = (["expect"], ["printed"], ["sweep"], ["studies"], ["report", "conclusion"])
_ORDER = ("format", "spec", "title", "note", "inputs", "pins", "measured", "tables", "sweep", "report")


def folded_into(base: str, heir: str) -> str:
    text = base
    for route in _NOT_INHERITED:
        text = remove(text, route)
    if "fitted_to:" in heir:  # a fit uses its measurements up
        text = remove(text, ["measured"])
    for key, value in data_of(heir).items():
        if key in ("inputs", "pins", "measured") and isinstance(value, dict):
            for name in value:
                text = _with_entry(text, heir, key, name)
        elif key in ("tables", "report") and isinstance(value, dict):
            for name, inner in value.items():
                text = put(text, [key, name], inner, _ORDER)
        elif key == "note":
            text = put(text, [key], _joined(data_of(text).get(key), value), _ORDER)
        elif key not in ("extends", "expect"):
            text = put(text, [key], value, _ORDER)
    return text


def _with_entry(text: str, heir: str, section: str, name: str) -> str:
    """A block replaces the whole block. A new value keeps the old uncertainty, but not the old note or comment."""
    known, new = routes(data_of(text), section), data_at(data_of(heir), [section, name])
    route = known.get(name) or new_route(known, section, name)
    if is_entry(new, section):
        old, keys = _keys(data_at(data_of(text), route)), _keys(new)
        kept = {key: value for key, value in old.items() if key == "uncertainty" or "value" not in keys}
        new = kept | keys if kept else new
    else:
        for dotted in (other for other, at in known.items() if other.startswith(f"{name}.") and len(at) == 2):
            text = remove(text, [section, dotted])
    text = put(unshared(text, route), route, new, _ORDER if section not in data_of(text) else ())
    start, end = _comment_after(text, route)
    return text[:start] + heir[slice(*_comment_after(heir, [section, name]))] + text[end:]


def _keys(entry: Data) -> dict[str, Data]:
    return entry if isinstance(entry, dict) else {"value": entry}


def _comment_after(text: str, route: Route) -> tuple[int, int]:
    """Where the comment that ends a value's line stands, or would stand."""
    span = spans_of(text).at(route)
    assert span is not None
    end = line_end(text, span.end)
    return (span.end if re.match(r" +#", text[span.end : end]) else end), end


def _joined(first: Data, second: Data) -> Data:
    """Two notes as one, in each language."""
    if isinstance(first, dict) and isinstance(second, dict):
        return {lang: _joined(first.get(lang), second.get(lang)) for lang in first | second}
    return f"{first} {second}" if isinstance(first, str) and isinstance(second, str) else second or first
