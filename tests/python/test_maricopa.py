"""The Maricopa County 2005 inventory as a whole."""

import pytest

from airledger.engine.plan import load_plan


def test_every_check_passes(bundled):
    assert bundled.errors == []


def test_all_categories_are_estimated_in_both_areas(bundled):
    query = (
        "select area, count(distinct category) as n from marts.emissions where inventory = 'maricopa_2005' group by all"
    )
    assert {row["area"]: row["n"] for row in bundled.rows(query)} == {"maricopa_county": 74, "maricopa_pm10_naa": 74}


@pytest.mark.parametrize(("area", "share"), [("maricopa_county", 0.75), ("maricopa_pm10_naa", 0.84)])
def test_most_of_the_pm10_is_computed_from_inputs(bundled, area, share):
    query = """
        select sum(tons_per_year) filter (where basis = 'computed') / sum(tons_per_year)
        from marts.emissions_by_zone inner join marts.area_zones using (inventory, zone)
        where inventory = 'maricopa_2005' and pollutant = 'PM10' and area = ?
    """
    assert bundled.value(query, area) == pytest.approx(share, abs=0.01)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        ("update reconciliation.reconciliation_statuses set difference = published * 0.0006", "is computed as"),
        ("delete from reconciliation.reconciliation_statuses where pollutant = 'NH3'", "all twenty"),
    ],
)
def test_the_grand_totals_check_can_fail(bundled, damage, words):
    bundled.connection.execute(f"begin; {damage}")
    try:
        problems = [row["problem"] for row in bundled.rows(load_plan().nodes["maricopa_grand_totals"].sql)]
    finally:
        bundled.connection.execute("rollback")
    assert problems
    assert all(words in problem for problem in problems)
