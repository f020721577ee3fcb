-- Whatever is counted elsewhere enters here, as one branch of `deductions`.
with deductions as (
    select
        inventory,
        balance,
        area,
        counted_in,
        amount,
        unit,
        'deductions' as input_table,
        row_id
    from {{ ref('input_deductions') }}
),

place_zones as (
    select * from {{ ref('dim_place_zones') }}
),

containers as (
    select
        parts.inventory,
        parts.place as part,
        wholes.place as whole
    from (select distinct inventory, area from deductions) as named
    inner join place_zones as parts on named.inventory = parts.inventory and named.area = parts.place
    inner join place_zones as wholes on parts.zone_id = wholes.zone_id
    group by parts.inventory, parts.place, wholes.place
    having count(*) = min(parts.zone_count)
),

totals as (
    select
        totals.*,
        containers.part
    from {{ ref('balance_totals') }} as totals
    inner join containers on totals.inventory = containers.inventory and totals.area = containers.whole
)

select
    deductions.*,
    totals.area as total_area,
    totals.unit as total_unit,
    deductions.amount * conversions.multiplier as deducted_amount
from deductions
left join totals
    on deductions.inventory = totals.inventory and deductions.balance = totals.balance and deductions.area = totals.part
left join {{ ref('dim_unit_conversions') }} as conversions
    on
        deductions.inventory = conversions.inventory
        and deductions.unit = conversions.from_unit
        and totals.unit = conversions.to_unit
