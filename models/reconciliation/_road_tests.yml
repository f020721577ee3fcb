version: 2

models:
  - name: figures_road_tests
    description: >-
      The results of road field tests. An item joins its keys with slashes, such as `series/speed` for a fit,
      `run/equation` for a ratio and `survey/segment`; a measure is the study model's column of that name.
