"""The public names exist, and every name that a user meets follows one pattern."""

import re

import pytest

from airledger.engine.plan import load_plan

EMISSIONS = "inventory sector category pollutant year tons_per_year lbs_per_day uncontrolled_tons_per_year basis"
BY_SOURCE = f"{EMISSIONS} source scc method activity activity_unit factor factor_unit"
KEYS = "inventory area sector category pollutant"
PUBLIC_COLUMNS = {
    "emissions": f"{EMISSIONS} area area_type",
    "emissions_by_source": f"{BY_SOURCE} area area_type",
    "emissions_by_zone": f"{BY_SOURCE} zone",
    "monthly_emissions": f"{KEYS} month month_start tons",
    "seasonal_emissions": f"{KEYS} season tons_per_day",
    "reconciliation": "inventory item area pollutant measure published computed difference status citation explanation",
    "inventories": "inventory name sort_order base_inventory",
    "areas": "inventory area name sort_order area_type fips",
    "sources": "inventory source name sort_order",
    "categories": "inventory category name sort_order",
    "pollutants": "pollutant name sort_order",
}
# What to write, and the other ways of writing it.
SPELLINGS = {
    "lbs": r"(?<!_per_)(?<![a-z])(lb|pounds)(?![a-z])",
    "tons_per_year": r"tpy|_per_yr",
    "_pct": r"percent",
    "_ug_m3": r"[um]g_per_m3",
    "_m_per_s": r"_m_s$|_mps$",
    "cost_usd": r"cost(?!_usd|_year|_rank)",
    "std_dev": r"deviation|stddev|_sd$",
    "min and max": r"minimum|maximum",
    "first_date and last_date": r"(start|end)_date",
    "US spelling": r"modelled|metre|centre|ised",
}


def marts():
    return {node.alias: node.columns for node in load_plan().nodes.values() if node.schema == "marts"}


@pytest.mark.parametrize("mart", PUBLIC_COLUMNS)
def test_a_public_mart_keeps_its_columns(mart):
    assert set(PUBLIC_COLUMNS[mart].split()) <= set(marts()[mart])


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_columns_spell_one_thing_one_way(spelling):
    names = {name for table in load_plan().tables.values() for name in table.column_names}.union(*marts().values())
    assert [name for name in names if re.search(SPELLINGS[spelling], name)] == []


def test_an_input_is_in_percent_exactly_where_its_name_says_so():
    columns = [column for table in load_plan().tables.values() for column in table.columns]
    assert [it.name for it in columns if (it.unit == "%") != bool(re.search("_pct$|^pct_", it.name))] == []
