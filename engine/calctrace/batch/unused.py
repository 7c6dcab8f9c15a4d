"""Columns that give no input: whether one was meant to, and a mapping for the user to fill in."""

import difflib
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass

from calctrace import limits
from calctrace.batch import looks
from calctrace.batch.log import NOUNS, Log, Unused
from calctrace.batch.mentions import fitting, mentions
from calctrace.batch.names import Names
from calctrace.batch.quality import subject_of
from calctrace.batch.units import unit_within
from calctrace.compile.program import Node
from calctrace.errors import InputError
from calctrace.notation.names import folded
from calctrace.studies.sources import split_heading, tidy
from calctrace.studies.wording import either
from calctrace.translation import NOTHING, Message, joined

# The letter of the measured variable in a tag such as FT-101, or 10LAB10CF001 in KKS.
_INSTRUMENT = re.compile(r"(?<![A-Z])([FTP])D?[IRTEQC]{1,3}[-_ .]?\d{2}|[A-Z]{3}\d\d[-_ ]?C([FTP])\d{3}")
_MEASURES = {"F": ("kg/s", "m3/s", "nm3/h"), "T": ("K",), "P": ("Pa",)}
_LISTED = 40


@dataclass(frozen=True)
class _Doubt:
    unused: Unused
    inputs: list[str]  # that it may have been meant for
    unit: str
    is_strong: bool

    @property
    def label(self) -> str:
        """The tag, where the header has a description too."""
        heading = self.unused.heading
        tags = (cell.text for cell in heading.words if re.fullmatch(r"(?=.*[A-Z])\S*\d\d\S*", cell.text))
        return tidy(heading.label) if re.search(r"\d", heading.label) else next(tags, tidy(heading.label))


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text))))


def _suffix_unit(label: str, node: Node) -> str:
    """kg/s for "flow_kg_s"."""
    lead = re.match(rf"(?i){re.escape(node.name)}[\W_]+", label)
    found = mentions(node, label) if lead else []
    return next(
        (one.unit for one in found if lead and one.source and (one.start, one.end) == (lead.end(), len(label))), ""
    )


def _doubt(unused: Unused, left: Sequence[Node], names: Names) -> _Doubt | None:
    """A likeness may only raise a question; it never gives an input its column."""
    heading, cells = unused.heading, {text.strip() for text in unused.sample[:50] if not looks.is_no_value(text)}
    label, texts = tidy(heading.label), [cell.text for cell in heading.cells]
    name = split_heading(label)[0]
    if unused.is_known or name in names.program.nodes:
        return None
    if not any(map(looks.is_number, cells)):
        left = [node for node in left if not cells or node.domain.kind != "number"]
        if chosen := [node.name for node in left if cells and cells <= node.domain.options.keys()]:
            return _Doubt(unused, chosen, "", False)
    stated = (text if looks.unit_in(text) and text != label else unit_within(text) for text in texts)
    unit = looks.bare(next(filter(looks.unit_in, stated), ""))
    left = [node for node in left if not unit or fitting(node, unit)]
    for node in left:
        if suffix := _suffix_unit(name, node):
            return _Doubt(unused, [node.name], unit or suffix, True)
    called = [_words(split_heading(text)[0]) for text in texts]
    named = [
        n
        for n in left
        if len(n.name) > 2 and any(f" {_words(n.name)} " in f" {words} " for words in (_words(name), *called[:1]))
    ]
    named = named or [n for n in left if len(n.name) > 2 and n.name.replace("_", "").casefold() == name.casefold()]
    named = named or [n for n in left if any(_words(title) in called for title in n.about.title if title)]
    named = named or [n for n in left if re.fullmatch(rf"{re.escape(n.name)}[\W_]+(?i:pv|value|avg|mean)", name)]
    if named:
        return _Doubt(unused, [node.name for node in named], unit, bool(cells))
    by_fold = {folded(node.name): node.name for node in left}
    if near := difflib.get_close_matches(folded(name[:200]), by_fold, 1, 0.72):
        return _Doubt(unused, [by_fold[near[0]]], unit, False)
    if not any(map(looks.is_number, cells)) or looks.is_headed("count", label) or looks.is_headed("time", label):
        return None
    if letter := next(filter(None, map(_INSTRUMENT.search, texts)), None):
        usual_units = _MEASURES[letter[1] or letter[2]]
        measured = [node.name for node in left if any(fitting(node, usual) for usual in usual_units)]
        return _Doubt(unused, measured, unit, bool(measured) and not names.tags.mapped)
    return _Doubt(unused, [node.name for node in left] if unit else [], unit, False)


