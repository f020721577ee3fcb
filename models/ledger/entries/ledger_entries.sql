with postings as (
    {%- for model, size_ratio in [('ledger_postings', '1e0 as size_ratio'), ('ledger_derived_postings', 'size_ratio')] %}
    select
        series_id,
        {%- for name in posting_columns() %}
        {{ name }},
        {%- endfor %}
        {{ size_ratio }},
        uncontrolled_tons_per_year,
        tons_per_year,
        lbs_per_day
    from {{ ref(model) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    series.inventory,
    series.sector,
    series.subsector,
    series.category,
    series.source,
    series.source_id,
    series.scc,
    series.facility,
    series.pollutant,
    series.estimated_pollutant,
    series.estimated_series_id,
    series.method,
    case when postings.is_growth_reported then 'reported' else series.basis end as basis,
    series.is_withheld,
    series.activity_unit,
    series.factor_unit,
    series.tons_per_unit,
    series.is_daily_rate,
    postings.*,
    postings.activity * postings.zone_share * postings.activity_growth as zone_activity,
    postings.factor * postings.factor_growth * postings.size_ratio as zone_factor
from postings
inner join {{ ref('ledger_all_series') }} as series on postings.series_id = series.series_id
