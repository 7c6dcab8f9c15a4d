"""A message keeps its template and its arguments apart, so that only the template is ever translated.

    >>> message = Message('unknown name "{name}"', name="Remove it.")
    >>> message
    'unknown name "Remove it."'
    >>> message.get("ru")
    'неизвестное имя "Remove it."'

An argument that is itself a `Message` or a `Text` is given in the same language. Any other is put in as it is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calctrace.translation.catalogues import catalogue

LANGUAGES = ("en", "ru")
_FIELD = re.compile(r"\{\w*(![rs])?(:[^{}]*)?\}")


class Text(NamedTuple):
    """What a spec or a case says, in the languages that its author gave."""

    en: str = ""
    ru: str = ""

    def get(self, lang: str) -> str:
        """The wording in `lang`, or in the other language where that one is missing."""
        return (self.ru or self.en) if lang == "ru" else (self.en or self.ru)

    def __bool__(self) -> bool:
        return bool(self.en or self.ru)


class _Template(NamedTuple):
    """What gettext finds a translation by."""

    english: str
    context: str = ""
    english_plural: str = ""
    n: int = 1

    def get(self, lang: str) -> str:
        if lang == "en" or not has_words(self.english):
            return self.english if self.n == 1 else self.english_plural
        if self.english_plural:
            return catalogue(lang).ngettext(self.english, self.english_plural, self.n)
        if self.context:
            return catalogue(lang).pgettext(self.context, self.english)
        return catalogue(lang).gettext(self.english)


class Message(str):
    """The product's own wording. As a string it is the English; `get` gives it in any language.

    An f-string, a slice or a method of `str` keeps only the English. Put messages together as arguments of another
    message, with `+`, or with `joined`.
    """

    __slots__ = ("_template", "arguments")
    _template: _Template
    arguments: Mapping[str, object]

    def __new__(cls, template: str, /, **arguments: object) -> Message:
        """`template` is a literal in the syntax of `str.format`, so that Babel finds it."""
        return _message(_Template(template), arguments)

    def get(self, lang: str) -> str:
        return str(self) if lang == "en" else _filled(self._template, self.arguments, lang)

    @property
    def template(self) -> str:
        return self._template.english

    def with_arguments(self, arguments: Mapping[str, object]) -> Message:
        return _message(self._template, arguments)

    def __add__(self, other: Translatable | str) -> Message:
        return joined("", [self, other])

    def __radd__(self, other: str) -> Message:
        return joined("", [other, self])

    def __reduce__(self) -> tuple[object, ...]:
        return _message, (self._template, self.arguments)


Translatable = Message | Text


def plural(one: str, many: str, n: int, /, **arguments: object) -> Message:
    """`plural("{n} row", "{n} rows", 5)`. The Russian has three forms: for 1, for 2 and for 5."""
    return _message(_Template(one, english_plural=many, n=n), {"n": n} | arguments)


def in_context(context: str, template: str, /, **arguments: object) -> Message:
    """For English that has another Russian elsewhere: `in_context("verb", "Check")`."""
    return _message(_Template(template, context), arguments)


def verbatim(text: Translatable | str) -> Message:
    """A user's words, a name or a formula, where a message is expected."""
    return Message("{text}", text=text)


def joined(separator: Translatable | str, parts: Iterable[Translatable | str]) -> Message:
    """`separator.join(parts)`, in each language."""
    named = {f"part{index}": part for index, part in enumerate(parts)}
    template = "{separator}".join(f"{{{name}}}" for name in named)
    return _message(_Template(template), named | {"separator": separator})


def shortened(message: Message | str, length: int) -> Message:
    """Cut off with "…", in every language, if its English is longer than `length`."""
    if len(message) <= length:
        return verbatim(message)
    wordings = (verbatim(message).get(lang) for lang in LANGUAGES)
    return verbatim(Text(*(text if len(text) <= length else text[:length] + "…" for text in wordings)))


def has_words(template: str) -> bool:
    """A template of fields and signs alone, such as "{subject}: {cause}", is the same in every language."""
    return any(character.isalpha() for character in _FIELD.sub("", template))


def _message(template: _Template, arguments: Mapping[str, object]) -> Message:
    # Messages are cached and sent between processes, so they hold on to no other objects.
    kept = {
        name: value if isinstance(value, Text | str | int | float) else str(value) for name, value in arguments.items()
    }
    message = str.__new__(Message, _filled(template, kept, "en"))
    message._template, message.arguments = template, kept
    return message


def _filled(template: _Template, arguments: Mapping[str, object], lang: str) -> str:
    values = {
        name: value.get(lang) if isinstance(value, Message | Text) else value for name, value in arguments.items()
    }
    return template.get(lang).format_map(values)


NOTHING = verbatim("")
