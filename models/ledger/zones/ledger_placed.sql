select
    estimates.*,
    coalesce(shares.zone_id, estimates.area_id) as zone_id,
    coalesce(shares.zone_share, 1) as zone_share,
    coalesce(shares.day_share, 1) as day_share
from {{ ref('ledger_quantified') }} as estimates
inner join {{ ref('dim_places') }} as places on estimates.area_id = places.place_id
left join {{ ref('ledger_zone_shares') }} as shares
    on estimates.series_id = shares.series_id and estimates.area_id = shares.area_id
where (places.is_area and places.is_zone) or (shares.zone_id is not null and shares.zone_share is not null)
