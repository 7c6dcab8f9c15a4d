"""The lecture's formulas, against fluids, ht, closed forms and conservation laws."""

from math import pi

import pytest
from fluids import friction_factor, two_phase_dP_acceleration, von_Karman
from fluids.two_phase_voidage import Armand, Rouhani_1, homogeneous
from ht import R_cylinder
from iapws import IAPWS97
from scipy.integrate import quad

import calctrace


@pytest.fixture(scope="module")
def run(root):
    return lambda case, **inputs: calctrace.run(root / f"cases/hydraulics/{case}.yaml", inputs)


def saturated(p):
    water, steam = IAPWS97(P=p, x=0), IAPWS97(P=p, x=1)
    return water.rho, steam.rho, water.sigma


def test_clean_wall_is_close_to_exact_conduction(write):
    inputs = "{t_fluid: 300, d_outer: 60, wall: 5, q: 400, K: 1, lambda_metal: 40, alpha2: 20000, scale: 0}"
    trace = calctrace.run(write("case.yaml", f"spec: tube-wall\ninputs: {inputs}"))
    rise = 400e3 * pi * 0.06 * (R_cylinder(0.05, 0.06, 40, 1) + 1 / (20000 * pi * 0.05))
    assert trace["t_outer"] - 300 == pytest.approx(rise, rel=3e-3)


def test_scale_overheats_the_wall(run):
    clean, scaled = (run("scaled-waterwall-tube", scale=scale) for scale in (0, 0.3))
    assert scaled["t_outer"] - clean["t_outer"] == pytest.approx(60 / 48 * 350e3 * 0.95 * 0.0003 / 1.2)
    assert (clean.failed, scaled.failed) == ((), ("metal_cool",))


@pytest.mark.parametrize("p", [0.5, 4.4, 18])
@pytest.mark.parametrize("x", [0.002, 0.1, 0.6, 0.99])
def test_two_phase_parameters(run, p, x):
    flow, (water, steam, sigma) = run("waterwall-outlet-flow", p=p, x=x), saturated(p)
    assert flow["beta"] == pytest.approx(homogeneous(x, water, steam))
    assert flow["phi"] == pytest.approx(Rouhani_1(x, water, steam, sigma, 40 / 30, 0.054))
    assert 0 < flow["phi"] < flow["beta"]
    carried = flow["phi"] * steam * flow["w_steam"] + (1 - flow["phi"]) * water * flow["w_water"]
    assert [carried, flow["rho_flow"] * flow["w_mix"]] == pytest.approx([40 / (30 * pi * 0.027**2)] * 2)


def test_void_fraction_meets_armand_and_goes_on_to_one(run):
    water, steam, _ = saturated(4.4)
    x = 0.9 * steam / (0.9 * steam + 0.1 * water)  # β = 0.9, where Armand's line ends
    phi = [run("waterwall-outlet-flow", x=quality)["phi"] for quality in (0, x, 0.5, 0.9, 1)]
    assert phi[1] == pytest.approx(Armand(x, water, steam), rel=0.02)
    assert phi == sorted(phi)
    assert (phi[0], phi[-1]) == pytest.approx((0, 1))


def test_flow_patterns(run):
    patterns = {0: "water", 0.09: "bubbly", 0.11: "emulsion", 0.29: "emulsion", 0.3: "annular", 0.5: "annular"}
    for x, pattern in {**patterns, 0.51: "unnamed", 0.9: "unnamed", 0.91: "mist"}.items():
        flow = run("waterwall-outlet-flow", x=x)
        assert (flow["pattern"], flow.passed) == (pattern, pattern != "mist")
    assert [run("waterwall-outlet-flow", p=p)["slugs"] for p in (3.9, 4)] == [True, False]


def test_a_slow_horizontal_flow_stratifies(run):
    limit = 0.5 * saturated(4.4)[0] * 30 * pi * 0.027**2
    runs = (run("waterwall-outlet-flow", orientation="horizontal", G=limit * share) for share in (1.01, 0.99))
    assert [flow.failed for flow in runs] == [(), ("not_stratified",)]


@pytest.mark.parametrize("flow", [1, 5, 15, 58])
def test_friction_factor_is_within_a_tenth_of_colebrook_or_warns(run, flow):
    drop = run("economiser-drop", G=flow)
    assert drop["lambda"] == pytest.approx(von_Karman(0.08 / 24), rel=2e-3)
    assert drop.checks["rough_flow"].value is (drop["lambda"] > 0.9 * friction_factor(drop["Re"], 0.08 / 24))


