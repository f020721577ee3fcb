version: 2

models:
  - name: figures_traffic
    description: Each area's vehicle miles and ratios, under the item `traffic`, and each vehicle class's miles.
