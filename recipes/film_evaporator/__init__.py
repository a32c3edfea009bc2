"""A single shell-and-tube falling-film evaporator."""
