select
    entries.inventory,
    inventories.year,
    zones.place as zone,
    zones.county,
    entries.sector,
    entries.category,
    entries.source,
    entries.scc,
    entries.pollutant,
    {{ source_figures() }}
from {{ ref('ledger_workings') }} as entries
inner join {{ ref('dim_places') }} as zones on entries.zone_id = zones.place_id
inner join {{ ref('dim_inventories') }} as inventories on entries.inventory = inventories.inventory
group by all
