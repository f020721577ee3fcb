version: 2

models:
  - name: traffic_by_area
    description: >-
      Each area's daily vehicle miles, scaled to road counts, and their ratio to the miles of the modeled network.
      One row per inventory and area.
  - name: traffic_by_road_type
    description: The network's daily vehicle miles, scaled to each area. One row per inventory, area and road type.

unit_tests:
  - name: traffic_is_scaled_to_counts_and_compared_with_the_network
    description: >-
      North has 1,000 x 550 / 500 = 1,100 miles, which is 3.667 times the shared network's 300, declared as 3.67.
      South is not scaled, and its own network of 400 gives 600 / 400 = 1.5.
    model: traffic_by_area
    given:
      - input: ref('input_vehicle_miles')
        format: csv
        rows: |
          inventory,area,miles_per_day,counted_miles_per_day,modeled_miles_per_day,network_ratio_decimals
          a,north,1000,550,500,2
          a,south,600,,,
      - input: ref('input_road_type_miles')
        rows:
          - {inventory: a, road_type: freeway, miles_per_day: 100}
          - {inventory: a, road_type: street, miles_per_day: 200}
          - {inventory: a, road_type: street, area: south, miles_per_day: 400}
    expect:
      rows:
        - {area: north, miles_per_day: 1100, network_miles_per_day: 300, network_ratio: 3.67}
        - {area: south, miles_per_day: 600, network_miles_per_day: 400, network_ratio: 1.5}

  - name: road_types_grow_by_the_network_ratio
    description: North takes the shared 100 and 200 miles times 3; south takes only its own 400, times 1.5.
    model: traffic_by_road_type
    given:
      - input: ref('traffic_by_area')
        rows:
          - {inventory: a, area: north, network_ratio: 3}
          - {inventory: a, area: south, network_ratio: 1.5}
      - input: ref('input_vehicle_miles')
        rows:
          - {inventory: a, area: north}
          - {inventory: a, area: south}
      - input: ref('input_road_type_miles')
        rows:
          - {inventory: a, road_type: freeway, miles_per_day: 100}
          - {inventory: a, road_type: street, miles_per_day: 200}
          - {inventory: a, road_type: street, area: south, miles_per_day: 400}
    expect:
      rows:
        - {area: north, road_type: freeway, miles_per_day: 300}
        - {area: north, road_type: street, miles_per_day: 600}
        - {area: south, road_type: street, miles_per_day: 600}
