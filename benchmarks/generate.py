"""A seeded national inventory, as a folder of input tables."""

import math
from pathlib import Path

import numpy as np
import pandas as pd

COUNTIES = 3143
COUNTIES_PER_STATE = 63
SOURCES = 400
POLLUTANTS = ["PM10", "PM25", "NOX", "SO2", "NH3", "VOC", "CO", "TSP"]
# An activity's unit and its factor's: the first two need converting.
UNITS = [("gal", "lb/Mgal"), ("MCF", "lb/MMCF"), ("mile", "g/mile"), ("ton", "lb/ton"), ("person", "lb/person")]

Tables = dict[str, pd.DataFrame]


def write_inventory(folder: Path, scale: float, file_format: str, seed: int = 2023) -> None:
    random = np.random.default_rng(seed)
    tables = _places(max(round(COUNTIES * scale), 20), random) | _sources(random)
    tables |= _estimates(tables, random) | _controls(tables, random)
    tables["inventories"] = pd.DataFrame({"inventory": ["nation_2023"], "year": [2023]})
    folder.mkdir(parents=True)
    for name, table in tables.items():
        if file_format == "parquet":
            table.to_parquet(folder / f"{name}.parquet", index=False, row_group_size=122_880)
        else:
            table.to_csv(folder / f"{name}.csv", index=False)


def _places(count: int, random: np.random.Generator) -> Tables:
    """One county in ten is in a planning area of four counties, and half of those only in part."""
    per_state = max(COUNTIES_PER_STATE, math.ceil(count / 99))
    fips = pd.Series([f"{n // per_state + 1:02}{n % per_state + 1:03}" for n in range(count)])
    counties = "county_" + fips
    states = fips.str[:2].drop_duplicates()
    planned = counties[::10].reset_index(drop=True)
    divided = planned[::2]
    zones = divided + "_inner"
    members = pd.DataFrame({"area": [f"plan_{n // 4}" for n in planned.index], "zone": zones.combine_first(planned)})
    people = random.integers(1_000, 2_000_000, len(divided))
    inner_people = (people * random.uniform(0.1, 0.9, len(divided))).round()
    areas = [
        pd.DataFrame({"area": counties, "area_type": "county", "fips": fips}),
        pd.DataFrame({"area": "state_" + states, "area_type": "state", "fips": states}),
        pd.DataFrame({"area": members["area"].unique(), "area_type": "planning_area"}),
    ]
    return {
        "areas": pd.concat(areas),
        "zones": pd.DataFrame({"zone": zones, "county": divided}),
        "area_zones": members,
        "surrogate_counts": pd.DataFrame(
            {"surrogate": "people", "area": [*divided, *zones], "amount": [*people, *inner_people]}
        ),
        "allocations": pd.DataFrame({"surrogate": ["people"]}),
    }


def _sources(random: np.random.Generator) -> Tables:
    sources = pd.DataFrame(
        [(f"source_{n:03}", f"category_{n // 10:02}", f"2{n // 10:03}{n:06}") for n in range(SOURCES)],
        columns=["source", "category", "scc"],
    )
    return {
        "sources": sources,
        "categories": pd.DataFrame({"category": sources["category"].unique(), "sector": "area"}),
        "typical_days": sources[["source"]].assign(days_per_year=random.choice([260, 312, 365], SOURCES)),
    }


def _estimates(tables: Tables, random: np.random.Generator) -> Tables:
    """Of every ten sources, one is reported and nine are an activity times a factor."""
    counties = tables["areas"].query("area_type == 'county'")[["area"]]
    sources = tables["sources"][["source"]]
    reported, computed = sources[sources.index % 10 == 0], sources[sources.index % 10 > 0]
    units = np.array(UNITS)[computed.index % len(UNITS)]
    # A size per pollutant keeps PM2.5 below PM10, and PM10 below TSP.
    pollutants = pd.DataFrame({"pollutant": POLLUTANTS, "size": [4, 1, 9, 2, 1, 6, 12, 10]})

    def sized(rows: pd.DataFrame, column: str) -> pd.DataFrame:
        rows = rows.merge(pollutants, how="cross")
        rows[column] = (rows.pop("size") * random.uniform(0.8, 1.2, len(rows))).round(4)
        return rows

    activities = counties.merge(computed.assign(unit=units[:, 0]), how="cross")
    return {
        "activities": activities.assign(amount=random.lognormal(8, 2, len(activities)).round(1)),
        "emission_factors": sized(computed.assign(unit=units[:, 1]), "factor"),
        "reported_emissions": sized(counties.merge(reported, how="cross"), "emissions"),
    }


def _controls(tables: Tables, random: np.random.Generator) -> Tables:
    """One rule at five levels of specificity, and a second that stacks on it in the planning areas."""
    areas = {kind: rows[["area"]] for kind, rows in tables["areas"].groupby("area_type")}
    sources = tables["sources"][["source"]]
    gases = pd.DataFrame({"pollutant": ["NOX", "VOC"]})

    def some(share: float, first: pd.DataFrame, *others: pd.DataFrame) -> pd.DataFrame:
        for other in others:
            first = first.merge(other, how="cross")
        return first.sample(frac=share, random_state=random)

    permits = [
        some(0.3, sources),
        some(0.2, sources, gases),
        some(0.02, sources, areas["state"]),
        some(0.02, sources, areas["county"]),
        some(0.01, sources, areas["county"], gases),
    ]
    plans = some(0.25, tables["categories"][["category"]], areas["planning_area"])
    controls = pd.concat([pd.concat(permits).assign(rule="permits"), plans.assign(rule="plans")])
    return {
        "rules": pd.DataFrame({"rule": ["permits", "plans"], "effectiveness_pct": [90, 80]}),
        "controls": controls.assign(efficiency_pct=random.integers(5, 95, len(controls))),
    }
