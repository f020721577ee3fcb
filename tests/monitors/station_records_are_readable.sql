with cells as (
    select * from {{ ref('station_values') }}
),

stations as (
    select * from {{ ref('station_settings') }}
),

numbered as (
    {%- for table in ['station_hours', 'modeled_hours'] %}
    select
        '{{ table }}' as input_table,
        hours.inventory,
        hours.station,
        hours.hour,
        hours.row_id,
        stations.hours_numbered_from,
        stations.row_id as station_row_id
    from {{ ref('input_' ~ table) }} as hours
    inner join stations on {{ same_station('hours', 'stations') }}
    where stations.hours_numbered_from is null or hours.hour = 24 - 24 * stations.hours_numbered_from
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

{% set key = "'station=' || station" -%}

-- A code that a station writes a thousand times is reported once.
select
    {{ problem(
        "case when min(number) is null then 'is not a number' else 'is not a possible reading' end
        || ' (rows with it: ' || cast(count(*) as varchar)
        || '). If it means no reading, add it to the missing_codes of the station'",
        table='station_hours', row_id='min(row_id)', key=key, column='(variable)', found='written',
    ) }}
from cells
where reading is null and has_unit
group by inventory, station, variable, written
union all
select
    {{ problem(
        "'is blank, and the station has readings of ' || variable", table='stations', row_id='stations.row_id',
        inventory='stations.inventory', key="'station=' || stations.station",
        column="case when variable = 'rain' then 'rain_unit' else 'wind_unit' end",
    ) }}
from cells
inner join stations on {{ same_station('cells', 'stations') }}
where not cells.has_unit
group by stations.inventory, stations.station, stations.row_id, cells.variable
union all
select
    {{ problem(
        "'is blank, and with no hour 0 or 24 the records do not show how hours are numbered'",
        table='stations', row_id='station_row_id', key=key, column='hours_numbered_from',
    ) }}
from numbered
where hours_numbered_from is null
group by inventory, station, station_row_id
union all
select
    {{ problem(
        "'does not fit a station with hours ' || case when hours_numbered_from = 0 then '0 to 23' else '1 to 24' end",
        table='input_table', row_id='min(row_id)', key=key, column='hour', found='hour',
    ) }}
from numbered
where hours_numbered_from is not null
group by input_table, inventory, station, hours_numbered_from, hour
union all
select
    {{ problem(
        "'has no hour at 0 hours from its peak'",
        table='wind_event_shapes', row_id='min(row_id)', key=key ~ " || ', event=' || event",
    ) }}
from {{ ref('input_wind_event_shapes') }}
group by inventory, station, event
having not bool_or(hours_from_peak = 0)
