"""The floor: one DuckDB query that does only the benchmark's arithmetic and stores the result.

Usage: floor.py FOLDER FORMAT OUTPUT.duckdb
"""

import sys
from pathlib import Path

import duckdb

QUERY = """
create table emissions as
with divided as (
    select zones.county, zones.zone, part.amount / whole.amount as share
    from zones
    join surrogate_counts as part on zones.zone = part.area
    join surrogate_counts as whole on zones.county = whole.area
),
places as (
    select county, zone, share, 'state_' || county[8:9] as state, area_zones.area as plan
    from (
        from divided
        union all select county, county || '_remainder', 1 - share from divided
        union all select area, area, 1 from areas where area_type = 'county' and area not in (select county from zones)
    )
    left join area_zones using (zone)
),
own_factors as (
    select source, pollutant, factor * case unit
        when 'g/mile' then 1 / 907184.74 when 'lb/Mgal' then 5e-7 when 'lb/MMCF' then 5e-7 else 5e-4 end as tons
    from emission_factors
),
factors as (
    from own_factors
    union all select source, size_fractions.pollutant, tons * ratio
    from size_fractions join own_factors using (source) where own_factors.pollutant = 'PM10'
),
amounts as (
    select source, area, amount from activities
    union all select source, area, acres * duration_months from construction_projects
    union all select source, area, population * use_each from usage_rates
),
estimates as (
    select source, area, pollutant, amount * tons as tons from amounts join factors using (source)
    union all select source, area, pollutant, emissions from reported_emissions
),
kept as (select *, 1 - efficiency_pct * effectiveness_pct / 1e4 as kept from controls join rules using (rule))
select
    places.zone, e.source, e.pollutant,
    e.tons * places.share as uncontrolled_tons_per_year,
    uncontrolled_tons_per_year * coalesce(a.kept, b.kept, c.kept, d.kept, f.kept, 1) * coalesce(plans.kept, 1)
        as tons_per_year,
    tons_per_year * 2000 / days_per_year as lbs_per_day
from estimates as e
join places on e.area = places.county
join (from sources join typical_days using (source)) as sources on e.source = sources.source
left join kept as a on e.source = a.source and e.area = a.area and e.pollutant = a.pollutant
left join (from kept where pollutant is null) as b on e.source = b.source and e.area = b.area
left join (from kept where area like 'state%') as c on e.source = c.source and places.state = c.area
left join (from kept where area is null) as d on e.source = d.source and e.pollutant = d.pollutant
left join (from kept where area is null and pollutant is null) as f on e.source = f.source
left join (from kept where rule = 'plans') as plans on sources.category = plans.category and places.plan = plans.area
"""


def main(folder: Path, file_format: str, output: Path) -> None:
    with duckdb.connect(output, config={"preserve_insertion_order": False}) as connection:
        read = connection.read_parquet if file_format == "parquet" else connection.read_csv
        for path in folder.glob(f"*.{file_format}"):
            connection.register(path.stem, read(str(path)))
        connection.execute(QUERY)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], Path(sys.argv[3]))
