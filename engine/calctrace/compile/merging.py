"""Joins the declarations of specs that include one another into one set of names."""

from collections.abc import Iterable
from dataclasses import replace

from calctrace.errors import Problems
from calctrace.notation.values import Domain
from calctrace.read.spec import Body, Input, Step
from calctrace.translation import Message


def merged(bodies: Iterable[Body], problems: Problems) -> tuple[dict[str, Input], dict[str, Step]]:
    """The inputs left for a case to give, and the steps that hold. A step supplies the input of its name."""
    inputs: dict[str, Input] = {}
    steps: dict[str, Step] = {}
    for body in bodies:
        for given in body.inputs:
            earlier = inputs.get(given.name)
            inputs[given.name] = _restated(earlier, given, problems) if earlier else given
        declared = {given.name: given for given in body.inputs}
        for step in (member for member in body.members if isinstance(member, Step)):
            if twin := declared.get(step.name):
                cause = Message(
                    "{name} is both an input, on line {line}, and a step", name=step.name, line=twin.place.line
                )
                problems.add(cause, Message("Rename or remove one."), step.place)
            if step.name in steps and not step.replaces:
                cause = Message("{name} is already a step at {place}", name=step.name, place=steps[step.name].place)
                problems.add(cause, Message('Rename it, or add "replaces: true".'), step.place)
            elif step.name in steps:
                _narrowed(steps[step.name], step, problems)
            steps[step.name] = step
    for name in inputs.keys() & steps.keys():
        steps[name] = replace(steps[name], domain=_narrowed(inputs.pop(name), steps[name], problems))
    return inputs, steps


def _restated(earlier: Input, later: Input, problems: Problems) -> Input:
    """The later spec's default wins; the first wording is kept where the later has none."""
    chosen = later if later.default or later.otherwise or later.optional else earlier
    about = later.about if later.about.title else earlier.about
    domain = _narrowed(earlier, later, problems)
    return replace(chosen, about=about, domain=domain, reading=earlier.reading or later.reading)


def _narrowed(earlier: Input | Step, later: Input | Step, problems: Problems) -> Domain:
    """Both ranges hold. The units must be the same, since bare numbers in formulas depend on them."""
    a, b = earlier.domain, later.domain
    if not a.unit.equals(b.unit):
        cause = Message(
            '{name} is in "{unit}" here, but in "{earlier_unit}" at {place}',
            name=later.name,
            unit=b.unit.text,
            earlier_unit=a.unit.text,
            place=earlier.place,
        )
        problems.add(cause, Message('Declare the same unit, or connect the specs with "uses".'), later.place)
    kind = b.kind if b.kind != "number" else a.kind
    low, high, above = max(a.low, b.low), min(a.high, b.high), max(a.above, b.above)
    return Domain(
        kind,
        replace(b.unit, sense=b.unit.sense or a.unit.sense),
        b.options or a.options,
        low,
        high,
        above,
        a.integer or b.integer,
    )
