"""The language, tested in the language.

Each YAML file here has a `spec` that its `examples` share. An example is a step named x, with what it
`gives`, or words of the message with which it is `refused`. Every example also runs over an array.

One that `asks` is a question in format 2, and what it `gives` is the value of one of the answers. `format1` says that
format 1 gives that value too, as release 0.1.0 did: `quietly`, or `warning`.
"""

import functools
import re
from pathlib import Path

import numpy as np
import pytest
import yaml

import calctrace
from calctrace.compile.model import bind
from calctrace.evaluate.solving.machine import Machine
from calctrace.read.case import read_case

OWN_KEYS = ("gives", "refused", "status", "warns", "steps", "within", "asks", "format1")


@functools.cache
def examples():
    found = []
    for path in sorted(Path(__file__).parent.glob("*.yaml")):
        file = yaml.load(path.read_bytes(), yaml.CSafeLoader)
        for number, example in enumerate(file["examples"], 1):
            label = next(example[key] for key in ("formula", "solve", "minimize", "maximize") if key in example)
            example.setdefault("within", file.get("within", 1e-9))
            found.append(pytest.param(file["spec"], example, id=f"{path.stem}-{number}: {label}"))
    return found


def spec_of(shared, example, version=2):
    step = {key: value for key, value in example.items() if key not in OWN_KEYS}
    steps = shared.get("steps", {}) | example.get("steps", {}) | {"x": step}
    spec = {"format": version} | shared | {"steps": steps, "inputs": inputs_in_use(shared, example)}
    return yaml.dump(spec, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)


def inputs_in_use(shared, example):
    """Reading the others would take most of the time. The first always stays, to make rows of."""
    inputs = shared["inputs"]
    text = repr([example, shared | {"inputs": list(inputs.values())}])
    words = {next(iter(inputs)), *re.findall(r"\w+", text)}
    return {name: keys for name, keys in inputs.items() if name in words}


def chosen(wanted):
    return pytest.mark.parametrize(("shared", "example"), [one for one in examples() if wanted(one.values[1])])


@chosen(lambda example: "asks" in example)
def test_question(shared, example, make_case, answers):
    values = answers(make_case(spec_of(shared, example)))
    assert len(values) > 1
    assert "gives" not in example or pytest.approx(example["gives"]) in values


@chosen(lambda example: "format1" in example)
def test_format_1(shared, example, make_case):
    trace = calctrace.run(make_case(spec_of(shared, example, 1)))
    assert trace["x"] == pytest.approx(example["gives"], rel=1e-9, abs=1e-12)
    assert bool(trace.warnings) == (example["format1"] == "warning")


@chosen(lambda example: "asks" not in example)
def test_example(shared, example, make_case):
    case = make_case(spec_of(shared, example))
    if "refused" in example:
        with pytest.raises(calctrace.CalctraceError) as caught:
            calctrace.run(case)
        assert example["refused"] in str(caught.value)
        assert caught.value.status == example.get("status", 2)
        assert all(problem.place.line and problem.mend for problem in caught.value.problems)
        if caught.value.status == 3:
            assert (over_three_rows(case).failed >= 0).all()
        return
    trace, wanted = calctrace.run(case), example["gives"]
    is_number = isinstance(wanted, int | float) and not isinstance(wanted, bool)
    assert trace["x"] == (pytest.approx(wanted, rel=example["within"], abs=1e-12) if is_number else wanted)
    assert [example["warns"] in warning.text.get("en") for warning in trace.warnings] == [True] * ("warns" in example)
    outcome = over_three_rows(case)
    assert (outcome.failed < 0).all()
    if is_number:
        assert outcome.column("x") == pytest.approx([trace["x"]] * 3, rel=1e-12, abs=1e-12)


def over_three_rows(case):
    model = bind(read_case(case))
    return Machine(model).evaluate({name: np.full(3, given.typed.value) for name, given in model.inputs.items()})
