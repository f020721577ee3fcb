{#
    The sites to inspect for a given error: (z x standard deviation / error)^2, to the nearest site.
    It gives Table D-1 of EPA-452/R-92-010, Guidelines for Estimating and Applying Rule Effectiveness (1992).
#}
{% macro sample_size(z_score, std_dev_pct, error_pct) -%}
    cast(floor(power({{ z_score }} * {{ std_dev_pct }} / nullif({{ error_pct }}, 0), 2) + 0.5e0) as bigint)
{%- endmacro %}

{# The standard deviation, in percent, of scores that are each 0 or 1. #}
{% macro score_std_dev_pct(pass_rate) -%}
    100 * sqrt(greatest({{ pass_rate }} * (1 - {{ pass_rate }}), 0))
{%- endmacro %}
