"""Station records as they are written, high-wind events, and the monitor analyses."""

import pytest

from support import build_cases
from support_weather import hours_of, run_from

STATION = "station,wind_unit,hours_numbered_from\ns,mph,1"
HEADER = "station,date,hour,wind_speed,pm10_ug_m3\n"

WRITTEN = {
    "stations": """
        station,wind_unit,rain_unit,missing_codes,anemometer_height_m,wind_height_exponent
        ending,knot,mm,999.9 | m,,
        starting,m/s,in,,,
        low,km/h,,,2.5,0.5
    """,
    "station_hours": """
        station,date,hour,wind_speed,rain,pm10_ug_m3
        ending,2023-01-01,24,10,25.4,-3
        ending,2023-01-01,1,999.90,M,40
        starting,2023-01-01,0,5.36448,0,-9999.00
        starting,2023-01-01,23,4,NA,10
        starting,2023-01-01,23,4.0,0.5,20
        low,2023-01-01,24,1.609344,,
    """,
}


def event(day, hour, pm10, *, winds=None, **series):
    """High-wind hours that start at `hour`, with a still hour on either side."""
    winds = winds or [20] * len(pm10)
    padded = {name: ["", *values, ""] for name, values in series.items()}
    return run_from("s", day, hour - 1, wind_speed=[5, *winds, 5], pm10_ug_m3=[9, *pm10, 9], **padded)


EVENTS = {
    "stations": STATION,
    "station_hours": [
        *event("2022-12-31", 22, [200, 400, 400, 100, 40]),
        *event("2023-01-01", 10, [900] * 5),
        *event("2023-02-01", 2, [900] * 4),
        *event("2023-02-01", 10, [300, 1000, 500, "NA", 300, 100]),
        *event("2023-03-01", 10, [200] * 5),
        *event("2023-04-01", 10, [900] * 5, winds=[20, 20, 20, 20, 12]),
        *event("2023-05-01", 10, [900] * 6, winds=[20] * 5 + ["NA"]),
        *event("2023-06-01", 10, [""] * 5),
        *event("2023-07-01", 10, [900] * 5, is_exceptional=["", "true", "", "", ""]),
    ],
    "modeled_hours": """
        station,model_run,date,hour,modeled_ug_m3
        s,run,2023-02-01,10,600
        s,run,2023-02-01,11,500
        s,run,2023-02-01,13,500
    """,
}


def daily_pm10(day, hour):
    """40 all year, but for three days of January and a last quarter that is sampled on half of its days."""
    special = {"01-10": 155, "01-11": 154, "01-12": 999 if hour > 17 else "", "10-01": 224}
    if day.month >= 10 and day.timetuple().tm_yday > 273 + 46:
        return ""
    return special.get(f"{day:%m-%d}", 40) if (day.month, day.day, hour) != (1, 12, 24) else ""


YEARS = {
    "stations": STATION,
    "station_hours": [
        {"station": "s", "date": d, "hour": h, "pm10_ug_m3": daily_pm10(d, h)} for d, h in hours_of(2023)
    ],
    "station_years": "station,year,annual_mean_ug_m3,highest_day_ug_m3\ns,2019,500,900\ns,2021,50,250\ns,2022,60,100",
    "sources": "source,category\nlot,dust",
    "reported_emissions": "source,area,pollutant,emissions\nlot,north,PM10,100",
    "rollbacks": "station,period,area,standard_ug_m3,background_ug_m3\ns,day,north,150,50\ns,year,north,15,20",
}
WINDS = {
    "stations": "station,wind_unit,hours_numbered_from\ns,m/s,1",
    "station_hours": run_from(
        "s",
        "2023-01-01",
        1,
        wind_speed=[0, 1, 1.5, 1.99, 3, 3, 3, 3, 3, 3],
        wind_direction_deg=[0, 355, 4.9, 5, 180, 180, 180, 180, 360, "NA"],
        pm10_ug_m3=[10, 20, 30, 40, 50, 60, 80, 90, 100, 70],
    ),
}


def hours(rows, stations=STATION):
    return {"stations": stations, "station_hours": HEADER + rows}


def rollback(design):
    return {
        "stations": STATION,
        "rollbacks": f"station,period,area,standard_ug_m3,background_ug_m3,design_ug_m3\n{design}",
    }


