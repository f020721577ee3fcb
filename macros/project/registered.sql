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
            'input_building_permits',
            'input_building_types',
            'input_categories',
            'input_closures',
            'input_control_devices',
            'input_control_measures',
            'input_controls',
            'input_emission_factors',
            'input_episodes',
            'input_explained_differences',
            'input_explanations',
            'input_facilities',
            'input_facility_totals',
            'input_growth',
            'input_hourly_profiles',
            'input_inventories',
            'input_monthly_profiles',
            'input_point_thresholds',
            'input_pollutants',
            'input_portable_stays',
            'input_process_emissions',
            'input_process_factors',
            'input_processes',
            'input_published_figures',
            'input_reductions',
            'input_release_points',
            'input_reported_days',
            'input_reported_emissions',
            'input_rules',
            'input_seasons',
            'input_size_fractions',
            'input_sources',
            'input_stack_tests',
            'input_surrogate_counts',
            'input_surrogate_parts',
            'input_typical_days',
            'input_units',
            'input_waste_streams',
            'input_weekly_profiles',
            'input_zones',
        ],
        'methods': [
            'method_activity',
            'method_building_permits',
            'method_process_emissions',
            'method_reported',
        ],
        'sources': [
            'sources_processes',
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
