version: 2

models:
  - name: figures_point
    description: >-
      Figures of a process (off_site_lbs, full_compliance_lbs_per_year), a facility (tons_per_year, lbs_per_year, and if
      portable days_in_area and operating_days) and a stack test (tested_factor). The item listed_<sector>_facilities is
      the sum of the listed facility totals and the sector's credits.
  - name: figures_effectiveness
    description: Figures of a rule-effectiveness study, its questionnaire's scores and its table of sample sizes.
