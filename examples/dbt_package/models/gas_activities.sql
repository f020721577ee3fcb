select
    inventory,
    'gas_furnaces' as source,
    area,
    sum(sold_mmcf) as amount,
    'MMCF' as unit
from {{ ref('utility_sales') }}
group by inventory, area
