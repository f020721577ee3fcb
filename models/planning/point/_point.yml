version: 2

models:
  - name: facility_results
    description: >-
      One row per facility, place, sector and pollutant: the sum of its processes, or where it has none for the
      pollutant, its listed total.

  - name: facility_coverage
    description: The listed facility totals of each area or zone, beside the sector that includes them.

  - name: process_results
    description: One row per process and pollutant, with the terms of its calculation that may be shown.
    config: {materialized: view}
