version: 2

models:
  - name: planning_rollbacks
    description: "Each rollback: projected = background + (design - background) x emissions / base emissions."

unit_tests:
  - name: rollback_scales_what_is_above_background
    description: >-
      From 250 to 150 over a background of 50 takes 100 / 200 = 50%.
      The plan leaves 60 of 100 tons, so it projects 50 + 200 x 0.6 = 170.
    model: planning_rollbacks
    given:
      - input: ref('input_rollbacks')
        rows:
          - {inventory: base, defined_in: base, period: year, area: a, standard_ug_m3: 150, background_ug_m3: 50, design_ug_m3: 250}
          - {inventory: plan, defined_in: base, period: year, area: a, standard_ug_m3: 150, background_ug_m3: 50, design_ug_m3: 250}
      - input: ref('dim_place_zones')
        rows: [{inventory: base, place: a, zone_id: 1}, {inventory: plan, place: a, zone_id: 2}]
      - input: ref('ledger_entries')
        rows: [{zone_id: 1, pollutant: PM10, tons_per_year: 100}, {zone_id: 2, pollutant: PM10, tons_per_year: 60}]
      - {input: ref('dim_inventories'), rows: []}
      - {input: ref('station_year_statistics'), rows: []}
    expect:
      rows:
        - {inventory: base, required_reduction_pct: 50, projected_ug_m3: 250, meets_standard: false}
        - {inventory: plan, required_reduction_pct: 50, projected_ug_m3: 170, meets_standard: false}
