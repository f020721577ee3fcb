"""Exposure profiles, fits and mobile monitoring, from raw rows to their marts."""

import random
import statistics

import pytest

from support import FRAME, build_cases

PERIOD = {
    "test_period": "noon",
    "test_site": "ranch",
    "speed_mph": 45,
    "duration_min": 50,
    "vehicle_passes": 100,
    "lower_wind_height_m": 1,
    "lower_wind_m_per_s": 2,
    "upper_wind_height_m": 4,
    "upper_wind_m_per_s": 4,
}
RUN = {"test_run": "mast", "test_period": "noon", "pollutant": "PM10", "upwind_ug_m3": 20}
LB_PER_MILE_PER_G_PER_KM = 1.609344 / 453.59237
PASSES = "survey,segment,circuit,surface,first_second,last_second"
ROUTE = {"zero": ("zero_check", 0, 19), "dirt": ("untreated", 20, 219), "sealed": ("treated", 220, 399)}


def profile(masses=(51, 31, 11), period=None, run=None):
    samplers = zip((1, 2, 4), masses, strict=False)
    return {
        "road_test_periods": [PERIOD | (period or {})],
        "road_test_runs": [RUN | (run or {})],
        "road_test_samplers": [
            {"test_run": "mast", "height_m": height, "mass_mg": mass, "flow_m3_per_min": 1} for height, mass in samplers
        ],
    }


def concentration(downwind, **period):
    rows = f"test_period,pollutant,upwind_ug_m3,downwind_ug_m3\nnoon,PM10,20,{downwind}"
    return profile(period=period) | {"road_test_concentrations": rows}


def noisy_readings():
    """Readings by second, with drift, spikes, a slow stretch and a dropout."""
    draw = random.Random(1).uniform
    readings = {}
    for second in [*range(150), *range(153, 400)]:
        dust = 0 if second < 20 else 12 if second < 220 else 2
        spike = 80 if second > 20 and second % 37 < 2 else 0
        speed = draw(2, 9) if 60 <= second < 90 else draw(15, 25)
        readings[second] = (0.02 + draw(0, 0.01), -0.03 + dust * draw(0.5, 1.5) + spike, speed)
    return readings


READINGS = noisy_readings()


def survey(route=ROUTE):
    passes = [f"day,{segment},1,{surface},{first},{last}" for segment, (surface, first, last) in route.items()]
    readings = [f"day,{second},{front},{rear},{speed}" for second, (front, rear, speed) in READINGS.items()]
    return {
        "scamper_surveys": "survey,frontal_area_m2\nday,3.66",
        "scamper_passes": "\n".join([PASSES, *passes]),
        "scamper_readings": "\n".join(["survey,elapsed_seconds,front_mg_m3,rear_mg_m3,speed_mph", *readings]),
    }


def filtered_rates(first, last):
    """The documented filters, second by second."""

    def sensor(second, side):
        zero = statistics.mean(READINGS[at][side] for at in range(20))
        return statistics.median(READINGS[at][side] for at in range(second - 2, second + 3)) - zero

    for second in range(first, last + 1):
        window = range(second - 5, second + 5)
        is_unbroken = all(at in READINGS and at >= 20 for at in range(second - 7, second + 7))
        if is_unbroken and statistics.fmean(READINGS[at][2] for at in window) > 10:
            yield 3.66 * statistics.fmean(sensor(at, 1) - sensor(at, 0) for at in window)


def power_law():
    """Runs that follow 0.01 S^1.7 s^0.6 exactly, on roads whose silt goes with their speed."""
    conditions = [(20, 3), (30, 4), (35, 9), (50, 7), (55, 12)]
    return {
        "road_test_periods": [
            {"test_period": f"at_{speed}", "test_site": "ranch", "speed_mph": speed, "silt_pct": silt}
            for speed, silt in conditions
        ],
        "road_test_runs": "test_run,test_period,pollutant,factor_lbs_per_mile\n"
        + "\n".join(f"at_{speed},at_{speed},PM10,{0.01 * speed**1.7 * silt**0.6}" for speed, silt in conditions),
    }


