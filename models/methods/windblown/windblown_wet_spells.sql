with soils as (
    select distinct
        inventory,
        station,
        soil
    from {{ ref('windblown_lands') }}
),

rainy_hours as (
    select
        *,
        {{ run_of_hours() }} as run
    from {{ ref('station_readings') }}
    where rain_in > 0
),

rains as (
    select
        inventory,
        station,
        min(hour_number) as first_hour_number,
        max(hour_number) as last_hour_number,
        month(max(date)) as month,
        sum(rain_in) > 2 + 1e-6 as is_heavy
    from rainy_hours
    group by inventory, station, run
)

select
    soils.inventory,
    soils.station,
    soils.soil,
    rains.first_hour_number,
    -- An hour is wet if it starts before the delay is over.
    rains.last_hour_number + ceil(round(24 * case
        when rains.month in (12, 1, 2)
            then case when rains.is_heavy then delays.heavy_winter_delay_days else delays.winter_delay_days end
        when rains.month in (6, 7, 8)
            then case when rains.is_heavy then delays.heavy_summer_delay_days else delays.summer_delay_days end
        when rains.is_heavy then delays.heavy_spring_fall_delay_days
        else delays.spring_fall_delay_days
    end, 6)) as last_hour_number
from soils
inner join rains on {{ same_station('soils', 'rains') }}
inner join {{ ref('input_erodible_soils') }} as delays
    on soils.inventory = delays.inventory and soils.soil = delays.soil
