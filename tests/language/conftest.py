import math
import random

import pytest

import calctrace


@pytest.fixture
def accepted(make_case):
    """Tries random formulas, each of which must give its value or be refused, and counts those that give it."""

    def accepted(inputs, attempt, times):
        dice, count = random.Random(1), 0
        for _ in range(times):
            unit, formula, value = attempt(dice)
            case = make_case(f'{inputs}steps: {{y: {{unit: "{unit}", formula: "{formula}"}}}}')
            try:
                result = calctrace.run(case)["y"]
            except calctrace.InputError:
                continue
            assert math.isclose(result, value, abs_tol=1e-9), f"{formula} in {unit}"
            count += 1
        return count

    return accepted
