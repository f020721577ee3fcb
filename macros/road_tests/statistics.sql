{# The natural logarithm; null for a number that has none. #}
{% macro log_of(number) -%}
    ln(case when {{ number }} > 0 then {{ number }} end)
{%- endmacro %}

{% macro geometric_mean(number) -%}
    exp(avg({{ log_of(number) }}))
{%- endmacro %}
