-- How does each planning area compare with the counties that it takes in part or all of?
-- Above 100%, the area reaches beyond the listed counties.
with emissions as (
    select * from {{ ref('mart_emissions') }}
),

counties as (
    select distinct
        inventory,
        area,
        county
    from {{ ref('mart_area_zones') }}
)

select
    planned.inventory,
    planned.area,
    planned.pollutant,
    planned.category,
    planned.tons_per_year,
    sum(whole.tons_per_year) as county_tons_per_year,
    100 * planned.tons_per_year / nullif(sum(whole.tons_per_year), 0) as share_pct
from emissions as planned
inner join counties on planned.inventory = counties.inventory and planned.area = counties.area
inner join emissions as whole
    on
        counties.inventory = whole.inventory
        and counties.county = whole.area
        and planned.category = whole.category
        and planned.pollutant = whole.pollutant
where planned.area_type = 'planning_area'
group by planned.inventory, planned.area, planned.pollutant, planned.category, planned.tons_per_year
order by planned.inventory asc, planned.area asc, planned.pollutant asc, planned.tons_per_year desc
