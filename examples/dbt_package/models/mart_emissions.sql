-- This project's own model may share a name with one of airledger's.
select
    area,
    pollutant,
    sum(tons_per_year) as tons_per_year
from {{ ref('airledger', 'mart_emissions') }}
group by area, pollutant
