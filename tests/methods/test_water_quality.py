"""Stages close the salt balance, and each feed-water limit holds on both sides of its bound."""

import pytest

import calctrace


@pytest.fixture(scope="module")
def run(root):
    return lambda case, **inputs: calctrace.run(root / f"cases/water-quality/{case}.yaml", inputs)


@pytest.mark.parametrize(("n2", "n3"), [(0, 0), (20, 0), (10, 5), (0.5, 0.5), (60, 40)])
@pytest.mark.parametrize(("feed", "last"), [(50, 2550), (300, 400), (0.5, 9000)])
def test_each_stage_passes_on_the_salt_it_receives(run, n2, n3, feed, last):
    stages = run("three-stages", S_feed=feed, S_blowdown=last, n2=n2, n3=n3)
    water = 1 + stages["blowdown"] / 100
    salt = water * feed
    for share, content in ((100 - n2 - n3, stages["S1"]), (n2, stages["S2"]), (n3, last)):
        water -= share / 100
        assert water * content == pytest.approx(salt)


@pytest.mark.parametrize("inputs", [{"S_blowdown": 50}, {"S_blowdown": 20}, {"n2": 96}])
def test_impossible_stages_are_refused(run, inputs):
    with pytest.raises(calctrace.InputError):
        run("three-stages", **inputs)


@pytest.mark.parametrize(("p", "liquid", "other"), [(3.9, 5, 10), (4, 3, 5), (9.9, 3, 5), (10, 1, 1), (18, 1, 1)])
def test_hardness_limits(run, p, liquid, other):
    for fuel, limit in {"liquid": liquid, "other": other}.items():
        runs = (run("drum-boiler-feed-water", p=p, fuel=fuel, hardness=limit * share) for share in (1, 1.01))
        assert [water.failed for water in runs] == [(), ("soft",)]


@pytest.mark.parametrize(
    ("p", "plant", "limit"),
    [(7, "utility", 80), (10, "utility", 80), (10.1, "utility", 40), (8, "industrial", 95), (10.1, "industrial", 120)],
)
def test_silica_limits(run, p, plant, limit):
    runs = (run("drum-boiler-feed-water", p=p, plant=plant, silica_by_test=95, SiO2=limit + more) for more in (0, 1))
    assert [water.failed for water in runs] == [(), ("silica_low",)]


def test_silica_is_free_below_7_mpa_and_a_limit_by_test_is_asked_for(run):
    assert run("drum-boiler-feed-water", p=6.9, SiO2=5000).passed
    with pytest.raises(calctrace.InputError, match="by test"):
        run("drum-boiler-feed-water", p=8, plant="industrial")


@pytest.mark.parametrize(
    ("name", "good", "bad", "check"),
    [
        ("Na", 10, 10.1, "sodium"),
        ("SiO2", 15.7, 15.9, "silica"),
        ("hardness", "0.0002 meq/kg", 0.21, "soft"),
        ("Fe", 10, 10.1, "iron"),
        ("Cu", 5, 5.1, "copper"),
        ("O2", 10, 10.1, "oxygen"),
        ("pH", 8.8, 8.79, "alkaline"),
        ("pH", 9.2, 9.21, "alkaline"),
        ("CO2", 0, 1, "no_free_CO2"),
        ("N2H4", 30, 29, "hydrazine"),
        ("N2H4", 100, 101, "hydrazine"),
        ("NH3", 500, 501, "ammonia"),
    ],
)
def test_supercritical_limits(run, name, good, bad, check):
    assert [run("supercritical-feed-water", **{name: value}).failed for value in (good, bad)] == [(), (check,)]
