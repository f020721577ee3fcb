select
    inventory,
    station,
    period,
    area,
    base_inventory,
    design_ug_m3,
    background_ug_m3,
    standard_ug_m3,
    needed_reduction_pct,
    reduction_pct,
    projected_ug_m3,
    meets_standard
from {{ ref('planning_rollbacks') }}