def _mapping(doubts: Sequence[_Doubt], left: Sequence[Node], most: int) -> Message:
    inputs = ", ".join(f"{n.name} [{n.domain.unit.text}]".removesuffix(" []") for n in left[:_LISTED])
    inputs += ", …" * (len(left) > _LISTED)
    lines = [
        Message('Fill in this mapping and put it in the case, or give each as --map "COLUMN=INPUT [UNIT]".'),
        "",
        Message(
            "tags:  # each to one of {inputs}, with its own unit; or leave it empty",
            inputs=inputs,
        ),
    ]
    for doubt in list({doubt.label: doubt for doubt in doubts}.values())[:most]:
        about = [cell.text for cell in doubt.unused.heading.words if cell.text != doubt.label and cell.text]
        sample = next((tidy(text) for text in doubt.unused.sample if text.strip()), "")
        hints: list[str] = [either(doubt.inputs[:4]) + "?"] if doubt.inputs else []
        hints += [text[:60] for text in about if not looks.is_headed("value", text) and text != doubt.unit]
        if sample:
            reading = f"{sample[:30]} {doubt.unit}".strip()
            hints.append(Message("reads {reading}", reading=reading))
        key = f"  {json.dumps(doubt.label, ensure_ascii=False)}:"
        lines.append(f"{key}  # " + joined("; ", hints) if hints else key)
    if len(doubts) > most:
        lines.append(Message("  # and {count} more", count=len(doubts) - most))
    return joined("\n", lines)


def review_unused(
    log: Log, names: Names, left: Sequence[Node], missing: Sequence[str]
) -> tuple[Message, Message, Message]:
    """A remark that lists them, a warning, and a mapping. `left` are the inputs that the file might have given."""
    for unused in log.unused if log.noun == "tag" else ():
        label = tidy(unused.heading.label)
        if not unused.is_known and names.knows(subject := subject_of(label) or ""):
            cause = Message(
                'the tag "{label}" looks like the quality of {subject}, but a long log has qualities in a column',
                label=label,
                subject=subject,
            )
            raise InputError(
                cause,
                Message('Export it so, or pass it over with --map "{label}=".', label=label),
                unused.heading.place,
            )
    found = [(unused, _doubt(unused, left, names)) for unused in log.unused]
    doubts = sorted(
        (doubt for _, doubt in found if doubt and doubt.label),
        key=lambda doubt: (not doubt.is_strong, not doubt.inputs),
    )
    labels = {}
    for unused, doubt in found:
        label = tidy(unused.heading.label)
        if split_heading(label)[0] in names.program.names("step"):
            labels[label] = Message('"{label}" (the method computes it)', label=label)
        elif doubt and len(doubt.inputs) == 1 and not doubt.unit:
            labels[label] = Message('"{label}" (did you mean {input}?)', label=label, input=doubt.inputs[0])
        else:
            labels[label] = Message('"{label}"', label=label)
    listed = _listed([text for label, text in labels.items() if label])
    if not log.feeds:
        present = listed or Message("unnamed")
        if log.noun == "column":
            cause = Message("no column names an input; the columns are {labels}", labels=present)
        else:
            cause = Message("no tag names an input; the tags are {labels}", labels=present)
        if log.noun == "column" and not doubts:
            cause += Message(" (the header must be within the first {limit} lines)", limit=limits.HEADER_LINES)
        every = [_Doubt(unused, [], "", False) for unused in log.unused if not unused.is_known and unused.heading.label]
        raise InputError(cause, _mapping(doubts or every, left, 500), log.place)
    if doubts and doubts[0].is_strong:
        first = doubts[0]
        name = first.inputs[0] if len(first.inputs) == 1 else "INPUT"
        unit = f" [{first.unit or 'UNIT'}]" if names.program.nodes[first.inputs[0]].domain.unit.text else ""
        cause = Message(
            'the {noun} "{label}" looks meant for {inputs}, but gives no input',
            noun=NOUNS[log.noun],
            label=first.label,
            inputs=either(first.inputs[:6]),
        )
        if first.inputs[0] not in missing:
            cause += Message(", so the value would come from the case")
        mend = Message(
            'If it is, add --map "{label}={name}{unit}"; if not, --map "{label}=".',
            label=first.label,
            name=name,
            unit=unit,
        )
        raise InputError(cause, joined("\n   ", [mend, _mapping(doubts, left, 500)]), first.unused.heading.place)
    if doubts and missing:
        cause = Message(
            "neither the file nor the case gives {missing}; not used are {labels}",
            missing=_listed(missing),
            labels=listed,
        )
        raise InputError(cause, _mapping(doubts, left, 500), log.place)
    if log.noun == "column":
        remark = Message("Not inputs, passed through unchanged: {labels}.", labels=listed)
    else:
        remark = Message("Tags that are not used: {labels}.", labels=listed)
    if not (doubts and left):
        return remark if listed else NOTHING, NOTHING, NOTHING
    meant = dict.fromkeys(name for doubt in doubts for name in doubt.inputs) or [node.name for node in left]
    columns = _listed([f'"{doubt.label}"' for doubt in doubts])
    warning = Message(
        "the readings of {columns} are not used, and the file does not give {inputs}.",
        columns=columns,
        inputs=_listed(list(meant)),
    )
    return remark, warning, _mapping(doubts, left, _LISTED)


def _listed(texts: Sequence[str]) -> Message:
    listed = joined(", ", texts[:_LISTED])
    if len(texts) > _LISTED:
        return Message("{listed} and {count} more", listed=listed, count=len(texts) - _LISTED)
    return listed
