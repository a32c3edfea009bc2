"""A rectangular single-chamber dryer in which heated air fluidises a granular salt."""
