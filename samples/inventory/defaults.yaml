# What every row of the invented inventory in this folder shares. A row's own value comes first.
version: 1
project:
  owner: Example County
method: lrfr
agency: aashto
site:
  soil_unit_weight: 120 pcf
