{# A source's tons are the product of these. #}
{% macro change_multipliers() %}
    {{ return(['activity', 'factor', 'control', 'allocation']) }}
{% endmacro %}

{% macro change_parts() %}
    {{ return(change_multipliers() + ['unsplit', 'new_source', 'removed_source']) }}
{% endmacro %}

{# The sum of a change, or exactly 0 where it is only the last bits of the tons that it comes from. #}
{% macro net_change(tons) -%}
    case when abs(sum({{ tons }})) > 1e-13 * sum(base_tons_per_year + tons_per_year) then sum({{ tons }}) else 0 end
{%- endmacro %}

{#
    One multiplier's part of the change in a product: its change times the mean of the others' product, as all move
    evenly from their base values (Sun 1998, Energy Economics 20, which equals the Shapley value).
    That product is a cubic, so Simpson's rule gives its mean exactly.
#}
{% macro part_of_change(name) -%}
    {%- set others = change_multipliers() | reject('eq', name) | list -%}
    ({{ name }} - base_{{ name }}) * (
        base_{{ others | join(' * base_') }}
        + 4{% for other in others %} * ((base_{{ other }} + {{ other }}) / 2){% endfor %}
        + {{ others | join(' * ') }}
    ) / 6
{%- endmacro %}
