"""A plate cooler for milk. It is written with `zapiska.recipes.kit` alone, as a recipe from outside would be."""
