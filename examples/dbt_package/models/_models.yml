version: 2

models:
  - name: gas_activities
    description: The utilities' sales, in the columns of airledger's activities table.
  - name: method_solvent_balance
    description: All solvent that is bought and not recovered evaporates.
    config:
      meta:
        title: Solvent balance
        equation: emissions = (bought - recovered) x VOC content
    # Labelled columns become the steps of marts.calculation_steps.
    columns:
      - name: bought_gal
        config: {meta: {label: Solvent bought, unit: gal, input: solvent_purchases, citation_column: citation}}
      - name: recovered_gal
        config: {meta: {label: Solvent recovered, unit: gal, input: solvent_purchases, citation_column: citation}}
      - name: activity
        config: {meta: {label: Solvent evaporated, unit: gal, formula: bought - recovered}}
  - name: mart_emissions
    description: Tons by area and pollutant.
