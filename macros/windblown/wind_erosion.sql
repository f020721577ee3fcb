{# Prandtl's logarithmic wind profile: u* = 0.4 u / ln(z / z0). Null where the wind is measured within the roughness. #}
{% macro friction_velocity_m_per_s(wind_mph, height_m, roughness_cm) -%}
    case
        when {{ roughness_cm }} > 0 and {{ height_m }} * 100 > {{ roughness_cm }}
            then 0.4e0 * {{ wind_mph }} * {{ m_per_s_in_mph() }} / ln({{ height_m }} * 100 / {{ roughness_cm }})
    end
{%- endmacro %}

{# Flux = a u*^b in g/cm2/s, with u* in cm/s, as fitted to the wind tunnel tests of Nickling and Gillies (1986). #}
{% macro dust_flux_lbs_per_acre_hour(friction_velocity_m_per_s, coefficient, exponent) -%}
    {%- set cm2_per_acre, seconds_per_hour, g_per_lb = '40468564.224e0', 3600, '453.59237e0' -%}
    {{ coefficient }} * power(100 * {{ friction_velocity_m_per_s }}, {{ exponent }})
    * {{ cm2_per_acre }} * {{ seconds_per_hour }} / {{ g_per_lb }}
{%- endmacro %}

{# The erosion that a growing crop leaves: California Air Resources Board, section 7.11 (1997), equation 7. #}
{% macro canopy_factor(canopy_pct) -%}
    exp(-0.201e0 * power(greatest({{ canopy_pct }}, 0), 0.7366e0))
{%- endmacro %}

{# The erosion that a harvest's residue leaves: the same section, equation 8. #}
{% macro residue_factor(residue_pct) -%}
    exp(-0.0438e0 * {{ residue_pct }})
{%- endmacro %}

{# The flux of land that is partly disturbed, from a row of stable and disturbed fluxes. #}
{% macro mixed_lbs_per_acre(fluxes, disturbed_pct) -%}
    (
        {{ disturbed_pct }} * {{ fluxes }}.disturbed_lbs_per_acre
        + (100 - {{ disturbed_pct }}) * {{ fluxes }}.stable_lbs_per_acre
    ) / 100
{%- endmacro %}
