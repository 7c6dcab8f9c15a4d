"""All that is needed to write the spec and its case."""

from collections import defaultdict
from dataclasses import dataclass

from calctrace.importing import grammar, terms
from calctrace.importing.addresses import Address
from calctrace.importing.calculation import Calculation
from calctrace.importing.copies import Copies
from calctrace.importing.formulas import Wordings, Writer
from calctrace.importing.naming import NamedTable, name_all
from calctrace.importing.outline import Outline, Quantity
from calctrace.importing.terms import CellName
from calctrace.notation import tree


@dataclass
class Draft:
    calculation: Calculation
    outline: Outline
    tables: dict[str, NamedTable]
    wordings: dict[Quantity, Wordings]  # of each step
    options: dict[Quantity, dict[str, None]]  # of each input that is a text

    def operands(self, step: Quantity) -> list[Quantity]:
        cells = (read for cell in step.filled for read in self.calculation.rule(cell).reads)
        typed = (self.outline.inputs[cell].quantity for cell in step.filled if cell in self.outline.inputs)
        return list(dict.fromkeys([*(self.outline.slot(cell).quantity for cell in cells), *typed]))


def drafted(calculation: Calculation, copies: Copies) -> Draft:
    outline = Outline(calculation, copies)
    tables = name_all(outline)
    writer = Writer(outline, tables)
    wordings = {}
    for step in outline.quantities:
        if not step.is_input:
            items: Wordings = defaultdict(list)
            for item, wording in enumerate(writer.wordings(step)):
                items[wording].append(item)
            # Among equals, the later one leads: it is the first item of a recurrence that is the exception.
            wordings[step] = dict(
                sorted(items.items(), key=lambda pair: (not pair[0].formula, -len(pair[1]), -pair[1][0]))
            )
    return Draft(calculation, outline, tables, wordings, _options(outline))


def _options(outline: Outline) -> dict[Quantity, dict[str, None]]:
    """A text input may hold what it holds now, what its drop-down list offers, and what formulas set it against."""
    calculation = outline.calculation
    options: dict[Quantity, dict[str, None]] = {}
    for cell, (quantity, _) in outline.inputs.items():
        if quantity.kind == "text":
            texts = [calculation.rule(cell).value, *_offered(calculation, cell)]
            options.setdefault(quantity, {}).update((text, None) for text in texts if isinstance(text, str))

    def held(node: tree.Expr) -> list[object]:
        if isinstance(node, CellName):
            return [calculation.rule(calculation.source(node.address)).value]
        return [node.text] if isinstance(node, tree.String) else []

    for rule in calculation.cells.values() if options else ():
        for part in (part for formula in (rule.formula, rule.when) for part in tree.walk(formula)):
            pairs: list[tuple[tree.Expr, list[object]]] = []
            if isinstance(part, tree.Chain) and part.operators[0] in ("==", "!="):
                left, right = part.operands[:2]
                pairs = [(left, held(right)), (right, held(left))]
            elif isinstance(part, tree.Lookup):
                columns = calculation.tables[part.table].arguments
                pairs = [(sought, list(keys.values)) for sought, keys in zip(part.arguments, columns, strict=True)]
            for side, others in pairs:
                for name in terms.cells_in(side):
                    if (quantity := outline.holder(name.address).quantity) in options:
                        options[quantity].update((text, None) for text in others if isinstance(text, str))
    return options


def _offered(calculation: Calculation, cell: Address) -> list[str]:
    book = calculation.book
    for area, formula in book.lists:
        if area.holds(cell):
            match grammar.parse("=" + formula, book, cell):
                case grammar.Constant(str(listed)):
                    return [calculation.spelling(text) for text in listed.split(",") if text.strip()]
                case grammar.Range(source):
                    values = map(book.value, calculation.formulas.filled(source))
                    return [calculation.spelling(text) for text in values if isinstance(text, str) and text.strip()]
    return []
