{% macro same_process_and_pollutant(left, right) -%}
    {{ left }}.inventory = {{ right }}.inventory
    and {{ left }}.source = {{ right }}.source
    and {{ left }}.pollutant = {{ right }}.pollutant
{%- endmacro %}
