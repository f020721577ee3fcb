with exposures as (
    select * from {{ ref('windblown_lands') }}
    qualify row_number() over (partition by exposure_id order by row_id) = 1
),

histograms as (
    select
        *,
        (five_minute_from_mph + five_minute_to_mph) / 2 as midpoint_mph,
        1e0 * periods / nullif(sum(periods) over (partition by inventory, station, hourly_from_mph), 0) as share,
        hourly_from_mph = max(hourly_from_mph) over (partition by inventory, station) as is_top_bin
    from {{ ref('input_wind_histograms') }}
),

-- An hour is one wind at its mean speed, or else a share of the hour at each five-minute bin's midpoint.
winds as (
    select
        inventory,
        station,
        hour_number,
        'hourly' as wind_basis,
        wind_mph,
        1e0 as share,
        cast(null as double) as stable_flux_ratio
    from {{ ref('windblown_weather') }}
    where wind_mph > 0
    union all
    select
        weather.inventory,
        weather.station,
        weather.hour_number,
        'binned' as wind_basis,
        histograms.midpoint_mph as wind_mph,
        histograms.share,
        histograms.stable_flux_ratio
    from {{ ref('windblown_weather') }} as weather
    inner join histograms
        on
            {{ same_station('weather', 'histograms') }}
            and weather.wind_mph > histograms.hourly_from_mph
            and (weather.wind_mph <= histograms.hourly_to_mph or histograms.is_top_bin)
),

stresses as (
    select
        exposures.exposure_id,
        winds.hour_number,
        winds.share,
        exposures.flux_coefficient,
        exposures.flux_exponent,
        exposures.stable_threshold_m_per_s,
        exposures.disturbed_threshold_m_per_s,
        coalesce(winds.stable_flux_ratio, exposures.stable_flux_ratio, 1) as stable_flux_ratio,
        winds.wind_mph > exposures.high_wind_mph as is_high_wind,
        {{ friction_velocity_m_per_s('winds.wind_mph', 'exposures.wind_height_m', 'exposures.roughness_cm') }}
            as friction_velocity_m_per_s
    from exposures
    inner join winds on {{ same_station('exposures', 'winds') }} and exposures.wind_basis = winds.wind_basis
),

erosive as (
    select
        *,
        share * {{ dust_flux_lbs_per_acre_hour('friction_velocity_m_per_s', 'flux_coefficient', 'flux_exponent') }}
            as lbs_per_acre
    from stresses
    where
        friction_velocity_m_per_s > 0
        and coalesce(friction_velocity_m_per_s > disturbed_threshold_m_per_s, is_high_wind)
)

select
    exposure_id,
    hour_number,
    sum(lbs_per_acre) as disturbed_lbs_per_acre,
    sum(
        case when friction_velocity_m_per_s <= stable_threshold_m_per_s then 0 else lbs_per_acre * stable_flux_ratio end
    ) as stable_lbs_per_acre
from erosive
group by exposure_id, hour_number
