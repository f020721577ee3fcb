{# Unpaved Road Emission Impact (1991), equations 4-3 and 4-4: D = (Xd - Xu) T / (N e) #}
{% macro dilution_factor(net_ug_m3, duration_min, passes, factor_lbs_per_mile) -%}
    ({{ net_ug_m3 }} * {{ duration_min }} / nullif({{ passes }} * {{ factor_lbs_per_mile }}, 0))
{%- endmacro %}
