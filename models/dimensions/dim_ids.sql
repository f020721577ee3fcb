with ids as (
    select
        inventory,
        'area' as kind,
        place as id
    from {{ ref('dim_places') }}
    union all
    select
        inventory,
        'source' as kind,
        source as id
    from {{ ref('dim_sources') }}
    union all
    select
        referring.inventory,
        'inventory' as kind,
        referred.inventory as id
    from {{ ref('dim_inventories') }} as referring
    inner join {{ ref('dim_inventories') }} as referred
        on referred.inventory in (referring.inventory, referring.base_inventory)
    union all
    -- All of an inventory's units as one text, /g/kg//, in which the parts of a compound unit are looked up.
    select
        inventory,
        'unit list' as kind,
        '/' || string_agg(unit, '/' order by unit) || '//' as id
    from {{ ref('input_units') }}
    where inventory in (select listed.inventory from {{ ref('dim_inventories') }} as listed)
    group by inventory
    {{ defined_ids() }}
)

select distinct
    inventory,
    kind,
    id
from ids
