"""Sets, removes, renames and moves a value. Each edit is read back, and refused unless it did just what was asked."""

import copy
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from calctrace.errors import InputError
from calctrace.read.editing import spelling
from calctrace.read.editing.spans import (
    Data,
    Route,
    Span,
    column_of,
    data_at,
    data_of,
    line_end,
    line_start,
    spans_of,
)
from calctrace.read.files import common_ends
from calctrace.translation import Message


class Splice(NamedTuple):
    start: int
    end: int
    text: str


def put(text: str, route: Route, value: Data, order: Sequence[str] = ()) -> str:
    """Sets the value at `route`, making what leads to it. A new key stands among the others as in `order`."""
    root = spans_of(text)
    depth = max(depth for depth in range(len(route) + 1) if root.at(route[:depth]))
    span = root.at(route[:depth])
    assert span is not None
    reached = route[: depth + (span.kind in ("mapping", "list"))]
    if len(reached) < len(route):  # nothing is written there yet, or an alias is, which gives way to a copy
        value = _with(copy.deepcopy(data_at(data_of(text), reached)), route[len(reached) :], value)
    wanted = _with(root.written(), reached, value)
    if len(reached) == depth:
        return _checked(text, wanted, *(_replacing(text, root, reached, value, keep) for keep in (True, False)))
    if span.kind == "list":
        items = span.written()
        return put(text, route[:depth], [*items, value] if isinstance(items, list) else value)
    key = str(reached[-1])
    return _checked(text, wanted, _uncommenting(text, span, key, value), _adding(text, root, reached, value, order))


def remove(text: str, route: Route) -> str:
    """Comments stay. A one-line value that has a comment of its own becomes a comment itself."""
    if data_at(data_of(text), route) is None and spans_of(text).at(route) is None:
        return text
    text = _written_out(unshared(text, route), route)
    root = spans_of(text)
    holder, wanted = root.at(route[:-1]), root.written()
    if holder is None or root.at(route) is None:
        raise _not_here()
    rest: Any = data_at(wanted, route[:-1])
    del rest[route[-1]]
    if holder.kind == "list":
        return put(text, route[:-1], rest)
    return _checked(text, wanted, _removing(text, root, route))


def rename(text: str, route: Route, name: str) -> str:
    root = spans_of(text)
    holder = root.at(route[:-1])
    if holder is None or holder.kind != "mapping" or route[-1] not in holder.names:
        raise _not_here()
    if name in holder.names:
        raise taken(name)
    key = holder.keys[holder.names.index(route[-1])]
    pairs: Any = holder.written()
    renamed = {name if old == route[-1] else old: value for old, value in pairs.items()}
    splice = Splice(key.start, key.end, spelling.scalar(name, holder.style == "flow"))
    return _checked(text, _with(root.written(), route[:-1], renamed), [splice])


def move(text: str, route: Route, by: int) -> str:
    """Moves a key up or down among its neighbours. Each takes along the comments just above it."""
    holder = spans_of(text).at(route[:-1])
    if holder is None or holder.kind != "mapping" or route[-1] not in holder.names:
        raise _not_here()
    start = holder.names.index(route[-1])
    end = min(max(start + by, 0), len(holder.names) - 1)
    for first in range(start, end) if end > start else reversed(range(end, start)):
        try:
            text = _swapped(text, route[:-1], first)
        except InputError:  # an alias would come before its anchor
            upper = route[-1] if end > start else holder.names[first]
            text = _swapped(unshared(text, [*route[:-1], upper]), route[:-1], first)
    return text


def unshared(text: str, route: Route) -> str:
    """Each alias that shares any of the value at `route` becomes a copy, so that the value can change alone.

    With `a: &x {n: 1}` and `b: *x`, the route [a, n] gives `b: {n: 1}`.
    """
    anchors: dict[str, Route] = {}
    copies = []
    for at, span in spans_of(text).walk() if "*" in text else ():
        if anchor := re.search(r"&(\S+)", text[span.outer : span.start]):
            anchors[anchor[1]] = at
        source = anchors.get(span.text[1:]) if span.kind == "alias" and not _is_within(at, route) else None
        if source and (_is_within(source, route) or _is_within(route, source)):
            copies.append(Splice(span.start, span.end, spelling.flow(data_at(data_of(text), source))))
    return _spliced(text, copies)


def _is_within(route: Route, outer: Route) -> bool:
    return list(route[: len(outer)]) == list(outer)


def _written_out(text: str, route: Route) -> str:
    """Where an alias or a merge brings the value at `route`, a copy takes its place."""
    root = spans_of(text)
    depth = max(depth for depth in range(len(route) + 1) if root.at(route[:depth]))
    return put(text, route[:depth], data_at(data_of(text), route[:depth])) if 0 < depth < len(route) else text


