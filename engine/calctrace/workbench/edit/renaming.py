"""Renames a quantity or a table of a spec, in formulas and paragraphs too. No result may change by it."""

import contextlib
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from calctrace.errors import InputError
from calctrace.functions import FUNCTIONS
from calctrace.notation import tree
from calctrace.notation.names import NAME, is_name
from calctrace.notation.parser import RESERVED, parse_formula
from calctrace.read.about import PROSE_KEYS
from calctrace.read.editing.spans import Route, Span, data_at, data_of, spans_of
from calctrace.read.editing.splices import put, rename, taken
from calctrace.translation import Message
from calctrace.workbench.edit.declarations import Outline, members

_NAMED = ("inputs", "steps", "tables", "repeats", "uses", "functions")
_FORMULAS = ("formula", "solve", "minimize", "maximize", "condition", "when", "valid", "otherwise", "bracket", "guess")
_LISTS = ("results", "after", "count", "columns", "summary", "x", "y", "by", "levels", "name", "from", "to")  # of names
_WORD = re.compile(rf"""\[[^\]]*\]|"[^"]*"|'[^']*'|\d[\w.]*|(?P<name>{NAME}(?:\.\w+)*)(?P<call>\s*\()?""")
_QUOTED = re.compile(r"(?<![_^{])\{([^{}]+)\}")  # a value that a paragraph quotes


@dataclass(frozen=True)
class Renaming:
    """Of one declaration, as a method sees it. Called with a full name, it gives the new one."""

    outline: Outline
    names: frozenset[str]  # what the method calls it: t in its own spec, and zones.wall.t in one that uses that
    new: str
    is_table: bool

    def __call__(self, full_name: str) -> str:
        parts = full_name.split(".")
        for index, name in self.outline.leading_names(full_name):
            if name in self.names:
                parts[index] = self.new
        return ".".join(parts)

    def undone(self, old: str) -> "Renaming":
        return replace(self, names=frozenset(map(self, self.names)), new=old)

    def in_formula(self, name: str, repeat: str) -> str:
        """In a repeat, a name is first sought among the repeat's own."""
        as_member = f"{repeat}.{name.partition('.')[0]}"
        if repeat and (as_member in self.outline.names or as_member in self.names):
            return self(f"{repeat}.{name}").partition(".")[2]
        return self(name)


def renaming_in(outline: Outline, spec: Path, route: Route, new: str) -> Renaming:
    """`route` is [section, name], or ["repeats", repeat, section, name], in one of the method's specs."""
    renaming = Renaming(outline, frozenset(outline.names_of(spec, tuple(map(str, route)))), new, route[-2] == "tables")
    if not is_name(new):
        raise InputError(
            Message('"{name}" cannot be a name', name=new), Message("Use letters, digits and _, with a letter first.")
        )
    if new in RESERVED or (renaming.is_table and new in FUNCTIONS):
        raise taken(new)
    if any(rival in outline.names for name in renaming.names for rival in _rivals(outline, name, new)):
        raise taken(new)
    return renaming


def _rivals(outline: Outline, name: str, new: str) -> Iterator[str]:
    """Those that the new name would be, or hide, or be hidden by: a repeat's own names hide the outer ones."""
    *holder, _ = name.split(".")
    yield ".".join([*holder, new])
    if ".".join(holder) in outline.repeats:
        yield ".".join([*holder[:-1], new])
    yield from (f"{repeat}.{new}" for repeat in outline.repeats if repeat.split(".")[:-1] == holder)


def rename_quantity(text: str, route: Route, new: str, path: Path = Path()) -> str:
    """In the spec that declares it. `path` is where the specs that it includes are sought from."""
    renaming = renaming_in(Outline(path, text), path, route, new)
    if any(one.name in renaming.names and one.path != path for one in renaming.outline.declarations):
        cause = Message("{name} takes the place of a quantity of an included method", name=route[-1])
        raise InputError(cause, Message("Rename it there."))
    return renamed_in_spec(text, renaming) if renaming.names else rename(text, route, new)


def renamed_in_spec(text: str, renaming: Renaming) -> str:
    """The text is that of the method's outermost spec."""
    for route, formula in _formulas(spans_of(text), []):
        repeat = str(route[1]) if route[0] == "repeats" else ""
        arguments = members(data_at(data_of(text), route[:2]), "arguments") if route[0] == "functions" else {}
        if (changed := _renamed_in_formula(formula, renaming, repeat, arguments)) != formula:
            text = put(text, route, changed)
    for route, span in spans_of(text).walk():
        changed = _QUOTED.sub(lambda quote: f"{{{renaming(quote[1])}}}", span.text)
        if changed != span.text and ("text" in route or "conclusion" in route):
            text = put(text, route, changed)
    for route, name in reversed(list(named_keys(spans_of(text)))):
        key = str(route[-1])
        new_key = ".".join(renaming(name).split(".")[-len(key.split(".")) :])
        text = rename(text, route, new_key) if new_key != key else text
    return text


def named_keys(spec: Span) -> Iterator[tuple[Route, str]]:
    """The keys of a spec that are names, with their full names: declarations, and what `with` and `items` give."""
    for route, _ in spec.walk():
        repeat, within = (route[1:2], list(route[2:])) if list(route[:1]) == ["repeats"] else ([], list(route))
        match within:
            case ["inputs" | "steps" | "tables", name]:
                parts = [name]
            case ["uses", use, "with", name]:
                parts = [use, name]
            case ["items", label, name, *inner]:
                parts = [label, name, *inner]
            case _:
                continue
        yield route, ".".join(map(str, [*repeat, *parts]))


def _renamed_in_formula(formula: str, renaming: Renaming, repeat: str, arguments: Collection[str]) -> str:
    def renamed(word: re.Match[str]) -> str:
        name, call = word["name"], word["call"] or ""
        if not name or name in arguments or (call and not renaming.is_table):
            return word[0]
        new_name = renaming.in_formula(name, repeat)
        if new_name != name and new_name in _bound_in(formula, arguments):
            cause = Message('"{name}" has a meaning of its own in {formula}', name=new_name, formula=formula.strip())
            raise InputError(cause, Message("Choose another name."))
        return new_name + call

    return _WORD.sub(renamed, formula)


def _bound_in(formula: str, arguments: Collection[str]) -> set[str]:
    """In integral(s + x, s, 0, L), an x that is renamed to s would become the integral's own variable."""
    bound = set(arguments)
    with contextlib.suppress(InputError):
        for node in tree.walk(parse_formula(formula)):
            if isinstance(node, tree.Call) and node.function in FUNCTIONS and FUNCTIONS[node.function].binds:
                bound.update(name for variable in node.arguments[1:2] for name in tree.names_in(variable))
    return bound


def _formulas(span: Span, route: Route) -> Iterator[tuple[Route, str]]:
    for name, value in zip(span.names, span.values, strict=True):
        here = [*route, name]
        key = next(step for step in reversed(here) if isinstance(step, str))
        if value.kind == "scalar" and (key in (*_FORMULAS, *_LISTS) or list(route[-1:]) in (["with"], ["except"])):
            yield here, value.text
        elif name not in (*PROSE_KEYS, "items", "rows", "options", "arguments", "values") or (
            route and route[-1] in _NAMED
        ):
            yield from _formulas(value, here)
