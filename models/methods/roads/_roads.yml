version: 2

models:
  - name: sources_roads
    description: The sources that the roads table defines.

  - name: method_road
    description: Dust that traffic raises from a paved or unpaved surface, by the road's own choice of equation.
    config:
      meta:
        title: Road dust
        equation: emissions = vehicle miles a day x dry-road factor x rain multiplier x days
        input_table: roads
    columns:
      - name: length_miles
        config: {meta: {label: Length, unit: mile, input: roads}}
      - name: traffic_class
        config: {meta: {label: Traffic class that fills a blank traffic or speed, input: roads}}
      - name: vehicles_per_day
        config: {meta: {label: Daily traffic, unit: vehicle/day, input: roads}}
      - name: stated_miles_per_day
        config: {meta: {label: Stated vehicle miles, unit: mile/day, input: roads}}
      - name: road_type
        config: {meta: {label: Road type, input: road_type_miles, row_id_column: road_type_row_id}}
      - name: road_type_miles_per_day
        config:
          meta:
            label: Miles of the road type
            unit: mile/day
            input: road_type_miles
            row_id_column: road_type_row_id
            formula: its miles on the modeled network x the network ratio
      - name: driven_acres
        config:
          meta:
            label: Land driven on
            unit: acre
            input: land_traffic
            row_id_column: land_row_id
            formula: acres x share disturbed x share driven on
            row_count_column: land_row_count
      - name: network_ratio
        config: {meta: {label: Network ratio, formula: the area's vehicle miles / the modeled network's}}
      - name: activity
        config:
          meta:
            label: Vehicle miles
            unit_column: activity_unit
            formula_by: miles_basis
            formula:
              traffic: length x daily traffic x any network ratio
              stated: stated miles x any network ratio
              road_type: the road type's miles
              land: land driven on x its daily miles an acre
      - name: equation
        config: {meta: {label: Equation, input: roads}}
      - name: soil_type
        config: {meta: {label: Soil type that fills a blank silt or moisture, input: roads}}
      - name: silt_pct
        config: {meta: {label: Silt content s, unit: '%', input: roads}}
      - name: moisture_pct
        config: {meta: {label: Moisture content M, unit: '%', input: roads}}
      - name: silt_loading_g_per_m2
        config: {meta: {label: Silt loading sL, unit: g/m2, input: roads}}
      - name: speed_mph
        config: {meta: {label: Mean speed S, unit: mph, input: roads}}
      - name: weight_tons
        config: {meta: {label: Mean vehicle weight W, unit: ton, input: roads}}
      - name: wheels
        config: {meta: {label: Mean number of wheels w, input: roads}}
      - name: multiplier
        config:
          meta: {label: Multiplier k, unit_column: equation_unit, input: road_constants, row_id_column: constants_row_id}
      - name: exhaust_and_wear
        config:
          meta:
            {label: Exhaust and wear C, unit_column: equation_unit, input: road_constants, row_id_column: constants_row_id}
      - name: speed_exponent
        config: {meta: {label: Speed exponent b, input: road_constants, row_id_column: constants_row_id}}
      - name: grams_per_lb
        config: {meta: {label: Pound as the authors rounded it, unit: g/lb, input: roads}}
      - name: dry_factor
        config:
          meta:
            label: Dry-road factor
            unit_column: factor_unit
            formula_by: equation
            formula:
              paved_2011: k x sL^0.91 x W^1.02
              paved_2006: k x (sL/2)^0.65 x (W/3)^1.5 - C
              unpaved_public: k x (s/12) x (S/30)^0.5 / (M/0.5)^0.2 - C
              unpaved_industrial: k x (s/12)^0.9 x (W/3)^0.45
              unpaved_1985: k x 5.9 x (s/12) x (S/30) x (W/3)^0.7 x (w/4)^0.5
              unpaved_speed: k x (S/45)^b
              unpaved_fixed: k
      - name: wet_days
        config: {meta: {label: Wet days P, unit: day, input: wet_days, row_id_column: wet_days_row_id}}
      - name: rain_multiplier
        config:
          meta:
            label: Rain multiplier
            formula_by: surface
            formula:
              paved: 1 - P/1460, unless k allows for rain
              unpaved: 1 - P/365, unless k allows for rain
      - name: factor_decimals
        config: {meta: {label: Factor rounded to, unit: decimals, input: roads}}
      - name: factor
        config:
          meta:
            label: Emission factor
            unit_column: factor_unit
            formula: dry-road factor x rain multiplier

unit_tests:
  - name: each_road_takes_its_own_equation_and_rain_once
    description: >-
      Public: 2 x (6/12) x (120/30)^0.5 / (16/0.5)^0.2 - 0.25 = 0.75, and 73 wet days leave 0.8 of it.
      Industrial: 1.5 x 1 x 1. 1985: 0.5 x 5.9 x (24/12) x (15/30) x 1 x (16/4)^0.5 = 5.9. Speed: 3 x (90/45)^2 = 12.
      Fixed: 2, which already allows for rain. Paved 2006: 2 x 1 x (12/3)^1.5 - 6 = 10, and 146 wet days leave 0.9 of it;
      at 3 tons it would be below zero. Paved 2011: 0.25 x 1 x 1. A missing silt gives no factor.
    model: method_road
    given:
      - input: ref('road_conditions')
        format: csv
        rows: |
          inventory,area,source,surface,equation,silt_pct,moisture_pct,silt_loading_g_per_m2,speed_mph,weight_tons,wheels,wet_days
          a,n,public,unpaved,unpaved_public,6,16,,120,,,73
          a,n,no_silt,unpaved,unpaved_public,,16,,120,,,73
          a,n,industrial,unpaved,unpaved_industrial,12,,,,3,,
          a,n,old,unpaved,unpaved_1985,24,,,15,3,16,
          a,n,speed,unpaved,unpaved_speed,,,,90,,,
          a,n,fixed,unpaved,unpaved_fixed,,,,,,,73
          a,n,heavy,paved,paved_2006,,,2,,12,,146
          a,n,light,paved,paved_2006,,,2,,3,,146
          a,n,current,paved,paved_2011,,,1,,1,,
      - input: ref('input_road_constants')
        rows:
          - {inventory: a, equation: unpaved_public, multiplier: 2, exhaust_and_wear: 0.25}
          - {inventory: a, equation: unpaved_industrial, multiplier: 1.5}
          - {inventory: a, equation: unpaved_1985, multiplier: 0.5}
          - {inventory: a, equation: unpaved_speed, multiplier: 3, speed_exponent: 2}
          - {inventory: a, equation: unpaved_fixed, multiplier: 2, includes_rain: true}
          - {inventory: a, equation: paved_2006, multiplier: 2, exhaust_and_wear: 6}
          - {inventory: a, equation: paved_2011, multiplier: 0.25}
    expect:
      rows:
        - {source: public, factor: 0.6}
        - {source: no_silt, factor: null}
        - {source: industrial, factor: 1.5}
        - {source: old, factor: 5.9}
        - {source: speed, factor: 12}
        - {source: fixed, factor: 2}
        - {source: heavy, factor: 9}
        - {source: light, factor: 0}
        - {source: current, factor: 0.25}
