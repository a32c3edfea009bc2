"""The bubble-column fermenter for baker's yeast."""
