{#
    Agricultural tilling: EF = k x 4.8 x s^0.6 lb per acre-pass, with silt s as a percentage (32, not 0.32).
    From the former AP-42 section on agricultural tilling, and still the equation of EPA's national inventory.
#}
{% macro tilling_lbs_per_acre_pass(size_multiplier, silt_pct) -%}
    {{ size_multiplier }} * 4.8e0 * power(case when {{ silt_pct }} >= 0 then {{ silt_pct }} end, 0.6e0)
{%- endmacro %}
