version: 2

models:
  - name: input_reduction_targets
    description: >-
      The cuts that a plan must make in an area, as percentages of a baseline inventory's tons.
      Each scenario that inherits the row is held to the cut due by its own year.
    config:
      meta:
        key: [area, pollutant]
        checks:
          - column: annual_reduction_pct
            fails_when: annual_reduction_pct is null and reduction_pct is null
            problem: is blank, and a target needs it or reduction_pct
    data_tests: [valid_input]
    columns:
      - name: area
      - name: pollutant
      - name: baseline_inventory
        description: The base, near or far, that the cuts are measured from. Blank means the inventory that writes this row.
        config: {meta: {refers_to: inventory}}
      - name: annual_reduction_pct
        data_type: double
        description: The cut due for each year after the baseline's. It is not compounded, so three years at 5 make 15.
      - name: reduction_pct
        data_type: double
        description: A cut due whatever the year, on top of any annual one.
