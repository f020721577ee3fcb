version: 2

models:
  - name: sources_processes
    description: Each process as a source of its facility.
    config: {materialized: view}

  - name: point_operations
    description: One row per process and area that it runs in, with its days there and its share of the year's operation.

  - name: point_devices
    description: One row per process and pollutant that devices control, with their efficiency in series.

  - name: method_process_emissions
    description: A process's measured or reported emissions. The factor is one.
    config:
      materialized: view
      meta:
        title: Measured or reported process emissions
        equation: emissions = the reported figure, x days here / operating days for a portable plant
        input_table: process_emissions
        is_row_for_row: true
    columns:
      - name: emissions
        config: {meta: {label: Reported emissions, unit_column: activity_unit, input: process_emissions}}
      - &days_in_area
        name: days_in_area
        config: {meta: {label: Days of the portable plant here, unit: day, input: portable_stays, row_id_column: stay_row_id}}
      - &operating_days
        name: operating_days
        config: {meta: {label: Days of the portable plant anywhere, unit: day, formula: the days of all its stays}}
      - name: basis
      - name: days_per_year
      - name: lbs_per_day
      - name: included_control_fraction
