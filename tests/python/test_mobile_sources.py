"""Traffic, modelled days, and Maricopa's nonroad, vehicle and biogenic sources."""

import pytest

from support import build_cases

TRAFFIC = {
    "sources": "source,category,source_type\ncar_exhaust,fuel,car\ntruck_exhaust,fuel,truck",
    "vehicle_miles": "area,miles_per_day,counted_miles_per_day,modeled_miles_per_day\nnorth,1000,6,5\nsouth,500,,",
    "vehicle_mix": "vehicle_class,miles_fraction\ncar,0.75\ntruck,0.25",
    "emission_factors": "source_type,pollutant,factor,unit\ncar,NOX,1,lb/mile\ntruck,NOX,5,lb/mile",
}


def mix(rows):
    return {"vehicle_mix": f"vehicle_class,area,miles_fraction\n{rows}"}


def days(*units):
    rows = [f"car_exhaust,north,NH3,2023-06-0{day},1,{unit}" for day, unit in enumerate(units, 1)]
    return {"daily_emissions": "\n".join(["source,area,pollutant,date,emissions,unit", *rows])}


# Each case: what differs from TRAFFIC, and words of the message.
ERRORS = {
    "class_left_out": (mix("car,,0.75"), "add up to 0.75"),
    "unknown_class": (mix("car,,0.75\nlorry,,0.25"), "not a known source type"),
    "area_without_mix": (mix("car,north,1"), "has no vehicle mix"),
    "no_mix_at_all": ({"vehicle_mix": []}, "has no vehicle mix"),
    "mix_without_traffic": (
        mix("car,,1\ncar,south,1") | {"vehicle_miles": "area,miles_per_day\nnorth,1"},
        "vehicle_miles has no row for south",
    ),
    "no_traffic_at_all": ({"vehicle_miles": []}, "has no traffic to split"),
    "half_a_ratio": ({"vehicle_miles": "area,miles_per_day,counted_miles_per_day\nnorth,1,1"}, "given together"),
    "empty_network": ({"road_type_miles": "road_type,miles_per_day\nfreeway,0"}, "add up to zero"),
    "mixed_units": (days("kg", "lb"), "both kg and lb"),
    "daily_unit": (days("kg/day"), "plain mass"),
}
MORE_FUEL = {
    "inventories": "extends\nmaricopa_2005",
    "activities": "source,area,amount,unit\nunion_pacific_line_haul,maricopa_county,8598448,gal",
}


@pytest.fixture(scope="module")
def built():
    cases = {name: TRAFFIC | change for name, (change, _) in ERRORS.items()}
    return build_cases(cases | {"traffic": TRAFFIC, "more_fuel": MORE_FUEL}, bundled=["maricopa_2005"])


@pytest.mark.parametrize("case", ERRORS)
def test_bad_traffic_is_named(built, case):
    assert any(ERRORS[case][1] in str(error) for error in built.errors_of(case)), built.errors_of(case)


def test_scaled_traffic_reaches_the_marts(built):
    assert built.errors_of("traffic") == []
    assert built.tons("traffic", "lbs_per_day", area="north") == pytest.approx(900 * 1 + 300 * 5)
    assert built.tons("traffic", area="south") == pytest.approx((375 * 1 + 125 * 5) * 365 / 2000)


def test_a_locomotives_fuel_moves_exactly_what_depends_on_it(built):
    def results(inventory):
        query = "select * from marts.emissions_by_source where inventory = ?"
        return {(row["source"], row["area"], row["pollutant"]): row for row in built.rows(query, inventory)}

    before, after = results("maricopa_2005"), results("more_fuel")
    lbs_per_million_gallons = {"PM10": 15_000, "PM25": 13_000, "NOX": 595_000, "SOX": 36_000, "NH3": 950}
    added_lbs = {
        ("union_pacific_line_haul", area, pollutant): lbs * track_share
        for area, track_share in [("maricopa_county", 1), ("maricopa_pm10_naa", 0.4427)]
        for pollutant, lbs in lbs_per_million_gallons.items()
    }
    assert before.keys() == after.keys() > added_lbs.keys()
    for key, row in before.items():
        for measure, divisor in [("tons_per_year", 2000), ("lbs_per_day", 365)]:
            assert after[key][measure] == pytest.approx(row[measure] + added_lbs.get(key, 0) / divisor, rel=1e-11), key


def test_every_mobile_and_biogenic_result_has_a_printed_figure(built):
    compared = built.rows(
        """
        select emissions.category, count(*) as results, count(figures.published) as figures
        from marts.emissions
        cross join (values ('tons_per_year'), ('lbs_per_day')) as measures (measure)
        left join marts.reconciliation as figures
            on emissions.inventory = figures.inventory and emissions.category = figures.item
            and emissions.area = figures.area and emissions.pollutant = figures.pollutant
            and measures.measure = figures.measure and figures.level = 'category'
        where emissions.inventory = 'maricopa_2005' and emissions.sector in ('nonroad', 'onroad', 'biogenic')
            and emissions.category not like '%road_dust'
        group by emissions.category
        """
    )
    assert len(compared) == 15
    assert [row for row in compared if row["figures"] != row["results"]] == []
