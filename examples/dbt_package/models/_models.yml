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
  - name: mart_emissions
    description: Tons by area and pollutant.
