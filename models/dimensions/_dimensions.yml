version: 2

models:
  - name: dim_lineage
    description: Each inventory with itself (depth 0), its bases in order, and last the defaults.
  - name: dim_bases
    description: The lineage of scenarios alone. Where it is empty, the command skips inheritance.
  - name: dim_inventories
    description: One row per inventory, with its year and the year of its first base.
  - name: dim_places
    description: One row per area and zone. An undivided county is both.
  - name: dim_place_zones
    description: The zones that each area or zone is made of.
  - name: dim_place_coverage
    description: The places that lie wholly inside each area, and how specific the area is for them (lower is more).
  - name: dim_sources
    description: One row per source, from the sources table and from the tables that define their own.
  - name: dim_source_scopes
    description: Every scope that reaches a source, so that a scoped row finds its sources by an equality join.
  - name: dim_ids
    description: Every id that an input row may refer to, by kind.
  - name: dim_unit_conversions
    description: The multiplier between any two units of one dimension.
  - name: dim_surrogates
    description: Surrogate counts by area and year, sums of parts included.

  - name: dim_calendar
    description: Every day of the years in use, with the number of Mondays to Sundays in its month. Monday is day 1.

  - name: dim_season_days
    description: The days that each season averages.

  - name: dim_listed_days
    description: The days that an inventory wants hours for, once each.
