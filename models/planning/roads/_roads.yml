version: 2

models:
  - name: road_emissions
    description: Each road's PM10 as the ledger has it, after growth and the controls already in place.
    config: {materialized: view}

  - name: receptor_impacts
    description: >-
      The PM10 that a road adds at each receptor: its line rate times a dispersion curve.
      The annual mean takes the factor with rain, and the worst day the dry one.

  - name: near_field_impacts
    description: The concentration 100 ft from a road, and the traffic and the speed at which it reaches a standard.

  - name: paving_options
    description: Every treatment of every unpaved road that has a length, costed and ranked.

unit_tests:
  - name: a_receptor_takes_the_line_rate_times_its_curve
    description: >-
      864 vehicles a day at 100 g a mile emit 1 g/s per mile, and 2 on a dry day. At 50 m the curves give 2 + 400/50 = 10 and
      1 - 0.02 x 50 + 1500/50 = 30. At 900 m they are held at 100 m: 6 and 14. At 10 m there is no answer.
    model: receptor_impacts
    given:
      - input: ref('input_road_receptors')
        rows:
          - {inventory: a, source: r, area: n, receptor: near, station: s, side: east, distance_m: 10, row_id: 1}
          - {inventory: a, source: r, area: n, receptor: home, station: s, side: east, distance_m: 50, row_id: 2}
          - {inventory: a, source: r, area: n, receptor: far, station: s, side: east, distance_m: 900, row_id: 3}
      - input: ref('road_emissions')
        rows:
          - {inventory: a, source: r, area: n, vehicles_per_day: 864, annual_g_per_mile: 100, dry_g_per_mile: 200}
      - input: ref('input_dispersion_curves')
        format: csv
        rows: |
          inventory,station,side,period,form,coefficient_a,coefficient_b,coefficient_c,nearest_m,farthest_m
          a,s,east,annual,hyperbola,2,400,0,25,100
          a,s,east,worst_day,linear_reciprocal,1,-0.02,1500,25,100
    expect:
      rows:
        - {receptor: near, annual_ug_m3: null, worst_day_ug_m3: null, is_beyond_curves: false}
        - {receptor: home, annual_ug_m3: 10, worst_day_ug_m3: 60, is_beyond_curves: false}
        - {receptor: far, annual_ug_m3: 6, worst_day_ug_m3: 28, is_beyond_curves: true}

  - name: near_field_thresholds_invert_the_concentration
    description: >-
      36 x (90/45)^2 x 1000 / 1440 = 100. A standard of 45 over a background of 20 leaves 25: a quarter of the traffic,
      or half the speed.
    model: near_field_impacts
    given:
      - input: ref('input_near_field_sites')
        rows:
          - {inventory: a, pollutant: PM10, speed_mph: 90, vehicles_per_day: 1000, background_ug_m3: 20, standard_ug_m3: 45}
      - input: ref('input_road_constants')
        rows:
          - {inventory: a, equation: unpaved_speed, pollutant: PM10, near_field_multiplier: 36, speed_exponent: 2}
    expect:
      rows:
        - {net_ug_m3: 100, is_above_standard: true, threshold_vehicles_per_day: 250, threshold_speed_mph: 45}

  - name: treatments_are_annualized_and_ranked_by_cost_per_ton
    description: >-
      At 10% over 2 years a dollar costs 0.1 / (1 - 1/1.21) = 121/210 a year, so 2 miles at $10,500 cost $12,100 and remove
      80 tons: $151.25 each. Over 12 months it costs 1.1, so 2 miles at $1,000 cost $2,200 and remove 10 tons: $220 each,
      above the ceiling, and a tenth of 5 and 20 ug/m3 is not significant.
    model: paving_options
    given:
      - input: ref('input_paving_criteria')
        rows:
          - {inventory: a, interest_rate_pct: 10, ceiling_usd_per_ton: 200, significant_annual_ug_m3: 1, significant_worst_day_ug_m3: 5}
      - input: ref('road_emissions')
        rows:
          - {inventory: a, source: dirt, area: n, surface: unpaved, length_miles: 2, tons_per_year: 100}
          - {inventory: a, source: street, area: n, surface: paved, length_miles: 2, tons_per_year: 100}
      - input: ref('receptor_impacts')
        rows:
          - {inventory: a, source: dirt, area: n, annual_ug_m3: 5, worst_day_ug_m3: 20}
      - input: ref('input_road_treatments')
        rows:
          - {inventory: a, treatment: seal, cost_usd_per_mile: 10500, life: 2, life_unit: year, efficiency_pct: 80}
          - {inventory: a, treatment: spray, cost_usd_per_mile: 1000, life: 12, life_unit: month, efficiency_pct: 10}
    expect:
      rows:
        - {treatment: seal, annual_cost_usd: 12100, cost_usd_per_ton: 151.25, is_within_ceiling: true, is_significant: true, cost_rank: 1}
        - {treatment: spray, annual_cost_usd: 2200, cost_usd_per_ton: 220, is_within_ceiling: false, is_significant: false, cost_rank: 2}
