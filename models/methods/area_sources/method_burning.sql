with conversions as (
    select * from {{ ref('dim_unit_conversions') }}
),

-- A strip's length and width make an area.
measured as (
    select
        burns.*,
        burns.amount * case when burns.width_ft is null then 1 else to_feet.multiplier * burns.width_ft end as extent,
        case when burns.width_ft is null then burns.unit else 'ft2' end as extent_unit
    from {{ ref('input_burns') }} as burns
    left join conversions as to_feet
        on burns.inventory = to_feet.inventory and burns.unit = to_feet.from_unit and to_feet.to_unit = 'ft'
),

-- An amount with no fuel is a mass already: a ton to the ton.
loaded as (
    select
        measured.*,
        loadings.loading,
        loadings.unit as loading_unit,
        loadings.row_id as loading_row_id,
        case when measured.fuel is null then 1 else loadings.loading end as mass_per_unit,
        split_part(coalesce(loadings.unit, 'ton/ton'), '/', 1) as mass_unit,
        substring(coalesce(loadings.unit, 'ton/ton'), instr(coalesce(loadings.unit, 'ton/ton'), '/') + 1) as per_unit
    from measured
    left join {{ ref('input_fuel_loadings') }} as loadings
        on measured.inventory = loadings.inventory and measured.fuel = loadings.fuel
),

recorded as (
    select
        loaded.*,
        loaded.extent * to_loading_unit.multiplier * loaded.mass_per_unit * to_tons.multiplier * loaded.burns_per_year
        * coalesce(1e0 * loaded.permits_issued / nullif(loaded.permits_with_data, 0), 1) as recorded_tons
    from loaded
    left join conversions as to_loading_unit
        on
            loaded.inventory = to_loading_unit.inventory
            and loaded.extent_unit = to_loading_unit.from_unit
            and loaded.per_unit = to_loading_unit.to_unit
    left join conversions as to_tons
        on loaded.inventory = to_tons.inventory and loaded.mass_unit = to_tons.from_unit and to_tons.to_unit = 'ton'
)

select
    inventory,
    source,
    area,
    fuel,
    amount,
    unit,
    width_ft,
    permits_issued,
    permits_with_data,
    burns_per_year,
    loading,
    loading_unit,
    recorded_tons,
    unrecorded_multiplier,
    recorded_tons * unrecorded_multiplier as activity,
    'ton' as activity_unit,
    row_id,
    loading_row_id
from recorded
