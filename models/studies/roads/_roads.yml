version: 2

models:
  - name: soil_sample_results
    description: >-
      One row per soil sample. Silt is the pan's share of all that was sieved, and moisture the share of the wet weight
      that drying removed.

  - name: soil_statistics
    description: >-
      Means and sample standard deviations of each soil type: one row for each survey, and one with a null survey for all
      samples, which is what a road takes. site_mean_silt_pct is the mean of the sites' own means.

  - name: farm_road_operations
    description: >-
      Traffic on the average farm's roads: the base traffic under a null crop, and what each harvest adds on a farm that
      grows only that crop.

  - name: traffic_classes
    description: >-
      The traffic and speed of each class: the mean of its counts, or of a district's farm operations.
      Speeds are weighted by traffic.

  - name: road_conditions
    description: >-
      One row per road and area, with its traffic, surface and rain taken from its own row or from the studies that it names.

unit_tests:
  - name: silt_is_the_pans_share_and_moisture_is_on_the_wet_weight
    description: The pan holds 50 of 200 g, or 25%. Drying removes 10 of 250 g, or 4%. A blank moisture stays blank.
    model: soil_sample_results
    given:
      - input: ref('input_soil_samples')
        rows:
          - {inventory: a, sample: weighed, wet_g: 250, dry_g: 240}
          - {inventory: a, sample: stated, silt_pct: 7}
      - input: ref('input_sieve_weights')
        rows:
          - {inventory: a, sample: weighed, sieve: '200', tare_g: 300, final_g: 450}
          - {inventory: a, sample: weighed, sieve: pan, tare_g: 400, final_g: 450}
    expect:
      rows:
        - {sample: weighed, silt_pct: 25, moisture_pct: 4}
        - {sample: stated, silt_pct: 7, moisture_pct: null}

  - name: soil_means_are_taken_over_samples_and_over_sites
    description: >-
      2, 4 and 6 have a mean of 4 and a deviation of 2. The two sites' means are 3 and 6, whose mean is 4.5.
      The one moisture is its own mean.
    model: soil_statistics
    given:
      - input: ref('soil_sample_results')
        rows:
          - {inventory: a, soil_type: loam, site: one, silt_pct: 2, moisture_pct: 1}
          - {inventory: a, soil_type: loam, site: one, silt_pct: 4}
          - {inventory: a, soil_type: loam, site: two, silt_pct: 6}
    expect:
      rows:
        - {silt_pct: 4, silt_std_dev_pct: 2, site_mean_silt_pct: 4.5, moisture_pct: 1}

  - name: farm_traffic_spreads_trips_over_the_farms_roads
    description: >-
      Trucks drive 2 x 60 x 50% = 60 miles on 10 miles of road, or 6 passes; tractors add 8 / 4 = 2, and the speed is
      (6 x 30 + 2 x 10) / 8 = 25. A harvest trip covers (2 x 25% + 0.5) / 10 = 0.1 of the roads. Hay's 40 trips on each of
      10 fields in 20 days add 0.1 x 40 x 0.5 = 2 passes, at (30 x 10 + 10 x 30) / 40 = 15 mph.
    model: farm_road_operations
    given:
      - input: ref('input_farms')
        rows:
          - {
            inventory: a, farm_acres: 1000, road_miles: 10, road_count: 4, trucks: 2, truck_miles_per_day: 60,
            truck_farm_road_pct: 50, truck_speed_mph: 30, tractor_trips_per_day: 8, tractor_speed_mph: 10,
            field_acres: 100, field_road_miles: 2, field_road_driven_pct: 25, access_miles: 0.5,
          }
      - input: ref('input_farm_road_harvests')
        rows:
          - {inventory: a, crop: hay, days_between_harvests: 20}
      - input: ref('input_farm_road_trips')
        rows:
          - {inventory: a, crop: hay, vehicle: baler, trips: 30, speed_mph: 10}
          - {inventory: a, crop: hay, vehicle: truck, trips: 10, speed_mph: 30}
    expect:
      rows:
        - {crop: null, vehicles_per_day: 8, speed_mph: 25}
        - {crop: hay, vehicles_per_day: 2, speed_mph: 15}

  - name: a_class_averages_its_counts_or_its_crops
    description: >-
      Counts of 10 and 30 average 20, at (10 x 20 + 30 x 40) / 40 = 35 mph. Hay on a quarter of the land adds 8 / 4 to a
      base of 8, at (8 x 25 + 2 x 15) / 10 = 23 mph.
    model: traffic_classes
    given:
      - input: ref('input_traffic_counts')
        rows:
          - {inventory: a, traffic_class: rural, vehicles_per_day: 10, speed_mph: 20}
          - {inventory: a, traffic_class: rural, vehicles_per_day: 30, speed_mph: 40}
      - input: ref('input_farm_road_crops')
        rows:
          - {inventory: a, traffic_class: farm, crop: hay, acres: 100}
          - {inventory: a, traffic_class: farm, acres: 300}
      - input: ref('farm_road_operations')
        rows:
          - {inventory: a, vehicles_per_day: 8, speed_mph: 25}
          - {inventory: a, crop: hay, vehicles_per_day: 8, speed_mph: 15}
    expect:
      rows:
        - {traffic_class: rural, vehicles_per_day: 20, speed_mph: 35}
        - {traffic_class: farm, vehicles_per_day: 10, speed_mph: 23}
