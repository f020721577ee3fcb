"""The ledger's rules, each on a case small enough to do in one's head."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import build_cases

# 50 tons of each pollutant from each source in each county.
BASE = {
    "sources": "source,category,scc,source_type\nkiln,dust,30500606,furnace\nboiler,fuel,10200601,furnace",
    "activities": "source,area,amount,unit\n"
    + "\n".join(f"{source},{area},100,ton" for source in ("kiln", "boiler") for area in ("north", "south")),
    "emission_factors": "source_type,pollutant,factor,unit\nfurnace,NH3,1000,lb/ton\nfurnace,VOC,1000,lb/ton",
    "rules": "rule\none\ntwo",
}
DIVIDED = {
    "areas": "area,area_type\nnorth,county\nsouth,county\nbasin,planning_area",
    "zones": "zone,county\ninner,north\nouter,",
    "area_zones": "area,zone\nbasin,inner\nbasin,outer",
    "allocations": "surrogate\npeople",
    "surrogate_counts": "surrogate,area,amount\npeople,north,300\npeople,basin,100",
}
HALF_CONTROLLED = {
    "activities": [],
    "emission_factors": [],
    "reported_emissions": "source,area,pollutant,emissions,included_control_pct\nkiln,north,VOC,50,50",
}


def controls(*rows):
    return {"controls": "\n".join(["source,scc,area,pollutant,rule,efficiency_pct,application", *rows])}


def activities(*rows):
    return {"activities": "\n".join(["source,area,amount,unit", *(f"kiln,{row},ton" for row in rows)])}


# Each case: what differs from BASE, and the tons expected of (source, area, pollutant).
CASES = {
    "a_rule_reaches_only_the_source_it_names": (
        controls("kiln,,,,one,50,"),
        {"kiln north VOC": 25, "boiler north VOC": 50},
    ),
    "a_blank_pollutant_reaches_all": (controls(",,,,one,50,"), {"kiln north VOC": 25, "kiln north NH3": 25}),
    "a_county_row_beats_the_general_one": (
        controls(",,,,one,50,", ",,north,,one,90,"),
        {"kiln north VOC": 5, "kiln south VOC": 25},
    ),
    "source_beats_area_beats_pollutant": (
        controls("kiln,,,,one,10,", ",,north,,one,20,", ",,,VOC,one,30,"),
        {"kiln north VOC": 45, "boiler north VOC": 40, "boiler south VOC": 35, "boiler south NH3": 50},
    ),
    "a_longer_code_prefix_wins": (
        controls(",3*,,,one,10,", ",3050*,,,one,20,"),
        {"kiln north VOC": 40, "boiler north VOC": 50},
    ),
    "different_rules_stack": (
        controls(",,,,one,50,", ",,north,,two,50,"),
        {"kiln north VOC": 12.5, "kiln south VOC": 25},
    ),
    "zero_activity_is_zero": (activities("north,0"), {"kiln north VOC": 0}),
    "a_zero_factor_does_not_fall_back": (
        {"emission_factors": "source,source_type,pollutant,factor,unit\n,furnace,VOC,1000,lb/ton\nkiln,,VOC,0,lb/ton"},
        {"kiln north VOC": 0, "boiler north VOC": 50},
    ),
    "an_included_control_applies_once": (HALF_CONTROLLED, {"kiln north VOC": 50}),
    "a_replacement_backs_it_out": (HALF_CONTROLLED | controls(",,,,one,80,replacement"), {"kiln north VOC": 20}),
    "an_add_on_multiplies_it": (HALF_CONTROLLED | controls(",,,,one,80,add_on"), {"kiln north VOC": 10}),
    "a_surrogate_spreads_a_county": (DIVIDED, {"kiln north VOC": 50, "kiln basin VOC": 50 / 3}),
    "a_declared_rounding_of_the_share": (
        DIVIDED | {"allocations": "surrogate,share_decimals\npeople,2"},
        {"kiln basin VOC": 16.5},
    ),
    "an_excess_lies_outside_the_county": (
        DIVIDED | {"surrogate_counts": "surrogate,area,amount\npeople,north,100\npeople,basin,110"},
        {"kiln north VOC": 50, "kiln basin VOC": 55},
    ),
    "a_planning_area_estimate_is_part_of_the_county": (
        DIVIDED | activities("north,100", "basin,80"),
        {"kiln north VOC": 50, "kiln basin VOC": 40},
    ),
    "a_control_in_the_planning_area_lowers_the_county": (
        DIVIDED | activities("north,100", "inner,80") | controls(",,basin,,one,50,"),
        {"kiln north VOC": 30, "kiln basin VOC": 20},
    ),
    "a_reduction_is_shared_by_tons_and_carries_to_parts": (
        activities("north,100", "south,300")
        | {
            "emission_factors": "source,pollutant,factor,unit\nkiln,PM10,1000,lb/ton\nkiln,PM25,100,lb/ton",
            "reductions": "rule,pollutant,reduction\none,PM10,40",
        },
        {"kiln north PM10": 40, "kiln south PM10": 120, "kiln north PM25": 4},
    ),
    "an_own_estimate_outranks_a_size_fraction": (
        {
            "emission_factors": "source,area,pollutant,factor,unit\n"
            "kiln,,PM10,1000,lb/ton\nboiler,,PM10,1000,lb/ton\nkiln,north,PM25,20,lb/ton",
            "size_fractions": "pollutant,ratio\nPM25,0.5",
        },
        {"kiln north PM25": 1, "kiln south PM25": 25},
    ),
    "growth_compounds_and_a_closure_ends_it": (
        {"growth": "from_year,annual_change_pct\n2021,10", "closures": "area,closed_from_year\nsouth,2023"},
        {"kiln north VOC": 60.5, "kiln south VOC": 0},
    ),
}


@pytest.fixture(scope="module")
def built():
    return build_cases({name: BASE | case[0] for name, case in CASES.items()})


@pytest.mark.parametrize("name", CASES)
def test_case(built, name):
    assert built.errors_of(name) == []
    expected = CASES[name][1]
    tons = {
        key: built.tons(name, **dict(zip(("source", "area", "pollutant"), key.split(), strict=True)))
        for key in expected
    }
    assert tons == pytest.approx(expected)


@settings(max_examples=3)
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(1, 1000), st.integers(0, 2000)), min_size=25, max_size=25))
def test_placing_conserves_the_county_and_gives_the_planning_area_its_share(draws):
    cases = {
        f"draw_{number}": BASE
        | DIVIDED
        | activities(f"north,{amount}")
        | {"surrogate_counts": f"surrogate,area,amount\npeople,north,{county}\npeople,basin,{basin}"}
        for number, (amount, county, basin) in enumerate(draws)
    }
    built = build_cases(cases, only=["mart_emissions_by_source", "mass_is_conserved"])
    assert built.errors == []
    tons = {
        (row["inventory"], row["area"]): row["tons_per_year"]
        for row in built.rows("from marts.emissions_by_source where pollutant = 'VOC'")
    }
    for name, (amount, county, basin) in zip(cases, draws, strict=True):
        assert tons[name, "north"] == pytest.approx(amount / 2)
        assert tons[name, "basin"] == pytest.approx(amount / 2 * basin / county)
