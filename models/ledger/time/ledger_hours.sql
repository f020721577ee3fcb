{%- set kept = [
    'inventory', 'sector', 'category', 'source', 'source_id', 'scc', 'pollutant', 'basis', 'series_id', 'area_id', 'zone_id',
] %}

with days as (
    select
        {%- for name in kept %}
        weeks.{{ name }},
        {%- endfor %}
        listed.date,
        weeks.tons * {{ weight_at('listed.day_of_week', 'weeks', day_names()) }}
        / nullif({{ weight_of_days('weeks', 'listed', 'month') }}, 0) as day_tons,
        case listed.day_kind
            {%- for kind in day_kinds() %}
            when '{{ kind }}' then {{ matched_value(kind, 'profile_id') }}
            {%- endfor %}
        end as hour_profile_id
    from {{ ref('dim_listed_days') }} as listed
    inner join {{ ref('ledger_weeks') }} as weeks on listed.inventory = weeks.inventory and listed.month = weeks.month
    {%- for kind in day_kinds() %}
    {{ matched(chosen_profiles(kind), kind, 'weeks.series_id', 'weeks.zone_id') }}
    {%- endfor %}
)

select
    {%- for name in kept %}
    days.{{ name }},
    {%- endfor %}
    days.date,
    hours.hour,
    days.day_tons * {{ hour_share('hours.hour', 'profiles') }} * {{ lbs_per_ton() }} as lbs
from days
left join {{ ref('ledger_hour_profiles') }} as profiles on days.hour_profile_id = profiles.profile_id
cross join {{ numbers(24, 'hours', 'hour') }}
