"""Tells apart things whose labels give the same name, by the fewest words of what else the workbook says of them.

wish     sheet     heading                    ending
power    Case 1    Main pump                  main_case_1
power    Case 1    Spare pump of the tank     spare_case_1
power    Case 2    Main pump                  case_2
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calctrace.importing.names import Names, words_of

_MOST_WORDS = 3  # taken from one clue


class Wish(NamedTuple):
    name: str
    sheet: str = ""
    clues: tuple[str, ...] = ()  # such as its title, unit and heading: the same kinds for all, the best first
    places: tuple[str, ...] = ()  # what tells it apart when no words do: its column, its cell


class Granted(NamedTuple):
    name: str
    on_its_sheet: str  # the same, without the words that tell it from its namesakes on other sheets


def granted(wishes: Sequence[Wish], names: Names, are_items: bool = False) -> list[Granted]:
    """A name for each wish. Those that have no namesake choose first."""
    endings: dict[int, list[str]] = defaultdict(list)
    of_sheet: dict[int, str] = {}
    for namesakes in _grouped(range(len(wishes)), [wish.name for wish in wishes]):
        sheets = [wishes[index].sheet for index in namesakes]
        of_sheet.update(zip(namesakes, _differences(sheets, ""), strict=True))
        for on_one_sheet in _grouped(namesakes, sheets):
            _tell_apart(on_one_sheet, wishes, endings)
    worded = [_joined(wish.name, *endings[index], of_sheet[index]) for index, wish in enumerate(wishes)]
    counts = Counter(worded)
    found = {}
    for index in sorted(range(len(wishes)), key=lambda index: worded[index] != wishes[index].name):
        wish = wishes[index]
        placed = [_joined(wish.name, place, of_sheet[index]) for place in wish.places]
        is_one_of_many = bool(placed) and counts[worded[index]] > 2  # of a pair, the first keeps the plain name
        name = names.claim("" if is_one_of_many else worded[index], *placed, is_item=are_items)
        found[index] = Granted(name, name.removesuffix(f"_{of_sheet[index]}"))
    return [found[index] for index in range(len(wishes))]


def _joined(*parts: str) -> str:
    return "_".join(filter(None, parts))


def _grouped(members: Iterable[int], keys: Iterable[str]) -> list[list[int]]:
    groups = defaultdict(list)
    for member, key in zip(members, keys, strict=True):
        groups[key].append(member)
    return list(groups.values())


def _tell_apart(namesakes: list[int], wishes: Sequence[Wish], endings: dict[int, list[str]]) -> None:
    """By the kind of clue that parts them best; those that it leaves together, by the next."""
    if len(namesakes) < 2:
        return
    name = wishes[namesakes[0]].name
    kinds = zip(*(wishes[index].clues for index in namesakes), strict=True)
    best = max((_differences(texts, name) for texts in kinds), key=lambda found: len(set(found)), default=[])
    if len(set(best)) < 2:
        return
    for index, ending in zip(namesakes, best, strict=True):
        endings[index].append(ending)
    for group in _grouped(namesakes, best):
        _tell_apart(group, wishes, endings)


def _differences(texts: Sequence[str], name: str) -> list[str]:
    """For each text, the fewest words that set it apart. Those that all have, or that `name` has, do not."""
    words = {text: words_of(text) for text in set(texts)}
    if len(words) == 1:
        return [""] * len(texts)
    shared = set.intersection(*({word.casefold() for word in found} for found in words.values()))
    known = shared | {word for word in name.casefold().split("_") if not word.isdigit()}
    fresh = {text: _without(found, known) for text, found in words.items()}
    counts = Counter(word for found in fresh.values() for word in set(found))
    pairs = Counter(_rarest(found, 2, counts) for found in fresh.values())
    endings = {}
    for text, found in fresh.items():
        telling = [word for word in found if counts[word] == 1 and not _is_particle(word)]
        pair = _rarest(found, 2, counts)
        endings[text] = telling[0] if telling else pair if pairs[pair] == 1 else _rarest(found, _MOST_WORDS, counts)
    return [endings[text] for text in texts]


def _rarest(words: Sequence[str], most: int, counts: Counter[str]) -> str:
    rarest = sorted(words, key=counts.__getitem__)[:most]
    return "_".join(word for word in dict.fromkeys(words) if word in rarest)


def _is_particle(word: str) -> bool:
    return len(word) <= 2 and word.isalpha() and not word.isupper()


def _without(words: list[str], known: set[str]) -> tuple[str, ...]:
    """A number keeps the word before it: case_2 says more than 2."""
    kept: list[str] = []
    for before, word in zip(["", *words], words, strict=False):
        if word.casefold() in known:
            continue
        if word.isdigit() and before.isalpha():
            kept = kept[:-1] if kept[-1:] == [before] else kept
            word = f"{before}_{word}"
        kept.append(word)
    return tuple(kept)
