version: 2

models:
  - name: figures_design_days
    description: >-
      Each design day's mean_lbs_per_hour, under the items <design day>, <design day>/windblown and
      <design day>/activity, and its lbs_per_hour, under the same items followed by /01 to /24.
