with activities as (
    {{ union_of_methods(has_factors=false) }}
)

select
    activities.*,
    sources.source_id,
    places.place_id as area_id,
    places.is_zone
from activities
inner join {{ ref('dim_sources') }} as sources
    on activities.inventory = sources.inventory and activities.source = sources.source
inner join {{ ref('dim_places') }} as places
    on activities.inventory = places.inventory and activities.area = places.place
