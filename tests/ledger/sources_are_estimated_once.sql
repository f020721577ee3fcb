-- Only a source with several series, or with an estimate for a divided area, can reach a zone twice.
with suspects as (
    select series_id
    from {{ ref('ledger_all_series') }}
    qualify count(*) over (partition by source_id, pollutant) > 1
    union
    select series_id from {{ ref('ledger_divided_estimates') }}
),

doubled as (
    select
        entries.source_id,
        zones.place as zone,
        min(entries.method || ' for ' || areas.place || ', from ' || entries.estimated_pollutant) as first_estimate,
        max(entries.method || ' for ' || areas.place || ', from ' || entries.estimated_pollutant) as second_estimate
    from {{ ref('ledger_entries') }} as entries
    inner join suspects on entries.series_id = suspects.series_id
    inner join {{ ref('dim_places') }} as zones on entries.zone_id = zones.place_id
    inner join {{ ref('dim_places') }} as areas on entries.area_id = areas.place_id
    -- Several areas may each send their excess to one outer zone.
    group by
        entries.source_id, entries.pollutant, zones.place,
        case when zones.place_type = 'outer_zone' then entries.area_id end
    having count(*) > 1
)

select
    {{ problem(
        "'is estimated twice in ' || min(doubled.zone) || ': by ' || min(doubled.first_estimate)
        || ', and by ' || max(doubled.second_estimate)",
        table='sources.input_table', row_id='sources.row_id', inventory='sources.inventory', key="'source=' || sources.source",
    ) }}
from doubled
inner join {{ ref('dim_sources') }} as sources on doubled.source_id = sources.source_id
group by sources.input_table, sources.row_id, sources.inventory, sources.source
