select
    inventory,
    study,
    z_score,
    deviation_pct,
    sample_error_pct,
    sites_needed
from {{ ref('sample_sizes') }}
