{# Identification of Emissions Sources for Pinal County, chapter 3, Table 7: ug/m3 at x metres, per g/s per mile. #}
{% macro dispersion_curve(form, a, b, c, x) -%}
    case
        when not {{ x }} > 0 then null
        when {{ form }} = 'linear_reciprocal' then {{ a }} + {{ b }} * {{ x }} + {{ c }} / {{ x }}
        when {{ form }} = 'hyperbola' then {{ a }} + {{ b }} / {{ x }} + {{ c }} / power({{ x }}, 2)
        when {{ form }} = 'hoerl' and {{ b }} > 0 then {{ a }} * power({{ b }}, {{ x }}) * power({{ x }}, {{ c }})
        when {{ form }} = 'log_normal' then {{ a }} * exp(power(ln({{ x }}) - {{ b }}, 2) / nullif({{ c }}, 0))
        when {{ form }} = 'cauchy' then 1 / nullif({{ a }} * power({{ x }} + {{ b }}, 2) + {{ c }}, 0)
    end
{%- endmacro %}

{# Unpaved Road Emission Impact, equations 4-6 and 4-7: X = m (S/45)^b N / T ug/m3, with T the minutes of a day. #}
{% macro near_field_concentration(multiplier, speed_exponent, speed_mph, vehicles_per_day) -%}
    ({{ unpaved_speed_factor(multiplier, speed_exponent, speed_mph) }} * {{ vehicles_per_day }} / 1440e0)
{%- endmacro %}
