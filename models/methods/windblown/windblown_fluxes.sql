{%- set states = ['stable', 'disturbed'] %}

with exposures as (
    select * from {{ ref('windblown_lands') }}
    qualify row_number() over (partition by exposure_id order by row_id) = 1
),

hours as (
    select
        potential.*,
        weather.date,
        weather.hour,
        weather.month,
        weather.measured_hours_so_far,
        exposures.stable_reservoir_hours,
        exposures.disturbed_reservoir_hours,
        exposures.recharge_hours,
        wet.soil is not null as is_wet,
        coalesce(events.curve_fraction, 1) as curve_fraction
    from {{ ref('windblown_potential') }} as potential
    inner join exposures on potential.exposure_id = exposures.exposure_id
    inner join {{ ref('windblown_weather') }} as weather
        on {{ same_station('exposures', 'weather') }} and potential.hour_number = weather.hour_number
    left join {{ ref('wind_event_hours') }} as events
        on
            {{ same_station('exposures', 'events') }}
            and potential.hour_number = events.hour_number
            and exposures.uses_adjustment_curve
    left join {{ ref('windblown_wet_spells') }} as wet
        on
            {{ same_station('exposures', 'wet') }}
            and exposures.soil = wet.soil
            and potential.hour_number between wet.first_hour_number and wet.last_hour_number
    -- Wet spells overlap.
    qualify row_number() over (partition by potential.exposure_id, potential.hour_number order by wet.soil) = 1
),

by_state as (
    {%- for state in states %}
    select
        exposure_id,
        date,
        hour,
        month,
        measured_hours_so_far,
        is_wet,
        curve_fraction,
        recharge_hours,
        '{{ state }}' as state,
        {{ state }}_reservoir_hours as reservoir_hours,
        {{ state }}_lbs_per_acre as lbs_per_acre
    from hours
    where {{ state }}_lbs_per_acre > 0
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- A reservoir is full again after a lull of recharge_hours. Wet hours draw nothing from it, so they are set apart.
lulls as (
    select
        *,
        measured_hours_so_far - 1 - lag(measured_hours_so_far) over (
            partition by exposure_id, state, is_wet order by measured_hours_so_far
        ) as lull_hours
    from by_state
),

refills as (
    select
        *,
        sum(case when lull_hours >= recharge_hours then 1 else 0 end) over (
            partition by exposure_id, state, is_wet order by measured_hours_so_far
        ) as refill
    from lulls
),

drawn as (
    select
        *,
        not is_wet and coalesce(row_number() over (
            partition by exposure_id, state, is_wet, refill order by measured_hours_so_far
        ) <= reservoir_hours, true) as is_emitting
    from refills
)

select
    exposure_id,
    date,
    hour,
    month,
    is_wet,
    {%- for state in states %}
    sum(
        case when state = '{{ state }}' and is_emitting then lbs_per_acre * curve_fraction else 0 end
    ) as {{ state }}_lbs_per_acre{{ ',' if not loop.last }}
    {%- endfor %}
from drawn
group by exposure_id, date, hour, month, is_wet
