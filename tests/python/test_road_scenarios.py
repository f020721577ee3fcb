"""Scenarios on Maricopa's roads: the what-if figures of its appendix 1, and what one changed cell moves."""

import csv

import pytest

from airledger.engine.project import PROJECT_DIR
from support import build_cases

BASE = "maricopa_2005"
HIGH, LOW = "unpaved_high_traffic_roads", "unpaved_low_traffic_roads"


def changed(table, *sources, **cells):
    with (PROJECT_DIR / "seeds" / "inputs" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row.pop("inventory") == BASE and row["source"] in sources]
    return {table: [row | cells for row in rows]}


SCENARIOS = {
    "no_rain": changed("roads", HIGH, LOW, wet_days=0, grams_per_lb=""),
    "forty_vehicles": changed("roads", LOW, vehicles_per_day=40),
    "twenty_five_vehicles": changed("roads", LOW, vehicles_per_day=25),
    "half_the_silt": changed("roads", "agricultural_roads", silt_pct=5.95),
    "more_silt_on_freeways": changed("roads", "paved_freeways", silt_loading_g_per_m2=0.04),
    "no_alfalfa": changed("activities", "harvesting_alfalfa", amount=0),
    "own_pm25_constant": {
        "road_constants": "equation,pollutant,multiplier,exhaust_and_wear,unit\npaved_2006,PM25,1.1,0.1617,g/mile"
    },
}


@pytest.fixture(scope="module")
def built():
    cases = {name: {"inventories": f"extends\n{BASE}"} | tables for name, tables in SCENARIOS.items()}
    result = build_cases(cases, bundled=[BASE], only=["mart_emissions_by_source", "mart_emissions_by_zone"])
    assert result.errors == []
    return result


def moved(built, scenario):
    """Each (source, pollutant) that differs from the base in any zone, with the ratio of its totals."""
    rows = built.rows(
        """
        select source, pollutant, sum(other.tons_per_year) / sum(base.tons_per_year) as ratio
        from (select * from marts.emissions_by_zone where inventory = ?) as base
        full join (select * from marts.emissions_by_zone where inventory = ?) as other using (source, pollutant, zone)
        group by source, pollutant
        having bool_or(coalesce(abs(other.tons_per_year - base.tons_per_year) > 1e-6, true))
        """,
        BASE,
        scenario,
    )
    return {(row["source"], row["pollutant"]): row["ratio"] for row in rows}


@pytest.mark.parametrize(
    ("scenario", "printed"), [("no_rain", 23_226), ("forty_vehicles", 48_053), ("twenty_five_vehicles", 36_762)]
)
def test_what_if_figures_of_the_modelling_area(built, scenario, printed):
    lbs = built.tons(scenario, "lbs_per_day", area="maricopa_pm10_naa", category="unpaved_road_dust", pollutant="PM10")
    # The nonattainment area is 1.007 times the modelling area (Table 5.2-4).
    assert lbs * 0.45359237 / 1.007 == pytest.approx(printed, abs=1)


def test_silt_moves_its_own_road_alone(built):
    expected = {("agricultural_roads", pollutant): 0.5**0.9 for pollutant in ("PM10", "PM25")}
    assert moved(built, "half_the_silt") == pytest.approx(expected)


def test_silt_loading_also_moves_the_roads_that_share_its_reductions(built):
    arterials = {("paved_high_traffic_arterials", "PM10"), ("paved_low_traffic_arterials", "PM10")}
    others = {("paved_freeways", "PM10"), ("paved_low_traffic_arterials", "PM25")}
    assert moved(built, "more_silt_on_freeways").keys() == arterials | others


def test_harvested_acres_move_farm_roads(built):
    expected = {("agricultural_roads", pollutant): (195_100 - 80_000) / 195_100 for pollutant in ("PM10", "PM25")}
    assert moved(built, "no_alfalfa") == pytest.approx(expected)


def test_the_right_pm25_constant_moves_paved_pm25_alone(built):
    assert moved(built, "own_pm25_constant") == pytest.approx({("paved_low_traffic_arterials", "PM25"): 0.11 / 0.06})
