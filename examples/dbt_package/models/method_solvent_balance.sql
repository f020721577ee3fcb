select
    inventory,
    source,
    area,
    bought_gal,
    recovered_gal,
    bought_gal - recovered_gal as activity,
    'gal' as activity_unit,
    'VOC' as pollutant,
    voc_lbs_per_gal as factor,
    'lb/gal' as factor_unit,
    citation
from {{ ref('solvent_purchases') }}
