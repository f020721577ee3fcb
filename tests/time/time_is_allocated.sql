-- A method may have no months for a source that emits nothing.
with needed as (
    select matches.profile_id
    from {{ ref('ledger_month_profiles') }} as profiles
    inner join {{ ref('ledger_profile_matches') }} as matches on profiles.profile_id = matches.profile_id
    inner join {{ ref('ledger_postings') }} as postings
        on matches.subject_id = postings.series_id and matches.place_id in (0, postings.zone_id)
    where
        profiles.input_table is null
        and not coalesce(profiles.total_weight > 0, false)
        and matches.profile_kind = 'month'
        and matches.is_chosen
        and postings.tons_per_year > 0
)

select
    {{ problem(
        "'has months of its own that are all zero or unknown, so its emissions would have no time to fall in'",
        table='sources.input_table', row_id='sources.row_id', inventory='sources.inventory',
        key="concat_ws(', ', 'source=' || profiles.source, 'area=' || profiles.area)",
    ) }}
from {{ ref('ledger_month_profiles') }} as profiles
inner join {{ ref('dim_sources') }} as sources
    on profiles.inventory = sources.inventory and profiles.source = sources.source
where profiles.profile_id in (select profile_id from needed)
union all
select
    {{ problem(
        "'has no day in ' || cast(inventories.year as varchar)",
        table='seasons', row_id='seasons.row_id', inventory='seasons.inventory', key="'season=' || seasons.season",
    ) }}
from {{ ref('input_seasons') }} as seasons
inner join {{ ref('dim_inventories') }} as inventories on seasons.inventory = inventories.inventory
left join {{ ref('dim_season_months') }} as months
    on seasons.inventory = months.inventory and seasons.season = months.season
where months.season is null and inventories.year is not null
