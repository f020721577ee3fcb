with stays as (
    select
        inventory,
        facility,
        area,
        sum({{ days_from('first_date', 'last_date') }}) as days_in_area,
        min(row_id) as row_id
    from {{ ref('input_portable_stays') }}
    group by inventory, facility, area
),

portable as (
    select
        *,
        sum(days_in_area) over (partition by inventory, facility) as operating_days
    from stays
)

select
    processes.inventory,
    processes.source,
    processes.facility,
    coalesce(portable.area, facilities.area) as area,
    processes.throughput,
    processes.throughput_unit,
    processes.is_confidential,
    processes.balance,
    coalesce(processes.rule, facilities.rule) as rule,
    cast(portable.days_in_area as double) as days_in_area,
    cast(portable.operating_days as double) as operating_days,
    coalesce(portable.days_in_area / nullif(portable.operating_days, 0), 1e0) as area_share,
    coalesce(
        portable.days_in_area,
        processes.days_per_week * coalesce(processes.weeks_per_year, inventories.days_in_year / 7e0)
    ) as days_per_year,
    portable.row_id as stay_row_id,
    processes.row_id
from {{ ref('input_processes') }} as processes
inner join {{ ref('input_facilities') }} as facilities
    on processes.inventory = facilities.inventory and processes.facility = facilities.facility
inner join {{ ref('dim_inventories') }} as inventories on processes.inventory = inventories.inventory
left join portable on processes.inventory = portable.inventory and processes.facility = portable.facility
where portable.facility is null or portable.area is not null
