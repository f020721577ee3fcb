{%- set key = series_key() | join(', ') %}

with series as (
    select
        {{ key }},
        count(*) as estimate_count,
        sum(activity * factor) as total_activity_x_factor,
        count(*) filter (where not coalesce(activity * factor between 0 and 1e300, false)) as incomplete_count,
        {{ only_zone_id() }} as only_zone_id,
        min(input_table) as input_table,
        min(row_id) as row_id,
        min(factor_row_id) as factor_row_id
    from {{ ref('ledger_estimates') }}
    group by {{ key }}
),

-- mile/day x g/mile and head x lb/head/day are both daily rates.
parsed as (
    select
        series.*,
        sources.inventory,
        sources.source,
        split_part(series.activity_unit, '/', 1) as counted_unit,
        split_part(series.factor_unit, '/', 1) as mass_unit,
        split_part(series.factor_unit, '/', 2) as per_unit,
        split_part(series.activity_unit, '/', 2) || split_part(series.factor_unit, '/', 3) as rate_period
    from series
    inner join {{ ref('dim_sources') }} as sources on series.source_id = sources.source_id
)

select
    cast(row_number() over (order by {{ key }}) as integer) as series_id,
    parsed.*,
    parsed.rate_period = 'day' as is_daily_rate,
    case
        when parsed.rate_period in ('', 'yr', 'day') then to_factor_unit.multiplier * to_tons.multiplier
    end as tons_per_unit
from parsed
left join {{ ref('dim_unit_conversions') }} as to_factor_unit
    on
        parsed.inventory = to_factor_unit.inventory
        and parsed.counted_unit = to_factor_unit.from_unit
        and parsed.per_unit = to_factor_unit.to_unit
left join {{ ref('dim_unit_conversions') }} as to_tons
    on parsed.inventory = to_tons.inventory and parsed.mass_unit = to_tons.from_unit and to_tons.to_unit = 'ton'
