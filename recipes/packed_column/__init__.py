"""A column with random packing."""
