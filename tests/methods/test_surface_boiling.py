"""РД 34.26.101-94 against a recomputation with iapws and ht."""

import ht
import numpy as np
import pytest
from iapws import IAPWS97
from scipy.optimize import brentq

import calctrace

DUTY = {"q": 350, "d_inner": 40, "mass_flux": 1500, "p_out": 1.3, "C_beta": 1.1}


def boiling_point(p):
    return IAPWS97(P=p, x=0).T - 273.15


def subcooling(t, q, d_inner, mass_flux, p_out, C_beta):
    """Formula (1) as the film's temperature drop by Dittus-Boelter; the РД rounds 1/0.023 to 43.5."""
    water = IAPWS97(P=p_out, T=t + 273.15)
    alpha = ht.turbulent_Dittus_Boelter(mass_flux * d_inner / 1000 / water.mu, water.Prandt) * water.k / d_inner
    return 43.5 * 0.023 * q / alpha * (IAPWS97(P=p_out, x=0).Prandt / water.Prandt) ** 0.08 * C_beta


@pytest.fixture
def boiler(write):
    case = write("case.yaml", "spec: surface-boiling\ninputs: {dt_spread: 7, dt_downstream: 4}")
    return lambda **inputs: calctrace.run(case, inputs)


@pytest.mark.parametrize("seed", range(6))
def test_limits_agree_with_a_recomputation(boiler, seed):
    drawn = np.random.default_rng(seed).uniform([50, 20, 1000, 0.8, 0.5], [450, 80, 3000, 2.5, 1.24])
    duty = dict(zip(DUTY, drawn.tolist(), strict=True))
    t_s, dt = boiling_point(duty["p_out"]), subcooling(130, **duty)
    trace = boiler(t_water=130, **duty)
    assert (trace["dt_min"], trace["t_limit"], trace["t_out_max"]) == pytest.approx((dt, t_s - dt, t_s - dt - 3))
    at_limit = brentq(lambda t: t_s - subcooling(t, **duty) - t, 50, t_s - 0.01)
    assert boiler(**duty)["t_limit"] == pytest.approx(at_limit)


def test_printed_form_asks_for_less_subcooling(boiler):
    restored, printed = (boiler(t_water=130, prandtl=form, **DUTY) for form in ("restored", "printed"))
    assert restored["dt_min"] / printed["dt_min"] == pytest.approx(IAPWS97(P=1.3, T=403.15).Prandt ** 0.6)
    assert "n_restored" in {caveat.name for caveat in restored.caveats} - {caveat.name for caveat in printed.caveats}


@pytest.mark.parametrize(
    ("tube", "d_inner", "orientation", "C_beta"),
    [
        ("83x3.5", 76, "vertical", 1),
        ("60x3", 54, "horizontal-top", 1.24),
        ("32x3", 26, "horizontal-bottom", 0.5),
        ("28x3", 22, "inclined", 1.24),
    ],
)
def test_sizes_and_orientations(boiler, tube, d_inner, orientation, C_beta):
    trace = boiler(q=350, mass_flux=1500, p_out=1.3, t_water=130, tube=tube, orientation=orientation)
    assert trace["dt_min"] == pytest.approx(subcooling(130, 350, d_inner, 1500, 1.3, C_beta))
    assert not trace.warnings


def test_size_and_orientation_that_contradict_the_numbers_warn(boiler):
    trace = boiler(tube="60x3", orientation="vertical", **DUTY)
    assert {warning.subject for warning in trace.warnings} == {"one_bore", "one_factor"}


@pytest.mark.parametrize("properties", [{}, {"t_water": 130}])
@pytest.mark.parametrize(("name", "limit"), [("q", "q_max"), ("mass_flux", "mass_flux_min"), ("p_out", "p_min")])
def test_each_limit_of_the_duty_leaves_no_margin(boiler, properties, name, limit):
    value = boiler(t_out=140, **properties, **DUTY)[limit]
    assert boiler(t_out=140, **properties, **DUTY | {name: value})["margin"] == pytest.approx(0, abs=0.01)


def test_output_and_flow_scale_with_their_limits(boiler):
    trace = boiler(t_out=140, t_water=130, Q=100, flow=1200, **DUTY)
    spare = (boiling_point(1.3) - 143) / subcooling(130, **DUTY)
    assert (trace["Q_max"], trace["flow_min"]) == pytest.approx((100 * spare, 1200 / spare**1.25))


def test_verdict_turns_at_the_highest_outlet_temperature(boiler):
    highest = boiling_point(1.3) - subcooling(130, **DUTY) - 3
    assert boiler(t_out=highest - 0.01, t_water=130, **DUTY).passed
    assert boiler(t_out=highest + 0.01, t_water=130, **DUTY).failed == ("no_surface_boiling",)


def test_failed_verdict_lists_the_measures(root, cli):
    result = cli("run", root / "cases/surface-boiling/convective-bank.yaml")
    assert result.status == 1
    assert all(measure in " ".join(result.out.split()) for measure in ("gas", "2.0 MPa", "РК-1", "water-to-water"))


def test_advice_on_flow_and_pressure_warns(boiler):
    trace = boiler(t_out=185, flow=1000, flow_nominal=1200, **DUTY)
    assert {warning.subject for warning in trace.warnings} == {"nominal_flow", "pressure_suffices"}


def test_boiling_outlet_fails_and_has_no_limits(boiler):
    trace = boiler(t_out=200, **DUTY)
    assert (trace.failed, trace["q_max"]) == (("no_surface_boiling",), None)


def test_flux_that_no_temperature_can_carry_fails(boiler):
    assert boiler(**DUTY | {"mass_flux": 200}).failed == ("attainable",)


def test_cold_viscous_water_under_an_extreme_flux_fails(boiler):
    duty = DUTY | {"q": 1260, "p_out": 5}
    assert 10 + subcooling(10, **duty) > boiling_point(5)
    assert boiler(t_out=7, **duty).failed == ("cold_water",)


def test_properties_of_steam_are_refused(boiler):
    with pytest.raises(calctrace.InputError, match="boiling point"):
        boiler(t_water=195, **DUTY)
