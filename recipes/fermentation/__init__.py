"""What the two fermenters share beyond their formulas: the yeast plant, the drawn body, plots and text."""
