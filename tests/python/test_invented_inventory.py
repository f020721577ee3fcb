"""Two counties and a planning area across both, in a leap year. Every expectation is worked by hand."""

import pytest

from support import build_cases

VALLEY = {
    "inventories": "year\n2024",
    "areas": "area,area_type,fips\nash,county,99001\nelm,county,99003\nbasin,planning_area,\nstate,state,99",
    "zones": "zone,county\nash_basin,ash\nelm_basin,elm",
    "area_zones": "area,zone\nbasin,ash_basin\nbasin,elm_basin",
    "categories": "category,sector\ncoating,area\nboilers,area",
    "sources": "source,category\npaint,coating\ngas,boilers",
    "surrogate_counts": "surrogate,area,amount\n"
    "people,ash,1000\npeople,ash_basin,250\npeople,elm,500\npeople,elm_basin,400",
    "allocations": "surrogate\npeople",
    "activities": "source,area,amount,unit\npaint,ash,40,Mgal\npaint,elm,10000,gal\ngas,ash,2,MMCF/day",
    "emission_factors": "source,pollutant,factor,unit\npaint,VOC,3,lb/gal\ngas,PM10,0.01,lb/MCF",
    "size_fractions": "source,pollutant,ratio\ngas,PM25,0.5",
    "typical_days": "source,days_per_week\npaint,5\ngas,7",
    "rules": "rule,effectiveness_pct\nlow_solvent,80",
    "controls": "source,area,rule,efficiency_pct,penetration_pct\npaint,basin,low_solvent,50,50",
}


@pytest.fixture(scope="module")
def valley():
    return build_cases({"valley": VALLEY})


def test_it_passes_every_check(valley):
    assert valley.errors == valley.warnings == []


@pytest.mark.parametrize(
    ("area", "pollutant", "tons"),
    [
        # 60 tons in ash, a quarter of it in the basin, where the rule leaves 1 - 0.5 x 0.8 x 0.5.
        ("ash", "VOC", 45 + 15 * 0.8),
        ("elm", "VOC", 3 + 12 * 0.8),
        ("basin", "VOC", 27 * 0.8),
        ("state", "VOC", 48 + 27 * 0.8),
        # 20 lb a day for 366 days.
        ("ash", "PM10", 3.66),
        ("basin", "PM25", 3.66 / 4 / 2),
    ],
)
def test_tons(valley, area, pollutant, tons):
    query = "select tons_per_year from marts.emissions where area = ? and pollutant = ?"
    assert valley.value(query, area, pollutant) == pytest.approx(tons)


def test_the_typical_day_counts_the_leap_day(valley):
    assert valley.tons("valley", "lbs_per_day", area="basin", pollutant="VOC") == pytest.approx(43200 / (366 * 5 / 7))


def test_uncontrolled_tons_are_kept(valley):
    assert valley.tons("valley", "uncontrolled_tons_per_year", pollutant="VOC") == pytest.approx(75)


def test_what_was_not_estimated_has_no_row(valley):
    assert valley.tons("valley", area="elm", pollutant="PM10") is None
