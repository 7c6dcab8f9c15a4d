"""What a report calls quantities, items, texts and functions, and formulas spelt in those symbols."""

import re
from dataclasses import replace

from calctrace.functions import FUNCTIONS, bound_variable
from calctrace.notation import tree
from calctrace.notation.printer import call_key
from calctrace.notation.symbols import Symbol, parse_symbol
from calctrace.notation.tree import Call, Expr, Lookup
from calctrace.report.model.document import Math, Sign
from calctrace.trace import Entry, Trace
from calctrace.translation import Text, Translatable


class Naming:
    def __init__(self, trace: Trace, lang: str) -> None:
        self.trace, self.lang = trace, lang
        self._symbols: dict[str, Symbol] = {}
        self._maths: dict[tuple[int, int], tuple[Math, Expr, Entry]] = {}
        self._options: dict[str, Text] | None = None

    def _parsed(self, text: str) -> Symbol:
        if text not in self._symbols:
            self._symbols[text] = parse_symbol(text)
        return self._symbols[text]

    def symbol(self, entry: Entry) -> Symbol:
        return self._parsed(entry.about.symbol.get(self.lang) or entry.name)

    def sign(self, entry: Entry) -> Sign:
        """The symbol, with its item's label if it has one."""
        symbol = self.symbol(entry)
        return Sign(symbol.indexed(self.label(entry.cell.item)) if entry.cell else symbol, entry.name)

    def goes_by_title(self, entry: Entry) -> bool:
        """A text or a yes or no needs no symbol: where the spec gives none, formulas have its title."""
        if entry.domain.kind == "number" or not entry.about.title:
            return False
        return entry.about.symbol in (Text(), Text(entry.name.rpartition(".")[2]))

    def label(self, item: str) -> str:
        return self.trace.narrative.labels.get(item, Text()).get(self.lang) or item

    def option(self, text: str, of: str = "") -> str:
        """The title of a text: as its own quantity has it, else as any has."""
        if self._options is None:
            found = (
                pair
                for entry in self.trace.distinct or self.trace.entries.values()
                for pair in entry.domain.options.items()
            )
            self._options = {key: title for key, title in reversed(list(found)) if title}
        stated = self.trace.entries[of].domain.options.get(text) if of else None
        return (stated or self.trace.narrative.labels.get(text) or self._options.get(text, Text())).get(
            self.lang
        ) or text

    def math(self, node: Expr, of: Entry) -> Math:
        """A formula of the entry `of`, in symbols. A repeat's column stands as its i-th item."""
        if (key := (id(node), id(of))) not in self._maths:
            self._maths[key] = self._math(node, of), node, of  # holding both keeps their ids from being reused
        return self._maths[key][0]

    def _math(self, node: Expr, of: Entry) -> Math:
        signs: dict[str, Sign] = {}
        shown = self._spelt(node, of, signs, running=frozenset())
        quantities = {
            key: sign
            for key, sign in signs.items()
            if sign.target in self.trace.entries and key[-2:] not in ("…)", "[]")
        }
        owners: dict[Symbol, set[str]] = {} if of.passed_on or of.role == "check" else {self.symbol(of): {of.name}}
        for sign in quantities.values():
            owners.setdefault(sign.symbol, set()).add(sign.target)
        for key, sign in quantities.items():  # two quantities must not look alike in one row
            if len(owners[sign.symbol]) > 1 and sign.target != of.name:
                signs[key] = Sign(self._distinct(self.trace.entries[sign.target]), sign.target)
        return Math(shown, signs)

    def _distinct(self, entry: Entry) -> Symbol:
        if entry.about.title and entry.about.title != entry.about.symbol:
            return Symbol(
                f"{self.symbol(entry).base}", f"{self.symbol(entry).sub} {self._quoted(entry.about.title)}".strip()
            )
        return Symbol(entry.cell.column if entry.cell else entry.name)

    def _quoted(self, title: Translatable) -> str:
        return ("«{}»" if self.lang == "ru" else "“{}”").format(title.get(self.lang))

    def _spelt(self, node: Expr, of: Entry, signs: dict[str, Sign], running: frozenset[int]) -> Expr:
        match node:
            case tree.Series() if self._is_listed(node):
                return tree.Group(tree.Series(tuple(self._spelt(item, of, signs, running) for item in node.items)))
            case tree.Series() if tree.names_in(node):
                return self._spelt(node.items[0], of, signs, _running_names(node))
            case tree.Number(is_index=True):
                signs["index()"] = Sign(Symbol("i"))
                return tree.Name("index()")
            case tree.String():
                return replace(node, text=self.option(node.text, node.of))
            case tree.Name():
                operand = self.trace.entries[node.name]
                key = f"{node.name}[i]" if id(node) in running else node.name
                index = "i" if id(node) in running and operand.cell else self._index(operand, of)
                symbol = (
                    Symbol(self._quoted(operand.about.title)) if self.goes_by_title(operand) else self.symbol(operand)
                )
                if index and self.goes_by_title(operand):
                    symbol, index = Symbol(f"{symbol.base} ({index})"), ""
                signs[key] = Sign(symbol.indexed(index) if index else symbol, node.name)
                return tree.Name(key)
            case tree.Power() if self._is_product(node.base):
                node = replace(node, base=tree.Group(node.base))
            case tree.Chain():
                operands = zip(("", *node.operators), node.operands, strict=True)
                whole = [tree.Group(x) if sign == "/" and self._is_product(x) else x for sign, x in operands]
                for place, (sign, x) in enumerate(zip(node.operators, whole, strict=False)):
                    if sign == "/" and isinstance(x, tree.Name) and "/" in self.symbol(self.trace.entries[x.name]).base:
                        whole[place] = tree.Group(x)
                return tree.Chain(tuple([self._spelt(x, of, signs, running) for x in whole]), node.operators)
            case Lookup():
                node = self._table(node, of, signs)
            case Call():
                if read := self._from_columns(node, of, signs) or self._slope(node, of, signs):
                    return read
                if text := self.trace.narrative.symbols.get(node.function, FUNCTIONS[node.function].symbol).get(
                    self.lang
                ):
                    signs[call_key(node)] = Sign(self._parsed(text))
        if isinstance(node, Call | Lookup):
            node = tree.rebuilt(node, tree.ungrouped)
        return tree.rebuilt(node, lambda child: self._spelt(child, of, signs, running))

    def _table(self, node: Lookup, of: Entry, signs: dict[str, Sign]) -> Expr:
        """A look-up goes by the symbol of the column that it gives, or else by its title."""
        table = self.trace.tables.get(node.table)
        if of.cell:  # each item has its own copy of a used spec's table
            node = replace(node, table=node.table.removeprefix(f"{of.cell.repeat}.{of.cell.item}."))
        if table:
            columns = table.arguments if node.inverse else (*table.values, *table.arguments)
            column = next(one for one in columns if node.inverse or one.name == node.column)
            named = column.name if node.inverse and not column.about.title and table.values[0].about.symbol else ""
            if text := column.about.symbol.get(self.lang) or named:
                signs[call_key(node)] = Sign(self._parsed(text))
            elif title := column.about.title or (
                table.about.title if len(table.values) == 1 and not node.inverse else None
            ):
                signs[call_key(node)] = Sign(Symbol(self._quoted(title)))
        return node

    def _is_listed(self, series: tree.Series) -> bool:
        """Whether it is a column(…) of single values, for which no one term can stand."""
        if len(series.items) == 1 or not tree.names_in(series):  # a worked line lists its numbers as arguments
            return False
        first, last = ([self.trace.entries[name].cell for name in tree.names_in(series.items[at])] for at in (0, -1))
        for cell in filter(None, first):
            labels = self.trace.repeats[cell.repeat].labels
            if (len(labels), labels[0]) == (len(series.items), cell.item) and cell._replace(item=labels[-1]) in last:
                return False
        return True

    def _from_columns(self, node: Call, of: Entry, signs: dict[str, Sign]) -> Expr | None:
        """What is read from a repeat's columns is written y(x = 5) or y(max x)."""
        record = FUNCTIONS[node.function]
        series = (argument for argument in node.arguments[-2:] if isinstance(argument, tree.Series))
        firsts = [column.items[0] for column in series if not self._is_listed(column)]
        columns = [self.trace.entries[first.name] for first in firsts if isinstance(first, tree.Name)]
        if record.kind not in ("choice", "interpolation") or len(columns) != 2:
            return None
        keys = tree.Name(f"{columns[0].name}[]")
        signs[keys.name] = Sign(self.symbol(columns[0]), columns[0].name)
        where: Expr = Call(record.symbol.get(self.lang), (keys,))
        if record.kind == "interpolation":
            where = tree.Chain((keys, self._spelt(node.arguments[0], of, signs, frozenset())), ("==",))
        call = Call(f"{node.function}.{columns[1].name}", (where,))
        signs[call_key(call)] = Sign(self.symbol(columns[1]), columns[1].name)
        return call

    def _slope(self, node: Call, of: Entry, signs: dict[str, Sign]) -> Expr | None:
        """The derivative of a look-up is written (∂(h(p, t)) / ∂t, t = 540 °C), with no place where that is plain."""
        if not (variable := bound_variable(node)) or len(node.arguments) != 3:
            return None
        body, at = (self._spelt(tree.ungrouped(node.arguments[i]), of, signs, frozenset()) for i in (0, 2))
        below, above = tree.Name(f"∂{variable}[]"), Call("∂", (body,))
        signs[below.name] = Sign(parse_symbol(f"∂{variable}"))
        slope = tree.Chain((above, below), ("/",))
        if isinstance(at, tree.Name) and signs[at.name].symbol == parse_symbol(variable):
            return tree.Group(slope)
        return Call("", (slope, tree.Chain((tree.Variable(variable), at), ("==",))))

    def _is_product(self, node: Expr) -> bool:
        """Whether a name's symbol reads as several factors, like ρw: such a divisor or base needs brackets."""
        base = self.symbol(self.trace.entries[node.name]).base if isinstance(node, tree.Name) else ""
        return bool(re.fullmatch(r"[α-γε-ω][A-Za-z]|[a-z][α-ω]|[^(].*[/·+−].+", base))

    def _index(self, operand: Entry, of: Entry) -> str:
        if not operand.cell:
            return ""
        if not of.cell or of.cell.repeat != operand.cell.repeat:
            return self.label(operand.cell.item)
        labels = self.trace.repeats[of.cell.repeat].labels
        distance = labels.index(of.cell.item) - labels.index(operand.cell.item)
        return {0: "", 1: "i−1", -1: "i+1"}.get(distance, self.label(operand.cell.item))


def _running_names(series: tree.Series) -> frozenset[int]:
    """The ids of the names in a series' first term that change from term to term.

    In sum(if(zones.kind == kind, zones.Q, 0)) those are the two columns, and not the `kind` of the item that asks.
    """
    first, last = ([part for part in tree.walk(series.items[at]) if isinstance(part, tree.Name)] for at in (0, -1))
    if len(series.items) == 1 or len(first) != len(last):
        return frozenset(map(id, first))
    return frozenset(id(name) for name, other in zip(first, last, strict=True) if name.name != other.name)
