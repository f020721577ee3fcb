{%- set optional = optional_estimate_columns() %}

with factors as (
    select * from {{ ref('ledger_factor_matches') }}
    where is_chosen
),

areas_with_own_factors as (
    select distinct
        subject_id,
        place_id
    from factors
    where place_id > 0
),

with_own_factor as (
    {{ union_of_methods(has_factors=true) }}
)

select
    activities.source_id,
    activities.area_id,
    activities.is_zone,
    factors.pollutant,
    activities.method,
    activities.activity,
    activities.activity_unit,
    factors.factor,
    factors.unit as factor_unit,
    {%- for name in optional %}
    activities.{{ name }},
    {%- endfor %}
    activities.input_table,
    activities.row_id,
    factors.row_id as factor_row_id
from {{ ref('ledger_activities') }} as activities
left join areas_with_own_factors as own
    on activities.source_id = own.subject_id and activities.area_id = own.place_id
inner join factors
    on activities.source_id = factors.subject_id and coalesce(own.place_id, 0) = factors.place_id
union all
select
    sources.source_id,
    places.place_id as area_id,
    places.is_zone,
    estimates.pollutant,
    estimates.method,
    estimates.activity,
    estimates.activity_unit,
    estimates.factor,
    estimates.factor_unit,
    {%- for name in optional %}
    estimates.{{ name }},
    {%- endfor %}
    estimates.input_table,
    estimates.row_id,
    cast(null as bigint) as factor_row_id
from with_own_factor as estimates
inner join {{ ref('dim_sources') }} as sources
    on estimates.inventory = sources.inventory and estimates.source = sources.source
inner join {{ ref('dim_places') }} as places
    on estimates.inventory = places.inventory and estimates.area = places.place
