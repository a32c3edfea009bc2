"""One folder for each apparatus. Each has a module `recipe` whose RECIPE says how to compute, describe and draw it."""
