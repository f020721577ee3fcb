{#
    The columns of `roads` that each equation needs, and the range of each column in the tests behind it: AP-42
    sections 13.2.1.3 and 13.2.2.2 of the equation's edition, and section 4 of Unpaved Road Emission Impact.
#}
{% macro road_equation_inputs() %}
    {{ return({
        'paved_2011': {
            'needs': ['silt_loading_g_per_m2', 'weight_tons'],
            'ranges': {'silt_loading_g_per_m2': (0.03, 400), 'weight_tons': (2, 42), 'speed_mph': (1, 55)},
        },
        'paved_2006': {
            'needs': ['silt_loading_g_per_m2', 'weight_tons'],
            'ranges': {'silt_loading_g_per_m2': (0.03, 400), 'weight_tons': (2, 42), 'speed_mph': (10, 55)},
        },
        'unpaved_public': {
            'needs': ['silt_pct', 'speed_mph', 'moisture_pct'],
            'ranges': {
                'silt_pct': (1.8, 35), 'speed_mph': (10, 55), 'moisture_pct': (0.03, 13), 'weight_tons': (1.5, 3)
            },
        },
        'unpaved_industrial': {
            'needs': ['silt_pct', 'weight_tons'],
            'ranges': {
                'silt_pct': (1.8, 25.2), 'speed_mph': (5, 43), 'moisture_pct': (0.03, 13), 'weight_tons': (2, 290)
            },
        },
        'unpaved_1985': {
            'needs': ['silt_pct', 'speed_mph', 'weight_tons', 'wheels'],
            'ranges': {'silt_pct': (4.3, 20), 'speed_mph': (13, 40), 'weight_tons': (3, 157), 'wheels': (4, 13)},
        },
        'unpaved_speed': {
            'needs': ['speed_mph'],
            'ranges': {'speed_mph': (35, 55), 'silt_pct': (4.3, 11)},
        },
        'unpaved_fixed': {'needs': [], 'ranges': {}},
    }) }}
{% endmacro %}

{# A road's row as a message names it. #}
{% macro road_key() -%}
    concat_ws(', ', 'source=' || source, 'area=' || stated_area)
{%- endmacro %}
