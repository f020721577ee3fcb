{#
    One end of the score interval for a proportion. It stays within 0 and 1, and has width even when all sites pass.
    `side` is '-' or '+'. Wilson (1927), Journal of the American Statistical Association 22, 209-212.
#}
{% macro wilson_bound(side, proportion, size, z_score) -%}
    (
        {{ proportion }} + power({{ z_score }}, 2) / (2 * {{ size }})
        {{ side }} {{ z_score }} * sqrt(
            {{ proportion }} * (1 - {{ proportion }}) / {{ size }} + power({{ z_score }} / (2 * {{ size }}), 2)
        )
    ) / (1 + power({{ z_score }}, 2) / {{ size }})
{%- endmacro %}
