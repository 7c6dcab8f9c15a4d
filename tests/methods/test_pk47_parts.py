"""The furnace and tube specs alone, against the thesis's printed rows and independent formulas."""

import pytest
import yaml
from iapws import IAPWS97

import calctrace

TUBE = {"d_outer": 38, "wall": 4, "tubes": 60, "mu": 0.98}
# Points 1 and 2 of §5.1, as printed.
POINTS = {
    "one": TUBE | {"F": 65.245, "q": 101307.39, "p": 190.9, "eta_width": 1.3, "eta_build": 1.06},
    "two": TUBE | {"F": 178.024, "q": 122445.26, "p": 190.9, "eta_width": 1.4, "eta_build": 1.09},
}
POINTS["one"] |= {"rho_flow": 0.96, "alpha2": 18500, "lambda_metal": 37}
POINTS["two"] |= {"rho_flow": 0.97, "alpha2": 18900, "lambda_metal": 36}
WALLS = {"D_steam": 320, "h_walls_in": 306.45, "q_adopted": 350000, "zones": POINTS}


@pytest.fixture
def run(write):
    def run(spec, inputs, **sections):
        text = yaml.safe_dump({"spec": spec, "inputs": inputs, **sections}, sort_keys=False, allow_unicode=True)
        return calctrace.run(write("case.yaml", text))

    return run


def test_furnace_on_the_thesis_readings(root):
    trace = calctrace.run(root / "cases/pk47/furnace-readings.yaml")
    assert trace["t_furnace"] == pytest.approx(1145.5, abs=1)
    assert [warning.subject for warning in trace.warnings] == ["walls_enclose"]


def test_wall_formula_on_its_printed_operands(run):
    trace = run("zone-metal", WALLS, pins={"zones.one.t_max": 314.5, "zones.two.t_max": 363})
    printed = {
        "h": (327.11, 395.23),
        "Bi": (7.50, 7.88),  # §5.2 prints the second for these operands
        "t_mid": (331.13, 384.69),
        "t_outer": (338.93, 395.12),
        "spare": (111.07, 54.88),
    }
    for name, values in printed.items():
        assert [trace[f"zones.{point}.{name}"] for point in POINTS] == pytest.approx(values, abs=0.01), name
    assert trace["zones.one.h_max"] == pytest.approx(336.10, abs=0.01)
    assert trace["zones.one.mass_flux"] == pytest.approx(2013.053, rel=1e-3)  # the thesis has 0.785 for π/4


def test_adopted_flux_scales_the_rise_over_the_water(run):
    trace = run("zone-metal", WALLS, pins={"zones.two.t_max": 363})
    assert trace["zones.two.t_outer_adopted"] == pytest.approx(363 + (395.12 - 363) * 350000 / 171423.36, abs=0.02)


def test_conductivity_is_solved_with_the_metal_temperature(run):
    point = {name: value for name, value in POINTS["two"].items() if name != "lambda_metal"}
    trace = run("zone-metal", WALLS | {"zones": {"a": point}})
    assert trace["zones.a.lambda_wall"] * 1.163 == pytest.approx(52.5 - 0.0247 * trace["zones.a.t_mid"])


@pytest.mark.parametrize(
    ("steel", "fuel", "flux", "limit"),
    [
        ("20", "gas", 400000, 450),
        ("20", "oil", 400000, 410),
        ("12Х1МФ", "oil", 350000, 585),
        ("12Х1МФ", "oil", 350001, 540),
        ("12Х1МФ", "gas", 400000, 585),
        ("12Х2МФСР", "oil", 400000, 585),
        ("ЭИ756", "shale", 100000, 560),
    ],
)
def test_steel_limit_and_its_note(steel, fuel, flux, limit, run):
    assert run("steel-limit", {"steel": steel, "fuel": fuel, "q_local": flux})["t_limit"] == limit


def test_dry_wall_tends_to_plain_steam(run):
    """Past the last drop of water, the coefficient is that of a gas with a Prandtl number of 1."""
    trace = run("zone-dryout", WALLS | {"h_walls_in": 600})
    steam = IAPWS97(P=190.9 * 0.0980665, h=trace["zones.two.h_max"] * 4.1868)
    reynolds = trace["zones.two.mass_flux"] * 0.03 / steam.mu
    assert trace["zones.two.alpha_dry"] * 1.163 == pytest.approx(0.023 * reynolds**0.8 * steam.k / 0.03, rel=1e-3)


def test_wet_wall_keeps_its_reading(run):
    trace = run("zone-dryout", WALLS)
    assert trace["zones.one.dry"] is False
    assert trace["zones.one.t_outer_dry"] == pytest.approx(trace["zones.one.t_outer"])
