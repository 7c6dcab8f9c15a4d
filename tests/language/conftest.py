import math
import random

import pytest

import calctrace
from calctrace.read.editing import answered


@pytest.fixture(autouse=True)
def no_cache_on_disk(request, monkeypatch):
    """No spec that is written here is read twice, so storing it would be wasted. A relative path is never used."""
    if "root" not in request.fixturenames:
        monkeypatch.setenv("CALCTRACE_CACHE", "none")


@pytest.fixture
def answers():
    """The values of x that the answers to a case's question give, with further questions answered in every way."""

    def answers(case, depth=0):
        spec = case.with_name("spec.yaml")
        text, values = spec.read_text(encoding="utf-8"), []
        try:
            value = calctrace.run(case)["x"]
            assert depth, "nothing is asked"
            return [value]
        except calctrace.InputError as error:
            offered = error.problems[0].answers
            assert offered, str(error)
        for answer in offered if depth < 3 else ():
            spec.write_text(answered(text, answer), encoding="utf-8")
            values += answers(case, depth + 1)
        return values

    return answers


@pytest.fixture(params=[1, 2], ids="format-{}".format)
def version(request):
    return request.param


@pytest.fixture
def accepted(make_case, version):
    """Tries random formulas, each of which must give its value or be refused, and counts those that give it."""

    def accepted(inputs, attempt, times):
        dice, count = random.Random(1), 0
        for _ in range(times):
            unit, formula, value = attempt(dice)
            case = make_case(f'format: {version}\n{inputs}steps: {{y: {{unit: "{unit}", formula: "{formula}"}}}}')
            try:
                result = calctrace.run(case)["y"]
            except calctrace.InputError:
                continue
            assert math.isclose(result, value, abs_tol=1e-9), f"{formula} in {unit}"
            count += 1
        return count

    return accepted
