version: 2

# The steps are views on one another; only the small match tables and the postings are stored.
models:
  - name: ledger_activities
    description: The estimates of every method that takes its factors from emission_factors.
    config: {materialized: view}

  - name: ledger_factor_matches
    description: The emission factors that reach each source with an activity.
    data_tests:
      - no_tie:
          name: factors_do_not_tie
          arguments: {input_table: emission_factors, within: [pollutant]}
      - rows_are_used:
          name: factors_are_used
          arguments:
            rows: ref('input_emission_factors')
            used: ref('ledger_activities')
            subject_id: source_id
            place_id: area_id

  - name: ledger_estimates
    description: Every method's estimates, with factors. One row per source, area and pollutant.
    config: {materialized: view}

  - name: ledger_series
    description: One row per source, pollutant, method and pair of units, with the conversion to tons and totals to check against.

  - name: ledger_day_matches
    description: The day counts that reach each series.
    data_tests:
      - no_tie:
          name: day_counts_do_not_tie
          arguments: {input_table: typical_days}
      - rows_are_used:
          name: day_counts_are_used
          arguments: {rows: "ref('input_typical_days')", used: "ref('ledger_postings')", place_id: area_id}

  - name: ledger_quantified
    description: Each estimate as tons a year and pounds on its typical day.
    config: {materialized: view}

  - name: ledger_allocation_matches
    description: The surrogates that reach each series.
    data_tests:
      - no_tie:
          name: allocations_do_not_tie
          arguments: {input_table: allocations}
      - rows_are_used:
          name: allocations_are_used
          arguments: {rows: "ref('input_allocations')", used: "ref('ledger_postings')", place_id: area_id}

  - name: ledger_place_counts
    description: Base-year surrogate counts by place, stated or following from the stated ones.

  - name: ledger_divided_estimates
    description: The estimates that name anything but an undivided county, with their surrogates.

  - name: ledger_claims
    description: The share of each zone's or planning area's estimate that falls in each zone, before counties are settled.

  - name: ledger_zone_shares
    description: The share of a divided estimate's tons, and of its day, in each zone; found by the estimate's share_id.

  - name: ledger_placed
    description: Each estimate in each of its zones.
    config: {materialized: view}

  - name: ledger_growth_matches
    description: The growth rows that reach each series in its inventory's year.
    data_tests:
      - no_tie:
          name: growth_does_not_tie
          arguments: {input_table: growth, within: [applies_to]}
      - rows_are_used:
          name: growth_is_used
          arguments: {rows: "ref('input_growth')", used: "ref('ledger_postings')", unless: given.to_year <> inventories.year}

  - name: ledger_growth
    description: The growth chosen for each series, anywhere and in the places that a row names.

  - name: ledger_closure_matches
    description: The closures that reach each series by its inventory's year.
    data_tests:
      - rows_are_used:
          name: closures_are_used
          arguments:
            rows: ref('input_closures')
            used: ref('ledger_postings')
            unless: given.closed_from_year > inventories.year

  - name: ledger_forecasts
    description: The multiplier of each growth row that follows a surrogate, by place.

  - name: ledger_grown
    description: Placed estimates with their growth in activity and in factor.
    config: {materialized: view}

  - name: ledger_rules
    description: Each rule's effectiveness, from its number or its study.

  - name: ledger_control_matches
    description: The controls that reach each control_series_id by its inventory's year, and the fraction that each removes.
    data_tests:
      - no_tie:
          name: controls_do_not_tie
          arguments: {input_table: controls, within: [rule]}
      - rows_are_used:
          name: controls_are_used
          arguments:
            rows: ref('input_controls')
            used: ref('ledger_entries')
            subject_id: control_series_id
            unless: given.start_year > inventories.year

  - name: ledger_controls
    description: What all rules together leave of each series, anywhere and in the places that a control names.

  - name: ledger_controlled
    description: Grown estimates with their control multiplier.
    config: {materialized: view}

  - name: ledger_reduction_matches
    description: The absolute reductions that reach each series.
    data_tests:
      - no_tie:
          name: reductions_do_not_tie
          arguments: {input_table: reductions, within: [rule]}
      - rows_are_used:
          name: reductions_are_used
          arguments: {rows: "ref('input_reductions')", used: "ref('ledger_postings')"}

  - name: ledger_reductions
    description: Each absolute reduction as the fraction that it takes from a series in a zone.

  - name: ledger_reduced
    description: Controlled estimates after absolute reductions, with their final figures.
    config: {materialized: view}

  - name: ledger_postings
    description: The stored result. One row per estimate and zone.

  - name: ledger_fraction_matches
    description: The size fractions that reach each series.
    data_tests:
      - no_tie:
          name: size_fractions_do_not_tie
          arguments: {input_table: size_fractions, within: [derived_pollutant]}
      - rows_are_used:
          name: size_fractions_are_used
          arguments: {rows: "ref('input_size_fractions')", used: "ref('ledger_postings')"}

  - name: ledger_all_series
    description: The estimated series, and with negative ids those derived from them by a size fraction.

  - name: ledger_derived_postings
    description: The postings of pollutants taken as a ratio of another.

  - name: ledger_entries
    description: All stored postings, with names. Read this for figures, and ledger_workings for how they came about.
    config: {materialized: view}

  - name: ledger_workings
    description: >-
      The entries with every step's multiplier, worked out when read.
      tons_per_year = activity x factor x tons_per_unit x days_per_year (of a daily rate)
      x zone_share x activity_growth x factor_growth x control_multiplier x reduction_multiplier x size_ratio.
    config: {materialized: view}
