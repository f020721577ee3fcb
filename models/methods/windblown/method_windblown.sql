with years as (
    select
        inventory,
        source,
        area,
        sum(hours) / 24e0 as days_per_year,
        100e0 * sum(measured_hours) / sum(hours) as wind_completeness_pct,
        sum(erosive_hours) as erosive_hours,
        sum(wet_hours) as wet_hours,
        sum(stable_lbs_per_acre) as stable_lbs_per_acre,
        sum(disturbed_lbs_per_acre) as disturbed_lbs_per_acre,
        sum(open_lbs_per_acre) as open_lbs_per_acre,
        sum(lbs_per_acre) / nullif(sum(open_lbs_per_acre), 0) as field_factor,
        case when count(lbs_per_acre) = count(*) then sum(lbs_per_acre) end as factor
    from {{ ref('windblown_land_months') }}
    group by inventory, source, area
)

select
    lands.*,
    lands.acres as activity,
    'acre' as activity_unit,
    'PM10' as pollutant,
    years.days_per_year,
    years.wind_completeness_pct,
    years.erosive_hours,
    years.wet_hours,
    years.stable_lbs_per_acre,
    years.disturbed_lbs_per_acre,
    years.open_lbs_per_acre,
    years.field_factor,
    years.factor,
    'lb/acre' as factor_unit
from {{ ref('windblown_lands') }} as lands
left join years on lands.inventory = years.inventory and lands.source = years.source and lands.area = years.area
