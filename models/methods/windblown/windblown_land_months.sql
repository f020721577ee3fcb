with weather as (
    select
        inventory,
        station,
        month,
        count(*) as hours,
        count(wind_mph) as measured_hours
    from {{ ref('windblown_weather') }}
    group by inventory, station, month
),

fluxes as (
    select
        exposure_id,
        month,
        count(*) as erosive_hours,
        count(*) filter (where is_wet) as wet_hours,
        sum(stable_lbs_per_acre) as stable_lbs_per_acre,
        sum(disturbed_lbs_per_acre) as disturbed_lbs_per_acre
    from {{ ref('windblown_fluxes') }}
    group by exposure_id, month
),

-- A month's mean rate over its measured hours stands for its gaps too.
months as (
    select
        lands.inventory,
        lands.source,
        lands.area,
        lands.station,
        lands.exposure_id,
        lands.acres,
        lands.irrigation_factor,
        lands.bare_soil_pct,
        lands.border_pct,
        lands.row_id,
        weather.month,
        weather.hours,
        weather.measured_hours,
        coalesce(fluxes.erosive_hours, 0) as erosive_hours,
        coalesce(fluxes.wet_hours, 0) as wet_hours,
        {%- for name in ['stable_lbs_per_acre', 'disturbed_lbs_per_acre'] %}
        coalesce(fluxes.{{ name }}, 0) * weather.hours / nullif(weather.measured_hours, 0) as {{ name }},
        {%- endfor %}
        coalesce(
            case when here.month is null then anywhere.disturbed_pct else here.disturbed_pct end, lands.disturbed_pct
        ) as disturbed_pct,
        {{ canopy_factor('coalesce(here.canopy_pct, anywhere.canopy_pct, 0)') }} as canopy_factor,
        {{ residue_factor('coalesce(here.residue_pct, anywhere.residue_pct, 0)') }} as residue_factor
    from {{ ref('windblown_lands') }} as lands
    inner join weather on {{ same_station('lands', 'weather') }}
    left join fluxes on lands.exposure_id = fluxes.exposure_id and weather.month = fluxes.month
    left join {{ ref('input_erodible_land_months') }} as here
        on
            lands.inventory = here.inventory
            and lands.source = here.source
            and lands.area = here.area
            and weather.month = here.month
    left join {{ ref('input_erodible_land_months') }} as anywhere
        on
            lands.inventory = anywhere.inventory
            and lands.source = anywhere.source
            and anywhere.area is null
            and weather.month = anywhere.month
),

covered as (
    select
        months.*,
        {{ mixed_lbs_per_acre('months', 'months.disturbed_pct') }} as open_lbs_per_acre,
        (
            months.irrigation_factor * (
                (100 - months.bare_soil_pct - months.border_pct) * months.canopy_factor * months.residue_factor
                + months.bare_soil_pct
            )
            + months.border_pct
        ) / 100 as field_factor
    from months
)

select
    *,
    open_lbs_per_acre * field_factor as lbs_per_acre
from covered
