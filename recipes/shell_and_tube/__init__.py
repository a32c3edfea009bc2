"""A standard shell-and-tube heat exchanger, chosen from the catalogue."""
