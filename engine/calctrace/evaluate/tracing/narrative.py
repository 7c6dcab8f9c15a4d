"""Gathers what a case and its specs say besides the calculation: paragraphs, pictures and a title block."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from calctrace import limits
from calctrace.compile.model import Model
from calctrace.compile.program import CHECK, Node
from calctrace.errors import InputError, Problems
from calctrace.notation.names import LABEL, NAME, suggestion
from calctrace.notation.text import Passage
from calctrace.read.files import read_bytes
from calctrace.read.library import path_from
from calctrace.trace import Narrative, Prose, Quote
from calctrace.translation import LANGUAGES, Message, Text

_QUOTE = re.compile(rf"\{{\{{|\}}\}}|(?<![_^])\{{((?:{CHECK})?{NAME}(?:\.{LABEL})*)\}}")
_PICTURE_MARKS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")


class Narrator:
    """Raises `InputError` for a quote of no quantity, and for a picture that cannot be read."""

    def __init__(self, model: Model) -> None:
        self.model, self.nodes = model, model.program.nodes
        self.pictures: dict[str, str] = {}  # path: SHA-256
        self._count = 0
        self._problems = Problems()

    def narrative(self) -> Narrative:
        of_case, method = self.model.case.presentation, self.model.method
        specs = [*(spec for spec in method.specs if spec is not method.root), method.root]
        openings = {str(spec.path): spec.about.text for spec in specs[:-1] if spec.about.text}
        before: dict[str, tuple[Prose, ...]] = {}
        seen = set()
        for node in self.model.program.distinct_nodes():
            if node.role == "step" and not node.is_binding and node.place not in seen:
                seen.add(node.place)
                if passages := (*openings.pop(node.place.file, ()), *node.about.text):
                    before[node.name] = self._told(passages, node)
        closing = [passage for spec in method.parts(method.root) for passage in spec.about.conclusion]
        found = Narrative(
            title_block=of_case.title_block,
            opening=self._told((*of_case.text, *method.root.about.text)),
            before=before,
            conclusion=self._told((*closing, *of_case.conclusion)),
            symbols={name: text for spec in specs for name, text in spec.about.symbols},
            labels={name: text for spec in specs for name, text in spec.about.labels} | of_case.labels,
        )
        self._problems.raise_any()
        return found

    def _told(self, passages: Iterable[Passage], beside: Node | None = None) -> tuple[Prose, ...]:
        told = []
        for passage in passages:
            with self._problems.gathering(passage.place):
                for wording in [passage.wording] if passage.picture else _paragraphs(passage.wording):
                    words = {lang: tuple(self._parts(wording.get(lang), beside)) for lang in LANGUAGES}
                    told.append(Prose(words, passage.place, self._picture(passage) if passage.picture else None))
        return tuple(told)

    def _parts(self, text: str, beside: Node | None) -> Iterator[str | Quote]:
        at = 0
        for match in _QUOTE.finditer(text):
            yield text[at : match.start()]
            yield self._quote(match[1], beside) if match[1] else match[0][0]
            at = match.end()
        yield text[at:]

    def _quote(self, name: str, beside: Node | None) -> Quote:
        """Beside a step of a used spec or of an item, a name is first sought there."""
        scope = beside.name.split(".")[:-1] if beside else []
        for depth in range(len(scope), -1, -1):
            whole = ".".join([*scope[:depth], name.removeprefix(CHECK)])
            if whole in self.nodes and not name.startswith(CHECK):
                return Quote(whole)
            if CHECK + whole in self.nodes:
                return Quote(whole, is_check=True)
        known = (self.nodes[other].plain_name for other in self.model.program.names("input", "step", "check"))
        mend = suggestion(name, known) + " " + Message("For the braces themselves, write {{{{ and }}}}.")
        raise InputError(Message("the text quotes {{{name}}}, but there is no such quantity", name=name), mend)

    def _picture(self, passage: Passage) -> bytes:
        self._count += 1
        if self._count > limits.PICTURES:
            cause = Message("the report has more than {limit} pictures", limit=limits.PICTURES)
            raise InputError(cause, Message("Use fewer."))
        path = path_from(Path(passage.place.file).parent, passage.picture)
        data = read_bytes(path, passage.place)
        if not data.startswith(_PICTURE_MARKS):
            cause = Message('"{picture}" is not a PNG or JPEG picture', picture=passage.picture)
            raise InputError(cause, Message("Save it as one of these."))
        self.pictures[str(path)] = hashlib.sha256(data).hexdigest()
        return data


def _paragraphs(wording: Text) -> list[Text]:
    """An empty line starts a paragraph. One language may have more of them than the other."""
    sides = [
        [" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n", wording.get(lang))] for lang in LANGUAGES
    ]
    longest = max(map(len, sides))
    return [
        Text(*in_each_language)
        for in_each_language in zip(*(side + [" "] * (longest - len(side)) for side in sides), strict=True)
    ]
