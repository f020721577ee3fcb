{#
    The models that plug into a shared step, by the prefix of their names. dbt must know them while
    it parses, before it has a graph to search, so they are listed; a test keeps the lists whole.
#}
{% macro registered(kind) %}
    {{ return({
        'inputs': [
            'input_activities',
            'input_allocations',
            'input_area_zones',
            'input_areas',
            'input_categories',
            'input_closures',
            'input_controls',
            'input_emission_factors',
            'input_episodes',
            'input_explained_differences',
            'input_explanations',
            'input_growth',
            'input_hourly_profiles',
            'input_inventories',
            'input_monthly_profiles',
            'input_pollutants',
            'input_published_figures',
            'input_reductions',
            'input_reported_days',
            'input_reported_emissions',
            'input_rules',
            'input_seasons',
            'input_size_fractions',
            'input_sources',
            'input_surrogate_counts',
            'input_surrogate_parts',
            'input_typical_days',
            'input_units',
            'input_weekly_profiles',
            'input_zones',
        ],
        'methods': [
            'method_activity',
            'method_reported',
        ],
        'sources': [
        ],
        'effectiveness': [
        ],
        'months': [
        ],
        'figures': [
            'figures_ledger',
        ],
    }[kind]) }}
{% endmacro %}
