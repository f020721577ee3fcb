{#
    The most pollutant that a material can hold: 14 lb in a gallon, and its own mass.
    Maricopa County Air Quality Department, Instructions for Reporting 2005 Annual Air Pollution Emissions, Evaporative Process Form.
#}
{% macro most_lbs_per_gallon() -%} 14 {%- endmacro %}
