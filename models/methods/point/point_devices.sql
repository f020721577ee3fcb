select
    inventory,
    source,
    pollutant,
    count(*) as device_count,
    max(capture_pct) as capture_pct,
    100 * (1 - {{ product('1 - efficiency_pct / 100') }}) as efficiency_pct,
    min_by(row_id, position) as row_id
from {{ ref('input_control_devices') }}
group by inventory, source, pollutant