ERRORS = {
    "text": (hours("s,2023-01-01,1,calm,"), "wind_speed", "is not a number"),
    "infinite": (hours("s,2023-01-01,1,,inf"), "pm10_ug_m3", "is not a number"),
    "undeclared_code": (hours("s,2023-01-01,1,999,\ns,2023-01-01,2,999,"), "wind_speed", "reading (rows with it: 2)"),
    "no_unit": (hours("s,2023-01-01,24,5,", "station\ns"), "wind_unit", "is blank"),
    "no_numbering": (hours("s,2023-01-01,5,,1", "station\ns"), "hours_numbered_from", "how hours are numbered"),
    "both_numberings": (hours("s,2023-01-01,0,,1\ns,2023-01-01,24,,1", "station\ns"), "hour", "hours 0 to 23"),
    "hour_0": (hours("s,2023-01-01,0,,1"), "hour", "hours 1 to 24"),
    "no_peak": (
        {"stations": STATION, "wind_event_shapes": "station,event,hours_from_peak,pct_of_peak\ns,a,1,50"},
        None,
        "no hour at 0",
    ),
    "no_design": (rollback("s,day,north,150,50,"), None, "needs design_ug_m3"),
    "low_design": (rollback("s,day,north,150,50,40"), None, "below its background"),
    "no_emissions": (rollback("s,day,north,150,50,200"), None, "no PM10 emissions in north"),
}


@pytest.fixture(scope="module")
def built():
    plan = {
        "inventories": "year,extends\n2030,years",
        "reported_emissions": "source,area,pollutant,emissions\nlot,north,PM10,50",
    }
    cases = {"written": WRITTEN, "events": EVENTS, "years": YEARS, "plan": plan, "winds": WINDS}
    built = build_cases(cases | {name: tables for name, (tables, *_) in ERRORS.items()})
    assert [error for error in built.errors if error.inventory in cases] == []
    return built


def table(built, relation, columns, inventory, condition="true"):
    query = f"select {columns} from {relation} where inventory = ? and {condition} order by all"
    return [
        tuple(round(v, 4) if isinstance(v, float) else v for v in row.values()) for row in built.rows(query, inventory)
    ]


def test_units_codes_numbering_and_repeats_are_resolved(built):
    columns = "station, hour, wind_mph, is_high_wind, rain_in, pm10_ug_m3"
    assert table(built, "studies.station_readings", columns, "written") == [
        ("ending", 1, None, None, None, 40),
        ("ending", 24, 11.5078, False, 1, -3),
        ("low", 24, 2, False, None, None),
        ("starting", 1, 12, False, 0, None),
        ("starting", 24, 8.9477, False, 0.5, None),
    ]


def test_repeats_that_differ_and_likely_codes_are_warned_of(built):
    (repeat,) = [warning for warning in built.warnings_of("written") if warning.input_table == "station_hours"]
    assert (repeat.column_name, "counts as a gap" in repeat.problem) == ("pm10_ug_m3", True)
    assert any("looks like a missing code" in warning.problem for warning in built.warnings_of("years"))


def test_completeness_counts_months_without_any_record(built):
    rows = table(built, "marts.station_completeness", "month, wind_pct, pm10_pct", "years", "month >= 10")
    assert rows == [(10, 0, 100), (11, 0, 50), (12, 0, 0)]


def test_events_are_screened_and_cross_midnight(built):
    columns = "cast(first_date as varchar), first_hour, hours, peak_hour, is_event, left_out_because"
    assert table(built, "marts.wind_events", columns, "events") == [
        ("2022-12-31", 22, 5, 23, True, None),
        ("2023-01-01", 10, 5, 10, True, "second event of its day"),
        ("2023-02-01", 2, 4, 2, False, "too short"),
        ("2023-02-01", 10, 6, 11, True, None),
        ("2023-03-01", 10, 5, 10, False, "peak too low"),
        ("2023-04-01", 10, 4, 10, False, "too short"),
        ("2023-05-01", 10, 5, 10, True, "cut by a gap"),
        ("2023-06-01", 10, 5, None, False, "no PM10"),
        ("2023-07-01", 10, 5, 10, True, "exceptional"),
    ]


