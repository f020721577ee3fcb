name: county_air
profile: county_air

flags:
  send_anonymous_usage_stats: false

vars:
  # An airledger input table, and the seed or model of this project that fills it.
  airledger_inputs:
    inventories: inventories
    areas: counties
    categories: categories
    sources: sources
    typical_days: typical_days
    activities: gas_activities
    emission_factors: emission_factors
  airledger_methods: [method_solvent_balance]

seeds:
  county_air:
    # dbt would read a FIPS code as a number, and drop a leading zero.
    counties: {+column_types: {fips: varchar}}
    sources: {+column_types: {scc: varchar}}
