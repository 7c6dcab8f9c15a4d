"""The language, tested in the language.

Each YAML file here has a `spec` that its `examples` share. An example is a step named x, with what it
`gives`, or words of the message with which it is `refused`. Every example also runs over an array.
"""

from pathlib import Path

import numpy as np
import pytest
import yaml

import calctrace
from calctrace.compile.model import bind
from calctrace.evaluate.machine import Machine
from calctrace.read.case import read_case

OWN_KEYS = ("gives", "refused", "status", "warns", "steps", "within")


def examples():
    for path in sorted(Path(__file__).parent.glob("*.yaml")):
        file = yaml.safe_load(path.read_text(encoding="utf-8"))
        for number, example in enumerate(file["examples"], 1):
            label = example.get("formula", example.get("solve"))
            yield pytest.param(file["spec"], example, id=f"{path.stem}-{number}: {label}")


@pytest.mark.parametrize(("shared", "example"), list(examples()))
def test_example(shared, example, make_case):
    step = {key: value for key, value in example.items() if key not in OWN_KEYS}
    steps = shared.get("steps", {}) | example.get("steps", {}) | {"x": step}
    case = make_case(yaml.safe_dump({"format": 1} | shared | {"steps": steps}, allow_unicode=True, sort_keys=False))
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
    assert trace["x"] == (pytest.approx(wanted, rel=example.get("within", 1e-9), abs=1e-12) if is_number else wanted)
    assert [example["warns"] in warning.text.en for warning in trace.warnings] == [True] * ("warns" in example)
    outcome = over_three_rows(case)
    assert (outcome.failed < 0).all()
    if is_number:
        assert outcome.column("x") == pytest.approx([trace["x"]] * 3, rel=1e-12, abs=1e-12)


def over_three_rows(case):
    model = bind(read_case(case))
    return Machine(model).evaluate({name: np.full(3, given.typed.value) for name, given in model.inputs.items()})
