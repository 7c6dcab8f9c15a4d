"""The audit of the ПК-47 thesis. Expected values are the thesis's own, or its rows worked again here."""

import functools
import math

import pytest
from iapws import IAPWS97
from pytest import approx

import calctrace
from calctrace.compile.model import bind
from calctrace.read.case import read_case
from calctrace.review.audit import audited

KGF, KCAL = 0.0980665, 4.1868


def boiling(p):
    return IAPWS97(P=p * KGF, x=0).T - 273.15


def enthalpy(p, t):
    return IAPWS97(P=p * KGF, T=t + 273.15).h / KCAL


def zone_outlet(t_in, t_assumed, c_in, c_out, a, area, fuel):
    radiated = 4.9e-8 * a * ((t_in + 273) ** 4 + (t_assumed + 273) ** 4) / 2 * 0.65 * area / fuel
    return (c_in * t_in - radiated) / c_out


MISTAKES = [
    (100, "path.furnace.r_H2O", 0.183301, 2.195568 / 11.893),
    (100, "It.1000.I_air_heater", 4977.14, 4009.30 + 0.255 * 3337.39),
    (100, "I_air_in", 71.48, 0.2 * 307.47),
    (100, "t_air_out", 290, 220),
    (100, "w_air", 3.87, 23924.58 * 9.73 * 428 * 0.93 / (3600 * 273 * 23.1)),
    (100, "dt_ah", 52.25, 0.9 * (110 - 6.1) / math.log(110 / 6.1)),
    (100, "Q_ah_transfer", 767.35, 15.61 * 19356 * 52.25 / 23924.58),
    (100, "S", 8.462, 3.6 * 1998 / 652),
    (100, "Q_furnace", 9329.736, 8710 * 0.995 + 689.416),
    (100, "k_soot", 0.109, 0.03 * 0.9 * (1.6 * 1.423 - 0.5) * 3.003),
    (100, "a_furnace", 0.64, 0.47 / (0.47 + 0.53 * 0.65)),
    (100, "I_furnace_exit", 5990.91, 4825.29 + 0.45531 * (5310.77 - 4825.29)),
    (100, "zones.I.x", 0.154, 4.3 / 29),
    (100, "zones.I.kps", 0.135, 2.291 * 0.5),
    (100, "zones.II.d_burnout", 0, 0.95 - 0.9),
    (100, "zones.II.I_in", 7985.72, 7845.89 + 0.72954 * (8362.90 - 7845.89)),
    (100, "zones.II.t_zone", 1727.288, zone_outlet(1772.954, 1725, 4.504, 4.623, 0.23, 178.024, 23924.58)),
    (100, "h_inlet", 306.45, enthalpy(180, 302)),
    (100, "zones.II.quality", 7.33335475, 0),
    (100, "zones.III.t_max", 372.6, boiling(187.27)),
    (100, "zones.III.f", 0.042, 0.785 * 0.036**2 * 60),
    (100, "zones.II.q_inner", 212793.54, 0.98 * 1.27 * 350000),
    (100, "zones.III.t_outer", 403.42, 372.6 + 203935.65 * (0.0045 / 36 * 2 / 2.25 + 1 / 19100)),
    (70, "t_exit", 139.12, 130 * (0.7 * 1.31 / 1.29) ** 0.7),
    (70, "q5", 0.21, 0.3 / 0.7),
    (70, "q_losses", 8.31, 7.45 + 0.35 + 0.21),
    (70, "h_steam", 790.59, enthalpy(62, 545)),
    (70, "I_furnace_exit", 4656.557, 4343.04 + 0.2929 * (4825.29 - 4343.04)),
    (70, "Q_radiant", 2972.161, 9229.11 - 4656.557),
    (70, "zones.I.a_flame", 0.126, 1 - math.exp(-1.146)),
    (70, "zones.II.t_zone", 1585.852, zone_outlet(1747.573, 1580, 4.63, 4.575, 0.25, 178.024, 17058.18)),
    (70, "zones.II.h_out", 342.5, 327.35 + 75.55),
    (70, "zones.II.t_water", 352, boiling(107.63)),
    (50, "t_feed", 155.41, 43.04 * math.log(320) - 37.723),
    (50, "h_feed", 116.43, enthalpy(71.41, 155.41)),
    (50, "B_burnt", 11966.219, 23924.58 * 0.5 * 93.39 / 93.36 * 795.28 / 608.15),
    (50, "zones.III.psi", 0.45, 0.65),
    (50, "zones.I.dh", 34.4, 488.71 * 11966.219 / 160000),
    (50, "zones.II.t_outer", 386.41, 369 + 434466.67 * (0.004 / 36 * 2 / 2.27 + 1 / 17800)),
]
# Each follows from its printed operands; most have a wrong one among them.
RIGHT = {
    100: """V0 V_RO2 V0_N2 V0_H2O path.furnace.r_n I_exit q2 eta h_steam h_feed Q_useful B Q_ah dQ_ah Q_air t_adiabatic
        Vc a_luminous t_furnace Q_radiant q_furnace zones.I.a_flame zones.I.t_hearth zones.II.Vc_in zones.III.t_in
        zones.II.q zones.III.h_out zones.II.t_water zones.III.mass_flux zones.I.t_outer zones.II.t_outer
        zones.III.margin""",
    70: "eta t_feed h_feed dh_load t_hot Q_air t_furnace q_furnace zones.I.t_hearth zones.III.h_out zones.II.t_outer",
    50: "eta h_steam dh_load I_furnace_exit zones.II.t_zone zones.III.t_zone zones.I.q_inner zones.I.t_metal",
}


