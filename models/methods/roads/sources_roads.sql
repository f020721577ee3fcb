select
    inventory,
    source,
    category,
    name,
    coalesce(scc, case surface when 'paved' then '2294000000' else '2296000000' end) as scc,
    cast(null as varchar) as source_type,
    cast(null as varchar) as facility,
    'roads' as input_table,
    row_id
from {{ ref('input_roads') }}
