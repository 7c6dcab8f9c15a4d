"""The warnings of one calculation, in each report language."""

from collections.abc import Iterator, Mapping

from calctrace.compile.program import Cell
from calctrace.evaluate.row import Row
from calctrace.notation.printer import formula_text
from calctrace.notation.text import LANGUAGES, Text
from calctrace.notation.tree import Lookup
from calctrace.notation.units import ZERO_CELSIUS
from calctrace.read.library import portable_name
from calctrace.trace import Entry, Notice

_COLDEST_LIKELY = 150  # K
_Found = tuple[str, Cell | None, Text]


def notices(
    row: Row, entries: Mapping[str, Entry], checks: Mapping[str, Entry], outside: list[tuple[str, Lookup]]
) -> tuple[Notice, ...]:
    """The same warning for several items of a repeat is given once."""
    grouped: dict[tuple[str, str, Text], list[str]] = {}
    for name, cell, text in (
        *_of_checks(checks),
        *_of_steps(row, entries),
        *_of_tables(row, outside),
        *_of_files(row),
    ):
        key = (cell.repeat, cell.column, text) if cell else ("", name, text)
        grouped.setdefault(key, []).append(cell.item if cell else "")
    found = []
    for (repeat, name, text), items in grouped.items():
        if repeat:
            listed = ", ".join(items) if len(items) <= 6 else f"{items[0]} … {items[-1]}"
            name = f"{repeat}.{items[0]}.{name}" if len(items) == 1 else f"{repeat}.{name} [{listed}]"
        found.append(Notice(name, text))
    return tuple(found)


def _sentences(*texts: Text) -> Text:
    return Text(*(" ".join(text.get(lang).rstrip(".") + "." for text in texts if text) for lang in LANGUAGES))


def _of_checks(checks: Mapping[str, Entry]) -> Iterator[_Found]:
    for name, check in checks.items():
        if check.value is False and check.severity == "warn":
            assert check.formula is not None
            title = check.about.title or Text(formula_text(check.formula))
            ref = [f" ({check.about.ref.get(lang)})" if check.about.ref else "" for lang in LANGUAGES]
            unmet = Text(f"Not met: {title.get('en')}{ref[0]}", f"Не выполнено: {title.get('ru')}{ref[1]}")
            yield name, check.cell, _sentences(unmet, check.advice)


def _of_steps(row: Row, entries: Mapping[str, Entry]) -> Iterator[_Found]:
    program = row.model.program
    for node in map(program.nodes.__getitem__, program.names("validity")):
        owner = entries[node.owner]
        if row[node.name] != 1 and owner.origin not in ("absent", "pinned"):
            assert node.source is not None
            condition = " ".join(node.source.text.split())
            outside = Text(f"Outside its range of validity, {condition}", f"Вне области применимости: {condition}")
            yield owner.name, owner.cell, _sentences(outside, node.about.note)
    for node in program.nodes.values():
        if node.cautions and row[node.name] == row[node.name] and node.name not in row.model.pins:
            yield node.owner or node.plain_name, node.cell, _sentences(*node.cautions)
    for name, given in row.model.inputs.items():
        if given.typed.shift == -ZERO_CELSIUS and given.typed.number < _COLDEST_LIKELY:
            typed = given.source.text.strip()
            text = Text(
                f'"{typed}" is read as a temperature from absolute zero. For a difference, give it in °C.',
                f"«{typed}» прочитано как температура от абсолютного нуля. Разность задайте в °C.",
            )
            yield name, entries[name].cell, text
    for name, entry in entries.items():
        if entry.solved and entry.solved.roots > 1:
            search = program.nodes[name].search
            en, ru = ("highest", "наибольший") if search and search.root == "highest" else ("lowest", "наименьший")
            text = Text(f"The equation has several roots; the {en} is taken.", f"Корней несколько; взят {ru}.")
            yield name, entry.cell, text


def _of_tables(row: Row, outside: list[tuple[str, Lookup]]) -> Iterator[_Found]:
    for name, lookup in outside:
        clamped = row.model.program.tables[lookup.table].outside == "clamp"
        en, ru = (
            ("its end value is taken", "взято крайнее значение") if clamped else ("it is extrapolated", "экстраполяция")
        )
        call = [formula_text(lookup, lang=lang, pretty=True) for lang in LANGUAGES]
        yield name, None, Text(f"{call[0]} is outside the table: {en}.", f"{call[1]} вне таблицы: {ru}.")


def _of_files(row: Row) -> Iterator[_Found]:
    case = row.model.case
    for number in (*case.doubtful, *(number for spec in row.model.method.specs for number in spec.doubtful)):
        where = f"{portable_name(number.place.file, case.path.parent)}:{number.place.line}"
        yield where, None, doubtful_comma(number.text)


def doubtful_comma(typed: str) -> Text:
    read = typed.replace(",", ".", 1)
    return Text(
        f'"{typed}" is read with a decimal comma, as {read}, but the file also has decimal points.',
        f"«{typed}» прочитано с десятичной запятой, как {read}, хотя в файле есть и десятичные точки.",
    )
