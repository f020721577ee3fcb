with with_constants as (
    select
        roads.*,
        constants.pollutant,
        constants.multiplier,
        constants.exhaust_and_wear,
        constants.speed_exponent,
        constants.unit as equation_unit,
        constants.includes_rain,
        constants.row_id as constants_row_id
    from {{ ref('road_conditions') }} as roads
    left join {{ ref('input_road_constants') }} as constants
        on roads.inventory = constants.inventory and roads.equation = constants.equation
),

evaluated as (
    select
        *,
        case equation
            when 'paved_2011' then {{ paved_2011_factor('multiplier', 'silt_loading_g_per_m2', 'weight_tons') }}
            when 'paved_2006'
                then {{ paved_2006_factor('multiplier', 'exhaust_and_wear', 'silt_loading_g_per_m2', 'weight_tons') }}
            when 'unpaved_public'
                then {{ unpaved_public_factor(
                    'multiplier', 'exhaust_and_wear', 'silt_pct', 'speed_mph', 'moisture_pct'
                ) }}
            when 'unpaved_industrial' then {{ unpaved_industrial_factor('multiplier', 'silt_pct', 'weight_tons') }}
            when 'unpaved_1985'
                then {{ unpaved_1985_factor('multiplier', 'silt_pct', 'speed_mph', 'weight_tons', 'wheels') }}
            when 'unpaved_speed' then {{ unpaved_speed_factor('multiplier', 'speed_exponent', 'speed_mph') }}
            when 'unpaved_fixed' then multiplier
        end * case when equation_unit = 'lb/mile' then coalesce(grams_per_lb, 1) else 1 end as dry_factor,
        case
            when includes_rain or wet_days is null then 1
            when surface = 'paved' then {{ paved_rain_multiplier('wet_days') }}
            else {{ unpaved_rain_multiplier('wet_days') }}
        end as rain_multiplier
    from with_constants
)

select
    *,
    miles_per_day as activity,
    'mile/day' as activity_unit,
    {{ round_as_declared('dry_factor * rain_multiplier', 'factor_decimals') }} as factor,
    case when grams_per_lb is null then equation_unit else 'g/mile' end as factor_unit
from evaluated
-- A network that is scaled to no area has no estimate; a check reports it.
where area is not null
