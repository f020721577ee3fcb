with stations as (
    select distinct
        inventory,
        station,
        weather_year
    from {{ ref('windblown_lands') }}
),

offsets as (
    select unnest(generate_series(0, 366 * 24 - 1)) as hours_into_year
),

calendar as (
    select
        stations.*,
        make_date(inventories.year, 1, 1) + cast(floor(offsets.hours_into_year / 24e0) as integer) as date,
        offsets.hours_into_year % 24 + 1 as hour
    from stations
    inner join {{ ref('dim_inventories') }} as inventories on stations.inventory = inventories.inventory
    inner join offsets on offsets.hours_into_year < inventories.days_in_year * 24
)

select
    calendar.inventory,
    calendar.station,
    calendar.date,
    calendar.hour,
    month(calendar.date) as month,
    readings.hour_number,
    readings.wind_mph,
    readings.rain_in,
    -- Counts only hours with a reading, so that a gap cannot pass for a lull.
    count(readings.wind_mph) over (
        partition by calendar.inventory, calendar.station order by calendar.date, calendar.hour
    ) as measured_hours_so_far
from calendar
left join {{ ref('station_readings') }} as readings
    on
        {{ same_station('calendar', 'readings') }}
        and calendar.weather_year = year(readings.date)
        and month(calendar.date) = month(readings.date)
        and day(calendar.date) = day(readings.date)
        and calendar.hour = readings.hour
