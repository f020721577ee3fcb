select
    inventory,
    source,
    category,
    name,
    scc,
    source_type,
    facility,
    'processes' as input_table,
    row_id
from {{ ref('input_processes') }}
