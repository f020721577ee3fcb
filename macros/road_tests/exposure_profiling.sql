{# Exposure profiling, as in Unpaved Road Emission Impact (1991), Appendix B. Arguments are SQL expressions. #}

{# C = 1000 m / (Q t) ug/m3 #}
{% macro sampled_concentration(mass_mg, flow_m3_per_min, duration_min) -%}
    (1e3 * {{ mass_mg }} / nullif({{ flow_m3_per_min }} * {{ duration_min }}, 0))
{%- endmacro %}

{# The logarithmic wind profile through two anemometers. #}
{% macro logarithmic_wind(height, lower_height, lower_wind, upper_height, upper_wind) -%}
    (
        {{ lower_wind }} + ({{ upper_wind }} - {{ lower_wind }})
        * ({{ log_of(height) }} - {{ log_of(lower_height) }})
        / nullif({{ log_of(upper_height) }} - {{ log_of(lower_height) }}, 0)
    )
{%- endmacro %}

{# IFR = Q / (a U), with U in m/min #}
{% macro isokinetic_ratio(flow_m3_per_min, intake_area_m2, wind_m_per_s) -%}
    ({{ flow_m3_per_min }} / nullif({{ intake_area_m2 }} * {{ wind_m_per_s }} * 60, 0))
{%- endmacro %}

{# E = 1e-7 C U t mg/cm2, with t in seconds #}
{% macro exposure(net_ug_m3, wind_m_per_s, duration_min) -%}
    (1e-7 * {{ net_ug_m3 }} * {{ wind_m_per_s }} * {{ duration_min }} * 60)
{%- endmacro %}

{# e = 1e4 A / N g/km #}
{% macro profiled_factor(integrated_exposure, passes) -%}
    (1e4 * {{ integrated_exposure }} / nullif({{ passes }}, 0))
{%- endmacro %}
