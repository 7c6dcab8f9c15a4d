"""A message about a case as the form words it: with titles for names, and the page's own controls for keys and flags.

`t_in = 1000.5 degC is outside its range` becomes `“Inlet temperature” = 1000.5 °C is outside its range`.
"""

import functools
import re

from calctrace.compile.model import compiled
from calctrace.compile.program import Node, Program
from calctrace.notation.numbers import localised
from calctrace.read.case import Case
from calctrace.read.method import read_method
from calctrace.read.spec import Method
from calctrace.translation import Message, Text, Translatable
from calctrace.workbench.views.rewordings import FIELDS, for_the_page

_QUOTED = Text("“{}”", "«{}»")
_NUMBER = r"(?<![\w.])\d+(?:\.\d+)?(?:e[-+]?\d+)?(?![\w.])"
_NOT_QUANTITIES = ("column", "function", "path")  # fields of messages whose words may look like a quantity's name
_FLAG_OR_KEY = re.compile(r'--[a-z]|"[a-z_]+:|"(guess|scan|root|when)"')


class Titles:
    def __init__(self, case: Case, method: Method, program: Program, lang: str) -> None:
        self.program, self.lang = program, lang
        self._items = {label: text for spec in method.specs for label, text in spec.about.labels}
        self._items |= case.presentation.labels

    def of_item(self, label: str) -> str:
        return self._items.get(label, Text(label)).get(self.lang)

    def of(self, node: Node) -> str:
        """Empty if it has none."""
        title = node.about.title.get(self.lang)
        return f"{title} ({self.of_item(node.cell.item)})" if title and node.cell else title

    @functools.cached_property
    def _by_name(self) -> dict[str, str]:
        titles = {name: table.about.title.get(self.lang) for name, table in self.program.tables.items()}
        titles |= {node.plain_name: self.of(node) for node in self.program.nodes.values() if node.role != "validity"}
        return {name: _QUOTED.get(self.lang).format(title) for name, title in titles.items() if title}

    @functools.cached_property
    def _units(self) -> dict[str, str]:
        """Their labels, by their spellings."""
        units = (node.domain.unit for node in self.program.nodes.values())
        return {unit.text: unit.label.get(self.lang) for unit in units if unit.text}

    def text(self, said: Translatable) -> Translatable:
        """The words of a spec's author are left as they are."""
        return self.worded(said) if isinstance(said, Message) else said

    def worded(self, message: Message) -> Message:
        """What is quoted as it was typed is left as it is."""
        message = for_the_page(message)
        template, arguments = message.template, dict(message.arguments)
        for key, value in arguments.items():
            if isinstance(value, Message):
                arguments[key] = self.worded(value)
            elif value in FIELDS:
                arguments[key] = FIELDS[str(value)]
            elif isinstance(value, str) and f'"{{{key}}}"' not in template and key not in _NOT_QUANTITIES:
                word = value.strip()
                is_unit = key == "unit" and word in self._units  # elsewhere, m is a quantity
                arguments[key] = value.replace(word, self._units[word]) if is_unit else self._with_titles(value)
        return message.with_arguments(arguments)

    def advice(self, mend: Message) -> str:
        """Its first paragraph, as the others are YAML to paste. Advice on a flag or a key is left out."""
        worded = self.worded(mend)
        return "" if _FLAG_OR_KEY.search(worded.template) else worded.get(self.lang).partition("\n\n")[0]

    def _with_titles(self, text: str) -> str:
        """`text` is a name, a formula, a number with its unit, or "name = number unit"."""
        name, _, option = text.partition(" = ")
        if name in self.program.nodes and (title := self.program.nodes[name].domain.options.get(option)):
            return f"{self._with_titles(name)} = {title.get(self.lang)}"
        units, names = (_any_of([word for word in words if word in text]) for words in (self._units, self._by_name))
        quantity = rf"(?P<number>{_NUMBER})(?: \[?(?P<unit>{units})(?![\w/*])\]?)?"

        def worded(found: re.Match[str]) -> str:
            if found["number"]:
                return f"{localised(found['number'], self.lang)} {self._units.get(found['unit'], '')}".strip()
            return self._by_name[found["name"]] if found["name"] else found[0]

        return re.sub(rf'"[^"]*"|\[[^\]]*\]|{quantity}|(?<![\w.])(?P<name>{names})(?![\w.(])', worded, text)


def titles_of(case: Case, lang: str) -> Titles:
    method = read_method(case.spec, case.spec_place)
    return Titles(case, method, compiled(method, case.inputs), lang)


def _any_of(words: list[str]) -> str:
    """A pattern that tries the longest first, and matches nothing if there are none."""
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
