{#
    The most pollutant that a material can hold: 14 lb in a gallon.
    2005 Periodic Emissions Inventory for PM10, Appendix 2.1, Evaporative Process Form.
#}
{% macro most_lbs_per_gallon() -%} 14 {%- endmacro %}
