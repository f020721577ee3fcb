select
    inventory,
    source,
    area,
    pollutant,
    count(*) as day_count,
    sum(emissions) as summed_emissions,
    min(unit) as mass_unit,
    avg(emissions) as activity,
    min(unit) || '/day' as activity_unit,
    1e0 as factor,
    min(unit) || '/' || min(unit) as factor_unit,
    'reported' as basis,
    min(row_id) as row_id
from {{ ref('input_daily_emissions') }}
group by inventory, source, area, pollutant
