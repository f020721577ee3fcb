-- Land that never erodes still needs months to put its zero in.
select
    inventory,
    source,
    area,
    cast(null as varchar) as pollutant,
    month,
    case when sum(lbs_per_acre) over (partition by inventory, source, area) > 0 then lbs_per_acre else 1 end as weight,
    row_id
from {{ ref('windblown_land_months') }}
