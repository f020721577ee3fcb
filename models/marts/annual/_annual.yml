version: 2

models:
  - name: mart_emissions
    description: >-
      Annual and typical-day emissions. One row per inventory, area, category and pollutant, with no total rows.
      Filter to one inventory, one pollutant and areas that do not overlap before you sum.
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_type, data_type: varchar, description: '{{ doc("area_type") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: pollutant, data_type: varchar, description: '{{ doc("pollutant") }}'}
      - {name: tons_per_year, data_type: double, description: '{{ doc("tons_per_year") }}'}
      - {name: lbs_per_day, data_type: double, description: '{{ doc("lbs_per_day") }}'}
      - {name: uncontrolled_tons_per_year, data_type: double, description: '{{ doc("uncontrolled_tons_per_year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}

  - name: mart_emissions_by_source
    description: >-
      Emissions with their activity and factor. One row per inventory, area, source and pollutant.
      A sum across overlapping areas counts twice.
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_type, data_type: varchar, description: '{{ doc("area_type") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: scc, data_type: varchar, description: '{{ doc("scc") }}'}
      - {name: pollutant, data_type: varchar, description: '{{ doc("pollutant") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: activity, data_type: double, description: '{{ doc("activity") }}'}
      - {name: activity_unit, data_type: varchar, description: '{{ doc("activity_unit") }}'}
      - {name: factor, data_type: double, description: '{{ doc("factor") }}'}
      - {name: factor_unit, data_type: varchar, description: '{{ doc("factor_unit") }}'}
      - {name: tons_per_year, data_type: double, description: '{{ doc("tons_per_year") }}'}
      - {name: lbs_per_day, data_type: double, description: '{{ doc("lbs_per_day") }}'}
      - {name: uncontrolled_tons_per_year, data_type: double, description: '{{ doc("uncontrolled_tons_per_year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}

  - name: mart_emissions_by_zone
    description: >-
      Emissions by zone. One row per inventory, zone, source and pollutant; safe to sum within an inventory and pollutant.
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: zone, data_type: varchar, description: '{{ doc("zone") }}'}
      - {name: county, data_type: varchar, description: '{{ doc("county") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: scc, data_type: varchar, description: '{{ doc("scc") }}'}
      - {name: pollutant, data_type: varchar, description: '{{ doc("pollutant") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: activity, data_type: double, description: '{{ doc("activity") }}'}
      - {name: activity_unit, data_type: varchar, description: '{{ doc("activity_unit") }}'}
      - {name: factor, data_type: double, description: '{{ doc("factor") }}'}
      - {name: factor_unit, data_type: varchar, description: '{{ doc("factor_unit") }}'}
      - {name: tons_per_year, data_type: double, description: '{{ doc("tons_per_year") }}'}
      - {name: lbs_per_day, data_type: double, description: '{{ doc("lbs_per_day") }}'}
      - {name: uncontrolled_tons_per_year, data_type: double, description: '{{ doc("uncontrolled_tons_per_year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}

  - name: mart_reconciliation
    description: >-
      One row per published figure, beside the computed one.
    data_tests:
      - unique_key: {arguments: {columns: [inventory, level, item, area, pollutant, measure]}}
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - name: level
        data_type: varchar
        description: What the item is, from total down to source; study for a figure outside the ledger.
      - name: item
        data_type: varchar
        description: The id of what the figure is for.
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: pollutant, data_type: varchar, description: '{{ doc("pollutant") }}'}
      - name: measure
        data_type: varchar
        description: The quantity, with its unit in its name.
      - name: published
        data_type: double
        description: The figure as printed.
      - name: computed
        data_type: double
        description: The figure from the models, unrounded.
      - name: difference
        data_type: double
        description: Computed minus published.
      - name: status
        data_type: varchar
        description: match, rounding, erratum, reported or unexplained.
      - {name: citation, data_type: varchar, description: '{{ doc("citation") }}'}
      - name: explanation_id
        data_type: varchar
        description: The row of marts.errata that explains the difference.
      - name: explanation
        data_type: varchar
        description: Why the two differ.

  - name: mart_errata
    description: >-
      One row per erratum or rounded input of a published study, whether or not it reaches a result.
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - name: explanation_id
        data_type: varchar
        description: The id that marts.reconciliation refers to.
      - name: status
        data_type: varchar
        description: erratum or rounding.
      - {name: citation, data_type: varchar, description: '{{ doc("citation") }}'}
      - name: evidence
        data_type: varchar
        description: What is printed, what the inputs give, and the likely cause.
