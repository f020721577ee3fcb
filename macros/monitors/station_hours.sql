{% macro m_per_s_in_mph() -%} 0.44704e0 {%- endmacro %}

{# An hour as one integer, so that consecutive hours differ by one across midnight. `hour` runs 1 to 24. #}
{% macro hour_number(date, hour) -%}
    (date_diff('day', make_date(2000, 1, 1), {{ date }}) * 24 + {{ hour }})
{%- endmacro %}

{# Joins two relations on their station. #}
{% macro same_station(left, right) -%}
    {{ left }}.inventory = {{ right }}.inventory and {{ left }}.station = {{ right }}.station
{%- endmacro %}

{# Of rows that are some of a station's hours, those in one unbroken run share this value. #}
{% macro run_of_hours() -%}
    hour_number - row_number() over (partition by inventory, station order by hour_number)
{%- endmacro %}

{# The share of a period that must have readings: 40 CFR 50, Appendix K. #}
{% macro least_completeness() -%} 0.75e0 {%- endmacro %}

{# A 24-hour mean is rounded before it is compared, so 154 meets 150 and 155 does not (the same appendix). #}
{% macro exceeds_daily_standard(mean, stations) -%}
    floor({{ mean }} / nullif({{ stations }}.daily_rounding_ug_m3, 0) + 0.5e0 + {{ float_noise() }})
    * {{ stations }}.daily_rounding_ug_m3 > {{ stations }}.daily_standard_ug_m3
{%- endmacro %}
