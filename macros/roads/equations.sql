{#
    The published road dust equations, for a dry road. Arguments are SQL expressions. `k` and `c` come from
    road_constants and set the result's unit. Percentages enter as 11.9, not 0.119. An impossible input gives null.
#}

{# AP-42 13.2.2 (November 2006), equation 1b: E = k (s/12) (S/30)^0.5 / (M/0.5)^0.2 - C #}
{% macro unpaved_public_factor(k, c, silt_pct, speed_mph, moisture_pct) -%}
    {{ not_below_zero(
        k ~ ' * (' ~ silt_pct ~ ' / 12e0) * ' ~ ratio_power(speed_mph, 30, 0.5)
        ~ ' / nullif(' ~ ratio_power(moisture_pct, 0.5, 0.2) ~ ', 0) - ' ~ c
    ) }}
{%- endmacro %}

{# AP-42 13.2.2 (November 2006), equation 1a: E = k (s/12)^0.9 (W/3)^0.45 #}
{% macro unpaved_industrial_factor(k, silt_pct, weight_tons) -%}
    ({{ k }} * {{ ratio_power(silt_pct, 12, 0.9) }} * {{ ratio_power(weight_tons, 3, 0.45) }})
{%- endmacro %}

{# AP-42 (1985), as equation 2-1 of Unpaved Road Emission Impact: E = k 5.9 (s/12) (S/30) (W/3)^0.7 (w/4)^0.5 lb/mile #}
{% macro unpaved_1985_factor(k, silt_pct, speed_mph, weight_tons, wheels) -%}
    (
        {{ k }} * 5.9e0 * ({{ silt_pct }} / 12e0) * ({{ speed_mph }} / 30e0)
        * {{ ratio_power(weight_tons, 3, 0.7) }} * {{ ratio_power(wheels, 4, 0.5) }}
    )
{%- endmacro %}

{# Unpaved Road Emission Impact (1991), equations 4-1 and 4-2: E = k (S/45)^b #}
{% macro unpaved_speed_factor(k, speed_exponent, speed_mph) -%}
    ({{ k }} * {{ ratio_power(speed_mph, speed_factor_reference_mph(), speed_exponent) }})
{%- endmacro %}

{% macro speed_factor_reference_mph() -%} 45 {%- endmacro %}

{# AP-42 13.2.1 (November 2006), equation 1: E = k (sL/2)^0.65 (W/3)^1.5 - C #}
{% macro paved_2006_factor(k, c, silt_loading_g_per_m2, weight_tons) -%}
    {{ not_below_zero(
        k ~ ' * ' ~ ratio_power(silt_loading_g_per_m2, 2, 0.65) ~ ' * ' ~ ratio_power(weight_tons, 3, 1.5) ~ ' - ' ~ c
    ) }}
{%- endmacro %}

{# AP-42 13.2.1 (January 2011), equation 1: E = k sL^0.91 W^1.02 #}
{% macro paved_2011_factor(k, silt_loading_g_per_m2, weight_tons) -%}
    ({{ k }} * {{ ratio_power(silt_loading_g_per_m2, 1, 0.91) }} * {{ ratio_power(weight_tons, 1, 1.02) }})
{%- endmacro %}

{# AP-42 13.2.2, equation 2: (365 - P) / 365 #}
{% macro unpaved_rain_multiplier(wet_days) -%}
    (1 - {{ wet_days }} / 365e0)
{%- endmacro %}

{# AP-42 13.2.1, equation 2: 1 - P / 4N, with N = 365 #}
{% macro paved_rain_multiplier(wet_days) -%}
    (1 - {{ wet_days }} / (4 * 365e0))
{%- endmacro %}

{% macro ratio_power(number, reference, exponent) -%}
    power(
        case when {{ number }} >= 0 then {{ number }} / cast({{ reference }} as double) end,
        cast({{ exponent }} as double)
    )
{%- endmacro %}

{# greatest() would turn a missing input into zero. #}
{% macro not_below_zero(number) -%}
    case when {{ number }} < 0 then 0e0 else {{ number }} end
{%- endmacro %}
