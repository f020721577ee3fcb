with runs as (
    select
        runs.*,
        case
            when runs.basis = 'reported'
                then case when runs.mast_height_m is not null then 'has both a factor and samplers: keep one' end
            when runs.mast_height_m is null then 'has no factor, and no rows in road_test_samplers to compute one from'
            when runs.duration_min is null or runs.passes is null
                then 'cannot be profiled: its period needs duration_min and vehicle_passes'
            when runs.least_wind_m_per_s is null
                then 'cannot be profiled: its period needs the wind and the height of two anemometers'
            when runs.least_wind_m_per_s <= 0
                then 'cannot be profiled: the two anemometers imply no wind at one of its samplers'
            when runs.plume_top_m is null
                then
                    'needs a plume_top_m of at least ' || {{ shown('runs.mast_height_m') }}
                    || ', the height of its top sampler; without one the concentration must fall between the top two'
        end as cause
    from {{ ref('road_test_factors') }} as runs
),

passes as (
    select * from {{ ref('input_scamper_passes') }}
)

select {{ problem('cause', table='road_test_runs', row_id='row_id', key="'test_run=' || test_run") }}
from runs
where cause is not null
union all
select
    {{ problem(
        "'cannot be predicted: its period needs duration_min and vehicle_passes, and road_constants needs '
        || 'a near_field_multiplier for unpaved_speed and ' || pollutant",
        table='road_test_concentrations', row_id='row_id', key="'test_period=' || observation",
    ) }}
from {{ ref('road_test_predictions') }}
where equation = 'near_field' and predicted is null
union all
select
    {{ problem(
        "'shares seconds with circuit ' || cast(earlier.circuit as varchar) || ' of ' || earlier.segment",
        table='scamper_passes', row_id='later.row_id', inventory='later.inventory', column='first_second',
        key="'survey=' || later.survey || ', segment=' || later.segment", found='later.first_second',
    ) }}
from passes as later
inner join passes as earlier
    on
        later.inventory = earlier.inventory
        and later.survey = earlier.survey
        and later.row_id > earlier.row_id
        and later.first_second <= earlier.last_second
        and later.last_second >= earlier.first_second
