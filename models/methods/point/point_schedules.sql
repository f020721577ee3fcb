select
    inventory,
    source,
    days_per_week,
    hours_per_day,
    start_hour,
    row_id
from {{ ref('input_processes') }}
where coalesce(days_per_week, hours_per_day) is not null
