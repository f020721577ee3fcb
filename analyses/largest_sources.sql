-- Which ten categories emit the most of each pollutant in each area?
select
    inventory,
    area,
    pollutant,
    category,
    tons_per_year,
    100 * tons_per_year / nullif(sum(tons_per_year) over (partition by inventory, area, pollutant), 0) as share_pct,
    rank() over (partition by inventory, area, pollutant order by tons_per_year desc) as place
from {{ ref('mart_emissions') }}
qualify place <= 10
order by inventory, area, pollutant, place
