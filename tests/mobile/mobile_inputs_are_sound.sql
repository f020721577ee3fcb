with mixes as (
    select
        inventory,
        area,
        sum(miles_fraction) as total,
        min(row_id) as row_id
    from {{ ref('input_vehicle_mix') }}
    group by inventory, area
),

traffic as (
    select * from {{ ref('traffic_by_area') }}
),

mixed_areas as (
    select distinct
        inventory,
        traffic_area as area
    from ({{ rows_for_traffic_areas(ref('input_vehicle_mix')) }}) as mix
)

select
    {{ problem(
        "'the shares of the mix add up to ' || " ~ shown('total') ~ " || ', not 1'",
        table='vehicle_mix', row_id='row_id', key="'area=' || area", column='miles_fraction',
    ) }}
from mixes
where abs(total - 1) > 0.01 + {{ float_noise() }}
union all
select
    {{ problem(
        "'has no vehicle mix, so its miles would give no exhaust: '
            || 'add rows for it, or rows without an area, to vehicle_mix'",
        table='vehicle_miles', row_id='traffic.row_id', inventory='traffic.inventory', key="'area=' || traffic.area",
    ) }}
from traffic
left join mixed_areas on traffic.inventory = mixed_areas.inventory and traffic.area = mixed_areas.area
-- An inventory of road dust alone has road types and needs no mix.
where
    mixed_areas.area is null
    and (traffic.network_miles_per_day is null or traffic.inventory in (select mixes.inventory from mixes))
union all
select
    {{ problem(
        "'cannot be split by road type: its rows of road_type_miles add up to zero'",
        table='vehicle_miles', row_id='row_id', key="'area=' || area",
    ) }}
from traffic
where network_miles_per_day = 0
{%- for table in ['vehicle_mix', 'road_type_miles'] %}
union all
select
    {{ problem(
        "'has no traffic to split: vehicle_miles has no row' || coalesce(' for ' || given.area, '')",
        table=table, row_id='min(given.row_id)', inventory='given.inventory', key="'area=' || given.area",
    ) }}
from {{ ref('input_' ~ table) }} as given
left join traffic on given.inventory = traffic.inventory and coalesce(given.area = traffic.area, true)
where traffic.area is null and given.inventory = given.defined_in
group by given.inventory, given.area
{%- endfor %}
union all
select
    {{ problem(
        "'its days are in both ' || min(unit) || ' and ' || max(unit) || ': give them one unit'",
        table='daily_emissions', row_id='min(row_id)', column='unit',
        key="'source=' || source || ', area=' || area || ', pollutant=' || pollutant",
    ) }}
from {{ ref('input_daily_emissions') }}
group by inventory, source, area, pollutant
having min(unit) <> max(unit)
