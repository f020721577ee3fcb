version: 2

models:
  - name: mart_inventories
    description: >-
      One row per inventory.
    data_tests:
      - unique_key: {arguments: {columns: [inventory]}}
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: base_inventory
        data_type: varchar
        description: The inventory that a scenario extends.
      - name: description
        data_type: varchar
        description: What the inventory covers.
      - {name: citation, data_type: varchar, description: '{{ doc("citation") }}'}
      - {name: sort_order, data_type: integer, description: '{{ doc("sort_order") }}'}

  - name: mart_areas
    description: >-
      One row per inventory and area.
    data_tests:
      - unique_key: {arguments: {columns: [inventory, area]}}
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - {name: area_type, data_type: varchar, description: '{{ doc("area_type") }}'}
      - name: fips
        data_type: varchar
        description: The FIPS code of a county or state, as text.
      - {name: sort_order, data_type: integer, description: '{{ doc("sort_order") }}'}

  - name: mart_area_zones
    description: >-
      The zones that each area is made of. One row per inventory, area and zone.
    data_tests:
      - unique_key: {arguments: {columns: [inventory, area, zone]}}
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: zone, data_type: varchar, description: '{{ doc("zone") }}'}
      - name: zone_name
        data_type: varchar
        description: The zone's name to display.
      - {name: county, data_type: varchar, description: '{{ doc("county") }}'}

  - name: mart_categories
    description: >-
      One row per inventory and category.
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - name: subsector
        data_type: varchar
        description: A grouping between sector and category.
      - name: narrative
        data_type: varchar
        description: The agency's own account of the category.
      - name: not_estimated
        data_type: varchar
        description: What was left out of the category, and why.
      - {name: sort_order, data_type: integer, description: '{{ doc("sort_order") }}'}

  - name: mart_sources
    description: >-
      One row per inventory and source.
    data_tests:
      - unique_key: {arguments: {columns: [inventory, source]}}
    columns:
      - {name: inventory, data_type: varchar, description: '{{ doc("inventory") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: scc, data_type: varchar, description: '{{ doc("scc") }}'}
      - name: source_type
        data_type: varchar
        description: The kind of source, where several share factors or controls.
      - name: facility
        data_type: varchar
        description: The facility that a point source belongs to.
      - {name: sort_order, data_type: integer, description: '{{ doc("sort_order") }}'}

  - name: mart_pollutants
    description: >-
      One row per pollutant.
    data_tests:
      - unique_key: {arguments: {columns: [pollutant]}}
    columns:
      - {name: pollutant, data_type: varchar, description: '{{ doc("pollutant") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - name: part_of
        data_type: varchar
        description: The pollutant that includes this one.
      - name: national_code
        data_type: varchar
        description: The code in EPA's national inventory.
      - {name: sort_order, data_type: integer, description: '{{ doc("sort_order") }}'}
