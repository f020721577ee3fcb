version: 2

models:
  - name: station_settings
    description: Each station with its hour numbering, units and weather year resolved.

  - name: station_values
    description: >-
      Each cell of station_hours that is neither blank nor a missing code. `reading` is in mph, degrees, inches
      or ug/m3, and is null for a cell that cannot be one.

  - name: station_readings
    description: One row per station and hour on record, with hours numbered 1 to 24 by their end. A gap is null or absent.

  - name: wind_runs
    description: Each unbroken run of high-wind hours, whether it is an event, and why it is left out of the curve.

  - name: adjustment_curves
    description: Each station's mean PM10 as a percentage of an event's peak, by hours from that peak.

  - name: wind_event_hours
    description: Each hour of each event, with the adjustment curve laid on the observed peak.

  - name: station_model_bias
    description: The bias of each model run at a station, as run and with the adjustment curve applied.

  - name: station_days
    description: Each day with a PM10 reading.

  - name: station_year_statistics
    description: Each monitor's years, and the three years that end with each.

  - name: station_wind_speed_bins
    description: Each year's hourly PM10 in bins of 1 m/s.

unit_tests:
  - name: a_curve_averages_the_events_that_reach_each_hour
    description: >-
      An hour after the peak the events are at 20, 40 and 60%: mean 40, deviation 20. An hour later two remain,
      at 10 and 30%: mean 20, not 13.3. Only one reaches the third hour, which makes no point.
    model: adjustment_curves
    given:
      - input: ref('input_wind_event_shapes')
        format: csv
        rows: |
          inventory,station,event,hours_from_peak,pct_of_peak
          a,s,1,1,20
          a,s,2,1,40
          a,s,3,1,60
          a,s,2,2,10
          a,s,3,2,30
          a,s,3,3,5
      - {input: ref('wind_runs'), rows: []}
      - {input: ref('station_readings'), rows: []}
    expect:
      rows:
        - {hours_from_peak: 1, pct_of_peak: 40, std_dev_pct: 20}
        - {hours_from_peak: 2, pct_of_peak: 20, std_dev_pct: 14.142135623731}