@pytest.fixture(scope="module")
def rows(root):
    @functools.cache
    def rows(load):
        audit = audited(bind(read_case(root / f"cases/pk47/printed-{load}.yaml")))
        return {row.name: row for row in audit.rows}

    return rows


@pytest.mark.parametrize(("load", "name", "printed", "right"), MISTAKES, ids=[f"{m[0]}-{m[1]}" for m in MISTAKES])
def test_mistake_is_found(rows, load, name, printed, right):
    row = rows(load)[name]
    assert (row.verdict, row.printed, row.recomputed) == ("differs", printed, approx(right, rel=1e-6))


@pytest.mark.parametrize("load", RIGHT)
def test_right_rows_pass_and_every_row_is_judged(rows, load):
    assert [name for name in RIGHT[load].split() if rows(load)[name].verdict != "agrees"] == []
    assert {row.verdict for row in rows(load).values()} == {"agrees", "differs"}


def test_the_first_zone_at_half_load_is_printed_as_water_but_boils(rows):
    row = rows(50)["zones.I.state"]
    assert IAPWS97(P=74.7 * KGF, x=0).h / KCAL < rows(50)["zones.I.h_out"].printed
    assert (row.verdict, row.printed, row.recomputed) == ("differs", "вода", "смесь")


def test_the_enthalpy_table_is_right_only_as_far_as_the_furnace_column(rows):
    table = [row for name, row in rows(100).items() if name.startswith("It.")]
    assert len(table) == 22 * 9
    for row in table:
        assert (row.verdict == "agrees") == row.name.endswith(("I0_gas", "I0_air", "I_furnace")), row.name


def test_the_thesis_readings_give_its_furnace_and_wall_temperatures(root, write):
    pins = "{B: 23924.58, Q_furnace: 9329.736, a_furnace: 0.64, zones.I.q_inner: 163483.11, zones.I.t_max: 314.5}"
    trace = calctrace.run(write("case.yaml", f"extends: {root / 'cases/pk47/printed-100.yaml'}\npins: {pins}"))
    assert trace["t_furnace"] == approx(1145.5, abs=1)
    assert trace["zones.I.t_outer"] == approx(338.93, abs=0.005)


@pytest.mark.parametrize("load", RIGHT)
def test_the_chain_runs_and_keeps_wet_steam_at_saturation(root, load):
    trace = calctrace.run(root / f"cases/pk47/printed-{load}.yaml")
    assert trace.passed
    assert trace["zones.III.t_water"] == approx(boiling(trace["zones.III.p"]))
