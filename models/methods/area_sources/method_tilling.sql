with anywhere as (
    select * from {{ ref('input_tilled_soils') }}
    where area is null
),

with_soil as (
    select
        tilling.inventory,
        tilling.source,
        tilling.area,
        tilling.acres,
        tilling.passes_per_year,
        tilling.row_id,
        coalesce(own.row_id, of_county.row_id, anywhere.row_id) as soil_row_id
    from {{ ref('input_tilling') }} as tilling
    left join {{ ref('dim_places') }} as places on tilling.inventory = places.inventory and tilling.area = places.place
    left join {{ ref('input_tilled_soils') }} as own on tilling.inventory = own.inventory and tilling.area = own.area
    left join {{ ref('input_tilled_soils') }} as of_county
        on tilling.inventory = of_county.inventory and places.county = of_county.area
    left join anywhere on tilling.inventory = anywhere.inventory
)

select
    with_soil.*,
    'PM10' as pollutant,
    with_soil.acres * with_soil.passes_per_year as activity,
    'acre-pass' as activity_unit,
    soils.silt_pct,
    soils.pm10_multiplier,
    soils.factor_decimals,
    {{ round_as_declared(
        tilling_lbs_per_acre_pass('soils.pm10_multiplier', 'soils.silt_pct'), 'soils.factor_decimals'
    ) }} as factor,
    'lb/acre-pass' as factor_unit
from with_soil
left join {{ ref('input_tilled_soils') }} as soils
    on with_soil.inventory = soils.inventory and with_soil.soil_row_id = soils.row_id
