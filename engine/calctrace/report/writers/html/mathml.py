"""Boxes as MathML Core."""

from collections.abc import Callable
from html import escape

from calctrace.report.writers.typeset.boxes import (
    Atom,
    Box,
    Cases,
    Fenced,
    Fraction,
    Linked,
    Root,
    Run,
    Scripts,
    is_tall,
)

Linker = Callable[[str, str], str]  # HTML and its target -> a link, or the same HTML if there is no such target


def mathml(run: Run, link: Linker) -> str:
    def row(run: Run) -> str:
        return element(run[0]) if len(run) == 1 else f"<mrow>{''.join(map(element, run))}</mrow>"

    def element(box: Box) -> str:
        match box:
            case Atom():
                return _atom(box)
            case Scripts():
                tag = "msubsup" if box.sub and box.sup else "msub" if box.sub else "msup"
                return (
                    f"<{tag}>{row(box.base)}{''.join(row(script) for script in (box.sub, box.sup) if script)}</{tag}>"
                )
            case Fraction():
                return f"<mfrac>{row(box.above)}{row(box.below)}</mfrac>"
            case Root():
                return f"<msqrt>{row(box.inner)}</msqrt>"
            case Fenced():
                tag = "mo" if is_tall(box.inner) else "mtext"
                left, right = (f"<{tag}>{mark}</{tag}>" if mark else "" for mark in (box.left, box.right))
                return f"<mrow>{left}{row(box.inner)}{right}</mrow>"
            case Cases():
                return f"<mtable>{''.join(f'<mtr><mtd>{row(case)}</mtd></mtr>' for case in box.rows)}</mtable>"
            case Linked():
                # Chromium ignores href on MathML elements, but a token may hold an HTML link, and that a formula.
                inner = mathml(box.inner, link)
                linked = link(inner, box.target)
                return row(box.inner) if linked == inner else f'<mi mathvariant="normal">{linked}</mi>'

    return f"<math>{''.join(map(element, run))}</math>"


def data_name(name: str) -> str:
    """The attribute by which a program finds the quantity that an element shows."""
    return f' data-name="{escape(name)}"' if name else ""


def _atom(atom: Atom) -> str:
    text = escape(atom.text).replace(" ", "\u00a0")
    match atom.kind:
        case "variable":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn{data_name(atom.name)}>{text}</mn>"
        case "large":
            return f'<mo largeop="true">{text}</mo>'
        case "factor":
            return f'<mn class="factor">{text}</mn>'
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "text":  # between two mtext elements, an operator loses its spacing
            return f'<mi mathvariant="normal">{text}</mi>'
    return f'<mtext class="{escape(atom.kind)}">{text}</mtext>'
