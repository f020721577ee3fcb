with factors as (
    select
        factors.inventory,
        factors.source,
        factors.pollutant,
        factors.stack_test,
        coalesce(factors.factor, tests.factor) as stated_factor,
        coalesce(factors.unit, tests.factor_unit) as factor_unit,
        coalesce(factors.is_controlled, factors.stack_test is not null) as is_controlled,
        factors.off_site_lbs as stated_off_site_lbs,
        tests.row_id as stack_test_row_id,
        factors.row_id
    from {{ ref('input_process_factors') }} as factors
    left join {{ ref('stack_test_factors') }} as tests
        on
            factors.inventory = tests.inventory
            and factors.stack_test = tests.stack_test
            and factors.pollutant = tests.pollutant
),

materials as (
    select
        factors.*,
        processes.throughput,
        processes.throughput_unit,
        processes.throughput * to_factor_unit.multiplier * factors.stated_factor * to_lbs.multiplier as gross_lbs,
        processes.throughput * to_stream_unit.multiplier as amount_in_stream_unit,
        streams.row_id as stream_row_id
    from factors
    inner join {{ ref('input_processes') }} as processes
        on factors.inventory = processes.inventory and factors.source = processes.source
    left join {{ ref('input_waste_streams') }} as streams
        on
            processes.inventory = streams.inventory
            and processes.waste_stream = streams.waste_stream
            and factors.pollutant = streams.pollutant
    {{ join_conversion(
        'to_factor_unit', 'factors.inventory', 'processes.throughput_unit', unit_below('factors.factor_unit')
    ) }}
    {{ join_conversion('to_lbs', 'factors.inventory', unit_above('factors.factor_unit'), "'lb'") }}
    {{ join_conversion('to_stream_unit', 'factors.inventory', 'processes.throughput_unit', 'streams.unit') }}
),

feeds as (
    select
        inventory,
        stream_row_id,
        case
            when count(amount_in_stream_unit) = count(*) then sum(gross_lbs) / nullif(sum(amount_in_stream_unit), 0)
        end as mean_content,
        coalesce(sum(stated_off_site_lbs), 0) as claimed_lbs,
        sum(gross_lbs) filter (where stated_off_site_lbs is null) as sharing_lbs
    from materials
    where stream_row_id is not null
    group by inventory, stream_row_id
),

streams as (
    select
        feeds.*,
        streams.amount * {{ round_as_declared(
            'coalesce(streams.content_lbs_per_unit, feeds.mean_content * streams.strength_pct / 100)',
            'streams.content_decimals',
        ) }} as stream_lbs
    from feeds
    inner join {{ ref('input_waste_streams') }} as streams
        on feeds.inventory = streams.inventory and feeds.stream_row_id = streams.row_id
)

select
    materials.*,
    streams.stream_lbs,
    -- Processes that state no figure of their own share what the others leave of the stream.
    coalesce(
        materials.stated_off_site_lbs,
        greatest(streams.stream_lbs - streams.claimed_lbs, 0) * materials.gross_lbs / nullif(streams.sharing_lbs, 0),
        0
    ) as off_site_lbs
from materials
left join streams on materials.inventory = streams.inventory and materials.stream_row_id = streams.stream_row_id