def test_single_phase_drop_refuses_boiling(run):
    with pytest.raises(calctrace.InputError, match="two-phase-drop"):
        run("economiser-drop", t_out=350)


@pytest.mark.parametrize(("p", "x_in", "x_out"), [(1, 0, 0.1), (4.4, 0, 0.5), (4.4, 0.1, 0.3), (18, 0, 0.3)])
def test_two_phase_drop_against_integration_along_the_tube(run, p, x_in, x_out):
    drop, (water, steam, sigma) = run("boiling-tube-drop", p=p, x_in=x_in, x_out=x_out), saturated(p)

    def mean(function):
        return quad(function, x_in, x_out)[0] / (x_out - x_in)

    head = mean(lambda x: (40 / (30 * pi * 0.027**2)) ** 2 * (x / steam + (1 - x) / water) / 2000)
    assert drop["dp_friction"] == pytest.approx(von_Karman(0.08 / 54) * 9 / 0.054 * head, rel=2e-3)
    assert drop["dp_local"] == pytest.approx(0.4 * head)
    assert drop["phi"] == pytest.approx(mean(lambda x: Rouhani_1(x, water, steam, sigma, 40 / 30, 0.054)), rel=0.035)
    ends = (x_in or 1e-12, x_out)
    accel = two_phase_dP_acceleration(
        40 / 30, 0.054, *ends, *(homogeneous(x, water, steam) for x in ends), water, steam
    )
    assert drop["dp_accel"] == pytest.approx(accel / 1000)
    assert drop["dp"] == pytest.approx(sum(drop[f"dp_{part}"] for part in ("friction", "local", "accel", "gravity")))


def test_header_layouts_share_a_mean_and_differ_in_spread(run):
    z, u = (run("superheater-headers", layout=layout) for layout in "ZU")
    rise_in, rise_out = z["dp_in"], z["dp_out"]
    assert z["dp_mean"] == u["dp_mean"] == pytest.approx(150 - (0.71 * rise_out - 0.79 * rise_in))
    assert z["dp_most"] - z["dp_least"] == pytest.approx(rise_out + rise_in)
    assert u["dp_most"] - u["dp_least"] == pytest.approx(rise_out - rise_in)
    assert z["along.6.dp_tube"] == u["along.6.dp_tube"] == pytest.approx(150 + 0.75 * (rise_in - rise_out))


def test_water_reaches_local_saturation_at_the_onset(run):
    height, drum = run("boiling-onset")["H_onset"], IAPWS97(P=4.4, x=0)
    local = IAPWS97(P=4.4 - 0.024 + drum.rho * 9.80665e-6 * (12 - height), x=0)
    assert drum.h - 10 + 3600 / 40 * height / 10 == pytest.approx(local.h, abs=0.03)
    assert run("boiling-onset", Q=300).failed == ("boils_while_heated",)


VELOCITIES = {
    "wall_to_drum": (0.5, 1.5),
    "wall_with_header": (0.2, 1.0),
    "division_wall": (0.5, 2.0),
    "small_boiler_wall": (0.2, 0.8),
    "bank_front": (0.5, 1.7),
    "bank_rear": (0.1, 0.8),
    "later_bank": (0.1, 0.5),
    "forced_wall": (1.5, 2.0),
}
RATIOS = {
    "very_high": (5, 8),
    "high": (6, 14),
    "one_drum": (20, 30),
    "two_drums": (45, 65),
    "more_drums": (35, 55),
    "small_banks": (25, 35),
    "large_banks": (40, 60),
    "low": (100, 200),
}


def around(low, high):
    return {0.99 * low: False, low: True, high: True, 1.01 * high: False}.items()


@pytest.mark.parametrize("element", VELOCITIES)
def test_recommended_velocities(run, element):
    for w0, usual in around(*VELOCITIES[element]):
        trace = run("salt-compartment-velocity", element=element, w0=w0, salt_compartment=False)
        assert (trace.checks["velocity_usual"].value, trace.passed) == (usual, True)


@pytest.mark.parametrize("boiler", RATIOS)
def test_recommended_ratios(run, boiler):
    for ratio, usual in around(*RATIOS[boiler]):
        trace = run("two-drum-ratio", boiler=boiler, K=ratio)
        assert (trace.checks["ratio_usual"].value, trace.passed) == (usual, True)
