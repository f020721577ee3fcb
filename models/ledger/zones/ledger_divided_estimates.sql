with estimates as (
    select
        estimates.series_id,
        estimates.area_id,
        estimates.activity * estimates.factor as activity_x_factor,
        estimates.estimated_tons,
        estimates.estimated_lbs_per_day,
        places.county,
        case
            when places.is_zone then 'zone'
            when places.place_type in ('planning_area', 'state') then 'group'
            else 'county'
        end as extent
    from {{ ref('ledger_quantified') }} as estimates
    inner join {{ ref('dim_places') }} as places on estimates.area_id = places.place_id
    where not (places.is_area and places.is_zone)
)

select
    estimates.*,
    series.source_id,
    series.pollutant,
    {{ matched_value('allocations', 'surrogate') }} as surrogate,
    {{ matched_value('allocations', 'share_decimals') }} as share_decimals,
    {{ matched_value('allocations', 'row_id') }} as allocation_row_id
from estimates
inner join {{ ref('ledger_series') }} as series on estimates.series_id = series.series_id
{{ matched(chosen(ref('ledger_allocation_matches')), 'allocations', 'estimates.series_id', 'estimates.area_id') }}
