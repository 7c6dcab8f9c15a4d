"""Names for a spec, made of the workbook's own words."""

import re
import unicodedata
from collections.abc import Iterable

from calctrace.importing.captions import LONGEST_ABBREVIATION, plain
from calctrace.notation.parser import RESERVED
from calctrace.read.schemas import ENTRY_KEYS

_LONGEST = 28
_MOST_WORDS = 4
_SMALL_WORDS = (
    "of the in at for to a an and by from on with is "
    "в на для по и из от с к до при за у der die das im für und zu"  # not a message
)
# A case would take an item whose inputs have these names for one value with its keys.
_TAKEN = frozenset({*RESERVED, "π", "null", *(key for keys in ENTRY_KEYS.values() for key in keys)})


def from_symbol(symbol: str) -> str:
    text = symbol.replace("_{", "_").replace("^{", "_").replace("∑", "Σ").replace("∆", "Δ").replace(".", "")
    text = re.sub("''|″|\"", "_pp_", text)
    return "_".join(_words(text))[:_LONGEST]


def from_title(title: str, most_words: int = _MOST_WORDS) -> str:
    """ "Velocity of the gas in the flue" gives velocity_gas_flue."""
    outside_brackets = re.sub(r"\(.*?\)|\[.*?\]", " ", plain(title))
    kept = words_of(outside_brackets if any(map(str.isalpha, outside_brackets)) else title)[:most_words]
    while len(kept) > 2 and len("_".join(kept)) > _LONGEST:
        kept.pop()
    return "_".join(kept)[: _LONGEST + 8]


def words_of(title: str) -> list[str]:
    """Those that say something, spelt as in a name. A capital A is a symbol, as in "bearing A", and no article."""
    words = _words(plain(title))
    is_shouted = title.isupper() and any(word.isalpha() and len(word) > LONGEST_ABBREVIATION for word in words)
    kept = []
    for index, word in enumerate(words):
        is_symbol = len(word) == 1 and word.isupper()
        if word.casefold() in _SMALL_WORDS.split() and not is_symbol and index < len(words) - 1:
            continue
        is_capitalised = word.istitle() or (is_shouted and word.isalpha())
        kept.append(word.lower() if is_capitalised and len(word) > 2 else word)
    return kept


def _words(text: str) -> list[str]:
    """A prime is p, so that V'1 is V_p_1, and is not taken for V_1 or V_11. An apostrophe is dropped."""
    text = re.sub(r"(?<=\w{3})['’](?=\w)", "", text)
    text = re.sub(r"(?<=\w)['′]", "_p_", text)
    return re.findall(r"\w+", unicodedata.normalize("NFKC", text).replace("_", " "))


class Names:
    """The names of one scope."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = {*_TAKEN, *taken}
        self._counts: dict[str, int] = {}

    def reserve(self, names: Iterable[str]) -> None:
        self._taken.update(names)

    def claim(self, *wishes: str, is_item: bool = False) -> str:
        """The first wish that is free, or else the first with a number. Only an item's label may begin with a digit."""
        spelt = [wish if is_item or not wish[0].isdigit() else f"x_{wish}" for wish in wishes if wish]
        name = next((wish for wish in spelt if wish not in self._taken), spelt[0])
        while name in self._taken:
            self._counts[spelt[0]] = self._counts.get(spelt[0], 1) + 1
            name = f"{spelt[0]}_{self._counts[spelt[0]]}"
        self._taken.add(name)
        return name
