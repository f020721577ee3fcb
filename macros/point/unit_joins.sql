{# Joins, as `alias`, the multiplier from one simple unit to another. It is null where they measure different things. #}
{% macro join_conversion(alias, inventory, from_unit, to_unit) -%}
left join {{ ref('dim_unit_conversions') }} as {{ alias }}
        on
            {{ inventory }} = {{ alias }}.inventory
            and {{ from_unit }} = {{ alias }}.from_unit
            and {{ to_unit }} = {{ alias }}.to_unit
{%- endmacro %}

{# The two halves of a unit such as lb/ton. #}
{% macro unit_above(unit) -%} split_part({{ unit }}, '/', 1) {%- endmacro %}

{% macro unit_below(unit) -%} split_part({{ unit }}, '/', 2) {%- endmacro %}