def _swapped(text: str, route: Route, first: int) -> str:
    """In the mapping at `route`, the key of that number changes places with the next."""
    root = spans_of(text)
    holder = root.at(route)
    assert holder is not None

    def stretch(index: int) -> tuple[int, int]:
        start, end = holder.keys[index].outer, holder.values[index].end
        if holder.style == "flow":
            return start, end
        floor = holder.values[index - 1].end if index else 0
        start = line_start(text, start)
        while start > floor and text[max(floor, above := line_start(text, start - 1)) : start].lstrip(" ")[:1] == "#":
            if above < floor:
                break
            start = above
        return start, line_end(text, end)

    a, b = stretch(first), stretch(first + 1)
    return _checked(text, root.written(), [Splice(*a, text[slice(*b)]), Splice(*b, text[slice(*a)])])


def taken(name: str) -> InputError:
    return InputError(Message('the name "{name}" is taken', name=name), Message("Choose another name."))


def _not_here() -> InputError:
    return InputError(
        Message("this cannot be changed here without changing something else"), Message("Edit the file as text.")
    )


def _with(data: Any, route: Route, value: Data) -> Any:
    if not route:
        return value
    step = route[0]
    if isinstance(step, int):
        items = data if isinstance(data, list) else []
        return [*items[:step], _with(data_at(items, [step]), route[1:], value), *items[step + 1 :]]
    pairs = data if isinstance(data, dict) else {}
    return pairs | {step: _with(pairs.get(step), route[1:], value)}