def test_the_curve_comes_from_the_events_kept(built):
    # 50, 100, 100, 25, 10 and 30, 100, 50, (none), 30, 10.
    rows = table(built, "marts.adjustment_curves", "hours_from_peak, pct_of_peak", "events")
    assert rows == [(-1, 40), (0, 100), (1, 75), (3, 20)]


def test_bias_skips_hours_without_an_observation(built):
    # 600 and 500 against 300 and 1000 are +100% and -50%. The curve makes the first 240, or -20%.
    columns = "modeled_hours, compared_hours, mean_bias_pct, mean_absolute_bias_pct, adjusted_mean_absolute_bias_pct"
    assert table(built, "marts.model_bias", columns, "events") == [(3, 2, 25, 75, 35)]


def test_155_is_an_exceedance_and_a_short_day_has_no_mean(built):
    rows = table(
        built, "marts.station_days", "day(date), mean_ug_m3, is_exceedance", "years", "highest_hour_ug_m3 > 40"
    )
    assert rows == [(1, 224, True), (10, 155, True), (11, 154, False), (12, None, None)]


def test_a_year_weights_its_quarters_alike(built):
    (year,) = built.rows("select * from marts.station_years where inventory = 'years' and year = 2023")
    mean = (40 + (115 + 114) / 89 + 40 + 40 + 40 + 184 / 46) / 4
    assert (year["exceedance_days"], year["complete_quarters"]) == (2, 3)
    assert year["estimated_exceedances"] == pytest.approx(90 / 89 + 92 / 46)
    assert year["annual_mean_ug_m3"] == pytest.approx(mean)
    assert year["three_year_mean_ug_m3"] == pytest.approx((50 + 60 + mean) / 3)


def test_a_three_year_mean_needs_three_years_in_a_row(built):
    assert table(built, "marts.station_years", "year", "years", "three_year_mean_ug_m3 is not null") == [(2023,)]


def test_a_scenario_is_rolled_back_from_its_base(built):
    columns = "design_ug_m3, required_reduction_pct, achieved_reduction_pct, projected_ug_m3, meets_standard"
    assert table(built, "marts.rollbacks", columns, "plan", "period = 'day'") == [(250, 50, 50, 150, True)]
    assert table(built, "marts.rollbacks", "required_reduction_pct", "plan", "period = 'year'") == [(None,)]


def test_pm10_by_wind_speed(built):
    rows = table(built, "marts.pm10_by_wind_speed", "from_m_per_s, hours, mean_ug_m3, std_dev_ug_m3", "winds")
    assert rows == [(0, 1, 10, None), (1, 3, 30, 10), (3, 6, 75, 18.7083)]


def test_pm10_by_direction_wraps_at_north_and_skips_calms(built):
    rows = table(built, "marts.pm10_by_wind_direction", "direction_deg, hours, high_pm10_pct", "winds")
    assert rows == [(10, 1, 0), (180, 4, 50), (360, 3, 33.3333)]


@pytest.mark.parametrize("case", ERRORS)
def test_bad_records_are_named(built, case):
    _, column, words = ERRORS[case]
    (error,) = built.errors_of(case)
    assert error.column_name == column
    assert words in error.problem


def test_pinals_69_events_give_its_curves_within_a_point(bundled):
    events = "select count(distinct (station, event)) from inputs.wind_event_shapes where inventory = 'pinal_2008'"
    points = table(bundled, "marts.reconciliation", "abs(difference)", "pinal_2008", "item like '% curve at hour %'")
    assert bundled.value(events) == 69
    assert len(points) == 2 * len(table(bundled, "marts.adjustment_curves", "station", "pinal_2008"))
    assert max(points) < (1,)


def test_counts_of_hours_and_stations_match_exactly(bundled):
    """Reconciliation would pass a whole number that is one off as rounding."""
    counts = "measure in ('first_hour', 'last_hour', 'peak_hour', 'hours', 'stations_with_exceedances')"
    statuses = bundled.rows(f"select status, count(*) as n from marts.reconciliation where {counts} group by all")
    assert {row["status"]: row["n"] for row in statuses} == {"match": 12, "erratum": 2}


def test_cowtowns_three_year_mean(bundled):
    rows = table(
        bundled, "marts.station_years", "three_year_mean_ug_m3", "pinal_2002", "station = 'cowtown' and year = 2004"
    )
    assert rows == [(188,)]
