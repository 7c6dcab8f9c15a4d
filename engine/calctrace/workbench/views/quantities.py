"""A spec as it is typed: its formulas typeset, and the words to complete them with. Nothing is compiled here."""

import contextlib
import functools
from collections.abc import Iterator

from calctrace.errors import InputError
from calctrace.functions import FUNCTIONS
from calctrace.notation import tree
from calctrace.notation.parser import parse_formula
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.vocabulary import words
from calctrace.read.editing.spans import Data, Route, data_at, data_of
from calctrace.read.files import read_text
from calctrace.report.model.document import Math, Sign
from calctrace.translation import Message
from calctrace.workbench.edit.declarations import Names, declared, members
from calctrace.workbench.edit.habits import in_our_spelling, sides_of
from calctrace.workbench.views.form import wording
from calctrace.workbench.views.request import Json, Request
from calctrace.workbench.views.typesetting import cell_html

_ROOM = 25
_FORMULAS = {"steps": ("formula", "solve", "minimize", "maximize"), "checks": ("condition",)}


def quantities(request: Request) -> Json:
    lang, data = request.lang, data_of(read_text(request.path))
    outer = declared(request.path, data)
    scopes: dict[str, Names] = {"": outer}
    for repeat in members(data, "repeats"):
        inner = {name.partition(".")[2]: keys for name, keys in outer.items() if name.startswith(f"{repeat}.")}
        scopes[repeat] = outer | inner
    formulas, offers = [], []
    for repeat, names in scopes.items():
        for route, text in _formulas(data, ["repeats", repeat] if repeat else []):
            offers += _offers(data, route, text, names, lang)
            with contextlib.suppress(InputError):
                used = tree.names_in(_parsed(text))
                symbols = tuple((name, wording(data_at(names.get(name), ["symbol"]), lang)) for name in used)
                unknown = [name for name in used if name not in names and "." not in name]
                formulas.append({"route": route, "html": _typeset(text, symbols, lang), "unknown": unknown})
    return {
        "formulas": formulas,
        "offers": offers,
        "names": {
            repeat: [
                [name, *(wording(data_at(keys, [key]), lang) for key in ("title", "unit")), _is_called(keys)]
                for name, keys in of_scope.items()
            ]
            for repeat, of_scope in scopes.items()
        },
    }


def _offers(data: Data, route: Route, typed: str, names: Names, lang: str) -> list[Json]:
    """Buttons for a formula that is typed as in Excel, or that is an equation."""
    name, key = str(route[-1]), next(key for key in _FORMULAS[str(route[-2])] if data_at(data, [*route, key]) == typed)

    def offer(title: Message, formula: str, *further: Json) -> list[Json]:
        changes = [{"do": "type", "route": [*route, key], "value": formula}, *further]
        return [{"route": route, "title": title.get(lang), "changes": changes}]

    ours = in_our_spelling(typed, names)
    sides = sides_of(ours or typed) if key == "formula" else None
    if sides and sides[0] == name and name not in tree.names_in(_parsed(sides[1])):
        return offer(Message("Write {formula}", formula=sides[1]), sides[1])
    if sides and (ours or name in tree.names_in(_parsed(typed))):
        as_equation = {"do": "rename", "route": [*route, key], "name": "solve"}
        return offer(Message("Solve this equation for {name}", name=name), ours or typed, as_equation)
    offers = offer(Message("Write {formula}", formula=ours), ours) if ours else []
    # Excel is blind to capitals, so =atan2(x, y) may be its function or ours.
    if typed.lstrip().startswith("=") and (excels := in_our_spelling(typed, names, True)) not in (None, ours):
        offers += offer(Message("Write {formula}, which is what Excel calculates", formula=excels), str(excels))
    return offers


def vocabulary(request: Request) -> Json:
    lang = request.lang
    return {
        "functions": [[name, record.signature, record.about.get(lang)] for name, record in FUNCTIONS.items()],
        "units": [[spelling, word.ru if lang == "ru" else word.en] for spelling, word in words().items()],
    }


def _is_called(keys: Data) -> bool:
    """A table or a function of the spec's own."""
    return data_at(keys, ["arguments"]) is not None


def _formulas(data: Data, body: Route) -> Iterator[tuple[Route, str]]:
    for section, keys in _FORMULAS.items():
        for name, member in members(data_at(data, body), section).items():
            for key in keys:
                if isinstance(text := data_at(member, [key]), str):
                    yield [*body, section, name], text


_parsed = functools.lru_cache(maxsize=4096)(parse_formula)


@functools.lru_cache(maxsize=4096)
def _typeset(text: str, symbols: tuple[tuple[str, str], ...], lang: str) -> str:
    signs = {name: Sign(parse_symbol(symbol or name)) for name, symbol in symbols}
    with contextlib.suppress(LookupError, ValueError):  # a call that is still short of arguments
        return cell_html(((Math(_parsed(text), signs),),), lang, _ROOM)
    return ""
