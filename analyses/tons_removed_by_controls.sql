-- How much do the stated controls remove from each category?
select
    inventory,
    area,
    pollutant,
    category,
    uncontrolled_tons_per_year - tons_per_year as removed_tons_per_year,
    100 * (1 - tons_per_year / uncontrolled_tons_per_year) as removed_pct
from {{ ref('mart_emissions') }}
where uncontrolled_tons_per_year > tons_per_year * (1 + {{ float_noise() }})
order by inventory asc, area asc, pollutant asc, removed_tons_per_year desc
