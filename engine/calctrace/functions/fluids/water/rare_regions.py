"""IF97 over arrays through CoolProp, for regions 3 and 5 and all that is seldom asked. NaN marks a refusal."""

import numpy as np

from calctrace.functions.fluids import coolprop
from calctrace.functions.numeric import Values
from calctrace.notation.units import ZERO_CELSIUS


def _general(name: str, first: str, a: Values, second: str, b: Values) -> Values:
    key, scale = coolprop.OUTPUTS[name]
    try:
        found = coolprop.core().PropsSI(key, first, a, second, b, "IF97::Water") if len(a) else a
    except ValueError:  # raised in place of infinities when no state at all has an answer
        return np.full(len(a), np.nan)
    return np.where(np.isfinite(found), found / scale, np.nan).reshape(len(a))


def near_critical(name: str, p: Values, t: Values) -> Values:
    """Region 3."""
    core, (key, scale) = coolprop.core(), coolprop.OUTPUTS[name]
    found, status = np.empty((len(p), 1)), np.empty(len(p), np.int32)
    outputs = np.array([int(core.get_parameter_index(key))], np.int32)
    phase = core.iphase_liquid  # naming any lifts a guard beside boiling; the phase still follows from p and t
    water = core.AbstractState("IF97", "Water")
    water.fast_evaluate(core.PT_INPUTS, p * 1e6, t + ZERO_CELSIUS, outputs, found, status, phase)
    return found[:, 0] / scale


def hot_steam(name: str, p: Values, t: Values) -> Values:
    """Region 5, above 800 °C."""
    return _general(name, "P", p * 1e6, "T", t + ZERO_CELSIUS)


def saturated(name: str, p: Values, quality: int) -> Values:
    return _general(name, "P", p * 1e6, "Q", np.full(len(p), float(quality)))


def boiling_pressure(t: Values) -> Values:
    return _general("p", "T", t + ZERO_CELSIUS, "Q", np.zeros(len(t)))


def rough_temperature(p: Values, by: str, value: Values) -> Values:
    """From h or s by IF97's backward equations, in any region."""
    return _general("t", "P", p * 1e6, coolprop.OUTPUTS[by][0], value * 1e3) - ZERO_CELSIUS
