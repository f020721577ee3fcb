{# A table with an optional area, for each area with traffic: its own rows if it has any, else those without one. #}
{% macro rows_for_traffic_areas(rows) -%}
    select
        areas.area as traffic_area,
        given.*
    from {{ ref('input_vehicle_miles') }} as areas
    left join (select distinct inventory, area from {{ rows }}) as own
        on areas.inventory = own.inventory and areas.area = own.area
    inner join {{ rows }} as given
        on areas.inventory = given.inventory and coalesce(own.area, '') = coalesce(given.area, '')
{%- endmacro %}
