selectors:
  - name: inventories
    description: What `dbt build` runs. The unit tests check the SQL and not the data, so `scripts/test` runs them.
    default: true
    definition:
      union:
        - {method: fqn, value: "*"}
        - exclude:
            - {method: resource_type, value: unit_test}
