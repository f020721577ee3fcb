select
    weeks.*,
    seasons.season,
    seasons.days_in_season,
    weeks.tons * {{ weight_of_days('weeks', 'seasons', 'season') }}
    / nullif({{ weight_of_days('weeks', 'seasons', 'month') }}, 0)
    / seasons.days_in_season as tons_per_day
from {{ ref('dim_season_months') }} as seasons
inner join {{ ref('ledger_weeks') }} as weeks on seasons.inventory = weeks.inventory and seasons.month = weeks.month