def _spliced(text: str, splices: Iterable[Splice]) -> str:
    for start, end, new in sorted(splices, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _checked(text: str, wanted: Data, *ways: Iterable[Splice]) -> str:
    for way in ways:
        edited = _spliced(text, way)
        with suppress(InputError):
            if spans_of(edited).written() == wanted:
                return edited
    raise _not_here()


def _replacing(text: str, root: Span, route: Route, value: Data, keep_lines: bool) -> Iterator[Splice]:
    span, holder = root.at(route), root.at(route[:-1])
    assert span is not None and holder is not None
    old, in_flow = span.written(), holder.style == "flow"
    if old == value:
        return
    if isinstance(value, dict | list) and span.values and span.names == _names(value):
        for name in span.names:
            yield from _replacing(text, root, [*route, name], data_at(value, [name]), keep_lines)
    elif isinstance(old, list) and isinstance(value, list) and value and not span.style:
        yield _relisting(text, span, old, value)
    elif isinstance(old, str) and isinstance(value, str) and keep_lines and "\n" in text[span.start : span.end]:
        yield from _within_lines(text, span, value)
    elif isinstance(value, str) and span.kind in ("scalar", "alias") and span.end > span.start:
        by_choice = spelling.scalar(span.text, in_flow) == span.text  # quotes that were not needed are the author's
        yield Splice(span.start, span.end, spelling.scalar(value, in_flow, span.style * by_choice))
    elif in_flow or holder.kind == "list" or (span.style == "flow" and span.values):
        yield Splice(span.start, span.end, " " * (span.start == span.end) + spelling.flow(value, in_flow))
    else:
        key = holder.keys[holder.names.index(route[-1])]
        colon, new = text.index(":", key.end) + 1, spelling.after_colon(value, column_of(text, key.outer))
        if new.startswith("\n") and span.end <= line_end(text, colon):  # a comment stays on the key's line
            yield Splice(colon, line_end(text, colon), text[span.end : line_end(text, colon)] + new)
        else:
            yield Splice(colon, span.end, new)


def _names(value: dict[str, Data] | list[Data]) -> list[Any]:
    return list(value if isinstance(value, dict) else range(len(value)))


def _relisting(text: str, span: Span, old: list[Data], new: list[Data]) -> Splice:
    """Items at either end that are unchanged keep their lines."""
    head, tail = common_ends(old, new)
    dashes = [text.rindex("-", 0, item.outer) for item in span.values]
    margin = "\n" + " " * column_of(text, dashes[0])
    lines = "".join(f"{margin}- {spelling.flow(item, False)}" for item in new[head : len(new) - tail])
    if head + tail == len(old):
        at = line_end(text, span.values[head - 1].end) if head else line_start(text, dashes[0]) - 1
        return Splice(at, at, lines)
    return Splice(line_start(text, dashes[head]) - 1, line_end(text, span.values[-1 - tail].end), lines)


def _within_lines(text: str, span: Span, value: str) -> Iterator[Splice]:
    """A text that runs over several lines is changed only where it differs, so its line breaks and indents stay.

    The file has the same letters as the value, in the same order, with other spaces between them.
    """
    old = span.text
    body = line_end(text, span.start) if span.style in (">", "|") else span.start + len(span.style)
    in_file = [body + letter.start() for letter in re.finditer(r"\S", text[body : span.end])]
    in_value = [letter.start() for letter in re.finditer(r"\S", old)]
    letters = dict(zip(in_value, in_file, strict=False))

    def position(index: int) -> int:
        """Of a letter, or else of the gap after the letter before."""
        if index in letters:
            return letters[index]
        return letters[index - 1] + 1 if index - 1 in letters else span.end

    old_words, new_words = (re.findall(r"\w+|\s+|\S", words) for words in (old, value))
    starts = [0, *itertools.accumulate(map(len, old_words))]
    for change, start, stop, new_start, new_stop in SequenceMatcher(None, old_words, new_words, False).get_opcodes():
        if change != "equal":
            yield Splice(position(starts[start]), position(starts[stop]), "".join(new_words[new_start:new_stop]))


def _uncommenting(text: str, holder: Span, key: str, value: Data) -> Iterator[Splice]:
    """A default that `calctrace new` wrote as a comment comes to life on its own line."""
    if holder.style or not holder.keys or not isinstance(value, str):
        return
    indent = column_of(text, holder.keys[0].outer)
    outer = [found.start() for found in re.finditer(rf"(?m)^ {{0,{max(indent - 1, 0)}}}[^\s#]", text)] if indent else []
    start = max((at for at in outer if at < holder.keys[0].outer), default=0)
    end = min((at for at in outer if at >= holder.end), default=len(text))
    line = re.compile(rf"(?m)^ {{{indent}}}(# {re.escape(key)}:(?: [^#\n]*?)?)(?: +#.*)?$").search(text, start, end)
    if line and len(line[1].split()) <= 4:  # more words are a remark on the key, not its old value
        yield Splice(*line.span(1), spelling.pair(key, value, indent))


def _adding(text: str, root: Span, route: Route, value: Data, order: Sequence[str]) -> Iterator[Splice]:
    holder, key = root.at(route[:-1]), str(route[-1])
    assert holder is not None
    if not holder.keys:
        yield from _replacing(text, root, route[:-1], {key: value}, False)
        return
    later = order[order.index(key) :] if key in order else ()
    index = max((index for index, name in enumerate(holder.names) if name not in later), default=-1)
    if holder.style == "flow":
        pair = f"{spelling.scalar(key, True)}: {spelling.flow(value)}"
        at = holder.values[index].end if index >= 0 else holder.keys[0].outer
        yield Splice(at, at, f", {pair}" if index >= 0 else f"{pair}, ")
        return
    indent = column_of(text, holder.keys[0].outer)
    pair = spelling.pair(key, value, indent)
    if indent and isinstance(value, dict) and holder.values[index].style == "flow":
        pair = f"{spelling.scalar(key, False)}: {spelling.flow(value)}"
    if index < 0:
        yield Splice(holder.keys[0].outer, holder.keys[0].outer, f"{pair}\n{' ' * indent}")
        return
    spaced = "\n\n" in text[holder.values[index - 1].end : holder.keys[index].outer] if index else False
    gap = "\n" * (isinstance(value, dict) and (spaced or not indent))
    at = line_end(text, holder.values[index].end)
    yield Splice(at, at, f"{gap}\n{' ' * indent}{pair}")


def _removing(text: str, root: Span, route: Route) -> Iterator[Splice]:
    holder, above = root.at(route[:-1]), root.at(route[:-2])
    assert holder is not None and above is not None
    index, is_last = holder.names.index(route[-1]), route[-1] == holder.names[-1]
    key, value = holder.keys[index], holder.values[index]
    start, end = line_start(text, key.outer), line_end(text, value.end)
    if holder.style == "flow" or text[start : key.outer].strip():
        if len(holder.keys) == 1:
            yield Splice(holder.start, holder.end, "{}")
        elif is_last:
            yield Splice(holder.values[index - 1].end, value.end, "")
        else:
            yield Splice(key.outer, holder.keys[index + 1].outer, "")
        return
    if len(holder.keys) == 1 and len(route) > 1:
        colon = text.index(":", above.keys[above.names.index(route[-2])].end) + 1 if above.keys else start - 1
        yield Splice(colon, colon, " {}")
    if value.kind == "scalar" and "\n" not in text[start:end] and "#" in text[value.end : end]:
        yield Splice(key.outer, key.outer, "# ")
    else:
        alone = text[:start].endswith("\n\n") and text[end : end + 2] in ("", "\n", "\n\n")
        yield Splice(start - alone, end + 1, "")
