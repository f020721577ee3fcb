-- Lands that meet the wind alike share an exposure_id, so that their hours are worked once.
select
    lands.*,
    dense_rank() over (
        order by
            lands.inventory, lands.station, lands.surface, lands.soil, lands.wind_basis, lands.uses_adjustment_curve
    ) as exposure_id,
    stations.wind_height_m,
    stations.high_wind_mph,
    stations.weather_year,
    stations.row_id as station_row_id,
    surfaces.roughness_cm,
    surfaces.stable_threshold_m_per_s,
    surfaces.disturbed_threshold_m_per_s,
    surfaces.stable_flux_ratio,
    surfaces.stable_reservoir_hours,
    surfaces.disturbed_reservoir_hours,
    surfaces.recharge_hours,
    surfaces.row_id as surface_row_id,
    coalesce(soils.flux_coefficient, composite.flux_coefficient) as flux_coefficient,
    coalesce(soils.flux_exponent, composite.flux_exponent) as flux_exponent,
    case when soils.flux_coefficient is null then composite.row_id else soils.row_id end as flux_row_id
from {{ ref('input_erodible_lands') }} as lands
left join {{ ref('station_settings') }} as stations on {{ same_station('lands', 'stations') }}
left join {{ ref('input_erodible_surfaces') }} as surfaces
    on lands.inventory = surfaces.inventory and lands.surface = surfaces.surface
left join {{ ref('input_erodible_soils') }} as soils on lands.inventory = soils.inventory and lands.soil = soils.soil
left join {{ ref('input_erodible_soils') }} as composite
    on lands.inventory = composite.inventory and composite.soil = 'composite'
