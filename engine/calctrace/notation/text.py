"""Wording in the report languages, and what a spec says about a quantity besides its value."""

from dataclasses import dataclass
from typing import NamedTuple

LANGUAGES = ("en", "ru")


class Text(NamedTuple):
    en: str = ""
    ru: str = ""

    def get(self, lang: str) -> str:
        """The wording in `lang`, or in the other language where that one is missing."""
        return (self.ru or self.en) if lang == "ru" else (self.en or self.ru)

    def __bool__(self) -> bool:
        return bool(self.en or self.ru)


@dataclass(frozen=True)
class About:
    title: Text = Text()
    symbol: Text = Text()
    ref: Text = Text()
    note: Text = Text()
    standing: str = ""  # printed, restored, substituted or conjecture; empty where the spec does not say
    reason: Text = Text()

    @property
    def departs_from_source(self) -> bool:
        return self.standing not in ("", "printed")
