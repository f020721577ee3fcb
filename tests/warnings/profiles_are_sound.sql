{%- set tables = {
    'monthly_profiles': (ref('input_monthly_profiles'), month_names()),
    'weekly_profiles': (ref('input_weekly_profiles'), day_names()),
    'hourly_profiles': (ref('input_hourly_profiles'), hour_names()),
} %}

with given as (
    {%- for table, (rows, weights) in tables.items() %}
    select
        '{{ table }}' as input_table,
        inventory,
        row_id,
        {{ row_key(input_declaration(table), 'profiles') if execute }} as row_key,
        {{ weights | join(' + ') }} as total,
        case weight_type when 'share' then 1 when 'share_pct' then 100 end as whole
    from {{ rows }} as profiles
    where inventory = defined_in
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

reaching as (
    select
        inventory,
        input_table,
        row_id
    from {{ ref('ledger_profile_matches') }}
    where place_id = 0
    union
    select
        matches.inventory,
        matches.input_table,
        matches.row_id
    from {{ ref('ledger_profile_matches') }} as matches
    inner join {{ ref('ledger_all_series') }} as series on matches.subject_id = series.series_id
    inner join {{ ref('ledger_postings') }} as postings
        on series.estimated_series_id = postings.series_id and matches.place_id = postings.zone_id
    where matches.area is not null
)

select
    {{ problem(
        "'has shares that sum to ' || " ~ shown('total') ~ " || ', not ' || cast(whole as varchar) || '; they are rescaled'",
        table='input_table', row_id='row_id', key='row_key',
    ) }}
from given
where total > 0 and abs(total / whole - 1) > 0.001e0 + {{ float_noise() }}
union all
select
    {{ problem(
        "'matches no estimate, so it has no effect'",
        table='given.input_table', row_id='given.row_id', inventory='given.inventory', key='given.row_key',
    ) }}
from given
left join reaching
    on given.inventory = reaching.inventory and given.input_table = reaching.input_table and given.row_id = reaching.row_id
where reaching.row_id is null
