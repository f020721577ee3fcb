county_air:
  target: local
  outputs:
    local:
      type: duckdb
      path: county_air.duckdb
      threads: 2
