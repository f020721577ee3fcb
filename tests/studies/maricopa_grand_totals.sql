{{ config(enabled=var('airledger_studies', project_name == 'airledger')) }}

-- The twenty grand totals of the 2005 Periodic Emissions Inventory for PM10, Tables 1.6-10 and 1.6-11, hold to
-- 0.05% whatever explains their parts. SOx holds to 0.3%, because its factors are printed too short.
-- A user's edited copy of the study, where differences only warn, is not held to this.
with inventories as (
    select inventory from {{ ref('dim_inventories') }}
    where inventory = 'maricopa_2005' and on_difference = 'fail'
),

totals as (
    select figures.* from {{ ref('mart_reconciliation') }} as figures
    inner join inventories on figures.inventory = inventories.inventory
    where figures.level = 'total'
)

select
    {{ problem(
        "'is computed as ' || coalesce(" ~ shown('computed') ~ ", 'nothing')", table='published_figures',
        key="concat_ws(', ', area, pollutant, measure)", found='published',
    ) }}
from totals
where not coalesce(abs(difference) <= published * case when pollutant = 'SOX' then 0.003e0 else 0.0005e0 end, false)
union all
select {{ problem("'does not have all twenty grand totals'", table='published_figures') }}
from inventories
where (select count(*) from totals) <> 20
