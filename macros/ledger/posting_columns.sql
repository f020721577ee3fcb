{# What a posting keeps of each ledger step. A derived pollutant's posting copies them. #}
{% macro posting_columns() %}
    {{ return([
        'area_id', 'zone_id', 'activity', 'factor', 'days_per_year', 'is_day_reported', 'zone_share',
        'activity_growth', 'factor_growth', 'is_growth_reported', 'is_closed', 'control_multiplier', 'reduction_multiplier',
    ]) }}
{% endmacro %}
