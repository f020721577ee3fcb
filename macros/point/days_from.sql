{# The days from one date to another, counting both. #}
{% macro days_from(first_day, last_day) -%}
    (date_diff('day', {{ first_day }}, {{ last_day }}) + 1)
{%- endmacro %}
