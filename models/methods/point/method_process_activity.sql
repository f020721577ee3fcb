with described as (
    {%- for model in ['input_process_factors', 'input_process_emissions'] %}
    select
        inventory,
        source
    from {{ ref(model) }}
    {{ 'union' if not loop.last }}
    {%- endfor %}
)

select
    operations.inventory,
    operations.source,
    operations.area,
    operations.throughput,
    operations.days_in_area,
    operations.operating_days,
    operations.throughput * operations.area_share as activity,
    operations.throughput_unit as activity_unit,
    operations.days_per_year,
    operations.is_confidential,
    operations.stay_row_id,
    operations.row_id
from {{ ref('point_operations') }} as operations
left join described on operations.inventory = described.inventory and operations.source = described.source
where operations.throughput is not null and described.source is null
