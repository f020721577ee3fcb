select
    inventory,
    source,
    area,
    amount as activity,
    unit as activity_unit,
    row_id
from {{ ref('input_activities') }}
