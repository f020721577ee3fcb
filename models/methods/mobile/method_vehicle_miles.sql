with mix as (
    {{ rows_for_traffic_areas(ref('input_vehicle_mix')) }}
),

-- A printed mix misses 1 by its rounding. Dividing by its sum keeps every mile.
classes as (
    select
        *,
        sum(miles_fraction) over (partition by inventory, traffic_area) as mix_total
    from mix
)

select
    traffic.inventory,
    sources.source,
    traffic.area,
    classes.vehicle_class,
    traffic.stated_miles_per_day,
    traffic.counted_miles_per_day,
    traffic.modeled_miles_per_day,
    traffic.miles_per_day as area_miles_per_day,
    classes.miles_fraction,
    classes.mix_total,
    traffic.miles_per_day * classes.miles_fraction / nullif(classes.mix_total, 0) as activity,
    'mile/day' as activity_unit,
    traffic.row_id,
    classes.row_id as mix_row_id
from {{ ref('traffic_by_area') }} as traffic
inner join classes on traffic.inventory = classes.inventory and traffic.area = classes.traffic_area
inner join {{ ref('input_sources') }} as sources
    on classes.inventory = sources.inventory and classes.vehicle_class = sources.source_type
