"""The explanatory note as data: what every output format is made from."""
