version: 2

models:
  - name: figures_changes
    description: The measure reduction_from_base_pct, for a study figure of a scenario whose item is a category.
