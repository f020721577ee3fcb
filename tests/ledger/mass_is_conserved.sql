{{ config(tags=['backstop']) }}

-- What went into the ledger came out of it, less what a divided area ceded to its zones' own estimates.
with posted as (
    select
        series_id,
        sum(activity * factor * zone_share) as amount,
        count(*) - count(tons_per_year + lbs_per_day) as blank_count
    from {{ ref('ledger_postings') }}
    group by series_id
),

kept as (
    select
        series_id,
        area_id,
        sum(zone_share) as share
    from {{ ref('ledger_zone_shares') }}
    group by series_id, area_id
),

ceded as (
    select
        estimates.series_id,
        sum(estimates.activity_x_factor * (1 - coalesce(kept.share, 0))) as amount
    from {{ ref('ledger_divided_estimates') }} as estimates
    left join kept on estimates.series_id = kept.series_id and estimates.area_id = kept.area_id
    where estimates.extent <> 'zone'
    group by estimates.series_id
)

select
    {{ problem(
        "'the ledger lost or doubled some of it'", table='series.input_table', row_id='series.row_id',
        inventory='series.inventory', key="'source=' || series.source || ', pollutant=' || series.pollutant",
    ) }}
from {{ ref('ledger_series') }} as series
left join posted on series.series_id = posted.series_id
left join ceded on series.series_id = ceded.series_id
where
    posted.blank_count > 0
    or abs(coalesce(posted.amount, 0) + coalesce(ceded.amount, 0) - series.total_activity_x_factor)
    > series.total_activity_x_factor * {{ float_noise() }}
