version: 2

models:
  - name: stack_test_factors
    description: >-
      One row per stack test and pollutant. The factor is the mean over its runs of the emission rate over the rate of
      throughput, and null where the units do not fit.

unit_tests:
  - name: a_stack_test_averages_its_runs
    description: 2 ton/min is 120 ton/hr, so 6 and 18 lb/hr are 0.05 and 0.15 lb/ton, with a mean of 0.1.
    model: stack_test_factors
    given:
      - input: ref('input_stack_tests')
        format: csv
        rows: |
          inventory,stack_test,pollutant,lbs_per_hour,throughput_rate,throughput_rate_unit,factor_unit
          a,june,CO,6,2,ton/min,lb/ton
          a,june,CO,18,2,ton/min,lb/ton
      - input: ref('dim_unit_conversions')
        format: csv
        rows: |
          inventory,from_unit,to_unit,multiplier
          a,min,hr,0.016666666666666666
          a,lb,lb,1
          a,ton,ton,1
    expect:
      rows:
        - {stack_test: june, run_count: 2, factor: 0.1, factor_unit: lb/ton}