SOUND = {
    "profile": profile(),
    "stated_top": profile(run={"plume_top_m": 7}),
    "clean_top": profile((51, 31, 0.5)),
    "power_law": power_law(),
    "survey": survey(),
}
WARNINGS = {
    "no_catch": (profile((1, 1, 1)), "caught nothing"),
    "tall_plume": (profile((51, 31, 30)), "over twice the height"),
    "cleaner_downwind": (concentration(15), "no higher downwind"),
    "crawl": (survey(ROUTE | {"dirt": ("untreated", 70, 80)}), "has no second"),
    "no_zero": (survey({"dirt": ROUTE["dirt"]}), "has no zero_check"),
}
ERRORS = {
    "factor_and_samplers": (profile(run={"upwind_ug_m3": "", "factor_lbs_per_mile": 1}), "both a factor and samplers"),
    "no_samplers": (profile(()), "no rows in road_test_samplers"),
    "no_passes": (profile(period={"vehicle_passes": ""}), "needs duration_min and vehicle_passes"),
    "one_anemometer": (profile(period={"upper_wind_m_per_s": ""}), "two anemometers"),
    "wind_below_zero": (profile(period={"lower_wind_height_m": 3.5}), "imply no wind"),
    "rising_plume": (profile((11, 31, 51)), "needs a plume_top_m"),
    "top_inside_mast": (profile(run={"plume_top_m": 3}), "needs a plume_top_m of at least 4"),
    "no_duration": (concentration(400, duration_min=""), "cannot be predicted"),
    "overlap": (survey(ROUTE | {"sealed": ("treated", 219, 399)}), "shares seconds with"),
}


@pytest.fixture(scope="module")
def built():
    cases = SOUND | {name: tables for name, (tables, _) in (WARNINGS | ERRORS).items()}
    return build_cases(cases, frame={"inventories": FRAME["inventories"]})


@pytest.mark.parametrize("case", ERRORS)
def test_unusable_field_data_is_named(built, case):
    assert any(ERRORS[case][1] in str(error) for error in built.errors_of(case)), built.errors_of(case)


@pytest.mark.parametrize("case", WARNINGS)
def test_doubtful_field_data_warns(built, case):
    assert built.errors_of(case) == []
    assert any(WARNINGS[case][1] in str(warning) for warning in built.warnings_of(case))


@pytest.mark.parametrize("case", SOUND)
def test_sound_field_data_passes_quietly(built, case):
    assert built.errors_of(case) + built.warnings_of(case) == []


@pytest.mark.parametrize(("case", "g_per_km"), [("profile", 207), ("stated_top", 231), ("clean_top", 171)])
def test_a_profile_gives_its_factor(built, case, g_per_km):
    factor = built.value("select factor_lbs_per_mile from marts.road_test_factors where inventory = ?", case)
    assert factor == pytest.approx(g_per_km * LB_PER_MILE_PER_G_PER_KM)


def test_a_fit_separates_predictors_that_go_together(built):
    (fit,) = built.rows("from marts.road_test_fits where inventory = 'power_law' and predictors = 'speed_and_silt'")
    found = [fit[name] for name in ("coefficient", "speed_exponent", "surface_exponent", "r_squared")]
    assert found == pytest.approx([0.01, 1.7, 0.6, 1])


def test_one_run_is_not_fitted(built):
    assert built.rows("from marts.road_test_fits where inventory = 'profile'") == []


def test_raw_readings_give_the_efficiency_of_a_treatment(built):
    expected = {name: list(filtered_rates(*ROUTE[name][1:])) for name in ("dirt", "sealed")}
    passes = built.rows("from marts.scamper_passes where inventory = 'survey'")
    assert {row["segment"]: row["seconds_used"] for row in passes} == {name: len(expected[name]) for name in expected}
    untreated, treated = (statistics.fmean(rates) for rates in expected.values())
    (result,) = built.rows("from marts.scamper_treatments where inventory = 'survey'")
    assert result["untreated_mg_per_m"] == pytest.approx(untreated)
    assert result["efficiency_pct"] == pytest.approx(100 * (1 - treated / untreated))
    assert untreated == pytest.approx(12 * 3.66, rel=0.05)
