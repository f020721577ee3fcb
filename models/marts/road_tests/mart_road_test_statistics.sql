select
    inventory,
    test_series,
    equation,
    pollutant,
    observation_count,
    ratio_geometric_mean,
    ratio_geometric_sd,
    ratio_minimum,
    ratio_maximum,
    dilution_constant
from {{ ref('road_test_statistics') }}
